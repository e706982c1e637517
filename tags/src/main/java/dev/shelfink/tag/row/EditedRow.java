package dev.shelfink.tag.row;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.product.Product;
import dev.shelfink.tag.select.Selection;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A product of which some fields are replaced. The others are still read from the product's own
 * row, because the rest of their column decides what a cell such as 1.299 means.
 *
 * @param edits replaces each field that it has a column for, even with an empty cell
 */
public record EditedRow(Product source, Product edits) implements TagRow {
  @Override
  public Map<String, ?> values(Selection selection) {
    return values(selection.fields(), selection.currency());
  }

  private Map<String, ?> values(List<Field> fields, @Nullable Currency currency) {
    Map<String, Object> values = new HashMap<>(edits.values(part(fields, true), currency));
    values.putAll(source.values(part(fields, false), currency));
    return values;
  }

  @Override
  public List<Diagnostic> warnings(Selection selection) {
    return Stream.concat(
            edits.diagnostics(part(selection.fields(), true), selection.currency()).stream(),
            source.diagnostics(part(selection.fields(), false), selection.currency()).stream())
        .toList();
  }

  @Override
  public Map<String, ?> texts(List<Field> textFields) {
    return values(textFields, null);
  }

  private List<Field> part(List<Field> fields, boolean edited) {
    return fields.stream().filter(field -> isEdited(field.name()) == edited).toList();
  }

  /** A list is edited through columns such as items.1.name. */
  private boolean isEdited(String field) {
    return edits.columns().stream()
        .anyMatch(column -> column.equals(field) || column.startsWith(field + "."));
  }
}
