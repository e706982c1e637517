package dev.shelfink.layout.svg.css;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits CSS into rules, declarations and list items, without splitting what is in quotes or
 * brackets. Values stay text until a property is read.
 *
 * <p>CSS is parsed here because a library would lengthen the start of every SVG layout noticeably,
 * and would replace neither the cascade nor the matching of selectors. This package also keeps what
 * libraries drop: an {@code oklch()} colour, the declaration after a bad one, and a last rule that
 * lacks its closing brace.
 */
public final class CssTokenizer {
  private CssTokenizer() {}

  /**
   * The pieces between separators, stripped, without the empty ones. A space as separator means any
   * white space.
   */
  public static List<String> split(String text, char separator) {
    String line = separator == ' ' ? text.replaceAll("\\s", " ") : text;
    List<String> pieces = new ArrayList<>();
    for (int start = 0; start < line.length(); ) {
      int end = find(line, start, String.valueOf(separator));
      String piece = line.substring(start, end).strip();
      if (!piece.isEmpty()) {
        pieces.add(piece);
      }
      start = end + 1;
    }
    return pieces;
  }

  /** The items of a list that is separated by commas, spaces or both. */
  public static List<String> items(String text) {
    return split(text.replace(',', ' '), ' ');
  }

  /** A string without the quotes around it, if it has any. */
  public static String unquoted(String text) {
    boolean quoted =
        text.length() > 1
            && (text.startsWith("'") || text.startsWith("\""))
            && text.endsWith(text.substring(0, 1));
    return quoted ? text.substring(1, text.length() - 1) : text;
  }

  /** The index of the first of the {@code wanted} characters, or the length of the text. */
  static int find(String text, int from, String wanted) {
    int depth = 0;
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (depth == 0 && wanted.indexOf(c) >= 0) {
        return i;
      } else if (c == '"' || c == '\'') {
        i = Math.max(i, text.indexOf(c, i + 1));
      } else if (c == '(' || c == '[' || c == '{') {
        depth++;
      } else if (depth > 0 && (c == ')' || c == ']' || c == '}')) {
        depth--;
      }
    }
    return text.length();
  }

  static String withoutComments(String text) {
    StringBuilder kept = new StringBuilder();
    int at = 0;
    for (int open; (open = text.indexOf("/*", at)) >= 0; ) {
      kept.append(text, at, open);
      int close = text.indexOf("*/", open + 2);
      at = close < 0 ? text.length() : close + 2;
    }
    return kept.append(text, at, text.length()).toString();
  }
}
