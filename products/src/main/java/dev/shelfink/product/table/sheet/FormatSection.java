package dev.shelfink.product.table.sheet;

import dev.shelfink.product.spelling.CurrencySigns;
import dev.shelfink.product.table.Cell;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One section of a number format. It is parsed into a mask, in which control characters stand for
 * the format's placeholders and all else is literal text. The mask of {@code "£"0"."00} is a pound
 * sign, ZERO, a literal point, ZERO, ZERO; that point makes the sheet show 129 as £1.29.
 */
final class FormatSection {
  private static final char ZERO = '\1';
  private static final char DIGIT = '\2';
  private static final char POINT = '\3';
  private static final char COMMA = '\4';

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?is)\"(?<quoted>[^\"]*)\"|\\[\\$(?<currency>[^\\]-]*)[^\\]]*]"
              + "|\\[(?<relation>[<>=]{1,2}) ?(?<bound>-?\\d+(?:\\.\\d+)?)]"
              + "|(?<elapsed>\\[[hms]+])|\\[[^\\]]*]|[_*].|\\\\(?<escaped>.)"
              + "|(?<general>General|G/標準|@)|(?<plain>.)");

  /** Commas after the last digit of the whole part, or of all digits. Each divides by 1,000. */
  private static final Pattern SCALING = Pattern.compile("(?<=[\1\2])\4++(?![\1\2])");

  /**
   * Digits that show the value itself: with literal marks only between thousands (a literal comma
   * or point must be followed by #, as in India's ##\,##\,##0), with an exponent, or as a fraction.
   */
  private static final Pattern FAITHFUL =
      Pattern.compile(
          "[\1\2]*(?:(?:[\\h'’][\1\2]{3})+|(?:[,.]\2[\1\2]{1,2})*[,.]\2[\1\2]{2})?"
              + "(?:\3[\1\2]*)?(?:[eE][-+]?[\1\2]+)?"
              + "|(?:[\1\2]+ )?[\1\2]+/[\1\2]+");

  private String relation = "";
  private BigDecimal bound = BigDecimal.ZERO;
  private boolean percent;
  private boolean dateLetters;
  private boolean hours;
  private boolean timeFraction;

  private final String before;
  private final String digits;
  private final String after;
  private final int thousands;
  private final boolean faithful;
  private final int paddedWidth;

  /** As {@link SheetNumbers#sign} gives it for positive numbers, and for negative ones. */
  private final @Nullable String sign;

  private final @Nullable String negativeSign;

  FormatSection(String code) {
    String mask = mask(code);
    int scaling = 0;
    for (Matcher commas = SCALING.matcher(mask); commas.find(); ) {
      scaling += commas.group().length();
    }
    thousands = scaling;
    mask = SCALING.matcher(mask).replaceAll("");
    Matcher number = Pattern.compile("(?s)\3?[\1\2](.*[\1\2])?").matcher(mask);
    boolean hasDigits = number.find();
    before = literal(hasDigits ? mask.substring(0, number.start()) : mask);
    digits = hasDigits ? number.group().replace(String.valueOf(COMMA), "") : "";
    after = hasDigits ? literal(mask.substring(number.end())) : "";
    faithful = thousands == 0 && FAITHFUL.matcher(digits).matches();
    paddedWidth = hasDigits && number.group().matches("\1+") ? digits.length() : 0;
    sign = SheetNumbers.sign(before, after, false);
    negativeSign = SheetNumbers.sign(before, after, true);
  }

  /** Builds the mask, and notes the condition, percent signs and date letters on the way. */
  private String mask(String code) {
    StringBuilder mask = new StringBuilder();
    for (Matcher token = TOKEN.matcher(code); token.find(); ) {
      String currency = token.group("currency");
      if (token.group("quoted") != null) {
        mask.append(token.group("quoted"));
      } else if (token.group("escaped") != null) {
        mask.append(token.group("escaped"));
      } else if (currency != null) {
        // The brackets mark a currency, so one that is unknown here is not taken for a label.
        boolean known = CurrencySigns.isSign(currency) || CurrencySigns.isCentSign(currency);
        mask.append(known ? currency : "");
      } else if (token.group("relation") != null) {
        relation = token.group("relation");
        bound = new BigDecimal(token.group("bound"));
      } else if (token.group("general") != null) {
        mask.append(DIGIT);
      } else if (token.group("elapsed") != null) {
        dateLetters = true;
      } else if (token.group("plain") != null) {
        char c = token.group("plain").charAt(0);
        percent |= c == '%';
        dateLetters |= "ymdhsYMDHS".indexOf(c) >= 0;
        hours |= c == 'h' || c == 'H';
        timeFraction |= code.regionMatches(true, token.start(), "ss.0", 0, 4);
        int placeholder = "0#?.,".indexOf(c);
        mask.append(placeholder < 0 ? token.group() : "\1\2\2\3\4".charAt(placeholder));
      }
    }
    return mask.toString();
  }

  private static String literal(String mask) {
    return mask.replace(POINT, '.').replace(COMMA, ',');
  }

  /** Returns whether the section's condition holds, or {@code bySign} if it has none. */
  boolean appliesTo(BigDecimal value, boolean bySign) {
    int order = value.compareTo(bound);
    return relation.isEmpty() ? bySign : relation.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
  }

  boolean showsTime() {
    return hours;
  }

  Cell cell(BigDecimal value, boolean from1904) {
    // Libraries write 0.00 USD without quotes, and its S and D are no seconds and days.
    if (dateLetters && (digits.isEmpty() || timeFraction)) {
      LocalDate day = SheetNumbers.day(value, from1904);
      return day != null
          ? Cell.Day.ofSerial(day, value, hours)
          : new Cell.Broken(
              "bad-value",
              value.toPlainString(),
              "is formatted as a date or time, but holds no day");
    }
    if (percent) {
      return SheetNumbers.percentage(value);
    }
    String currency = value.signum() < 0 ? negativeSign : sign;
    // Accounting formats show zero as a dash, and an empty section hides the number.
    boolean plain =
        value.signum() == 0 || (digits.isEmpty() ? before.isBlank() : faithful && currency != null);
    return SheetNumbers.cell(
        value,
        paddedWidth,
        currency == null ? "" : currency,
        plain ? null : shown(value),
        from1904);
  }

  /** Returns the number as the sheet shows it, but neither rounded nor grouped. */
  private String shown(BigDecimal value) {
    BigDecimal scaled = value.movePointLeft(3 * thousands).stripTrailingZeros();
    if (digits.isEmpty()) {
      return Cell.trim(before);
    }
    if (digits.indexOf(POINT) >= 0 || FAITHFUL.matcher(digits).matches()) {
      return Cell.trim(before + scaled.toPlainString() + after);
    }
    StringBuilder whole =
        new StringBuilder(scaled.setScale(0, RoundingMode.HALF_UP).toPlainString());
    StringBuilder filled = new StringBuilder();
    for (int i = digits.length() - 1; i >= 0; i--) {
      char c = digits.charAt(i);
      if (c != ZERO && c != DIGIT) {
        filled.insert(0, c);
      } else if (whole.length() > 0) {
        filled.insert(0, whole.charAt(whole.length() - 1));
        whole.setLength(whole.length() - 1);
      } else if (c == ZERO) {
        filled.insert(0, '0');
      }
    }
    return Cell.trim(before + whole + filled + after);
  }
}
