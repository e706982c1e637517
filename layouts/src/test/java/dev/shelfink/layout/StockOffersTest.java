package dev.shelfink.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.RejectedRowException;
import dev.shelfink.Renderer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which rows the stock layouts take for offers, and which layout {@code auto} gives them. */
class StockOffersTest extends Tags {
  private static final Panel PANEL = Panel.of("296x128:bwr");
  private static final ZonedDateTime NOW =
      ZonedDateTime.parse("2027-01-04T18:00+01:00[Europe/Vienna]");
  private static final Map<String, Renderer> RENDERERS = new HashMap<>();

  private static Renderer stock(String name) {
    return RENDERERS.computeIfAbsent(name, unused -> Layout.stock(name).compile(PANEL));
  }

  /** A product at 1.00, with further cells such as "was=2 until=2027-01-04". */
  private static Map<String, Object> row(String cells) {
    Map<String, Object> row = new HashMap<>(Map.of("name", "Tea", "price", "1.00"));
    for (String cell : cells.split(" ", -1)) {
      row.put(cell.substring(0, cell.indexOf('=')), cell.substring(cell.indexOf('=') + 1));
    }
    row.put("items", List.of(Map.of("name", "Rice", "price", 1), Map.copyOf(row)));
    return row;
  }

  /** "drawn" or "rejected", and the codes of the problems. */
  private static String outcome(Renderer renderer, String cells) {
    try {
      return ("drawn " + String.join(" ", codes(renderer.render(row(cells)).warnings()))).strip();
    } catch (RejectedRowException e) {
      assertThat(e.getMessage()).doesNotContain("{");
      return "rejected " + String.join(" ", codes(e.problems()));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "multibuy, count=2 total=1.99, drawn",
    "multibuy, count=2 pay=1, drawn",
    "multibuy, count=3 pay=2 total=2, drawn",
    "multibuy, count=2 total=2, rejected no-saving",
    "multibuy, count=2 total=5, rejected no-saving",
    "multibuy, count=2 pay=2, rejected no-saving",
    "multibuy, count=2 pay=3, rejected no-saving",
    "multibuy, count=1 pay=1, rejected bad-multibuy no-saving",
    "multibuy, count=2.5 total=2, rejected bad-multibuy",
    "multibuy, count=3 pay=1.5, rejected bad-multibuy",
    "multibuy, count=3 pay=0, rejected bad-multibuy implausible-reduction",
    "multibuy, count=3 total=0, rejected bad-multibuy implausible-reduction",
    "multibuy, count=3 pay=2 total=2.50, rejected bad-multibuy",
    "multibuy, count=2 total=0.90, drawn implausible-reduction",
    "multibuy, count=20 pay=2, drawn implausible-reduction",
    "promo, was=9.99, drawn",
    "promo, was=10, drawn implausible-reduction",
    "promo, was=1, rejected no-saving",
    "promo, was=0.99, rejected no-saving",
    "promo, was=2 lowest=1, drawn not-below-lowest",
    "promo, was=2 lowest=0, drawn bad-lowest",
    "promo, until=2027-01-03, rejected offer-ended",
    "price, was=0.99, drawn",
    "price, was=99, drawn implausible-reduction",
    "price, was=2 lowest=0, drawn bad-lowest",
    "price, lowest=0, drawn",
    "produce, quantity=500, rejected missing-unit",
    "produce, quantity=1, drawn",
    "auto, origin=Spain quantity=500, rejected missing-unit",
    "auto, origin=Spain quantity=1, rejected missing-unit",
    "auto, origin=Spain gtin=4006381333931, rejected missing-unit",
    "auto, origin=Spain gtin=4006381333931 quantity=750 unit=ml, drawn",
    "auto, origin=Spain gtin=2047110000009, drawn",
    "auto, count=2 pay=1 deposit=0.25, drawn deposit-not-shown",
    "auto, origin=Spain was=2 deposit=0.25, drawn"
  })
  void offersThatAreNoneAreRefused(String layout, String cells, String expected) {
    assertThat(outcome(stock(layout).at(NOW), cells)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"price", "promo", "multibuy", "produce", "qr", "multi", "auto"})
  void anOfferIsDrawnOnlyWhileItRuns(String layout) {
    String offer = "was=2 count=3 pay=2 ";
    Renderer now = stock(layout).at(NOW);
    Map.of(
            "from=2027-01-04 until=2027-01-04", "drawn",
            "from=2027-01-04T18:00 until=2027-01-04", "drawn",
            "until=2027-01-04T18:01", "drawn",
            "until=2027-01-04T18:00", "rejected offer-ended",
            "until=2027-01-03", "rejected offer-ended",
            "from=2027-01-04T17:01Z", "rejected offer-not-started")
        .forEach(
            (time, result) -> assertThat(outcome(now, offer + time)).as(time).isEqualTo(result));
    assertThat(now.render(row(offer + "until=2027-01-05")).validUntil())
        .contains(Instant.parse("2027-01-05T23:00:00Z"));
    assertThat(outcome(stock(layout), offer + "until=2000-01-01")).isEqualTo("drawn");
    for (String end : List.of("2027-01-03", "2027-01-04T00:00", "2027-01-04T17:00")) {
      assertThat(outcome(stock(layout), offer + "from=2027-01-04T17:00 until=" + end))
          .isEqualTo("rejected offer-period");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"price", "produce", "qr", "multi", "auto"})
  void aRegularPriceIsTrueWhateverTheTimesOfItsRow(String layout) {
    Renderer now = stock(layout).at(NOW);
    Frame frame = now.render(row("from=2027-02-01 until=2026-11-08"));
    assertThat(frame).isEqualTo(now.render(row("until=")));
    assertThat(frame.validUntil()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"price", "promo"})
  void noReductionIsShownUnlessThePriceIsBelowTheLowest(String layout) {
    for (Panel panel : FIVE) {
      Renderer renderer = Layout.stock(layout).compile(panel);
      for (String lowest : List.of("lowest=1", "lowest=0.89", "lowest=0")) {
        assertThat(renderer.render(row("was=2 " + lowest))).isEqualTo(renderer.render(row(lowest)));
      }
    }
  }

