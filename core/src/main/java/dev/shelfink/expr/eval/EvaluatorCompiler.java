package dev.shelfink.expr.eval;

import dev.shelfink.Field;
import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.check.Term;
import dev.shelfink.expr.eval.TextEvaluators.Chars;
import dev.shelfink.expr.eval.ValueEvaluators.Value;
import dev.shelfink.expr.format.MoneyFormat;
import dev.shelfink.expr.format.MoneyOptions;
import dev.shelfink.expr.format.Notation;
import dev.shelfink.expr.format.NumberStyle;
import dev.shelfink.expr.number.Arithmetic;
import dev.shelfink.expr.number.Decimals;
import dev.shelfink.expr.parse.DateSyntax;
import dev.shelfink.expr.parse.Op;
import dev.shelfink.expr.time.TimeSyntax;
import dev.shelfink.expr.unit.Bases;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Builds the tree of evaluators for a checked expression. */
final class EvaluatorCompiler {
  /** Decimals shown of a quotient that does not come out even, such as a third. */
  static final int SHOWN_DECIMALS = 6;

  /** A bare number is grouped from 10,000 on, so that 1000 g and the year 2026 stay whole. */
  private static final int GROUPED_DIGITS = 5;

  private final Notation notation;
  private final Map<String, BigDecimal> parameters;
  private final Origin origin;

  EvaluatorCompiler(Notation notation, Map<String, BigDecimal> parameters, Origin origin) {
    this.parameters = parameters;
    this.notation = notation;
    this.origin = origin;
  }

  /** For a number, a date, a time, a flag or the size of a list. */
  Value value(Term term) {
    Op op = term.op();
    return switch (op) {
      case NUMBER, DATE -> constant(new BigDecimal(term.text()));
      case TIME -> new ValueEvaluators.Constant(TimeSyntax.parse(term.text()));
      case NOW -> new TimeEvaluators.Now();
      case TODAY -> new TimeEvaluators.Today(true);
      case WHOLE_DAY -> new TimeEvaluators.WholeDay(value(term, 0));
      case DAY, LAST_DAY, HAS_TIME -> new TimeEvaluators.Part(op, value(term, 0));
      case STARTED, UPCOMING, ENDED -> new TimeEvaluators.Phase(op, value(term, 0));
      case PARAMETER -> constant(Objects.requireNonNull(parameters.get(term.text()), term.text()));
      case FLAG -> new ValueEvaluators.Constant(ValueEvaluators.flag(term.text().equals("true")));
      case NOTHING -> new ValueEvaluators.Constant(Decimals.MISSING);
      case NAME ->
          term.list() < 0
              ? new ValueEvaluators.Slot(term.slot())
              : new ValueEvaluators.Member(term.list(), term.slot());
      case IF -> new ValueEvaluators.Choice(value(term, 0), value(term, 1), value(term, 2));
      case DEFAULT -> new ValueEvaluators.Default(value(term, 0), value(term, 1));
      case COUNT ->
          new ValueEvaluators.Default(value(term, 0), new ValueEvaluators.Constant(Decimals.ZERO));
      case HAS -> has(term);
      case NOT -> not(value(term, 0));
      case AND -> and(value(term, 0), value(term, 1));
      case OR -> new ValueEvaluators.Or(value(term, 0), value(term, 1));
      case EQUAL, UNEQUAL, LESS, AT_MOST, MORE, AT_LEAST ->
          isText(term, 0)
              ? new ValueEvaluators.TextEquality(text(term, 0), text(term, 1), op == Op.EQUAL)
              : comparison(term);
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, PERCENT_OFF ->
          binary(term, value(term, 0), value(term, 1));
      case NEGATE, ABS -> new ArithmeticEvaluators.Negated(value(term, 0), op == Op.ABS);
      case ROUND -> rounded(term, RoundingMode.HALF_UP);
      case FLOOR -> rounded(term, RoundingMode.FLOOR);
      case CEIL -> rounded(term, RoundingMode.CEILING);
      case MIN, MAX -> extreme(term);
      case LENGTH -> new StringFunctions.Length(text(term, 0));
      case IS_GTIN -> new StringFunctions.IsGtin(text(term, 0));
      case CONTAINS, CONTAINS_WORD, STARTS_WITH, ENDS_WITH ->
          new StringFunctions.Search(op, text(term, 0), text(term, 1));
      default -> throw new IllegalArgumentException(origin + ": " + op + " gives text");
    };
  }

