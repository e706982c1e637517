package dev.shelfink.product.mapping;

import dev.shelfink.product.table.Cell;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.Table;
import dev.shelfink.product.table.TableRow;
import dev.shelfink.support.BoundedCache;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Joins each row with those that continue it. Odoo writes a variant's second option, or a product's
 * second tax, into a row of its own whose other cells are empty.
 */
final class ContinuedRows implements Table.Cursor {
  private static final String SEPARATOR = ", ";

  /** A longer value rejects its row, so there is no need to collect more. */
  private static final int MAX_LENGTH = 32_767;

  private final Table.Cursor rows;
  private final Collection<SourceColumn> columns;
  private final Predicate<TableRow> continues;
  private final BoundedCache<Header, List<Integer>> indices = new BoundedCache<>(16);
  private @Nullable TableRow ahead;

  /**
   * Reads a file that has a header row.
   *
   * @param columns the columns whose cells are joined
   * @param continues is asked once for each row but the first
   */
  ContinuedRows(
      Table.Cursor rows, Collection<SourceColumn> columns, Predicate<TableRow> continues) {
    this.rows = rows;
    this.columns = columns;
    this.continues = continues;
  }

  @Override
  public @Nullable TableRow next() throws IOException {
    TableRow row = ahead == null ? rows.next() : ahead;
    while (row != null
        && (ahead = rows.next()) != null
        && ahead.fault() == null
        && ahead.header().equals(row.header())
        && continues.test(ahead)) {
      row = joined(row, ahead);
    }
    return row;
  }

  @Override
  public double progress() {
    return rows.progress();
  }

  private TableRow joined(TableRow first, TableRow next) {
    TableRow row = first;
    for (int index : indices.get(row.header(), this::find)) {
      String own = Cell.textOf(row.cell(index));
      String more = Cell.textOf(next.cell(index));
      if (!more.isEmpty() && !more.equals(own) && own.length() <= MAX_LENGTH) {
        row = Rows.withCell(row, index, own.isEmpty() ? next.cell(index) : own + SEPARATOR + more);
      }
    }
    return row;
  }

  private List<Integer> find(Header header) {
    return columns.stream().flatMap(column -> column.findAll(header).stream()).distinct().toList();
  }
}
