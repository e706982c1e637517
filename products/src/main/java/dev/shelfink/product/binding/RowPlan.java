package dev.shelfink.product.binding;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.Problem;
import dev.shelfink.product.column.FieldReader;
import dev.shelfink.product.table.TableRow;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The readers of a layout's fields, or of one item of a list, for one header. Thread-safe. */
final class RowPlan {
  private final String[] names;

  /** One for each field, and then those that only look for problems. */
  private final FieldReader[] readers;

  /** For each reader, the field that its problems concern; null if they concern the whole row. */
  private final List<@Nullable String> subjects = new ArrayList<>();

  private final int quantity;
  private final int unit;

  /** A reader that gives no value, and the field that it checks, if any. */
  record Check(@Nullable String field, FieldReader reader) {}

  RowPlan(List<Field> fields, List<FieldReader> readers, List<Check> checks) {
    this.names = fields.stream().map(Field::name).toArray(String[]::new);
    List<FieldReader> all = new ArrayList<>(readers);
    subjects.addAll(List.of(names));
    for (Check check : checks) {
      all.add(check.reader());
      subjects.add(check.field());
    }
    this.readers = all.toArray(FieldReader[]::new);
    this.quantity = quantityOf(fields);
    this.unit = unitOf(fields);
  }

  /** Returns the index of the field that may hold a pack size, or -1. */
  static int quantityOf(List<Field> fields) {
    return unitOf(fields) < 0 ? -1 : PackSizeReader.indexOf(fields, "quantity", Field.Type.NUMBER);
  }

  /** Returns the index of the field that receives the unit of a pack size, or -1. */
  static int unitOf(List<Field> fields) {
    return PackSizeReader.indexOf(fields, "unit", Field.Type.TEXT);
  }

  RowValues read(TableRow row, List<Problem> problems) {
    @Nullable Object[] values = new Object[readers.length];
    for (int i = 0; i < readers.length; i++) {
      values[i] = readers[i].read(row, problems);
    }
    if (quantity >= 0 && values[quantity] instanceof PackSizeReader.WithUnit size) {
      values[quantity] = size.quantity();
      values[unit] = size.unit();
    }
    return new RowValues(names, values);
  }

  /**
   * Reads a row that has problems once more, to tell the field of each. Clean rows are spared that.
   * Several formulas may read the same bad cell, which is reported for the first of their fields.
   */
  List<Diagnostic> rejections(TableRow row) {
    Map<Problem, Diagnostic> found = new LinkedHashMap<>();
    List<Problem> problems = new ArrayList<>();
    for (int i = 0; i < readers.length; i++) {
      int before = problems.size();
      readers[i].read(row, problems);
      for (Problem problem : problems.subList(before, problems.size())) {
        found.putIfAbsent(problem, diagnostic(problem, i));
      }
    }
    return List.copyOf(found.values());
  }

  List<Diagnostic> warnings(TableRow row) {
    List<Diagnostic> warnings = List.of();
    for (int i = 0; i < readers.length; i++) {
      Problem warning = readers[i].warning(row);
      if (warning != null) {
        warnings = new ArrayList<>(warnings);
        warnings.add(diagnostic(warning, i));
      }
    }
    return warnings;
  }

  private Diagnostic diagnostic(Problem problem, int reader) {
    return Diagnostic.of(problem.code(), problem.message()).withField(subjects.get(reader));
  }
}
