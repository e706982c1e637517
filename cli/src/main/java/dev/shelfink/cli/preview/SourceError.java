package dev.shelfink.cli.preview;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shelfink.Diagnostic;
import dev.shelfink.Problem;
import dev.shelfink.SourceRange;
import dev.shelfink.cli.common.FlagHints;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A mistake in the layout or the product file, with the source text that the page quotes.
 *
 * @param line its line in the layout's own file, or 0
 * @param source the part of that line around the mistake
 * @param caret where in {@code source} the mistake starts
 */
record SourceError(String code, String message, int line, String source, int caret) {
  private static final int BEFORE = 50;
  private static final int AFTER = 70;
  private static final int MAX_BYTES = 1 << 20;

  /** Quotes only from the layout itself, whatever file a problem may name. */
  static SourceError of(Diagnostic mistake, @Nullable Path layout) {
    Problem problem = FlagHints.problem(mistake);
    SourceError bare = new SourceError(problem.code(), problem.message(), 0, "", 0);
    SourceRange range = mistake.range().orElse(null);
    if (layout == null
        || range == null
        || range.line() == 0
        || !range.file().equals(layout.toString())) {
      return bare;
    }
    int line = range.line();
    int column = Math.max(0, range.column() - 1);
    try (InputStream in = Files.newInputStream(layout)) {
      String text =
          new String(in.readNBytes(MAX_BYTES), UTF_8)
              .lines()
              .skip(line - 1L)
              .findFirst()
              .orElse("");
      int at = Math.min(column, text.length());
      int from = Math.max(0, at - BEFORE);
      String source = text.substring(from, Math.min(text.length(), at + AFTER));
      return new SourceError(problem.code(), problem.message(), line, source, at - from);
    } catch (IOException savedAgain) {
      return bare;
    }
  }
}
