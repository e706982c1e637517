package dev.shelfink.product.table.detect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.shelfink.ProductFileException;
import dev.shelfink.product.table.ByteSource;
import dev.shelfink.product.table.DecodedText;
import dev.shelfink.product.table.Dialect;
import dev.shelfink.product.table.Dialect.Format;
import dev.shelfink.product.table.OptionNames.Option;
import dev.shelfink.product.table.Table;
import dev.shelfink.product.table.csv.CsvTable;
import dev.shelfink.product.table.json.JsonTable;
import dev.shelfink.product.table.ods.OdsWorkbook;
import dev.shelfink.product.table.sheet.SheetTable;
import dev.shelfink.product.table.sheet.Workbook;
import dev.shelfink.product.table.sheet.ZipPackage;
import dev.shelfink.product.table.xls.XlsWorkbook;
import dev.shelfink.product.table.xlsx.XlsxWorkbook;
import dev.shelfink.product.table.xml.XmlTable;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells a file's format by its content, since names are often wrong and a pipe has none. */
public final class Tables {
  private static final int HEAD = 4096;

  private Tables() {}

  /** Opens the source in the format that it has, or that the dialect names. */
  public static Table open(ByteSource source, Dialect dialect) throws IOException {
    String head = new String(source.head(HEAD), ISO_8859_1);
    Format format = dialect.format();
    refuseForeign(source, head);
    Workbook book = workbook(source, head, dialect);
    if (book != null) {
      return SheetTable.open(source.name(), book, dialect);
    }
    DecodedText text =
        DecodedText.of(
            source,
            dialect.encoding() != null ? dialect.encoding() : XmlTable.declaredCharset(head),
            dialect.options());
    String start = start(text);
    if (format == Format.XML || (format == null && isMarkup(start))) {
      refuseOtherMarkup(source, start);
      return new XmlTable(text, dialect);
    }
    if (dialect.sheet() != null) {
      throw new ProductFileException(
          dialect.options().capitalised(Option.SHEET)
              + " is for workbooks and XML, and "
              + source.name()
              + " is neither.");
    }
    if (format == Format.JSON
        || format == Format.JSONL
        || (format == null && isJson(source, start))) {
      return new JsonTable(text, start.startsWith("["), dialect.wanted());
    }
    Character delimiter = dialect.delimiter();
    if (delimiter == null && format == Format.TSV) {
      delimiter = '\t';
    }
    return new CsvTable(text, delimiter, dialect.wanted());
  }

  private static @Nullable Workbook workbook(ByteSource source, String head, Dialect dialect)
      throws IOException {
    if (head.startsWith("\u00D0\u00CF\u0011\u00E0")) {
      return new XlsWorkbook(source);
    }
    if (head.contains("<office:document ")) {
      return new OdsWorkbook(source, null);
    }
    if (!head.startsWith("PK\u0003\u0004")) {
      Format format = dialect.format();
      if (format == Format.XLSX || format == Format.ODS || format == Format.XLS) {
        throw new IOException(
            "It is no "
                + format
                + " workbook. Leave out "
                + dialect.options().of(Option.FORMAT)
                + ".");
      }
      return null;
    }
    ZipPackage zip = new ZipPackage(source);
    try {
      return OdsWorkbook.isIn(zip) ? new OdsWorkbook(source, zip) : new XlsxWorkbook(zip);
    } catch (IOException | RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  /** Returns the first characters, without white space. */
  private static String start(DecodedText text) throws IOException {
    char[] head = new char[HEAD];
    int count = text.decode(text.bytes()).read(head);
    StringBuilder start = new StringBuilder();
    for (int i = 0; i < count; i++) {
      if (head[i] > ' ') {
        start.append(head[i]);
      }
    }
    return start.toString();
  }

  /** A header such as "<name>,<price>" starts with an angle bracket too. */
  private static boolean isMarkup(String start) {
    return start.startsWith("<") && start.matches("(?s)<(?:[?!]|[^<>]+>(?![,;|])).*");
  }

  /** A title such as "[Draft] Prices" starts with a square bracket too. */
  private static boolean isJson(ByteSource source, String start) {
    for (String opening : new String[] {"{\"", "{}", "[{", "[]", "[["}) {
      if (start.startsWith(opening)) {
        return true;
      }
    }
    String name = source.name().toLowerCase(Locale.ROOT);
    return !start.isEmpty()
        && (name.endsWith(".json") || name.endsWith(".jsonl") || name.endsWith(".ndjson"));
  }

  private static void refuseForeign(ByteSource source, String head) {
    String kind = null;
    if (head.startsWith("\u001F\u008B")) {
      kind = "packed with gzip. Unpack it first, as with gunzip or zcat";
    } else if (head.startsWith("%PDF-") || head.startsWith("\u0089PNG")) {
      kind = "a document or a picture. Give " + Dialect.FORMAT_NAMES;
    }
    if (kind != null) {
      throw new ProductFileException(source.name() + " is " + kind + ".");
    }
  }

  /** Programs save both of these under the name .xls. */
  private static void refuseOtherMarkup(ByteSource source, String start) {
    String html =
        "(?is)(<\\?xml[^>]*>)?(<!doctypehtml|<html|<meta|<table[^>]*><(tr|thead|tbody)).*";
    if (start.matches(html)) {
      throw new ProductFileException(source.name() + " is HTML. Save it as XLSX or CSV.");
    }
    if (start.contains("<Workbook") && start.contains("schemas-microsoft-com:office:spreadsheet")) {
      throw new ProductFileException(
          source.name() + " is an XML spreadsheet of Excel 2003. Save it as XLSX or CSV.");
    }
  }
}
