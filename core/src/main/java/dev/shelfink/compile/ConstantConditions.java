package dev.shelfink.compile;

import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.expr.eval.Row;
import dev.shelfink.scene.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides the conditions that use no field, such as {@code glass.width > 400}, while compiling. An
 * element that they hide is never compiled, so it costs nothing and gives no warnings.
 */
final class ConstantConditions {
  private ConstantConditions() {}

  /** Evaluates a condition that uses no field. */
  static boolean holds(Expression condition, Origin origin, Binder binder) {
    return binder.condition(condition, origin).test(new Row());
  }

  /** The elements that can be shown, each with only those conditions that depend on the row. */
  static List<Node> fold(List<Node> nodes, Binder binder) {
    List<Node> folded = new ArrayList<>();
    for (Node node : nodes) {
      Node shown = fold(node, binder);
      if (shown != null) {
        folded.add(shown);
      }
    }
    return folded;
  }

  private static @Nullable Node fold(Node node, Binder binder) {
    Expression when = node.when();
    if (when != null && when.isConstant()) {
      if (!holds(when, node.origin(), binder)) {
        return null;
      }
      when = null;
    }
    List<Node> cases = new ArrayList<>();
    for (Node form : fold(node.cases(), binder)) {
      if (form.when() == null) {
        // This case always holds, so it replaces the element's own form and all later cases.
        cases.addAll(form.cases());
        return form.withConditions(when, cases);
      }
      cases.add(form);
    }
    return node.withConditions(when, cases);
  }
}
