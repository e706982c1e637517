package dev.shelfink.product.column;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Field;
import dev.shelfink.Problem;
import dev.shelfink.product.table.ByteSource;
import dev.shelfink.product.table.Dialect;
import dev.shelfink.product.table.OptionNames;
import dev.shelfink.product.table.Table;
import dev.shelfink.product.table.TableRow;
import dev.shelfink.product.table.detect.Tables;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ShortUpcATest {
  /** Returns the warnings for a column, and checks that each code passes through unchanged. */
  private static List<String> warnings(String... codes) throws IOException {
    byte[] file = ("gtin\n" + String.join("\n", codes)).getBytes(UTF_8);
    List<String> warnings = new ArrayList<>();
    try (ByteSource source = ByteSource.copyOf("codes", new ByteArrayInputStream(file));
        Table table =
            Tables.open(
                source, new Dialect(null, null, null, null, Set.of("gtin"), OptionNames.DEFAULT))) {
      Conventions conventions =
          new Conventions(null, null, new ColumnFormatDetector(table), OptionNames.DEFAULT);
      Field field = new Field("gtin", Field.Type.TEXT, true, List.of());
      CellReader reader = new CellReader(field, table.header(), 0, conventions, null);
      Table.Cursor rows = table.rows();
      for (String code : codes) {
        TableRow row = rows.next();
        assertThat(reader.read(row, new ArrayList<>())).isEqualTo(code);
        Problem warning = reader.warning(row);
        if (warning != null) {
          warnings.add(warning.toString());
        }
      }
    }
    return warnings;
  }

  @Test
  void codesOfOtherLengthsAreLeftToTheBarcode() throws IOException {
    assertThat(warnings("01234565", "04252614", "04006381333931", "1000009", "123456784", "A1"))
        .isEmpty();
  }

  @Test
  void elevenDigitsAreAUpcAUnlessTheColumnHasManyThatAreNot() throws IOException {
    assertThat(warnings("36000291452", "4006381333931")).isEmpty();
    assertThat(warnings("36000291452", "36000291453", "36000291454"))
        .singleElement()
        .asString()
        .contains("036000291452", "[padded-gtin]");
  }
}
