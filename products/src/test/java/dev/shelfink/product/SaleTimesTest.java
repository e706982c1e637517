package dev.shelfink.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Field;
import java.io.ByteArrayInputStream;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shop is in Vienna, which is an hour ahead of UTC in winter. */
class SaleTimesTest {
  static final List<Field> TIMES = Reading.fields("price:number from:time? until:time?");

  private static final Map<String, String> HEADERS =
      Map.of(
          "merchant", "id,title,price,sale_price,sale_price_effective_date",
          "woocommerce",
              "ID,Name,Regular price,Sale price,Date sale price starts,Date sale price ends",
          "magento", "sku,name,price,special_price,special_price_from_date,special_price_to_date");

  private static final String BY_DAYS =
      """
      {'version': 1,
       'columns': {'sale': {'names': 'sale', 'type': 'number'},
         'starts': {'names': 'starts', 'type': 'date'}, 'ends': {'names': 'ends', 'type': 'date'}},
       'fields': {'price': {'value': 'if not (starts > today) and not (ends < today) then sale else 2'}}}""";

  private static final String SEASONAL =
      """
      {'version': 1,
       'columns': {'ends': {'names': 'ends', 'type': 'time'}, 'opens': {'names': 'opens', 'type': 'time'},
         'name': 'name', 'note': 'note'},
       'skip': [{'when': 'not has(name)', 'reason': 'continued', 'merge': true},
         {'when': 'has(note) and length(note) == 5', 'reason': 'draft'},
         {'when': 'upcoming(opens)', 'reason': 'not yet'}, {'when': 'now >= ends', 'reason': 'over'}],
       'reject': [{'when': 'has(note)', 'reason': 'it has a note'}],
       'fields': {}}""";

  private static final String SEASONS =
      """
      id,name,price,opens,ends,note
      a,Punch,3,,2027-01-06 18:00,
      b,Draft,1,2026-12-29,,draft
      ,,,,2026-01-01,
      c,Tulips,4,2027-03-01,,
      d,Old,1,,2026-01-01,
      e,Tea,2,,,
      f,Noted,2,,,why?
      """;

  static ProductReader.Builder at(ZonedDateTime now, String from) {
    return ProductReader.builder()
        .now(now)
        .from(
            from.startsWith("{")
                ? ProductMapping.parse(from.replace('\'', '"'), "my.json")
                : ProductMapping.bundled(from));
  }

  private static ProductReader.Builder at(String now, String from) {
    return at(LocalDateTime.parse(now).atZone(ZoneId.of("Europe/Vienna")), from);
  }

  static ProductReader open(ProductReader.Builder options, List<Field> fields, String text) {
    return options.fields(fields).open(new ByteArrayInputStream(text.getBytes(UTF_8)), "export");
  }

  /** Returns an export whose one product costs 2, or 1 during these dates. */
  static String export(String from, String starts, String ends) {
    return HEADERS.get(from)
        + "\n1,Roll,2,1,"
        + starts
        + (from.equals("merchant") ? "/" : ",")
        + ends
        + "\n";
  }

