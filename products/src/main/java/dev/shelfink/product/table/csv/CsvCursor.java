package dev.shelfink.product.table.csv;

import dev.shelfink.Problem;
import dev.shelfink.product.table.Cell;
import dev.shelfink.product.table.ColumnWords;
import dev.shelfink.product.table.DecodedText;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.HeaderChanges;
import dev.shelfink.product.table.LineReader;
import dev.shelfink.product.table.Table;
import dev.shelfink.product.table.TableRow;
import dev.shelfink.product.table.csv.CsvTable.RowWarning;
import dev.shelfink.product.table.csv.CsvTable.Start;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One pass over delimited text. It checks each row against the width of its header, and follows
 * joined exports from one header, and delimiter, to the next.
 */
final class CsvCursor implements Table.Cursor {
  private static final Problem JOINED_IN_LINE =
      new Problem(
          "ragged-row",
          "The header of another export starts in this row. Put a line break before it.");

  private static final Problem IN_OPEN_QUOTE =
      new Problem(
          "cut-off",
          "A quote above is still open where the file ends, so this line may be part of a cell that"
              + " was cut off. Export the list again, or close the quote.");

  private final DecodedText text;
  private final Set<String> wanted;
  private final Consumer<RowWarning> warnings;
  private final LineReader lines;
  private final Start best;
  private final HeaderChanges headers;
  private char delimiter;
  private CsvWidth width;
  private CsvSplitter splitter;

  /** The line on which the current header ends. */
  private long headerEnd;

  private boolean hadShortRow;
  private boolean hadCellOfManyLines;

  /** Whether a row above opened a quote that nothing closes up to the end of the file. */
  private boolean quoteIsOpen;

  CsvCursor(
      DecodedText text, Start first, Start best, Set<String> wanted, Consumer<RowWarning> warnings)
      throws IOException {
    this.text = text;
    this.wanted = wanted;
    this.warnings = warnings;
    this.lines = new LineReader(text);
    this.best = best;
    headers = new HeaderChanges(first.row().header(), wanted);
    delimiter = first.delimiter();
    for (long line = 1; line < first.row().line(); line++) {
      lines.next();
    }
    new CsvSplitter(lines, delimiter, 0).next();
    headerEnd = lines.number();
    width = new CsvWidth(headers, delimiter, lines);
    splitter = new CsvSplitter(lines, delimiter, width.usual());
  }

  @Override
  public @Nullable TableRow next() throws IOException {
    boolean afterGap = false;
    while (true) {
      TableRow simple = width.trustsFullRows() && !quoteIsOpen ? simpleRow(afterGap) : null;
      if (simple != null) {
        return simple;
      }
      Object[] cells = splitter.next();
      if (cells == null) {
        return null;
      } else if (splitter.fault() == null && TableRow.isBlank(cells, 0)) {
        afterGap = true;
      } else if (!startsPart(cells, afterGap)) {
        return row(cells);
      }
    }
  }

  /** Returns the next line as a row if it is simple and has a price. Else it leaves the line. */
  private @Nullable TableRow simpleRow(boolean afterGap) throws IOException {
    byte[] line = lines.number() < best.row().line() ? null : lines.nextBytes();
    if (line == null) {
      return null;
    }
    TableRow row =
        SimpleCsvRow.of(lines.number(), headers.current(), line, lines.charset(), delimiter);
    if (row == null || lines.unended() || !headers.takeProduct(row, afterGap)) {
      lines.putBack(new String(line, lines.charset()));
      return null;
    }
    return row;
  }

  /** Returns whether the row is no product but opens another export, and if so, follows it. */
  private boolean startsPart(Object[] cells, boolean afterGap) throws IOException {
    if (splitter.line() == best.row().line()) {
      change(best.row().header(), best.delimiter());
      return true;
    }
    Header header = splitter.fault() == null ? headers.headerIn(cells, afterGap) : null;
    if (header != null) {
      change(header, delimiter);
      return true;
    }
    if (!width.isShort(cells) && headers.hasPrice(cells)) {
      return false;
    }
    String line = splitter.firstLineText();
    for (int i = 0; i < CsvTable.DELIMITERS.length(); i++) {
      char other = CsvTable.DELIMITERS.charAt(i);
      if (other != delimiter && line.indexOf(other) > 0) {
        Object[] names = CsvSplitter.names(line, other);
        if (headers.hasKnownNames(names)) {
          change(Header.of(names), other);
          return true;
        }
      }
    }
    return line.length() <= "\"sep=;\"".length() && CsvTable.declaredDelimiter(line) != null;
  }

