package dev.shelfink.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.Renderer;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CountriesTest extends Tags {
  private static final Panel PANEL = Panel.of("160x24:bw");

  private Layout showing(String keys, String text) {
    return layout(
        "{%s 'fields': {'price': 'number'}, 'elements': [{'type': 'text', 'box': [0, 0, 160, 24], 'text': '%s'}]}"
            .formatted(keys, text));
  }

  private Layout money(String keys) {
    return showing(keys, "{money(price)}");
  }

  private static Frame tag(Layout layout) {
    return layout.compile(PANEL).render(Map.of("price", "1234.5"));
  }

  /** The signs and patterns are CLDR's. An underscore is a no-break space. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bg-BG | 1_234,50_€",
        "hr-HR | 1.234,50_€",
        "nl-CW | Cg._1.234,50",
        "en-SX | Cg.1,234.50",
        "en-SL | Le1,234.50",
        "en-ZW | ZWG_1,234.50",
        "es-SV | $1,234.50",
        "sq-XK | 1_234,50_€",
        "es-IC | 1.234,50_€",
        "en-US-u-rg-bgzzzz | €1,234.50",
        "bg-BG-u-cu-bgn | 1_234,50_лв."
      })
  void aCountryHasTodaysCurrencyOnEveryJdk(String locale, String written) {
    Frame expected = tag(showing("", written.replace('_', '\u00a0')));
    assertThat(art(tag(money("").withLocale(Locale.forLanguageTag(locale)))))
        .isEqualTo(art(expected));
    assertThat(tag(money("'locale': '" + locale + "',"))).isEqualTo(expected);
  }

  @Test
  void aCurrencyThatIsNamedWins() {
    Currency lev = Currency.getInstance("BGN");
    Layout bulgarian = money("'locale': 'bg-BG',");
    assertThat(bulgarian.compile(PANEL).currency()).contains(Currency.getInstance("EUR"));
    assertThat(bulgarian.withCurrency(lev).compile(PANEL).currency()).contains(lev);
    assertThat(money("'locale': 'bg-BG', 'currency': 'BGN',").compile(PANEL).currency())
        .contains(lev);
  }

  @ParameterizedTest
  @CsvSource({
    "en-UK, en-GB",
    "uk-UK, uk-UA",
    "ja-JA, ja-JP",
    "de-DU, de-DE",
    "en-EN, en-GB or en-US"
  })
  void anUnknownCountryIsPointedOutWhereverItIsWritten(String locale, String meant) {
    Layout svg =
        Layout.parse(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 160 24' data-locale='%s'>"
                    .formatted(locale)
                + "<text y='18'>{money(price)}</text></svg>");
    Layout json = money("'locale': '" + locale + "',");
    for (Layout layout :
        new Layout[] {json, svg, money("").withLocale(Locale.forLanguageTag(locale))}) {
      Renderer renderer = layout.strict().compile(PANEL);
      assertThat(codes(renderer.warnings())).containsExactly("unknown-country");
      assertThat(renderer.warnings().get(0).message()).endsWith("Did you mean " + meant + "?");
      assertThat(renderer.render(Map.of("price", 1)).warnings()).isEmpty();
    }
    assertThat(json.compile(PANEL).warnings().get(0).message()).contains("tag.json:1:12: ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "en-GB", "es-419", "en-001", "sq-XK", "es-IC", "sr-Latn-RS"})
  void otherLocalesGiveNoWarning(String locale) {
    assertThat(money("'locale': '" + locale + "',").compile(PANEL).warnings()).isEmpty();
  }
}
