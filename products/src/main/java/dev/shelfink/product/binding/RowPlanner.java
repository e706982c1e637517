package dev.shelfink.product.binding;

import dev.shelfink.Field;
import dev.shelfink.Problem;
import dev.shelfink.product.binding.RowPlan.Check;
import dev.shelfink.product.column.CellReader;
import dev.shelfink.product.column.Conventions;
import dev.shelfink.product.column.CurrencyColumn;
import dev.shelfink.product.column.FieldReader;
import dev.shelfink.product.mapping.Formula;
import dev.shelfink.product.mapping.FormulaEvaluator;
import dev.shelfink.product.mapping.Validity;
import dev.shelfink.product.table.FileMessages;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.TableRow;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Chooses the reader of each of a layout's fields, for one header and one currency. */
final class RowPlanner {
  private final Header header;
  private final Columns columns;
  private final Conventions conventions;
  private final @Nullable Currency currency;
  private final FormulaEvaluator evaluator;

  /** The formulas of the fields that have been planned. */
  private final List<Formula> formulas = new ArrayList<>();

  RowPlanner(Header header, Columns columns, Conventions conventions, @Nullable Currency currency) {
    this.header = header;
    this.columns = columns;
    this.conventions = conventions;
    this.currency = currency;
    this.evaluator =
        new FormulaEvaluator(
            columns.rules(), columns.moment(), header, conventions, currency, true);
  }

