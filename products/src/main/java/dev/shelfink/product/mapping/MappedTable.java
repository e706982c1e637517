package dev.shelfink.product.mapping;

import dev.shelfink.Problem;
import dev.shelfink.ProductFileException;
import dev.shelfink.product.column.Conventions;
import dev.shelfink.product.mapping.MappingRules.RowRule;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.MessageText;
import dev.shelfink.product.table.OptionNames.Option;
import dev.shelfink.product.table.Table;
import dev.shelfink.product.table.TableRow;
import dev.shelfink.support.BoundedCache;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
  private final LocalDate today;
  private final Conventions conventions;
  private final FilledRows filled;
  private final UndatedSales undated;
  private final BoundedCache<Header, FormulaEvaluator> evaluators = new BoundedCache<>(256);

  /** The rows that the last complete pass left out, by reason. */
  private volatile Map<String, Long> leftOut = Map.of();

  public MappedTable(Table file, MappingRules rules, LocalDate today, Conventions conventions) {
    this.file = file;
    this.today = today;
    this.conventions = conventions;
    this.cleaned = new CleanedTable(file, rules.columns().values());
    this.rules = rules.with(new RelatedRows(cleaned, this::evaluator));
    this.filled = new FilledRows(cleaned, rules, this::evaluator);
    this.undated = new UndatedSales(rules, Products::new, this::evaluator, conventions.options());
  }

  /** Returns the rules for reading this table's rows. Their lookups search this file. */
  public MappingRules rules() {
    return rules;
  }

  @Override
  public Cursor rows() throws IOException {
    Products products = new Products();
    return new Cursor() {
      @Override
      public @Nullable TableRow next() throws IOException {
        TableRow row = products.next();
        if (row == null) {
          leftOut = new LinkedHashMap<>(products.counts);
          return null;
        }
        Problem doubt = row.fault() == null ? undated.check(row) : null;
        return doubt == null ? row : Rows.withFault(row, doubt);
      }

      @Override
      public double progress() {
        return products.progress();
      }
    };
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
      String dates = undated.note(header());
      if (dates != null) {
        notes.add(dates);
      }
    } catch (IOException | ProductFileException damaged) {
      // The pass that reads the products reports this, after the rows before the damage.
    }
    return notes;
  }

  /** Returns a line that names the date and, once a pass has ended, counts the rows left out. */
  public String summary() {
    Map<String, Long> counts = leftOut;
    List<String> reasons = new ArrayList<>();
    counts.forEach((reason, rows) -> reasons.add(reason + ": " + MessageText.grouped(rows)));
    long total = counts.values().stream().mapToLong(Long::longValue).sum();
    return (conventions.options().capitalised(Option.FROM) + " " + rules.name())
        + (": prices as of " + today + (addsTax() ? ", with tax added and rounded half up" : ""))
        + (total == 0
            ? "."
            : ("; " + MessageText.count(total, "row") + " left out (")
                + (String.join(", ", reasons) + ")."));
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
    Cursor rows = new Products();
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
        header, own -> new FormulaEvaluator(rules, today, own, conventions, null, false));
  }

  private boolean holds(
      RowRule rule, TableRow row, Map<String, @Nullable Object> known, List<Problem> problems) {
    return Boolean.parseBoolean(
        evaluator(row.header()).evaluate(rule.when(), row, known, problems));
  }

  /** One pass over the rows that no rule leaves out. */
  private final class Products implements Cursor {
    private final Cursor rows;
    private final FilledRows.Pass filling = filled.new Pass();
    private final Map<String, Long> counts = new LinkedHashMap<>();

    Products() throws IOException {
      Cursor all = cleaned.rows();
      boolean merges = header() != null && rules.rows().skip().stream().anyMatch(RowRule::merge);
      rows = merges ? new ContinuedRows(all, rules.columns().values(), this::continues) : all;
    }

    @Override
    public @Nullable TableRow next() throws IOException {
      for (TableRow own; (own = rows.next()) != null; ) {
        TableRow row = filling.fill(own);
        List<Problem> problems = new ArrayList<>(0);
        if (row.fault() != null || !isLeftOut(row, problems)) {
          return problems.isEmpty() ? row : Rows.withFault(row, problems.get(0));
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

    /** A rule that cannot be decided adds a problem, which rejects the row unless another holds. */
    private boolean isLeftOut(TableRow row, List<Problem> problems) {
      Map<String, @Nullable Object> known = new HashMap<>();
      for (RowRule rule : rules.rows().skip()) {
        int before = problems.size();
        known.put(MappingRules.INHERITED, filling.inherited());
        if (holds(rule, row, known, problems)) {
          counts.merge(rule.reason(), 1L, Long::sum);
          return true;
        } else if (problems.size() > before) {
          // The bad cell must not pass for an empty one in the next rule.
          known.clear();
        }
      }
      return false;
    }
  }
}
