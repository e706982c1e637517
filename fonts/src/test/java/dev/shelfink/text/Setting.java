package dev.shelfink.text;

import dev.shelfink.Ink;
import dev.shelfink.expr.Binder;
import dev.shelfink.expr.Row;
import dev.shelfink.expr.Template;
import dev.shelfink.fonts.Fonts;
import dev.shelfink.paint.Diagnostics;
import dev.shelfink.paint.InkChooser;
import dev.shelfink.paint.Palette;
import dev.shelfink.paint.Ruler;
import dev.shelfink.paint.Site;
import dev.shelfink.panel.InkSet;
import dev.shelfink.panel.Orientation;
import dev.shelfink.panel.RamFormat;
import dev.shelfink.raster.Viewport;
import dev.shelfink.scene.Colour;
import dev.shelfink.scene.Length;
import dev.shelfink.scene.Span;
import dev.shelfink.scene.TextStyle;
import java.util.List;
import java.util.Locale;

/** Loads text as a painter would, for tests that look at characters and not at pixels. */
final class Setting {
  static final RamFormat FORMAT = RamFormat.of(64, 32, InkSet.BW);
  static final Viewport VIEW = Viewport.of(FORMAT, Orientation.UPRIGHT);

  private Setting() {}

  static Lines load(String text, String font, boolean bold, int em) {
    Ruler ruler = new Ruler(1, 0.2, 0, 100);
    InkChooser inks = new InkChooser(List.of(Ink.BLACK, Ink.WHITE));
    Palette palette = new Palette(FORMAT, Orientation.UPRIGHT, inks, false);
    Binder binder = new Binder(Locale.ENGLISH, null);
    Site site = new Site("text", VIEW, ruler, ruler, palette, binder, new Diagnostics());
    TextStyle style =
        new TextStyle(font, false, bold, Length.units(em), Colour.BLACK, false, false, Length.ZERO);
    Spans spans =
        new Spans(
            List.of(new Span(Template.literal(text), style, null)),
            site,
            span -> Style.of(style, em, site, Fonts.of(List.of())));
    Lines lines = new Lines();
    lines.paragraph.load(spans, new Row(), false);
    return lines;
  }
}
