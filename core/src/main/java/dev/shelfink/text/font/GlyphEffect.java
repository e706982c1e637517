package dev.shelfink.text.font;

import dev.shelfink.geom.Affine;
import dev.shelfink.raster.bits.Bitmap;

/**
 * A change that is made to every glyph of a font after hinting.
 *
 * @param oblique whether glyphs lean to the right
 * @param outline the width of an outline in pixels, or 0. Each glyph gets a blank margin this wide
 *     and as much more advance, so that its outline covers no part of its neighbour
 * @param hollow whether the outline takes the place of the glyph
 */
public record GlyphEffect(boolean oblique, int outline, boolean hollow) {
  public static final GlyphEffect NONE = new GlyphEffect(false, 0, false);

  /** One pixel to the right for five up: 11.3 degrees, with steps of equal length. */
  private static final int RISE = 5;

  GlyphImage apply(GlyphImage image, int em) {
    GlyphImage changed = oblique ? slanted(image, em) : image;
    return outline > 0 && !changed.isBlank() ? withMargin(changed) : changed;
  }

  /** The pixels that lie within {@code width} of the ink but are not ink themselves. */
  public static Bitmap outlineOf(GlyphImage image, int width) {
    Bitmap ink = image.bitmap();
    Bitmap ring = new Bitmap(ink.width(), ink.height());
    for (int y = 0; y < ink.height(); y++) {
      for (int x = 0; x < ink.width(); x++) {
        if (isEdge(image, image.left() + x, image.top() + y)) {
          addDisc(ring, ink, x, y, width);
        }
      }
    }
    return ring;
  }

  private static boolean isEdge(GlyphImage image, int x, int y) {
    return image.inkAt(x, y)
        && !(image.inkAt(x - 1, y)
            && image.inkAt(x + 1, y)
            && image.inkAt(x, y - 1)
            && image.inkAt(x, y + 1));
  }

  /** The disc reaches half a pixel beyond its radius, so that one of radius 1 has its corners. */
  private static void addDisc(Bitmap ring, Bitmap ink, int centreX, int centreY, int radius) {
    int right = Math.min(ink.width() - 1, centreX + radius);
    int bottom = Math.min(ink.height() - 1, centreY + radius);
    for (int y = Math.max(0, centreY - radius); y <= bottom; y++) {
      for (int x = Math.max(0, centreX - radius); x <= right; x++) {
        int distance = (x - centreX) * (x - centreX) + (y - centreY) * (y - centreY);
        if (distance <= radius * radius + radius && !ink.get(x, y)) {
          ring.set(x, y);
        }
      }
    }
  }

  /**
   * Moves whole rows of the hinted glyph, so that its stems keep their width. The row at half the
   * x-height stays where it is, and so the glyph stays centred on its advance.
   */
  private static GlyphImage slanted(GlyphImage image, int em) {
    int pivot = -em / 4;
    if (image.isBlank()) {
      Affine shear = new Affine(1, 0, -1.0 / RISE, 1, (double) pivot / RISE, 0);
      return GlyphImage.of(
          image.outlines().stream().map(path -> path.transformed(shear)).toList(), image.advance());
    }
    Bitmap upright = image.bitmap();
    int least = shift(image.bottom() - 1, pivot);
    Bitmap slanted =
        new Bitmap(upright.width() + shift(image.top(), pivot) - least, upright.height());
    for (int y = 0; y < upright.height(); y++) {
      copyRow(upright, y, slanted, shift(image.top() + y, pivot) - least, y);
    }
    return GlyphImage.of(slanted, image.left() + least, image.top(), image.advance())
        .withSlack(image.leftSlack(), image.rightSlack());
  }

  private static int shift(int y, int pivot) {
    return Math.floorDiv(pivot - y + RISE / 2, RISE);
  }

  private GlyphImage withMargin(GlyphImage image) {
    Bitmap ink = image.bitmap();
    Bitmap padded = new Bitmap(ink.width() + 2 * outline, ink.height() + 2 * outline);
    for (int y = 0; y < ink.height(); y++) {
      copyRow(ink, y, padded, outline, y + outline);
    }
    GlyphImage filled = around(image, padded);
    return hollow ? around(image, outlineOf(filled, outline)) : filled;
  }

  private GlyphImage around(GlyphImage image, Bitmap withMargin) {
    return new GlyphImage(
        withMargin,
        image.left() - outline,
        image.top() - outline,
        image.advance() == 0 ? 0 : image.advance() + outline,
        image.leftSlack(),
        image.rightSlack(),
        image.outlines());
  }

  private static void copyRow(Bitmap from, int row, Bitmap to, int toX, int toY) {
    for (int x = 0; x < from.width(); x++) {
      if (from.get(x, row)) {
        to.set(toX + x, toY);
      }
    }
  }
}
