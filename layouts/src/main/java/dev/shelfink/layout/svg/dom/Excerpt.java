package dev.shelfink.layout.svg.dom;

import dev.shelfink.layout.source.SourceText;
import dev.shelfink.layout.source.Spelling;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An attribute's value or an element's content, in which values are searched for. It holds the
 * characters without tags and white space, since XML, CSS and text layout each change white space
 * in their own way.
 */
final class Excerpt {
  private static final String CDATA = "<![CDATA[";
  private static final Map<String, String> ENTITIES =
      Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");

  private final SourceText source;
  private final StringBuilder characters = new StringBuilder();

  /** For each of the characters, where its spelling starts and ends in the file. */
  private final int[] starts;

  private final int[] ends;

  Excerpt(SourceText source, int start, int end) {
    this.source = source;
    starts = new int[end - start];
    ends = new int[end - start];
    String text = source.text();
    for (int at = start, next; at < end; at = next) {
      char c = text.charAt(at);
      next =
          c == '<'
              ? TagFinder.endOf(text, at)
              : c == '&' ? Math.max(at, text.indexOf(';', at)) + 1 : at + 1;
      if (c == '&') {
        for (char meant :
            entity(text.substring(at + 1, Math.max(at + 1, next - 1))).toCharArray()) {
          add(meant, at, next);
        }
      } else if (c != '<') {
        add(c, at, next);
      } else if (text.startsWith(CDATA, at)) {
        for (int i = at + CDATA.length(); i < next - "]]>".length(); i++) {
          add(text.charAt(i), i, i + 1);
        }
      }
    }
  }

  /** What an entity stands for. A value that uses one of the file's own is not found. */
  private static String entity(String name) {
    if (name.startsWith("#")) {
      boolean hex = name.startsWith("#x");
      return Character.toString(Integer.parseInt(name.substring(hex ? 2 : 1), hex ? 16 : 10));
    }
    return ENTITIES.getOrDefault(name, "&");
  }

  private void add(char c, int start, int end) {
    if (!Character.isWhitespace(c)) {
      starts[characters.length()] = start;
      ends[characters.length()] = end;
      characters.append(c);
    }
  }

  /**
   * The spelling of the first occurrence of a value that follows a prefix, or null if there is
   * none.
   */
  @Nullable Spelling find(String prefix, String value) {
    int found = value.isBlank() ? -1 : characters.indexOf(withoutSpace(prefix + value));
    if (found < 0) {
      return null;
    }
    int base = found + withoutSpace(prefix).length();
    return (from, to) -> {
      int first = base + withoutSpace(value.substring(0, from)).length();
      int last = base + withoutSpace(value.substring(0, to)).length() - 1;
      int end = last < base ? starts[base] : ends[last];
      return source.range(last < first ? end : starts[first], end);
    };
  }

  private static String withoutSpace(String text) {
    StringBuilder kept = new StringBuilder();
    text.chars().filter(c -> !Character.isWhitespace(c)).forEach(c -> kept.append((char) c));
    return kept.toString();
  }
}
