package dev.shelfink.product.table.ods;

import dev.shelfink.product.table.Cell;
import dev.shelfink.product.table.InputLimits;
import dev.shelfink.product.table.sheet.SheetNumbers;
import dev.shelfink.product.table.sheet.SheetRows;
import dev.shelfink.product.table.sheet.XmlPart;
import dev.shelfink.support.MessageText;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One pass over a sheet of an ODS file (OpenDocument 1.3 part 3, 9.1). */
final class OdsRows extends SheetRows {
  /** Equal cells side by side are stored once. */
  private record CellRun(long column, int count, Object cell) {}

  /** How a date's text shows midnight, as in 00:00, 12:00 AM, 0.00 and 00h00. */
  private static final Pattern TIME = Pattern.compile("\\d:\\d\\d|[\\hT]0?0[.h]00");

  private final OdsWorkbook book;
  private final XmlPart part;
  private final boolean empty;
  private final List<CellRun> runs = new ArrayList<>();

  /** How many more times the row in {@link #runs} occurs. */
  private long repeats;

  /** The filled rows so far that were only repeats of another. */
  private long copies;

  /** The part stands at the start tag of the sheet, unless the sheet is empty. */
  OdsRows(OdsWorkbook book, XmlPart part, boolean empty) {
    this.book = book;
    this.part = part;
    this.empty = empty;
  }

  @Override
  protected long readRow(long previous) throws IOException {
    long number = previous;
    boolean stored = repeats == 0;
    while (repeats == 0) {
      String tag = empty ? null : part.next("table");
      if (tag == null) {
        return -1;
      } else if (tag.equals("shapes")) {
        part.skip();
      } else if (tag.equals("table-row")) {
        int count = count("number-rows-repeated");
        readCells();
        number += runs.isEmpty() ? count : 0;
        repeats = runs.isEmpty() ? 0 : count;
        copies += Math.max(0, repeats - 1);
      }
    }
    if (number + repeats > InputLimits.ODS_ROWS) {
      throw new IOException(
          "A sheet has more than " + MessageText.grouped(InputLimits.ODS_ROWS) + " rows.");
    }
    if (copies > InputLimits.REPEATED_ROWS) {
      throw new IOException(
          ("Its row " + MessageText.grouped(number + 1) + " is there ")
              + (MessageText.count(repeats, "time") + ", and a sheet may have at most ")
              + MessageText.grouped(InputLimits.REPEATED_ROWS)
              + " such copies. Delete them, or save it as CSV.");
    }
    repeats--;
    for (CellRun run : runs) {
      for (int i = 0; i < Math.min(run.count, InputLimits.COLUMNS + 1); i++) {
        if (stored && i == 0) {
          put(run.column, run.cell);
        } else {
          putCopy(run.column + i, run.cell);
        }
      }
    }
    return number + 1;
  }

  @Override
  protected double progress() {
    return part.progress();
  }

  private int count(String attribute) {
    return Math.max(1, XmlPart.whole(part.attribute(attribute)));
  }

  private void readCells() throws IOException {
    runs.clear();
    long column = 0;
    long length = 0;
    for (String tag; (tag = part.child(null)) != null; ) {
      int count = count("number-columns-repeated");
      boolean full = length > InputLimits.ROW || (column > InputLimits.COLUMNS && isOverfull());
      // A covered cell lies under a merged one, and what it holds is not shown.
      if (tag.equals("table-cell") && !full) {
        Object cell = cell();
        if (cell != null) {
          runs.add(new CellRun(column, count, cell));
          length += cell instanceof String text ? text.length() : 0;
        }
      } else {
        part.skip();
      }
      column += count;
    }
  }

  /** Returns whether a cell beyond the last column has been kept, which rejects the row. */
  private boolean isOverfull() {
    return !runs.isEmpty() && runs.get(runs.size() - 1).column >= InputLimits.COLUMNS;
  }

  private @Nullable Object cell() throws IOException {
    // LibreOffice repeats this attribute in a namespace of its own, where it can also be "error".
    String type = part.attribute("value-type");
    String stored =
        part.attribute(
            switch (type) {
              case "date", "boolean", "string" -> type + "-value";
              default -> "value";
            });
    String currency = type.equals("currency") ? part.attribute("currency") : "";
    boolean formula = !part.attribute("formula").isEmpty();
    String shown = paragraphs();
    switch (type) {
      case "float", "currency", "percentage" -> {
        BigDecimal value = SheetNumbers.parse(stored);
        if (value == null) {
          return formula && stored.isEmpty() ? NO_RESULT : SheetNumbers.DAMAGED;
        }
        return type.equals("percentage")
            ? SheetNumbers.percentage(value)
            : OdsNumbers.cell(value, shown == null ? "" : shown, currency, book.from1904);
      }
      case "date" -> {
        return day(stored, shown != null && TIME.matcher(shown).find());
      }
      case "time" -> {
        return new Cell.Broken("bad-value", "", "is formatted as a time");
      }
      case "boolean" -> {
        return stored;
      }
      case "error" -> {
        return error(shown == null ? "" : shown);
      }
      default -> {
        if (shown == null && formula && type.isEmpty()) {
          return NO_RESULT;
        }
        String text = stored.isEmpty() ? shown : stored;
        return text == null || text.isEmpty() ? null : InputLimits.cell(text);
      }
    }
  }

  private static Cell day(String stored, boolean showsTime) {
    try {
      return Cell.Day.ofIso(stored, showsTime);
    } catch (DateTimeParseException e) {
      return new Cell.Broken("bad-value", "", "is formatted as a date, but holds no day");
    }
  }

  /** Returns the cell's text without its comments and pictures, or null if it has none. */
  private @Nullable String paragraphs() throws IOException {
    StringBuilder text = null;
    for (String tag; (tag = part.child(null)) != null; ) {
      if (tag.equals("p") && (text == null || text.length() <= InputLimits.CELL)) {
        text = text == null ? new StringBuilder() : text.append('\n');
        appendContent(text);
      } else {
        part.skip();
      }
    }
    return text == null ? null : text.toString();
  }

  private void appendContent(StringBuilder text) throws IOException {
    for (String tag; (tag = part.child(text)) != null; ) {
      if (text.length() > InputLimits.CELL || tag.equals("annotation") || tag.equals("ruby-text")) {
        part.skip();
      } else if (tag.equals("span") && book.raisedStyles.contains(part.attribute("style-name"))) {
        StringBuilder raised = new StringBuilder();
        appendContent(raised);
        SheetNumbers.appendRaised(text, raised.toString());
      } else {
        text.append(
            switch (tag) {
              case "s" -> " ".repeat(Math.min(count("c"), InputLimits.CELL + 1));
              case "tab" -> "\t";
              case "line-break" -> "\n";
              default -> "";
            });
        appendContent(text);
      }
    }
  }
}
