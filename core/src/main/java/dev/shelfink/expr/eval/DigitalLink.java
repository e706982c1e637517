package dev.shelfink.expr.eval;

import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.eval.TextEvaluators.Chars;
import dev.shelfink.expr.format.NumberStyle;
import dev.shelfink.expr.format.TextBuffer;
import dev.shelfink.expr.parse.Messages;

/** A GS1 Digital Link: the base, {@code /01/} and the GTIN in 14 digits. */
record DigitalLink(Chars base, Chars gtin, Origin origin) implements Chars {
  /** The base that the standard calls canonical. */
  static final String GS1_BASE = "https://id.gs1.org";

  private static final int DIGITS = 14;

  /** A GTIN-8 that has lost two zeros; anything shorter is more likely another kind of number. */
  private static final int FEWEST_DIGITS = 6;

  @Override
  public boolean append(Row row, TextBuffer out) {
    TextBuffer code = row.scratch;
    int start = code.length();
    if (!gtin.append(row, code)) {
      return false;
    }
    long number = read(code.chars(), start, code.length());
    int count = count(code.chars(), start, code.length());
    if (count == 8 && number > 0 && number < 10_000_000 && !hasRightCheckDigit(number)) {
      number = isValidUpcE(number) ? expandUpcE(number) : number;
    }
    if (number <= 0 || !hasRightCheckDigit(number)) {
      String given = code.take(start);
      String cause = number > 0 ? "has a wrong check digit" : whyNoGtin(given);
      String shown = Messages.quote(given);
      row.warn(origin.problem("bad-gtin", shown + " " + cause + ", so the link is left out."));
      row.leftOut = true;
      return false;
    }
    // One in ten of a shop's own numbers passes by chance. Eleven digits are a UPC-A without its 0.
    if (count < 12 && count != 8 && number < 10_000_000_000L) {
      row.warn(
          origin.problem(
              "padded-gtin",
              (Messages.quote(code.take(start)) + " is too short for a GTIN, and zeros")
                  + " are put before it for the link. If that is right, write it with its zeros."));
    }
    code.truncate(start);
    int baseStart = out.length();
    if (!base.append(row, out)) {
      return false;
    }
    while (out.length() > baseStart && out.chars()[out.length() - 1] == '/') {
      out.truncate(out.length() - 1);
    }
    out.append("/01/");
    int end = out.extend(DIGITS);
    NumberStyle.writeWhole(number, DIGITS, false, false, '0', ',', out.chars(), end);
    return true;
  }

  /** Whether the text is a GTIN with all of its 8, 12, 13 or 14 digits. */
  static boolean isGtin(String text) {
    char[] chars = text.toCharArray();
    int count = count(chars, 0, chars.length);
    long number = read(chars, 0, chars.length);
    return (count == 8 || count >= 12) && number > 0 && hasRightCheckDigit(number);
  }

  private static String whyNoGtin(String given) {
    return given.strip().matches("[0-9][.,][0-9]+[eE]\\+?[0-9]+")
        ? "is a GTIN whose last digits a spreadsheet has rounded away"
        : "is no GTIN of 8 to 14 digits";
  }

  /** The number that the digits make, whatever spaces are among them, or -1. */
  private static long read(char[] chars, int start, int end) {
    long number = 0;
    int count = 0;
    for (int i = start; i < end; i++) {
      char c = chars[i];
      if (c >= '0' && c <= '9' && count < DIGITS) {
        number = 10 * number + (c - '0');
        count++;
      } else if (!Messages.isSpace(c)) {
        return -1;
      }
    }
    return count < FEWEST_DIGITS ? -1 : number;
  }

  private static int count(char[] chars, int start, int end) {
    int count = 0;
    for (int i = start; i < end; i++) {
      count += Messages.isSpace(chars[i]) ? 0 : 1;
    }
    return count;
  }

  /** Whether 0abcdeMC is in the shortest mode M for its number, and C checks that number. */
  private static boolean isValidUpcE(long eight) {
    long mode = eight / 10 % 10;
    boolean shortest =
        mode <= 2
            || (mode == 3 ? eight / 10_000 % 10 >= 3 : eight / (mode == 4 ? 1000 : 100) % 10 > 0);
    return shortest && hasRightCheckDigit(expandUpcE(eight));
  }

  /** The UPC-A number: 04252614 is 042100005264 (GS1 General Specifications 5.2.2.4). */
  private static long expandUpcE(long eight) {
    long five = eight / 100;
    long mode = eight / 10 % 10;
    long itemRange = mode <= 2 ? 1000 : mode == 3 ? 100 : mode == 4 ? 10 : 1;
    long item = five % itemRange;
    long manufacturer = five - item + (mode <= 2 ? 100 * mode : 0);
    return (manufacturer * 100_000 + (mode >= 5 ? mode : item)) * 10 + eight % 10;
  }

  /** Weights of 1 and 3 from the right make a multiple of 10 (GS1 General Specifications 7.9). */
  private static boolean hasRightCheckDigit(long number) {
    long sum = 0;
    for (long rest = number; rest > 0; rest /= 100) {
      sum += rest % 10 + 3 * (rest / 10 % 10);
    }
    return sum % 10 == 0;
  }
}
