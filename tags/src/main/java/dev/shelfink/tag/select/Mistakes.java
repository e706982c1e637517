package dev.shelfink.tag.select;

import dev.shelfink.Diagnostic;
import dev.shelfink.LayoutException;
import java.util.List;

/** The codes and exceptions for a layout or a panel that cannot be found. */
final class Mistakes {
  static final String UNKNOWN_LAYOUT = "unknown-layout";
  static final String UNKNOWN_PANEL = "unknown-panel";
  static final String MISSING_LAYOUT = "missing-layout";
  static final String MISSING_PANEL = "missing-panel";

  private Mistakes() {}

  static LayoutException of(String code, String message) {
    return LayoutException.of(List.of(Diagnostic.of(code, message)));
  }
}
