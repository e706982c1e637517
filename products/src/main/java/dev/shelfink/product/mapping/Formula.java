package dev.shelfink.product.mapping;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.Problem;
import dev.shelfink.SourceRange;
import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.expr.check.Template;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.expr.eval.Rejection;
import dev.shelfink.expr.eval.Row;
import dev.shelfink.expr.format.TextBuffer;
import dev.shelfink.expr.parse.ExpressionException;
import dev.shelfink.expr.parse.Op;
import dev.shelfink.expr.parse.Parser;
import dev.shelfink.expr.parse.SyntaxNode;
import dev.shelfink.expr.time.Moment;
import dev.shelfink.product.table.TableRow;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A compiled expression of a mapping, in the language of layouts. Its result is text in the form
 * that a renderer takes: a number with a point, an ISO date or time, or true or false. Thread-safe.
 */
public final class Formula {
  private static final Binder BINDER = new Binder(Locale.ROOT, null);

  /** The origin of a constant, which has no problems. */
  private static final Origin NOWHERE = Origin.of(SourceRange.of("", 0, 0, 0, 0), "");

  private static final ThreadLocal<Scratch> SCRATCH =
      ThreadLocal.withInitial(() -> new Scratch(new Row(), new TextBuffer()));

  /** Text comes last, because numbers and dates can be printed as text too. */
  private static final List<Field.Type> TYPES =
      List.of(Field.Type.FLAG, Field.Type.NUMBER, Field.Type.DATE, Field.Type.TIME);

  private static final Set<String> MOMENT_NAMES = Set.of("now", MappingRules.TODAY);

  private final Field.Type type;

  /** Only the names that it uses, so that a bad cell in another column does not affect it. */
  private final Scope scope;

  private final Binder.TextSource text;

  private final boolean readsMoment;
  private final @Nullable Step step;

  private record Scratch(Row row, TextBuffer out) {}

  /** Changes an expression's result in a way that expressions cannot. */
  interface Step {
    /** Returns the new result, or null after adding a problem. */
    @Nullable String apply(
        String result,
        FormulaEvaluator evaluator,
        TableRow row,
        Map<String, @Nullable Object> known,
        List<Problem> problems);

    static Step of(UnaryOperator<String> change) {
      return (result, evaluator, row, known, problems) -> change.apply(result);
    }
  }

  private Formula(
      Field.Type type,
      Scope scope,
      Binder.TextSource text,
      boolean readsMoment,
      @Nullable Step step) {
    this.type = type;
    this.scope = scope;
    this.text = text;
    this.readsMoment = readsMoment;
    this.step = step;
  }

  static Formula constant(String value, Field.Type type) {
    return new Formula(
        type, Scope.of(List.of()), BINDER.data(Template.literal(value), NOWHERE), false, null);
  }

  /** Returns the formula that gives a declared column's value. */
  static Formula reading(SourceColumn column) {
    Field field = new Field(column.name(), column.type(), true, List.of());
    try {
      return compile(
          "`" + column.name() + "`",
          List.of(field),
          false,
          Origin.of(column.place(), column.name()));
    } catch (ExpressionException e) {
      throw new IllegalArgumentException(column.name(), e);
    }
  }

