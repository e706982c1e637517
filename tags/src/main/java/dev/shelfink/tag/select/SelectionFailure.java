package dev.shelfink.tag.select;

import dev.shelfink.Diagnostic;
import dev.shelfink.LayoutException;
import java.util.List;

/**
 * The layout, the panel or the rotation that a row names cannot be used, which rejects that row.
 */
public final class SelectionFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String code;
  private final LayoutException mistakes;

  /** The code is {@code bad-layout}, {@code bad-panel} or {@code bad-rotation}. */
  SelectionFailure(String code, LayoutException mistakes) {
    super(mistakes.getMessage(), mistakes, false, false);
    this.code = code;
    this.mistakes = mistakes;
  }

  public LayoutException mistakes() {
    return mistakes;
  }

  /** Returns the row's problem. Each row of a broken layout has it, so it must stay short. */
  public Diagnostic summary() {
    List<Diagnostic> all = mistakes.diagnostics();
    Diagnostic first = all.get(0);
    String more = all.size() > 1 ? " (and " + (all.size() - 1) + " more)" : "";
    return Diagnostic.of(code, first.message() + more).withRange(first.range().orElse(null));
  }
}
