package dev.shelfink.bench.peer;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Packs a surface into two planes, eight pixels at a time, which is many times as fast as a loop
 * over pixels. Both sides must be multiples of 8.
 */
public final class Packer {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long TOP_BITS = 0x8080808080808080L;

  /** Multiplying by this gathers the low bits of eight bytes in the top byte, the first on top. */
  private static final long GATHER = 0x8040201008040201L;

  private Packer() {}

  /** For RAM that lies as the picture does. */
  public static void upright(byte[] pixels, byte[] ram) {
    int plane = ram.length / 2;
    for (int at = 0; at < plane; at++) {
      long eight = (long) LONGS.get(pixels, at * 8);
      ram[at] = (byte) ((((eight & TOP_BITS) >>> 7) * GATHER) >>> 56);
      ram[at + plane] = (byte) ((((eight & ~(eight << 1) & TOP_BITS) >>> 7) * GATHER) >>> 56);
    }
  }

  /** For RAM in which the picture is turned 90° clockwise. */
  public static void turned(byte[] pixels, int width, int height, byte[] ram) {
    int stride = height / 8;
    int plane = ram.length / 2;
    for (int column = 0; column < stride; column++) {
      for (int x = 0; x < width; x += 8) {
        long light = 0;
        long white = 0;
        for (int bit = 0, from = (height - 1 - column * 8) * width + x;
            bit < 8;
            bit++, from -= width) {
          long eight = (long) LONGS.get(pixels, from);
          light |= (eight & TOP_BITS) >>> bit;
          white |= ((eight << 1) & TOP_BITS) >>> bit;
        }
        long colour = light & ~white;
        for (int i = 0, at = x * stride + column; i < 8; i++, at += stride) {
          ram[at] = (byte) (light >>> (8 * i));
          ram[at + plane] = (byte) (colour >>> (8 * i));
        }
      }
    }
  }
}
