package dev.shelfink.raster.glyph;

import dev.shelfink.raster.bits.PerStride;
import dev.shelfink.raster.bits.RamWords;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;

/**
 * Blits a single glyph that is already shifted to the bit at which its pen stands.
 *
 * <p>The mask is a sequence of blocks, each of five longs: the offset in bytes from the pen to the
 * block, and then the bits to keep in four RAM rows, in memory order. Blank blocks are left out.
 * For example, with 16 bytes a row, a dot of 2x2 pixels just above a pen at bit 0 is one block: the
 * offset is -2 x 16 - {@link #LEAD}, the first two rows are {@code FF FF FF FF 3F FF FF FF}, and
 * the other two keep all.
 *
 * <p>It is wider than the masks of {@link GlyphAtlasCache}, which suits large glyphs, and is held
 * in a {@code byte[]} for the same reason.
 */
public final class GlyphMask64 {
  public static final int ROWS = 4;

  /** Bytes before the pen at which the words of a small sprite start. */
  public static final int LEAD = 4;

  private static final int BLOCK = (1 + ROWS) * Long.BYTES;

  private static final PerStride<Blitter> BLITTERS =
      new PerStride<>(MethodHandles.lookup(), new BlockBlitter());

  private GlyphMask64() {}

  /**
   * For a pen that is {@code pen} bits, 0 to 7, into the byte that a {@link Blitter} will be given.
   */
  static byte[] of(Sprite sprite, int pen, int stride) {
    int start = pen + sprite.offsetBits;
    int end = start + sprite.bits;
    // The glyphs of a turned line then share their words, so each load can use the last store.
    int left = start >= -8 * LEAD && end <= Long.SIZE - 8 * LEAD ? -LEAD : start >> 3;
    byte[] glyphMask = new byte[maxBytes(sprite)];
    int length = 0;
    for (int column = left; column * 8 < end; column += Long.BYTES) {
      for (int row = 0; row < sprite.rows; row += ROWS) {
        long any = 0;
        RamWords.set(glyphMask, length, ((long) sprite.offsetRows + row) * stride + column);
        for (int i = 0; i < ROWS; i++) {
          long mask = Long.reverseBytes(sprite.pixels(column * 8 - start, row + i));
          RamWords.set(glyphMask, length + (1 + i) * Long.BYTES, ~mask);
          any |= mask;
        }
        length += any == 0 ? 0 : BLOCK;
      }
    }
    byte[] exact = Arrays.copyOf(glyphMask, length);
    // As after a constructor with final fields: a thread that finds the mask sees all of it.
    VarHandle.releaseFence();
    return exact;
  }

  static int maxBytes(Sprite sprite) {
    return ((sprite.bits + 7) / Long.SIZE + 1) * ((sprite.rows + ROWS - 1) / ROWS) * BLOCK;
  }

  public static Blitter blitter(int stride) {
    return BLITTERS.get(stride);
  }

  /** Paints masks. It must be passed the stride that it was made for. */
  public abstract static class Blitter {
    /** Paints one plane, given the byte of the pen in it. */
    public abstract void paint(byte[] ram, byte[] glyphMask, int pen, int stride, long ink);
  }

  /** {@link PerStride} copies this class. */
  private static final class BlockBlitter extends Blitter {
    private static final int STRIDE = PerStride.constant(MethodHandles.lookup());

    @Override
    public void paint(byte[] ram, byte[] glyphMask, int pen, int anyStride, long ink) {
      int stride = STRIDE != 0 ? STRIDE : anyStride;
      // With != the JIT sees no counted loop, whose set-up would cost more than its few turns.
      for (int block = 0; block != glyphMask.length; block += BLOCK) {
        if (ink == 0) {
          paintRows(ram, glyphMask, block, pen, stride, 0);
        } else {
          paintRows(ram, glyphMask, block, pen, stride, ink);
        }
      }
    }

    private static void paintRows(
        byte[] ram, byte[] glyphMask, int block, int pen, int stride, long ink) {
      long last = RamWords.get(glyphMask, block + 32);
      int at = pen + (int) RamWords.get(glyphMask, block);
      RamWords.keep(ram, at + 3 * stride, last, ink);
      RamWords.keep(ram, at, RamWords.get(glyphMask, block + 8), ink);
      RamWords.keep(ram, at + stride, RamWords.get(glyphMask, block + 16), ink);
      RamWords.keep(ram, at + 2 * stride, RamWords.get(glyphMask, block + 24), ink);
    }
  }
}
