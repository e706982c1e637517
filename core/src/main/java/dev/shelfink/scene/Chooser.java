package dev.shelfink.scene;

import dev.shelfink.Field;
import dev.shelfink.SourceRange;
import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.expr.check.Scope;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A layout that hands each row to the layout of the first rule that holds. Several rules and
 * choosers may share one design, so a walk over them must remember those that it has seen.
 *
 * @param origin that of the list of rules
 * @param union its own fields and those of its layouts
 * @param scope only the fields that it needs itself, so that choosing reads no others
 */
public record Chooser(
    Origin origin,
    Scope union,
    Scope scope,
    @Nullable Locale locale,
    @Nullable Currency currency,
    List<Check> checks,
    List<Rule> rules)
    implements Design {

  /**
   * One rule.
   *
   * @param when null if it takes every row
   * @param name {@code stock:NAME}, or the file's path from the outermost chooser's folder
   */
  public record Rule(Origin origin, @Nullable Expression when, String name, Design design) {}

  /** Adds the names of the layouts that draw, at any depth, unless this has been seen before. */
  public void addChoices(Set<String> names, Set<Chooser> seen) {
    for (Rule rule : seen.add(this) ? rules : List.<Rule>of()) {
      if (rule.design instanceof Chooser inner) {
        inner.addChoices(names, seen);
      } else {
        names.add(rule.name);
      }
    }
  }

  @Override
  public List<Field> fields() {
    return union.fields();
  }

  @Override
  public @Nullable SourceRange placeOf(String field) {
    return union.placeOf(field);
  }
}
