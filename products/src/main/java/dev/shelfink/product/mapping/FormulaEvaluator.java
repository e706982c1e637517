package dev.shelfink.product.mapping;

import dev.shelfink.Field;
import dev.shelfink.Problem;
import dev.shelfink.expr.time.Moment;
import dev.shelfink.expr.time.TimeSyntax;
import dev.shelfink.product.column.CellReader;
import dev.shelfink.product.column.Conventions;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.OptionNames.Option;
import dev.shelfink.product.table.TableRow;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a mapping's formulas on the rows that share a header. Cells are read as a layout's
 * fields are, so that a formula sees 1299 for "1.299" exactly where a tag would. Thread-safe.
 */
public final class FormulaEvaluator {
  private final MappingRules rules;
  private final Moment moment;
  private final Header header;
  private final Conventions conventions;
  private final @Nullable Currency currency;
  private final boolean forTag;
  private final Map<String, SourceColumnReader> readers;

  /**
   * Makes an evaluator.
   *
   * @param currency the tag's; an amount in another currency is a problem
   * @param forTag whether results will be drawn. If not, a damaged text is used as it is, so that a
   *     row with a bad name still has its id
   */
  public FormulaEvaluator(
      MappingRules rules,
      Moment moment,
      Header header,
      Conventions conventions,
      @Nullable Currency currency,
      boolean forTag) {
    this.rules = rules;
    this.moment = moment;
    this.header = header;
    this.conventions = conventions;
    this.currency = currency;
    this.forTag = forTag;
    this.readers = new ConcurrentHashMap<>();
  }

  private FormulaEvaluator(FormulaEvaluator other, Moment moment) {
    this.rules = other.rules;
    this.moment = moment;
    this.header = other.header;
    this.conventions = other.conventions;
    this.currency = other.currency;
    this.forTag = other.forTag;
    this.readers = other.readers;
  }

  /** Returns a cheap view of this evaluator for another moment. */
  FormulaEvaluator at(Moment other) {
    return new FormulaEvaluator(this, other);
  }

  /** Returns a formula's result for a row, or null if it is missing or a problem was added. */
  public @Nullable String evaluate(Formula formula, TableRow row, List<Problem> problems) {
    return evaluate(formula, row, new HashMap<>(), problems);
  }

  /** Adds a problem for each of the mapping's reject rules that holds for the row. */
  public void checkRejectRules(TableRow row, List<Problem> problems) {
    for (MappingRules.RowRule rule : rules.reject()) {
      if (Boolean.parseBoolean(evaluate(rule.when(), row, problems))) {
        String mapping = conventions.options().capitalised(Option.FROM) + " " + rules.name();
        String message = mapping + " rejects the row: " + rule.reason(conventions.options()) + ".";
        problems.add(new Problem("mapping-rule", message));
      }
    }
  }

  /** The map holds the inputs that are already known for this row, and receives the others. */
  @Nullable String evaluate(
      Formula formula, TableRow row, Map<String, @Nullable Object> known, List<Problem> problems) {
    int before = problems.size();
    Map<String, Object> inputs = inputs(formula, row, known, problems);
    String result = problems.size() == before ? formula.evaluate(inputs, moment, problems) : null;
    return result == null ? null : formula.finish(result, this, row, known, problems);
  }

  /**
   * Returns when time alone could first change a result for the row, or {@link Validity#FOREVER}.
   *
   * @param timed as {@link Validity#timed} gives them
   */
  public long validUntil(List<Formula> timed, TableRow row) {
    return timed.isEmpty() ? Validity.FOREVER : validUntil(timed, row, Map.of());
  }

  /** The map holds the inputs that do not come from the row. */
  long validUntil(List<Formula> timed, TableRow row, Map<String, Object> given) {
    long until = Validity.FOREVER;
    for (Formula formula : timed) {
      List<Problem> problems = new ArrayList<>(0);
      Map<String, Object> inputs = inputs(formula, row, new HashMap<>(given), problems);
      if (problems.isEmpty()) {
        until = Math.min(until, formula.validUntil(inputs, moment));
      }
    }
    return until;
  }

