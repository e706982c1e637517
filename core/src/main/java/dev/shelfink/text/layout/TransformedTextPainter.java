package dev.shelfink.text.layout;

import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.expr.eval.Rejection;
import dev.shelfink.geom.Affine;
import dev.shelfink.geom.Bounds;
import dev.shelfink.geom.FillRule;
import dev.shelfink.geom.Path;
import dev.shelfink.geom.Region;
import dev.shelfink.paint.ElementContext;
import dev.shelfink.paint.Painter;
import dev.shelfink.paint.RenderContext;
import dev.shelfink.raster.Brush;
import dev.shelfink.raster.Viewport;
import dev.shelfink.scene.Span;
import dev.shelfink.scene.TransformedText;
import dev.shelfink.scene.box.Align;
import dev.shelfink.support.Limits;
import dev.shelfink.text.font.FontLibrary;
import dev.shelfink.text.font.GlyphFactory;
import dev.shelfink.text.font.LineMetrics;
import dev.shelfink.text.shaping.BoundSpans;
import dev.shelfink.text.shaping.NormalizedText;
import dev.shelfink.text.shaping.ResolvedStyle;
import dev.shelfink.text.shaping.ShapedParagraph;
import java.util.ArrayList;
import java.util.List;

/** One line under any transform. It is set at a large em, and its outlines are then filled. */
public final class TransformedTextPainter implements Painter {
  /** The em of the largest span. */
  private static final int EM = Limits.FONT_SIZE;

  /** More ems than any tag can show side by side. */
  private static final int LONGEST = 2000 * EM;

  /** In pixels, the least em of an amount. Outlines are not hinted, so their strokes break up. */
  private static final double MIN_AMOUNT_HEIGHT = 6.5;

  /** The same along the line, for text that is squeezed. */
  private static final double MIN_AMOUNT_WIDTH = 4;

  private final BoundSpans spans;
  private final Align anchor;
  private final Affine toPixels;
  private final Viewport view;
  private final Binder binder;
  private final GlyphAnnouncer announcer;
  private final TextDiagnostics textDiagnostics;

  public TransformedTextPainter(
      TransformedText transformed, ElementContext element, FontLibrary fonts) {
    double largest =
        transformed.spans().stream()
            .mapToDouble(span -> size(span, element))
            .reduce(1e-9, Math::max);
    spans =
        new BoundSpans(
            transformed.spans(),
            element,
            span -> {
              int em = (int) Math.max(1, Math.round(EM * size(span, element) / largest));
              return ResolvedStyle.of(span.style(), em, EM, true, element, fonts)
                  .shifted(span.shift());
            });
    anchor = transformed.anchor();
    toPixels =
        Affine.scaling(largest / EM, largest / EM)
            .then(transformed.toBox())
            .then(element.toPixels());
    view = element.viewport();
    binder = element.binder();
    announcer = new GlyphAnnouncer(view, element.origin(), spans.money);
    textDiagnostics = new TextDiagnostics(element.origin(), spans.fields);
    if (!(toPixels.greatestScale() * EM < Limits.FONT_SIZE + 0.5)) {
      element.error("limit", "its size is more than " + Limits.FONT_SIZE + " pixels.");
    }
  }

  /** In the text's own units. */
  private static double size(Span span, ElementContext element) {
    return element.down().pixels(span.style().size()) / element.down().scale();
  }

  @Override
  public boolean mayShowText() {
    return true;
  }

  @Override
  public boolean drawsOnlyGlyphs() {
    return true;
  }

  @Override
  public boolean mayShowMoney() {
    return spans.money;
  }

  @Override
  public boolean isFixed() {
    return spans.fixed;
  }

