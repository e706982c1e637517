package dev.shelfink.product.table.sheet;

import dev.shelfink.ProductFileException;
import dev.shelfink.product.table.Dialect;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.HeaderChanges;
import dev.shelfink.product.table.HeaderSearch;
import dev.shelfink.product.table.HeaderSearch.Candidate;
import dev.shelfink.product.table.InputLimits;
import dev.shelfink.product.table.OptionNames.Option;
import dev.shelfink.product.table.Table;
import dev.shelfink.product.table.TableRow;
import dev.shelfink.product.table.sheet.Workbook.Sheet;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The sheet of a workbook that holds the products. */
public final class SheetTable implements Table {
  /**
   * A sheet and its headers.
   *
   * @param first lies above {@code best} only where exports were pasted one below the other
   */
  private record Choice(Sheet sheet, Candidate best, Candidate first) {}

  private final Workbook book;
  private final Set<String> wanted;
  private final Choice chosen;
  private final List<String> notes;

  /** Chooses the sheet, unless one is asked for. The table closes the workbook, also on failure. */
  public static SheetTable open(String file, Workbook book, Dialect dialect) throws IOException {
    try {
      return new SheetTable(file, book, dialect);
    } catch (IOException | RuntimeException e) {
      book.close();
      throw e;
    }
  }

  private SheetTable(String file, Workbook book, Dialect dialect) throws IOException {
    this.book = book;
    this.wanted = dialect.wanted();
    String asked = dialect.sheet();
    List<Sheet> sheets =
        asked != null
            ? List.of(named(file, book.sheets(), asked))
            : book.sheets().stream().filter(sheet -> !sheet.hidden()).toList();
    Choice best = null;
    int filled = 0;
    for (Sheet sheet : sheets.subList(0, Math.min(sheets.size(), InputLimits.SHEET_SEARCH))) {
      Choice choice = findHeader(book, sheet, wanted);
      filled += choice == null ? 0 : 1;
      if (choice != null && (best == null || choice.best.known() > best.best.known())) {
        best = choice;
      }
    }
    if (best == null) {
      throw new ProductFileException(
          file + " is empty. It needs a row of column names, then the products.");
    }
    chosen = best;
    String note =
        ": Only the sheet \""
            + best.sheet.name()
            + "\" is read. "
            + dialect.options().capitalised(Option.SHEET)
            + " chooses among ";
    notes = filled > 1 ? List.of(file + note + names(sheets) + ".") : List.of();
  }

  private static Sheet named(String file, List<Sheet> sheets, String asked) {
    for (Sheet sheet : sheets) {
      if (sheet.name().strip().equalsIgnoreCase(asked.strip())) {
        return sheet;
      }
    }
    int number = XmlPart.whole(asked);
    if (number < 1 || number > sheets.size()) {
      throw new ProductFileException(
          file + " has no sheet \"" + asked + "\". Its sheets are " + names(sheets) + ".");
    }
    return sheets.get(number - 1);
  }

  private static String names(List<Sheet> sheets) {
    return sheets.stream()
        .map(sheet -> "\"" + sheet.name() + "\"")
        .collect(Collectors.joining(", "));
  }

  private static @Nullable Choice findHeader(Workbook book, Sheet sheet, Set<String> wanted)
      throws IOException {
    SheetRows rows = book.rows(sheet);
    HeaderSearch search = new HeaderSearch(wanted);
    @Nullable Object[] cells;
    for (int i = 0; i < InputLimits.HEADER_SEARCH && (cells = rows.next()) != null; i++) {
      search.add(cells, rows.number());
    }
    Candidate best = search.best();
    Candidate first = search.first();
    if (best == null) {
      return null;
    }
    return new Choice(sheet, best, first != null && first.line() < best.line() ? first : best);
  }

  @Override
  public Cursor rows() throws IOException {
    SheetRows rows = book.rows(chosen.sheet);
    HeaderChanges headers = new HeaderChanges(chosen.first.header(), wanted);
    return new Cursor() {
      private long previous;

      @Override
      public @Nullable TableRow next() throws IOException {
        for (@Nullable Object[] cells; (cells = rows.next()) != null; ) {
          long number = rows.number();
          boolean afterGap = number > previous + 1;
          previous = number;
          if (number > chosen.first.line()) {
            Header header =
                number == chosen.best.line() ? header() : headers.headerIn(cells, afterGap);
            if (header == null) {
              return new TableRow(number, headers.current(), cells, rows.fault());
            }
            headers.change(header);
          }
        }
        return null;
      }

      @Override
      public double progress() {
        return rows.progress();
      }
    };
  }

  @Override
  public Header header() {
    return chosen.best.header();
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public void close() throws IOException {
    book.close();
  }
}
