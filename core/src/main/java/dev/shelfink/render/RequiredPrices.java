package dev.shelfink.render;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.check.Amounts;
import dev.shelfink.expr.check.Conditions;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.expr.check.Term;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.expr.eval.Rejection;
import dev.shelfink.expr.eval.Row;
import dev.shelfink.expr.parse.Op;
import dev.shelfink.geom.Bounds;
import dev.shelfink.paint.Painter;
import dev.shelfink.paint.RenderContext;
import dev.shelfink.scene.Content;
import dev.shelfink.scene.Flow;
import dev.shelfink.scene.Group;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Price;
import dev.shelfink.scene.Repeat;
import dev.shelfink.scene.Span;
import dev.shelfink.scene.Text;
import dev.shelfink.scene.TransformedText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Rejects a row whose required price is shown nowhere because a comparison met a missing value, as
 * with one element for {@code was > price} and one for {@code was <= price}. A price that is hidden
 * by a condition which had its values, such as {@code not soldOut}, is hidden on purpose.
 */
public final class RequiredPrices {
  /** A place where a field is shown as an amount, and the condition under which it is. */
  private record Use(Origin origin, Term when) {}

  private final Scope scope;
  private final Binder binder;
  private final Map<Term, List<Use>> uses = new LinkedHashMap<>();

  /** The fields that some element's condition asks for with {@code has}. */
  private final Set<Term> tested = new HashSet<>();

  private RequiredPrices(Scope scope, Binder binder) {
    this.scope = scope;
    this.binder = binder;
  }

  /** The steps that check each row. There are none for a price that is always shown. */
  public static List<Step> checks(List<Node> nodes, Scope scope, Binder binder) {
    RequiredPrices prices = new RequiredPrices(scope, binder);
    prices.collect(nodes, Conditions.ALWAYS, List.of());
    List<Step> steps = new ArrayList<>();
    prices.uses.forEach(
        (field, uses) -> {
          if (uses.stream().noneMatch(use -> use.when.equals(Conditions.ALWAYS))
              && uses.stream().anyMatch(use -> !prices.optionalIn(use.when).isEmpty())) {
            steps.add(new Step.Draw(prices.check(field, uses), false, Bounds.EMPTY));
          }
        });
    return steps;
  }

  private void collect(List<Node> nodes, Term outer, List<Origin.Item> items) {
    boolean inRepeat = !items.isEmpty();
    for (Node node : nodes) {
      Term when = and(outer, node.when(), inRepeat);
      Origin origin = node.origin().inItems(items);
      when.find(Op.HAS).forEach(test -> tested.addAll(test.find(Op.NAME)));
      collect(node.cases(), when, items);
      Content content = node.content();
      if (content instanceof Group group) {
        collect(group.children(), when, items);
      } else if (content instanceof Flow flow) {
        collect(flow.children(), when, items);
      } else if (content instanceof Repeat repeat) {
        List<Origin.Item> inner = new ArrayList<>(items);
        inner.add(new Origin.Item(repeat.list(), repeat.item(), 1));
        collect(repeat.children(), when, inner);
      } else if (content instanceof Price price) {
        price.value().term.find(Op.NAME).forEach(field -> add(field, origin, when));
      } else if (content instanceof Text text) {
        collect(text.spans(), origin, when, inRepeat);
      } else if (content instanceof TransformedText transformed) {
        collect(transformed.spans(), origin, when, inRepeat);
      }
    }
  }

  private void collect(List<Span> spans, Origin origin, Term outer, boolean inRepeat) {
    Amounts amounts = new Amounts(spans.stream().map(Span::text).toList());
    for (int i = 0; amounts.any() && i < spans.size(); i++) {
      Term when = and(outer, spans.get(i).when(), inRepeat);
      collect(amounts.templates().get(i).term, false, origin, when);
    }
  }

  /** In a text, what counts is the field or a sum that starts with it, and not a unit price. */
  private void collect(Term term, boolean inAmount, Origin origin, Term when) {
    switch (term.op()) {
      case NAME -> {
        if (inAmount || Amounts.isPrice(term)) {
          add(term, origin, when);
        }
      }
      case IF -> {
        boolean known = term.arg(0).find(Op.PARAMETER).isEmpty();
        Term otherwise = Conditions.not(term.arg(0));
        collect(term.arg(1), inAmount, origin, known ? Conditions.and(when, term.arg(0)) : when);
        collect(term.arg(2), inAmount, origin, known ? Conditions.and(when, otherwise) : when);
      }
      case ADD, SUBTRACT, MULTIPLY -> {
        if (inAmount && term.find(Op.PARAMETER).isEmpty()) {
          boolean always = term.find(Op.NAME).stream().noneMatch(n -> declaration(n).optional());
          Term shown = always ? when : Conditions.and(when, Conditions.equalsItself(term));
          collect(term.arg(0), true, origin, shown);
        }
      }
      case MONEY, AMOUNT -> collect(term.arg(0), true, origin, when);
      case CONCAT, JOIN, DEFAULT, PRINT, FORMAT_NUMBER, ROUND, FLOOR, MIN, MAX ->
          term.args().forEach(arg -> collect(arg, inAmount, origin, when));
      default -> {}
    }
  }

