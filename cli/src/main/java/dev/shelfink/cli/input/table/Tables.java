package dev.shelfink.cli.input.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.shelfink.cli.common.CommandException;
import dev.shelfink.cli.input.table.Dialect.Format;
import java.io.IOException;

/** Tells a file's format by its content, since names lie and a pipe has none. */
public final class Tables {
  private Tables() {}

  public static Table open(Source source, Dialect dialect) throws IOException {
    String magic = new String(source.head(8), ISO_8859_1);
    Format format = dialect.format();
    refuseForeign(source, magic);
    Text text = Text.of(source, dialect.encoding());
    Character delimiter = dialect.delimiter();
    if (delimiter == null && format == Format.TSV) {
      delimiter = '\t';
    }
    return new CsvTable(text, delimiter, dialect.wanted());
  }

  private static void refuseForeign(Source source, String magic) {
    String kind = null;
    if (magic.startsWith("\u00D0\u00CF\u0011\u00E0")) {
      kind = "an old Excel file (.xls) or a workbook with a password. Save it as plain XLSX or CSV";
    } else if (magic.startsWith("\u001F\u008B")) {
      kind = "packed with gzip. Unpack it, as with: zcat FILE | shelfink ... --data -";
    } else if (magic.startsWith("%PDF-") || magic.startsWith("\u0089PNG")) {
      kind = "a document or a picture. Give CSV, TSV, JSON, JSON Lines or XLSX";
    }
    if (kind != null) {
      throw new CommandException(source.name() + " is " + kind + ".");
    }
  }
}
