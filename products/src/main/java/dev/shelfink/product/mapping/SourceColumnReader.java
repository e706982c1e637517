package dev.shelfink.product.mapping;

import dev.shelfink.Field;
import dev.shelfink.Problem;
import dev.shelfink.product.column.CellReader;
import dev.shelfink.product.column.Conventions;
import dev.shelfink.product.column.FieldReader;
import dev.shelfink.product.table.Cell;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.OptionNames;
import dev.shelfink.product.table.OptionNames.Option;
import dev.shelfink.product.table.TableRow;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a mapping's declared column from the rows that share a header. Thread-safe. */
final class SourceColumnReader implements FieldReader {
  private final SourceColumn column;
  private final Header header;
  private final OptionNames options;
  private final List<Integer> indices;
  private final List<CellReader> readers = new ArrayList<>();
  private final @Nullable Pattern separator;
  private final @Nullable SourceColumnReader fallback;

  /** The fallback, if the column has one, must read values of this column's type. */
  SourceColumnReader(
      SourceColumn column,
      Field.Type type,
      Header header,
      Conventions conventions,
      @Nullable Currency currency,
      @Nullable SourceColumnReader fallback) {
    this.column = column;
    this.header = header;
    this.options = conventions.options();
    this.indices = column.findAll(header);
    this.separator =
        column.split().isEmpty() ? null : Pattern.compile(column.split(), Pattern.LITERAL);
    this.fallback = fallback;
    Field field = new Field(column.name(), type, true, List.of());
    indices.forEach(i -> readers.add(new CellReader(field, header, i, conventions, currency)));
  }

  /** Where several columns match, as the prices of several shops may, they must all agree. */
  @Override
  public @Nullable Object read(TableRow row, List<Problem> problems) {
    int before = problems.size();
    Object first = readOne(0, row, problems);
    for (int i = 1; i < indices.size() && problems.size() == before; i++) {
      if (!same(first, readOne(i, row, problems)) && problems.size() == before) {
        String other = CellReader.quote(header.names().get(indices.get(i)));
        problems.add(
            new Problem(
                "ambiguous-column",
                ("The columns " + CellReader.quote(header.names().get(indices.get(0))))
                    + (" and " + other + " differ. Choose one, as with ")
                    + (options.of(Option.MAP, column.name() + "=" + other) + ".")));
      }
    }
    return problems.size() == before ? first : null;
  }

  /** Returns the first matching cell as it is written, for a text that {@link #read} refuses. */
  String raw(TableRow row) {
    return indices.isEmpty() ? "" : Cell.textOf(row.cell(indices.get(0)));
  }

  private @Nullable Object readOne(int match, TableRow row, List<Problem> problems) {
    Object value = null;
    if (match < indices.size()) {
      int index = indices.get(match);
      String text = Cell.textOf(row.cell(index));
      if (column.missing().isEmpty()
          || column.missing().stream().noneMatch(text::equalsIgnoreCase)) {
        TableRow source = row;
        if (separator != null && !text.isEmpty()) {
          String[] parts = separator.split(text, column.part() + 1);
          @Nullable Object[] cells = MappedTable.cellsOf(row);
          cells[index] = column.part() <= parts.length ? parts[column.part() - 1] : "";
          source = new TableRow(row.line(), header, cells, null);
        }
        value = readers.get(match).read(source, problems);
      }
    }
    if (value != null && !value.equals("")) {
      return value;
    }
    return fallback == null ? null : fallback.read(row, problems);
  }

  private boolean same(@Nullable Object a, @Nullable Object b) {
    if (column.type() == Field.Type.NUMBER && a != null && b != null) {
      return new BigDecimal(a.toString()).compareTo(new BigDecimal(b.toString())) == 0;
    }
    return Objects.equals(String.valueOf(a), String.valueOf(b));
  }
}
