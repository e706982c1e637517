package dev.shelfink.raster;

import dev.shelfink.panel.Orientation;

/**
 * A bitmap already in RAM order, so that drawing it is one shifted word a row. It is cut into
 * vertical strips of {@link Words#STRIP} bits. Immutable.
 */
public final class Sprite {
  /** Strip after strip, each with one word a row, in pixel order. */
  final long[] words;

  final int rows;

  /** The width along a RAM row, in bits. */
  final int bits;

  /** From the pen to the first bit, and to the first row, in RAM. */
  final int offsetBits;

  final int offsetRows;

  /** Prepares a bitmap whose top left lies at ({@code left}, {@code top}) from the pen, y down. */
  public Sprite(Bitmap bitmap, int left, int top, RamOrder order) {
    Orientation turn = order.orientation();
    int depth = order.bitsPerPixel();
    int columns = turn.swap() ? bitmap.height() : bitmap.width();
    int firstColumn = turn.swap() ? top : left;
    int firstRow = turn.swap() ? left : top;
    rows = turn.swap() ? bitmap.width() : bitmap.height();
    bits = columns * depth;
    offsetBits = (turn.flipX() ? -firstColumn - columns : firstColumn) * depth;
    offsetRows = turn.flipY() ? -firstRow - rows : firstRow;
    words = new long[(bits + Words.STRIP - 1) / Words.STRIP * rows];
    long pixel = Words.range(0, depth);
    for (int y = 0; y < bitmap.height(); y++) {
      for (int x = 0; x < bitmap.width(); x++) {
        if (bitmap.get(x, y)) {
          int bit = turn.ramX(x, y, columns) * depth;
          words[bit / Words.STRIP * rows + turn.ramY(x, y, rows)] |= pixel >>> bit % Words.STRIP;
        }
      }
    }
  }

  /** Roughly the memory that this sprite takes, for bounding caches. */
  public int sizeInBytes() {
    return 48 + Long.BYTES * words.length;
  }
}
