package dev.shelfink.product.table;

import dev.shelfink.ProductFileException;
import dev.shelfink.support.MessageText;

/** Pieces of messages about product files. */
public final class FileMessages {
  private static final int MAX_QUOTED = 60;

  private FileMessages() {}

  /** Returns a cell or a name for a message: in quotes, on one line, and cut if it is long. */
  public static String quote(String text) {
    boolean cut = text.codePointCount(0, text.length()) > MAX_QUOTED;
    String shown = cut ? text.substring(0, text.offsetByCodePoints(0, MAX_QUOTED)) + "…" : text;
    return "\"" + MessageText.printable(shown) + "\"";
  }

  /** Returns the exception for an action that failed, such as "Cannot read a.csv". */
  public static ProductFileException failure(String action, Throwable cause) {
    return new ProductFileException(action + ": " + MessageText.reason(cause), cause);
  }
}
