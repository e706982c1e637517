package dev.shelfink.product.spelling;

import dev.shelfink.expr.format.Countries;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The currencies that a sign beside a number may stand for. Signs for cents, such as ¢ and p, are
 * left out on purpose, so that 99p is never read as 99 pounds.
 */
public final class CurrencySigns {
  /** Each line has signs, a colon, and the currencies that any of them may mean. */
  private static final String TABLE =
      """
      € eur euro euros:EUR
      gbp:GBP
      £:GBP EGP GIP FKP SHP SYP LBP SSP
      $ ＄:USD CAD AUD NZD SGD HKD TWD MXN ARS CLP COP UYU BRL DOP CUP JMD TTD BBD BSD BZD BMD \
      BND FJD GYD KYD LRD NAD SBD SRD XCD
      us$ $us usd:USD
      c$ ca$ $ca:CAD NIO
      a$ au$:AUD
      nz$:NZD
      s$:SGD
      hk$:HKD
      nt$:TWD
      mx$:MXN
      r$:BRL
      ¥ ￥:JPY CNY
      円 jp¥:JPY
      元 cn¥ rmb:CNY TWD
      ₩ ￦ 원:KRW
      fr frs sfr chf:CHF
      kr:SEK NOK DKK ISK
      dkr:DKK
      nkr:NOK
      skr:SEK
      zł zl:PLN
      kč kc:CZK
      ft:HUF
      lei:RON MDL
      лв:BGN
      din дин:RSD
      ден:MKD
      ₽:RUB
      руб р:RUB BYN
      kn:HRK
      lek lekë:ALL
      ֏:AMD
      ₼:AZN
      ₡:CRC
      ₵ gh₵:GHS
      ₮:MNT
      e£ ج.م:EGP
      n$:NAD
      rd$:DOP
      cg:XCG
      le:SLE EGP
      fcfa cfa:XAF XOF
      ₴ грн:UAH
      ₺ tl:TRY
      ₪ ש"ח ש״ח שח nis:ILS
      ₹:INR
      rs re ₨ रु:INR PKR LKR NPR MUR SCR
      ৳ tk:BDT
      ksh:KES
      bs:BOB VES
      ₲ gs:PYG
      ฿:THB
      ₫ đ:VND
      ₱:PHP
      rp:IDR
      rm:MYR
      r:ZAR
      ₦:NGN
      ₸:KZT
      ₾:GEL
      s/:PEN
      kd د.ك:KWD
      د.إ:AED
      ر.س:SAR
      """;

  private static final Map<String, List<String>> CURRENCIES = new HashMap<>();

  static {
    for (String line : TABLE.lines().toList()) {
      String[] sides = line.split(":", -1);
      for (String sign : sides[0].split(" ", -1)) {
        CURRENCIES.put(sign, List.of(sides[1].split(" ", -1)));
      }
    }
  }

  /** Abbreviations that are commonly written with a dot, as in Rs.45 and kr.25. */
  private static final Set<String> DOTTED =
      Set.of(
          "rs", "re", "₨", "रु", "tk", "ksh", "rp", "kr", "dkr", "nkr", "skr", "fr", "frs", "sfr",
          "s/", "bs", "gs", "cg", "лв", "din", "дин", "ден", "руб", "грн", "د.ك", "د.إ", "ر.س");

  private static final Set<String> CENTS =
      Set.of("p", "c", "¢", "ct", "cts", "cent", "cents", "gr", "öre", "øre", "коп");

  private CurrencySigns() {}

  /** Returns whether a dot right after the sign belongs to it. */
  static boolean takesDot(String sign) {
    return DOTTED.contains(sign.toLowerCase(Locale.ROOT));
  }

  /** Returns whether people write cents after this sign without a zero, as in $.99. */
  static boolean mayOmitZero(String sign) {
    return sign.endsWith("$") || sign.equals("£") || sign.equals("€");
  }

  /** Returns whether the text is a currency's sign or ISO 4217 code. */
  public static boolean isSign(String text) {
    return !meanings(text).isEmpty();
  }

  /** Returns a sign or code for an English name or an ISO 4217 number, such as 840, or null. */
  public static @Nullable String ofNameOrNumber(String text) {
    String key = text.toLowerCase(Locale.ROOT);
    return Names.SIGNS.get(key.endsWith("s") ? key.substring(0, key.length() - 1) : key);
  }

  /** Loaded only when a currency column holds something other than a sign. */
  private static final class Names {
    static final Map<String, String> SIGNS =
        new HashMap<>(Map.of("dollar", "$", "pound", "£", "sterling", "GBP", "yen", "JPY"));

    static {
      // Those in use come last: a withdrawn one may share its number with its successor.
      Countries.REPLACED_CURRENCIES.forEach(Names::add);
      for (String country : Locale.getISOCountries()) {
        add(Countries.currencyCode(new Locale.Builder().setRegion(country).build()));
      }
    }

    private static void add(@Nullable String code) {
      Currency currency = Countries.currency(code);
      if (currency != null) {
        String name = currency.getDisplayName(Locale.ENGLISH).toLowerCase(Locale.ROOT);
        SIGNS.put(name, currency.getCurrencyCode());
        SIGNS.put(currency.getNumericCodeAsString(), currency.getCurrencyCode());
      }
    }
  }

  /** Returns whether the sign may stand for the currency. */
  public static boolean fits(String sign, Currency currency) {
    return mayMean(sign, currency.getCurrencyCode());
  }

  /** Returns whether the sign may stand for the currency with this ISO 4217 code. */
  public static boolean mayMean(String sign, String code) {
    return meanings(sign).contains(code);
  }

  /** Returns whether the text stands for a hundredth of a currency. */
  public static boolean isCentSign(String text) {
    return CENTS.contains(text.toLowerCase(Locale.ROOT).replace(".", ""));
  }

  private static List<String> meanings(String sign) {
    // Formats for Arabic and Hebrew put direction marks beside the sign.
    String visible = sign.replace("\u200E", "").replace("\u200F", "");
    String bare = visible.endsWith(".") ? visible.substring(0, visible.length() - 1) : visible;
    List<String> known = CURRENCIES.get(bare.toLowerCase(Locale.ROOT).replace(" ", ""));
    if (known != null) {
      return known;
    }
    if (bare.length() != 3) {
      return List.of();
    }
    try {
      // In capitals only: "2 cup" is no amount of Cuban pesos.
      return List.of(Currency.getInstance(bare).getCurrencyCode());
    } catch (IllegalArgumentException noCode) {
      return List.of();
    }
  }
}