  @Test
  void promoShowsTheLastIncludedDay() {
    Renderer promo = stock("promo").at(NOW);
    Frame sunday = promo.render(row("until=2027-01-10"));
    for (String end : List.of("2027-01-11T00:00", "2027-01-10T23:00Z", "2027-01-10T23:59:59")) {
      assertThat(promo.render(row("until=" + end))).as(end).isEqualTo(sunday);
    }
    assertThat(promo.render(row("until=2027-01-10T19:00")))
        .isNotEqualTo(sunday)
        .isNotEqualTo(promo.render(row("until=2027-01-10T18:00")));
    assertThat(
            stock("promo")
                .render(Map.of("name", "Tea", "price", 1, "until", LocalDate.of(2027, 1, 10))))
        .isEqualTo(sunday);
  }

  @ParameterizedTest
  @ValueSource(strings = {"212x104:bwr", "152x152:bw", "250x122:bwr", "400x300:bwr"})
  void theHourFitsInEveryLanguage(String panel) {
    for (String language : "en-US de fr es it pt nl pl cs sv da nb fi".split(" ", -1)) {
      Layout promo = Layout.stock("promo").withLocale(Locale.forLanguageTag(language));
      assertThat(outcome(promo.compile(Panel.of(panel)), "was=2 until=2027-12-28T22:30"))
          .as(language)
          .isEqualTo("drawn");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "count=3 pay=2 was=2 plu=4011, multibuy",
    "was=2 plu=4011, promo",
    "was=1 plu=4011, produce",
    "origin=Spain, produce",
    "was=0.50 count=, price"
  })
  void autoDrawsWhatTheLayoutThatSuitsTheRowDraws(String cells, String layout) {
    Frame frame = stock("auto").render(row(cells));
    assertThat(frame.layout()).contains("stock:" + layout);
    assertThat(frame).isEqualTo(stock(layout).render(row(cells)));
  }
}
