package dev.shelfink.product.table;

import dev.shelfink.ProductFileException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Pieces of messages about product files. */
public final class MessageText {
  private static final int MAX_QUOTED = 60;

  private MessageText() {}

  /** Returns a cell or a name for a message: in quotes, on one line, and cut if it is long. */
  public static String quote(String text) {
    boolean cut = text.codePointCount(0, text.length()) > MAX_QUOTED;
    String shown = cut ? text.substring(0, text.offsetByCodePoints(0, MAX_QUOTED)) + "…" : text;
    return "\"" + printable(shown) + "\"";
  }

  /** Returns the text on one line, without the control characters that steer a terminal. */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder(text);
    for (int i = 0; i < safe.length(); i++) {
      if (Character.isISOControl(safe.charAt(i))) {
        safe.setCharAt(i, Character.isWhitespace(safe.charAt(i)) ? ' ' : '?');
      }
    }
    return safe.toString();
  }

  /** Returns "1 row" or "1,200 rows", whatever the default locale. */
  public static String count(long number, String noun) {
    return grouped(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** Returns a count with commas, without the cost of loading locale data. */
  public static String grouped(long number) {
    StringBuilder digits = new StringBuilder(Long.toString(number));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** Returns the exception for an action that failed, such as "Cannot read a.csv". */
  public static ProductFileException failure(String action, Throwable cause) {
    return new ProductFileException(action + ": " + reason(cause), cause);
  }

  private static String reason(Throwable failure) {
    if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return reason(unchecked.getCause());
    } else if (failure instanceof NoSuchFileException) {
      return "No such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "Permission denied";
    } else if (failure instanceof FileSystemException onFile && onFile.getReason() != null) {
      return onFile.getReason();
    }
    return failure.getMessage() == null ? failure.getClass().getSimpleName() : failure.getMessage();
  }
}
