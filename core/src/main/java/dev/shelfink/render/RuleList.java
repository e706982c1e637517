package dev.shelfink.render;

import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.expr.eval.Rejection;
import dev.shelfink.expr.eval.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The compiled rules and checks of one chooser. Immutable. */
public final class RuleList implements RuleTarget {
  /**
   * One rule.
   *
   * @param when null if it takes every row
   */
  public record Rule(Binder.@Nullable Condition when, String layout, RuleTarget target) {}

  private final Origin origin;
  private final Rule[] rules;
  final Scope scope;
  final RowChecks checks;

  public RuleList(Origin origin, Scope scope, RowChecks checks, List<Rule> rules) {
    this.origin = origin;
    this.scope = scope;
    this.checks = checks;
    this.rules = rules.toArray(new Rule[0]);
  }

  /**
   * The first rule that holds for a row which is loaded in {@link #scope}.
   *
   * @throws Rejection if there is none
   */
  Rule pick(Row row) {
    for (Rule rule : rules) {
      if (rule.when == null || rule.when.test(row)) {
        return rule;
      }
    }
    throw new Rejection(
        origin.problem(
            "no-rule",
            "no rule holds for this row, so it has no layout. A last rule without \"when\" would"
                + " take all such rows."));
  }
}
