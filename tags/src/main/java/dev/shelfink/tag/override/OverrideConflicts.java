package dev.shelfink.tag.override;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.RejectedRowException;
import dev.shelfink.product.table.Header;
import dev.shelfink.support.MessageText;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the rows of one file and one product that overlap in time and disagree. */
final class OverrideConflicts {
  /** The row that has a value in some column and ends last, of those that have started. */
  private record Longest(OverrideRow row, String column) {}

  /** The lists are kept, since a reader prepares itself anew for each list of fields. */
  private final Map<String, List<Field>> numberFields = new HashMap<>();

  /**
   * Gives such rows their {@link OverrideRow#conflict}. Each row is compared, column by column,
   * only with the earlier one that ends last. That takes linear time, and still marks a row in
   * force at every moment at which two disagree.
   */
  void mark(List<OverrideRow> rows) {
    Map<String, Longest> byColumn = new HashMap<>();
    for (OverrideRow row :
        rows.stream().sorted(Comparator.comparing(each -> each.start)).toList()) {
      for (String column : row.cells.columns()) {
        if (!row.faults.isEmpty() || OverrideRow.isPeriod(column) || !row.isFilled(column)) {
          continue;
        }
        Longest other = byColumn.get(Header.key(column));
        if (other != null
            && row.start.isBefore(other.row.end)
            && !meaning(row, column).equals(meaning(other.row, other.column))) {
          mark(other.row, row, column);
        }
        if (other == null || row.end.isAfter(other.row.end)) {
          byColumn.put(Header.key(column), new Longest(row, column));
        }
      }
    }
  }

  private static void mark(OverrideRow one, OverrideRow other, String column) {
    String message =
        (one.cells.place() + " and " + other.cells.place() + " overlap in time, and differ in ")
            + (MessageText.quote(column) + ". Shorten one, or move the one that should win")
            + " into a later override file.";
    for (OverrideRow row : List.of(one, other)) {
      if (row.conflict == null) {
        row.conflict = Diagnostic.of("override-conflict", message).withRange(row.cells.range());
      }
    }
  }

  /** Returns the same text for cells that mean the same, as 1.5 and 1,50 do. */
  private String meaning(OverrideRow row, String column) {
    List<Field> asNumber =
        numberFields.computeIfAbsent(
            column, name -> List.of(new Field(name, Field.Type.NUMBER, true, List.of())));
    try {
      Object number = row.cells.values(asNumber, null).get(column);
      return new BigDecimal(String.valueOf(number)).stripTrailingZeros().toString();
    } catch (RejectedRowException | NumberFormatException noNumber) {
      return String.valueOf(row.cells.cell(column));
    }
  }
}
