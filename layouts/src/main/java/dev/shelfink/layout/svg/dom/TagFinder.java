package dev.shelfink.layout.svg.dom;

import dev.shelfink.layout.source.SourceText;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Follows the parser from tag to tag in the file's text. SAX only tells where a tag ends, and
 * nothing of its attributes. The parser has passed all that is read here, so it is well-formed.
 */
final class TagFinder {
  final SourceText source;
  private final String text;

  /** The index after the last tag found. */
  private int at;

  TagFinder(String file, byte[] bytes, @Nullable String encoding) {
    Charset charset =
        encoding != null && Charset.isSupported(encoding)
            ? Charset.forName(encoding)
            : StandardCharsets.UTF_8;
    String decoded = new String(bytes, charset);
    text = decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
    source = new SourceText(file, text);
  }

  /** Finds the next start tag, or returns null if it has another name. */
  @Nullable Markup open(String name) {
    int start = nextTag();
    if (!text.startsWith(name, start + 1)) {
      return null;
    }
    at = endOf(text, start);
    return new Markup(source, start, at);
  }

  /** Finds the end tag of an element, if it has one. */
  void close(Markup element) {
    if (!element.isEmptyTag()) {
      at = endOf(text, nextTag());
      element.endAt(at);
    }
  }

  private int nextTag() {
    int start = text.indexOf('<', at);
    while (start >= 0 && (text.startsWith("<!", start) || text.startsWith("<?", start))) {
      start = text.indexOf('<', endOf(text, start));
    }
    return start < 0 ? text.length() : start;
  }

  /**
   * The index after the tag, comment, CDATA section, instruction or declaration at {@code start}. A
   * DOCTYPE ends at its bracket, as the declarations in there are read one by one.
   */
  static int endOf(String text, int start) {
    if (text.startsWith("<!--", start)) {
      return after(text, "-->", start + "<!--".length());
    } else if (text.startsWith("<![CDATA[", start)) {
      return after(text, "]]>", start);
    } else if (text.startsWith("<?", start)) {
      return after(text, "?>", start);
    }
    int next = start;
    while (next < text.length()) {
      char c = text.charAt(next++);
      if (c == '>' || c == '[') {
        break;
      } else if (c == '"' || c == '\'') {
        next = after(text, String.valueOf(c), next);
      }
    }
    return next;
  }

  private static int after(String text, String closing, int from) {
    int found = text.indexOf(closing, from);
    return found < 0 ? text.length() : found + closing.length();
  }
}
