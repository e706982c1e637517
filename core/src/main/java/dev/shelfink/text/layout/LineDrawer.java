package dev.shelfink.text.layout;

import dev.shelfink.geom.Bounds;
import dev.shelfink.paint.RenderContext;
import dev.shelfink.raster.Brush;
import dev.shelfink.raster.Viewport;
import dev.shelfink.raster.glyph.GlyphAtlasCache;
import dev.shelfink.raster.glyph.GlyphRun;
import dev.shelfink.scene.box.Align;
import dev.shelfink.text.font.FontStrike;
import dev.shelfink.text.font.Glyph;
import dev.shelfink.text.font.LineMetrics;
import dev.shelfink.text.shaping.GlyphOutlines;
import dev.shelfink.text.shaping.NormalizedText;
import dev.shelfink.text.shaping.ResolvedStyle;
import dev.shelfink.text.shaping.ShapedParagraph;
import org.jspecify.annotations.Nullable;

/**
 * Draws lines into a box.
 *
 * @param align null for the side on which the text starts
 * @param narrowedBrush the one brush of all spans, if the background is known to be solid and of
 *     another ink. It writes only the planes that differ, and needs no legibility checks
 * @param money whether the layout puts money in the text
 */
record LineDrawer(
    Viewport view,
    @Nullable Align align,
    TextDiagnostics textDiagnostics,
    @Nullable Brush narrowedBrush,
    boolean money) {
  /** Where a line of this width starts. */
  int left(NormalizedText normalized, int width) {
    Align side = align != null ? align : normalized.backwards ? Align.END : Align.START;
    return side.offset(view.width() - width);
  }

  void draw(RenderContext context, ShapedParagraph paragraph, Line line) {
    NormalizedText normalized = paragraph.normalized;
    int textWidth = line.suffix == 0 ? line.width : paragraph.width(line.start, line.end);
    int suffixWidth = line.width - textWidth;
    int origin = 0;
    if (normalized.reordered && line.start < line.end) {
      textWidth = paragraph.reorder(line.start, line.end);
    } else if (line.start < line.end) {
      origin = paragraph.glyph(line.start).overhang() - paragraph.pens[line.start];
    }
    int left = left(normalized, textWidth + suffixWidth);
    origin += normalized.backwards ? left + suffixWidth : left;
    for (int start = line.start, end; start < line.end; start = end) {
      end = paragraph.pieceEnd(start, line.end);
      drawPiece(context, paragraph, start, end, origin, line);
    }
    if (line.suffix != 0) {
      ResolvedStyle style = paragraph.style(normalized.spanAt(line.last(normalized)));
      Glyph glyph = style.font(paragraph.em).glyph(line.suffix);
      int x = glyph.overhang() + (normalized.backwards ? left : left + textWidth);
      GlyphOutlines outlines = style.outlines();
      if (outlines != null) {
        outlines.draw(context.ram(), glyph, x, line.baseline);
      }
      view.draw(context.ram(), glyph.sprite, x, line.baseline, brush(style));
    }
  }

  private Brush brush(ResolvedStyle style) {
    return narrowedBrush != null ? narrowedBrush : style.brush();
  }

  /** Draws characters of one style and direction. */
  private void drawPiece(
      RenderContext context, ShapedParagraph paragraph, int start, int end, int origin, Line line) {
    byte[] ram = context.ram();
    int[] pens = paragraph.pens;
    ResolvedStyle style = paragraph.style(paragraph.normalized.spanAt(start));
    FontStrike font = style.font(paragraph.em);
    Brush brush = brush(style);
    int baseline = line.baseline + style.drop(font.em);
    int left = origin + paragraph.pieceLeft(start, end);
    int width = origin + paragraph.pieceRight(start, end) - left;
    // Outlines come first, so that they count as the background from which the fill stands out.
    GlyphOutlines outlines = style.outlines();
    for (int i = start; outlines != null && i < end; i++) {
      outlines.draw(ram, paragraph.glyph(i, font), origin + pens[i], baseline);
    }
    if (narrowedBrush == null) {
      new GlyphAnnouncer(view, textDiagnostics.origin(), money)
          .announce(context, paragraph, start, end, font, origin, baseline, brush);
    }
    if (takesRun(paragraph, start, end, font, origin, baseline, line, brush)) {
      GlyphRun run = paragraph.normalized.run.select(start, end);
      view.draw(ram, font.atlases, run, origin, baseline, brush);
    } else {
      for (int i = start; i < end; i++) {
        view.draw(ram, paragraph.glyph(i, font).sprite, origin + pens[i], baseline, brush);
      }
    }
    if (style.strike()) {
      view.fill(
          ram,
          left,
          baseline + LineMetrics.strike(font.em),
          width,
          LineMetrics.rule(font.em),
          brush);
    }
    if (style.underline()) {
      int thickness = LineMetrics.rule(font.em);
      int y = Math.min(baseline + LineMetrics.underline(font.em), view.height() - thickness);
      view.fill(ram, left, y, width, thickness, brush);
    }
  }

  /** Whether all glyphs of a piece are in the font's atlases and unclipped. It numbers them. */
  private boolean takesRun(
      ShapedParagraph paragraph,
      int start,
      int end,
      FontStrike font,
      int origin,
      int baseline,
      Line line,
      Brush brush) {
    int[] pens = paragraph.pens;
    int left = pens[start] - paragraph.glyph(start, font).overhang();
    int right = pens[end - 1] + paragraph.glyph(end - 1, font).extent();
    int top = baseline - LineMetrics.ascent(font.em);
    int bottom = baseline + LineMetrics.descent(font.em);
    // Glyphs from the pair tables are numbered already, and their ink lies within those bounds.
    if (!paragraph.fastPathSafe) {
      char[] numbers = paragraph.normalized.run.numbers;
      for (int i = start; i != end; i++) {
        Glyph glyph = paragraph.glyph(i, font);
        if (glyph.strike != font) {
          return false;
        }
        numbers[i] = glyph.number;
        left = Math.min(left, pens[i] + glyph.left);
        right = Math.max(right, pens[i] + glyph.right);
      }
      top = Math.min(top, baseline - paragraph.above);
      bottom = Math.max(bottom, baseline + paragraph.below);
    }
    boolean hasLead = view.ramClip().top() >= GlyphAtlasCache.LEAD;
    // In a tight box the line's margins jut out, but its ink does not.
    if (line.inkInsideBox && hasLead) {
      top = Math.max(top, 0);
      bottom = Math.min(bottom, view.height());
    }
    Bounds ink = new Bounds(origin + left, top, origin + right, bottom);
    return view.takesRuns(ink, brush)
        && (paragraph.fastPathSafe || hasLead || view.toRam(ink).top() >= GlyphAtlasCache.LEAD);
  }
}
