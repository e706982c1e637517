package dev.shelfink.tag.label;

import dev.shelfink.Field;
import dev.shelfink.product.Product;
import dev.shelfink.product.ProductReader;
import dev.shelfink.tag.row.TagRow;
import dev.shelfink.tag.select.LayoutSelector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Gives each row of a label list the products that it names. One thread at a time may use it. */
public final class LabelJoin {
  /** The names by which the header row of a label list is recognised. */
  public static final List<String> COLUMNS =
      List.of("id", "product", "product.1", "product.2", "panel", "layout", "rotate", "mac");

  private final LabelList labels;
  private final ProductIndex index;
  private final List<String> notes;

  /**
   * Reads the label list through once, and then the products.
   *
   * @param openProducts opens the product file for the fields that the labels' layouts need
   * @param neutralFields those of a further layout that will show the products
   */
  public LabelJoin(
      ProductReader list,
      Function<List<Field>, ProductReader> openProducts,
      String idColumn,
      LayoutSelector selector,
      List<Field> neutralFields) {
    labels = new LabelList(list, selector);
    ProductReader products = openProducts.apply(labels.columnsToFind(list));
    selector.requireDefaults(list.has("layout") || products.has("layout"), list.has("panel"));
    products.requireColumn(idColumn, "the ids that the labels name");
    List<Field> kept = new ArrayList<>(labels.fields());
    kept.addAll(neutralFields);
    index =
        new ProductIndex(products, idColumn, list, labels.wantedIds(), List.copyOf(kept), selector);
    notes = labels.ignoredColumns(list).stream().toList();
  }

  public TagRow row(Product label) {
    return new LabelRow(label, labels.productIds(label), index);
  }

  /** Returns what looks overlooked in the label list. */
  public List<String> notes() {
    return notes;
  }

  /** Returns the sentence that counts the products without a label, if there are any. */
  public List<String> summary() {
    return index.summary();
  }
}
