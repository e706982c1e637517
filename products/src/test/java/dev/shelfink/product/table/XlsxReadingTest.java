package dev.shelfink.product.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shelfink.product.Reading;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The workbooks are written by hand after ECMA-376, so that each holds exactly one oddity. */
class XlsxReadingTest {
  private static final String STYLES =
      """
      <styleSheet><numFmts>
        <numFmt numFmtId='164' formatCode='dd\\.mm\\.yyyy'/>
        <numFmt numFmtId='165' formatCode='00000000'/>
        <numFmt numFmtId='166' formatCode='#,##0.00\\ [$€-407];[Red]\\-0.00'/>
        <numFmt numFmtId='167' formatCode='"$"0.00'/>
        <numFmt numFmtId='168' formatCode='0.0" days"'/>
      </numFmts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs>
        <xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/>
        <xf numFmtId='166'/><xf numFmtId='167'/><xf numFmtId='168'/><xf numFmtId='9'/>
      </cellXfs></styleSheet>
      """;

  private static final String TEXTS =
      "<sst><si><t>name</t></si><si><r><t>Mü</t></r><r><t>sli_x0020_&amp;</t></r>"
          + "<rPh><t>ミ</t></rPh></si></sst>";

  private static String text(String text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  private static String number(String stored, int style) {
    return "<c s='" + style + "'><v>" + stored + "</v></c>";
  }

  private static String row(String... cells) {
    return "<row>" + String.join("", cells) + "</row>";
  }

  static byte[] workbook(String settings, String... sheets) throws IOException {
    Map<String, String> parts =
        new HashMap<>(Map.of("xl/styles.xml", STYLES, "xl/sharedStrings.xml", TEXTS));
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      list.append("<sheet name='S#' r:id='r#'/>".replace("#", "" + i));
      links.append("<Relationship Id='r#' Target='worksheets/#.xml'/>".replace("#", "" + i));
      parts.put(
          "xl/worksheets/" + i + ".xml",
          "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
    }
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='r'>" + settings + "<sheets>" + list + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    return zip(parts);
  }

  static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static List<String> column(String settings, String type, String... cells)
      throws IOException {
    StringBuilder rows = new StringBuilder(row(text("value")));
    Arrays.stream(cells).forEach(cell -> rows.append(row(cell)));
    return Reading.of(Reading.fields("value:" + type), workbook(settings, rows.toString())).rows();
  }

  @Test
  void titlesGapsAndRichTextAreRead() throws IOException {
    String sheet =
        row(text("Prices"))
            + "<row r='3'><c r='B3' t='s'><v>0</v></c><c r='AA3' t='str'><v>Price</v></c></row>"
            + "<row r='4'><c r='B4' s='1'/></row>"
            + "<row r='9'><c r='B9' t='s'><v>1</v></c><c r='AA9'><v>1.299</v></c></row>";
    Reading reading = Reading.of(Reading.PRICED, workbook("", sheet));
    assertThat(reading.rows()).containsExactly("Müsli &|1.299");
    assertThat(reading.places()).containsExactly("1@9");
  }

  @Test
  void floatNoiseGoesButNoFormatRounds() throws IOException {
    assertThat(
            column(
                "",
                "number",
                number("4.4900000000000002", 0),
                number("1.0999999999999999", 4),
                number("1.2987", 4),
                number("5E-2", 0),
                text("2,49")))
        .containsExactly("4.49", "1.1", "1.2987", "0.05", "2.49");
  }

  @Test
  void aPriceThatBecameADateAPercentageOrDollarsIsRefused() throws IOException {
    assertThat(column("", "number", number("46357", 1), number("0.2", 7), number("2", 5)))
        .containsExactly("!bad-value", "!bad-value", "!wrong-currency");
  }

  @Test
  void codesKeepTheirDigitsAndLostDigitsAreNotInvented() throws IOException {
    assertThat(
            column(
                "",
                "text",
                number("4.006381333931E12", 0),
                number("123457", 3),
                number("1.23456789012345E17", 0)))
        .containsExactly("4006381333931", "00123457", "1.23456789012345E+17");
  }

  @Test
  void dateSerialsFollowTheWorkbooksCalendar() throws IOException {
    // Microsoft's own example: 5 July 2011 is 40729 from 1900, and 39267 from 1904.
    assertThat(column("", "date", number("40729", 1), number("40729.75", 2), number("40729", 0)))
        .containsExactly("2011-07-05", "2011-07-05", "2011-07-05");
    assertThat(column("<workbookPr date1904='1'/>", "date", number("39267", 1)))
        .containsExactly("2011-07-05");
  }

  @Test
  void aDateKeepsItsTimeAlsoWhereItIsStoredAsText() throws IOException {
    String[] cells = {
      number("40729.75", 1),
      "<c t='d'><v>2011-07-05T18:00:00Z</v></c>",
      "<c t='d' s='1'><v>2011-07-05T00:00:00</v></c>"
    };
    assertThat(column("", "time", cells))
        .containsExactly("2011-07-05T18:00", "2011-07-05T18:00", "2011-07-05");
    assertThat(column("", "date", cells)).containsOnly("2011-07-05");
  }

  @Test
  void aFormulaGivesItsSavedResultOrRejectsItsRow() throws IOException {
    String zero = "<c><f>A1</f><v>0</v></c>";
    assertThat(
            column(
                "",
                "number",
                "<c><f>A1</f><v>2.5</v></c>",
                "<c><f>A1</f><v/></c>",
                "<c t='e'><f>1/0</f><v>#DIV/0!</v></c>",
                zero))
        .containsExactly("2.5", "!cell-error", "!cell-error", "0");
    assertThat(column("<calcPr fullCalcOnLoad='1'/>", "number", zero))
        .containsExactly("!cell-error");
  }

  @Test
  void theSheetIsFoundByItsColumnsOrNamed() throws IOException {
    String header = row(text("name"), text("price"));
    byte[] book =
        workbook(
            "",
            row(text("Notes")),
            header + row(text("A"), number("1", 0)),
            header + row(text("B"), number("2", 0)));
    Reading reading = Reading.of(Reading.PRICED, book);
    assertThat(reading.rows()).containsExactly("A|1");
    assertThat(reading.notes()).singleElement().asString().contains("\"S2\" is read", "--sheet");
    assertThat(Reading.of(Reading.PRICED, book, "--sheet", "s3").rows()).containsExactly("B|2");
    assertThat(Reading.of(Reading.PRICED, book, "--sheet", "3").rows()).containsExactly("B|2");
    assertThatThrownBy(() -> Reading.of(Reading.PRICED, book, "--sheet", "May"))
        .hasMessageContaining("\"S1\", \"S2\", \"S3\"");
  }

  @Test
  void aWorkbookCanBePiped() throws IOException {
    byte[] book = workbook("", row(text("name"), text("price")) + row(text("A"), number("1", 0)));
    assertThat(Reading.piped(Reading.PRICED, book, "EUR").rows()).containsExactly("A|1");
  }

  @ParameterizedTest
  @CsvSource({
    "./worksheets/a.xml, xl/worksheets/a.xml",
    "../xl/worksheets/a.xml, xl/worksheets/a.xml",
    "../data/a.xml, data/a.xml",
    "worksheets\\a.xml, xl/worksheets/a.xml",
    "worksheets/a.xml, xl\\worksheets\\a.xml",
    "/XL/Worksheets/A.xml, xl/worksheets/a.xml",
    "worksheets/a.xml, ./xl/WORKSHEETS/a.XML",
    "worksheets/my%20list.xml, /xl/worksheets/my list.xml"
  })
  void aPartIsFoundByAnySpellingOfItsName(String target, String entry) throws IOException {
    String rows = row("<c t='s'><v>0</v></c>", text("price")) + row(text("A"), number("1", 0));
    byte[] book =
        zip(
            Map.of(
                "_rels\\.rels",
                "<Relationships><Relationship Type='x/officeDocument' Target='./XL/Book.XML'/></Relationships>",
                "xl/book.xml",
                "<workbook><sheets><sheet name='S' id='r'/></sheets></workbook>",
                "xl/_rels/Book.xml.rels",
                "<Relationships><Relationship Id='r' Target='" + target + "'/></Relationships>",
                "xl/SharedStrings.xml",
                TEXTS,
                entry,
                "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"));
    assertThat(Reading.of(Reading.PRICED, book).rows()).containsExactly("A|1");
  }

  @Test
  void aFormatThatLabelsANumberRejectsItAndShowsInAText() throws IOException {
    assertThat(column("", "number", number("5", 6))).containsExactly("!bad-value");
    assertThat(column("", "text", number("5", 6))).containsExactly("5 days");
  }

  @Test
  void raisedCentsAreNotMoreDigits() throws IOException {
    String cell =
        "<c t='inlineStr'><is><r><t>#</t></r>"
            + "<r><rPr><vertAlign val='superscript'/></rPr><t>99</t></r></is></c>";
    assertThat(column("", "number", cell.replace("#", "1"), cell.replace("#", "1.")))
        .containsExactly("!bad-value", "1.99");
  }

  @Test
  void exportsPastedBelowEachOtherAreEachReadByTheirHeader() throws IOException {
    String sheet =
        row(text("name"), text("price"))
            + row(text("A"), number("1", 0))
            + row(text("name"), text("cost"), text("price"))
            + row(text("B"), number("2", 0), number("3", 0))
            + row(text("Product"), text("Cost"), text("Retail"))
            + row(text("C"), number("4", 0), number("5", 0));
    assertThat(Reading.of(Reading.PRICED, workbook("", sheet)).rows())
        .containsExactly("A|1", "B|3", "!missing-field,missing-field");
  }

  @Test
  void damagedForeignAndOverblownArchivesAreRefused() throws IOException {
    byte[] good = workbook("", row(text("name")));
    assertThatThrownBy(() -> Reading.of(Reading.PRICED, Arrays.copyOf(good, good.length / 2)))
        .hasMessageContaining("cut off");
    assertThatThrownBy(() -> Reading.of(Reading.PRICED, zip(Map.of("list.csv", ""))))
        .hasMessageContaining("no XLSX or ODS workbook");
    assertThatThrownBy(() -> Reading.of(Reading.PRICED, workbook("", "<row>")))
        .hasMessageContaining("damaged");
    assertThatThrownBy(() -> Reading.of(Reading.PRICED, workbook("", " ".repeat(17 << 20))))
        .hasMessageContaining("unpacks to more than 16 MB");
  }
}
