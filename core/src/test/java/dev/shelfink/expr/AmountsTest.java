package dev.shelfink.expr;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.expr.check.Amounts;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.expr.eval.Row;
import java.util.Arrays;
import java.util.Currency;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What counts as an amount in a text, and the options of money(). In a template, ^ parts spans. */
class AmountsTest {
  private static final Scope SCOPE =
      Scope.of(
          Trial.fields(
              "price:number? n:number? count:number? label:text? name:text? currency:text?"
                  + " euros:number? cents:number?"));

  private final Row row = new Row();

  private static Amounts amounts(String spans) {
    return new Amounts(
        Arrays.stream(spans.split("\\^")).map(s -> Trial.template(s, SCOPE)).toList());
  }

  /** The value is given for price, n and label alike. */
  private String show(String tag, String spans, String value) {
    Locale locale = Locale.forLanguageTag(tag);
    Binder binder = new Binder(locale, Currency.getInstance(locale));
    String number = value.matches("-?[0-9.]+") ? value : null;
    row.load(
        SCOPE,
        Trial.map(
            "price",
            number,
            "n",
            number,
            "label",
            value,
            "count",
            3,
            "name",
            "Tea",
            "currency",
            "€",
            "euros",
            1,
            "cents",
            5));
    return amounts(spans).templates().stream()
        .map(template -> Trial.run(binder.text(template, Trial.ORIGIN), row))
        .collect(Collectors.joining())
        .replace('\u00a0', '~');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "de-DE|{n} €|2.5|2,50 €",
        "de-DE|{n}^ ^€|2|2,00 €",
        "de-DE|{n} EUR/kg|2.5|2,50 EUR/kg",
        "de-DE|{n} {currency}|2.5|2,50 €",
        "de-DE|{number(n)} €|1299.5|1.299,50 €",
        "de-DE|{n ?? 'frei'} €|2.5|2,50 €",
        "de-DE|{join(' ', name, n, '€')}|2.5|Tea 2,50 €",
        "de-DE|{round(n * 0.9, 2)} €|3|2,70 €",
        "de-DE|{round(n, 3)} €|1.8|1,800 €",
        "de-DE|{round(n)} €|2.5|3 €",
        "de-DE|{number(n, 1)} €|2.5|2,5 €",
        "de-DE|{n} € {count} Stk|2.5|2,50 € 3 Stk",
        "de-DE|{count} € {price}|2.5|3 € 2,50",
        "de-DE|¥{n}|258|¥258",
        "de-DE|{n} kg|2.5|2,5 kg",
        "de-DE|{n} Krapfen|2|2 Krapfen",
        "de-DE|{label} €|2.5|2,50 €",
        "de-DE|{label} €|2,5|2,50 €",
        "de-DE|{label} €|1.299,00|1.299,00 €",
        "de-DE|{label} €|ab 5|ab 5 €",
        "de-DE|{euros},{cents} €|1|1,05 €",
        "en-US|{count} ${n}|2.5|3 $2.50",
        "en-US|{count}/${n}|5|3/$5.00",
        "en-US|{count} $5 bills|5|3 $5 bills",
        "en-US|{n}¢|99|99¢",
        "en-US|${label}|1,299|$1,299",
        "en-US|${floor(price)}^{round(price * 100) % 100}|1.05|$105",
        "en-US|{(price - floor(price)) * 100}|3|00",
        "de-DE|{floor(price)},{round(100 * (price - floor(price)))} €|1.05|1,05 €",
        "de-DE|{price * 100 - floor(price) * 100}|1.05|05",
        "de-DE|€ {price},-|5|€ 5,-",
        "hu-HU|{price} Ft|499|499 Ft",
        "en-IN|Rs.{n}|45|Rs.45.00",
        "sv-SE|{n} kr|12.5|12,50 kr",
        "ja-JP|税込{n}円|258|税込258円",
        "en-KW|{n} KWD|1.25|1.250 KWD"
      })
  void aNumberBesideASignGetsTheCurrencysDecimals(
      String locale, String spans, String value, String shown) {
    assertThat(show(locale, spans, value)).isEqualTo(shown);
    assertThat(row.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{n} €",
        "€^{n}",
        "{label} EUR",
        "{price},-",
        "{right(number(price, 2), 2)}",
        "{round(price * 100) % 100}",
        "{money(n, decimals: 3)}",
        "{money(n, minorUnits: 'always')}"
      })
  void anAmountIsNeverRounded(String spans) {
    assertThat(Trial.rejection(() -> show("de-DE", spans, "1.2987")))
        .singleElement()
        .asString()
        .endsWith("[price-decimals]");
  }

  @Test
  void onlyTheLayoutsOwnFiguresAreAmounts() {
    assertThat(amounts("{name}, {count} kg").any()).isFalse();
    assertThat(amounts("-{percentOff(price, n)}%").any()).isFalse();
    assertThat(amounts("{price}").any()).isTrue();
    assertThat(amounts("{n}^ zł").any()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "en-US|{money(n, minorUnits: 'below')}|0.99|99¢",
        "en-US|{money(n, minorUnits: 'below')}|1|$1.00",
        "en-US|{money(n, minorUnits: 'below', sign: false)}|0.05|5¢",
        "en-GB|{money(n, minorUnits: 'below')}|0.75|75p",
        "en-GB|{money(n, minorUnits: 'always', decimals: 1)}|1.459|145.9p",
        "de-DE|{money(n, minorUnits: 'below')}|0.25|25~ct",
        "de-DE|{money(n, decimals: 3)}|1.799|1,799~€",
        "de-DE|{money(n, zeroCents: 'dash')}|5|5,–~€",
        "de-DE|{money(n, sign: 'EUR', signPosition: 'before')}|5|EUR~5,00",
        "en-US|{money(n, prefix: '2/', zeroCents: 'drop')}|5|2/$5",
        "en-IN|{money(n, zeroCents: 'drop')}|152000|₹1,52,000",
        "en-IN|{money(n, zeroCents: 'drop')}|152000.5|₹1,52,000.50",
        "ja-JP|{money(n, sign: '円')}|258|258円",
        "ja-JP|{money(n * 1.08, sign: '円', decimals: 2)}|258|278.64円",
        "ja-JP|{money(n, minorUnits: 'always')}|258|¥258",
        "en-US|{unitPrice(n, 16, 'oz', minorUnits: 'below', minorDecimals: 1)}|3.99|24.9¢/oz",
        "en-US|{unitPrice(n, 2, 'oz', minorUnits: 'below', minorDecimals: 1)}|3.99|$2.00/oz",
        "en-US|{unitPrice(n, 10, 'oz', minorUnits: 'below')}|9.99|$1.00/oz",
        "en-US|{unitPrice(n, 16, 'oz', 'lb', decimals: 3)}|3.99|$3.990/lb"
      })
  void optionsChangeHowMoneyIsWritten(String locale, String spans, String value, String shown) {
    assertThat(show(locale, spans, value)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{money(n)}|0|true",
        "{n} €|-1.29|true",
        "{money(n, allowZero: true)}|0|false",
        "{money(n, allowZero: true)}|-1|true",
        "{money(n, allowNegative: true)}|-1|false",
        "{money(n ?? 0)}|0|false",
        "{money(-n)}|1|false"
      })
  void zeroOrLessWarnsUnlessTheLayoutAllowsIt(String spans, String value, boolean warns) {
    show("de-DE", spans, value);
    assertThat(row.warnings().stream().anyMatch(w -> w.code().equals("price-not-positive")))
        .isEqualTo(warns);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{money(price, decimal: 3)}|Did you mean",
        "{money(price, decimals: 9)}|from 0 to 6",
        "{money(price, decimals: a)}|The value of an option",
        "{money(price, minorSign: '')}|would read as 99",
        "{money(price, sign: '1')}|no digits",
        "{money(price, sign: 'a', sign: 'b')}|given twice",
        "{money(sign: 'a', price)}|Options come last",
        "{money(price, 3)}|decimals: 3"
      })
  void aWrongOptionIsExplained(String template, String message) {
    assertThat(Trial.mistake(template)).hasMessageContaining(message);
  }
}
