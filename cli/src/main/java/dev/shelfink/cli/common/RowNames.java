package dev.shelfink.cli.common;

import dev.shelfink.product.Product;
import dev.shelfink.support.MessageText;
import dev.shelfink.tag.TagRequest;
import java.util.List;

/** Says in a message which row is meant. */
public final class RowNames {
  private static final int MAX_SHOWN = 60;

  private RowNames() {}

  /** Returns a text such as {@code labels.csv:3 (A7, product milk)}. */
  public static String describe(TagRequest request, String shownId) {
    List<String> products = request.productIds();
    String names = MessageText.shortened(shownId, MAX_SHOWN);
    if (!products.isEmpty()) {
      names +=
          (names.isEmpty() ? "" : ", ")
              + (products.size() == 1 ? "product " : "products ")
              + MessageText.shortened(String.join(", ", products), MAX_SHOWN);
    }
    return request.source().map(Product::place).orElse("")
        + (names.isEmpty() ? "" : " (" + names + ")");
  }
}
