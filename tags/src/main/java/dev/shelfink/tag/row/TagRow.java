package dev.shelfink.tag.row;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.RejectedRowException;
import dev.shelfink.product.Product;
import dev.shelfink.tag.select.LayoutSelector;
import dev.shelfink.tag.select.Selection;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one tag shows: a product, a label with its products, or a program's values. */
public interface TagRow {
  /** Returns the row of a file that has the tag's id: the product's own, or else the label's. */
  @Nullable Product source();

  /** Returns the text of one of the columns that steer a tag, or null if it is empty. */
  default @Nullable String cell(String column) {
    Product source = source();
    return source == null ? null : source.cell(column);
  }

  /** Returns the ids of the label's products, or none if there is no label list. */
  default List<String> productIds() {
    return List.of();
  }

  /**
   * Returns the layout and panel that the row names, or else those of the options.
   *
   * @throws RejectedRowException if the row is broken or left out
   * @throws dev.shelfink.tag.select.SelectionFailure if they cannot be used
   */
  default Selection select(LayoutSelector selector) {
    Product source = source();
    if (source != null && source.leftOut().isPresent()) {
      throw RejectedRowException.of(LeftOut.reasons(source));
    } else if (source != null) {
      source.requireIntact();
    }
    return selector.select(cell("layout"), cell("panel"), null);
  }

  /**
   * Returns the selector's default layout, compiled for this row's panel and rotation.
   *
   * @throws dev.shelfink.tag.select.SelectionFailure if the panel cannot be used
   */
  default Selection selectNeutral(LayoutSelector neutral) {
    return neutral.select(null, cell("panel"), null);
  }

  /**
   * Returns the values for the renderer.
   *
   * @throws RejectedRowException if they cannot be read
   */
  Map<String, ?> values(Selection selection);

  /** Returns doubts about the cells behind {@link #values} that do not reject the row. */
  List<Diagnostic> warnings(Selection selection);

  /** Returns when time alone could change the row's layout or values, or null if it cannot. */
  default @Nullable Instant validUntil(@Nullable Selection selection) {
    return null;
  }

  /**
   * Returns the values of some optional text fields, for a neutral tag.
   *
   * @throws RejectedRowException if they cannot be trusted
   */
  Map<String, ?> texts(List<Field> textFields);

  /** Returns whether one of the layout's own warnings applies to this tag. */
  default boolean isAffectedBy(Diagnostic warning, Selection selection) {
    return true;
  }
}