  private Value binary(Term term, Value left, Value right) {
    Value result = new ArithmeticEvaluators.Binary(term.op(), left, right, blaming(term.arg(1)));
    return term.type() == Field.Type.DATE
        ? new ArithmeticEvaluators.Day(result, blaming(term))
        : result;
  }

  private Value extreme(Term call) {
    List<Value> values = call.args().stream().map(this::value).toList();
    boolean least = call.op() == Op.MIN;
    return call.type() == Field.Type.TIME
        ? new TimeEvaluators.TimeExtreme(
            values, ValueEvaluators.Comparison.orders(least ? Op.LESS : Op.MORE))
        : new ArithmeticEvaluators.Extreme(values, least ? -1 : 1);
  }

  private Value comparison(Term term) {
    int orders = ValueEvaluators.Comparison.orders(term.op());
    Value left = withUntrackedToday(term.arg(0));
    Value right = withUntrackedToday(term.arg(1));
    if (term.arg(0).type() == Field.Type.TIME) {
      return new TimeEvaluators.TimeComparison(left, right, orders);
    }
    int slope = slope(term.arg(0)) - slope(term.arg(1));
    return slope == 0
        ? new ValueEvaluators.Comparison(left, right, orders)
        : new TimeEvaluators.DayComparison(left, right, orders, slope);
  }

  /** By how much a sum grows each day through the summands that are today's date. */
  private static int slope(Term sum) {
    return switch (sum.op()) {
      case TODAY -> 1;
      case ADD -> slope(sum.arg(0)) + slope(sum.arg(1));
      case SUBTRACT -> slope(sum.arg(0)) - slope(sum.arg(1));
      default -> 0;
    };
  }

  /** As {@link #value}, but the caller answers for the summands that {@link #slope} counts. */
  private Value withUntrackedToday(Term sum) {
    return switch (sum.op()) {
      case TODAY -> new TimeEvaluators.Today(false);
      case ADD, SUBTRACT ->
          binary(sum, withUntrackedToday(sum.arg(0)), withUntrackedToday(sum.arg(1)));
      default -> value(sum);
    };
  }

  /** The origin of the problems that a term's value causes. */
  private Origin blaming(Term cause) {
    return origin.withField(cause.onlyField());
  }

  private static Value not(Value value) {
    return value instanceof ValueEvaluators.Present has
        ? new ValueEvaluators.Present(has.first(), has.second(), !has.wanted())
        : new ValueEvaluators.Not(value);
  }

  private static Value and(Value left, Value right) {
    if (left instanceof ValueEvaluators.Present a
        && a.asksForOne()
        && right instanceof ValueEvaluators.Present b
        && b.asksForOne()) {
      return new ValueEvaluators.Present(a.first(), b.first(), true);
    }
    return new ValueEvaluators.And(left, right);
  }

  private Value has(Term call) {
    Term asked = call.arg(0);
    if (asked.op() == Op.NAME && asked.list() < 0) {
      return new ValueEvaluators.Present(asked.slot(), asked.slot(), true);
    }
    return isText(call, 0)
        ? new ValueEvaluators.HasText(text(asked))
        : new ValueEvaluators.Has(withUntrackedToday(asked));
  }

  private Value value(Term call, int index) {
    return value(call.arg(index));
  }

