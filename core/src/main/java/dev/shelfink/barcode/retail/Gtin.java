package dev.shelfink.barcode.retail;

import dev.shelfink.barcode.symbol.CharacterChecks;
import dev.shelfink.barcode.symbol.UndrawableException;
import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.eval.Row;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/**
 * Reads a GS1 item number into one {@code long}: a digit in every four bits, the last one lowest,
 * and the count of the digits as they were written in the top byte.
 */
public final class Gtin {
  public static final int MAX_DIGITS = 14;

  /** A GTIN-8 that has lost two zeros; anything shorter is more likely another kind of number. */
  private static final int MIN_DIGITS = 6;

  private static final int COUNT_SHIFT = 4 * MAX_DIGITS;
  private static final long DIGITS = (1L << COUNT_SHIFT) - 1;

  /** What only a value with more than digits in it needs. */
  private static final class Spellings {
    static final Pattern EXPONENT = Pattern.compile("\\d([.,]\\d{1,20})?[eE]\\+?\\d\\d?");

    /** The spelling of a spreadsheet, which no article number has by chance. */
    static final Pattern SPREADSHEET = Pattern.compile("\\d[.,]\\d{1,20}[eE]\\+\\d\\d");

    static final Pattern FILLER = Pattern.compile("[\\h\\v\\-\\u2010-\\u2013]");
    static final Pattern NO_FRACTION = Pattern.compile("[.,]00?$");
  }

  private Gtin() {}

  /** Reads 6 to 14 digits, whatever spaces and hyphens are among them. The check is not made. */
  public static long read(char[] chars, int length) throws UndrawableException {
    long digits = 0;
    for (int i = 0; i < length; i++) {
      if (!CharacterChecks.isDigit(chars[i])) {
        return read(tidied(new String(chars, 0, length)));
      }
      digits = digits << 4 | (chars[i] - '0');
    }
    if (length < MIN_DIGITS || length > MAX_DIGITS) {
      throw UndrawableException.badValue(
          "has " + length + " digits, but a GTIN has 8, 12, 13 or 14");
    }
    return of(digits, length);
  }

  public static long read(String value) throws UndrawableException {
    return read(value.toCharArray(), value.length());
  }

  static long of(long digits, int count) {
    return (digits & DIGITS) | (long) count << COUNT_SHIFT;
  }

  private static String tidied(String value) throws UndrawableException {
    String text = value.strip();
    if (Spellings.EXPONENT.matcher(text).matches()) {
      BigDecimal number = new BigDecimal(text.replace(',', '.'));
      if (number.scale() != 0) {
        throw ruined();
      }
      return number.toPlainString();
    }
    if (text.startsWith("-")) {
      throw UndrawableException.badValue("is a negative number, not a GTIN");
    }
    text = Spellings.FILLER.matcher(text).replaceAll("");
    text = Spellings.NO_FRACTION.matcher(text).replaceFirst("");
    CharacterChecks.require(text, CharacterChecks::isDigit, "a GTIN holds only digits");
    return text;
  }

  /** Refuses an article number of any kind that a spreadsheet has rounded. */
  public static void refuseRuined(String value) throws UndrawableException {
    if (Spellings.SPREADSHEET.matcher(value).matches()) {
      throw ruined();
    }
  }

  private static UndrawableException ruined() {
    return UndrawableException.badValue(
        "is a code that a spreadsheet has turned into scientific notation, and its last digits are"
            + " lost. Format the column as text and export it again");
  }

  /** The digits that were written, leading zeros included. */
  public static int count(long gtin) {
    return (int) (gtin >>> COUNT_SHIFT);
  }

  /**
   * Warns if a number is a GTIN only with zeros put before it, as one in ten of a shop's own
   * numbers is by chance. Eleven digits that start with no zero pass, since nearly every UPC-A
   * starts with a zero and spreadsheets drop it.
   */
  public static void warnIfPadded(long gtin, Origin origin, Row row) {
    int count = count(gtin);
    if (count >= 12 || count == 8 || (count == 11 && significant(gtin) == 11)) {
      return;
    }
    String all = padded(gtin);
    row.warn(
        origin.problem(
            "padded-gtin",
            ("\""
                    + all.substring(MAX_DIGITS - count)
                    + "\" is too short for a GTIN, and is taken for ")
                + all.substring(MAX_DIGITS - (count < 8 ? 8 : 12))
                + ". If that is right, write it with its zeros; if it is the shop's own number, use \"code128\"."));
  }

  /** The digits after the leading zeros. */
  public static int significant(long gtin) {
    return (Long.SIZE + 3 - Long.numberOfLeadingZeros(gtin & DIGITS)) / 4;
  }

  /** A digit, counted from the check digit, which is 0. */
  static int digit(long gtin, int fromRight) {
    return (int) (gtin >>> (4 * fromRight)) & 0xF;
  }

  /** Leading zeros add nothing to the sum, so a number that has lost some still passes. */
  public static void check(long gtin) throws UndrawableException {
    if (!hasRightCheckDigit(gtin)) {
      throw wrongCheck(gtin, Math.floorMod(digit(gtin, 0) - weightedSum(gtin), 10));
    } else if (significant(gtin) == 0) {
      throw UndrawableException.badValue("is all zeros, which is a placeholder and no GTIN");
    }
  }

  public static boolean hasRightCheckDigit(long gtin) {
    return weightedSum(gtin) % 10 == 0;
  }

  /** Weights of 1 and 3 from the right make a multiple of 10 (GS1 General Specifications 7.9). */
  private static int weightedSum(long gtin) {
    long ones = gtin & 0x000F_0F0F_0F0F_0F0FL;
    long threes = gtin >>> 4 & 0x000F_0F0F_0F0F_0F0FL;
    return (int) (((ones + 3 * threes) * 0x0101_0101_0101_0101L) >>> 56);
  }

  private static UndrawableException wrongCheck(long gtin, int right) {
    int count = count(gtin);
    boolean whole = count == 8 || count >= 12;
    boolean rounded = count >= 12 && Long.numberOfTrailingZeros(gtin) >= 4 * 6;
    return UndrawableException.badValue(
        (whole ? "has" : "has " + count + " digits where a GTIN has 8, 12, 13 or 14, and")
            + (" a wrong check digit: it ends in " + digit(gtin, 0) + ", not " + right)
            + (rounded ? ". Its zeros suggest that a spreadsheet has rounded it" : ""));
  }

  /** All 14 digits. */
  public static String padded(long gtin) {
    return Long.toHexString(of(gtin, 1)).substring(1);
  }
}