  private void change(Header header, char newDelimiter) throws IOException {
    boolean repeat = newDelimiter == delimiter && header.equals(headers.current());
    headers.change(header);
    if (!repeat) {
      delimiter = newDelimiter;
      headerEnd = lines.number();
      width = new CsvWidth(headers, delimiter, lines);
      splitter = new CsvSplitter(lines, delimiter, width.usual());
    }
  }

  private TableRow row(Object[] cells) throws IOException {
    Header header = headers.current();
    long line = splitter.line();
    Problem fault = splitter.fault();
    fault = fault != null ? fault : width.fault(cells);
    fault = fault != null ? fault : cutOff(cells);
    quoteIsOpen |= splitter.quoteReachesEnd();
    hadShortRow |= !quoteIsOpen && width.isShort(cells);
    hadCellOfManyLines |= lines.number() > line;
    if (fault == null) {
      return new TableRow(line, header, cells, null);
    }
    Header joined = headerAtEnd(cells);
    if (joined != null) {
      change(joined, delimiter);
      return new TableRow(line, header, cells, JOINED_IN_LINE);
    }
    return new TableRow(line, header, width.withLastCellAligned(cells), fault);
  }

  /** Returns the problem of a row that the end of the file may have falsified, or null. */
  private @Nullable Problem cutOff(Object[] cells) throws IOException {
    // After a stray quote the rows go on as before, while the lines of a cell are no full rows.
    if (quoteIsOpen && (hadCellOfManyLines || (width.isShort(cells) && !hadShortRow))) {
      return IN_OPEN_QUOTE;
    } else if (!lines.unended()) {
      return null;
    }
    LastRow last = new LastRow(cells, splitter.lastLineText(), isRead(cells.length - 1));
    compareWithRowsAbove(last);
    if (last.isShortest() && width.isShort(cells)) {
      return width.ragged(cells, "The file stops in this row, so it may have been cut off.");
    }
    Problem problem = last.problem();
    if (problem == null || last.isConclusive()) {
      return problem;
    }
    warnings.accept(new RowWarning(splitter.line(), problem));
    return null;
  }

  private boolean isRead(int column) {
    List<String> names = headers.current().names();
    String name = column < names.size() ? names.get(column) : "";
    return Header.isWanted(name, wanted)
        || ColumnWords.mentionsPrice(name)
        || ColumnWords.currencyOwner(name) != null;
  }

  /** Reading them again spares all other rows the work of remembering how they are written. */
  private void compareWithRowsAbove(LastRow last) throws IOException {
    LineReader again = new LineReader(text);
    while (again.number() < headerEnd) {
      again.next();
    }
    CsvSplitter above = new CsvSplitter(again, delimiter, width.usual());
    for (Object[] cells; (cells = above.next()) != null && above.line() < splitter.line(); ) {
      // A row of one cell is the title of a section.
      boolean isProduct =
          above.fault() == null && !TableRow.isBlank(cells, width.usual() > 1 ? 1 : 0);
      if (isProduct && !last.compare(cells, above.lastLineText())) {
        return;
      }
    }
  }

  /**
   * Finds the header in a row such as {@code Milk,1.29name,cost,price}, which is what joining two
   * files gives when the first has no final line break.
   */
  private @Nullable Header headerAtEnd(Object[] cells) {
    int shared = headers.current().names().size() - 1;
    if (cells.length <= shared + 1) {
      return null;
    }
    Object[] names = Arrays.copyOfRange(cells, shared, cells.length);
    String joined = Cell.textOf(names[0]).replace("\"", "");
    int start = joined.length();
    while (start > 0 && "0123456789\uFEFF".indexOf(joined.charAt(start - 1)) < 0) {
      start--;
    }
    names[0] = joined.substring(start);
    for (String name : headers.current().names()) {
      if (!name.isEmpty() && start == 0 && joined.endsWith(name)) {
        names[0] = name;
      }
    }
    return headers.hasKnownNames(names) ? Header.of(names) : null;
  }

  @Override
  public double progress() {
    return lines.progress();
  }
}
