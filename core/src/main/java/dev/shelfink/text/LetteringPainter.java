package dev.shelfink.text;

import dev.shelfink.expr.Binder;
import dev.shelfink.geom.Affine;
import dev.shelfink.geom.Bounds;
import dev.shelfink.geom.FillRule;
import dev.shelfink.geom.Path;
import dev.shelfink.geom.Region;
import dev.shelfink.paint.Job;
import dev.shelfink.paint.Painter;
import dev.shelfink.paint.Site;
import dev.shelfink.raster.Brush;
import dev.shelfink.raster.Viewport;
import dev.shelfink.scene.Align;
import dev.shelfink.scene.Lettering;
import dev.shelfink.scene.Span;
import dev.shelfink.support.Limits;
import java.util.ArrayList;
import java.util.List;

/** One line under any transform. It is set at a large em, and its outlines are then filled. */
final class LetteringPainter implements Painter {
  /** The em of the largest span. */
  private static final int EM = Limits.FONT_SIZE;

  /** More ems than any tag can show side by side. */
  private static final int LONGEST = 2000 * EM;

  private final Spans spans;
  private final Align anchor;
  private final Affine toPixels;
  private final Viewport view;
  private final Binder binder;
  private final Complaints complaints;

  LetteringPainter(Lettering lettering, Site site, FontLibrary fonts) {
    double largest =
        lettering.spans().stream().mapToDouble(span -> size(span, site)).reduce(1e-9, Math::max);
    spans =
        new Spans(
            lettering.spans(),
            site,
            span -> {
              int em = (int) Math.max(1, Math.round(EM * size(span, site) / largest));
              return Style.of(span.style(), em, EM, true, site, fonts);
            });
    anchor = lettering.anchor();
    toPixels =
        Affine.scaling(largest / EM, largest / EM).then(lettering.toBox()).then(site.toPixels());
    view = site.viewport();
    binder = site.binder();
    complaints = new Complaints(site.label());
    if (!(toPixels.greatestScale() * EM < Limits.FONT_SIZE + 0.5)) {
      site.error("limit", "its size is more than " + Limits.FONT_SIZE + " pixels.");
    }
  }

  /** In the lettering's own units. */
  private static double size(Span span, Site site) {
    return site.down().pixels(span.style().size()) / site.down().scale();
  }

  @Override
  public boolean mayHide() {
    return false;
  }

  @Override
  public boolean isFixed() {
    return spans.fixed;
  }

  @Override
  public void paint(Job job) {
    Paragraph paragraph = job.scratch(TextPainter.LINES).paragraph;
    Prose prose = paragraph.prose;
    if (!paragraph.load(spans, job.row(), true)) {
      return;
    }
    paragraph.set(EM, LONGEST);
    if (paragraph.lacksGlyphs) {
      complaints.missingGlyphs(job.row(), paragraph);
    }
    int length = paragraph.length;
    int width = prose.reordered ? paragraph.reorder(0, length) : paragraph.pens[length];
    Affine map = Affine.translation(anchor.offset(-width), 0).then(toPixels);
    boolean whole = length == prose.length();
    for (int start = 0, end; start < length; start = end) {
      end = paragraph.pieceEnd(start, length);
      Style style = paragraph.style(prose.spanAt(start));
      whole &= fill(job, regions(paragraph, start, end, style, map), style.brush());
    }
    if (!whole) {
      if (!spans.fixed && spans.hasMoney(prose, 0, binder.money())) {
        throw complaints.moneyCut(prose);
      }
      complaints.clipped(job.row(), prose);
    }
  }

  private static List<Region> regions(
      Paragraph paragraph, int start, int end, Style style, Affine map) {
    List<Region> regions = new ArrayList<>();
    for (int i = start; i < end; i++) {
      Affine placed = Affine.translation(paragraph.pens[i], 0).then(map);
      for (Path outline : paragraph.glyph(i).image.outlines()) {
        regions.add(Region.filled(outline, placed, FillRule.NON_ZERO));
      }
    }
    int left = paragraph.pieceLeft(start, end);
    int width = paragraph.pieceRight(start, end) - left;
    int em = style.size();
    if (style.strike()) {
      Path bar = GlyphMaker.bar(left, Metrics.strike(em), width, Metrics.rule(em));
      regions.add(Region.filled(bar, map, FillRule.NON_ZERO));
    }
    if (style.underline()) {
      Path bar = GlyphMaker.bar(left, Metrics.underline(em), width, Metrics.rule(em));
      regions.add(Region.filled(bar, map, FillRule.NON_ZERO));
    }
    return regions;
  }

  /** Returns whether all of it lies in sight. */
  private boolean fill(Job job, List<Region> regions, Brush brush) {
    Bounds ink = Bounds.EMPTY;
    for (Region region : regions) {
      ink = ink.union(region.bounds());
    }
    if (view.isFilled(job.ram(), ink.left(), ink.top(), ink.width(), ink.height(), brush)) {
      complaints.invisible(job.row());
    }
    for (Region region : regions) {
      job.scanline().fill(job.ram(), view, region, brush);
    }
    // A region's bounds have a margin of a pixel.
    Bounds exact = new Bounds(ink.left() + 1, ink.top() + 1, ink.right() - 1, ink.bottom() - 1);
    return exact.isEmpty() || exact.intersection(view.visible()).equals(exact);
  }
}
