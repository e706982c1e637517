package dev.shelfink.raster.tile;

import java.util.Arrays;

/**
 * The modules of a 2D barcode, held both by rows and by columns, so that either can be laid along a
 * RAM row. Reusable, by one thread.
 *
 * <p>Lines are cut into <em>lanes</em> of 32 modules. The word at {@code lane * side() + i} has
 * that lane of row i in its upper half and that of column i in its lower half, first module on top.
 */
public final class ModuleMatrix {
  /** Modules in a lane. */
  public static final int LANE = Integer.SIZE;

  private long[] words = new long[0];
  private int width;
  private int height;

  /** Makes this an all-light matrix of the given size. */
  public ModuleMatrix reset(int width, int height) {
    this.width = width;
    this.height = height;
    int length = lanes() * side();
    if (length > words.length) {
      words = new long[length];
    } else {
      Arrays.fill(words, 0, length, 0);
    }
    return this;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** The longer side. */
  public int side() {
    return Math.max(width, height);
  }

  public int lanes() {
    return (side() + LANE - 1) / LANE;
  }

  /** The words themselves, for an encoder that works on whole lanes. */
  public long[] words() {
    return words;
  }

  /** Makes a module dark. */
  public void set(int x, int y) {
    words[x / LANE * side() + y] |= Long.MIN_VALUE >>> x % LANE;
    words[y / LANE * side() + x] |= Long.MIN_VALUE >>> (LANE + y % LANE);
  }

  public boolean get(int x, int y) {
    return words[x / LANE * side() + y] << x % LANE < 0;
  }

  /** Fills the columns from the rows, by transposing squares of 32x32 modules. */
  public ModuleMatrix copyRowsToColumns() {
    int[] square = new int[LANE];
    for (int top = 0; top < height; top += LANE) {
      for (int left = 0; left < width; left += LANE) {
        for (int y = 0; y < LANE; y++) {
          square[y] = top + y < height ? (int) (words[left / LANE * side() + top + y] >>> LANE) : 0;
        }
        transpose(square);
        for (int x = 0; x < Math.min(LANE, width - left); x++) {
          words[top / LANE * side() + left + x] |= Integer.toUnsignedLong(square[x]);
        }
      }
    }
    return this;
  }

  /** Swaps the upper right and lower left quarters of ever smaller squares. */
  private static void transpose(int[] square) {
    int rightHalves = 0x0000FFFF;
    for (int half = LANE / 2; half > 0; half /= 2, rightHalves ^= rightHalves << half) {
      // The rows whose bit for this half is 0, in one loop.
      for (int y = 0; y < LANE; y = (y + half + 1) & ~half) {
        int differing = (square[y] ^ (square[y + half] >>> half)) & rightHalves;
        square[y] ^= differing;
        square[y + half] ^= differing << half;
      }
    }
  }
}
