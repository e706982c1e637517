package dev.shelfink.text.shaping;

import dev.shelfink.expr.format.MoneyStyle;
import dev.shelfink.text.font.CharacterClasses;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds numbers in text, with the signs and units that belong to them. Half of "1,299" or of "€
 * 1,99/100 g" says something false, so no break or ellipsis may fall inside.
 */
public final class NumberRuns {
  /** Marks that stand between the digits of one number, date, time or fraction. */
  private static final String INNER = ".,'\u2019:/\u2044\u066B\u066C\u00A0\u202F\u2009";

  private static final String MINUS = "-\u2212\u2013";

  /** Letters that are signs in a figure: times, pence, cents, yen, yuan and won. */
  private static final String SIGN_LETTERS = "xXpc円元원";

  /** So many digits with no other sign are an item number, which is not worth a lost price. */
  private static final int SHORTEST_CODE = 8;

  /** The longest sign or unit in letters that is kept with its number, such as CHF. */
  private static final int LONGEST_SIGN = 5;

  private NumberRuns() {}

  /** Whether parting the text before {@code at} would split a figure. */
  public static boolean splits(char[] text, int length, int at) {
    if (at >= 2 && text[at - 1] == ' ' && Character.isLetter(text[at - 2])) {
      // The usual case, between two words.
      return false;
    }
    // A figure reaches no further than this from its nearest digit.
    int reach = 3 * LONGEST_SIGN;
    for (int i = Math.max(0, at - reach); i < Math.min(length, at + reach); i++) {
      if (isDigit(text[i])) {
        int end = digitsEnd(text, length, i, at + reach);
        if (start(text, i) < at && at < end(text, length, end)) {
          return true;
        }
        i = end;
      }
    }
    return false;
  }

  static boolean hasDigit(char[] text, int from, int to) {
    for (int i = from; i < to; i++) {
      if (isDigit(text[i])) {
        return true;
      }
    }
    return false;
  }

  /** Whether a text is nothing but digits and their signs, as "10/", "3x" and "-25 %" are. */
  static boolean isFigure(char[] text, int length) {
    if (length >= SHORTEST_CODE && IntStream.range(0, length).allMatch(i -> isDigit(text[i]))) {
      return false;
    }
    int letters = 0;
    for (int i = 0; i < length; i++) {
      boolean letter = Character.isLetter(text[i]) || Character.isSurrogate(text[i]);
      if (letter && (++letters > 1 || SIGN_LETTERS.indexOf(text[i]) < 0)) {
        return false;
      }
    }
    return hasDigit(text, 0, length);
  }

  /**
   * Whether an amount, with a currency or else with its decimals, reaches past {@code from}.
   *
   * @param signs those that the layout uses besides the locale's
   */
  static boolean hasMoney(char[] text, int length, int from, MoneyStyle money, List<String> signs) {
    for (int i = 0; i < length; i++) {
      if (isDigit(text[i])) {
        int end = digitsEnd(text, length, i, length);
        if (end(text, length, end) > from && isMoney(text, length, i, end, money)) {
          return true;
        }
        for (String sign : signs) {
          if (end(text, length, end) > from && hasSign(text, length, i, end, sign)) {
            return true;
          }
        }
        i = end;
      }
    }
    return false;
  }

  private static boolean isMoney(char[] text, int length, int start, int end, MoneyStyle money) {
    int from = start(text, start);
    String figure = new String(text, from, end(text, length, end) - from);
    if (figure.chars().anyMatch(c -> isCurrency((char) c))) {
      return true;
    }
    String sign = money.sign();
    if (sign.isEmpty()) {
      String number = figure.split("/", -1)[0];
      int point = number.lastIndexOf(money.separator());
      return point >= 0 && number.length() - point > money.decimals();
    }
    return hasSign(text, length, start, end, sign);
  }

  private static boolean hasSign(char[] text, int length, int start, int end, String sign) {
    // A space and a minus may stand between the sign and the digits.
    int first = Math.max(0, start - sign.length() - 2);
    return new String(text, first, Math.min(length, end + sign.length() + 1) - first)
        .contains(sign);
  }

  private static int digitsEnd(char[] text, int length, int from, int limit) {
    int end = from;
    while (end < length && end <= limit && (isDigit(text[end]) || isInner(text, length, end))) {
      end++;
    }
    return end;
  }

  private static boolean isInner(char[] text, int length, int at) {
    if (at + 1 >= length || !isDigit(text[at + 1])) {
      return false;
    }
    if (text[at] != ' ') {
      return INNER.indexOf(text[at]) >= 0;
    }
    // Thousands that were typed with a plain space: 1 299.
    return at + 3 < length
        && isDigit(text[at + 2])
        && isDigit(text[at + 3])
        && (at + 4 == length || !isDigit(text[at + 4]));
  }

  /** Takes in what stands before the first digit: a point, a minus, a currency. */
  private static int start(char[] text, int digit) {
    int start = digit;
    if (start > 0 && text[start - 1] == '.' && (start == 1 || text[start - 2] == ' ')) {
      start--;
    }
    start = pastMinus(text, start);
    int sign = start > 0 && isGap(text[start - 1]) ? start - 1 : start;
    if (sign > 0 && (isCurrency(text[sign - 1]) || CharacterClasses.isNoBreakSpace(text[sign]))) {
      int limit = Math.max(0, sign - LONGEST_SIGN);
      while (sign > limit && isSign(text[sign - 1])) {
        start = --sign;
      }
    }
    return pastMinus(text, start);
  }

  private static int pastMinus(char[] text, int start) {
    boolean minus =
        start > 0
            && MINUS.indexOf(text[start - 1]) >= 0
            && (start == 1 || !Character.isLetterOrDigit(text[start - 2]));
    return minus ? start - 1 : start;
  }

  /** Takes in what follows the last digit: ",-", a currency or short unit, and "per" what. */
  private static int end(char[] text, int length, int digitsEnd) {
    int end = digitsEnd;
    if (end + 1 < length && ".,".indexOf(text[end]) >= 0 && MINUS.indexOf(text[end + 1]) >= 0) {
      end += 2;
    }
    int sign = end < length && isGap(text[end]) ? end + 1 : end;
    int signEnd = sign;
    while (signEnd < length && signEnd - sign <= LONGEST_SIGN && isSign(text[signEnd])) {
      signEnd++;
    }
    // After a plain space only a symbol or the likes of "ml" is a unit, and not the next word.
    int longest = sign > end && text[end] == ' ' ? 2 : LONGEST_SIGN;
    if (signEnd > sign && signEnd - sign <= longest) {
      end = signEnd;
    }
    if (end + 1 < length && text[end] == '/') {
      int limit = Math.min(length, end + 2 * LONGEST_SIGN);
      while (end < limit && text[end] != ' ' && text[end] != '\n') {
        end++;
      }
    }
    return end;
  }

  private static boolean isDigit(char c) {
    return c < 0x660 ? c >= '0' && c <= '9' : Character.isDigit(c);
  }

  private static boolean isGap(char c) {
    return c == ' ' || CharacterClasses.isNoBreakSpace(c);
  }

  private static boolean isCurrency(char c) {
    return Character.getType(c) == Character.CURRENCY_SYMBOL;
  }

  private static boolean isSign(char c) {
    return Character.isLetter(c) || isCurrency(c) || c == '%' || c == '.' || c == '\u00B0';
  }
}
