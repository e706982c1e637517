package dev.shelfink.product;

import static dev.shelfink.product.Exports.prices;
import static dev.shelfink.product.Exports.read;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A sale whose date columns the mapping cannot find. */
class UndatedSalesTest {
  private static final String OWN =
      """
      {"version": 1,
       "columns": {"regular": {"names": "VK", "type": "number"}, "sale": {"names": "Aktion", "type": "number"},
                   "ends": {"names": "Aktion bis", "type": "date", "optional": true}},
       "fields": {"price": {"value": "if sale < regular and not (ends < today) then sale else regular"}}}""";

  private static final String UNKNOWN_LANGUAGE =
      """
      ID,Ainm,Tosach,Deireadh,Lascaine,Praghas
      1,Ended,2026-05-01 0:00:00,2026-05-31 23:59:59,1,2
      2,Future,2026-07-01 0:00:00,,1,2
      3,Endless,,,1,2
      4,Former,2026-05-01 0:00:00,2026-05-31 23:59:59,,2
      """;

  private static Reading unknownLanguage(String first, String second) {
    return read(
        "woocommerce",
        UNKNOWN_LANGUAGE,
        "--map=name=Ainm",
        "--map=regular=Praghas",
        "--map=sale=Lascaine",
        first,
        second);
  }

  @Test
  void aRowWithASalePriceAndAnUnreadDateIsRejected() {
    Reading reading = unknownLanguage("--map=gtin=", "--map=sku=");
    assertThat(reading.rows())
        .containsExactly(
            "!unknown-sale-dates", "!unknown-sale-dates", "3|Endless|1|2", "4|Former|2|");
    assertThat(reading.messages()).contains("in \"Tosach\"", "--map starts=COLUMN");
  }

  @Test
  void oneOfTheTwoDatesIsNotEnough() {
    assertThat(unknownLanguage("--map=ends=Deireadh", "--map=sku=").rows())
        .containsExactly("1|Ended|2|", "!unknown-sale-dates", "3|Endless|1|2", "4|Former|2|");
  }

  @Test
  void namingTheColumnsSettlesIt() {
    Reading reading = unknownLanguage("--map=ends=Deireadh", "--map=starts=Tosach");
    assertThat(reading.rows())
        .containsExactly("1|Ended|2|", "2|Future|2|", "3|Endless|1|2", "4|Former|2|");
    assertThat(reading.notes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "31.05.2026",
        "5/31/26",
        "2026-05-31T23:59Z",
        "31 May 2026",
        "20260531",
        "2026年5月31日"
      })
  void aUsersOwnMappingIsGuardedWhateverTheDatesSpelling(String date) {
    assertThat(prices(OWN, "id,name,VK,Aktion,Gültig\n1,A,2,1," + date + "\n2,B,2,,\n"))
        .containsExactly("!unknown-sale-dates", "2|B|2|");
  }

  @Test
  void aDateThatEveryProductHasIsNotTheSales() {
    StringBuilder text = new StringBuilder("id,name,VK,Aktion,Stand\n1,A,2,1,31.05.2026\n");
    for (int id = 2; id < 9; id++) {
      text.append(id).append(",B").append(id).append(",2,,30.05.2026\n");
    }
    assertThat(prices(OWN, text.toString())).startsWith("1|A|1|");
    assertThat(prices(OWN, "id,name,VK,Aktion,Updated\n1,A,2,1,31.05.2026\n"))
        .containsExactly("1|A|1|");
  }

  @Test
  void aFileWithoutAnyDatesGetsANoteIfItHasASale() {
    String text = "ID,Type,Name,Sale price,Regular price\n1,simple,Hat,8,10\n";
    Reading reading = read("woocommerce", text);
    assertThat(reading.rows()).containsExactly("1|Hat|8|10");
    assertThat(reading.notes()).singleElement().asString().contains("no column for starts, ends");
    assertThat(read("woocommerce", text.replace(",8,", ",,")).notes()).isEmpty();
    assertThat(read("woocommerce", text, "--map=starts=", "--map=ends=").notes()).isEmpty();
    assertThat(read("magento", "sku,name,price,special_price\na,Hat,10,8\n").notes()).hasSize(1);
  }

  @Test
  void aFeedNeedsNoDatesButMustNotHideThem() {
    String feed =
        """
        <rss><channel><lastBuildDate>2026-06-01T10:00:00Z</lastBuildDate>
        <item><id>a</id><title>Wine</title><price>15 EUR</price><sale_price>12 EUR</sale_price>
          <expiration_date>2026-07-01</expiration_date><custom_label_0>2026-01-01</custom_label_0></item>
        <item><id>b</id><title>Beer</title><price>3 EUR</price></item>
        </channel></rss>""";
    Reading reading = read("merchant", feed);
    assertThat(reading.rows()).containsExactly("a|Wine|12|15", "b|Beer|3|");
    assertThat(reading.notes()).noneMatch(note -> note.contains("finds no column"));
    String head = "id,title,price,sale_price,";
    assertThat(
            prices(
                "merchant", head + "Zeitraum\na,Wine,15,12,2026-05-01T00:00Z/2026-05-31T00:00Z\n"))
        .containsExactly("!unknown-sale-dates");
    assertThat(prices("merchant", head + "sale_end\na,Wine,15,12,2026-05-31\n"))
        .containsExactly("!unknown-sale-dates");
  }
}
