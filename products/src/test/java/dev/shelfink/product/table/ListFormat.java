package dev.shelfink.product.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;

/** Writes the products "P0", "P1" and so on, with the given prices, in each format. */
enum ListFormat {
  CSV,
  JSON,
  JSON_OBJECT,
  JSON_LINES,
  XML,
  XLSX,
  ODS,
  FLAT_ODS,
  XLS;

  private static final String OBJECT = "{\"name\":\"%s\",\"price\":%s}";
  private static final String ODS_ROW =
      "<table-row><table-cell><p>%s</p></table-cell><table-cell><p>%s</p></table-cell></table-row>";
  private static final String XLSX_ROW =
      "<row><c t='str'><v>%s</v></c><c t='str'><v>%s</v></c></row>";

  byte[] write(List<String> prices) throws IOException {
    return switch (this) {
      case CSV -> bytes("name,price\n" + rows(prices, "%s,%s\n", ""));
      case JSON -> bytes("[\n" + rows(prices, OBJECT, ",\n") + "\n]");
      case JSON_OBJECT -> bytes("{\"products\":[\n" + rows(prices, OBJECT, ",\n") + "\n]}");
      case JSON_LINES -> bytes(rows(prices, OBJECT, "\n"));
      case XML ->
          bytes("<l>" + rows(prices, "<p><name>%s</name><price>%s</price></p>", "\n") + "</l>");
      case XLSX ->
          XlsxReadingTest.workbook(
              "", XLSX_ROW.formatted("name", "price") + rows(prices, XLSX_ROW, ""));
      case ODS -> XlsxReadingTest.zip(Map.of("content.xml", ods(prices)));
      case FLAT_ODS -> bytes(ods(prices));
      case XLS -> xls(prices);
    };
  }

  private static String ods(List<String> prices) {
    return "<office:document xmlns:office='o'><spreadsheet><table name='A'>"
        + (ODS_ROW.formatted("name", "price") + rows(prices, ODS_ROW, ""))
        + "</table></spreadsheet></office:document>";
  }

  private static byte[] xls(List<String> prices) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      HSSFSheet sheet = book.createSheet();
      sheet.createRow(0).createCell(0).setCellValue("name");
      sheet.getRow(0).createCell(1).setCellValue("price");
      for (int i = 0; i < prices.size(); i++) {
        HSSFRow row = sheet.createRow(i + 1);
        row.createCell(0).setCellValue("P" + i);
        row.createCell(1).setCellValue(Double.parseDouble(prices.get(i)));
      }
      book.write(bytes);
    }
    return bytes.toByteArray();
  }

  private static String rows(List<String> prices, String row, String between) {
    String[] parts = row.split("%s", -1);
    return IntStream.range(0, prices.size())
        .mapToObj(i -> parts[0] + "P" + i + parts[1] + prices.get(i) + parts[2])
        .collect(Collectors.joining(between));
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }
}
