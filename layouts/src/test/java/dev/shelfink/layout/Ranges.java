package dev.shelfink.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Diagnostic;
import dev.shelfink.LayoutException;
import dev.shelfink.SourceRange;
import java.util.Arrays;
import java.util.List;

/** Cuts ranges out of source texts, as an editor would select them. */
public final class Ranges {
  private Ranges() {}

  /** The text in a range. */
  static String cut(String source, SourceRange range) {
    return source.substring(
        index(source, range.line(), range.column()),
        index(source, range.endLine(), range.endColumn()));
  }

  /** The whole text, with the range between guillemets. */
  static String marked(String source, SourceRange range) {
    return source.substring(0, index(source, range.line(), range.column()))
        + "«"
        + cut(source, range)
        + "»"
        + source.substring(index(source, range.endLine(), range.endColumn()));
  }

  static String unmarked(String source) {
    return source.replace("«", "").replace("»", "");
  }

  private static int index(String source, int line, int column) {
    String[] lines = source.split("(?<=\n)|(?<=\r)(?!\n)", -1);
    assertThat(column - 1).isBetween(0, lines[line - 1].length());
    return Arrays.stream(lines, 0, line - 1).mapToInt(String::length).sum() + column - 1;
  }

  /**
   * Checks that each mistake has a file and, unless it concerns all of that, a start and an end.
   */
  public static LayoutException assertPlaced(LayoutException refusal) {
    for (Diagnostic mistake : refusal.diagnostics()) {
      assertThat(mistake.range()).as("the range of %s", mistake).isPresent();
      SourceRange range = mistake.range().orElseThrow();
      assertThat(range.file()).isNotEmpty();
      if (!mistake.message().startsWith(range.file() + ": ")) {
        assertThat(List.of(range.line(), range.column(), range.endColumn()))
            .as("%s", mistake)
            .allMatch(number -> number > 0);
        assertThat(range.endLine()).as("%s", mistake).isGreaterThanOrEqualTo(range.line());
      }
    }
    return refusal;
  }
}