  /** The second evaluator is the one that chose the row's layout and panel. */
  RowPlan plan(List<Field> fields, FormulaEvaluator control) {
    List<FieldReader> readers = readers(fields, field -> columns.find(header, field));
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      int index = columns.find(header, field);
      if (!field.optional() && !header.names().isEmpty() && !columns.has(header, field)) {
        readers.set(i, refusal("missing-field", columns.missing(List.of(field), header.names())));
      } else if (field.type() == Field.Type.LIST && index != Header.TWICE) {
        readers.set(i, listReader(field, index));
      } else if (columns.rejectsZero(field.name())) {
        readers.set(i, notZero(field, readers.get(i)));
      }
    }
    List<Check> checks = new ArrayList<>();
    addCurrencyChecks(fields, checks);
    addMappingChecks(control, checks);
    return new RowPlan(fields, readers, checks);
  }

  /** Returns what gives a row's {@link Validity}, for the fields of the last {@link #plan}. */
  ToLongFunction<TableRow> validity(FormulaEvaluator control) {
    List<Formula> steering = new ArrayList<>();
    for (String name : Columns.CONTROL) {
      Optional.ofNullable(columns.formulaAt(header, columns.find(header, name)))
          .ifPresent(steering::add);
    }
    List<Formula> timed = Validity.timedForFields(columns.rules(), formulas);
    List<Formula> timedSteering = Validity.timed(columns.rules(), steering);
    return row ->
        Math.min(evaluator.validUntil(timed, row), control.validUntil(timedSteering, row));
  }

  private List<FieldReader> readers(List<Field> fields, ToIntFunction<Field> indexOf) {
    List<FieldReader> readers = new ArrayList<>();
    fields.forEach(field -> readers.add(cellReader(field, indexOf.applyAsInt(field))));
    int at = RowPlan.quantityOf(fields);
    int index = at < 0 ? Header.ABSENT : indexOf.applyAsInt(fields.get(at));
    if (index >= 0) {
      FieldReader plain = readers.get(at);
      Field text = new Field(fields.get(at).name(), Field.Type.TEXT, true, List.of());
      CellReader column =
          plain instanceof ComputedFieldReader computed ? computed.cells() : (CellReader) plain;
      FieldReader unit = readers.get(RowPlan.unitOf(fields));
      readers.set(at, new PackSizeReader(plain, cellReader(text, index), column, unit));
    }
    return readers;
  }

  private FieldReader cellReader(Field field, int index) {
    Formula formula = columns.formulaAt(header, index);
    if (formula != null) {
      formulas.add(formula);
      int[] sources =
          columns.rules().allColumns().stream()
              .flatMap(column -> column.findAll(header).stream())
              .mapToInt(Integer::intValue)
              .toArray();
      return new ComputedFieldReader(field, formula, evaluator, sources, conventions, currency);
    }
    return switch (index) {
      case Header.ABSENT -> (row, problems) -> null;
      case Header.TWICE -> refusal("duplicate-column", Columns.twice(columns.nameOf(field.name())));
      default -> new CellReader(field, header, index, conventions, currency);
    };
  }

  private FieldReader listReader(Field list, int index) {
    List<RowPlan> items = new ArrayList<>();
    for (Map<String, Integer> item : columns.items(header, list).values()) {
      List<FieldReader> readers =
          readers(list.members(), member -> item.getOrDefault(member.name(), Header.ABSENT));
      items.add(new RowPlan(list.members(), readers, List.of()));
    }
    String notAList =
        ("The column " + FileMessages.quote(columns.nameOf(list.name())))
            + " must be a JSON array of objects with the layout's fields, or give way to columns"
            + (" such as " + list.name() + ".1.")
            + (list.members().isEmpty() ? "name" : list.members().get(0).name())
            + ".";
    int own = index < header.names().size() ? index : Header.ABSENT;
    return new ListReader(items, own, new Problem("bad-value", notAList));
  }

  private static FieldReader notZero(Field field, FieldReader reader) {
    Problem problem =
        new Problem(
            "zero-price",
            "The field "
                + FileMessages.quote(field.name())
                + " is 0, which mostly means not priced yet.");
    return (row, problems) -> {
      Object value = reader.read(row, problems);
      if (value instanceof String text && isZero(text)) {
        problems.add(problem);
      }
      return value;
    };
  }

  /** A layout may take its price as text, which then has a sign or a decimal comma. */
  private static boolean isZero(String amount) {
    for (int i = 0; i < amount.length(); i++) {
      if (Character.digit(amount.charAt(i), 10) > 0) {
        return false;
      }
    }
    return amount.indexOf('0') >= 0;
  }

  /** A layout that has a field for the currency column judges that column itself. */
  private void addCurrencyChecks(List<Field> fields, List<Check> checks) {
    if (currency == null) {
      return;
    }
    int named = columns.find(header, "currency");
    List<Integer> stated = new ArrayList<>(CurrencyColumn.ofRow(header));
    Formula formula = columns.formulaAt(header, named);
    if (formula != null) {
      formulas.add(formula);
      Header computed = new Header(List.of("currency (computed)"));
      FieldReader check = new CurrencyColumn(computed, 0, currency, columns.options());
      checks.add(
          new Check(
              "currency",
              (row, problems) -> {
                String code = evaluator.evaluate(formula, row, problems);
                return code == null ? null : check.read(TableRow.of(computed, code), problems);
              }));
    } else if (named >= 0 && !stated.contains(named)) {
      stated.add(named);
    }
    for (int index : stated) {
      if (fields.stream().noneMatch(field -> columns.find(header, field) == index)) {
        checks.add(
            new Check("currency", new CurrencyColumn(header, index, currency, columns.options())));
      }
    }
  }

  /** If the rule that chooses a row's layout fails, the row must not fall back to the default. */
  private void addMappingChecks(FormulaEvaluator control, List<Check> checks) {
    for (String name : List.of("layout", "panel", "mac")) {
      Formula formula = columns.formulaAt(header, columns.find(header, name));
      if (formula != null) {
        checks.add(new Check(name, (row, problems) -> control.evaluate(formula, row, problems)));
      }
    }
    if (!columns.rules().reject().isEmpty()) {
      checks.add(
          new Check(
              null,
              (row, problems) -> {
                evaluator.checkRejectRules(row, problems);
                return null;
              }));
    }
  }

  private static FieldReader refusal(String code, String message) {
    Problem problem = new Problem(code, message);
    return (row, problems) -> {
      problems.add(problem);
      return null;
    };
  }
}
