package dev.shelfink.tag.row;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.product.Product;
import dev.shelfink.tag.select.Selection;
import java.util.List;
import java.util.Map;

/** A product that has a tag of its own, as every product has without a label list. */
public record ProductRow(Product source) implements TagRow {
  @Override
  public Map<String, ?> values(Selection selection) {
    return source.values(selection.fields(), selection.currency());
  }

  @Override
  public List<Diagnostic> warnings(Selection selection) {
    return source.diagnostics(selection.fields(), selection.currency());
  }

  @Override
  public Map<String, ?> texts(List<Field> textFields) {
    return source.values(textFields, null);
  }
}