  private static List<String> rows(ProductReader.Builder options, List<Field> fields, String text) {
    return Reading.of(fields, open(options, fields, text), "EUR").rows();
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          merchant, 2026-12-28T17:00+0100, 2026-12-28T19:00+0100, 2026-12-28T16:59, 2||, 2026-12-28T16:00:00Z
          merchant, 2026-12-28T17:00+0100, 2026-12-28T19:00+0100, 2026-12-28T17:00, 1|2026-12-28T17:00+01:00|2026-12-28T19:00+01:00, 2026-12-28T18:00:00Z
          merchant, 2026-12-28T17:00+0100, 2026-12-28T19:00+0100, 2026-12-28T19:00, 2||,
          merchant, 2026-12-27T23:00Z, 2027-01-03T22:59Z, 2026-12-27T23:30, 2||, 2026-12-27T23:00:00Z
          merchant, 2026-12-28T17:00, 2026-12-28T19:00, 2026-12-28T17:30, 1|2026-12-28T17:00|2026-12-28T19:00, 2026-12-28T18:00:00Z
          merchant, 2026-12-28, 2027-01-03, 2027-01-03T23:59:59, 1|2026-12-28|2027-01-03, 2027-01-03T23:00:00Z
          woocommerce, 2026-12-28 0:00:00, 2027-01-03 23:59:59, 2027-01-03T23:59:59, 1|2026-12-28T00:00|2027-01-03, 2027-01-03T23:00:00Z
          woocommerce, '', 2027-01-04 0:00:00, 2027-01-04T00:00:01, 2||,
          woocommerce, 2026-12-28 9:30:00, '', 2026-12-28T09:00, 2||, 2026-12-28T08:30:00Z
          woocommerce, '', '', 2026-12-28T09:00, 1||,
          magento, 12/28/26, 2027-01-03 00:00:00, 2027-01-03T18:00, 1|2026-12-28|2027-01-03, 2027-01-03T23:00:00Z
          magento, 12/28/26, 1/13/27, 2026-12-27T18:00, 2||, 2026-12-27T23:00:00Z
          """)
  void aSaleRunsAsInItsShopSystem(
      String from, String starts, String ends, String now, String row, Instant until) {
    String text = export(from, starts, ends);
    assertThat(rows(at(now, from), TIMES, text)).containsExactly(row);
    try (ProductReader reader = open(at(now, from), TIMES, text)) {
      Product product = reader.next();
      assertThat(product.validUntil(TIMES, null)).isEqualTo(Optional.ofNullable(until));
      assertThat(product.compact(TIMES).validUntil(TIMES, null))
          .isEqualTo(Optional.ofNullable(until));
      assertThat(product.validUntil(Reading.fields("name:text"), null)).isEmpty();
      assertThat(reader.notes()).noneMatch(note -> note.contains("times of day"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "merchant, 2027-01-03T23:00Z, 2027-01-03",
    "merchant, 2027-01-03T23:30Z, 2027-01-04",
    "woocommerce, 2027-01-04 0:00:00, 2027-01-03",
    "woocommerce, 2027-01-04 23:59:59, 2027-01-04"
  })
  void anUntilThatTakesNoTimeGetsTheLastDayInTheShop(String from, String ends, String day) {
    for (String type : List.of("date", "text")) {
      List<Field> fields = Reading.fields("until:" + type);
      assertThat(rows(at("2026-12-30T12:00", from), fields, export(from, "2026-12-28", ends)))
          .containsExactly(day);
    }
  }

  @Test
  void aFromThatIsNoTimeKeepsItsOwnColumn() {
    String text = HEADERS.get("merchant") + ",from\n1,Figs,2,1,2026-12-28/2027-01-03,Spain\n";
    assertThat(rows(at("2026-12-30T12:00", "merchant"), Reading.fields("from:text?"), text))
        .containsExactly("Spain");
  }

  @Test
  void aBadTimeRejectsTheRowForGood() {
    String text = export("woocommerce", "2026-12-28 25:00", "");
    assertThat(rows(at("2026-12-20T12:00", "woocommerce"), TIMES, text))
        .containsExactly("!bad-value");
    try (ProductReader reader = open(at("2026-12-20T12:00", "woocommerce"), TIMES, text)) {
      assertThat(reader.next().validUntil(TIMES, null)).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2026-12-28 00:00, 2027-01-04 00:00, ends",
    "2026-12-28 17:00, 2027-01-03, starts",
    "2026-12-28, 3.1.2027 12 Uhr, ends",
    "2026-12-28 00:00, 2027-01-03 23:59:59,",
    "2026-12-28 00:00, '',",
    "2026-12-28, 2027-01-03,"
  })
  void aDateColumnThatDropsATimeWhichMattersGetsANote(String starts, String ends, String column) {
    String text = "sale,starts,ends\n1," + starts + "," + ends + "\n";
    try (ProductReader reader = open(at("2026-11-01T12:00", BY_DAYS), TIMES, text)) {
      if (column == null) {
        assertThat(reader.notes()).isEmpty();
      } else {
        assertThat(reader.notes())
            .singleElement()
            .asString()
            .contains('"' + column + '"', "line 2", "type time");
      }
    }
  }

  @Test
  void aMappingOfDatesKeepsItsWholeDays() {
    String text = "sale,starts,ends\n1,2026-12-28 17:00,2027-01-04 00:00\n";
    try (ProductReader reader = open(at("2026-12-28T08:00", BY_DAYS), TIMES, text)) {
      Product product = reader.next();
      assertThat(product.cell("price")).isEqualTo("1");
      assertThat(product.validUntil(TIMES, null)).contains(Instant.parse("2027-01-04T23:00:00Z"));
    }
  }

  @Test
  void aColumnNamedNowHidesTheMoment() {
    String mapping =
        "{'version': 1, 'columns': {'now': {'names': 'now', 'type': 'number'}},"
            + " 'fields': {'price': {'value': 'now'}}}";
    assertThat(rows(at("2026-12-28T08:00", mapping), TIMES, "now\n3\n")).containsExactly("3||");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'fields': {'layout': {'value': 'if ended(ends) then key'}}
          'fields': {}, 'reject': [{'when': 'not ended(ends)'}]
          'fields': {'price': 'other'}, 'lookups': [{'find': 'key', 'keys': 'key', 'take': {'other': 'if ended(ends) then 1 else 2'}}]
          'fields': {}, 'group': 'if ended(ends) then key'
          """)
  void everyPartOfAMappingCanLimitARow(String part) {
    String mapping =
        "{'version': 1, 'columns': {'key': 'key', 'ends': {'names': 'ends', 'type': 'time'}}, "
            + part
            + "}";
    String text = "key,price,ends\na,1,2026-12-28 19:00\n";
    try (ProductReader reader = open(at("2026-12-28T08:00", mapping), TIMES, text)) {
      assertThat(reader.next().validUntil(TIMES, null))
          .contains(Instant.parse("2026-12-28T18:00:00Z"));
    }
  }

