package dev.shelfink.raster.bits;

import java.lang.invoke.MethodHandles;

/**
 * Writes a column of words, one in each RAM row. Words are in memory order. A negative stride goes
 * up the rows. Each method must be passed the stride that {@link #of} was.
 */
public abstract class ColumnBlitter {
  private static final PerStride<ColumnBlitter> BLITTERS =
      new PerStride<>(MethodHandles.lookup(), new Loops());

  private ColumnBlitter() {}

  public static ColumnBlitter of(int stride) {
    return BLITTERS.get(stride);
  }

  /** Replaces the bits of {@code mask} with those of {@code ink} in each row. */
  public abstract void fill(byte[] ram, int at, int stride, int rows, long mask, long ink);

  /** Replaces the bits of {@code mask} with those of each row's word, which has no others. */
  public abstract void copy(byte[] ram, int at, int stride, int rows, long mask, long[] words);

  /** {@link PerStride} copies this class. */
  private static final class Loops extends ColumnBlitter {
    private static final int STRIDE = PerStride.constant(MethodHandles.lookup());

    @Override
    public void fill(byte[] ram, int at, int anyStride, int rows, long mask, long ink) {
      int stride = STRIDE != 0 ? STRIDE : anyStride;
      for (int row = 0; row < rows; row++) {
        RamWords.merge(ram, at + row * stride, mask, ink);
      }
    }

    @Override
    public void copy(byte[] ram, int at, int anyStride, int rows, long mask, long[] words) {
      int stride = STRIDE != 0 ? STRIDE : anyStride;
      for (int row = 0; row < rows; row++) {
        int next = at + row * stride;
        RamWords.set(ram, next, (RamWords.get(ram, next) & ~mask) | words[row]);
      }
    }
  }
}
