package dev.shelfink.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.RejectedRowException;
import dev.shelfink.SourceRange;
import java.io.ByteArrayInputStream;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProductDiagnosticsTest {
  private static final Currency EUR = Currency.getInstance("EUR");
  private static final List<Field> FIELDS =
      Reading.fields("name:text price:number was:number? gtin:text?");

  @Test
  void aRejectionHasTheRowsLineAndTheFieldOfEachCause() {
    String text = "name,Retail,was,currency\nTea,1,,EUR\n\nRum,dear,dearer,USD\nGin,1,2,EUR,3,4\n";
    try (ProductReader reader = open(ProductReader.builder().map("price", "Retail"), text)) {
      assertThat(reader.next().range()).isEqualTo(SourceRange.of("list.csv", 2, 0, 2, 0));
      assertThat(rejections(reader.next().compact(FIELDS)))
          .containsExactly(
              "bad-value price list.csv:4",
              "bad-value was list.csv:4",
              "wrong-currency currency list.csv:4");
      assertThat(rejections(reader.next())).containsExactly("ragged-row - list.csv:5");
    }
  }

  @Test
  void aWarningHasThemToo() {
    String text = "name,price,gtin\nA,1,36000291452\nB,1,36000291453\nC,1,36000291454\n";
    try (ProductReader reader = open(ProductReader.builder(), text)) {
      Product product = reader.next();
      List<Diagnostic> diagnostics = product.diagnostics(FIELDS, EUR);
      assertThat(diagnostics.stream().map(ProductDiagnosticsTest::show))
          .containsExactly("padded-gtin gtin list.csv:2");
      assertThat(product.warnings(FIELDS, EUR)).containsExactly(diagnostics.get(0).problem());
    }
  }

  @Test
  void typedValuesHaveNoLine() {
    assertThat(rejections(Product.of("the form", Map.of("name", "Tea", "price", "x"))))
        .containsExactly("bad-value price the form");
  }

  @Test
  void aWarningAboutBarsAffectsOnlyProductsWithACode() {
    Diagnostic bars = Diagnostic.of("module-size", "The bars are narrow.");
    Product without = Product.of("form", Map.of("gtin", ""));
    assertThat(Product.of("form", Map.of("gtin", "96385074")).isAffectedBy(bars, FIELDS)).isTrue();
    assertThat(without.isAffectedBy(bars, FIELDS)).isFalse();
    assertThat(without.isAffectedBy(Diagnostic.of("overlap", "They overlap."), FIELDS)).isTrue();
  }

  private static ProductReader open(ProductReader.Builder options, String text) {
    return options.fields(FIELDS).open(new ByteArrayInputStream(text.getBytes(UTF_8)), "list.csv");
  }

  private static List<String> rejections(Product product) {
    return catchThrowableOfType(RejectedRowException.class, () -> product.values(FIELDS, EUR))
        .diagnostics()
        .stream()
        .map(ProductDiagnosticsTest::show)
        .toList();
  }

  private static String show(Diagnostic found) {
    return found.code() + " " + found.field().orElse("-") + " " + found.range().orElseThrow();
  }
}