  @Test
  void rowsThatAreLeftOutCanBeKeptAndChangeNothingElse() {
    List<Field> names = Reading.fields("name:text");
    try (ProductReader plain = open(at("2026-12-28T08:00", SEASONAL), Reading.PRICED, SEASONS);
        ProductReader kept =
            open(at("2026-12-28T08:00", SEASONAL).keepLeftOut(), Reading.PRICED, SEASONS)) {
      List<String> seen = new ArrayList<>();
      ProductReader.Pass pass = kept.again();
      for (Product product; (product = pass.next()) != null; ) {
        Product small = product.compact(names);
        seen.add(
            (small.number() + " " + small.cell("id") + " " + small.leftOut().orElse("-") + " ")
                + small.validUntil(names, null).map(Instant::toString).orElse("-"));
        if (small.leftOut().isPresent()) {
          assertThat(small.values(names, null)).containsEntry("name", product.cell("name"));
        }
      }
      assertThat(seen)
          .containsExactly(
              "1 a - 2027-01-06T17:00:00Z",
              "0 b draft -",
              "0 c not yet 2027-02-28T23:00:00Z",
              "0 d over -",
              "2 e - -",
              "3 f - -");
      List<String> ids = new ArrayList<>();
      for (Product product; (product = plain.next()) != null; ) {
        ids.add(product.number() + product.cell("id"));
      }
      assertThat(ids).containsExactly("1a", "2e", "3f");
      assertThat(plain.validUntil())
          .contains(Instant.parse("2027-02-28T23:00:00Z"))
          .isEqualTo(kept.validUntil());
      assertThat(plain.summary().orElseThrow())
          .endsWith("my.json: 4 rows left out (continued: 1, draft: 1, not yet: 1, over: 1).")
          .isEqualTo(kept.summary().orElseThrow());
      assertThat(kept.notes()).isEqualTo(plain.notes());
    }
  }

  @Test
  void withoutAMappingTheMomentChangesNothing() {
    ProductReader.Builder options =
        ProductReader.builder().now(ZonedDateTime.parse("2026-12-28T08:00Z"));
    try (ProductReader reader =
        open(options, TIMES, "price,from,until\n1,2026-12-29,2027-01-03 18:00\n")) {
      assertThat(reader.next().validUntil(TIMES, null)).isEmpty();
      assertThat(reader.notes()).isEmpty();
    }
  }

  @Test
  void aLayoutThatTakesTimesCanBeGivenTheColumn() {
    assertThat(Reading.of(TIMES, "price,Offer ends\n1,3.1.2027 18:00\n").notes())
        .singleElement()
        .asString()
        .contains("--map until=");
  }

  @Test
  void aLayoutThatTakesNoDatesLeavesThemUnused() {
    String text = "name,price,from,until\nTea,1,29.12.2026 17:00,3.1.2027 18 Uhr\n";
    assertThat(Reading.of(text).notes())
        .singleElement()
        .asString()
        .contains("\"from\" is not used", "dates of sales");
  }
}
