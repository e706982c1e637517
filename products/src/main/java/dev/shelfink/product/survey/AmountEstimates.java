package dev.shelfink.product.survey;

import dev.shelfink.product.spelling.Misspelling;
import dev.shelfink.product.spelling.WrittenNumber;

/** Estimates amounts quickly, for comparing cells. No tag shows such a value. */
final class AmountEstimates {
  private static final int MAX_LENGTH = 30;

  private AmountEstimates() {}

  /** Returns whether the text is a number, with or without a currency sign. */
  static boolean isAmount(String text) {
    if (WrittenNumber.quick(text, null) != null) {
      return true;
    } else if (Double.isNaN(estimate(text))) {
      return false;
    }
    try {
      WrittenNumber.parse(text);
      return true;
    } catch (Misspelling noNumber) {
      return false;
    }
  }

  /**
   * Returns the size of the number in a text, or NaN if there is none. Three digits after a mark
   * count as a group, which keeps the ratio of 1.299 to 999 forints and of 1.250 to 0.950 dinars.
   */
  static double estimate(String text) {
    double value = Double.NaN;
    int decimals = -1;
    for (int i = 0; i < text.length() && text.length() <= MAX_LENGTH; i++) {
      char c = text.charAt(i);
      int digit = c >= '0' && c <= '9' ? c - '0' : c < 0x80 ? -1 : Character.digit(c, 10);
      if (digit >= 0) {
        value = Double.isNaN(value) ? digit : 10 * value + digit;
        decimals += decimals < 0 ? 0 : 1;
      } else if ((c == '.' || c == ',') && !Double.isNaN(value) && isDigitAt(text, i + 1)) {
        decimals = 0;
      }
    }
    double scale = 1;
    for (int i = 0; i < decimals && decimals != 3; i++) {
      scale *= 10;
    }
    return value / scale;
  }

  private static boolean isDigitAt(String text, int index) {
    return index < text.length() && Character.isDigit(text.charAt(index));
  }
}
