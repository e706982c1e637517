package dev.shelfink.product.table.sheet;

import dev.shelfink.Problem;
import dev.shelfink.product.table.Cell;
import dev.shelfink.product.table.InputLimits;
import dev.shelfink.product.table.TableRow;
import dev.shelfink.support.MessageText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of a sheet. A subclass reads the cells of its format. */
public abstract class SheetRows {
  /** A formula that was never calculated. */
  protected static final Cell NO_RESULT =
      new Cell.Broken(
          "cell-error",
          "",
          "has a formula whose result was not saved. Open the file in a spreadsheet, recalculate"
              + " and save it");

  /** A long text counts as several cells, since a file can repeat one as cheaply. */
  private static final int CHARACTERS_PER_CELL = 16;

  private final List<@Nullable Object> cells = new ArrayList<>();
  private long number;
  private long length;
  private boolean tooLong;

  /** How many more cells the rows may span. It keeps the work in proportion to the file's size. */
  private long allowance = InputLimits.SPANNED_CELLS;

  /**
   * Reads the next row, and passes its cells to {@link #put}.
   *
   * @param previous the number of the row before, or 0
   * @return the row's number from 1, or -1 at the end of the sheet
   */
  protected abstract long readRow(long previous) throws IOException;

  /** Returns how much has been read, from 0 to 1. */
  protected abstract double progress();

  /** Stores a cell of the current row. Columns count from 0. */
  protected final void put(long column, @Nullable Object cell) {
    allowance += cell == null ? 0 : InputLimits.SPANNED_PER_STORED;
    putCopy(column, cell);
  }

  /** As {@link #put}, for a cell that the file does not store but repeats. */
  protected final void putCopy(long column, @Nullable Object cell) {
    allowance--;
    if (cell == null) {
      return;
    }
    length += cell instanceof String text ? text.length() : 0;
    tooLong |= column >= InputLimits.COLUMNS || length > InputLimits.ROW;
    if (!tooLong) {
      while (cells.size() <= column) {
        cells.add(null);
      }
      cells.set((int) column, cell);
    }
  }

  /** Returns the cell for a formula's error, such as #N/A. */
  protected static Cell error(String text) {
    return new Cell.Broken(
        "cell-error", text, "has \"" + text + "\", a spreadsheet's error. Correct its formula");
  }

  /** Returns the cells of the next row that has any, or null. */
  final @Nullable Object @Nullable [] next() throws IOException {
    while (number >= 0) {
      cells.clear();
      length = 0;
      tooLong = false;
      number = readRow(number);
      allowance -= cells.size() + length / CHARACTERS_PER_CELL;
      if (allowance < 0) {
        throw new IOException(
            "Up to row "
                + MessageText.grouped(number)
                + ", its sheet spans far more cells than it stores. Delete the columns that were"
                + " filled by mistake, or save it as CSV.");
      }
      @Nullable Object[] row = cells.toArray();
      if (tooLong || !TableRow.isBlank(row, 0)) {
        return row;
      }
    }
    return null;
  }

  final long number() {
    return number;
  }

  final @Nullable Problem fault() {
    return tooLong ? InputLimits.ROW_TOO_LONG : null;
  }
}
