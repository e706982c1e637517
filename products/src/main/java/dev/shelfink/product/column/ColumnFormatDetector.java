package dev.shelfink.product.column;

import dev.shelfink.Problem;
import dev.shelfink.product.spelling.DateOrder;
import dev.shelfink.product.spelling.DecimalMark;
import dev.shelfink.product.table.FileMessages;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.Table;
import dev.shelfink.product.table.TableRow;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds out what the whole file proves about the decimal mark and the date order of its columns.
 * The file is read through only when a cell is in doubt, and then once for each kind of question,
 * so the answer depends neither on the order of the rows nor on threads. Thread-safe.
 *
 * <p>Where exports with different headers were joined, each header's rows are judged apart, since
 * they may come from different programs.
 */
public final class ColumnFormatDetector {
  /** The first cell that proves a convention. */
  record Witness(String column, String text, long line) {
    String describe() {
      return FileMessages.quote(text) + " in line " + line;
    }
  }

  /** Further columns prove nothing. JSON and XML files can have any number. */
  private static final int MAX_COLUMNS = 50_000;

  /** Columns whose values may look like decimals or dates without being any. */
  private static final Set<String> IDENTIFIERS =
      Set.of("id", "sku", "code", "gtin", "ean", "upc", "barcode", "version", "aisle", "shelf");

  /** Stands for the header of all rows in a file where each row has names of its own. */
  private static final Header WHOLE_FILE = new Header(List.of());

  private final @Nullable Table table;
  private final Survey<DecimalMark> marks = new Survey<>(ColumnEvidence.Marks::new);
  private final Survey<DateOrder> orders = new Survey<>(ColumnEvidence.Orders::new);
  private final Survey<Boolean> codes = new Survey<>(ColumnEvidence.ElevenDigits::new);

  /** Without a table, nothing is ever proven. */
  public ColumnFormatDetector(@Nullable Table table) {
    this.table = table;
  }

  /** Returns the doubt that the other rows cast on how this one is written, or null. */
  public @Nullable Problem warning(TableRow row) {
    return table == null ? null : table.warningAt(row.line());
  }

  /** Returns the decimal marks that cells of the column prove: none, one or both. */
  Map<DecimalMark, Witness> marks(Header header, String column) {
    return marks.of(header, column).witnesses();
  }

  /** Returns the date orders that cells of the column prove. */
  Map<DateOrder, Witness> orders(Header header, String column) {
    return orders.of(header, column).witnesses();
  }

  /** Returns a cell of any column of numbers that proves the other mark, or null. */
  @Nullable Witness against(Header header, DecimalMark mark) {
    return marks.witness(header, mark == DecimalMark.POINT ? DecimalMark.COMMA : DecimalMark.POINT);
  }

  /** Returns a cell of any column of dates that proves the other order, or null. */
  @Nullable Witness against(Header header, DateOrder order) {
    return orders.witness(header, order == DateOrder.DMY ? DateOrder.MDY : DateOrder.DMY);
  }

  /** Returns whether most numbers of 11 digits in the column are no UPC-A that lost its zero. */
  boolean hasOwnElevenDigitNumbers(Header header, String column) {
    return codes.of(header, column).isMostlyMisfits();
  }

  /** Returns one key for the columns of all items of a list: items.1.price, items.2.price. */
  private static String keyOf(String column) {
    StringBuilder name = new StringBuilder();
    for (int i = 0, end; i < column.length(); i = Math.max(end, i + 1)) {
      end = i;
      while (end < column.length() && Character.isDigit(column.charAt(end))) {
        end++;
      }
      boolean itemNumber = end > i && i > 0 && end < column.length();
      name.append(itemNumber ? "#" : column.substring(i, Math.max(end, i + 1)));
    }
    return Header.key(name.toString());
  }

  /** One kind of evidence about all columns, gathered on first use. */
  private final class Survey<T> {
    private final Supplier<ColumnEvidence<T>> factory;
    private volatile @Nullable Map<Header, Map<String, ColumnEvidence<T>>> parts;
    private int columnCount;

    Survey(Supplier<ColumnEvidence<T>> factory) {
      this.factory = factory;
    }

    ColumnEvidence<T> of(Header header, String column) {
      ColumnEvidence<T> evidence = part(header).get(keyOf(column));
      return evidence != null ? evidence : factory.get();
    }

    @Nullable Witness witness(Header header, T convention) {
      for (Map.Entry<String, ColumnEvidence<T>> column : part(header).entrySet()) {
        Witness witness = column.getValue().witnesses().get(convention);
        if (witness != null
            && !column.getValue().isMostlyMisfits()
            && !IDENTIFIERS.contains(column.getKey())) {
          return witness;
        }
      }
      return null;
    }

    private Map<String, ColumnEvidence<T>> part(Header header) {
      Map<Header, Map<String, ColumnEvidence<T>>> known = parts;
      return (known != null ? known : gather()).getOrDefault(partOf(header), Map.of());
    }

    private Header partOf(Header header) {
      return table == null || table.header() == null ? WHOLE_FILE : header;
    }

    private synchronized Map<Header, Map<String, ColumnEvidence<T>>> gather() {
      Map<Header, Map<String, ColumnEvidence<T>>> found = parts;
      if (found == null) {
        found = new HashMap<>();
        try {
          if (table != null) {
            read(table.rows(), found);
          }
        } catch (IOException e) {
          throw FileMessages.failure("Cannot read the products again", e);
        }
        parts = found;
      }
      return found;
    }

    private void read(Table.Cursor rows, Map<Header, Map<String, ColumnEvidence<T>>> found)
        throws IOException {
      Map<Header, Map<Integer, ColumnEvidence<T>>> byHeader = new HashMap<>();
      for (TableRow row; (row = rows.next()) != null; ) {
        Header header = row.header();
        Map<Integer, ColumnEvidence<T>> columns = byHeader.get(header);
        if (columns == null) {
          if ((long) byHeader.size() * header.names().size() > MAX_COLUMNS) {
            byHeader.clear();
          }
          columns = columns(header, found);
          byHeader.put(header, columns);
        }
        if (row.fault() == null) {
          for (Map.Entry<Integer, ColumnEvidence<T>> column : columns.entrySet()) {
            int index = column.getKey();
            column.getValue().add(header.names().get(index), row.cell(index), row.line());
          }
        }
      }
    }

    /** Returns the evidence of each of the header's columns, by index. */
    private Map<Integer, ColumnEvidence<T>> columns(
        Header header, Map<Header, Map<String, ColumnEvidence<T>>> found) {
      Map<String, ColumnEvidence<T>> part =
          found.getOrDefault(partOf(header), new LinkedHashMap<>());
      Map<Integer, ColumnEvidence<T>> columns = new LinkedHashMap<>();
      for (int i = 0; i < header.names().size(); i++) {
        String key = keyOf(header.names().get(i));
        ColumnEvidence<T> evidence = part.get(key);
        if (evidence == null && columnCount++ < MAX_COLUMNS) {
          evidence = factory.get();
          part.put(key, evidence);
          found.put(partOf(header), part);
        }
        if (evidence != null) {
          columns.put(i, evidence);
        }
      }
      return columns;
    }
  }
}
