package dev.shelfink.raster;

import static dev.shelfink.raster.ModuleMatrix.LANE;

import dev.shelfink.geom.Bounds;

/** Paints the dark modules of a matrix, widening up to eight of them with one look-up. */
public final class MatrixPainter {
  /** By the bits that a module takes in a RAM row: each group of modules, in pixel order. */
  private static final long[][] WIDENED = new long[Words.STRIP + 1][];

  static {
    for (int scale = 1; scale <= Words.STRIP; scale++) {
      int group = Math.min(Byte.SIZE, Words.STRIP / scale);
      long[] table = new long[1 << group];
      for (int modules = 1; modules < table.length; modules++) {
        int last = group - 1 - Integer.numberOfTrailingZeros(modules);
        table[modules] = table[modules & (modules - 1)] | ~(-1L >>> scale) >>> (last * scale);
      }
      WIDENED[scale] = table;
    }
  }

  private MatrixPainter() {}

  /**
   * Paints with the matrix's top left at (x, y).
   *
   * @param module pixels along each side of a module
   * @throws IllegalArgumentException if part of the matrix would be clipped
   */
  public static void paint(
      Viewport view, byte[] ram, ModuleMatrix matrix, int x, int y, int module, Brush brush) {
    Bounds area = whole(view, Bounds.of(x, y, matrix.width() * module, matrix.height() * module));
    boolean swap = view.orientation.swap();
    boolean flipX = view.orientation.flipX();
    int lines = swap ? matrix.width() : matrix.height();
    int length = swap ? matrix.height() : matrix.width();
    int half = swap ? 0 : LANE;
    int scale = module * view.format.bitsPerPixel();
    int firstRow = view.orientation.flipY() ? area.bottom() - module : area.top();
    int step = view.orientation.flipY() ? -module : module;
    long[] words = matrix.words();
    for (int start = 0, at = 0; start < length; start += LANE, at += matrix.side()) {
      int count = Math.min(LANE, length - start);
      int before = flipX ? length - start - count : start;
      int bit = area.left() * view.format.bitsPerPixel() + before * scale;
      for (int line = 0, row = firstRow; line < lines; line++, row += step) {
        int modules = (int) (words[at + line] >>> half);
        if (flipX) {
          modules = Integer.reverse(modules) << (LANE - count);
        }
        if (scale <= Words.STRIP) {
          widen(ram, modules, count, bit, scale, row, module, brush);
        } else {
          fillEach(ram, modules, bit, scale, row, module, brush);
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

  private static void widen(
      byte[] ram, int modules, int count, int bit, int scale, int row, int rows, Brush brush) {
    long[] table = WIDENED[scale];
    int group = Integer.numberOfTrailingZeros(table.length);
    int column = bit >> 3;
    int used = bit & 7;
    long pixels = 0;
    for (int left = count; left > 0; left -= group, modules <<= group) {
      int bits = Math.min(left, group) * scale;
      if (used + bits > Long.SIZE) {
        brush.column(ram, column, row, rows, pixels);
        column += used >> 3;
        used &= 7;
        pixels = 0;
      }
      pixels |= table[modules >>> (LANE - group)] >>> used;
      used += bits;
    }
    brush.column(ram, column, row, rows, pixels);
  }

  private static void fillEach(
      byte[] ram, int modules, int bit, int scale, int row, int rows, Brush brush) {
    for (int from = bit; modules != 0; from += scale, modules <<= 1) {
      if (modules < 0) {
        brush.fill(ram, from, from + scale, row, rows);
      }
    }
  }
}
