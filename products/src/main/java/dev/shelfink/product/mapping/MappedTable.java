package dev.shelfink.product.mapping;

import dev.shelfink.Problem;
import dev.shelfink.product.column.Conventions;
import dev.shelfink.product.table.Cell;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.MessageText;
import dev.shelfink.product.table.OptionNames.Option;
import dev.shelfink.product.table.Table;
import dev.shelfink.product.table.TableRow;
import dev.shelfink.support.BoundedCache;
import java.io.IOException;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.unbescape.html.HtmlEscape;

/**
 * A file's rows after the steps of a mapping that change cells or depend on other rows: entities
 * are decoded, empty cells are filled down, and rows that are no products are left out. The columns
 * stay those of the file.
 */
public final class MappedTable implements Table {
  /** Groups whose rows do not follow their first row. Each takes about 300 bytes. */
  private static final int MAX_SCATTERED = 100_000;

  /** HTML also allows some entities without the semicolon, but "Salt&notes" has none. */
  private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,32};");

  private final Table source;
  private final MappingRules rules;
  private final LocalDate today;
  private final Conventions conventions;
  private final List<SourceColumn> filled;
  private final BoundedCache<Header, Bound> bound = new BoundedCache<>(256);

  /** The rows that the last complete pass left out, by reason. */
  private volatile Map<String, Long> leftOut = Map.of();

  private @Nullable Map<String, @Nullable Object[]> scattered;

  public MappedTable(Table source, MappingRules rules, LocalDate today, Conventions conventions) {
    this.source = source;
    this.rules = rules;
    this.today = today;
    this.conventions = conventions;
    this.filled = rules.columns().values().stream().filter(SourceColumn::fillDown).toList();
  }

  @Override
  public Cursor rows() throws IOException {
    return new MappedCursor(source.rows());
  }

  @Override
  public @Nullable Header header() {
    return source.header();
  }

  @Override
  public List<String> notes() {
    return source.notes();
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  /** Returns a line that names the date and, once a pass has ended, counts the rows left out. */
  public String summary() {
    Map<String, Long> counts = leftOut;
    List<String> reasons = new ArrayList<>();
    counts.forEach((reason, rows) -> reasons.add(reason + ": " + MessageText.grouped(rows)));
    long total = counts.values().stream().mapToLong(Long::longValue).sum();
    return (conventions.options().capitalised(Option.FROM)
            + " "
            + rules.name()
            + ": prices as of "
            + today)
        + (total == 0
            ? "."
            : "; "
                + MessageText.count(total, "row")
                + " left out ("
                + String.join(", ", reasons)
                + ").");
  }

  /** Returns a copy of a row's cells that has the width of its header. */
  static @Nullable Object[] cellsOf(TableRow row) {
    @Nullable Object[] cells = new Object[row.header().names().size()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = row.cell(i);
    }
    return cells;
  }

  private static boolean isEmpty(@Nullable Object cell) {
    return !(cell instanceof Cell.Broken) && Cell.textOf(cell).isEmpty();
  }

  private Bound bind(Header header) {
    return bound.get(header, Bound::new);
  }

  /**
   * Returns the cells to fill down in a group whose first row is elsewhere, as after the file was
   * sorted. The first call reads the file twice: for such groups, and then for their first rows.
   */
  private synchronized @Nullable Object @Nullable [] firstRowOf(String group) throws IOException {
    if (scattered == null) {
      Set<String> wanted = new HashSet<>();
      String last = null;
      Cursor rows = source.rows();
      for (TableRow row; wanted.size() < MAX_SCATTERED && (row = rows.next()) != null; ) {
        Bound columns = bind(row.header());
        String own = columns.groupOf(row);
        if (own != null && !own.equals(last) && !columns.startsGroup(row)) {
          wanted.add(own);
        }
        last = own;
      }
      Map<String, @Nullable Object[]> found = new HashMap<>();
      rows = source.rows();
      for (TableRow row; !wanted.isEmpty() && (row = rows.next()) != null; ) {
        Bound columns = bind(row.header());
        String own = columns.startsGroup(row) ? columns.groupOf(row) : null;
        if (own != null && wanted.remove(own)) {
          found.put(own, Arrays.stream(columns.fillIndices).mapToObj(row::cell).toArray());
        }
      }
      scattered = found;
    }
    return scattered.get(group);
  }

  /** The mapping's columns in one header. */
  private final class Bound {
    final FormulaEvaluator evaluator;

    /** For each column that is filled down, its index; negative if the header lacks it. */
    final int[] fillIndices;

    final int[] htmlIndices;

    Bound(Header header) {
      evaluator = new FormulaEvaluator(rules, today, header, conventions, null, false);
      fillIndices = filled.stream().mapToInt(column -> column.find(header)).toArray();
      htmlIndices =
          rules.columns().values().stream()
              .filter(SourceColumn::html)
              .flatMap(column -> column.findAll(header).stream())
              .mapToInt(Integer::intValue)
              .distinct()
              .toArray();
    }

    /** Returns null for a row that is in no group. Without a group, the whole file is one. */
    @Nullable String groupOf(TableRow row) {
      Formula group = rules.group();
      if (row.fault() != null) {
        return null;
      }
      String key = group == null ? "" : evaluator.evaluate(group, row, new ArrayList<>());
      return key == null ? null : Normalizer.normalize(key, Normalizer.Form.NFC);
    }

    /** A group's first row has its own cell in every required column that is filled down. */
    boolean startsGroup(TableRow row) {
      for (int i = 0; i < fillIndices.length; i++) {
        if (!filled.get(i).optional() && isEmpty(row.cell(fillIndices[i]))) {
          return false;
        }
      }
      return true;
    }
  }

  private final class MappedCursor implements Cursor {
    private final Cursor rows;
    private final Map<String, Long> counts = new LinkedHashMap<>();
    private final @Nullable Object[] carried = new Object[filled.size()];
    private @Nullable String group;
    private @Nullable Header header;

    MappedCursor(Cursor rows) {
      this.rows = rows;
    }

    @Override
    public @Nullable TableRow next() throws IOException {
      for (TableRow row; (row = rows.next()) != null; ) {
        if (row.fault() != null) {
          // The lost row may have had cells that its followers should inherit.
          group = null;
          return row;
        }
        Bound columns = bind(row.header());
        @Nullable Object[] cells = cellsOf(row);
        boolean inherited = !filled.isEmpty() && fillDown(row, cells, columns);
        for (int index : columns.htmlIndices) {
          if (cells[index] instanceof String text && text.indexOf('&') >= 0) {
            cells[index] = decoded(text);
          }
        }
        TableRow mapped = new TableRow(row.line(), row.header(), cells, null);
        List<Problem> problems = new ArrayList<>(0);
        String reason = reasonToSkip(mapped, inherited, columns, problems);
        if (reason == null) {
          return problems.isEmpty()
              ? mapped
              : new TableRow(row.line(), row.header(), cells, problems.get(0));
        }
        counts.merge(reason, 1L, Long::sum);
      }
      leftOut = new LinkedHashMap<>(counts);
      return null;
    }

    /** Returns whether any cell was filled. */
    private boolean fillDown(TableRow row, @Nullable Object[] cells, Bound columns)
        throws IOException {
      String own = columns.groupOf(row);
      // In a file with a header row, a new header starts another export.
      boolean joined = source.header() != null && !row.header().equals(header);
      header = row.header();
      if (own == null || joined || !Objects.equals(own, group)) {
        Arrays.fill(carried, null);
        boolean elsewhere = own != null && rules.group() != null && !columns.startsGroup(row);
        @Nullable Object[] first = own != null && elsewhere ? firstRowOf(own) : null;
        if (first != null) {
          System.arraycopy(first, 0, carried, 0, carried.length);
        }
      }
      group = own;
      boolean inherited = false;
      for (int i = 0; i < carried.length; i++) {
        int index = columns.fillIndices[i];
        if (index >= 0 && !isEmpty(row.cell(index))) {
          carried[i] = row.cell(index);
        } else if (index >= 0 && !isEmpty(carried[i])) {
          cells[index] = carried[i];
          inherited = true;
        }
      }
      return inherited;
    }

    /** A rule that cannot be decided adds a problem, which rejects the row unless another holds. */
    private @Nullable String reasonToSkip(
        TableRow row, boolean inherited, Bound columns, List<Problem> problems) {
      Map<String, @Nullable Object> known = new HashMap<>();
      for (MappingRules.RowRule rule : rules.skip()) {
        int before = problems.size();
        known.put(MappingRules.INHERITED, inherited);
        if (Boolean.parseBoolean(columns.evaluator.evaluate(rule.when(), row, known, problems))) {
          return rule.reason();
        } else if (problems.size() > before) {
          // The bad cell must not pass for an empty one in the next rule.
          known.clear();
        }
      }
      return null;
    }

    private static String decoded(String text) {
      return ENTITY
          .matcher(text)
          .replaceAll(entity -> Matcher.quoteReplacement(HtmlEscape.unescapeHtml(entity.group())));
    }

    @Override
    public double progress() {
      return rows.progress();
    }
  }
}
