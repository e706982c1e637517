package dev.shelfink.expr.format;

import dev.shelfink.expr.format.NumberStyle.Affixes;
import dev.shelfink.expr.unit.Units;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How numbers, money and words are written, for people in one locale or for machines. The JDK's
 * locale data is slow to load, so each style is worked out only when a layout needs it.
 */
public final class Notation {
  /** Without a currency, and in each of those that an old JDK lacks. */
  private static final int USUAL_DECIMALS = 2;

  /** Where CLDR groups by lakh and crore, which {@link DecimalFormat} cannot express. */
  private static final List<String> LAKH_LANGUAGES =
      List.of("as", "bn", "dz", "gu", "hi", "ml", "mr", "ne", "or", "pa", "ta", "te");

  private final Locale locale;

  /** An ISO 4217 code, which the JDK need not know. */
  private final @Nullable String currency;

  private final boolean forMachines;
  private @Nullable NumberStyle numbers;
  private @Nullable NumberStyle money;

  public Notation(Locale locale, @Nullable String currency, boolean forMachines) {
    this.locale = locale;
    this.currency = currency;
    this.forMachines = forMachines;
  }

  public boolean isForMachines() {
    return forMachines;
  }

  /** The locale of letter case and of the names of months. */
  public Locale locale() {
    return forMachines ? Locale.ENGLISH : locale;
  }

  public Units units() {
    return new Units(locale);
  }

  /** The text for the full language tag, else for ever shorter ones, else English, else any. */
  public String word(Map<String, String> translations) {
    String tag = locale.stripExtensions().toLanguageTag();
    String language = tag.split("-", -1)[0];
    String script = language + "-" + locale.getScript();
    for (String wanted :
        List.of(tag, script, language + "-" + locale.getCountry(), language, "en")) {
      for (Map.Entry<String, String> entry : translations.entrySet()) {
        if (entry.getKey().replace('_', '-').equalsIgnoreCase(wanted)) {
          return entry.getValue();
        }
      }
    }
    return translations.isEmpty() ? "" : translations.values().iterator().next();
  }

  public int moneyDecimals() {
    Currency known = Countries.currency(currency);
    int decimals = known == null ? -1 : known.getDefaultFractionDigits();
    return decimals < 0 ? USUAL_DECIMALS : decimals;
  }

  /**
   * The decimals of an amount beside a sign that the layout spells out. That may be the sign of
   * another currency than the layout's, as on a tag that shows both euros and yen.
   */
  public int decimalsBeside(String sign) {
    String own = moneyStyle().sign();
    if (sign.equals("¤") || (!own.isEmpty() && (own.contains(sign) || sign.contains(own)))) {
      return moneyDecimals();
    } else if (sign.matches("[A-Z]{3}")) {
      return Math.max(0, Currency.getInstance(sign).getDefaultFractionDigits());
    } else if (sign.matches("[¥￥]")) {
      return "CNY".equals(currency) ? 2 : 0;
    } else if (sign.matches("[円₩원₫]|Ft")) {
      return 0;
    }
    return sign.matches(".*[€$£]") ? 2 : moneyDecimals();
  }

  public synchronized NumberStyle numbers() {
    if (numbers == null) {
      numbers =
          forMachines
              ? NumberStyle.PLAIN
              : numbersOf(DecimalFormatSymbols.getInstance(LocaleFixes.digits(locale)));
    }
    return numbers;
  }

  private NumberStyle numbersOf(DecimalFormatSymbols symbols) {
    return new NumberStyle(
        symbols.getZeroDigit(),
        symbols.getDecimalSeparator(),
        symbols.getGroupingSeparator(),
        hasLakhs(),
        4,
        Affixes.NONE,
        new Affixes(symbols.getMinusSign() == '\u2212' ? "\u2212" : "-", ""));
  }

  public synchronized NumberStyle money() {
    if (money == null) {
      money = forMachines || currency == null ? numbers() : moneyOf(currency);
    }
    return money;
  }

  private NumberStyle moneyOf(String currency) {
    if (!(NumberFormat.getCurrencyInstance(LocaleFixes.digits(locale))
        instanceof DecimalFormat format)) {
      throw new IllegalStateException("The JDK has no currency pattern for " + locale);
    }
    Currency known = Countries.currency(currency);
    if (known != null) {
      format.setCurrency(known);
    }
    DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
    String sign = known == null ? currency : symbols.getCurrencySymbol();
    symbols.setCurrencySymbol(LocaleFixes.sign(locale, currency, sign));
    format.setDecimalFormatSymbols(symbols);
    format.applyPattern(LocaleFixes.pattern(locale, format.toPattern()));
    Affixes positive = affixes(format.getPositivePrefix(), format.getPositiveSuffix());
    Affixes negative = affixes(format.getNegativePrefix(), format.getNegativeSuffix());
    // The accountants' brackets, which a locale may ask for, do not read as a minus on a shelf.
    if (negative.before().contains("(")) {
      negative = new Affixes("-" + positive.before(), positive.after());
    }
    return new NumberStyle(
        symbols.getZeroDigit(),
        symbols.getMonetaryDecimalSeparator(),
        symbols.getMonetaryGroupingSeparator(),
        hasLakhs(),
        4,
        positive,
        negative);
  }

  public MoneyStyle moneyStyle() {
    return MoneyStyle.of(money(), moneyDecimals());
  }

  /** The sign of the currency's minor unit, with any space before it; null if none is known. */
  @Nullable String minorSign() {
    return switch (currency == null ? "" : currency) {
      case "USD", "CAD", "MXN" -> locale.getLanguage().equals("fr") ? " ¢" : "¢";
      case "GBP", "INR" -> "p";
      case "AUD", "NZD", "SGD", "ZAR" -> "c";
      case "EUR" -> List.of("de", "nl", "lt").contains(locale.getLanguage()) ? " ct" : "c";
      case "CHF" -> locale.getLanguage().equals("de") ? " Rp." : " ct.";
      case "PLN" -> " gr";
      case "SEK" -> " öre";
      case "DKK", "NOK" -> " øre";
      default -> null;
    };
  }

  private boolean hasLakhs() {
    return locale.getCountry().equals("IN") || LAKH_LANGUAGES.contains(locale.getLanguage());
  }

  private static Affixes affixes(String before, String after) {
    String lead = withoutMarks(before);
    // CLDR parts a currency's code from the digits, as in "CHF 5.00"; the JDK leaves that out.
    boolean code = lead.matches(".*[A-Z]{3}");
    return new Affixes(code ? lead + '\u00a0' : lead, withoutMarks(after));
  }

  /** Drops the invisible marks of direction, which differ from one JDK to the next. */
  private static String withoutMarks(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      if (Character.getType(text.charAt(i)) != Character.FORMAT) {
        out.append(text.charAt(i));
      }
    }
    return out.toString();
  }
}
