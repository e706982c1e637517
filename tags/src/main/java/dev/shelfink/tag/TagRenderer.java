package dev.shelfink.tag;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.product.Product;
import dev.shelfink.row.RowObjects;
import dev.shelfink.tag.override.LayeredProduct;
import dev.shelfink.tag.row.NeutralTags;
import dev.shelfink.tag.row.ProductRow;
import dev.shelfink.tag.row.TagRow;
import dev.shelfink.tag.row.ValueRow;
import dev.shelfink.tag.select.LayoutSelector;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes a row to its tag: it chooses the layout and the panel, reads the values, draws them, and
 * draws a neutral tag in place of a rejected row. {@link Layouts#renderer} makes it, and any number
 * of threads may share it. For the rows of a file, or for labels, see {@link TagList}.
 *
 * <p>Unless the options give a moment, it reads the clock for each row.
 *
 * <p>A row is a {@link Product}, or a map, a record or a {@code JsonNode} as for a {@link
 * dev.shelfink.Renderer}. A bad row never causes an exception. One that is thrown is a fault of the
 * options or of the machine, and must not be taken for a rejection.
 */
public final class TagRenderer {
  final LayoutSelector selector;
  final TagOptions options;
  final @Nullable NeutralTags neutral;

  TagRenderer(LayoutSelector selector, TagOptions options) {
    this.selector = selector;
    this.options = options;
    neutral =
        options.neutralLayout == null ? null : new NeutralTags(options.neutralLayout, selector);
  }

  /** Returns what becomes of a row. */
  public Tag render(Object row) {
    return request(row).render();
  }

  /** Chooses a row's layout and panel, and leaves the drawing for later or for another thread. */
  public TagRequest request(Object row) {
    return request(
        row instanceof Product product
            ? new ProductRow(LayeredProduct.of(product))
            : new ValueRow(RowObjects.asMap(row)));
  }

  /**
   * As {@link #request(Object)}, for a product of which a user has typed over some fields.
   *
   * @param edits replaces each field that it has a column for, even with an empty cell
   */
  public TagRequest request(Product product, Product edits) {
    return request(new ProductRow(LayeredProduct.edited(product, edits)));
  }

  private TagRequest request(TagRow row) {
    String id = Objects.requireNonNullElse(row.cell("id"), "");
    return new TagRequest(new Run(this, options.now(), null), row, id, true, null);
  }

  /** Returns the fields of the options' layout, or none if only the rows name layouts. */
  public List<Field> fields() {
    return selector.defaultFields();
  }

  /**
   * Returns the mistakes of the options' layout as it is saved, while its last good version draws.
   */
  public List<Diagnostic> mistakes() {
    return selector.defaultMistakes();
  }
}
