package dev.shelfink.text.layout;

import dev.shelfink.Ink;
import dev.shelfink.SourceRange;
import dev.shelfink.diagnostics.Diagnostics;
import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.check.Template;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.expr.eval.Row;
import dev.shelfink.fonts.Fonts;
import dev.shelfink.paint.ElementContext;
import dev.shelfink.paint.InkChooser;
import dev.shelfink.paint.LengthResolver;
import dev.shelfink.paint.Palette;
import dev.shelfink.panel.InkSet;
import dev.shelfink.panel.Orientation;
import dev.shelfink.panel.RamFormat;
import dev.shelfink.raster.Viewport;
import dev.shelfink.scene.Span;
import dev.shelfink.scene.box.Length;
import dev.shelfink.scene.style.Colour;
import dev.shelfink.scene.style.TextStyle;
import dev.shelfink.text.shaping.BoundSpans;
import dev.shelfink.text.shaping.ResolvedStyle;
import java.util.List;
import java.util.Locale;

/** Loads text as a painter would, for tests that look at characters and not at pixels. */
final class Setting {
  static final RamFormat FORMAT = RamFormat.of(64, 32, InkSet.BW);
  static final Viewport VIEW = Viewport.of(FORMAT, Orientation.UPRIGHT);

  private Setting() {}

  static ParagraphLayout load(String text, String font, boolean bold, int em) {
    LengthResolver ruler = new LengthResolver(1, 0.2, 0, 100);
    InkChooser inks = new InkChooser(List.of(Ink.BLACK, Ink.WHITE));
    Palette palette = new Palette(FORMAT, Orientation.UPRIGHT, inks, false);
    Binder binder = new Binder(Locale.ENGLISH, null);
    ElementContext element =
        new ElementContext(
            Origin.of(SourceRange.of("tag.json", 3, 5, 3, 9), "text"),
            VIEW,
            ruler,
            ruler,
            palette,
            binder,
            new Diagnostics());
    TextStyle style =
        new TextStyle(font, false, bold, Length.units(em), Colour.BLACK, false, false, Length.ZERO);
    BoundSpans spans =
        new BoundSpans(
            List.of(new Span(Template.literal(text), style, null)),
            element,
            span -> ResolvedStyle.of(style, em, element, Fonts.of(List.of())));
    ParagraphLayout lines = new ParagraphLayout();
    lines.paragraph.load(spans, new Row(), false);
    return lines;
  }
}