  /**
   * Compiles an expression.
   *
   * @param names all that it may use
   * @param isCondition whether it must be a flag; otherwise it may have any type
   * @param origin gives a row's problems their place
   */
  static Formula compile(String source, List<Field> names, boolean isCondition, Origin origin)
      throws ExpressionException {
    Set<String> used = new HashSet<>();
    SyntaxNode syntax = Parser.expression(source);
    collectNames(syntax, used);
    List<Field> inputs = names.stream().filter(name -> used.contains(name.name())).toList();
    inputs.forEach(input -> used.remove(input.name()));
    boolean readsMoment = used.removeAll(MOMENT_NAMES) || callsMoment(syntax);
    // With an unknown name the parse fails, and its message should then offer all names.
    Scope scope = Scope.of(used.isEmpty() ? inputs : names).withMoment();
    Field.Type type = isCondition ? Field.Type.FLAG : typeOf(source, syntax, scope);
    if (type == Field.Type.FLAG) {
      Binder.Condition test = BINDER.condition(Expression.parse(source, scope, type), origin);
      return new Formula(
          type,
          scope,
          (row, out) -> {
            out.append(test.test(row) ? "true" : "false");
            return true;
          },
          readsMoment,
          null);
    }
    try {
      return new Formula(
          type,
          scope,
          BINDER.data(Template.parse("{" + source + "}", scope), origin),
          readsMoment,
          null);
    } catch (ExpressionException e) {
      throw new ExpressionException(Math.max(0, e.offset() - 1), String.valueOf(e.getMessage()));
    }
  }

  private static void collectNames(SyntaxNode node, Set<String> names) {
    if (node.op() == Op.NAME) {
      names.add(node.text());
    }
    node.args().forEach(argument -> collectNames(argument, names));
  }

  private static boolean callsMoment(SyntaxNode node) {
    return node.op().readsMoment() || node.args().stream().anyMatch(Formula::callsMoment);
  }

  /** A quoted text stays one, although it could stand for a time. */
  private static Field.Type typeOf(String source, SyntaxNode syntax, Scope scope) {
    return TYPES.stream()
        .filter(type -> type != Field.Type.TIME || syntax.op() != Op.TEXT)
        .filter(type -> hasType(source, scope, type))
        .findFirst()
        .orElse(Field.Type.TEXT);
  }

  private static boolean hasType(String source, Scope scope, Field.Type type) {
    try {
      Expression.parse(source, scope, type);
      return true;
    } catch (ExpressionException otherType) {
      return false;
    }
  }

  public Field.Type type() {
    return type;
  }

  /** Returns a formula whose result has gone through one more step, which gives it this type. */
  Formula then(Field.Type type, Step next) {
    return new Formula(
        type,
        scope,
        text,
        readsMoment,
        (result, evaluator, row, known, problems) -> {
          String own = finish(result, evaluator, row, known, problems);
          return own == null ? null : next.apply(own, evaluator, row, known, problems);
        });
  }

  /** Applies the steps to what {@link #evaluate} has returned. */
  @Nullable String finish(
      String result,
      FormulaEvaluator evaluator,
      TableRow row,
      Map<String, @Nullable Object> known,
      List<Problem> problems) {
    return step == null ? result : step.apply(result, evaluator, row, known, problems);
  }

  /** Returns the columns and values that it uses. */
  List<Field> inputs() {
    return scope.fields();
  }

  /** Returns whether the expression itself, apart from its inputs, depends on the moment. */
  boolean readsMoment() {
    return readsMoment;
  }

  /** Returns when these inputs could first give another result, or {@link Validity#FOREVER}. */
  long validUntil(Map<String, ?> inputs, Moment moment) {
    evaluate(inputs, moment, new ArrayList<>());
    return SCRATCH.get().row.validUntilMillis();
  }

  /**
   * Returns the result, or null if it is missing or a problem was added. What would be a warning in
   * a layout, such as a division by zero, is a problem here, since a price may depend on it.
   */
  @Nullable String evaluate(Map<String, ?> inputs, Moment moment, List<Problem> problems) {
    Scratch scratch = SCRATCH.get();
    Row row = scratch.row;
    TextBuffer out = scratch.out;
    out.truncate(0);
    try {
      row.load(scope, inputs, moment);
      text.append(row, out);
    } catch (Rejection e) {
      e.problems().forEach(problem -> problems.add(problem.problem()));
      return null;
    }
    List<Diagnostic> warnings = row.warnings();
    boolean warned = !warnings.isEmpty();
    if (warned) {
      warnings.forEach(warning -> problems.add(warning.problem()));
    }
    return warned || out.length() == 0 ? null : out.toString();
  }
}
