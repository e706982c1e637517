package dev.shelfink.expr;

import dev.shelfink.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The typed values of the product being rendered, and its warnings. Reused by one thread. */
public final class Row {
  private final List<Problem> warnings = new ArrayList<>();

  /**
   * Takes the next product's values, for any scope, and forgets the last one's warnings.
   *
   * @throws Rejection naming every field that is missing or not of its type
   */
  public void load(Scope scope, Map<String, ?> values) {
    warnings.clear();
  }

  /** The number of items in a list field. */
  public int size(int listSlot) {
    throw new UnsupportedOperationException();
  }

  /** Makes an item of a list the one that expressions see. */
  public void select(int listSlot, int index) {
    throw new UnsupportedOperationException();
  }

  /** Notes a problem that does not reject the row. The same problem is noted once. */
  public void warn(String code, String message) {
    Problem problem = new Problem(code, message);
    if (!warnings.contains(problem)) {
      warnings.add(problem);
    }
  }

  /** The warnings so far, as an immutable list. */
  public List<Problem> warnings() {
    return warnings.isEmpty() ? List.of() : List.copyOf(warnings);
  }
}
