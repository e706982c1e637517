package dev.shelfink.tag.row;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.product.Product;
import dev.shelfink.tag.override.LayeredProduct;
import dev.shelfink.tag.select.Selection;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A product that has a tag of its own, as every product has without a label list. */
public record ProductRow(LayeredProduct product) implements TagRow {
  @Override
  public Product source() {
    return product.base();
  }

  @Override
  public @Nullable String cell(String column) {
    return product.cell(column);
  }

  @Override
  public Map<String, ?> values(Selection selection) {
    return product.values(selection.fields(), selection.currency());
  }

  @Override
  public List<Diagnostic> warnings(Selection selection) {
    return product.warnings(selection.fields(), selection.currency());
  }

  @Override
  public @Nullable Instant validUntil(@Nullable Selection selection) {
    return selection == null
        ? product.validUntil(List.of(), null)
        : product.validUntil(selection.fields(), selection.currency());
  }

  @Override
  public Map<String, ?> texts(List<Field> textFields) {
    return product.texts(textFields);
  }

  @Override
  public boolean isAffectedBy(Diagnostic warning, Selection selection) {
    return product.isAffectedBy(warning, selection.fields());
  }
}
