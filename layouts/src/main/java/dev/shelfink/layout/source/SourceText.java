package dev.shelfink.layout.source;

import dev.shelfink.SourceRange;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The decoded text of a file, which turns indexes into lines and columns. */
public final class SourceText {
  private final String file;
  private final String text;
  private final int[] lineStarts;

  /** As in editors, a line ends with CR LF, LF or CR. The text has no byte-order mark. */
  public SourceText(String file, String text) {
    this.file = file;
    this.text = text;
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        starts.add(i + 1);
      }
    }
    lineStarts = starts.build().toArray();
  }

  public String text() {
    return text;
  }

  /** The index of a position that a parser gives, kept within the text. */
  public int index(int line, int column) {
    int start = lineStarts[Math.max(1, Math.min(line, lineStarts.length)) - 1];
    return Math.min(start + Math.max(column, 1) - 1, text.length());
  }

  /** The range from one index up to another. */
  public SourceRange range(int start, int end) {
    int first = line(start);
    int last = line(end);
    return SourceRange.of(
        file, first + 1, start - lineStarts[first] + 1, last + 1, end - lineStarts[last] + 1);
  }

  /**
   * What a parser stumbled over at an index: the word there or else the one character, which at the
   * end of a line is the line's last.
   */
  public SourceRange wordAt(int index) {
    int at = index;
    while (at > 0 && (at == text.length() || text.charAt(at) == '\n' || text.charAt(at) == '\r')) {
      at--;
    }
    int start = at > 0 && Character.isLowSurrogate(text.charAt(at)) ? at - 1 : at;
    int end = at < text.length() ? text.offsetByCodePoints(start, 1) : at;
    if (isInWord(start)) {
      while (isInWord(start - 1)) {
        start--;
      }
      while (isInWord(end)) {
        end++;
      }
    }
    return range(start, end);
  }

  private boolean isInWord(int index) {
    return index >= 0 && index < text.length() && Character.isLetterOrDigit(text.charAt(index));
  }

  private int line(int index) {
    int found = Arrays.binarySearch(lineStarts, index);
    return found < 0 ? -found - 2 : found;
  }
}
