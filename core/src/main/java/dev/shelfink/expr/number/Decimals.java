package dev.shelfink.expr.number;

/**
 * A number in one {@code long}: digits in the upper 59 bits, and in the lower 5 how many of them
 * are decimals. Two values of those 5 bits mark a missing number and one that an {@link Arithmetic}
 * holds because it does not fit.
 */
public final class Decimals {
  public static final int MAX_SCALE = 18;

  /** No value. Arithmetic on it gives no value. */
  public static final long MISSING = 30;

  public static final long ZERO = 0;
  public static final long ONE = 1 << 5;

  /** What {@link #shift} and {@link #product} give on overflow. */
  public static final long OVERFLOW = Long.MIN_VALUE;

  static final int SPILLED = 31;

  private static final int SCALE_BITS = 5;
  private static final long LIMIT = 1L << (63 - SCALE_BITS);
  private static final long[] POWERS = new long[MAX_SCALE + 1];

  static {
    POWERS[0] = 1;
    for (int i = 1; i < POWERS.length; i++) {
      POWERS[i] = 10 * POWERS[i - 1];
    }
  }

  private Decimals() {}

  /** The number {@code digits / 10^scale}, where the digits {@link #fit}. */
  public static long of(long digits, int scale) {
    return digits << SCALE_BITS | scale;
  }

  public static boolean fit(long digits) {
    return digits > -LIMIT && digits < LIMIT;
  }

  /** Whether {@link #digits} and {@link #scale} tell the number. */
  public static boolean isSmall(long number) {
    return scale(number) <= MAX_SCALE;
  }

  public static long digits(long number) {
    return number >> SCALE_BITS;
  }

  public static int scale(long number) {
    return (int) number & SPILLED;
  }

  /** Ten to the power of 0 to 18. */
  public static long power(int exponent) {
    return POWERS[exponent];
  }

  /** The digits with that many zeros appended, or {@link #OVERFLOW}. */
  public static long shift(long digits, int places) {
    if (places == 0) {
      return digits;
    }
    return places > MAX_SCALE ? OVERFLOW : product(digits, POWERS[places]);
  }

  /** The product, or {@link #OVERFLOW}. */
  public static long product(long a, long b) {
    long low = a * b;
    return Math.multiplyHigh(a, b) == low >> 63 ? low : OVERFLOW;
  }

  /** A small number without the zeros at the end of its decimals, down to the given count. */
  public static long trim(long number, int keep) {
    long digits = digits(number);
    int scale = scale(number);
    while (scale > keep && digits % 10 == 0) {
      digits /= 10;
      scale--;
    }
    return of(digits, scale);
  }
}
