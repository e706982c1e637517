package dev.shelfink.barcode.pdf417;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** The Reed-Solomon check words, modulo 929 (clause 5.10). */
final class CheckWords {
  static final int MODULUS = 929;

  /** By security level: the generator without its leading 1, from the highest power on. */
  private static final AtomicReferenceArray<int[]> GENERATORS = new AtomicReferenceArray<>(9);

  private CheckWords() {}

  static int count(int level) {
    return 2 << level;
  }

  /** Writes the check words after the first {@code length} words. */
  static void append(int[] words, int length, int level) {
    int[] generator = generator(level);
    int last = length + generator.length - 1;
    Arrays.fill(words, length, last + 1, 0);
    // A sum has at most 512 products, so it fits an int and is reduced only when it is used.
    for (int i = 0; i < length; i++) {
      int factor = MODULUS - (words[i] + words[length]) % MODULUS;
      for (int j = 0; j != generator.length - 1; j++) {
        words[length + j] = words[length + j + 1] + factor * generator[j];
      }
      words[last] = factor * generator[generator.length - 1];
    }
    for (int at = length; at <= last; at++) {
      words[at] = (MODULUS - words[at] % MODULUS) % MODULUS;
    }
  }

  /** The product of (x - 3^n), for n from 1 on. */
  private static int[] generator(int level) {
    if (GENERATORS.get(level) == null) {
      int[] product = new int[count(level) + 1];
      product[0] = 1;
      for (int n = 1, root = 3; n < product.length; n++, root = 3 * root % MODULUS) {
        for (int i = n; i > 0; i--) {
          product[i] = Math.floorMod(product[i] - root * product[i - 1], MODULUS);
        }
      }
      GENERATORS.set(level, Arrays.copyOfRange(product, 1, product.length));
    }
    return GENERATORS.get(level);
  }
}
