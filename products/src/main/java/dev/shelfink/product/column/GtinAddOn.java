package dev.shelfink.product.column;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Books and magazines have two or five more digits in small bars beside their barcode, for a price
 * or an issue. Scanners and catalogues append them to the number, but they are no part of the GTIN.
 */
final class GtinAddOn {
  /** A UPC-A, a separator and two digits. No shorter text has an add-on. */
  private static final int MIN_LENGTH = 15;

  /** Compiled only if a code is that long. */
  private static final class Patterns {
    static final Pattern SEPARATED =
        Pattern.compile("((?:\\d[- ]?){11,12}\\d)(?: ?[-+/|] ?| )(?:\\d{2}|\\d{5})");

    /** Without a separator, only the prefixes of ISSN and ISBN tell it from a shop's own number. */
    static final Pattern JOINED = Pattern.compile("(97[789]\\d{10})(?:\\d{2}|\\d{5})");
  }

  private GtinAddOn() {}

  /** Returns the GTIN alone if the text is a valid one with an add-on, and else the text. */
  static String without(String text) {
    if (text.length() < MIN_LENGTH) {
      return text;
    }
    Matcher parts = Patterns.SEPARATED.matcher(text);
    if (!parts.matches() && !parts.usePattern(Patterns.JOINED).matches()) {
      return text;
    }
    String gtin = parts.group(1).replaceAll("\\D", "");
    String all = text.replaceAll("\\D", "");
    // A GTIN-14 may be written in groups, of which the last has two digits.
    boolean isGtin14 = all.length() == 14 && !text.contains("+") && ShortUpcA.passesCheck(all);
    return ShortUpcA.passesCheck(gtin) && !isGtin14 ? gtin : text;
  }
}
