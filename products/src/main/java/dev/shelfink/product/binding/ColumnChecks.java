package dev.shelfink.product.binding;

import dev.shelfink.Field;
import dev.shelfink.ProductFileException;
import dev.shelfink.product.mapping.SourceColumn;
import dev.shelfink.product.table.FileMessages;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.OptionNames.Option;
import dev.shelfink.product.table.Table;
import dev.shelfink.product.table.TableRow;
import dev.shelfink.support.Suggestions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Knows which columns a file has, and refuses a file that lacks one before any row is rendered.
 * Each refusal is a {@link ProductFileException}.
 */
public final class ColumnChecks {
  /** Where each row has its own header, this many rows are read to list the columns. */
  private static final int SAMPLE = 1000;

  private final String file;
  private final Table table;
  private final Columns columns;
  private final List<Header> headers = new ArrayList<>();

  public ColumnChecks(String file, Table table, Columns columns) throws IOException {
    this.file = file;
    this.table = table;
    this.columns = columns;
    Header header = table.header();
    if (header != null) {
      headers.add(header);
      return;
    }
    Table.Cursor sample = table.rows();
    Set<String> seen = new LinkedHashSet<>();
    TableRow row;
    for (int i = 0; i < SAMPLE && seen.size() < SAMPLE && (row = sample.next()) != null; i++) {
      if (seen.addAll(row.header().names())) {
        headers.add(row.header());
      }
    }
  }

  /** Returns the names of the columns, each once. */
  public List<String> found() {
    Set<String> names = new LinkedHashSet<>();
    headers.forEach(header -> names.addAll(header.names()));
    names.remove("");
    return List.copyOf(names);
  }

  /** Returns whether the header, or one of the sampled rows, has a column for the field. */
  public boolean has(String field) {
    return headers.stream().anyMatch(header -> columns.find(header, field) != Header.ABSENT);
  }

  /** Requires exactly one column for the field. The option is the one that asks for it. */
  public void requireColumn(String field, String option) {
    require(header -> columns.find(header, field) != Header.ABSENT, columns.nameOf(field), option);
    requireSingle(field);
  }

  /**
   * Checks all that is known before the first row.
   *
   * @param maps the columns that the user mapped, by the field as the user typed it
   */
  public void requireAll(List<Field> fields, Map<String, String> maps) {
    Set<String> known = new LinkedHashSet<>(Columns.CONTROL);
    known.addAll(columns.extra());
    known.forEach(this::requireSingle);
    fields.forEach(field -> known.add(field.name()));
    known.add("currency");
    columns.rules().columns().keySet().forEach(known::add);
    if (!columns.rules().name().isEmpty()) {
      columns.rules().fields().forEach(rule -> known.add(rule.field()));
    }
    known.addAll(columns.rules().parameters().keySet());
    maps.forEach(
        (field, column) -> {
          if (columns.rules().parameterNamed(field) == null) {
            requireMap(field, column, fields, known);
          }
        });
    columns.rules().requiredColumns().forEach(this::requireForMapping);
    List<Field> missing = new ArrayList<>();
    for (Field field : fields) {
      requireSingle(field.name());
      if (!field.optional() && !anyRow(header -> columns.has(header, field))) {
        missing.add(field);
      }
    }
    // Rows that name their own layout may need none of these.
    if (!missing.isEmpty() && !anyRow(header -> columns.find(header, "layout") >= 0)) {
      throw new ProductFileException(file + ": " + columns.missing(missing, found()));
    }
  }

  private void requireMap(String field, String column, List<Field> fields, Set<String> known) {
    String root = Header.key(field.replaceFirst("\\..*", ""));
    boolean allKnown = !fields.isEmpty() && !has("layout");
    if (allKnown && known.stream().map(Header::key).noneMatch(root::equals)) {
      throw new ProductFileException(
          columns.options().capitalised(Option.MAP)
              + " "
              + field
              + "="
              + column
              + ": The layout has no field \""
              + field
              + "\"."
              + Suggestions.didYouMean(field, known)
              + " Write FIELD=COLUMN, with one of: "
              + String.join(", ", known)
              + ".");
    }
    boolean ofList =
        fields.stream()
            .anyMatch(f -> f.type() == Field.Type.LIST && Header.key(f.name()).equals(root));
    if (!ofList && !column.isEmpty() && !column.startsWith("=")) {
      require(
          header -> header.findAsSpelled(column) != Header.ABSENT,
          column,
          columns.options().of(Option.MAP));
    }
  }

  private void requireForMapping(SourceColumn column) {
    if (!anyRow(header -> column.find(header) != Header.ABSENT)) {
      String name = column.headers().get(0);
      throw new ProductFileException(
          (file + ": There is no column " + FileMessages.quote(name) + ", which ")
              + (columns.mappingName() + " needs")
              + (column.place().file().contains(".") ? " at " + column.place() + "." : ".")
              + Suggestions.didYouMean(name, found())
              + (" " + Columns.listing(found()))
              + (column.name().isEmpty()
                  ? ""
                  : " If it has another name, add "
                      + columns.options().map(column.name(), "COLUMN")
                      + "."));
    }
  }

  private void require(Predicate<Header> hasColumn, String column, String option) {
    if (!anyRow(hasColumn)) {
      throw new ProductFileException(
          file
              + ": There is no column "
              + FileMessages.quote(column)
              + " for "
              + option
              + ". "
              + Columns.listing(found()));
    }
  }

  private void requireSingle(String field) {
    Header header = table.header();
    if (header != null && columns.find(header, field) == Header.TWICE) {
      throw new ProductFileException(file + ": " + Columns.twice(columns.nameOf(field)));
    }
  }

  /** Returns whether any row's header passes the test. An empty JSON array passes every test. */
  private boolean anyRow(Predicate<Header> test) {
    if (headers.isEmpty() || headers.stream().anyMatch(test)) {
      return true;
    } else if (table.header() != null) {
      return false;
    }
    try {
      Table.Cursor all = table.rows();
      Header last = null;
      for (TableRow row; (row = all.next()) != null; last = row.header()) {
        if (!row.header().equals(last) && test.test(row.header())) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw FileMessages.failure("Cannot read " + file, e);
    }
  }
}
