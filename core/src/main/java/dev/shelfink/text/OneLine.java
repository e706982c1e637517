package dev.shelfink.text;

import dev.shelfink.geom.Bounds;
import dev.shelfink.raster.Brush;
import dev.shelfink.raster.Run;
import dev.shelfink.raster.Viewport;
import dev.shelfink.scene.Align;
import org.jspecify.annotations.Nullable;

/**
 * The short way for most texts: tame characters of one plain style that fit on one line at the full
 * size. Its baseline is the same for every row. It paints what {@link Lines} and {@link LineDrawer}
 * would.
 *
 * @param from the first pixel of the box that is not clipped
 * @param to the pixel after the last such
 */
record OneLine(
    Viewport view,
    Family family,
    int em,
    Align align,
    int baseline,
    int from,
    int to,
    Brush brush) {
  /** Null for an element that has no such way. */
  static @Nullable OneLine of(Spans spans, TextBox box, LineDrawer drawer, Brush brush) {
    Style style = spans.styles[0];
    int em = style.size();
    int height = Metrics.ascent(em) + Metrics.descent(em);
    int baseline =
        box.anchored()
            ? box.baseline()
            : box.valign().offset(box.height() - height) + Metrics.ascent(em);
    Viewport view = drawer.view();
    Bounds visible = view.visible();
    Bounds band = Bounds.of(visible.left(), baseline - Metrics.ascent(em), visible.width(), height);
    boolean plain =
        spans.styles.length == 1 && style.gap(em) == 0 && !style.strike() && !style.underline();
    if (!plain || band.isEmpty() || !view.takesRuns(band, brush)) {
      return null;
    }
    Align align = drawer.align();
    return new OneLine(
        view,
        style.family(),
        em,
        align != null ? align : Align.START,
        baseline,
        band.left(),
        band.right(),
        brush);
  }

  /** Sets fetched text, and returns whether it is tame. */
  boolean set(Prose prose) {
    prose.run.pens[0] = 0;
    return family.at(em).setTame(prose.chars(), prose.run, 0, prose.length());
  }

  /** Paints text that has been set, or returns false if it must go the long way. */
  boolean paint(byte[] ram, Prose prose) {
    Font font = family.at(em);
    Run run = prose.run;
    int last = prose.length() - 1;
    char[] chars = prose.chars();
    if (chars[0] == ' ' || chars[last] == ' ') {
      return false;
    }
    int overhang = font.glyph(chars[0]).overhang();
    int width = overhang + run.pens[last] + font.glyph(chars[last]).extent();
    int left = align.offset(view.width() - width);
    if (left < from || left + width > to || width > view.width()) {
      return false;
    }
    run.select(0, last + 1, -overhang, width - overhang);
    view.draw(ram, font.alphabet, run, left + overhang, baseline, brush);
    return true;
  }
}
