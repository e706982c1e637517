package dev.shelfink.product.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shelfink.Field;
import dev.shelfink.product.Product;
import dev.shelfink.product.Reading;
import java.nio.charset.Charset;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the rest of a file, or the tag's currency, says about a cell. */
class CellContextTest {
  private static final List<Field> PACKED = Reading.fields("price:number quantity:number");

  @Test
  void columnsThatContradictEachOtherSettleNothing() {
    Reading reading = Reading.of(PACKED, "price;quantity\n1,29;1.000\n4,99;0.75\n");
    assertThat(reading.rows()).containsExactly("!ambiguous-number", "4.99|0.75");
    assertThat(reading.messages())
        .contains("\"0.75\" in line 3", "\"price\" has \"1,29\" in line 2");
    assertThat(Reading.of("name;price;cost\nTV;1.299;999,50\nPen;0.75;0,40\n").rows())
        .containsExactly("!ambiguous-number", "Pen|0.75");
    List<Field> days = Reading.fields("until:date");
    assertThat(Reading.of(days, "from,until\n04/25/2026,03/04/2026\n,25/04/2026\n").rows())
        .containsExactly("!ambiguous-date", "2026-04-25");
  }

  @Test
  void namesAndArticleNumbersContradictNothing() {
    String text = "sku;name;price\n10.2345;TV;1.299\n10.2346;Cola 1.5 l;2,49\n10.7;1.5;3\n";
    assertThat(Reading.of(text).rows()).containsExactly("TV|1299", "Cola 1.5 l|2.49", "1.5|3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          price.amount|"price":{"amount":"15.00","currency":"#"}
          price.value|"price":{"value":15.00,"currencyCode":"#"}
          price.value|"price":{"value":15.00,"unit":"#"}
          price.gross.amount|"price":{"gross":{"amount":"15.00"},"currency_code":"#"}
          offers.price|"offers":{"price":"15.00","priceCurrency":"#"}
          prices.1.amount|"prices":[{"amount":"15.00","currency":"#"},{"currency":"GBP"}]
          price|"price":"15.00","price_currency":"#","cost_currency":"GBP"
          price_amount|"price_amount":"15.00","price_currency":"#"
          prices.#|"prices":{"#":15.00}
          Price (#)|"Price (#)":15.00
          """)
  void aCurrencyBesideAnAmountMustBeTheTags(String column, String members) {
    for (String code : List.of("EUR", "eur", "USD", "usd")) {
      String text = "[{\"name\":\"Mug\"," + members.replace("#", code) + "}]";
      assertThat(Reading.of(text, "--map", "price=" + column.replace("#", code)).rows())
          .containsExactly(code.equalsIgnoreCase("EUR") ? "Mug|15.00" : "!wrong-currency");
    }
  }

  @Test
  void anEmptyAmountHasNoCurrency() {
    List<Field> fields = Reading.fields("price:number was:number?");
    assertThat(Reading.of(fields, "price,was,was currency\n1,,USD\n1,2,USD\n").rows())
        .containsExactly("1|", "!wrong-currency");
  }

  @Test
  void aCurrencyIsKnownByItsNameOrNumber() {
    String text =
        "name,price,price currency\nA,1,840\nB,1,US Dollar\nC,1,Pound (GBP)\nD,1,978\nE,1,Euro\n";
    assertThat(Reading.of(text).rows())
        .containsExactly("!wrong-currency", "!wrong-currency", "!wrong-currency", "D|1", "E|1");
  }

  @Test
  void aCurrencyBesideTheWholeListCountsForEachProduct() {
    String text =
        """
        {"products":[{"name":"A","price":1},{"name":"B","price":2,"currency":"EUR"}],"currency":"USD"}
        """;
    assertThat(Reading.of(text).rows()).containsExactly("!wrong-currency", "B|2");
  }

  @Test
  void aCurrencyColumnThatContradictsTheTagRejectsItsRow() {
    Reading reading = Reading.of("name,price,Currency\nA,1,EUR\nB,2,USD\nC,3,\nD,4,€\nE,5,£\n");
    assertThat(reading.rows())
        .containsExactly("A|1", "!wrong-currency", "C|3", "D|4", "!wrong-currency");
    assertThat(reading.messages()).contains("an amount in USD, but the tag shows EUR");
  }

  @Test
  void aLayoutThatUsesTheCurrencyColumnJudgesItItself() {
    List<Field> fields = Reading.fields("price:number currency:text");
    assertThat(Reading.of(fields, "price,currency\n2,USD\n").rows()).containsExactly("2|USD");
  }

  @Test
  void threeDecimalsAreNoThousandsInDinars() {
    assertThat(price("1.250", "KWD")).isEqualTo("1.250");
    assertThatThrownBy(() -> price("1,250", "KWD")).hasMessageContaining("decimal point");
    assertThatThrownBy(() -> price("1.250", "EUR")).hasMessageContaining("decimal point");
  }

  @Test
  void aFailedLookUpOfTheCodeDoesNotCostThePrice() {
    List<Field> fields = Reading.fields("price:number gtin:text?");
    assertThat(Reading.of(fields, "price,gtin\n1,#N/A\n2,NULL\n#N/A,\n").rows())
        .containsExactly("1|#N/A", "2|", "!cell-error");
  }

  @Test
  void aDosExportIsShownInItsOwnCodePage() {
    byte[] dos = "name,price\nErdäpfel,1\n".getBytes(Charset.forName("cp850"));
    assertThatThrownBy(() -> Reading.of(Reading.PRICED, dos))
        .hasMessageContaining("\"Erdäpfel\" in cp850");
  }

  private static Object price(String cell, String currency) {
    return Product.of("here", Map.of("price", cell))
        .values(Reading.fields("price:number"), Currency.getInstance(currency))
        .get("price");
  }
}
