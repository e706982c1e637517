package dev.shelfink.product.mapping;

import dev.shelfink.Problem;
import dev.shelfink.ProductFileException;
import dev.shelfink.expr.time.Moment;
import dev.shelfink.product.column.Conventions;
import dev.shelfink.product.mapping.MappingRules.RowRule;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.OptionNames.Option;
import dev.shelfink.product.table.Table;
import dev.shelfink.product.table.TableRow;
import dev.shelfink.support.BoundedCache;
import dev.shelfink.support.MessageText;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file's rows after the steps of a mapping that change cells or depend on other rows: texts are
 * cleaned, continued rows are joined, empty cells are filled down, and rows that are no products
 * are left out. The columns stay those of the file.
 */
public final class MappedTable implements Table {
  private final Table file;
  private final Table cleaned;
  private final MappingRules rules;
  private final Moment moment;
  private final Conventions conventions;
  private final FilledRows filled;
  private final UndatedSales undated;
  private final Validity validity;
  private final BoundedCache<Header, FormulaEvaluator> evaluators = new BoundedCache<>(256);

  /** The rows that the last complete pass left out, by reason. */
  private volatile Map<String, Long> leftOut = Map.of();

  private volatile long leftOutUntil = Validity.FOREVER;

  /**
   * What the skip rules say of a row.
   *
   * @param leftOut the reason of the rule that leaves it out, or null
   * @param validUntil when time alone could first change that, or the row's cells
   */
  public record Status(@Nullable String leftOut, long validUntil) {
    /** The status of nearly all rows. */
    public static final Status KEPT = new Status(null, Validity.FOREVER);
  }

  public MappedTable(Table file, MappingRules rules, Moment moment, Conventions conventions) {
    this.file = file;
    this.moment = moment;
    this.conventions = conventions;
    this.cleaned = new CleanedTable(file, rules.columns().values());
    this.rules = rules.with(new RelatedRows(cleaned, this::evaluator));
    this.filled = new FilledRows(cleaned, rules, this::evaluator);
    this.validity = new Validity(cleaned, rules, this::evaluator);
    this.undated =
        new UndatedSales(rules, () -> new Products(false), this::evaluator, conventions.options());
  }

  /** Returns the rules for reading this table's rows. Their lookups search this file. */
  public MappingRules rules() {
    return rules;
  }

  @Override
  public Cursor rows() throws IOException {
    return new Pass(false);
  }

  /** Starts a pass that also gives the rows which a skip rule leaves out, but no merged ones. */
  public Cursor rowsWithLeftOut() throws IOException {
    return new Pass(true);
  }

  /** Returns when time could first bring back a row that the last complete pass left out. */
  public long leftOutUntil() {
    return leftOutUntil;
  }

  @Override
  public @Nullable Header header() {
    return file.header();
  }

