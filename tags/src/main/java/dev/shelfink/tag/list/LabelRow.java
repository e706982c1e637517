package dev.shelfink.tag.list;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.RejectedRowException;
import dev.shelfink.product.Product;
import dev.shelfink.support.Instants;
import dev.shelfink.tag.row.TagRow;
import dev.shelfink.tag.select.LayoutSelector;
import dev.shelfink.tag.select.Selection;
import dev.shelfink.tag.select.SelectionFailure;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A row of the label list, joined with the products that it names. */
record LabelRow(Product source, List<String> productIds, ProductIndex products) implements TagRow {
  private static final List<Field> ROTATE =
      List.of(new Field("rotate", Field.Type.NUMBER, true, List.of()));

  @Override
  public Selection select(LayoutSelector selector) {
    source.requireIntact();
    return selector.select(layout(), source.cell("panel"), rotation());
  }

  /** Reads the cell as any number is read, so that 90.0 is 90 and n/a is empty. */
  private @Nullable String rotation() {
    String cell = source.cell("rotate");
    try {
      Object number = cell == null ? null : source.values(ROTATE, null).get("rotate");
      return number == null
          ? null
          : new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
    } catch (RejectedRowException | NumberFormatException e) {
      return cell;
    }
  }

  /** The label's own layout wins over that of its product. */
  private @Nullable String layout() {
    String own = source.cell("layout");
    if (own != null) {
      return own;
    }
    // Without its product the label may have no layout either, but the product is the cause.
    productIds.forEach(products::require);
    return productIds.size() == 1 ? products.layout(productIds.get(0)) : null;
  }

  @Override
  public Selection selectNeutral(LayoutSelector neutral) {
    try {
      return neutral.select(null, source.cell("panel"), rotation());
    } catch (SelectionFailure e) {
      // A neutral tag that lies on its side is better than an old price.
      return neutral.select(null, source.cell("panel"), null);
    }
  }

  @Override
  public Map<String, Object> values(Selection selection) {
    List<Field> fields = selection.fields();
    Currency currency = selection.currency();
    if (productIds.isEmpty()) {
      if (fields.stream().allMatch(field -> field.optional() && field.type() == Field.Type.TEXT)) {
        return source.values(fields, currency);
      }
      throw rejection("missing-product", "The label names no product.");
    }
    Field list = itemList(selection);
    if (list != null) {
      return withItems(list, fields, currency);
    } else if (productIds.size() > 1) {
      throw rejection(
          "too-many-products",
          ("The label names " + productIds.size() + " products, but " + selection.layout())
              + " shows only one. Give it a layout with a list, such as stock:multi.");
    }
    Map<String, Object> values = products.values(productIds.get(0), fields, currency);
    return withLabelTexts(values, fields);
  }

  /**
   * Returns the list whose items are the label's products, if the layout has such a list. A layout
   * that needs a number of its own, such as a price, is about one product whatever lists it has.
   */
  private @Nullable Field itemList(Selection selection) {
    List<Field> fields = selection.fields();
    if (fields.stream().anyMatch(field -> field.type() == Field.Type.NUMBER && !field.optional())) {
      return null;
    }
    for (Field field : fields) {
      if (field.type() == Field.Type.LIST) {
        // A chooser's list is optional if some of its layouts have none, and show one product.
        boolean single = products.hasOwnItems(field) || (selection.chooses() && field.optional());
        return productIds.size() == 1 && single ? null : field;
      }
    }
    return null;
  }

  /**
   * Fields outside the list, such as a title, belong to no one product, so the label supplies all
   * but numbers.
   */
  private Map<String, Object> withItems(
      Field list, List<Field> fields, @Nullable Currency currency) {
    List<Field> others =
        fields.stream().filter(f -> !f.equals(list) && f.type() != Field.Type.NUMBER).toList();
    Map<String, Object> values = new HashMap<>(source.values(products.intern(others), currency));
    List<Map<String, Object>> items = new ArrayList<>();
    for (String id : productIds) {
      items.add(products.values(id, list.members(), currency));
    }
    values.put(list.name(), items);
    return values;
  }

  /** Only text is taken from the label, so that no old price in a label list reaches a tag. */
  private Map<String, Object> withLabelTexts(Map<String, Object> values, List<Field> fields) {
    List<Field> ofLabel = products.labelTexts(fields);
    if (ofLabel.isEmpty()) {
      return values;
    }
    Map<String, Object> joined = new HashMap<>(source.values(ofLabel, null));
    joined.putAll(values);
    return joined;
  }

  @Override
  public List<Diagnostic> warnings(Selection selection) {
    List<Field> fields = productFields(selection);
    List<Diagnostic> warnings = new ArrayList<>(0);
    for (String id : productIds) {
      warnings.addAll(products.warnings(id, fields, selection.currency()));
    }
    return warnings;
  }

  @Override
  public @Nullable Instant validUntil(@Nullable Selection selection) {
    List<Field> fields = selection == null ? List.of() : productFields(selection);
    Currency currency = selection == null ? null : selection.currency();
    Instant first = null;
    for (String id : productIds) {
      first = Instants.earlier(first, products.validUntil(id, fields, currency));
    }
    return first;
  }

  private List<Field> productFields(Selection selection) {
    Field list = itemList(selection);
    return list == null ? selection.fields() : list.members();
  }

  @Override
  public Map<String, Object> texts(List<Field> textFields) {
    source.requireIntact();
    return withLabelTexts(
        productIds.size() == 1 ? products.texts(productIds.get(0), textFields) : Map.of(),
        textFields);
  }

  @Override
  public boolean isAffectedBy(Diagnostic warning, Selection selection) {
    return productIds.isEmpty()
        || productIds.stream()
            .flatMap(id -> products.rows(id).stream())
            .anyMatch(product -> product.isAffectedBy(warning, selection.fields()));
  }

  private static RejectedRowException rejection(String code, String message) {
    return RejectedRowException.of(List.of(Diagnostic.of(code, message)));
  }
}
