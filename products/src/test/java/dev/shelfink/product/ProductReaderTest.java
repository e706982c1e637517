package dev.shelfink.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shelfink.Field;
import dev.shelfink.ProductFileException;
import dev.shelfink.RejectedRowException;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProductReaderTest {
  private static final Currency EUR = Currency.getInstance("EUR");
  private static final List<Field> FIELDS =
      List.of(
          new Field("name", Field.Type.TEXT, false, List.of()),
          new Field("price", Field.Type.NUMBER, false, List.of()),
          new Field("quantity", Field.Type.NUMBER, true, List.of()));

  private static ProductReader open(ProductReader.Builder builder, String text) {
    return builder.open(new ByteArrayInputStream(text.getBytes(UTF_8)), "list");
  }

  @Test
  void aStreamIsReadWithTheOptionsOfTheCommandLine() {
    ProductReader.Builder builder =
        ProductReader.builder().fields(FIELDS).map("price", "VK").map("quantity", "").decimal(',');
    try (ProductReader reader = open(builder, "name;VK;quantity\nTV;1.299;12\n")) {
      Product product = reader.next();
      assertThat(product.values(FIELDS, EUR)).isEqualTo(Map.of("name", "TV", "price", "1299"));
      assertThat(product.place()).isEqualTo("list:2");
      assertThat(reader.next()).isNull();
    }
  }

  @Test
  void anyTableCanBeReadByItsColumnNames() {
    String labels = "[{\"id\":\"A\",\"product\":7},{\"id\":\"B\",\"product.1\":\"8\"}]";
    try (ProductReader reader = open(ProductReader.builder().columns("product"), labels)) {
      assertThat(reader.columns()).containsExactly("id", "product", "product.1");
      assertThat(reader.next().cell("product")).isEqualTo("7");
      assertThat(reader.next().columns()).containsExactly("id", "product.1");
    }
  }

  @Test
  void aCompactProductKeepsWhatItsFieldsNeed() {
    String text =
        """
        [{"id":"a","story":"long","name":"Čaj","price":1.5,"quantity":null,"sku":"s"},
         {"id":"b","name":"Tea","price":2,"currency":"USD"}]""";
    try (ProductReader reader = open(ProductReader.builder().columns("sku"), text)) {
      Product first = reader.next().compact(FIELDS);
      assertThat(first.values(FIELDS, EUR)).isEqualTo(Map.of("name", "Čaj", "price", "1.5"));
      assertThat(List.of(first.cell("id"), first.cell("sku"))).containsExactly("a", "s");
      assertThat(first.cell("story")).isNull();
      assertThatThrownBy(() -> reader.next().compact(FIELDS).values(FIELDS, EUR))
          .isInstanceOf(RejectedRowException.class)
          .hasMessageContaining("USD");
    }
  }

  @Test
  void mistakesNameTheirCause() {
    assertThatThrownBy(() -> ProductReader.builder().open(Path.of("absent.csv")))
        .isInstanceOf(ProductFileException.class)
        .hasMessage("Cannot read absent.csv: No such file or folder");
    assertThatThrownBy(() -> ProductReader.builder().dateOrder("ydm"))
        .hasMessage("The option dateOrder ydm must be one of dmy, mdy, ymd.");
  }
}
