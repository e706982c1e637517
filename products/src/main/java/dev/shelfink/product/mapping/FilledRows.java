package dev.shelfink.product.mapping;

import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.Table;
import dev.shelfink.product.table.TableRow;
import dev.shelfink.support.BoundedCache;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Fills the empty cells of one file from the rows above them in their group. Thread-safe. */
final class FilledRows {
  /** Groups whose rows do not follow their first row. Each takes about 300 bytes. */
  private static final int MAX_SCATTERED = 100_000;

  private final Table source;
  private final @Nullable Formula group;
  private final List<SourceColumn> filled;
  private final Function<Header, FormulaEvaluator> evaluators;

  /** For each column that is filled down, its index; negative if the header lacks it. */
  private final BoundedCache<Header, int[]> indices = new BoundedCache<>(256);

  private @Nullable Map<String, @Nullable Object[]> scattered;

  FilledRows(Table source, MappingRules rules, Function<Header, FormulaEvaluator> evaluators) {
    this.source = source;
    this.group = rules.rows().group();
    this.filled = rules.columns().values().stream().filter(SourceColumn::fillDown).toList();
    this.evaluators = evaluators;
  }

  private int[] indicesIn(Header header) {
    return indices.get(header, own -> filled.stream().mapToInt(c -> c.find(own)).toArray());
  }

  /** Returns null for a row that is in no group. Without a group, the whole file is one. */
  private @Nullable String groupOf(TableRow row) {
    if (row.fault() != null) {
      return null;
    }
    String key =
        group == null ? "" : evaluators.apply(row.header()).evaluate(group, row, new ArrayList<>());
    return key == null ? null : Normalizer.normalize(key, Normalizer.Form.NFC);
  }

  /** A group's first row has its own cell in every required column that is filled down. */
  private boolean startsGroup(TableRow row) {
    int[] columns = indicesIn(row.header());
    for (int i = 0; i < columns.length; i++) {
      if (!filled.get(i).optional() && Rows.isEmpty(row.cell(columns[i]))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the cells to fill down in a group whose first row is elsewhere, as after the file was
   * sorted. The first call reads the file twice: for such groups, and then for their first rows.
   */
  private synchronized @Nullable Object @Nullable [] firstRowOf(String key) throws IOException {
    if (scattered == null) {
      Set<String> wanted = new HashSet<>();
      String last = null;
      Table.Cursor rows = source.rows();
      for (TableRow row; wanted.size() < MAX_SCATTERED && (row = rows.next()) != null; ) {
        String own = groupOf(row);
        if (own != null && !own.equals(last) && !startsGroup(row)) {
          wanted.add(own);
        }
        last = own;
      }
      Map<String, @Nullable Object[]> found = new HashMap<>();
      rows = source.rows();
      for (TableRow row; !wanted.isEmpty() && (row = rows.next()) != null; ) {
        String own = startsGroup(row) ? groupOf(row) : null;
        if (own != null && wanted.remove(own)) {
          found.put(own, Arrays.stream(indicesIn(row.header())).mapToObj(row::cell).toArray());
        }
      }
      scattered = found;
    }
    return scattered.get(key);
  }

  /** One pass over the rows, for one thread at a time. */
  final class Filler {
    private final @Nullable Object[] carried = new Object[filled.size()];
    private @Nullable String key;
    private @Nullable Header header;
    private boolean inherited;

    /** Returns the next row of the file with its cells filled. */
    TableRow fill(TableRow row) throws IOException {
      inherited = false;
      if (filled.isEmpty() || row.fault() != null) {
        // A lost row may have had cells that its followers should inherit.
        key = null;
        return row;
      }
      enterGroupOf(row);
      TableRow result = row;
      int[] columns = indicesIn(row.header());
      for (int i = 0; i < columns.length; i++) {
        if (columns[i] >= 0 && !Rows.isEmpty(row.cell(columns[i]))) {
          carried[i] = row.cell(columns[i]);
        } else if (columns[i] >= 0 && !Rows.isEmpty(carried[i])) {
          result = Rows.withCell(result, columns[i], carried[i]);
          inherited = true;
        }
      }
      return result;
    }

    /** Returns whether any cell of the last row was filled. */
    boolean inherited() {
      return inherited;
    }

    private void enterGroupOf(TableRow row) throws IOException {
      String own = groupOf(row);
      // In a file with a header row, a new header starts another export.
      boolean joined = source.header() != null && !row.header().equals(header);
      header = row.header();
      if (own == null || joined || !Objects.equals(own, key)) {
        Arrays.fill(carried, null);
        @Nullable Object[] first =
            own != null && group != null && !startsGroup(row) ? firstRowOf(own) : null;
        if (first != null) {
          System.arraycopy(first, 0, carried, 0, carried.length);
        }
      }
      key = own;
    }
  }
}
