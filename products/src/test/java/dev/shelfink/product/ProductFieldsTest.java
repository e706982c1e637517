package dev.shelfink.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.layout.Layout;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fields that a file or a mapping fills wrongly, in part, or not at all. */
class ProductFieldsTest {
  private static final List<Field> FIELDS =
      Reading.fields("name:text price:number was:number? quantity:number? unit:text? gtin:text?");

  private static ProductReader open(List<Field> fields, String mappedFields, String text) {
    ProductReader.Builder options = ProductReader.builder().fields(fields);
    if (!mappedFields.isEmpty()) {
      String json =
          "{'version': 1, 'columns': {'title': 'name'}, 'fields': {" + mappedFields + "}}";
      options.from(ProductMapping.parse(json.replace('\'', '"'), "own.json"));
    }
    return options.open(new ByteArrayInputStream(text.getBytes(UTF_8)), "list");
  }

  private static List<String> notes(List<Field> fields, String mappedFields, String text) {
    try (ProductReader reader = open(fields, mappedFields, text)) {
      return reader.notes();
    }
  }

  @Test
  void aMappingsFieldThatTheLayoutLacksIsNamedWithASuggestion() {
    String fields = "'prize': 'VK', 'wass': 'VK', 'price': 'VK', 'strikeThrough': 'VK'";
    assertThat(notes(FIELDS, fields, "name,VK\nMilk,1.29\n"))
        .satisfiesExactly(
            note -> assertThat(note).contains("own.json", "\"prize\"", "Did you mean \"price\"?"),
            note -> assertThat(note).contains("\"wass\"", "Did you mean \"was\"?"),
            note -> assertThat(note).contains("\"strikeThrough\"", "are name, price, was,"));
    String usual = "'price': 'VK', 'until': 'VK', 'sku': 'VK', 'ID': 'VK', 'currency': 'VK'";
    assertThat(notes(FIELDS, usual, "name,VK\nMilk,1.29\n")).isEmpty();
  }

  @Test
  void soIsAMemberOfAList() {
    List<Field> list = List.of(new Field("items", Field.Type.LIST, false, Reading.PRICED));
    String fields = "'items.1.name': 'name', 'items.1.price': 'VK', 'items.2.prise': 'VK'";
    assertThat(notes(list, fields, "name,VK\nMilk,1.29\n"))
        .singleElement()
        .asString()
        .contains("Did you mean \"items.2.price\"?");
  }

  @ParameterizedTest
  @CsvSource({
    "name:text, true",
    "name:text was:number? quantity:number? gtin:text?, true",
    "name:text price:text, false",
    "name:text betrag:number?, false"
  })
  void aLayoutWithoutAnAmountIsPointedOutIfTheListHasPrices(String words, boolean noted) {
    List<Field> fields = Reading.fields(words);
    assertThat(notes(fields, "", "name,price\nMilk,1.29\n"))
        .hasSize(noted ? 1 : 0)
        .allMatch(note -> note.contains("the layout shows no amount"));
    assertThat(notes(fields.subList(0, 1), "", "name,aisle\nMilk,4\n")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"no-price", "warehouse", "test-card"})
  void theStockLayoutsWithoutAPriceAreNot(String name) {
    assertThat(notes(Layout.stock(name).fields(), "", "name,price\nMilk,1.29\n")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          WarmTech&trade; Jacket      | &trade;
          Salt &amp; Pepper           | &amp;
          Men&#039;s shirt            | &#039;
          R&D; Men&#x27;s             | &#x27;
          Tea<br/>green               | <br/>
          <span class=x>Tea</span>    | <span class=x>
          <mark>Tea</mark>            | </mark>
          M&M's; B&B; Salt&notes;     |
          Size <M>, fat <1%, a<b c>d  |
          """)
  void htmlInADrawnTextIsWarnedOf(String name, String found) {
    String text = "name\tprice\tunused\n" + name + "\t1\t&amp;\n";
    for (String mapped : List.of("", "'name': {'value': 'title + title'}")) {
      try (ProductReader reader = open(FIELDS, mapped, text)) {
        List<Diagnostic> warnings = reader.next().diagnostics(FIELDS, null);
        assertThat(warnings).hasSize(found == null ? 0 : 1);
        for (Diagnostic warning : warnings) {
          assertThat(warning.code()).isEqualTo("html-text");
          assertThat(warning.field()).contains("name");
          assertThat(warning.message()).contains('"' + found + '"');
        }
      }
    }
  }

  @Test
  void soIsHtmlInAnItemOfAList() {
    List<Field> list = List.of(new Field("items", Field.Type.LIST, false, Reading.PRICED));
    try (ProductReader reader =
        open(list, "", "[{\"items\":[{\"name\":\"&euro;\",\"price\":1}]}]")) {
      assertThat(reader.next().warnings(list, null).toString()).contains("items.1.name", "&euro;");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "+-400g, , |±400g",
    "+/- 1.2 kg, kg, |± 1.2 kg",
    "~400, g, |~400 g",
    "ca. 400 g, , |ca. 400 g",
    "Approx 2 x 150 g, , |Approx 2 x 150 g",
    "400 g env., , |400 g env.",
    "około 0.5 kg, , |około 0.5 kg",
    "約400g, , |約400g",
    "ca. lots, , !bad-value"
  })
  void anApproximateSizeGivesNoQuantity(String quantity, String unit, String row) {
    String text = "quantity;unit\n" + quantity + ";" + (unit == null ? "" : unit) + "\n";
    Reading reading = Reading.of(Reading.fields("quantity:number? unit:text?"), text);
    assertThat(reading.rows()).containsExactly(row);
    assertThat(reading.messages()).doesNotContain("currency");
  }

  @ParameterizedTest
  @CsvSource({
    "9780306406157+50999, 9780306406157",
    "9780306406157 50999, 9780306406157",
    "978-0-306-40615-7 90000, 9780306406157",
    "978030640615750999, 9780306406157",
    "977031784700105, 9770317847001",
    "9770317847001-05, 9770317847001",
    "036000291452+12, 036000291452",
    "9780306406158+50999, 9780306406158+50999",
    "9780306406157+509, 9780306406157+509",
    "400638133393112345, 400638133393112345",
    "036000291452 05, 036000291452"
  })
  void anAddOnIsTakenOffAValidGtin(String cell, String gtin) {
    assertThat(Reading.of(Reading.fields("gtin:text"), "name,gtin\nA," + cell + "\n").rows())
        .containsExactly(gtin);
  }

  @ParameterizedTest
  @ValueSource(strings = {"A2,UNIT,Pump,300", "A2,UNIT,Name,300", "A2,UNIT,Pump,"})
  void aProductWithAFieldsNameInACellIsNoHeader(String product) {
    String text = "Item,UOM,Text,Selling_price\nA1,PC,Hinge,4.50\n" + product + "\nA3,PC,Bolt,2\n";
    assertThatThrownBy(() -> Reading.of(FIELDS, text))
        .hasMessageContaining("found are \"Item\", \"UOM\", \"Text\", \"Selling_price\".");
  }
}
