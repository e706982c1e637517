package dev.shelfink.tag.select;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Refers to a layout.
 *
 * @param text what messages call it
 * @param file a file that the program chose, which may lie anywhere. If it is null, the text may
 *     come from a row or a request, and reaches only stock layouts and files inside the folders
 */
public record LayoutName(String text, @Nullable Path file) {
  /** The prefix of the layouts that come with Shelfink. */
  public static final String STOCK = "stock:";

  public static LayoutName of(String text) {
    return new LayoutName(text, null);
  }

  public static LayoutName of(Path file) {
    return new LayoutName(file.toString(), file);
  }
}
