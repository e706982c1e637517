package dev.shelfink.text;

import dev.shelfink.geom.Bounds;
import dev.shelfink.paint.Job;
import dev.shelfink.raster.Brush;
import dev.shelfink.raster.Run;
import dev.shelfink.raster.Viewport;
import dev.shelfink.scene.Align;
import org.jspecify.annotations.Nullable;

/**
 * Draws lines into a box.
 *
 * @param align null for the side on which the text starts
 * @param onGround the brush of all spans, where it is known to stand out from what lies beneath
 * @param money whether the layout puts money in the text
 */
record LineDrawer(
    Viewport view,
    @Nullable Align align,
    Complaints complaints,
    @Nullable Brush onGround,
    boolean money) {
  /** Where a line of this width starts. */
  int left(Prose prose, int width) {
    Align side = align != null ? align : prose.backwards ? Align.END : Align.START;
    return side.offset(view.width() - width);
  }

  void draw(Job job, Paragraph paragraph, Line line) {
    Prose prose = paragraph.prose;
    int textWidth = line.suffix == 0 ? line.width : paragraph.width(line.start, line.end);
    int suffixWidth = line.width - textWidth;
    int origin = 0;
    if (prose.reordered && line.start < line.end) {
      textWidth = paragraph.reorder(line.start, line.end);
    } else if (line.start < line.end) {
      origin = paragraph.glyph(line.start).overhang() - paragraph.pens[line.start];
    }
    int left = left(prose, textWidth + suffixWidth);
    origin += prose.backwards ? left + suffixWidth : left;
    for (int start = line.start, end; start < line.end; start = end) {
      end = paragraph.pieceEnd(start, line.end);
      drawPiece(job, paragraph, start, end, origin, line);
    }
    if (line.suffix != 0) {
      Style style = paragraph.style(prose.spanAt(line.last(prose)));
      Glyph glyph = style.font(paragraph.em).glyph(line.suffix);
      int x = glyph.overhang() + (prose.backwards ? left : left + textWidth);
      view.draw(job.ram(), glyph.sprite, x, line.baseline, brush(style));
    }
  }

  private Brush brush(Style style) {
    return onGround != null ? onGround : style.brush();
  }

  /** Draws characters of one style and direction. */
  private void drawPiece(Job job, Paragraph paragraph, int start, int end, int origin, Line line) {
    byte[] ram = job.ram();
    int[] pens = paragraph.pens;
    Style style = paragraph.style(paragraph.prose.spanAt(start));
    Font font = style.font(paragraph.em);
    Brush brush = brush(style);
    int baseline = line.baseline;
    int left = origin + paragraph.pieceLeft(start, end);
    int width = origin + paragraph.pieceRight(start, end) - left;
    int height = (font.em + 1) / 2;
    if (onGround == null) {
      if (view.isFilled(ram, left, baseline - height, width, height, brush)
          && !paragraph.isBlank(start, end)) {
        complaints.invisible(job.row());
      }
      for (int i = start; money && i < end; i++) {
        if (Character.isDigit(paragraph.prose.chars()[i])) {
          Glyph glyph = paragraph.glyph(i, font);
          Digit.check(job, view, glyph, origin + pens[i], baseline, brush, complaints);
        }
      }
    }
    int inkLeft = pens[start] - paragraph.glyph(start, font).overhang();
    int inkRight = pens[end - 1] + paragraph.glyph(end - 1, font).extent();
    Bounds ink =
        new Bounds(
            origin + inkLeft,
            baseline - Metrics.ascent(font.em),
            origin + inkRight,
            baseline + Metrics.descent(font.em));
    if (paragraph.tame && view.takesRuns(ink, brush)) {
      Run run = paragraph.prose.run.select(start, end);
      view.draw(ram, font.alphabet, run, origin, baseline, brush);
    } else {
      for (int i = start; i < end; i++) {
        view.draw(ram, paragraph.glyph(i, font).sprite, origin + pens[i], baseline, brush);
      }
    }
    if (style.strike()) {
      view.fill(ram, left, baseline + Metrics.strike(font.em), width, Metrics.rule(font.em), brush);
    }
    if (style.underline()) {
      int thickness = Metrics.rule(font.em);
      int top = Math.min(baseline + Metrics.underline(font.em), view.height() - thickness);
      view.fill(ram, left, top, width, thickness, brush);
    }
  }
}
