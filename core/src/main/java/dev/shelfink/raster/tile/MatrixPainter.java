package dev.shelfink.raster.tile;

import static dev.shelfink.raster.tile.ModuleMatrix.LANE;

import dev.shelfink.geom.Bounds;
import dev.shelfink.panel.Orientation;
import dev.shelfink.raster.Brush;
import dev.shelfink.raster.Viewport;
import dev.shelfink.raster.bits.RamWords;

/**
 * Paints matrices of one size, with their quiet zone, in one place. Up to eight modules are widened
 * to pixels with one look-up. Immutable.
 */
public final class MatrixPainter {
  /** By the bits that a module takes in a RAM row: each group of modules, in pixel order. */
  private static final long[][] WIDENED = new long[RamWords.STRIP + 1][];

  static {
    for (int scale = 1; scale <= RamWords.STRIP; scale++) {
      int group = Math.min(Byte.SIZE, RamWords.STRIP / scale);
      long[] table = new long[1 << group];
      for (int modules = 1; modules < table.length; modules++) {
        int last = group - 1 - Integer.numberOfTrailingZeros(modules);
        table[modules] = table[modules & (modules - 1)] | ~(-1L >>> scale) >>> (last * scale);
      }
      WIDENED[scale] = table;
    }
  }

  private final Orientation orientation;
  private final int depth;
  private final int module;
  private final Brush dark;
  private final Brush light;

  /** In RAM pixels, with the quiet zone and without it. */
  private final Bounds background;

  private final Bounds symbol;

  /**
   * Prepares a place.
   *
   * @param place just as large as the matrix and its quiet zone
   * @param module pixels along each side of a module
   * @param quiet modules of the quiet zone on each side
   * @throws IllegalArgumentException if part of the place is clipped
   */
  public MatrixPainter(
      Viewport view, Bounds place, int module, int quiet, Brush dark, Brush light) {
    this.orientation = view.orientation;
    this.depth = view.format.bitsPerPixel();
    this.module = module;
    this.dark = dark;
    this.light = light;
    this.background = whole(view, place);
    int margin = quiet * module;
    this.symbol =
        new Bounds(
            background.left() + margin,
            background.top() + margin,
            background.right() - margin,
            background.bottom() - margin);
  }

  public void paint(byte[] ram, ModuleMatrix matrix) {
    light.fill(
        ram,
        background.left() * depth,
        background.right() * depth,
        background.top(),
        background.height());
    boolean swap = orientation.swap();
    boolean flipX = orientation.flipX();
    int lines = swap ? matrix.width() : matrix.height();
    int length = swap ? matrix.height() : matrix.width();
    int half = swap ? 0 : LANE;
    int scale = module * depth;
    int firstRow = orientation.flipY() ? symbol.bottom() - module : symbol.top();
    int step = orientation.flipY() ? -module : module;
    long[] words = matrix.words();
    // A strip holds as many whole groups as fit. Neighbouring strips share bytes, and a load would
    // wait for the last store, so each strip is painted on all lines before the next.
    int group = scale > RamWords.STRIP ? 1 : Integer.numberOfTrailingZeros(WIDENED[scale].length);
    int perStrip = Math.max(1, RamWords.STRIP / scale / group) * group;
    for (int start = 0, at = 0; start < length; start += LANE, at += matrix.side()) {
      int count = Math.min(LANE, length - start);
      int bit = symbol.left() * depth + (flipX ? length - start - count : start) * scale;
      for (int done = 0; done < count; done += perStrip, bit += perStrip * scale) {
        int shown = Math.min(perStrip, count - done);
        for (int line = 0, row = firstRow; line < lines; line++, row += step) {
          int modules = (int) (words[at + line] >>> half);
          modules = (flipX ? Integer.reverse(modules) << (LANE - count) : modules) << done;
          if (scale <= RamWords.STRIP) {
            dark.column(
                ram, bit >> 3, row, module, widen(modules, shown, group, scale) >>> (bit & 7));
          } else if (modules < 0) {
            dark.fill(ram, bit, bit + scale, row, module);
          }
        }
      }
    }
  }

  /** The RAM pixels of a part of a barcode, which is of no use unless all of it is painted. */
  static Bounds whole(Viewport view, Bounds box) {
    Bounds area = view.toRam(box);
    Bounds clip = view.clip;
    if (area.left() < clip.left()
        || area.top() < clip.top()
        || area.right() > clip.right()
        || area.bottom() > clip.bottom()) {
      throw new IllegalArgumentException("Modules must lie in the visible part of their box.");
    }
    return area;
  }

  /** The pixels of the first {@code count} modules, rounded up to whole groups. */
  private static long widen(int modules, int count, int group, int scale) {
    if (scale == 1) {
      return (long) modules << LANE;
    }
    long[] table = WIDENED[scale];
    long pixels = table[modules >>> (LANE - group)];
    for (int done = group; done < count; done += group) {
      pixels |= table[modules << done >>> (LANE - group)] >>> (done * scale);
    }
    return pixels;
  }
}
