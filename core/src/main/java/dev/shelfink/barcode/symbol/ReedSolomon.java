package dev.shelfink.barcode.symbol;

/**
 * The check words of a block, in a field of 256 elements (ISO/IEC 18004, 7.5.2; ISO/IEC 16022,
 * 5.7). Each data byte costs one row of a table. A remainder of up to 32 bytes, which is that of
 * every QR Code, stays in four registers. Immutable.
 */
public final class ReedSolomon {
  private static final int REGISTERS = 4;

  private final int degree;

  /** The longs of a remainder. */
  private final int words;

  /** By factor, the generator without its leading 1, the highest coefficient in the lowest byte. */
  private final long[] multiples;

  /** The roots of the generator are {@code firstRoot}, and each further one twice the last. */
  public ReedSolomon(int fieldPolynomial, int firstRoot, int degree) {
    this.degree = degree;
    words = Math.max(REGISTERS, (degree + Long.BYTES - 1) / Long.BYTES);
    multiples = new long[256 * words];
    int[] generator = new int[degree + 1];
    generator[0] = 1;
    for (int n = 1, root = firstRoot; n <= degree; n++, root = times(root, 2, fieldPolynomial)) {
      for (int i = n; i > 0; i--) {
        generator[i] ^= times(generator[i - 1], root, fieldPolynomial);
      }
    }
    for (int factor = 1; factor < 256; factor++) {
      int low = Integer.lowestOneBit(factor);
      if (low == factor) {
        for (int i = 0; i < degree; i++) {
          multiples[factor * words + i / 8] |=
              (long) times(generator[i + 1], factor, fieldPolynomial) << (i % 8 * 8);
        }
      } else {
        for (int i = 0; i < words; i++) {
          multiples[factor * words + i] =
              multiples[low * words + i] ^ multiples[(factor - low) * words + i];
        }
      }
    }
  }

  private static int times(int a, int b, int fieldPolynomial) {
    int product = 0;
    for (int bit = 7; bit >= 0; bit--) {
      product = (product << 1) ^ ((product >> 7) * fieldPolynomial) ^ ((b >> bit & 1) * a);
    }
    return product;
  }

  /** Writes the check words of a block to {@code out}, from {@code at} on, {@code step} apart. */
  public void write(byte[] data, int from, int length, byte[] out, int at, int step) {
    if (words > REGISTERS) {
      writeMany(data, from, length, out, at, step);
      return;
    }
    long first = 0;
    long second = 0;
    long third = 0;
    long fourth = 0;
    for (int i = from; i < from + length; i++) {
      int row = ((data[i] ^ (int) first) & 0xFF) * REGISTERS;
      first = (first >>> 8 | second << 56) ^ multiples[row];
      second = (second >>> 8 | third << 56) ^ multiples[row + 1];
      third = (third >>> 8 | fourth << 56) ^ multiples[row + 2];
      fourth = (fourth >>> 8) ^ multiples[row + 3];
    }
    for (int i = 0; i < degree; i++) {
      long word = i < 8 ? first : i < 16 ? second : i < 24 ? third : fourth;
      out[at + i * step] = (byte) (word >>> (i % 8 * 8));
    }
  }

  private void writeMany(byte[] data, int from, int length, byte[] out, int at, int step) {
    long[] remainder = new long[words + 1];
    for (int i = from; i < from + length; i++) {
      int row = ((data[i] ^ (int) remainder[0]) & 0xFF) * words;
      for (int word = 0; word < words; word++) {
        remainder[word] =
            (remainder[word] >>> 8 | remainder[word + 1] << 56) ^ multiples[row + word];
      }
    }
    for (int i = 0; i < degree; i++) {
      out[at + i * step] = (byte) (remainder[i / 8] >>> (i % 8 * 8));
    }
  }
}