  /** A condition on an item's index has no value outside its cell, so it counts as holding. */
  private static Term and(Term outer, @Nullable Expression when, boolean inRepeat) {
    return when == null || (inRepeat && !when.term.find(Op.PARAMETER).isEmpty())
        ? outer
        : Conditions.and(outer, when.term);
  }

  private void add(Term field, Origin origin, Term when) {
    // An SVG layout that declares no fields takes the price as optional once a condition tests it.
    boolean needed = !declaration(field).optional() || Amounts.isSellingPrice(field);
    if (needed && field.type() != Field.Type.FLAG) {
      // A condition on the items of another list cannot be tested here.
      boolean foreign =
          when.find(Op.NAME).stream().anyMatch(n -> n.list() >= 0 && n.list() != field.list());
      uses.computeIfAbsent(field, key -> new ArrayList<>())
          .add(new Use(origin, foreign ? Conditions.ALWAYS : when));
    }
  }

  private Field declaration(Term field) {
    return field.list() < 0
        ? scope.slots[field.slot()]
        : scope.slots[field.list()].members().get(field.slot());
  }

  private List<Term> optionalIn(Term when) {
    return Conditions.comparedFields(when).stream()
        .filter(field -> field.equals(Conditions.MOMENT) || declaration(field).optional())
        .distinct()
        .toList();
  }

  private Check check(Term field, List<Use> all) {
    List<Binder.Condition> shown = new ArrayList<>();
    List<Cause> causes = new ArrayList<>();
    for (Use use : all) {
      shown.add(binder.condition(use.when, use.origin));
      for (Term optional : optionalIn(use.when)) {
        Term blamed = Conditions.and(Conditions.lacks(optional), Conditions.couldHold(use.when));
        if (all.size() == 1 || tested.contains(field)) {
          // The layout may be meant for products that have no price.
          blamed = Conditions.and(Conditions.not(Conditions.lacks(field)), blamed);
        }
        String name = optional.equals(Conditions.MOMENT) ? null : optional.text();
        causes.add(
            new Cause(
                binder.condition(blamed, use.origin),
                use.origin,
                name,
                "\"" + field.text() + "\" is shown nowhere, because " + lack(name)));
      }
    }
    return new Check(field.list(), shown, causes);
  }

  /** What is missing and the cure, for a field or, if that is null, for the moment. */
  private static String lack(@Nullable String field) {
    return field == null
        ? "the layout asks for the time and none was given. Render the row at a moment."
        : ("\"" + field)
            + "\" has no value, so that a comparison with it is false and a sum is missing."
            + (" Give it a value, or allow for it with ?? or has(" + field + ").");
  }

  private record Cause(
      Binder.Condition applies, Origin origin, @Nullable String field, String message) {
    /** The problem, for the item at this position of the innermost repeat. */
    Diagnostic problem(int number) {
      List<Origin.Item> items = new ArrayList<>(origin.items());
      if (!items.isEmpty()) {
        Origin.Item first = items.remove(items.size() - 1);
        items.add(new Origin.Item(first.list(), first.alias(), number));
      }
      return origin.inItems(items).withField(field).problem("missing-price", message);
    }
  }

  /** {@code list} is the slot of the list whose items have the field, or -1. */
  private record Check(int list, List<Binder.Condition> shown, List<Cause> causes)
      implements Painter {
    @Override
    public void paint(RenderContext context) {
      Row row = context.row();
      if (list < 0) {
        check(row, 1);
      }
      for (int item = 0; list >= 0 && item < row.size(list); item++) {
        row.select(list, item);
        check(row, item + 1);
      }
    }

    private void check(Row row, int number) {
      for (int i = 0; i < shown.size(); i++) {
        if (shown.get(i).test(row)) {
          return;
        }
      }
      for (int i = 0; i < causes.size(); i++) {
        if (causes.get(i).applies.test(row)) {
          throw new Rejection(causes.get(i).problem(number));
        }
      }
    }
  }
}
