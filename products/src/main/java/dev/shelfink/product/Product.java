package dev.shelfink.product;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.Problem;
import dev.shelfink.ProductFileException;
import dev.shelfink.RejectedRowException;
import dev.shelfink.SourceRange;
import dev.shelfink.product.binding.HeaderBinding;
import dev.shelfink.product.binding.PackedRow;
import dev.shelfink.product.column.CellReader;
import dev.shelfink.product.mapping.MappedTable.Status;
import dev.shelfink.product.mapping.Validity;
import dev.shelfink.product.spelling.CellWords;
import dev.shelfink.product.table.TableRow;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One row of a product file. It is immutable, and any thread may use it for as long as its reader
 * is open. Its cells are converted by the thread that calls {@link #values}, not by the one that
 * reads the file.
 */
public final class Product {
  private final String file;
  private final long number;
  private final HeaderBinding binding;
  private final Status status;

  /** A {@link TableRow}, or a {@link PackedRow} after {@link #compact}. */
  private final Object row;

  Product(String file, long number, Object row, HeaderBinding binding, Status status) {
    this.file = file;
    this.number = number;
    this.row = row;
    this.binding = binding;
    this.status = status;
  }

  /**
   * Returns a product from values that someone typed, which are read as the cells of a file are.
   * {@link ProductReader.Builder#product} does the same with options.
   *
   * @param place what messages call the source, such as "the command line"
   * @param cells the texts by field name; an empty map stands for no data at all
   */
  public static Product of(String place, Map<String, String> cells) {
    return ProductReader.builder().product(place, cells);
  }

  /**
   * Returns its position among the products, from 1. Titles and empty rows do not count, and a row
   * that is {@linkplain #leftOut left out} has 0.
   */
  public long number() {
    return number;
  }

  /**
   * Returns the reason why the mapping leaves this row out, such as "draft". A reader gives such
   * rows only after {@link ProductReader.Builder#keepLeftOut}.
   */
  public Optional<String> leftOut() {
    return Optional.ofNullable(status.leftOut());
  }

  /** Returns where a user finds it, such as {@code prices.csv:12}. */
  public String place() {
    long line = row().line();
    return line == 0 ? file : file + ":" + line;
  }

  /** Returns the file and the line on which the row starts, or its row in a sheet. */
  public SourceRange range() {
    int line = (int) Math.min(row().line(), Integer.MAX_VALUE);
    return SourceRange.of(file, line, 0, line, 0);
  }

  /** Returns the names of this row's columns. In JSON and XML they can differ from row to row. */
  public List<String> columns() {
    return binding.header().names();
  }

  /**
   * Returns a cell's text without the spaces around it, or null if it is empty or there is no such
   * column. The name may be in any letter case, and may be that of a field which {@link
   * ProductReader.Builder#map} or the mapping provides. A broken row answers too, so that its old
   * tag can be found.
   */
  public @Nullable String cell(String column) {
    String text = binding.text(row(), column);
    return text.isEmpty() ? null : CellWords.unwrapped(text);
  }

  /**
   * Returns the row for a renderer.
   *
   * @param fields the fields of the renderer's layout. Passing the same list for each row is faster
   * @param currency the renderer's currency; an amount that is marked with another is refused
   * @throws RejectedRowException if the row is broken, or a cell is not a value of its field
   */
  public Map<String, Object> values(List<Field> fields, @Nullable Currency currency) {
    TableRow cells = row();
    requireIntact(cells);
    Map<String, Object> values = binding.values(cells, fields, currency);
    if (values == null) {
      throw RejectedRowException.of(withRange(binding.rejections(cells, fields, currency)));
    }
    return values;
  }

  /**
   * Returns the first instant at which time alone could make the mapping give this row other {@link
   * #values}, another {@code id}, {@code layout}, {@code panel} or {@code mac}, another rejection,
   * or another answer to {@link #leftOut}. It is empty if there is none, as always without a
   * mapping. The layout may change a tag sooner, which its frame tells.
   */
  public Optional<Instant> validUntil(List<Field> fields, @Nullable Currency currency) {
    long until = status.validUntil();
    if (binding.isTimed() && status.leftOut() == null) {
      try {
        until = Math.min(until, binding.validUntil(row(), fields, currency));
      } catch (ProductFileException reportedByValues) {
        // A file that cannot be read again gives the row no values at any time.
      }
    }
    return Validity.toInstant(until);
  }

  /**
   * Returns doubts about the row's cells that do not reject it, such as a short number that is
   * taken for a GTIN. Report them with the frame's warnings. The parameters are those of {@link
   * #values}.
   */
  public List<Problem> warnings(List<Field> fields, @Nullable Currency currency) {
    List<Diagnostic> warnings = binding.warnings(row(), fields, currency);
    return warnings.isEmpty() ? List.of() : warnings.stream().map(Diagnostic::problem).toList();
  }

  /** Returns the {@link #warnings} with the row's {@link #range} and the field of each. */
  public List<Diagnostic> diagnostics(List<Field> fields, @Nullable Currency currency) {
    List<Diagnostic> warnings = binding.warnings(row(), fields, currency);
    return warnings.isEmpty() ? List.of() : withRange(warnings);
  }

  /**
   * Returns a copy that takes little memory, for a program that holds a whole catalogue. The copy
   * keeps only the cells of these fields, of {@link ProductReader.Builder#columns}, and of {@code
   * id}, {@code layout}, {@code panel} and {@code mac}. All its other cells are empty.
   *
   * @param fields the fields of every layout that will show the product
   */
  public Product compact(List<Field> fields) {
    return new Product(file, number, binding.pack(row(), fields), binding, status);
  }

  /**
   * Returns whether one of a renderer's own warnings applies to this product's tag. A warning about
   * the size of bars does not apply to a product that has no code.
   */
  public boolean isAffectedBy(Diagnostic warning, List<Field> fields) {
    if (!warning.code().equals("module-size")) {
      return true;
    }
    boolean hasCodeField = false;
    for (Field field : fields) {
      if (field.optional() && CellReader.isCode(field)) {
        String code = cell(field.name());
        if (code != null && !CellWords.meansNothing(code)) {
          return true;
        }
        hasCodeField = true;
      }
    }
    return !hasCodeField;
  }

  /**
   * As {@link #isAffectedBy}, for a warning without its place.
   *
   * @deprecated Use {@link #isAffectedBy}.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // The annotation would be a dependency of callers.
  public boolean isConcerned(Problem warning, List<Field> fields) {
    return isAffectedBy(Diagnostic.of(warning.code(), warning.message()), fields);
  }

  /**
   * Checks that the row as a whole could be read, so that its cells lie in the right columns.
   *
   * @throws RejectedRowException if it could not
   */
  public void requireIntact() {
    requireIntact(row());
  }

  private void requireIntact(TableRow cells) {
    Problem fault = cells.fault();
    if (fault != null) {
      throw RejectedRowException.of(
          withRange(List.of(Diagnostic.of(fault.code(), fault.message()))));
    }
  }

  private List<Diagnostic> withRange(List<Diagnostic> diagnostics) {
    SourceRange range = range();
    return diagnostics.stream().map(diagnostic -> diagnostic.withRange(range)).toList();
  }

  private TableRow row() {
    return row instanceof PackedRow packed ? packed.unpack() : (TableRow) row;
  }
}
