package dev.shelfink.raster;

import dev.shelfink.geom.Bounds;
import dev.shelfink.geom.Contours;
import dev.shelfink.geom.FillRule;
import dev.shelfink.geom.Region;
import dev.shelfink.panel.RamFormat;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.function.IntBinaryOperator;

/**
 * The plain reference: an upright array of inks that is painted a pixel at a time, and turned and
 * packed at the end. It shares no code with the rasterizer.
 */
final class PlainCanvas {
  private final RamFormat format;
  private final int rotation;
  private final boolean mirror;
  private final int[][] inks;

  PlainCanvas(RamFormat format, int rotation, boolean mirror) {
    this.format = format;
    this.rotation = rotation;
    this.mirror = mirror;
    boolean sideways = rotation % 180 != 0;
    inks =
        new int[sideways ? format.width() : format.rows()]
            [sideways ? format.rows() : format.width()];
    for (int[] row : inks) {
      Arrays.fill(row, RamFormat.WHITE);
    }
  }

  /**
   * Paints the covered pixels of a box whose content is turned; {@code ink} takes tag positions.
   */
  void paint(Bounds box, int turn, BiPredicate<Integer, Integer> covers, IntBinaryOperator ink) {
    for (int y = Math.max(0, box.top()); y < Math.min(inks.length, box.bottom()); y++) {
      for (int x = Math.max(0, box.left()); x < Math.min(inks[0].length, box.right()); x++) {
        int[] own =
            turn(x - box.left(), y - box.top(), box.width(), box.height(), (360 - turn) % 360);
        if (covers.test(own[0], own[1]) && ink.applyAsInt(x, y) != Brush.CLEAR) {
          inks[y][x] = ink.applyAsInt(x, y);
        }
      }
    }
  }

  /** Where a pixel of a picture of the given size goes when the picture is turned clockwise. */
  private static int[] turn(int x, int y, int width, int height, int degrees) {
    return degrees == 0 ? new int[] {x, y} : turn(height - 1 - y, x, height, width, degrees - 90);
  }

  static boolean covers(Region region, int x, int y) {
    int winding = winding(region.body(), x, y);
    boolean inside = region.rule() == FillRule.EVEN_ODD ? winding % 2 != 0 : winding != 0;
    return inside || winding(region.hairlines(), x, y) != 0;
  }

  /** Counts the edges that a ray to the left of the pixel's centre meets, its start included. */
  private static int winding(Contours shape, int x, int y) {
    long centreX = x * 256L + 128;
    long centreY = y * 256L + 128;
    int winding = 0;
    for (int contour = 0; contour < shape.count(); contour++) {
      for (int i = shape.start(contour); i < shape.end(contour); i++) {
        int next = i + 1 == shape.end(contour) ? shape.start(contour) : i + 1;
        long y0 = Math.round(shape.y(i) * 256);
        long y1 = Math.round(shape.y(next) * 256);
        if ((y0 <= centreY) != (y1 <= centreY)) {
          long x0 = Math.round(shape.x(i) * 256);
          long x1 = Math.round(shape.x(next) * 256);
          int direction = Long.signum(y1 - y0);
          int side = product(centreX - x0, y1 - y0).compareTo(product(centreY - y0, x1 - x0));
          winding += side * direction >= 0 ? direction : 0;
        }
      }
    }
    return winding;
  }

  private static BigInteger product(long a, long b) {
    return BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
  }

  byte[] pack() {
    int[][] ram = new int[format.rows()][format.stride() * 8 / format.bitsPerPixel()];
    for (int[] row : ram) {
      Arrays.fill(row, RamFormat.WHITE);
    }
    for (int y = 0; y < inks.length; y++) {
      for (int x = 0; x < inks[0].length; x++) {
        int[] at = turn(x, y, inks[0].length, inks.length, rotation);
        ram[at[1]][mirror ? format.width() - 1 - at[0] : at[0]] = inks[y][x];
      }
    }
    byte[] bytes = new byte[format.frameLength()];
    int bit = 0;
    for (int plane = 0; plane < format.planes(); plane++) {
      for (int[] row : ram) {
        for (int ink : row) {
          bytes[bit / 8] =
              (byte) ((bytes[bit / 8] << format.bitsPerPixel()) | format.code(ink, plane));
          bit += format.bitsPerPixel();
        }
      }
    }
    return bytes;
  }
}
