package dev.shelfink.raster.bits;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Eight RAM bytes as one word, at any byte offset.
 *
 * <p>Masks are worked out in <em>pixel order</em>, with the leftmost pixel in the top bit, and then
 * put into <em>memory order</em> by {@link Long#reverseBytes}. RAM is read and written in memory
 * order, which is native on every common processor, so a mask that serves many rows is swapped
 * once.
 */
public final class RamWords {
  /** Bits of a word that can be placed at any bit offset within its first byte. */
  public static final int STRIP = 56;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private RamWords() {}

  public static long get(byte[] ram, int at) {
    return (long) LONGS.get(ram, at);
  }

  public static void set(byte[] ram, int at, long word) {
    LONGS.set(ram, at, word);
  }

  /** Replaces the bits of {@code mask} with those of {@code ink}; both are in memory order. */
  public static void merge(byte[] ram, int at, long mask, long ink) {
    set(ram, at, (get(ram, at) & ~mask) | (ink & mask));
  }

  /** As {@link #merge}, given the other bits. Where the ink is 0 this is one instruction. */
  public static void keep(byte[] ram, int at, long kept, long ink) {
    set(ram, at, (get(ram, at) & kept) | (ink & ~kept));
  }

  /** In pixel order, the bits from {@code from} up to {@code to}, cut to the 64 of a word. */
  public static long range(int from, int to) {
    if (to <= 0 || from >= Long.SIZE || to <= from) {
      return 0;
    }
    return (-1L >>> Math.max(from, 0)) & (-1L << (Long.SIZE - Math.min(to, Long.SIZE)));
  }
}
