package dev.shelfink.expr.format;

import java.util.Locale;

/**
 * Settles the money formats on which the locale data of Java 17 and Java 25 disagree, so that an
 * update of Java does not change, and so resend, every tag of a store.
 */
final class LocaleFixes {
  private LocaleFixes() {}

  /**
   * The locale with its digits named, unless it names them itself, as {@code ar-u-nu-latn} does.
   */
  static Locale digits(Locale locale) {
    if (!locale.getLanguage().equals("ar") || locale.getUnicodeLocaleType("nu") != null) {
      return locale;
    }
    return switch (locale.getCountry()) {
      case "" -> Locale.forLanguageTag("ar-u-nu-arab");
      case "AE" -> Locale.forLanguageTag("ar-AE-u-nu-latn");
      default -> locale;
    };
  }

  static String sign(Locale locale, String currency, String usual) {
    if (currency.equals("XCG")) {
      return "Cg.";
    }
    return switch (locale.getLanguage() + " " + currency) {
      case "en SLE" -> locale.getCountry().equals("SL") ? "Le" : usual;
      case "fr CAD" -> locale.getCountry().equals("CA") ? "$" : usual;
      case "hr EUR" -> "€";
      case "is ISK" -> "kr.";
      case "it CHF" -> "CHF";
      // Only CJK fonts have the full-width yen sign, and a price is never drawn with a gap.
      default -> usual.replace('\uffe5', '¥');
    };
  }

  /** The {@link java.text.DecimalFormat} pattern, which says on which side the sign stands. */
  static String pattern(Locale locale, String usual) {
    return switch (locale.getLanguage()) {
      case "nb", "no" -> "¤\u00a0#,##0.00";
      case "ar" -> "#,##0.00\u00a0¤";
      default -> usual;
    };
  }
}