  /**
   * As {@link #evaluate}, for a field that takes no time. A time then gives its day in the shop's
   * zone, and for {@code until} the last day of a sale that ends at that time.
   */
  public @Nullable String evaluateWithoutTime(
      Formula formula, String field, TableRow row, List<Problem> problems) {
    String result = evaluate(formula, row, problems);
    if (result == null || formula.type() != Field.Type.TIME) {
      return result;
    }
    long time = TimeSyntax.parse(result);
    long day = Header.key(field).equals("until") ? moment.lastDay(time) : moment.day(time);
    return LocalDate.ofEpochDay(day).toString();
  }

  /** A formula gets its own inputs only, or it would be warned of keys that resemble them. */
  private Map<String, Object> inputs(
      Formula formula, TableRow row, Map<String, @Nullable Object> known, List<Problem> problems) {
    Map<String, Object> inputs = new HashMap<>();
    for (Field input : formula.inputs()) {
      String name = input.name();
      Object value = known.get(name);
      if (value == null && !known.containsKey(name)) {
        value = input(name, row, known, problems);
        known.put(name, value);
      }
      if (value != null) {
        inputs.put(name, value);
      }
    }
    return inputs;
  }

  @Nullable Currency currency() {
    return currency;
  }

  /** Reads a computed text as a cell that holds an amount, such as "1,29 €". */
  @Nullable String number(String text, List<Problem> problems) {
    Header computed = new Header(List.of("amount (computed)"));
    Field field = new Field("amount", Field.Type.NUMBER, true, List.of());
    Object number =
        new CellReader(field, computed, 0, conventions, currency)
            .read(TableRow.of(computed, text), problems);
    return number == null ? null : number.toString();
  }

  /** Returns all the parts of a row's cell in a declared column that has a separator. */
  List<String> parts(String column, TableRow row) {
    return reader(Objects.requireNonNull(rules.columns().get(column))).parts(row);
  }

  private @Nullable Object input(
      String name, TableRow row, Map<String, @Nullable Object> known, List<Problem> problems) {
    SourceColumn column = rules.columns().get(name);
    if (column != null) {
      return read(column, row, problems);
    }
    Formula value = rules.values().get(name);
    if (value != null) {
      return evaluate(value, row, known, problems);
    }
    MappingRules.Lookup lookup = rules.lookups().get(name);
    if (lookup != null) {
      String key = evaluate(lookup.find(), row, known, problems);
      RelatedRows related = Objects.requireNonNull(rules.related());
      return key == null ? null : related.take(lookup, key, name, problems);
    }
    MappingRules.Parameter parameter = rules.parameters().get(name);
    return parameter == null ? null : parameter.value();
  }

  private SourceColumnReader reader(SourceColumn column) {
    SourceColumnReader reader = readers.get(column.name());
    if (reader == null) {
      reader = reader(column, column.type());
      readers.put(column.name(), reader);
    }
    return reader;
  }

  private @Nullable Object read(SourceColumn column, TableRow row, List<Problem> problems) {
    SourceColumnReader reader = reader(column);
    int before = problems.size();
    Object value = reader.read(row, problems);
    if (!forTag && column.type() == Field.Type.TEXT && problems.size() > before) {
      problems.subList(before, problems.size()).clear();
      return reader.raw(row);
    }
    return value;
  }

  /** Returns a new reader that takes a column's cells as values of any type. */
  SourceColumnReader reader(SourceColumn column, Field.Type type) {
    String name = column.cells().fallback();
    SourceColumn other = name == null ? null : rules.columns().get(name);
    SourceColumnReader fallback = other == null ? null : reader(other, type);
    return new SourceColumnReader(column, type, header, conventions, currency, fallback);
  }
}
