package dev.shelfink.tag.list;

import dev.shelfink.Field;
import dev.shelfink.product.Product;
import dev.shelfink.product.ProductReader;
import dev.shelfink.tag.override.Overrides;
import dev.shelfink.tag.row.TagRow;
import dev.shelfink.tag.select.LayoutSelector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives each row of a label list the products that it names. One thread at a time may use it. */
public final class LabelJoin {
  /** The names by which the header row of a label list is recognised. */
  public static final List<String> COLUMNS =
      List.of("id", "product", "product.1", "product.2", "panel", "layout", "rotate", "mac");

  private final LabelList labels;
  private final ProductIndex index;
  private final Overrides overrides;
  private final List<String> notes;

  /**
   * Reads the label list through once, and then the products.
   *
   * @param openProducts opens the product file for the fields that the labels' layouts need
   * @param openOverrides opens the override files for the fields of all layouts, or for null if the
   *     products name layouts
   * @param neutralFields those of a further layout that will show the products
   */
  public LabelJoin(
      ProductReader list,
      Function<List<Field>, ProductReader> openProducts,
      Function<@Nullable List<Field>, Overrides> openOverrides,
      String idColumn,
      LayoutSelector selector,
      List<Field> neutralFields) {
    labels = new LabelList(list, selector);
    ProductReader products = openProducts.apply(labels.columnsToFind(list));
    products.requireColumn(idColumn, "the ids that the labels name");
    List<Field> kept = new ArrayList<>(labels.fields());
    kept.addAll(neutralFields);
    overrides = openOverrides.apply(products.has("layout") ? null : kept);
    selector.requireDefaults(
        list.has("layout") || products.has("layout") || overrides.has("layout"), list.has("panel"));
    index =
        new ProductIndex(
            products, idColumn, list, labels.wantedIds(), List.copyOf(kept), selector, overrides);
    notes = labels.ignoredColumns(list).stream().toList();
  }

  public TagRow row(Product label) {
    return new LabelRow(label, labels.productIds(label), index);
  }

  public Overrides overrides() {
    return overrides;
  }

  /** Returns whether the product file has no products. */
  public boolean lacksProducts() {
    return index.isEmpty();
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
