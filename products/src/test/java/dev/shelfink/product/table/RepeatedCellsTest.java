package dev.shelfink.product.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shelfink.ProductFileException;
import dev.shelfink.product.Reading;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A workbook of a few bytes must not stand for hours of work. */
class RepeatedCellsTest {
  private static final String NAME = "<table-cell><p>name</p></table-cell>";
  private static final String PRICE = "<table-cell><p>price</p></table-cell>";
  private static final String MILK = NAME.replace("name", "Milk") + PRICE.replace("price", "1");
  private static final String XLSX_HEADER =
      "<row><c t='str'><v>name</v></c><c t='str'><v>price</v></c></row>";

  private static Reading ods(String rows) throws IOException {
    String table =
        "<table name='A'><table-row>" + NAME + PRICE + "</table-row>" + rows + "</table>";
    String content = "<doc><spreadsheet>" + table + "</spreadsheet></doc>";
    return Reading.of(Reading.PRICED, XlsxReadingTest.zip(Map.of("content.xml", content)));
  }

  private static String row(int times, String cells) {
    return "<table-row number-rows-repeated='" + times + "'>" + cells + "</table-row>";
  }

  @Test
  void repeatedRowsAreLimitedInAll() throws IOException {
    assertThat(ods(row(10_001, MILK)).rows()).hasSize(10_001);
    assertThatThrownBy(() -> ods(row(16_000_000, MILK)))
        .isInstanceOf(ProductFileException.class)
        .hasMessageContaining("row 2 is there 16,000,000 times");
    assertThatThrownBy(() -> ods(row(100, MILK).repeat(200))).hasMessageContaining("10,000");
  }

  @Test
  void soAreRepeatedColumnsAndSpaces() {
    String wide = MILK + "<table-cell number-columns-repeated='16000'><p>x</p></table-cell>";
    assertThatThrownBy(() -> ods(row(1, wide).repeat(50_000)))
        .hasMessageContaining("spans far more cells than it stores");
    String spaces = MILK + "<table-cell><p>x<s c='32000'/></p></table-cell>";
    assertThatThrownBy(() -> ods(row(1, spaces).repeat(50_000)))
        .hasMessageContaining("spans far more cells than it stores");
  }

  @Test
  void onlyTheFirstOfThousandsOfSheetsAreSearched() throws IOException {
    String others = ("</table><table name='B'>" + row(1, MILK)).repeat(9000);
    assertThat(ods(row(1, MILK) + others).rows()).containsExactly("Milk|1");
  }

  @Test
  void aSheetsDeclaredSizeAndFarCellsCostNothing() throws IOException {
    String last =
        "<row r='1048576'><c t='str'><v>A</v></c><c><v>2</v></c><c r='XFD1048576'/></row>";
    byte[] sparse =
        XlsxReadingTest.workbook("", "<dimension ref='A1:XFD1048576'/>" + XLSX_HEADER + last);
    assertThat(Reading.of(Reading.PRICED, sparse).rows()).containsExactly("A|2");
    String far = "<row><c/><c><v>1</v></c><c r='XFD1'><v>1</v></c></row>";
    byte[] wide = XlsxReadingTest.workbook("", XLSX_HEADER + far.repeat(200_000));
    assertThatThrownBy(() -> Reading.of(Reading.PRICED, wide))
        .hasMessageContaining("spans far more cells than it stores");
  }
}
