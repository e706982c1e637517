package dev.shelfink.raster.glyph;

import dev.shelfink.panel.Orientation;
import dev.shelfink.raster.bits.Bitmap;
import dev.shelfink.raster.bits.RamOrder;
import dev.shelfink.raster.bits.RamWords;
import org.jspecify.annotations.Nullable;

/**
 * A bitmap already in RAM order, so that drawing it is one shifted word a row. It is cut into
 * vertical strips of {@link RamWords#STRIP} bits. Immutable.
 */
public final class Sprite {
  /** A larger sprite gains little from masks, and eight of them would take much memory. */
  private static final int MAX_MASKED_WORDS = 1024;

  /** Strip after strip, each with one word a row, in pixel order. */
  public final long[] words;

  public final int rows;

  /** The width along a RAM row, in bits. */
  public final int bits;

  /** From the pen to the first bit, and to the first row, in RAM. */
  public final int offsetBits;

  public final int offsetRows;

  private final int stride;
  private final int depth;

  /** By the pen's bit in its byte. Threads may race to fill it, as masks are immutable. */
  private final byte[] @Nullable [] masks = new byte[Byte.SIZE][];

  /** Prepares a bitmap whose top left lies at ({@code left}, {@code top}) from the pen, y down. */
  public Sprite(Bitmap bitmap, int left, int top, RamOrder order) {
    Orientation turn = order.orientation();
    stride = order.stride();
    depth = order.bitsPerPixel();
    int columns = turn.swap() ? bitmap.height() : bitmap.width();
    int firstColumn = turn.swap() ? top : left;
    int firstRow = turn.swap() ? left : top;
    rows = turn.swap() ? bitmap.width() : bitmap.height();
    bits = columns * depth;
    offsetBits = (turn.flipX() ? -firstColumn - columns : firstColumn) * depth;
    offsetRows = turn.flipY() ? -firstRow - rows : firstRow;
    words = new long[(bits + RamWords.STRIP - 1) / RamWords.STRIP * rows];
    long pixel = RamWords.range(0, depth);
    int direction = (turn.swap() ? turn.flipY() : turn.flipX()) ? -1 : 1;
    int bitsPerX = turn.swap() ? 0 : direction * depth;
    int rowsPerX = turn.swap() ? direction : 0;
    for (int y = 0; y < bitmap.height(); y++) {
      int firstBit = turn.ramX(0, y, columns) * depth;
      int row = turn.ramY(0, y, rows);
      for (int from = 0; from < bitmap.width(); from += Long.SIZE) {
        for (long set = bitmap.pixels(from, y); set != 0; set &= set - 1) {
          int x = from + Long.numberOfTrailingZeros(set);
          int bit = firstBit + x * bitsPerX;
          words[bit / RamWords.STRIP * rows + row + x * rowsPerX] |= pixel >>> bit % RamWords.STRIP;
        }
      }
    }
  }

  /** Whether it is small enough to be in a {@link GlyphAtlasCache}. */
  public boolean fitsAtlas() {
    return words.length <= MAX_MASKED_WORDS;
  }

  /**
   * Whether it is drawn from masks. With more bits a pixel it needs fewer, so each may be larger.
   */
  public boolean hasMasks() {
    return words.length <= MAX_MASKED_WORDS * depth * depth;
  }

  public byte[] mask(int shift) {
    byte[] mask = masks[shift];
    if (mask == null) {
      mask = GlyphMask64.of(this, shift, stride);
      masks[shift] = mask;
    }
    return mask;
  }

  /** In pixel order, the 64 bits of a row from bit {@code from} on; 0 outside the sprite. */
  public long pixels(int from, int row) {
    long pixels = 0;
    for (int bit = 0, at = row; row < rows && bit < bits; bit += RamWords.STRIP, at += rows) {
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
        + (hasMasks() ? masks.length / depth * GlyphMask64.maxBytes(this) : 0);
  }
}
