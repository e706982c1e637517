package dev.shelfink.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.shelfink.Field;
import dev.shelfink.LayoutException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mapping files of a user's own. */
class ProductMappingTest {
  private static final JsonSchema SCHEMA =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(ProductMapping.schema());

  private static ProductReader open(String json, String text) {
    assertThat(SCHEMA.validate(json, InputFormat.JSON)).isEmpty();
    return ProductReader.builder()
        .from(ProductMapping.parse(json, "my.json"))
        .today(LocalDate.of(2026, 6, 15))
        .open(new ByteArrayInputStream(text.getBytes(UTF_8)), "list");
  }

  @Test
  void theManualsExampleDoesWhatItSays() throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("shelfink.root"), "docs", "exports.md"));
    String json = page.substring(page.indexOf("```json") + 7).split("```", 2)[0];
    String text =
        """
        Nr;Artikel;Sorte;VK;Aktion;Aktion bis;Gramm;Bestand
        1;Tee;Grün;2,49;1,99;15.06.2026;80;5
        2;;Schwarz;1.299;999;14.06.2026;80;5
        3;;Weiß;2,49;;;80;0
        """;
    List<Field> fields =
        Reading.fields("name:text price:number was:number? quantity:number unit:text layout:text?");
    assertThat(Reading.of(fields, open(json, text), "EUR").rows())
        .containsExactly("Tee Grün|1.99|2.49|80|g|stock:promo", "Tee Schwarz|1299||80|g|");
  }

  @Test
  void aRuleThatCannotBeDecidedRejectsItsRow() {
    String json =
        """
        {"version": 1,
         "columns": {"stock": {"names": "stock", "type": "number"}, "n": {"names": "n", "type": "number"}},
         "skip": [{"when": "stock < 1"}],
         "fields": {"layout": {"value": "if 1 / n > 0 then 'stock:promo'"}}}""";
    String text = "name,price,stock,n\nA,1,many,1\nB,1,1,0\nC,1,0,x\nD,1,1,1\n";
    ProductReader reader = open(json, text);
    assertThat(Reading.of(Reading.PRICED, reader, "EUR").rows())
        .containsExactly("!bad-value", "!division-by-zero", "D|1");
    assertThat(reader.summary().orElseThrow()).endsWith("1 row left out (stock < 1: 1).");
  }

  @Test
  void aComputedNumberIsNotReadAgainAsTheShopsSpelling() {
    String json =
        """
        {"version": 1, "columns": {"grams": {"names": "grams", "type": "number"}},
         "fields": {"kilos": {"value": "grams / 1000"}, "rate": {"constant": 1.125},
                    "items.1.name": "name", "items.1.price": {"constant": "2,50"}}}""";
    List<Field> fields = Reading.fields("kilos:number rate:number");
    assertThat(Reading.of(fields, open(json, "name,grams\nTea,1125\n"), "EUR").rows())
        .containsExactly("1.125|1.125");
    assertThat(
            Reading.of(ProductColumnsTest.LISTED, open(json, "name,grams\nTea,1\n"), "EUR").rows())
        .containsExactly("[Tea|2.50]");
  }

  @Test
  void namesThatDifferInLetterCaseStayApart() {
    String json =
        """
        {"version": 1, "columns": {"sale": "Offer", "Sale": "Regular"},
         "values": {"first": "Sale", "second": "sale"},
         "fields": {"price": {"value": "if has(first) then second ?? first"}}}""";
    assertThat(Reading.of(Reading.PRICED, open(json, "name,Offer,Regular\nA,,2\n"), "EUR").rows())
        .containsExactly("A|2");
  }

  @Test
  void allMistakesAreReportedWithTheirPlaces() {
    String json =
        """
        {
          "version": 1,
          "columns": {"sale": {"names": "Sale", "type": "nmber"}, "list price": "List"},
          "skip": [{"when": "sale"}],
          "fields": {"price": {"value": "1 + sael"}, "was": {"colum": "Old"}}
        }""";
    LayoutException thrown =
        catchThrowableOfType(LayoutException.class, () -> ProductMapping.parse(json, "my.json"));
    assertThat(thrown.problems())
        .extracting(problem -> problem.message().split(": ", 2)[0] + " " + problem.code())
        .containsExactly(
            "my.json:3:49 bad-value",
            "my.json:3:59 bad-name",
            "my.json:4:22 bad-expression",
            "my.json:5:38 bad-expression",
            "my.json:5:53 missing-key",
            "my.json:5:54 unknown-key");
    assertThat(thrown)
        .hasMessageContainingAll("Did you mean \"sale\"?", "Did you mean \"column\"?");
  }

  @Test
  void namesThatReferToNothingAreMistakes() {
    String json =
        """
        {"version": 1, "fields": {}, "columns": {"sale": "Sale price"},
         "lookups": [{"find": "sale", "keys": "other", "each": "sale", "take": {"other": "sale"}}],
         "tax": {"rates": "vat"}, "translations": {"de": {"Sale prise": "Aktion"}}}""";
    assertThatThrownBy(() -> ProductMapping.parse(json, "my.json"))
        .hasMessageContainingAll(
            "There is no field \"other\"",
            "has \"split\"",
            "one of the \"parameters\"",
            "Did you mean \"Sale price\"?");
  }

  @Test
  void aColumnThatTheFileLacksIsReportedWithItsPlaceInTheMapping() {
    String json = "{\"version\": 1, \"fields\": {\"was\": \"Old prise\"}}";
    assertThatThrownBy(() -> open(json, "name,Old price\nA,1\n"))
        .hasMessageContainingAll("my.json:1:34", "Did you mean \"Old price\"?");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[]",
        "{'fields': {}}",
        "{'version': 2, 'fields': {}}",
        "{'version': '1', 'fields': {}}",
        "{'version': 1}",
        "{'version': 1, 'fields': {}, 'filter': []}",
        "{'version': 1, 'fields': {'a': 1}}",
        "{'version': 1, 'fields': {'a': true}}",
        "{'version': 1, 'fields': {'a': ''}}",
        "{'version': 1, 'fields': {'a': []}}",
        "{'version': 1, 'fields': {'a': {'column': 'b', 'constant': 1}}}",
        "{'version': 1, 'fields': {'a': {'constant': []}}}",
        "{'version': 1, 'fields': {}, 'skip': ['a']}",
        "{'version': 1, 'fields': {}, 'values': {'a': 1}}",
        "{'version': 1, 'fields': {}, 'columns': {'today': 'a'}}",
        "{'version': 1, 'fields': {}, 'columns': {'a': {'names': 'a', 'part': 2}}}",
        "{'version': 1, 'fields': {}, 'columns': {'a': {'names': 'a', 'several': 'all'}}}",
        "{'version': 1, 'fields': {'a': {'column': 'b', 'html': true}}}",
        "{'version': 1, 'fields': {}, 'parameters': {'a': 1}}",
        "{'version': 1, 'fields': {}, 'lookups': [{'find': 'today', 'take': {}}]}",
        "{'version': 1, 'fields': {}, 'lookups': ['a']}",
        "{'version': 1, 'fields': {}, 'reject': [{'when': 'true', 'merge': true}]}",
        "{'version': 1, 'fields': {}, 'tax': {}}",
        "{'version': 1, 'fields': {}, 'translations': {'de': 'a'}}",
        "{'version': 1, 'fields': {}, 'columns': {'a': {'optional': true}}}"
      })
  void theSchemaAndTheReaderRefuseTheSameFiles(String text) {
    String json = text.replace('\'', '"');
    assertThat(SCHEMA.validate(json, InputFormat.JSON)).isNotEmpty();
    assertThatThrownBy(() -> ProductMapping.parse(json, "my.json"))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining("my.json:1:");
  }

  @Test
  void theBundledMappingsFollowTheSchema() {
    for (String name : ProductMapping.bundledNames()) {
      assertThat(SCHEMA.validate(ProductMapping.bundledSource(name), InputFormat.JSON)).isEmpty();
    }
    assertThatThrownBy(() -> ProductMapping.bundled("shopfy"))
        .hasMessageContaining("Did you mean \"shopify\"?");
  }
}
