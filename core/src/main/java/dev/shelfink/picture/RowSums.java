package dev.shelfink.picture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;

/**
 * Adds up rows of pixels of three bytes, each row with a weight. For one thread.
 *
 * <p>The JIT uses vector instructions for a loop over {@code int} arrays that share one index, but
 * not for one that widens bytes. So a row is read as ints, and each of an int's four bytes has its
 * own array of sums.
 */
final class RowSums {
  static final int CHANNELS = 3;

  private final int length;
  private final byte[] row;
  private final IntBuffer rowAsInts;
  private final int[] words;
  private final int[] first;
  private final int[] second;
  private final int[] third;
  private final int[] fourth;
  private final int[] totals;

  /** For rows of {@code width} pixels. */
  RowSums(int width) {
    length = CHANNELS * width;
    int count = (length + Integer.BYTES - 1) / Integer.BYTES;
    row = new byte[count * Integer.BYTES];
    rowAsInts = ByteBuffer.wrap(row).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    words = new int[count];
    first = new int[count];
    second = new int[count];
    third = new int[count];
    fourth = new int[count];
    totals = new int[row.length + 2 * CHANNELS];
  }

  /**
   * Sums the rows from {@code top} on, and returns running totals: the value at {@code 3 * x + c}
   * is the sum of channel c over all pixels left of x, modulo 2<sup>32</sup>. The next call
   * overwrites it.
   */
  int[] of(byte[] rows, int top, int[] weights) {
    Arrays.fill(first, 0);
    Arrays.fill(second, 0);
    Arrays.fill(third, 0);
    Arrays.fill(fourth, 0);
    for (int i = 0; i < weights.length; i++) {
      System.arraycopy(rows, (top + i) * length, row, 0, length);
      rowAsInts.get(0, words);
      add(first, 0, weights[i]);
      add(second, 8, weights[i]);
      add(third, 16, weights[i]);
      add(fourth, 24, weights[i]);
    }
    // The totals of the three channels. A word holds four bytes, so they move on by one a word.
    int now = 0;
    int next = 0;
    int last = 0;
    for (int i = 0; i < words.length; i++) {
      int at = CHANNELS + Integer.BYTES * i;
      int again = (totals[at] = now + first[i]) + fourth[i];
      totals[at + 1] = now = next + second[i];
      totals[at + 2] = next = last + third[i];
      totals[at + 3] = last = again;
    }
    return totals;
  }

  private void add(int[] to, int shift, int weight) {
    for (int i = 0; i < words.length; i++) {
      to[i] += weight * (words[i] >>> shift & 255);
    }
  }
}
