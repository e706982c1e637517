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

/** A file's rows without what the exporter added to their texts: entities and guards. */
final class CleanedTable implements Table {
  private final Table source;
  private final Collection<SourceColumn> columns;
  private final BoundedCache<Header, Indices> indices = new BoundedCache<>(256);

  private record Indices(List<Integer> guarded, List<Integer> html) {}

  CleanedTable(Table source, Collection<SourceColumn> columns) {
    this.source = source;
    this.columns = columns;
  }

  @Override
  public Cursor rows() throws IOException {
    Cursor rows = source.rows();
    return new Cursor() {
      @Override
      public @Nullable TableRow next() throws IOException {
        TableRow row = rows.next();
        return row == null || row.fault() != null ? row : cleaned(row);
      }

      @Override
      public double progress() {
        return rows.progress();
      }
    };
  }

  @Override
  public @Nullable Header header() {
    return source.header();
  }

  @Override
  public List<String> notes() {
    return source.notes();
  }

  private TableRow cleaned(TableRow row) {
    Indices found =
        indices.get(
            row.header(),
            header ->
                new Indices(
                    find(header, SourceColumn.Cells::guarded),
                    find(header, SourceColumn.Cells::html)));
    TableRow cleaned = row;
    for (int index : found.guarded) {
      if (row.cell(index) instanceof String text && isGuarded(Cell.trim(text))) {
        cleaned = Rows.withCell(cleaned, index, Cell.trim(text).substring(1));
      }
    }
    for (int index : found.html) {
      if (cleaned.cell(index) instanceof String text && text.indexOf('&') >= 0) {
        cleaned = Rows.withCell(cleaned, index, Html.decoded(text));
      }
    }
    return cleaned;
  }

  /** WooCommerce and Odoo write '-20% so that a spreadsheet does not take -20% for a formula. */
  private static boolean isGuarded(String text) {
    return text.length() > 1 && text.charAt(0) == '\'' && "=+-@".indexOf(text.charAt(1)) >= 0;
  }

  private List<Integer> find(Header header, Predicate<SourceColumn.Cells> wanted) {
    return columns.stream()
        .filter(column -> wanted.test(column.cells()))
        .flatMap(column -> column.findAll(header).stream())
        .distinct()
        .toList();
  }
}
