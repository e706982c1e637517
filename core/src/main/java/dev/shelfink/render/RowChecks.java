package dev.shelfink.render;

import dev.shelfink.Diagnostic;
import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.expr.eval.Rejection;
import dev.shelfink.expr.eval.Row;
import dev.shelfink.expr.format.TextBuffer;
import dev.shelfink.paint.Painter;
import dev.shelfink.paint.RenderContext;
import dev.shelfink.scene.Check;
import dev.shelfink.support.MessageText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs the checks of a layout on each row. It is a painter that paints nothing, so that a layout
 * without checks does no work for them.
 */
public final class RowChecks implements Painter {
  /** The words may hold a product's text, which can be far longer than anyone would read. */
  private static final int MAX_WORDS_LENGTH = 1000;

  /** {@code list} is the slot of the list whose items are checked, or -1. */
  private record Bound(Check check, int list, Binder.Condition when, Binder.TextSource words) {}

  private final Bound[] checks;

  public RowChecks(List<Check> checks, Scope scope, Binder binder) {
    this.checks = checks.stream().map(check -> bind(check, scope, binder)).toArray(Bound[]::new);
  }

  private static Bound bind(Check check, Scope scope, Binder binder) {
    Origin.Item item = check.item();
    return new Bound(
        check,
        item == null ? -1 : scope.listSlot(item.list()),
        binder.condition(check.when(), check.origin()),
        binder.text(binder.amounts(List.of(check.words())).templates().get(0), check.origin()));
  }

  /** Gives the row its warnings, and then throws a {@link Rejection} with all its reasons. */
  @Override
  public void paint(RenderContext context) {
    Row row = context.row();
    List<Diagnostic> reasons = null;
    for (Bound bound : checks) {
      if (bound.list < 0) {
        reasons = bound.when.test(row) ? report(bound, 0, context, reasons) : reasons;
        continue;
      }
      for (int index = 0; index < row.size(bound.list); index++) {
        row.select(bound.list, index);
        reasons = bound.when.test(row) ? report(bound, index + 1, context, reasons) : reasons;
      }
    }
    if (reasons != null) {
      throw new Rejection(reasons);
    }
  }

  /** Notes a check that holds, and returns the reasons for a rejection so far. */
  private static @Nullable List<Diagnostic> report(
      Bound bound, int itemNumber, RenderContext context, @Nullable List<Diagnostic> reasons) {
    Check check = bound.check;
    Origin origin = check.origin();
    Origin.Item first = check.item();
    if (first != null) {
      origin =
          origin
              .inItems(List.of(new Origin.Item(first.list(), first.alias(), itemNumber)))
              .shownAs(origin.place(), origin.name() + " of " + first.list() + "." + itemNumber);
    }
    Diagnostic problem =
        origin
            .withField(check.when().term.onlyField())
            .problem(check.code(), words(bound, context));
    if (!check.rejects()) {
      context.row().warn(problem);
      return reasons;
    }
    List<Diagnostic> all = reasons == null ? new ArrayList<>() : reasons;
    all.add(problem);
    return all;
  }

  /** The words are not on the tag, so a value that they cannot show is no problem of the row. */
  private static String words(Bound bound, RenderContext context) {
    Row row = context.row();
    List<Diagnostic> earlier = row.takeWarnings();
    TextBuffer text = context.text();
    String words;
    try {
      words = bound.words.append(row, text) ? text.toString() : bound.check.source();
    } catch (Rejection e) {
      words = bound.check.source();
    }
    var unused = row.takeWarnings();
    earlier.forEach(row::warn);
    return MessageText.printable(MessageText.shortened(words, MAX_WORDS_LENGTH));
  }
}
