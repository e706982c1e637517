package dev.shelfink.product.survey;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Field;
import dev.shelfink.product.ProductMapping;
import dev.shelfink.product.ProductReader;
import dev.shelfink.product.Reading;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListSurveyTest {
  private static final List<Field> FIELDS =
      Reading.fields("name:text price:number was:number? quantity:number? unit:text? gtin:text?");
  private static final List<String> PRICES =
      List.of("1.20", "1.05", "3.49", "24.90", "0.79", "5.99");

  private static ProductReader open(ProductReader.Builder options, String text) {
    return options.fields(FIELDS).open(new ByteArrayInputStream(text.getBytes(UTF_8)), "list");
  }

  /** Asks before the first row, as a program does that prints the notes first. */
  private static List<String> notes(String text) {
    try (ProductReader reader = open(ProductReader.builder(), text)) {
      return reader.notes();
    }
  }

  /** The columns named in Georgian or Thai are judged by their values alone. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ფასდაკლება      | 0.89;;;;;                               | sale prices
          ფასდაკლება      | 0,89 €;;2,99 €;19,90 €;;                | sale prices
          ფასდაკლება      | 0.89;0.00;0.00;19.90;0.00;0.00          | sale prices
          ფასდაკლება      | 0.89;1.05;3.49;19.90;0.79;5.99          | sale prices
          ფასდაკლება      | ;;3;20;;5                               | sale prices
          Aktion          | 0.89;0.99;2.99;19.90;0.69;4.99          | sale prices
          Special price   | ;;see leaflet;;;                        | sale prices
          ราคาเดิม          | 1.49;;;29.90;;                          | former prices
          Old price       | 1.49;1.19;3.99;29.90;0.99;6.99          | former prices
          ส่วนลด           | 20%;;;15%;;                             | discounts
          ส่วนลด           | -12%;-33%;-7%;-12%;-8%;                 | discounts
          Rabatt          | 0;0;12;0;0;0                            | discounts
          Promo until     | ;;2026-11-30;;;                         | the dates of sales
          Special price   | ;;;;;                                   |
          Discount        | 0;0;0;0;0;0                             |
          ต้นทุน            | 0.70;0.61;2.10;15.00;0.44;3.80          |
          Cost price      | 0.70;;2.10;;0.44;                       |
          Einkaufspreis   | 0.70;;2.10;;0.44;                       |
          น้ำหนัก           | 0.4;;0.25;1.5;;0.75                     |
          Gewicht (kg)    | 1.0;;2.5;;;                             |
          มัดจำ            | 0.25;0.25;;;0.15;                       |
          คงเหลือ          | 1;0;0;12;0;0                            |
          คงเหลือ          | 14;0;2;12;130;3                         |
          ภาษี             | 10%;10%;20%;20%;10%;0%                  |
          ภาษี             | 19%;;7%;;;                              |
          VAT             | 20%;;;20%;;                             |
          ไขมัน            | 3.5%;1.5%;;;;                           |
          Unit price      | 3.00;;6.98;;;                           |
          Discountable    | 1;0;1;1;0;1                             |
          RRP             | 1.49;;;29.90;;                          |
          สร้าง            | 2026-01-02;;2026-03-04;;;               |
          """)
  void anUnusedColumnIsJudgedByItsNameAndItsValues(String name, String cells, String content) {
    String[] values = cells.split(";", -1);
    String rows =
        IntStream.range(0, values.length)
            .mapToObj(i -> "P" + i + ";" + PRICES.get(i) + ";" + values[i] + "\n")
            .collect(Collectors.joining());
    List<String> notes = notes("name;price;" + name + "\n" + rows);
    if (content == null) {
      assertThat(notes).isEmpty();
    } else {
      assertThat(notes).singleElement().asString().contains('"' + name + '"', "hold " + content);
    }
  }

  @Test
  void datesCountWhereTheyComeInPairsOrBesideReductions() {
    assertThat(notes("name,price,a,b\nTea,1,2026-11-01,2026-11-30\nRum,9,,\n"))
        .singleElement()
        .asString()
        .contains("\"a\"", "dates of sales");
    assertThat(notes("name,price,was,b\nTea,1,2,30.11.2026\nRum,9,,\n"))
        .singleElement()
        .asString()
        .contains("\"b\"", "\"30.11.2026\" in line 2");
  }

  @Test
  void formerPricesMatterOnlyToALayoutThatWouldShowThem() {
    String text = "name,price,before\nTea,1.29,1.49\nRum,9.99,\n";
    assertThat(notes(text)).singleElement().asString().endsWith("the option map was=before.");
    assertThat(Reading.of(text).notes()).isEmpty();
    assertThat(Reading.of(FIELDS, text, "--map", "was=").notes()).isEmpty();
  }

  @Test
  void oneSaleFarDownIsFoundEvenUnderAKeyThatNoRowAboveHas() {
    String rows =
        IntStream.range(0, 3000)
            .mapToObj(i -> "{\"name\":\"P" + i + "\",\"price\":2.49}\n")
            .collect(Collectors.joining());
    String text = rows + "{\"name\":\"Tea\",\"price\":2.49,\"p2\":1.99}\n";
    assertThat(notes(text)).singleElement().asString().contains("\"1.99\" in line 3001");
  }

  @Test
  void aMappingsUnusedColumnsAreComparedWithItsPrice() {
    String json =
        """
        {"version": 1, "columns": {"cents": {"names": "c", "type": "number"}},
         "fields": {"price": {"value": "cents / 100"}}}""";
    ProductReader.Builder options = ProductReader.builder().from(ProductMapping.parse(json, "m"));
    ProductReader reader = open(options, "name,c,d\nTea,249,1.99\nRum,999,\n");
    assertThat(Reading.of(FIELDS, reader, "EUR").rows()).hasSize(2);
    // The reader is closed by now.
    assertThat(reader.notes()).singleElement().asString().contains("not used by the mapping m");
  }

  @Test
  void aMistakeFurtherDownIsLeftToThePass() {
    String rows = "{\"name\":\"Tea\",\"price\":2},".repeat(1100);
    assertThat(notes("[" + rows + "{\"name\":\"Tea\",\"price\":3},{")).hasSize(1);
  }

  @Test
  void twoTagsThatDifferOnlyInPriceAndBarcodeAreNamedOnce() {
    String text =
        """
        id,name,price,quantity,unit,gtin,size
        a,Shirt,19.90,,,96385074,S
        b,Milk,1.29,1,l,,
        c,Shirt,24.90,,,73513537,L
        d,Milk,1.39,1,l,,
        """;
    assertThat(notes(text))
        .singleElement()
        .asString()
        .startsWith("list:4: The tag of \"Shirt\" differs from that of line 2 only in price");
  }

  @Test
  void theyAreFoundHoweverTheirRowsAreWritten() {
    assertThat(notes("name,price\nBär 12\",1\nTea,2\n \"Bär 12\"\"\",3\n")).hasSize(1);
    assertThat(notes("name,price,unit\n\"Bären\",1,g\nBären,2\nBären ,3, g,\nBären ,3, g\n"))
        .singleElement()
        .asString()
        .contains("list:5:", "line 2");
    String json = "{'name':'Tea','price':1,'unit':null}\n{'price':2,'name':'Tea'}\n";
    assertThat(notes(json.replace('\'', '"'))).hasSize(1);
  }

  @Test
  void aLongListIsSampledWithoutLosingAColumnsCharacter() {
    String rows =
        IntStream.range(0, 20_000)
            .mapToObj(i -> "P" + i + ",2.49,1.40," + (i < 3000 ? "1.99" : "") + "\n")
            .collect(Collectors.joining());
    assertThat(notes("name,price,a,b\n" + rows)).singleElement().asString().contains("\"b\"");
  }

  @Test
  void tagsThatAShopperCanTellApartOrThatAgreeAreNot() {
    String text =
        """
        name,price,quantity,unit,layout
        Milk,1.5,1,l,
        Milk,1.50,1,l,
        Milk,0.89,0.5,l,
        Milk,,1,l,
        Milk,0.99,1,l,offer.json
        """;
    assertThat(notes(text)).isEmpty();
  }

  @Test
  void noPairIsMadeUpAmongNamesAndSizesThatDifferByADigit() {
    String rows =
        IntStream.range(0, 100_000)
            .mapToObj(i -> "Eggs " + i / 100 + "," + (1 + i) + "," + i % 100 + "\n")
            .collect(Collectors.joining());
    assertThat(notes("name,price,quantity\n" + rows)).isEmpty();
  }

  @Test
  void seenTagsAreFoundAmongAMillionAndTakeBoundedMemory() {
    SeenTags seen = new SeenTags();
    long spread = 0x9e3779b97f4a7c15L;
    long found = 0;
    for (int line = 1; line <= 1_000_000; line++) {
      found += seen.add(line * spread, 1.29, line) + 1;
    }
    assertThat(found).isZero();
    assertThat(seen.add(spread, 1.29, 0)).isEqualTo(-1);
    assertThat(seen.add(spread, 1.39, 0)).isEqualTo(1);
    for (int line = 1_000_001; line <= 1_100_000; line++) {
      seen.add(line * spread, 1.29, line);
    }
    assertThat(seen.add(2 * spread, 1.39, 0)).isEqualTo(-1);
    assertThat(seen.add(1_100_000 * spread, 1.39, 0)).isEqualTo(1_100_000);
  }
}
