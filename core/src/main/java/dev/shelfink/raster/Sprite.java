package dev.shelfink.raster;

import dev.shelfink.panel.Orientation;
import org.jspecify.annotations.Nullable;

/**
 * A bitmap already in RAM order, so that drawing it is one shifted word a row. It is cut into
 * vertical strips of {@link Words#STRIP} bits. Immutable.
 */
public final class Sprite {
  /** A larger sprite gains little from stamps, and eight of them would take much memory. */
  private static final int MOST_STAMPED_WORDS = 1024;

  /** Strip after strip, each with one word a row, in pixel order. */
  final long[] words;

  final int rows;

  /** The width along a RAM row, in bits. */
  final int bits;

  /** From the pen to the first bit, and to the first row, in RAM. */
  final int offsetBits;

  final int offsetRows;

  private final int stride;

  /** By the pen's bit in its byte. Threads may race to fill it, as stamps are immutable. */
  private final byte[] @Nullable [] stamps = new byte[Byte.SIZE][];

  /** Prepares a bitmap whose top left lies at ({@code left}, {@code top}) from the pen, y down. */
  public Sprite(Bitmap bitmap, int left, int top, RamOrder order) {
    Orientation turn = order.orientation();
    stride = order.stride();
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

  /** Whether it is small enough to be in an {@link Alphabet}. */
  public boolean hasStamps() {
    return words.length <= MOST_STAMPED_WORDS;
  }

  byte[] stamp(int shift) {
    byte[] stamp = stamps[shift];
    if (stamp == null) {
      stamp = Stamps.of(this, shift, stride);
      stamps[shift] = stamp;
    }
    return stamp;
  }

  /** In pixel order, the 64 bits of a row from bit {@code from} on; 0 outside the sprite. */
  long pixels(int from, int row) {
    long pixels = 0;
    for (int bit = 0, at = row; row < rows && bit < bits; bit += Words.STRIP, at += rows) {
      int shift = bit - from;
      if (Math.abs(shift) < Long.SIZE) {
        pixels |= shift < 0 ? words[at] << -shift : words[at] >>> shift;
      }
    }
    return pixels;
  }

  /** Roughly the memory that this sprite takes, for bounding caches. */
  public int sizeInBytes() {
    return 100
        + Long.BYTES * words.length
        + (hasStamps() ? stamps.length * Stamps.mostBytes(this) : 0);
  }
}
