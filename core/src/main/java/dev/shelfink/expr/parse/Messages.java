package dev.shelfink.expr.parse;

import dev.shelfink.Field;
import java.util.Collection;
import java.util.List;

/** Helpers for writing error messages. */
public final class Messages {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 40;

  private Messages() {}

  /** A value in quotes, on one line and cut short. */
  public static String quote(String value) {
    StringBuilder out = new StringBuilder("\"");
    int at = 0;
    while (at < value.length() && at < LONGEST_QUOTE) {
      int c = value.codePointAt(at);
      out.appendCodePoint(Character.isISOControl(c) ? ' ' : c);
      at += Character.charCount(c);
    }
    return out.append(at < value.length() ? "...\"" : "\"").toString();
  }

  public static String list(Collection<String> names) {
    return names.size() <= LONGEST_LIST
        ? String.join(", ", names)
        : String.join(", ", List.copyOf(names).subList(0, LONGEST_LIST)) + ", ...";
  }

  public static String a(Field.Type type) {
    return switch (type) {
      case TEXT -> "text";
      case NUMBER -> "a number";
      case DATE -> "a date";
      case TIME -> "a time";
      case FLAG -> "a flag";
      case LIST -> "a list";
    };
  }

  /** Whether a character is white space, including the no-break spaces. */
  public static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
