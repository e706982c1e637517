package dev.shelfink.product.table.csv;

import dev.shelfink.Problem;
import dev.shelfink.product.table.Cell;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.HeaderChanges;
import dev.shelfink.product.table.InputLimits;
import dev.shelfink.product.table.LineReader;
import dev.shelfink.product.table.TableRow;
import dev.shelfink.support.MessageText;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Checks that a row's cells lie in the right columns. The danger is a decimal comma outside quotes:
 * it makes 1,29 a price of 1 and pushes 29 into the next column.
 */
final class CsvWidth {
  private static final Pattern WHOLE = Pattern.compile("[^\\p{L}\\d]*(\\d{1,6}|\\d{1,3}\\.\\d{3})");
  private static final Pattern REST = Pattern.compile("(\\d{1,3}|\\d{3}\\.\\d+)[^\\p{L}\\d.]*");
  private static final Pattern CENTS = Pattern.compile("\\d\\d[^\\p{L}\\d.]*");
  private static final Pattern DECIMALS = Pattern.compile("\\P{L}*\\d[.,]\\d\\d?[^\\p{L}\\d]*");

  private final char delimiter;
  private final int width;

  /** The cells up to the last that has a name. */
  private final int named;

  /** The width of the rows, which is more than the header's where each ends in a delimiter. */
  private final int usual;

  /** Whether the first rows have split numbers and no intact decimals, so any row is suspect. */
  private final boolean splitsNumbers;

  /** Learns from the rows up to the next header, at most 100, and puts their lines back. */
  CsvWidth(HeaderChanges headers, char delimiter, LineReader lines) throws IOException {
    Header header = headers.current();
    this.delimiter = delimiter;
    width = header.names().size();
    int last = width;
    while (header.names().get(last - 1).isEmpty()) {
      last--;
    }
    named = last;
    int least = Integer.MAX_VALUE;
    boolean split = false;
    boolean whole = false;
    Object[] cells;
    CsvSplitter rows = new CsvSplitter(lines, delimiter, width);
    lines.mark();
    for (int i = 0; i < InputLimits.HEADER_SEARCH && (cells = rows.next()) != null; i++) {
      if (lines.markedLength() > InputLimits.ROW
          || (!headers.hasPrice(cells) && headers.hasKnownNames(cells))) {
        break;
      }
      if (!TableRow.isBlank(cells, 0) && rows.fault() == null && cells.length >= named) {
        least = Math.min(least, cells.length);
        split |= cells.length > width && splitNumber(cells, CENTS) != null;
        whole = whole || hasDecimals(cells);
      }
    }
    lines.reset();
    usual = least == Integer.MAX_VALUE ? width : Math.max(width, least);
    splitsNumbers = split && !whole;
  }

  private static boolean hasDecimals(Object[] cells) {
    for (Object cell : cells) {
      if (DECIMALS.matcher(Cell.textOf(cell)).matches()) {
        return true;
      }
    }
    return false;
  }

  int usual() {
    return usual;
  }

  /** Returns whether {@link #fault} finds nothing in any row of the header's own width. */
  boolean trustsFullRows() {
    return named == width && !splitsNumbers;
  }

  boolean isShort(Object[] cells) {
    return cells.length < named;
  }

  /** Empty cells may be left off the end of a row, or added to all rows. */
  @Nullable Problem fault(Object[] cells) {
    boolean overflows = cells.length > width || !TableRow.isBlank(cells, named);
    if (!overflows && !isShort(cells) && !splitsNumbers) {
      return null;
    }
    String number = splitNumber(cells, overflows ? REST : CENTS);
    if (number != null) {
      String cure =
          "If " + number + " is one number, put it in quotes, or separate the cells by semicolons.";
      return cells.length == named
          ? new Problem("ragged-row", "Other rows have a decimal comma outside quotes. " + cure)
          : ragged(cells, cure);
    }
    if (cells.length <= usual && TableRow.isBlank(cells, width)) {
      return null;
    }
    String shown = delimiter == '\t' ? "a tab" : "\"" + delimiter + "\"";
    return ragged(cells, "Put a cell that holds " + shown + " in quotes.");
  }

  /**
   * Returns the cells of a rejected row, with its last cell moved into the last column. Only the
   * first and last cells of such a row are certain, and either may be the id of a tag to remove.
   */
  Object[] withLastCellAligned(Object[] cells) {
    for (int last = cells.length - 1; last >= named && named > 1; last--) {
      if (!Cell.textOf(cells[last]).isEmpty()) {
        Object[] aligned = cells.clone();
        aligned[named - 1] = cells[last];
        return aligned;
      }
    }
    return cells;
  }

  private @Nullable String splitNumber(Object[] cells, Pattern after) {
    for (int i = 1; delimiter == ',' && i < cells.length; i++) {
      if (cells[i - 1] instanceof String whole
          && cells[i] instanceof String rest
          && isDigitAt(whole, whole.length() - 1)
          && isDigitAt(rest, 0)
          && WHOLE.matcher(whole).matches()
          && after.matcher(rest).matches()) {
        return MessageText.printable(whole + "," + rest);
      }
    }
    return null;
  }

  private static boolean isDigitAt(String text, int index) {
    return !text.isEmpty() && Character.isDigit(text.charAt(index));
  }

  Problem ragged(Object[] cells, String cure) {
    String has = "The row has " + MessageText.count(cells.length, "cell");
    return new Problem("ragged-row", has + ", but the header names " + named + ". " + cure);
  }
}
