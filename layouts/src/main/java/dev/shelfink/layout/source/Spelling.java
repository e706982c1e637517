package dev.shelfink.layout.source;

import dev.shelfink.SourceRange;

/** Finds the characters of a value in its file, where escapes or entities may stand for them. */
public interface Spelling {
  /** The range of the value's characters from one index up to another. */
  SourceRange range(int from, int to);

  /** The spelling of the JSON string whose opening quotation mark is at an index. */
  static Spelling ofJson(SourceText source, int quote) {
    return (from, to) -> {
      int start = skipJson(source.text(), quote + 1, from);
      return source.range(start, skipJson(source.text(), start, to - from));
    };
  }

  /** The index after the next {@code count} characters of a JSON string (RFC 8259, section 7). */
  static int skipJson(String json, int start, int count) {
    int at = start;
    for (int i = 0; i < count && json.charAt(at) != '"'; i++) {
      at += json.charAt(at) != '\\' ? 1 : json.charAt(at + 1) == 'u' ? 6 : 2;
    }
    return at;
  }
}
