package dev.shelfink.product.binding;

import dev.shelfink.Field;
import dev.shelfink.product.column.CellReader;
import dev.shelfink.product.mapping.BundledMappings;
import dev.shelfink.product.mapping.SourceColumn;
import dev.shelfink.product.table.Cell;
import dev.shelfink.product.table.ColumnWords;
import dev.shelfink.product.table.FileMessages;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.OptionNames.Option;
import dev.shelfink.product.table.Table;
import dev.shelfink.product.table.TableRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Looks at the names of the columns that nothing reads, for signs that the tags would be wrong: an
 * export that needs a mapping, a barcode, or a better price. It only gives notes.
 */
public final class ColumnHints {
  /** The rows that are read to see whether the prices are 0. */
  private static final int SAMPLE = 200;

  /** Patterns for {@link Header#key}s. They are compiled only if a column is unused. */
  private static final class Keys {
    /** A price in cents, or a column that scales the amount beside it. */
    static final Pattern MINOR_UNITS = Pattern.compile("(?<!per)cents|pence|centamount|minorunit");

    static final Pattern SCALE =
        Pattern.compile("(divisor|scale|exponent|fractiondigits|minorunits?)$");

    static final Pattern CODE =
        Pattern.compile("barcode|gtin|^(ean|upc|jan)(13|8|a|code)?$|strichcode|barkod|barr[ae]s?$");

    static final Pattern NOT_FOR_SALE =
        Pattern.compile("cost|standard|purchase|buy|supplier|wholesale|einkauf|achat|^ek|extra");
  }

  private final String file;
  private final Header header;
  private final Columns columns;
  private final List<Field> fields;
  private final List<String> unused = new ArrayList<>();

  /** The names are those of all the file's columns. */
  public ColumnHints(String file, List<String> names, Columns columns, List<Field> fields) {
    this.file = file;
    this.header = new Header(names);
    this.columns = columns;
    this.fields = fields;
    Set<Integer> used = columns.used(header, fields);
    for (int i = 0; i < names.size(); i++) {
      if (!used.contains(i)) {
        unused.add(names.get(i));
      }
    }
  }

  /** Returns a sentence that names the mapping for a recognised export, unless that is in use. */
  public Optional<String> export() {
    return BundledMappings.recognise(header)
        .filter(name -> !name.equals(columns.rules().name()))
        .map(
            name ->
                file
                    + " has the columns of an export that "
                    + columns.options().of(Option.FROM, name)
                    + " reads.");
  }

  /** Returns the notes for a file that has all the columns that are needed. */
  public List<String> notes(Table table) throws IOException {
    List<String> notes = new ArrayList<>();
    if (unused.isEmpty()) {
      minorUnits(notes);
      return notes;
    }
    boolean mapped = !columns.rules().name().isEmpty();
    if (!mapped) {
      export().ifPresent(hint -> notes.add(hint + " Without that, tags may be wrong."));
    }
    if (fields.stream().anyMatch(field -> Header.key(field.name()).equals("price"))) {
      unknownSaleColumns(notes);
      minorUnits(notes);
      likelierPrice(table, notes);
    }
    for (Field field : fields) {
      if (CellReader.isCode(field) && !columns.has(header, field) && !columns.isOff(field.name())) {
        unused.stream()
            .filter(name -> Keys.CODE.matcher(Header.key(name)).find())
            .findFirst()
            .ifPresent(
                name ->
                    notes.add(
                        notUsed(name)
                            + ", so the tags have no barcode. To use it, add "
                            + columns.options().map(field.name(), name)
                            + "."));
      }
    }
    return notes;
  }

  /**
   * An export in a language that its mapping lacks would otherwise miss a sale. Where only the
   * dates are missing, the mapping gives the note.
   */
  private void unknownSaleColumns(List<String> notes) {
    List<SourceColumn> missing =
        columns.rules().columns().values().stream()
            .filter(column -> column.hasDates() || column.type() == Field.Type.NUMBER)
            .filter(column -> column.optional() && column.findAll(header).isEmpty())
            .filter(column -> !column.headers().isEmpty())
            .toList();
    if (missing.stream().anyMatch(SourceColumn::hasDates)
        && missing.stream().anyMatch(column -> column.type() == Field.Type.NUMBER)
        && BundledMappings.recognise(header).isEmpty()) {
      notes.add(
          (file
                  + ": "
                  + columns.options().capitalised(Option.FROM)
                  + " "
                  + columns.rules().name()
                  + " finds no column for ")
              + String.join(", ", missing.stream().map(SourceColumn::name).toList())
              + ", so tags may be wrong about a sale. If the file has them, name each, as with "
              + (columns.options().map(missing.get(0).name(), "COLUMN") + "."));
    }
  }

  /** The layout may divide the amount itself, so this is no reason to reject a row. */
  private void minorUnits(List<String> notes) {
    int price = columns.find(header, "price");
    if (price < 0 || price >= header.names().size()) {
      return;
    }
    String own = header.names().get(price);
    String parent = own.substring(0, own.lastIndexOf('.') + 1);
    Stream.concat(
            Stream.of(own).filter(name -> Keys.MINOR_UNITS.matcher(Header.key(name)).find()),
            unused.stream()
                .filter(
                    name ->
                        !parent.isEmpty()
                            && name.startsWith(parent)
                            && Keys.SCALE.matcher(Header.key(name)).find()))
        .findFirst()
        .ifPresent(
            name ->
                notes.add(
                    (file
                            + ": The column "
                            + FileMessages.quote(name)
                            + " suggests that the price is in ")
                        + "cents, but it is read as it stands. A mapping file can divide it by 100, as "
                        + columns.options().of(Option.FROM, "FILE.json")
                        + "."));
  }

  private void likelierPrice(Table table, List<String> notes) throws IOException {
    Map<String, Integer> priced = new LinkedHashMap<>();
    for (String name : unused) {
      if (ColumnWords.mentionsPrice(name) && !Keys.NOT_FOR_SALE.matcher(Header.key(name)).find()) {
        priced.put(name, 0);
      }
    }
    int price = columns.find(header, "price");
    if (priced.isEmpty() || price < 0 || price >= header.names().size()) {
      return;
    }
    String own = header.names().get(price);
    Table.Cursor rows = table.rows();
    int count = 0;
    for (TableRow row; count < SAMPLE && (row = rows.next()) != null; count++) {
      if (!isAboveZero(row, own)) {
        for (Map.Entry<String, Integer> other : priced.entrySet()) {
          other.setValue(other.getValue() + (isAboveZero(row, other.getKey()) ? 1 : 0));
        }
      }
    }
    int half = count / 2;
    priced.entrySet().stream()
        .filter(other -> other.getValue() > half)
        .findFirst()
        .ifPresent(
            other ->
                notes.add(
                    (file
                            + ": The column "
                            + FileMessages.quote(own)
                            + " is mostly 0 or empty, and ")
                        + (FileMessages.quote(other.getKey())
                            + " is not. If that is the price, add ")
                        + (columns.options().map("price", other.getKey()) + ".")));
  }

  private static boolean isAboveZero(TableRow row, String column) {
    String text = Cell.textOf(row.cell(row.header().findAsSpelled(column)));
    return text.chars().anyMatch(c -> Character.digit(c, 10) > 0);
  }

  private String notUsed(String column) {
    return file + ": The column " + FileMessages.quote(column) + " is not used";
  }
}