  Chars text(Term term) {
    Op op = term.op();
    return switch (op) {
      case TEXT -> new TextEvaluators.Constant(term.text());
      case WORD -> new TextEvaluators.Constant(notation.word(term.attributes()));
      case NOTHING -> new TextEvaluators.Constant(null);
      case NAME ->
          term.list() < 0
              ? new TextEvaluators.Slot(term.slot())
              : new TextEvaluators.Member(term.list(), term.slot());
      case CONCAT ->
          term.args().size() == 1
              ? text(term, 0)
              : new TextEvaluators.Concat(texts(term, 0), blaming(term));
      case JOIN -> new TextEvaluators.Join(text(term, 0), texts(term, 1), blaming(term));
      case IF -> new TextEvaluators.Choice(value(term, 0), text(term, 1), text(term, 2));
      case DEFAULT -> new TextEvaluators.Default(text(term, 0), text(term, 1));
      case PRINT ->
          switch (term.arg(0).type()) {
            case DATE -> DateEvaluators.printer(value(term, 0), DateSyntax.USUAL_STYLE, notation);
            case TIME -> DateEvaluators.dateAndTime(value(term, 0), notation);
            default -> new TextEvaluators.Numeral(value(term, 0), bareNumbers(), 0, SHOWN_DECIMALS);
          };
      case FORMAT_NUMBER ->
          term.args().size() == 1
              ? new TextEvaluators.Numeral(value(term, 0), notation.numbers(), 0, SHOWN_DECIMALS)
              : new TextEvaluators.Numeral(
                  rounded(term, RoundingMode.HALF_UP),
                  notation.numbers(),
                  decimals(term),
                  decimals(term));
      case FORMAT_DATE -> {
        String style = term.args().size() == 1 ? DateSyntax.USUAL_STYLE : term.arg(1).text();
        yield DateEvaluators.printer(value(term, 0), style, notation);
      }
      case FORMAT_TIME ->
          DateEvaluators.timeOfDay(
              value(term, 0), term.args().size() == 1 ? null : term.arg(1).text(), notation);
      case MONEY -> affixed(term, money(term));
      case UNIT_PRICE -> affixed(term, unitPrice(term));
      case AMOUNT -> besideSign(term);
      case CENTS -> {
        Value price = term.args().size() > 1 ? value(term, 1) : null;
        MoneyRules rules = new MoneyRules(price == null ? -1 : 1, blaming(term));
        yield new PriceEvaluators.Cents(text(term, 0), price, rules);
      }
      case PACK -> new PriceEvaluators.Pack(value(term, 0), measure(term, 1), bareNumbers());
      case UPPER, LOWER, TITLE, TRIM -> changed(op, text(term, 0));
      case LEFT, RIGHT -> new StringFunctions.End(op == Op.LEFT, text(term, 0), value(term, 1));
      case TEXT_BEFORE, TEXT_AFTER ->
          new StringFunctions.Cut(op == Op.TEXT_BEFORE, text(term, 0), text(term, 1));
      case REPLACE ->
          new StringFunctions.Replaced(text(term, 0), text(term, 1), text(term, 2), blaming(term));
      case DIGITAL_LINK ->
          term.args().size() == 1
              ? new DigitalLink(
                  new TextEvaluators.Constant(DigitalLink.GS1_BASE), text(term, 0), blaming(term))
              : new DigitalLink(text(term, 0), text(term, 1), blaming(term.arg(1)));
      default -> throw new IllegalArgumentException(origin + ": " + op + " gives no text");
    };
  }

  /** Like {@link #text}, but a template is missing as a whole if any of its values is. */
  Chars allOrNothing(Term template) {
    return template.op() == Op.CONCAT
        ? new TextEvaluators.AllOrNothing(texts(template, 0))
        : text(template);
  }

  private Chars text(Term call, int index) {
    return text(call.arg(index));
  }

  private List<Chars> texts(Term call, int from) {
    List<Chars> texts = new ArrayList<>();
    for (int i = from; i < call.args().size(); i++) {
      texts.add(text(call, i));
    }
    return List.copyOf(texts);
  }

  private static boolean isText(Term call, int index) {
    return call.arg(index).type() == Field.Type.TEXT;
  }

  private static Value constant(BigDecimal number) {
    long packed = new Arithmetic().of(number);
    return Decimals.isSmall(packed)
        ? new ValueEvaluators.Constant(packed)
        : new ValueEvaluators.LongConstant(number);
  }

  private static int decimals(Term call) {
    return call.args().size() == 1 ? 0 : Integer.parseInt(call.arg(1).text());
  }

