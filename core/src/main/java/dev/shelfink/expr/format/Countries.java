package dev.shelfink.expr.format;

import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What the country of a locale says about money, whatever the age of the JDK's data. */
public final class Countries {
  /** The code of the warning for a locale whose country does not exist. */
  public static final String UNKNOWN = "unknown-country";

  /**
   * The currencies in use where some JDK since 17 names another, or none, as of amendment 180 of
   * ISO 4217. El Salvador, where ISO still lists the colón beside the dollar, and the territories
   * that ISO 3166 does not list follow CLDR 47.
   */
  private static final Map<String, String> CURRENCIES =
      Map.ofEntries(
          Map.entry("BG", "EUR"), // Bulgaria, since 2026
          Map.entry("HR", "EUR"), // Croatia, since 2023
          Map.entry("CW", "XCG"), // Curaçao
          Map.entry("SX", "XCG"), // Sint Maarten
          Map.entry("SL", "SLE"), // Sierra Leone
          Map.entry("ZW", "ZWG"), // Zimbabwe
          Map.entry("SV", "USD"), // El Salvador
          Map.entry("XK", "EUR"), // Kosovo
          Map.entry("IC", "EUR"), // The Canary Islands
          Map.entry("EA", "EUR"), // Ceuta and Melilla
          Map.entry("DG", "USD"), // Diego Garcia
          Map.entry("AC", "SHP"), // Ascension Island
          Map.entry("TA", "GBP")); // Tristan da Cunha

  /** The currencies that those replaced. A product file may still name them. */
  public static final List<String> REPLACED_CURRENCIES =
      List.of("BGN", "HRK", "ANG", "SLL", "ZWL", "SVC");

  private static final int MAX_SUGGESTIONS = 4;

  private Countries() {}

  /** The ISO 4217 code of a locale's currency, or null if it has none. */
  public static @Nullable String currencyCode(@Nullable Locale locale) {
    if (locale == null) {
      return null;
    }
    // As in the JDK, -u-cu-usd names a currency, and -u-rg-bgzzzz a country for such matters.
    String region = locale.getUnicodeLocaleType("rg");
    String country =
        region != null && region.length() == 6
            ? region.substring(0, 2).toUpperCase(Locale.ROOT)
            : locale.getCountry();
    if (CURRENCIES.containsKey(country) && locale.getUnicodeLocaleType("cu") == null) {
      return CURRENCIES.get(country);
    }
    try {
      Currency currency = Currency.getInstance(locale);
      return currency == null ? null : currency.getCurrencyCode();
    } catch (IllegalArgumentException noCountry) {
      return null;
    }
  }

  /** The JDK's object for a code, or null if this JDK is older than the currency. */
  public static @Nullable Currency currency(@Nullable String code) {
    try {
      return code == null ? null : Currency.getInstance(code);
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  /** Says what is wrong if a locale names a country that does not exist, such as en-UK. */
  public static Optional<String> unknownCountry(@Nullable Locale locale) {
    if (locale == null || isKnown(locale.getCountry())) {
      return Optional.empty();
    }
    List<String> meant =
        likelyCountries(locale).stream()
            .map(country -> locale.getLanguage() + "-" + country)
            .toList();
    return Optional.of(
        ("\"" + locale.toLanguageTag() + "\" is the locale of no country: ISO 3166 has no code ")
            + (locale.getCountry() + ". So it gives no currency, and no country's way of writing.")
            + (meant.isEmpty() ? "" : " Did you mean " + String.join(" or ", meant) + "?"));
  }

  /** A region of three digits, such as 419 for Latin America, is a group of countries. */
  private static boolean isKnown(String country) {
    return country.isEmpty()
        || country.equals("EU")
        || Character.isDigit(country.charAt(0))
        || CURRENCIES.containsKey(country)
        || Arrays.asList(Locale.getISOCountries()).contains(country);
  }

  private static List<String> likelyCountries(Locale locale) {
    String language = locale.getLanguage();
    if (locale.getCountry().equals("UK") && !language.equals("uk")) {
      return List.of("GB");
    }
    Set<String> spoken = new TreeSet<>();
    for (Locale known : Locale.getAvailableLocales()) {
      String country = known.getCountry();
      if (known.getLanguage().equals(language) && country.length() == 2 && isKnown(country)) {
        spoken.add(country);
      }
    }
    String namesake = language.toUpperCase(Locale.ROOT);
    if (language.equals("en")) {
      return List.of("GB", "US");
    } else if (spoken.contains(namesake)) {
      return List.of(namesake);
    }
    return spoken.size() <= MAX_SUGGESTIONS ? List.copyOf(spoken) : List.of();
  }
}
