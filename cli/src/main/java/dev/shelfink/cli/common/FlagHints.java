package dev.shelfink.cli.common;

import dev.shelfink.Diagnostic;
import dev.shelfink.Problem;
import dev.shelfink.product.ProductReader;
import java.util.List;
import java.util.Map;

/** Adds the flag that cures a problem to its message, since the libraries know no flags. */
public final class FlagHints {
  static final String NO_LAYOUT =
      "Missing --layout FILE or --layout stock:NAME. 'shelfink stock' lists the names.";
  static final String NO_PANEL = "Missing --panel ID. 'shelfink panels' lists the ids.";

  private FlagHints() {}

  /** Returns the problem as the command line words it. */
  public static Problem problem(Diagnostic diagnostic) {
    String message = diagnostic.message();
    return new Problem(
        diagnostic.code(),
        switch (diagnostic.code()) {
          case "missing-layout" -> NO_LAYOUT;
          case "missing-panel" -> NO_PANEL;
          case "missing-glyph", "unknown-font" -> message + " Or give --font FILE.";
          case "bad-neutral-layout" -> "--on-reject: " + message;
          default -> message;
        });
  }

  /** Lets the reader's messages name the flags. */
  public static ProductReader.Builder nameFlags(ProductReader.Builder reader) {
    return reader.optionNames(
        Map.of(
            "from", "--from",
            "today", "--today",
            "map", "--map",
            "decimal", "--decimal",
            "dateOrder", "--date-order",
            "format", "--input-format",
            "encoding", "--encoding",
            "delimiter", "--delimiter",
            "sheet", "--sheet",
            "currency", "--currency"));
  }

  public static List<Problem> problems(List<Diagnostic> diagnostics) {
    return diagnostics.isEmpty()
        ? List.of()
        : diagnostics.stream().map(FlagHints::problem).toList();
  }
}
