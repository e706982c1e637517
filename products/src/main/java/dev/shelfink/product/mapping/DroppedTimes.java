package dev.shelfink.product.mapping;

import dev.shelfink.Field;
import dev.shelfink.expr.time.Moment;
import dev.shelfink.product.mapping.MappingRules.FieldRule;
import dev.shelfink.product.table.FileMessages;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.Table;
import dev.shelfink.product.table.TableRow;
import dev.shelfink.support.BoundedCache;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds a time of day that a mapping's date column drops, although it decides a price or whether
 * the row has a tag. A start at 00:00 and an end at 23:59 are whole days, and decide nothing.
 */
final class DroppedTimes {
  private final MappingRules rules;
  private final Function<Header, FormulaEvaluator> evaluators;

  /** The amounts and the conditions that depend on the moment. */
  private final List<Formula> decisions = new ArrayList<>();

  private final List<SourceColumn> dates;
  private final BoundedCache<Header, List<SourceColumnReader>> readers = new BoundedCache<>(256);

  DroppedTimes(MappingRules rules, Function<Header, FormulaEvaluator> evaluators) {
    this.rules = rules;
    this.evaluators = evaluators;
    for (FieldRule field : rules.fields()) {
      Formula formula = field.formula();
      if (formula != null && UndatedSales.isAmount(field.field(), formula)) {
        decisions.add(formula);
      }
    }
    rules.rows().skip().forEach(rule -> decisions.add(rule.when()));
    rules.reject().forEach(rule -> decisions.add(rule.when()));
    decisions.removeIf(formula -> Validity.timed(rules, List.of(formula)).isEmpty());
    dates =
        decisions.stream()
            .flatMap(formula -> rules.columnsOf(formula).stream())
            .filter(column -> column.type() == Field.Type.DATE)
            .distinct()
            .toList();
  }

  /** Returns a note on the first such time, or null. It reads nothing if there can be none. */
  @Nullable String note(UndatedSales.Products source) throws IOException {
    if (dates.isEmpty()) {
      return null;
    }
    Table.Cursor rows = source.rows();
    for (TableRow row; (row = rows.next()) != null; ) {
      List<SourceColumnReader> times = readers.get(row.header(), this::timeReaders);
      for (int i = 0; i < dates.size() && row.fault() == null; i++) {
        if (times.get(i).read(row, new ArrayList<>(0)) instanceof String time
            && time.contains("T")
            && matters(dates.get(i), time, row)) {
          String name = FileMessages.quote(dates.get(i).name());
          return ("The column " + name + " has times of day, such as " + time + " in line ")
              + (row.line() + ", but " + rules.name() + " reads it as a date, so a sale may show")
              + " outside its hours. Give it the type time, and test it with upcoming() or"
              + " ended().";
        }
      }
    }
    return null;
  }

  private List<SourceColumnReader> timeReaders(Header header) {
    FormulaEvaluator evaluator = evaluators.apply(header);
    return dates.stream().map(column -> evaluator.reader(column, Field.Type.TIME)).toList();
  }

  /**
   * During its day, a time first lies ahead as tomorrow does, and then behind as yesterday does. So
   * it matters if one of those dates would give another result on that day.
   */
  private boolean matters(SourceColumn column, String time, TableRow row) {
    if (!time.matches("[1-8]\\d{3}-\\d\\d-\\d\\dT.*")) {
      return false;
    }
    LocalDate day = LocalDate.parse(time.substring(0, time.indexOf('T')));
    FormulaEvaluator evaluator =
        evaluators.apply(row.header()).at(Moment.of(day.atTime(12, 0).atZone(ZoneOffset.UTC)));
    List<@Nullable String> asRead = results(evaluator, row, column, day);
    return (!time.contains("T00:00")
            && !asRead.equals(results(evaluator, row, column, day.plusDays(1))))
        || (!time.contains("T23:59")
            && !asRead.equals(results(evaluator, row, column, day.minusDays(1))));
  }

  private List<@Nullable String> results(
      FormulaEvaluator evaluator, TableRow row, SourceColumn column, LocalDate day) {
    Map<String, @Nullable Object> known = new HashMap<>(Map.of(column.name(), day));
    List<@Nullable String> results = new ArrayList<>();
    for (Formula decision : decisions) {
      results.add(evaluator.evaluate(decision, row, known, new ArrayList<>()));
    }
    return results;
  }
}
