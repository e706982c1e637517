package dev.shelfink.text.font;

import dev.shelfink.geom.Affine;
import dev.shelfink.geom.Path;
import dev.shelfink.raster.bits.Bitmap;
import java.util.ArrayList;
import java.util.List;

/**
 * An upright glyph, as pixels or as outlines. The origin is the pen on the baseline, y down.
 *
 * @param left where the bitmap starts
 * @param leftSlack how much more white hinting left before the ink than was designed, in pixels
 * @param rightSlack the same, after the ink
 */
public record GlyphImage(
    Bitmap bitmap,
    int left,
    int top,
    int advance,
    double leftSlack,
    double rightSlack,
    List<Path> outlines) {
  /** In a lower glyph, a row of three pixels is part of the design. */
  private static final int MIN_PIMPLED_HEIGHT = 32;

  static final GlyphImage NONE = of(List.of(), 0);

  /** A glyph of pixels. */
  public static GlyphImage of(Bitmap bitmap, int left, int top, int advance) {
    return new GlyphImage(bitmap, left, top, advance, 0, 0, List.of()).trimmed();
  }

  /** A glyph of outlines, each filled by the non-zero rule. */
  public static GlyphImage of(List<Path> outlines, int advance) {
    return new GlyphImage(new Bitmap(0, 0), 0, 0, advance, 0, 0, outlines);
  }

  /** This glyph, knowing how far hinting took its side bearings from the design. */
  public GlyphImage withSlack(double before, double after) {
    return new GlyphImage(bitmap, left, top, advance, before, after, outlines);
  }

  int right() {
    return left + bitmap.width();
  }

  int bottom() {
    return top + bitmap.height();
  }

  public boolean isBlank() {
    return bitmap.width() == 0;
  }

  public boolean inkAt(int x, int y) {
    return x >= left && x < right() && y >= top && y < bottom() && bitmap.get(x - left, y - top);
  }

  /** This glyph with another one drawn at (x, y), and a new advance. */
  GlyphImage plus(GlyphImage other, int x, int y, int newAdvance) {
    List<Path> paths = new ArrayList<>(outlines);
    for (Path path : other.outlines) {
      paths.add(path.transformed(Affine.translation(x, y)));
    }
    int fromX = Math.min(left, other.left + x);
    int fromY = Math.min(top, other.top + y);
    Bitmap both = new Bitmap(0, 0);
    if (!isBlank() || !other.isBlank()) {
      both =
          new Bitmap(
              Math.max(right(), other.right() + x) - fromX,
              Math.max(bottom(), other.bottom() + y) - fromY);
      copyTo(both, left - fromX, top - fromY);
      other.copyTo(both, other.left + x - fromX, other.top + y - fromY);
    }
    // The sides of a letter with marks are those of the letter.
    GlyphImage base = advance != 0 ? this : other;
    return new GlyphImage(
            both, fromX, fromY, newAdvance, base.leftSlack, base.rightSlack, List.copyOf(paths))
        .trimmed();
  }

  /** This glyph with its upright strokes widened, for a font that has no bold face. */
  GlyphImage emboldened(int by) {
    GlyphImage bold = this;
    int step = outlines.isEmpty() ? 1 : by;
    for (int x = step; x <= by; x += step) {
      bold = bold.plus(this, x, 0, advance == 0 ? 0 : advance + by);
    }
    return bold;
  }

  private void copyTo(Bitmap target, int atX, int atY) {
    for (int y = 0; y < bitmap.height(); y++) {
      for (int x = 0; x < bitmap.width(); x++) {
        if (bitmap.get(x, y)) {
          target.set(atX + x, atY + y);
        }
      }
    }
  }

  /**
   * This glyph without a top or bottom row that is only a pimple. One appears where a round digit
   * overshoots its line by just over half a pixel.
   */
  public GlyphImage withoutStrayPixels() {
    int last = bitmap.height() - 1;
    if (last < MIN_PIMPLED_HEIGHT) {
      return this;
    }
    Bitmap kept = new Bitmap(bitmap.width(), bitmap.height());
    for (int y = isStrayPixel(0, 1) ? 1 : 0;
        y <= (isStrayPixel(last, last - 1) ? last - 1 : last);
        y++) {
      for (int x = 0; x < bitmap.width(); x++) {
        if (bitmap.get(x, y)) {
          kept.set(x, y);
        }
      }
    }
    return new GlyphImage(kept, left, top, advance, leftSlack, rightSlack, outlines).trimmed();
  }

  private boolean isStrayPixel(int row, int neighbour) {
    return inkIn(row) <= 3 && 2 * inkIn(row) < inkIn(neighbour);
  }

  private int inkIn(int row) {
    int pixels = 0;
    for (int x = 0; x < bitmap.width(); x++) {
      pixels += bitmap.get(x, row) ? 1 : 0;
    }
    return pixels;
  }

  /** The same glyph with no blank margin, so that the bitmap's edges are the ink's. */
  private GlyphImage trimmed() {
    int minX = bitmap.width();
    int minY = bitmap.height();
    int maxX = -1;
    int maxY = -1;
    for (int y = 0; y < bitmap.height(); y++) {
      for (int x = 0; x < bitmap.width(); x++) {
        if (bitmap.get(x, y)) {
          minX = Math.min(minX, x);
          minY = Math.min(minY, y);
          maxX = Math.max(maxX, x);
          maxY = y;
        }
      }
    }
    if (maxX < 0) {
      return of(outlines, advance);
    }
    if (maxX - minX + 1 == bitmap.width() && maxY - minY + 1 == bitmap.height()) {
      return this;
    }
    Bitmap ink = new Bitmap(maxX - minX + 1, maxY - minY + 1);
    copyTo(ink, -minX, -minY);
    return new GlyphImage(ink, left + minX, top + minY, advance, leftSlack, rightSlack, outlines);
  }
}
