package dev.shelfink.product.mapping;

import dev.shelfink.Field;
import dev.shelfink.Problem;
import dev.shelfink.product.column.CellReader;
import dev.shelfink.product.column.Conventions;
import dev.shelfink.product.column.FieldReader;
import dev.shelfink.product.mapping.SourceColumn.Several;
import dev.shelfink.product.table.Cell;
import dev.shelfink.product.table.FileMessages;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.OptionNames;
import dev.shelfink.product.table.OptionNames.Option;
import dev.shelfink.product.table.TableRow;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a mapping's declared column from the rows that share a header. Thread-safe. */
final class SourceColumnReader implements FieldReader {
  private final SourceColumn column;
  private final SourceColumn.Cells cells;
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
    this.cells = column.cells();
    this.separator =
        cells.split().isEmpty() ? null : Pattern.compile(cells.split(), Pattern.LITERAL);
    this.fallback = fallback;
    Field.Type cellType = cells.several() == Several.AGREE ? type : Field.Type.FLAG;
    Field field = new Field(column.name(), cellType, true, List.of());
    indices.forEach(i -> readers.add(new CellReader(field, header, i, conventions, currency)));
  }

  @Override
  public @Nullable Object read(TableRow row, List<Problem> problems) {
    int before = problems.size();
    Object value = cells.several() == Several.AGREE ? agreed(row, problems) : flags(row, problems);
    if (problems.size() > before) {
      return null;
    }
    boolean isEmpty = value == null && !indices.isEmpty() && cells.several() != Several.NAMES;
    return isEmpty ? cells.empty() : value;
  }

  /** Returns the first matching cell as it is written, for a text that {@link #read} refuses. */
  String raw(TableRow row) {
    return indices.isEmpty() ? "" : Cell.textOf(row.cell(indices.get(0)));
  }

  /** Returns all the parts of the first matching cell. */
  List<String> parts(TableRow row) {
    String text = raw(row);
    return separator == null || text.isEmpty() ? List.of() : separator.splitAsStream(text).toList();
  }

  /** Where several columns match, as the prices of several shops may, they must all agree. */
  private @Nullable Object agreed(TableRow row, List<Problem> problems) {
    int before = problems.size();
    Object first = readOne(0, row, problems);
    for (int i = 1; i < indices.size() && problems.size() == before; i++) {
      if (!same(first, readOne(i, row, problems)) && problems.size() == before) {
        problems.add(
            new Problem(
                "ambiguous-column",
                ("The columns " + FileMessages.quote(nameOf(0)))
                    + (" and " + FileMessages.quote(nameOf(i)) + " differ. Choose one, as with ")
                    + (choice(nameOf(i)) + ".")));
      }
    }
    return first;
  }

  /** Returns the option that chooses a column, with its parameter if its name has one. */
  private String choice(String name) {
    for (NameTemplate template : column.templates()) {
      Optional<String> value = template.valueIn(name);
      if (value.isPresent()) {
        return options.map(template.parameter(), value.get());
      }
    }
    return options.of(Option.MAP, column.name() + "=" + FileMessages.quote(name));
  }

  private @Nullable Object flags(TableRow row, List<Problem> problems) {
    List<String> holding = new ArrayList<>();
    boolean stated = false;
    for (int i = 0; i < indices.size(); i++) {
      Object flag = readOne(i, row, problems);
      stated |= flag != null;
      if (Boolean.parseBoolean(String.valueOf(flag))) {
        holding.add(nameOf(i));
      }
    }
    if (!stated) {
      return null;
    } else if (cells.several() == Several.ANY) {
      return String.valueOf(!holding.isEmpty());
    }
    return holding.isEmpty() ? cells.empty() : String.join(", ", holding);
  }

  private String nameOf(int match) {
    return header.names().get(indices.get(match));
  }

  private @Nullable Object readOne(int match, TableRow row, List<Problem> problems) {
    Object value = null;
    if (match < indices.size()) {
      int index = indices.get(match);
      String text = Cell.textOf(row.cell(index));
      if (cells.missing().isEmpty() || cells.missing().stream().noneMatch(text::equalsIgnoreCase)) {
        TableRow source = row;
        if (separator != null && !text.isEmpty()) {
          String[] parts = separator.split(text, cells.part() + 1);
          String part = cells.part() <= parts.length ? parts[cells.part() - 1] : "";
          // A workbook's date has a time that its text lacks.
          boolean whole = row.cell(index) instanceof Cell.Day && part.equals(text);
          source = whole ? row : Rows.withCell(row, index, part);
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
