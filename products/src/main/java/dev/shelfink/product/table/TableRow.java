package dev.shelfink.product.table;

import dev.shelfink.Problem;
import org.jspecify.annotations.Nullable;

/** One record of a file, before its cells are converted to values. Immutable. */
public class TableRow {
  private final long line;
  private final Header header;
  private final @Nullable Object[] cells;
  private final @Nullable Problem fault;

  public TableRow(long line, Header header, @Nullable Object[] cells, @Nullable Problem fault) {
    this.line = line;
    this.header = header;
    this.cells = cells;
    this.fault = fault;
  }

  /** Returns a row of texts that come from no file. */
  public static TableRow of(Header header, String... cells) {
    return new TableRow(0, header, cells, null);
  }

  /** Returns the line on which it starts, or the row of the sheet, from 1. */
  public long line() {
    return line;
  }

  public Header header() {
    return header;
  }

  /** Returns a String, a {@link Cell}, or null where there is none, as at a negative index. */
  public @Nullable Object cell(int index) {
    return index >= 0 && index < cells.length ? cells[index] : null;
  }

  /** Returns the {@link TextHash} of the text in one of the header's columns. */
  public long hash(long seed, int index) {
    return TextHash.of(seed, Cell.textOf(cell(index)));
  }

  /** Returns whether a cell has a character that can end an HTML entity or tag. It is quick. */
  public boolean mayHoldHtml(int index) {
    return cell(index) instanceof String text && (text.indexOf(';') >= 0 || text.indexOf('>') >= 0);
  }

  /** Returns the problem that rejects the whole row, such as too many cells, or null. */
  public @Nullable Problem fault() {
    return fault;
  }

  /** Returns whether all cells from an index on are empty. */
  public static boolean isBlank(@Nullable Object[] cells, int from) {
    for (int i = from; i < cells.length; i++) {
      if (cells[i] instanceof Cell || !Cell.textOf(cells[i]).isEmpty()) {
        return false;
      }
    }
    return true;
  }
}
