package dev.shelfink.text;

/**
 * The heights of a line, in pixels. They follow from the em alone, not from a font's own tables, so
 * that text of one size sits on one baseline whatever its font.
 */
final class Metrics {
  /** The least em at which the bundled faces can be read. */
  static final int LEAST_LEGIBLE = 8;

  private Metrics() {}

  /** From the top of a line to its baseline: room for an accent on a capital. */
  static int ascent(int em) {
    return (em * 93 + 99) / 100;
  }

  static int descent(int em) {
    return (em * 23 + 50) / 100;
  }

  static int capHeight(int em) {
    return (em * 73 + 50) / 100;
  }

  /** The thickness of an underline or a strike. */
  static int rule(int em) {
    return Math.max(1, (em + 4) / 14);
  }

  /** From the baseline down to the top of an underline. */
  static int underline(int em) {
    return Math.max(1, em / 10);
  }

  /** From the baseline down to the top of a strike, which is negative. */
  static int strike(int em) {
    return -(em * 33 + 50 * rule(em) + 50) / 100;
  }
}
