package dev.shelfink.product.binding;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.Problem;
import dev.shelfink.product.column.Conventions;
import dev.shelfink.product.mapping.Formula;
import dev.shelfink.product.mapping.FormulaEvaluator;
import dev.shelfink.product.mapping.Validity;
import dev.shelfink.product.table.Cell;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.TableRow;
import dev.shelfink.support.BoundedCache;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows that share a header. It remembers a {@link RowPlan} for each layout, so that no
 * row has to look up a column by its name. Thread-safe.
 */
public final class HeaderBinding {
  private static final int MAX_PLANS = 64;

  private final Header header;
  private final Columns columns;
  private final Conventions conventions;
  private final FormulaEvaluator evaluator;
  private final BoundedCache<String, Integer> indices = new BoundedCache<>(256);

  /** Replaced as a whole. If two threads add a plan at once, the lost one is made again later. */
  private volatile CachedPlan[] plans = {};

  private volatile @Nullable KeptColumns kept;

  private record CachedPlan(
      List<Field> fields,
      @Nullable Currency currency,
      RowPlan plan,
      @Nullable ToLongFunction<TableRow> validity) {}

  /** The columns that {@link #pack} keeps for a list of fields. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record KeptColumns(List<Field> fields, int[] indices) {}

  public HeaderBinding(Header header, Columns columns, Conventions conventions) {
    this.header = header;
    this.columns = columns;
    this.conventions = conventions;
    this.evaluator =
        new FormulaEvaluator(columns.rules(), columns.moment(), header, conventions, null, false);
  }

  public Header header() {
    return header;
  }

  /** Returns the text of a row's column or computed field; empty if it has none. */
  public String text(TableRow row, String name) {
    int index = indices.get(name, unused -> columns.find(header, name));
    Formula formula = columns.formulaAt(header, index);
    return Cell.textOf(
        formula == null
            ? row.cell(index)
            : evaluator.evaluateWithoutTime(formula, name, row, new ArrayList<>()));
  }

  /** As {@link #text}, for a caller that asks for the same name in every row. */
  public Function<TableRow, String> texts(String name) {
    int index = columns.find(header, name);
    return columns.formulaAt(header, index) != null
        ? row -> text(row, name)
        : row -> Cell.textOf(row.cell(index));
  }

  /** Returns a row's values for a renderer, or null if it has {@link #rejections}. */
  public @Nullable Map<String, Object> values(
      TableRow row, List<Field> fields, @Nullable Currency currency) {
    List<Problem> problems = new ArrayList<>();
    RowValues values = plan(fields, currency).read(row, problems);
    return problems.isEmpty() ? values : null;
  }

  /** Returns the reasons why a row has no {@link #values}. */
  public List<Diagnostic> rejections(
      TableRow row, List<Field> fields, @Nullable Currency currency) {
    return plan(fields, currency).rejections(row);
  }

  /** Returns the doubts about a row's cells that do not reject it. */
  public List<Diagnostic> warnings(TableRow row, List<Field> fields, @Nullable Currency currency) {
    List<Diagnostic> warnings = plan(fields, currency).warnings(row);
    Problem ofRow = conventions.detector().warning(row);
    if (ofRow != null) {
      warnings = new ArrayList<>(warnings);
      warnings.add(Diagnostic.of(ofRow.code(), ofRow.message()));
    }
    return warnings;
  }

  /** Returns whether time can change any value, as it can in a mapping. */
  public boolean isTimed() {
    return columns.moment().isKnown();
  }

  /** Returns when time could first change a row's values, its rejection or its control fields. */
  public long validUntil(TableRow row, List<Field> fields, @Nullable Currency currency) {
    ToLongFunction<TableRow> validity = cached(fields, currency).validity;
    return validity == null ? Validity.FOREVER : validity.applyAsLong(row);
  }

  /** Returns the cells of a row that the fields, the mapping or the program will use. */
  public PackedRow pack(TableRow row, List<Field> fields) {
    KeptColumns last = kept;
    if (last == null || !last.fields.equals(fields)) {
      int[] used = columns.used(header, fields).stream().mapToInt(Integer::intValue).toArray();
      last = new KeptColumns(List.copyOf(fields), used);
      kept = last;
    }
    return new PackedRow(row, last.indices);
  }

  private RowPlan plan(List<Field> fields, @Nullable Currency currency) {
    return cached(fields, currency).plan;
  }

  // A layout always returns the same list, and comparing its fields for each row would be slow.
  @SuppressWarnings("ReferenceEquality")
  private CachedPlan cached(List<Field> fields, @Nullable Currency currency) {
    CachedPlan[] known = plans;
    for (CachedPlan cached : known) {
      if (cached.fields == fields && cached.currency == currency) {
        return cached;
      }
    }
    RowPlanner planner = new RowPlanner(header, columns, conventions, currency);
    RowPlan plan = planner.plan(fields, evaluator);
    CachedPlan added =
        new CachedPlan(fields, currency, plan, isTimed() ? planner.validity(evaluator) : null);
    CachedPlan[] more = Arrays.copyOf(known, known.length % MAX_PLANS + 1);
    more[more.length - 1] = added;
    plans = more;
    return added;
  }
}
