package dev.shelfink.expr.eval;

import dev.shelfink.Diagnostic;
import java.util.List;

/** Ends the render of a row. The renderer turns it into the public exception. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> problems;

  public Rejection(Diagnostic problem) {
    this(List.of(problem));
  }

  public Rejection(List<Diagnostic> problems) {
    super(problems.get(0).message(), null, false, false);
    this.problems = List.copyOf(problems);
  }

  public List<Diagnostic> problems() {
    return problems;
  }
}
