package dev.shelfink.text.layout;

import dev.shelfink.expr.eval.Row;
import dev.shelfink.geom.Bounds;
import dev.shelfink.paint.ElementContext;
import dev.shelfink.paint.Extent;
import dev.shelfink.paint.Measurable;
import dev.shelfink.paint.Painter;
import dev.shelfink.paint.RenderContext;
import dev.shelfink.raster.Brush;
import dev.shelfink.raster.SolidBackground;
import dev.shelfink.raster.Viewport;
import dev.shelfink.scene.Text;
import dev.shelfink.scene.box.Length;
import dev.shelfink.support.ScratchKey;
import dev.shelfink.text.font.FontLibrary;
import dev.shelfink.text.shaping.BoundSpans;
import dev.shelfink.text.shaping.NormalizedText;
import dev.shelfink.text.shaping.ResolvedStyle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Fits the text of a row into a box and draws it, through the fast path where that applies. */
public final class TextPainter implements Measurable {
  static final ScratchKey<ParagraphLayout> LINES = new ScratchKey<>(ParagraphLayout::new);

  private final BoundSpans spans;
  private final TextBox box;
  private final LineDrawer drawer;
  private final TextDiagnostics textDiagnostics;
  private final TextFitter fitter;
  private final Bounds visible;
  private final int full;

  /** Whether its size is a share of its box's height, so that a lower box would make it smaller. */
  private final boolean sizedByBox;

  private final @Nullable SimpleTextFastPath fastPath;

  /** Whether it is fixed text outside the tag, such as a designer's note beside the page. */
  private final boolean outsideTag;

  public TextPainter(Text text, ElementContext element, FontLibrary fonts) {
    Viewport view = element.viewport();
    Length baseline = text.baseline();
    Length minSize = text.minSize();
    int em = ResolvedStyle.em(text.size(), element);
    full = em;
    sizedByBox = text.size().unit() == Length.Unit.PERCENT;
    fastPath = null;
    spans =
        new BoundSpans(
            text.spans(),
            element,
            span -> ResolvedStyle.of(span.style(), em, element, fonts).shifted(span.shift()));
    double firstBaseline =
        baseline == null ? 0 : element.down().origin() + element.down().pixels(baseline);
    box =
        new TextBox(
            view.width(),
            view.height(),
            text.lines(),
            minSize == null ? em : ResolvedStyle.leastEm(minSize, em, element),
            text.lineHeight(),
            text.valign(),
            baseline != null,
            (int) Math.round(Math.max(-1e6, Math.min(firstBaseline, 1e6))));
    textDiagnostics = new TextDiagnostics(element.origin(), spans.fields);
    drawer = new LineDrawer(view, text.align(), textDiagnostics, null, spans.money);
    fitter = new TextFitter(spans, box, em, text.minSize(), element);
    visible = view.visible();
    outsideTag = spans.fixed && visible.isEmpty();
    if (outsideTag) {
      element.warn("not-visible", "it lies outside the visible area, and is not drawn.");
    } else if (baseline == null && view.height() < fitter.leastCapHeight()) {
      element.warn(
          "box-too-low",
          ("its box is " + view.height() + " pixels high, too low for text of size " + fitter.least)
              + ", so the text is drawn smaller or left out.");
    }
  }

  /** A copy for a known solid background, with the one brush that all spans then use. */
  private TextPainter(TextPainter plain, Brush brush) {
    spans = plain.spans;
    box = plain.box;
    textDiagnostics = plain.textDiagnostics;
    fitter = plain.fitter;
    visible = plain.visible;
    full = plain.full;
    sizedByBox = plain.sizedByBox;
    outsideTag = plain.outsideTag;
    drawer =
        new LineDrawer(
            plain.drawer.view(), plain.drawer.align(), textDiagnostics, brush, spans.money);
    fastPath =
        fitter.mayHaveTinyAmount(full) ? null : SimpleTextFastPath.of(spans, box, drawer, brush);
  }

  @Override
  public boolean mayChange(int plane) {
    Brush brush = drawer.narrowedBrush();
    return brush == null || brush.writes(plane);
  }

  @Override
  public boolean isFixed() {
    return spans.fixed;
  }

  @Override
  public boolean mayShowMoney() {
    return spans.money;
  }

  @Override
  public boolean mayShowText() {
    return true;
  }

  @Override
  public boolean drawsOnlyGlyphs() {
    return Arrays.stream(spans.styles).allMatch(style -> style.outlines() == null);
  }

  @Override
  public Painter over(SolidBackground background) {
    Brush brush = spans.styles[0].brush().over(background);
    if (brush == null) {
      return this;
    }
    for (ResolvedStyle style : spans.styles) {
      if (!style.brush().hasInkOf(brush) || style.outlines() != null) {
        return this;
      }
    }
    return new TextPainter(this, brush);
  }

  @Override
  public void paint(RenderContext context) {
    ParagraphLayout lines = context.scratch(LINES);
    NormalizedText normalized = lines.paragraph.normalized;
    if (outsideTag || !normalized.fetch(spans, context.row())) {
      return;
    }
    spans.offerPrice(context.row());
    int presetEm = 0;
    if (fastPath != null && fastPath.set(normalized)) {
      if (fastPath.paint(context.ram(), normalized, lines.breaker.breaks)) {
        return;
      }
      presetEm = full;
    }
    if (lines.paragraph.take(spans, box.lines() == 1, presetEm)) {
      paintLines(context, lines);
    }
  }

  @Override
  public long measure(Row row) {
    ParagraphLayout lines = row.workspace.get(LINES);
    if (!lines.paragraph.load(spans, row, box.lines() == 1)) {
      return Extent.EMPTY;
    }
    fitter.layOutAnew(lines);
    if (lines.cutAt >= 0 || lines.forced || lines.excess > 0) {
      fitter.shrinkOrCut(lines, row);
    }
    return lines.extent(box, sizedByBox);
  }

  private void paintLines(RenderContext context, ParagraphLayout lines) {
    Row row = context.row();
    fitter.layOutAnew(lines);
    if (lines.cutAt >= 0 || lines.forced || lines.excess > 0) {
      fitter.fit(lines, row);
    }
    if (fitter.mayHaveTinyAmount(lines.paragraph.em)) {
      fitter.refuseTinyAmount(lines.paragraph);
    }
    if (lines.paragraph.lacksGlyphs) {
      textDiagnostics.missingGlyphs(row, lines.paragraph);
    }
    if (box.anchored() && isClipped(lines)) {
      if (!spans.fixed) {
        fitter.refuseMoney(lines.paragraph.normalized, 0);
      }
      textDiagnostics.clipped(row, lines.paragraph.normalized);
    }
    for (int i = 0; i < lines.count; i++) {
      drawer.draw(context, lines.paragraph, lines.get(i));
    }
  }

  /** Text on a given baseline cannot be moved to fit, and its box may reach beyond the tag. */
  private boolean isClipped(ParagraphLayout lines) {
    if (lines.count == 0) {
      return false;
    }
    for (int i = 0; i < lines.count; i++) {
      Line line = lines.get(i);
      int left = drawer.left(lines.paragraph.normalized, line.width);
      // A side bearing that is out of sight loses no ink.
      if (left < visible.left() - 1 || left + line.width > visible.right() + 1) {
        return true;
      }
    }
    boolean surelyInside =
        lines.get(0).baseline - lines.paragraph.above >= visible.top()
            && lines.get(lines.count - 1).baseline + lines.paragraph.below <= visible.bottom();
    return !surelyInside && (-lines.reach(-1) < visible.top() || lines.reach(1) > visible.bottom());
  }
}
