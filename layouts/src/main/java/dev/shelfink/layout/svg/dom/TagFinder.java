package dev.shelfink.layout.svg.dom;

import dev.shelfink.support.Place;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Finds where a start tag begins. SAX only tells where it ends, often many lines further down. */
final class TagFinder {
  private final String file;
  private final String text;
  private int line = 1;
  private int lineStart;

  TagFinder(String file, byte[] bytes, @Nullable String encoding) {
    this.file = file;
    Charset charset =
        encoding != null && Charset.isSupported(encoding)
            ? Charset.forName(encoding)
            : StandardCharsets.UTF_8;
    // XML 1.0, 2.11: every kind of line end counts as one line feed.
    String decoded = new String(bytes, charset).replace("\r\n", "\n").replace('\r', '\n');
    text = decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
  }

  /** The start of the tag that ends just before this position. Tags are asked for in order. */
  Place start(int endLine, int endColumn) {
    for (; line < endLine; line++) {
      lineStart = text.indexOf('\n', lineStart) + 1;
    }
    // A "<" cannot occur inside a tag, not even in an attribute.
    int start = text.lastIndexOf('<', lineStart + endColumn - 3);
    if (start >= lineStart) {
      return new Place(file, line, start - lineStart + 1);
    }
    int startLine = line;
    for (int i = Math.max(start, 0); i < lineStart; i++) {
      startLine -= text.charAt(i) == '\n' ? 1 : 0;
    }
    return new Place(file, startLine, start - text.lastIndexOf('\n', start));
  }
}