  @Override
  public void paint(RenderContext context) {
    ShapedParagraph paragraph = context.scratch(TextPainter.LINES).paragraph;
    NormalizedText normalized = paragraph.normalized;
    if (!paragraph.load(spans, context.row(), true)) {
      return;
    }
    spans.offerPrice(context.row());
    paragraph.set(EM, LONGEST);
    if (paragraph.lacksGlyphs) {
      textDiagnostics.missingGlyphs(context.row(), paragraph);
    }
    if (spans.money) {
      refuseTinyAmount(paragraph);
    }
    int length = paragraph.length;
    int width = normalized.reordered ? paragraph.reorder(0, length) : paragraph.pens[length];
    Affine map = Affine.translation(anchor.offset(-width), 0).then(toPixels);
    boolean whole = length == normalized.length();
    for (int start = 0, end; start < length; start = end) {
      end = paragraph.pieceEnd(start, length);
      ResolvedStyle style = paragraph.style(normalized.spanAt(start));
      Affine shifted = Affine.translation(0, style.drop(style.size())).then(map);
      for (int i = start; i < end && (spans.money || context.occlusionChecks().isOn()); i++) {
        announcer.announce(context, normalized, i, outlines(paragraph, i, shifted), style.brush());
      }
      whole &= fill(context, regions(paragraph, start, end, style, shifted), style.brush());
    }
    if (!whole) {
      if (!spans.fixed && spans.hasMoney(normalized, 0, binder.money())) {
        throw textDiagnostics.moneyCut(normalized);
      }
      textDiagnostics.clipped(context.row(), normalized);
    }
  }

  private void refuseTinyAmount(ShapedParagraph paragraph) {
    double along = Math.hypot(toPixels.a(), toPixels.b());
    double across = Math.abs(toPixels.a() * toPixels.d() - toPixels.b() * toPixels.c()) / along;
    for (int i = 0; i < paragraph.length; i++) {
      if (spans.isAmountDigit(paragraph.normalized, i)) {
        int em = paragraph.style(paragraph.normalized.spanAt(i)).size();
        if (!(em * across >= MIN_AMOUNT_HEIGHT && em * along >= MIN_AMOUNT_WIDTH)) {
          int size = (int) Math.round(em * Math.min(along, across));
          throw new Rejection(textDiagnostics.tooSmall(size));
        }
      }
    }
  }

  private static List<Region> outlines(ShapedParagraph paragraph, int index, Affine map) {
    Affine placed = Affine.translation(paragraph.pens[index], 0).then(map);
    return paragraph.glyph(index).image.outlines().stream()
        .map(outline -> Region.filled(outline, placed, FillRule.NON_ZERO))
        .toList();
  }

  private static List<Region> regions(
      ShapedParagraph paragraph, int start, int end, ResolvedStyle style, Affine map) {
    List<Region> regions = new ArrayList<>();
    for (int i = start; i < end; i++) {
      regions.addAll(outlines(paragraph, i, map));
    }
    int left = paragraph.pieceLeft(start, end);
    int width = paragraph.pieceRight(start, end) - left;
    int em = style.size();
    if (style.strike()) {
      Path bar = GlyphFactory.bar(left, LineMetrics.strike(em), width, LineMetrics.rule(em));
      regions.add(Region.filled(bar, map, FillRule.NON_ZERO));
    }
    if (style.underline()) {
      Path bar = GlyphFactory.bar(left, LineMetrics.underline(em), width, LineMetrics.rule(em));
      regions.add(Region.filled(bar, map, FillRule.NON_ZERO));
    }
    return regions;
  }

  /** Returns whether all of it is visible. */
  private boolean fill(RenderContext context, List<Region> regions, Brush brush) {
    Bounds ink = Bounds.EMPTY;
    for (Region region : regions) {
      ink = ink.union(region.bounds());
    }
    Origin origin = textDiagnostics.origin();
    context
        .occlusionChecks()
        .line(context, view, ink.left(), ink.top(), ink.width(), ink.height(), brush, origin);
    for (Region region : regions) {
      context.scanline().fill(context.ram(), view, region, brush);
    }
    // A region's bounds have a margin of a pixel.
    Bounds exact = new Bounds(ink.left() + 1, ink.top() + 1, ink.right() - 1, ink.bottom() - 1);
    return exact.isEmpty() || exact.intersection(view.visible()).equals(exact);
  }
}
