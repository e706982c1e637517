package dev.shelfink.raster;

import java.lang.invoke.VarHandle;
import java.util.Arrays;

/**
 * A stamp is a sprite at one bit offset, as masks that are ready to merge. It is an array of
 * blocks, each of which has the bytes from the pen to its first word, and then the bits to keep in
 * four rows in memory order. Blank blocks are left out.
 */
final class Stamps {
  static final int ROWS = 4;

  /** Bytes before the pen at which the words of a small sprite start. */
  static final int LEAD = 4;

  static final int BLOCK = 1 + ROWS;

  private Stamps() {}

  /** For a pen that is {@code pen} bits after the byte that {@link #paint} will be given. */
  static long[] of(Sprite sprite, int pen, int stride) {
    int start = (pen & 7) + sprite.offsetBits;
    int end = start + sprite.bits;
    // The glyphs of a turned line then share their words, so each load can use the last store.
    int left = start >= -8 * LEAD && end <= Long.SIZE - 8 * LEAD ? -LEAD : start >> 3;
    long[] stamp = new long[mostWords(sprite)];
    int length = 0;
    for (int column = left; column * 8 < end; column += Long.BYTES) {
      for (int row = 0; row < sprite.rows; row += ROWS) {
        long any = 0;
        stamp[length] = (pen >> 3) + ((long) sprite.offsetRows + row) * stride + column;
        for (int i = 0; i < ROWS; i++) {
          long mask = Long.reverseBytes(sprite.pixels(column * 8 - start, row + i));
          stamp[length + 1 + i] = ~mask;
          any |= mask;
        }
        length += any == 0 ? 0 : BLOCK;
      }
    }
    long[] exact = Arrays.copyOf(stamp, length);
    // As after a constructor with final fields: a thread that finds the stamp sees all of it.
    VarHandle.releaseFence();
    return exact;
  }

  static int mostWords(Sprite sprite) {
    return ((sprite.bits + 7) / Long.SIZE + 1) * ((sprite.rows + ROWS - 1) / ROWS) * BLOCK;
  }

  /** Paints one plane, given the byte of the pen in it. */
  static void paint(byte[] ram, long[] stamp, int pen, int stride, long ink) {
    // Each call is compiled for its constants. Turned black text mostly goes by ribbon instead.
    if (stride == Words.SMALL_PANEL) {
      paintBlocks(ram, stamp, pen, Words.SMALL_PANEL, ink);
    } else if (stride == Words.LARGE_PANEL && ink == 0) {
      paintBlocks(ram, stamp, pen, Words.LARGE_PANEL, 0);
    } else if (stride == Words.LARGE_PANEL) {
      paintBlocks(ram, stamp, pen, Words.LARGE_PANEL, ink);
    } else {
      paintBlocks(ram, stamp, pen, stride, ink);
    }
  }

  private static void paintBlocks(byte[] ram, long[] stamp, int pen, int stride, long ink) {
    // With != the JIT sees no counted loop, whose set-up would cost more than its few turns.
    for (int i = 0; i != stamp.length; i += BLOCK) {
      long last = stamp[i + 4];
      int at = pen + (int) stamp[i];
      Words.keep(ram, at + 3 * stride, last, ink);
      Words.keep(ram, at, stamp[i + 1], ink);
      Words.keep(ram, at + stride, stamp[i + 2], ink);
      Words.keep(ram, at + 2 * stride, stamp[i + 3], ink);
    }
  }
}
