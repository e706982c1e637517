package dev.shelfink.tag.override;

import static dev.shelfink.support.MessageText.count;
import static dev.shelfink.support.MessageText.quote;

import dev.shelfink.Field;
import dev.shelfink.expr.time.Moment;
import dev.shelfink.product.Product;
import dev.shelfink.product.ProductReader;
import dev.shelfink.product.column.CurrencyColumn;
import dev.shelfink.product.table.Header;
import dev.shelfink.support.Suggestions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of one override file, held in memory by their ids. */
final class OverrideFile {
  private static final int IDS_NAMED = 10;

  private final ProductReader reader;
  private final Map<String, List<OverrideRow>> rowsById = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();

  /** Reads the file to its end. Without {@code fields}, any column may be one of some layout. */
  OverrideFile(ProductReader reader, String productsId, @Nullable List<Field> fields, Moment now) {
    this.reader = reader;
    String idColumn = reader.has("id") || !reader.has(productsId) ? "id" : productsId;
    reader.requireColumn(idColumn, "the id of the product that a row overrides");
    List<Field> kept =
        fields == null || reader.has("layout")
            ? null
            : Stream.concat(fields.stream(), OverrideRow.PERIOD.stream()).toList();
    List<String> withoutId = new ArrayList<>();
    for (Product row; (row = reader.next()) != null; ) {
      String id = ProductIds.of(row, idColumn);
      if (id == null) {
        withoutId.add(row.place());
      } else {
        rowsById
            .computeIfAbsent(id, unused -> new ArrayList<>(1))
            .add(OverrideRow.of(kept == null ? row : row.compact(kept), now));
      }
    }
    OverrideConflicts conflicts = new OverrideConflicts();
    rowsById.values().stream().filter(rows -> rows.size() > 1).forEach(conflicts::mark);
    notes.addAll(reader.notes());
    if (kept != null) {
      noteUnusedColumns(kept, idColumn);
    }
    if (!withoutId.isEmpty()) {
      notes.add(
          (withoutId.get(0) + ": The row has no id, and is not used.")
              + (withoutId.size() == 1 ? "" : " Nor are " + (withoutId.size() - 1) + " more."));
    } else if (rowsById.isEmpty()) {
      notes.add(reader.name() + " has no rows, so it overrides nothing.");
    }
  }

  /** An override file has only what differs, so a column that nothing reads is likely a slip. */
  private void noteUnusedColumns(List<Field> fields, String idColumn) {
    List<String> known =
        Stream.concat(fields.stream().map(Field::name), Stream.of(idColumn, "layout", "panel"))
            .toList();
    Set<String> keys = known.stream().map(Header::key).collect(Collectors.toSet());
    for (String column : reader.columns()) {
      String field = column.replaceFirst("[.\\s_-]*\\d.*", "");
      boolean used =
          keys.contains(Header.key(column))
              || keys.contains(Header.key(field))
              || CurrencyColumn.mayStateCurrency(column);
      if (!used && !column.isEmpty()) {
        notes.add(
            (reader.name() + ": The column " + quote(column) + " overrides nothing, since no")
                + (" layout has such a field." + Suggestions.didYouMean(column, known)));
      }
    }
  }

  boolean has(String column) {
    return reader.has(column);
  }

  List<OverrideRow> rows(String id) {
    return rowsById.getOrDefault(id, List.of());
  }

  Set<String> ids() {
    return rowsById.keySet();
  }

  /**
   * Returns the notes on the file.
   *
   * @param unmatched the ids that no product has, each with a product's id that is near it or else
   *     an empty string
   */
  List<String> notes(Map<String, String> unmatched) {
    List<String> all = new ArrayList<>(notes);
    List<String> ids = rowsById.keySet().stream().filter(unmatched::containsKey).toList();
    for (String id : ids.subList(0, Math.min(ids.size(), IDS_NAMED))) {
      String near = unmatched.getOrDefault(id, "");
      all.add(
          (rows(id).get(0).cells.place() + ": No product has the id " + quote(id))
              + (", so the row is not used."
                  + (near.isEmpty() ? "" : " Did you mean " + quote(near) + "?")));
    }
    if (ids.size() > IDS_NAMED) {
      all.add(reader.name() + " has " + count(ids.size(), "id") + " in all that no product has.");
    }
    return all;
  }
}
