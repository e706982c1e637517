package dev.shelfink.cli.common;

import dev.shelfink.Diagnostic;
import dev.shelfink.Problem;
import java.util.List;
import java.util.Map;

/** Adds the flag that cures a problem to its message, since the libraries know no flags. */
public final class FlagHints {
  static final String NO_LAYOUT =
      "Missing --layout FILE or --layout stock:NAME. 'shelfink stock' lists the names.";
  static final String NO_PANEL = "Missing --panel ID. 'shelfink panels' lists the ids.";

  private static final Map<String, String> BY_CODE =
      Map.of(
          "missing-layout", NO_LAYOUT,
          "missing-panel", NO_PANEL,
          "missing-glyph", "--font FILE adds one to every layout.",
          "unknown-font", "--font FILE adds one to every layout.",
          "bad-neutral-layout", "--on-reject chooses it.");

  private FlagHints() {}

  /** Returns the problem as the command line words it. */
  public static Problem problem(Diagnostic diagnostic) {
    String hint = BY_CODE.get(diagnostic.code());
    return new Problem(diagnostic.code(), diagnostic.message() + (hint == null ? "" : " " + hint));
  }

  public static List<Problem> problems(List<Diagnostic> diagnostics) {
    return diagnostics.isEmpty()
        ? List.of()
        : diagnostics.stream().map(FlagHints::problem).toList();
  }
}
