package dev.shelfink.support;

import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Pieces of messages for users. */
public final class MessageText {
  private MessageText() {}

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

  /** Returns the text, or its first characters and three dots if it has more than these. */
  public static String shortened(String text, int characters) {
    if (text.length() <= characters) {
      return text;
    }
    boolean splitsPair = Character.isLowSurrogate(text.charAt(characters));
    return text.substring(0, splitsPair ? characters - 1 : characters) + "...";
  }

  /** Returns a user's text in quotes, shortened so that the message stays small. */
  public static String quote(String text) {
    return "\"" + shortened(text, 100) + "\"";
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

  /** Returns the cause of a failure in words, without the name of the file. */
  public static String reason(Throwable failure) {
    if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return reason(unchecked.getCause());
    } else if (failure instanceof NoSuchFileException) {
      return "No such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "Permission denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      return "A file of that name exists";
    } else if (failure instanceof NotDirectoryException) {
      return "Not a folder";
    } else if (failure instanceof DirectoryNotEmptyException) {
      return "A folder of that name exists";
    } else if (failure instanceof FileSystemException onFile && onFile.getReason() != null) {
      return onFile.getReason();
    }
    return failure.getMessage() == null ? failure.getClass().getSimpleName() : failure.getMessage();
  }
}