  @Override
  public List<String> notes() {
    return file.notes();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** Returns the mapping's own notes about the file, for which it may have to read all rows. */
  public List<String> doubts() {
    List<String> notes = new ArrayList<>();
    try {
      addRuleNotes(notes);
      Optional.ofNullable(undated.note(header())).ifPresent(notes::add);
      Optional.ofNullable(new DroppedTimes(rules, this::evaluator).note(() -> new Products(true)))
          .ifPresent(notes::add);
    } catch (IOException | ProductFileException damaged) {
      // The pass that reads the products reports this, after the rows before the damage.
    }
    return notes;
  }

  /**
   * Returns a line that says whether tax is added and, once a pass has ended, counts the rows left
   * out. It is empty if there is nothing to say.
   *
   * @param namesDay whether it also names the day against which sale dates count
   */
  public Optional<String> summary(boolean namesDay) {
    Map<String, Long> counts = leftOut;
    List<String> reasons = new ArrayList<>();
    counts.forEach((reason, rows) -> reasons.add(reason + ": " + MessageText.grouped(rows)));
    long total = counts.values().stream().mapToLong(Long::longValue).sum();
    List<String> parts = new ArrayList<>();
    String tax = "with tax added and rounded half up";
    if (namesDay) {
      String day = "prices as of " + LocalDate.ofEpochDay(moment.today());
      parts.add(addsTax() ? day + ", " + tax : day);
    } else if (addsTax()) {
      parts.add("prices " + tax);
    }
    if (total > 0) {
      parts.add(MessageText.count(total, "row") + " left out (" + String.join(", ", reasons) + ")");
    }
    String mapping = conventions.options().capitalised(Option.FROM) + " " + rules.name();
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(mapping + ": " + String.join("; ", parts) + ".");
  }

  private boolean addsTax() {
    MappingRules.TaxRule tax = rules.tax();
    MappingRules.Parameter rates = tax == null ? null : rules.parameters().get(tax.parameter());
    return rates != null && TaxRates.asksForTax(rates.value());
  }

  /** A rule is not tried on a file that has none of its columns. */
  private void addRuleNotes(List<String> notes) throws IOException {
    Header header = header();
    List<RowRule> open = new ArrayList<>(rules.rows().notes());
    open.removeIf(rule -> header != null && lacksAll(header, rules.columnsOf(rule.when())));
    Cursor rows = new Products(false);
    for (TableRow row; !open.isEmpty() && (row = rows.next()) != null; ) {
      for (RowRule rule : List.copyOf(open)) {
        if (row.fault() == null && holds(rule, row, new HashMap<>(), new ArrayList<>())) {
          notes.add(rule.reason(conventions.options()) + ".");
          open.remove(rule);
        }
      }
    }
  }

  private static boolean lacksAll(Header header, List<SourceColumn> columns) {
    return !columns.isEmpty() && columns.stream().allMatch(c -> c.find(header) == Header.ABSENT);
  }

  private FormulaEvaluator evaluator(Header header) {
    return evaluators.get(
        header, own -> new FormulaEvaluator(rules, moment, own, conventions, null, false));
  }

  private boolean holds(
      RowRule rule, TableRow row, Map<String, @Nullable Object> known, List<Problem> problems) {
    return Boolean.parseBoolean(
        evaluator(row.header()).evaluate(rule.when(), row, known, problems));
  }

  /** One pass over the rows, with the checks that depend on the whole file. */
  public final class Pass implements Cursor {
    private final Products products;

    private Pass(boolean keepLeftOut) throws IOException {
      products = new Products(keepLeftOut);
    }

    @Override
    public @Nullable TableRow next() throws IOException {
      TableRow row = products.next();
      if (row == null) {
        leftOut = new LinkedHashMap<>(products.counts);
        leftOutUntil = products.earliest;
        return null;
      }
      Problem doubt = row.fault() == null && status().leftOut() == null ? undated.check(row) : null;
      return doubt == null ? row : Rows.withFault(row, doubt);
    }

    /** Returns the status of the row that {@link #next} gave last. */
    public Status status() {
      return products.status;
    }

    @Override
    public double progress() {
      return products.progress();
    }
  }

  /** One pass over the rows that no rule leaves out, and over those too if they are kept. */
  private final class Products implements Cursor {
    private final Cursor rows;
    private final FilledRows.Filler filling = filled.new Filler();
    private final Map<String, Long> counts = new LinkedHashMap<>();
    private final boolean keepLeftOut;
    private Status status = Status.KEPT;

    /** The earliest end of a status among the rows that were left out. */
    private long earliest = Validity.FOREVER;

    Products(boolean keepLeftOut) throws IOException {
      this.keepLeftOut = keepLeftOut;
      Cursor all = cleaned.rows();
      boolean merges = header() != null && rules.rows().skip().stream().anyMatch(RowRule::merge);
      rows = merges ? new ContinuedRows(all, rules.columns().values(), this::continues) : all;
    }

    @Override
    public @Nullable TableRow next() throws IOException {
      for (TableRow own; (own = rows.next()) != null; ) {
        TableRow row = filling.fill(own);
        List<Problem> problems = new ArrayList<>(0);
        List<RowRule> skip = row.fault() == null ? rules.rows().skip() : List.of();
        int first = firstThatHolds(skip, row, problems);
        long until = validity.ofRow(row, first < 0 ? skip.size() : first + 1, filling.inherited());
        if (first < 0) {
          status = until == Validity.FOREVER ? Status.KEPT : new Status(null, until);
          return problems.isEmpty() ? row : Rows.withFault(row, problems.get(0));
        }
        RowRule rule = skip.get(first);
        counts.merge(rule.reason(), 1L, Long::sum);
        earliest = Math.min(earliest, until);
        if (keepLeftOut && !rule.merge()) {
          status = new Status(rule.reason(), until);
          return row;
        }
      }
      return null;
    }

    @Override
    public double progress() {
      return rows.progress();
    }

    private boolean continues(TableRow row) {
      for (RowRule rule : rules.rows().skip()) {
        Map<String, @Nullable Object> known = new HashMap<>(Map.of(MappingRules.INHERITED, false));
        if (rule.merge() && holds(rule, row, known, new ArrayList<>())) {
          counts.merge(rule.reason(), 1L, Long::sum);
          return true;
        }
      }
      return false;
    }

    /**
     * Returns an index, or -1. A rule that cannot be decided adds a problem, which rejects the row
     * unless another holds.
     */
    private int firstThatHolds(List<RowRule> skip, TableRow row, List<Problem> problems) {
      Map<String, @Nullable Object> known = new HashMap<>();
      for (int i = 0; i < skip.size(); i++) {
        int before = problems.size();
        known.put(MappingRules.INHERITED, filling.inherited());
        if (holds(skip.get(i), row, known, problems)) {
          return i;
        } else if (problems.size() > before) {
          // The bad cell must not pass for an empty one in the next rule.
          known.clear();
        }
      }
      return -1;
    }
  }
}
