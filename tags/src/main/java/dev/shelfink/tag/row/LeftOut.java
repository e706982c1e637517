package dev.shelfink.tag.row;

import dev.shelfink.Diagnostic;
import dev.shelfink.product.Product;
import java.util.List;

/** Rejects the tag of a label whose product a mapping leaves out, as when it has been archived. */
public final class LeftOut {
  private LeftOut() {}

  /** Returns the mapping's reason, or nothing if the product is not left out. */
  public static List<Diagnostic> reasons(Product product) {
    return product
        .leftOut()
        .map(reason -> "The mapping leaves the product out: " + reason + ".")
        .map(message -> List.of(Diagnostic.of("left-out", message).withRange(product.range())))
        .orElse(List.of());
  }
}
