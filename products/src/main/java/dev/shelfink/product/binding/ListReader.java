package dev.shelfink.product.binding;

import dev.shelfink.Diagnostic;
import dev.shelfink.Problem;
import dev.shelfink.product.column.FieldReader;
import dev.shelfink.product.table.Cell;
import dev.shelfink.product.table.TableRow;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a list from the columns of its items.
 *
 * @param index the column that has the list's own name; negative if there is none
 * @param notAList the problem of a row that has something else in that column
 */
record ListReader(List<RowPlan> items, int index, Problem notAList) implements FieldReader {
  @Override
  public Object read(TableRow row, List<Problem> problems) {
    List<RowValues> values = new ArrayList<>();
    for (RowPlan item : items) {
      RowValues value = item.read(row, problems);
      if (!value.isEmpty()) {
        values.add(value);
      }
    }
    Object own = row.cell(index);
    boolean wrong =
        own instanceof Cell.Items array
            ? array.count() > values.size()
            : own instanceof Cell.Broken || (values.isEmpty() && !Cell.textOf(own).isEmpty());
    if (wrong && problems.isEmpty()) {
      problems.add(notAList);
    }
    return values;
  }

  @Override
  public @Nullable Problem warning(TableRow row) {
    for (RowPlan item : items) {
      List<Diagnostic> warnings = item.warnings(row);
      if (!warnings.isEmpty()) {
        return warnings.get(0).problem();
      }
    }
    return null;
  }
}