  private Value rounded(Term call, RoundingMode mode) {
    Term operand = call.arg(0);
    boolean quotient = operand.op() == Op.DIVIDE;
    Value top = quotient ? value(operand, 0) : value(operand);
    Value bottom = quotient ? value(operand, 1) : new ValueEvaluators.Constant(Decimals.ONE);
    return new ArithmeticEvaluators.Rounded(
        top, bottom, decimals(call), mode, quotient ? blaming(operand.arg(1)) : origin);
  }

  private NumberStyle bareNumbers() {
    return notation.numbers().groupedFrom(GROUPED_DIGITS);
  }

  private PriceEvaluators.Measure measure(Term call, int index) {
    return new PriceEvaluators.Measure(
        text(call, index),
        notation.units(),
        blaming(call.arg(index - 1)),
        blaming(call.arg(index)));
  }

  private Chars unitPrice(Term call) {
    boolean chosen = call.args().size() == 4;
    boolean fixed = chosen && call.arg(3).op() == Op.TEXT;
    return new PriceEvaluators.UnitPrice(
        value(call, 0),
        value(call, 1),
        measure(call, 2),
        Bases.parse(fixed ? call.arg(3).text() : "", notation.units()),
        chosen && !fixed ? text(call, 3) : null,
        chosen ? blaming(call.arg(3)) : origin,
        MoneyFormat.of(MoneyOptions.parse(call.attributes()), notation));
  }

  private Chars money(Term call) {
    MoneyOptions options = MoneyOptions.parse(call.attributes());
    // An amount in a barcode or a file name is not a price that a shopper reads.
    MoneyRules rules =
        notation.isForMachines()
            ? new MoneyRules(-1, blaming(call))
            : MoneyRules.of(call.arg(0), options, origin);
    return new PriceEvaluators.Money(value(call, 0), MoneyFormat.of(options, notation), rules);
  }

  private static Chars affixed(Term call, Chars amount) {
    String prefix = call.attributes().getOrDefault("prefix", "");
    String suffix = call.attributes().getOrDefault("suffix", "");
    return prefix.isEmpty() && suffix.isEmpty()
        ? amount
        : new PriceEvaluators.Affixed(prefix, amount, suffix);
  }

  /** A text field, a bare number or {@code number(x)}, beside a sign that the layout spells out. */
  private Chars besideSign(Term marked) {
    Term shown = marked.arg(0);
    Term amount = shown.op() == Op.NAME ? shown : shown.arg(0);
    MoneyFormat.Form form = formBesideSign(marked);
    // The whole part of 0.99 is zero, and is no price of zero.
    boolean part =
        amount.op() == Op.FLOOR
            || (marked.attributes().containsKey("zeroCents") && !marked.text().equals("Ft"));
    MoneyRules rules =
        part
            ? new MoneyRules(0, blaming(amount))
            : MoneyRules.of(amount, MoneyOptions.DEFAULT, origin);
    return amount.type() == Field.Type.TEXT
        ? new PriceEvaluators.MoneyFromText(text(amount), form, rules)
        : new PriceEvaluators.Money(
            value(amount), new MoneyFormat(MoneyOptions.DEFAULT, form, null), rules);
  }

  MoneyFormat.Form formBesideSign(Term marked) {
    Term shown = marked.arg(0);
    Term amount = shown.op() == Op.NAME ? shown : shown.arg(0);
    int decimals =
        marked.attributes().containsKey("decimals") ? 0 : notation.decimalsBeside(marked.text());
    if (amount.op() == Op.ROUND || amount.op() == Op.FLOOR || amount.op() == Op.CEIL) {
      // The layout declares its decimals: none for floor(price), and three for round(fuel, 3).
      decimals = decimals(amount) == 0 ? 0 : Math.max(decimals, decimals(amount));
    }
    NumberStyle style = shown.op() == Op.FORMAT_NUMBER ? notation.numbers() : bareNumbers();
    return MoneyFormat.form(
        style, decimals, 0, MoneyOptions.parse(marked.attributes()).zeroCents());
  }

  /** The case of a fixed word is changed once, and not for every row. */
  private Chars changed(Op op, Chars text) {
    Chars changed = new StringFunctions.Changed(op, text, notation.locale());
    return text instanceof TextEvaluators.Constant
        ? new TextEvaluators.Constant(TextEvaluators.string(changed, new Row()))
        : changed;
  }
}
