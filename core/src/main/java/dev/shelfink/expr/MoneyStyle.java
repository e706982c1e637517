package dev.shelfink.expr;

/**
 * How a locale writes a currency.
 *
 * @param sign the currency's sign, or empty
 * @param signFirst whether the sign comes before the number
 * @param signSpaced whether a space parts it from the number
 * @param decimals digits after the separator
 * @param zero the locale's digit 0, which the other nine follow
 */
public record MoneyStyle(
    String sign,
    boolean signFirst,
    boolean signSpaced,
    int decimals,
    char separator,
    char grouping,
    char zero) {
  /** Appends a whole amount that is not negative, with the locale's digits and grouping. */
  public void appendWhole(long whole, TextBuffer out) {
    throw new UnsupportedOperationException();
  }
}
