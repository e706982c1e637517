package dev.shelfink.product.mapping;

import dev.shelfink.Problem;
import dev.shelfink.product.table.Cell;
import dev.shelfink.product.table.TableRow;
import org.jspecify.annotations.Nullable;

/** Makes changed copies of rows. */
final class Rows {
  private Rows() {}

  static TableRow withCell(TableRow row, int index, @Nullable Object cell) {
    @Nullable Object[] cells = cellsOf(row);
    cells[index] = cell;
    return new TableRow(row.line(), row.header(), cells, row.fault());
  }

  static TableRow withFault(TableRow row, Problem fault) {
    return new TableRow(row.line(), row.header(), cellsOf(row), fault);
  }

  static boolean isEmpty(@Nullable Object cell) {
    return !(cell instanceof Cell.Broken) && Cell.textOf(cell).isEmpty();
  }

  private static @Nullable Object[] cellsOf(TableRow row) {
    @Nullable Object[] cells = new Object[row.header().names().size()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = row.cell(i);
    }
    return cells;
  }
}
