package dev.shelfink.barcode.symbol;

import java.util.Locale;
import java.util.function.IntPredicate;

/** Checks of the characters in a value. */
public final class CharacterChecks {
  private static final String HALF = "that is only half of a character";

  private CharacterChecks() {}

  /** White space, with the no-break kinds. */
  public static boolean isSpace(char c) {
    return (c <= ' ' || c > '~') && (Character.isWhitespace(c) || Character.isSpaceChar(c));
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isAscii(String value) {
    int all = 0;
    for (int i = 0; i < value.length(); i++) {
      all |= value.charAt(i);
    }
    return all < 128;
  }

  /** Whether a code point is half of a pair, which no encoding can hold alone. */
  public static boolean isSurrogate(int c) {
    return c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
  }

  public static boolean isPrintable(int c) {
    return !Character.isISOControl(c) && !isSurrogate(c);
  }

  /**
   * Refuses the first character that is not allowed.
   *
   * @param rule says what is allowed, such as "ITF holds only digits"
   */
  public static void require(String value, IntPredicate allowed, String rule)
      throws UndrawableException {
    for (int at = 0; at < value.length(); ) {
      int c = value.codePointAt(at);
      if (!allowed.test(c)) {
        throw refusal(c, rule);
      }
      at += Character.charCount(c);
    }
  }

  public static void requireWhole(String value) throws UndrawableException {
    require(value, c -> !isSurrogate(c), HALF);
  }

  private static UndrawableException refusal(int c, String rule) {
    String number = String.format(Locale.ROOT, "U+%04X", c);
    String shown = isPrintable(c) ? "\"" + Character.toString(c) + "\" (" + number + ")" : number;
    return UndrawableException.badValue("has " + shown + ", but " + rule);
  }

  public static UndrawableException brokenText(int c) {
    return refusal(c, HALF);
  }
}
