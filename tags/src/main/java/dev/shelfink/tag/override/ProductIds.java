package dev.shelfink.tag.override;

import dev.shelfink.product.Product;
import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How the ids of two files are matched. */
public final class ProductIds {
  private ProductIds() {}

  /** Returns a row's id in NFC, since two files may store an accent in different ways. */
  public static @Nullable String of(Product row, String column) {
    String id = row.cell(column);
    return id == null ? null : Normalizer.normalize(id, Normalizer.Form.NFC);
  }

  /**
   * Returns the same text for an id and its usual slips: a spreadsheet drops leading zeros, and
   * people type in either letter case. It serves suggestions only.
   */
  public static String loose(String id) {
    int start = 0;
    while (start < id.length() && id.charAt(start) == '0') {
      start++;
    }
    return id.substring(start).toLowerCase(Locale.ROOT);
  }
}
