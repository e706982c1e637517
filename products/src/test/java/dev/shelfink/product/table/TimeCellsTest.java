package dev.shelfink.product.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Field;
import dev.shelfink.product.Reading;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeCellsTest {
  private static final List<Field> UNTIL = Reading.fields("until:time");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2026-12-28                        | 2026-12-28
          28. Dezember 2026                 | 2026-12-28
          28 12.26                          | 2026-12-28
          20261228                          | 2026-12-28
          28.12.2026 17:00                  | 2026-12-28T17:00
          28.12.26, 7:05:09                 | 2026-12-28T07:05:09
          12/28/2026 5:00 PM                | 2026-12-28T17:00
          12/28/2026 12:00 AM               | 2026-12-28T00:00
          12/28/2026 12:30 p.m.             | 2026-12-28T12:30
          Dec 28, 2026 at 5pm               | 2026-12-28T17:00
          2026-12-28T17:00:00.250Z          | 2026-12-28T17:00:00.250Z
          2026-12-28 17:00+0100             | 2026-12-28T17:00+01:00
          2026-12-28T08:00-10:00            | 2026-12-28T08:00-10:00
          2026-12-28 00:00:00 -0800         | 2026-12-28T00:00-08:00
          2026-12-28 17:00 UTC+1            | 2026-12-28T17:00+01:00
          Mon, 28 Dec 2026 17:00:00 GMT     | 2026-12-28T17:00Z
          28.12.2026 17:00 CET              | 2026-12-28T17:00+01:00
          31.12.2026 24:00                  | 2027-01-01T00:00
          28.12.2026 17.30                  | 2026-12-28T17:30
          28.12.2026 klo 17.30.15           | 2026-12-28T17:30:15
          28/12/2026 à 17h30                | 2026-12-28T17:30
          28/12/2026 17h                    | 2026-12-28T17:00
          28.12.2026 17 Uhr                 | 2026-12-28T17:00
          28.12.2026 um 17.30 Uhr           | 2026-12-28T17:30
          ٢٨/١٢/٢٠٢٦ ١٧:٠٠                  | 2026-12-28T17:00
          28.12.2026 17                     | !bad-value
          28.12.2026 25:00                  | !bad-value
          28.12.2026 24:30                  | !bad-value
          28.12.2026 17:60                  | !bad-value
          28.12.2026 17:00 AM               | !bad-value
          28.12.2026 10:00-12:00            | !bad-value
          28.12.2026 17:00-19:00            | !bad-value
          28.12.2026 17:00 IST              | !bad-value
          28 Dec 2026 noon                  | !bad-value
          28 Dec 11pm                       | !bad-value
          17:00                             | !bad-value
          03/04/2026 17:00                  | !ambiguous-date
          """)
  void aTimeIsReadOrRejectsItsRow(String cell, String value) {
    assertThat(Reading.column("time", List.of(cell)).rows()).containsExactly(value);
  }

  @Test
  void theColumnSettlesTheOrder() {
    assertThat(Reading.column("time", List.of("03/04/2026 17h00", "25/04/2026 9h00")).rows())
        .containsExactly("2026-04-03T17:00", "2026-04-25T09:00");
  }

  /** 46384 is 28 December 2026, and 17:00 is 17/24 of a day. */
  @ParameterizedTest
  @CsvSource({
    "46384, dd.mm.yyyy, 2026-12-28",
    "46384, dd.mm.yyyy hh:mm, 2026-12-28T00:00",
    "46384, m/d/yy h:mm, 2026-12-28T00:00",
    "46384.70833333, dd.mm.yyyy, 2026-12-28T17:00",
    "46384.70833333, General, 2026-12-28T17:00",
    "46384.99998843, yyyy-mm-dd h:mm, 2026-12-28T23:59:59",
    "46384.99999999, yyyy-mm-dd h:mm, 2026-12-29T00:00",
    "0.75, h:mm, !bad-value"
  })
  void aSerialKeepsItsTime(double serial, String format, String value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      HSSFSheet sheet = book.createSheet();
      sheet.createRow(0).createCell(0).setCellValue("until");
      HSSFCellStyle style = book.createCellStyle();
      style.setDataFormat(book.createDataFormat().getFormat(format));
      HSSFCell cell = sheet.createRow(1).createCell(0);
      cell.setCellStyle(style);
      cell.setCellValue(serial);
      book.write(bytes);
    }
    assertThat(Reading.of(UNTIL, bytes.toByteArray()).rows()).containsExactly(value);
  }

  @ParameterizedTest
  @CsvSource({
    "2026-12-28, 28.12.26, 2026-12-28",
    "2026-12-28T00:00:00, 28.12.26, 2026-12-28",
    "2026-12-28, 28.12.26 00:00, 2026-12-28T00:00",
    "2026-12-28T16:59:59.9999, 28.12.26, 2026-12-28T17:00"
  })
  void anOdsDateKeepsItsTime(String stored, String shown, String value) throws IOException {
    String content =
        "<doc><spreadsheet><table name='A'><table-row><table-cell value-type='string'><p>until</p>"
            + "</table-cell></table-row><table-row><table-cell value-type='date' date-value='%s'>"
            + "<p>%s</p></table-cell></table-row></table></spreadsheet></doc>";
    byte[] file = XlsxReadingTest.zip(Map.of("content.xml", content.formatted(stored, shown)));
    assertThat(Reading.of(UNTIL, file).rows()).containsExactly(value);
  }
}
