package dev.shelfink.paint;

import dev.shelfink.Problem;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects what is wrong with a layout on a panel, each problem once. */
public final class Diagnostics {
  private final Set<Problem> errors = new LinkedHashSet<>();
  private final Set<Problem> warnings = new LinkedHashSet<>();

  void error(Problem problem) {
    errors.add(problem);
  }

  void warning(Problem problem) {
    warnings.add(problem);
  }

  /** Takes back warnings that turn out not to hold. */
  public void withdraw(Collection<Problem> mistaken) {
    warnings.removeAll(mistaken);
  }

  public List<Problem> errors() {
    return List.copyOf(errors);
  }

  /** How many warnings there are. */
  public int warningCount() {
    return warnings.size();
  }

  public List<Problem> warnings() {
    return List.copyOf(warnings);
  }
}
