package dev.shelfink.expr;

import static dev.shelfink.expr.Trial.rejection;
import static dev.shelfink.expr.Trial.us;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.expr.format.MoneyStyle;
import dev.shelfink.expr.format.TextBuffer;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MoneyTest {
  /** From fr-CA on, the JDKs disagree among themselves; these hold on both. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          en-US | USD | 1234.5  | $1,234.50
          en-US | USD | -0.25   | -$0.25
          en-US | CHF | 5       | CHF~5.00
          en-US | KWD | 1.25    | KWD~1.250
          en-GB | GBP | 0.99    | £0.99
          de-DE | EUR | 1234.5  | 1.234,50~€
          de-AT | EUR | 1234.5  | €~1.234,50
          de-CH | CHF | 1234.5  | CHF~1’234.50
          fr-FR | EUR | 1234.5  | 1~234,50~€
          pl-PL | PLN | 4.99    | 4,99~zł
          ja-JP | JPY | 1280    | ¥1,280
          ar-KW | KWD | 1.25    | ١٫٢٥٠~د.ك.
          en-IN | INR | 1234567 | ₹12,34,567.00
          de-DE |     | 1.5     | 1,50
          en-US | USD | 1e21    | $1,000,000,000,000,000,000,000.00
          en-US-u-cf-account | USD | -1 | -$1.00
          ar-KW-u-nu-latn | KWD | 1.25 | 1.250~د.ك.
          fr-CA | CAD | 1.5     | 1,50~$
          hr-HR | EUR | 1.5     | 1,50~€
          is-IS | ISK | 150     | 150~kr.
          it-CH | CHF | 1.5     | CHF~1.50
          nb-NO | NOK | 1.5     | kr~1,50
          bg-BG | EUR | 12345.5 | 12~345,50~€
          ar    | EUR | 1.5     | ١٫٥٠~€
          ar-AE | AED | 1.5     | 1.50~د.إ.
          ar-MA | MAD | 1.5     | 1,50~د.م.
          """)
  void followsLocaleAndCurrency(String locale, String currency, String price, String shown) {
    assertThat(Trial.in(locale, currency).with("price", price).text("{money(price)}"))
        .isEqualTo(shown);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "en-US", "en-GB", "de-DE", "de-AT", "de-CH", "fr-FR", "fr-CH", "nl-NL", "es-ES", "pt-BR",
        "sv-SE", "pl-PL", "tr-TR", "he-IL", "ar-KW", "ar-EG", "fa-IR", "ja-JP", "th-TH"
      })
  void equalsNumberFormatButForSpacesAndDirectionMarks(String tag) {
    Random random = new Random(tag.hashCode());
    for (String code : List.of("EUR", "USD", "GBP", "CHF", "JPY", "KWD")) {
      Currency currency = Currency.getInstance(code);
      NumberFormat format = NumberFormat.getCurrencyInstance(Locale.forLanguageTag(tag));
      format.setCurrency(currency);
      format.setMinimumFractionDigits(currency.getDefaultFractionDigits());
      format.setMaximumFractionDigits(currency.getDefaultFractionDigits());
      Trial trial = Trial.in(tag, code);
      for (int bits = 0; bits < 64; bits++) {
        BigDecimal price =
            BigDecimal.valueOf(random.nextLong() >> bits, currency.getDefaultFractionDigits());
        String expected =
            format
                .format(price)
                .replaceAll("\\p{Cf}", "")
                .replace('￥', '¥')
                .replaceAll("([A-Z]{3})(\\p{Nd})", "$1\u00a0$2");
        assertThat(trial.with("price", price.toPlainString()).exactText("{money(price)}"))
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void aPriceElementGetsTheSignAndItsSide() {
    assertThat(Trial.in("de-AT", "EUR").style())
        .isEqualTo(new MoneyStyle("€", true, true, 2, ',', '.', '0'));
    assertThat(Trial.in("de-DE", "EUR").style())
        .isEqualTo(new MoneyStyle("€", false, true, 2, ',', '.', '0'));
    assertThat(Trial.in("ja-JP", "JPY").style())
        .isEqualTo(new MoneyStyle("¥", true, false, 0, '.', ',', '0'));
    TextBuffer whole = new TextBuffer();
    Trial.in("en-IN", "INR").style().appendWhole(123456789, whole);
    assertThat(whole.toString()).isEqualTo("12,34,56,789");
  }

  @ParameterizedTest
  @CsvSource({
    "USD,1.29,129",
    "USD,1.5,150",
    "USD,2,200",
    "USD,1.2900,129",
    "USD,4.4900000000000002,449",
    "JPY,128.00,128",
    "KWD,1.25,1250",
    "USD,-0.25,-25"
  })
  void anAmountIsWholeMinorUnits(String currency, String price, long units) {
    assertThat(Trial.in("en", currency).with("price", price).minorUnits("price")).isEqualTo(units);
  }

  @Test
  void moneyIsNeverRoundedQuietly() {
    String message =
        "tag.json:3:5: text: 1.299 has more decimals than the currency's 2. Correct the value, or write round(..., 2). [price-decimals]";
    assertThat(rejection(() -> us("price", "1.299").minorUnits("price"))).containsExactly(message);
    assertThat(rejection(() -> us("price", "1.299").text("{money(price)}")))
        .containsExactly(message);
    assertThat(rejection(() -> us("price", "1").minorUnits("price / 3")).get(0))
        .endsWith("[price-decimals]");
    assertThat(
            rejection(() -> Trial.in("ja", "JPY").with("price", "1.5").minorUnits("price")).get(0))
        .endsWith("[price-decimals]");
    assertThat(us("price", "1").minorUnits("round(price / 3, 2)")).isEqualTo(33);
    assertThat(us("price", "1").minorUnits("price / 3 * 3")).isEqualTo(100);
  }

  @Test
  void aMissingOrHugePriceRejectsItsRow() {
    assertThat(rejection(() -> us("price", "1").minorUnits("price + a")))
        .containsExactly(
            "tag.json:3:5: text: the price \"price + a\" has no value. [missing-price]");
    assertThat(rejection(() -> us("price", "1e20").minorUnits("price")))
        .containsExactly(
            "tag.json:3:5: text: the price 100000000000000000000 is too large. [number-too-large]");
  }

  @Test
  void percentOffIsNeverOverstatedAndAtMostOneShort() {
    Random random = new Random(3);
    for (int i = 0; i < 2000; i++) {
      int was = 1 + random.nextInt(2000);
      int price = random.nextInt(2100);
      int percent = 100 * (was - price) / was;
      Trial trial = us("was", BigDecimal.valueOf(was, 2), "price", BigDecimal.valueOf(price, 2));
      assertThat(trial.data("{percentOff(was, price)}"))
          .isEqualTo(percent < 1 ? "" : Integer.toString(percent));
    }
  }

  @Test
  void theDefaultLocaleAndTimeZoneChangeNothing() {
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      for (String tag : List.of("tr-TR", "ar-EG", "th-TH-u-nu-thai")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
        Object[] row = {
          "price", "1234.5", "name", "milk", "unit", "LITRE", "until", "2026-12-31T23:30:00Z"
        };
        assertThat(
                Trial.in("de-DE", "EUR")
                    .with(row)
                    .text("{unitPrice(price, 1, unit)} {upper(name)} {until}"))
            .isEqualTo("1.234,50~€/l MILK 31.12.2026");
        assertThat(Trial.in("xx", "EUR").with(row).text("{money(price)}")).isEqualTo("€~1,234.50");
      }
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }
}
