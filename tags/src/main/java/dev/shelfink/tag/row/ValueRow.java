package dev.shelfink.tag.row;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.product.Product;
import dev.shelfink.row.RowObjects;
import dev.shelfink.tag.select.Selection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A row of typed values from a program or a request, which the renderer reads as they are. */
public record ValueRow(Map<String, ?> row) implements TagRow {
  @Override
  public @Nullable Product source() {
    return null;
  }

  @Override
  public @Nullable String cell(String key) {
    Object value = RowObjects.plain(row.get(key));
    return value == null || "".equals(value) ? null : value.toString();
  }

  @Override
  public Map<String, ?> values(Selection selection) {
    StatedCurrency.check(row, selection.fields(), selection.currency());
    return row;
  }

  @Override
  public List<Diagnostic> warnings(Selection selection) {
    return List.of();
  }

  @Override
  public Map<String, ?> texts(List<Field> textFields) {
    Map<String, @Nullable Object> texts = new HashMap<>();
    textFields.forEach(field -> texts.put(field.name(), row.get(field.name())));
    return texts;
  }
}
