package dev.shelfink.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Frame;
import dev.shelfink.Panel;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests {@link Frame#price}. */
class ShownPriceTest extends Tags {
  private static String price(Frame frame) {
    return frame.price().map(BigDecimal::toPlainString).orElse(null);
  }

  private Frame tag(String elements) {
    return render(
        "400x300:bwr",
        """
        {'version': 2, 'size': [400, 300], 'locale': 'de-DE', 'currency': 'EUR',
         'fields': {'price': 'number', 'was': 'number', 'none': 'number?', 'label': 'text',
           'unit': 'text', 'unitPrice': 'number', 'euros': 'number', 'cents': 'text'},
         'elements': [%s]}
        """
            .formatted(elements),
        Map.of(
            "price",
            "1.5",
            "was",
            2,
            "label",
            "4,2",
            "unit",
            "kg",
            "unitPrice",
            9,
            "euros",
            7,
            "cents",
            "05"));
  }

  @ParameterizedTest
  @CsvSource({
    "price, 1234.50",
    "promo, 1234.50",
    "produce, 1234.50",
    "qr, 1234.50",
    "multi, 1299.90",
    "multibuy, 2469",
    "no-price,",
    "test-card,",
    "warehouse,"
  })
  void aStockLayoutHasItsSellingPrice(String name, String expected) {
    Map<String, Object> row = new HashMap<>(Map.of("name", "Sofa", "price", "1234.5", "was", 1500));
    row.putAll(Map.of("count", 3, "pay", 2, "quantity", 2, "unit", "kg", "gtin", "4006381333931"));
    row.putAll(Map.of("deposit", "0.25", "location", "A-1", "url", "https://example.com"));
    row.put(
        "items", List.of(Map.of("name", "A", "price", "1299.9"), Map.of("name", "B", "price", 1)));
    for (Panel panel : FIVE) {
      assertThat(price(Layout.stock(name).compile(panel).render(row)))
          .as("%s", panel)
          .isEqualTo(expected);
    }
  }

  @Test
  void itIsTheLargestPriceElementThatIsNotStruckThrough() {
    String element = "{'type': 'price', 'box': [0, %d, 400, %d], 'size': %d, 'value': '%s'%s}";
    String small = element.formatted(0, 30, 200, "was", "");
    String struck = element.formatted(30, 90, 80, "was * 2", ", 'strike': true");
    String large = element.formatted(120, 60, 40, "price", "");
    String equal = element.formatted(180, 60, 40, "3.5", "");
    String text =
        "{'type': 'text', 'box': [0, 240, 400, 60], 'size': 48, 'text': '{money(euros)}'}";
    assertThat(price(tag(String.join(",", text, small, struck, large, equal)))).isEqualTo("1.50");
    assertThat(price(tag(String.join(",", small, equal, large)))).isEqualTo("3.50");
    assertThat(price(tag(struck + "," + text))).isEqualTo("7.00");
    assertThat(price(tag(struck))).isNull();
    Frame frame = tag(large);
    assertThat(Frame.of(frame.panel(), frame.toByteArray()).price()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {unitPrice(was, 2, unit)} {money(price)} {money(was)} | 1.50
          {money(unitPrice)}/kg {money(none)} {price} €         | 1.50
          {if has(money(was)) then money(price)}                | 1.50
          {money(none) ?? upper(money(was))}                    | 2.00
          {money(price, decimals: 3)}                           | 1.500
          {number(was / 3, 3)} €                                | 0.667
          {price}                                               | 1.5
          {price * 100}¢                                        | 1.50
          {floor(price)},{price * 100 % 100} €                  | 1.50
          {euros},{cents} €                                     | 7.05
          {label} €                                             | 4.20
          {money(0.25)}                                         | 0.25
          {money(price)} {pack(-1, unit)}                       |
          {was} {label}                                         |
          """)
  void withoutAPriceElementItIsTheFirstAmountInAText(String text, String expected) {
    String struck =
        "{'type': 'text', 'box': [0, 0, 400, 60], 'text': '{money(8 * was)}', 'strike': true}";
    assertThat(
            price(
                tag(
                    struck
                        + ", {'type': 'text', 'box': [0, 60, 400, 60], 'text': '"
                        + text
                        + "'}")))
        .isEqualTo(expected);
  }
}
