package dev.shelfink.product.mapping;

import dev.shelfink.Field;
import dev.shelfink.Problem;
import dev.shelfink.product.mapping.MappingRules.FieldRule;
import dev.shelfink.product.spelling.Misspelling;
import dev.shelfink.product.spelling.WrittenDate;
import dev.shelfink.product.table.Cell;
import dev.shelfink.product.table.FileMessages;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.OptionNames;
import dev.shelfink.product.table.OptionNames.Option;
import dev.shelfink.product.table.Table;
import dev.shelfink.product.table.TableRow;
import dev.shelfink.support.BoundedCache;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a sale from being taken on trust where a file lacks the date columns of its mapping, as
 * when they are named in an unknown language. It goes by values, so it serves any mapping.
 *
 * <p>A row is at risk if a date in such a column could change one of its amounts. It is rejected if
 * it has a date in a column that nothing reads. Otherwise the file gets a note. Thread-safe.
 */
final class UndatedSales {
  private static final List<LocalDate> EXTREMES =
      List.of(LocalDate.of(1900, 1, 1), LocalDate.of(2900, 1, 1));

  /** Patterns for {@link Header#key}s. They are compiled only if a date column is absent. */
  private static final class Keys {
    static final Pattern SALE = Pattern.compile("sale|promo|offer|special|discount|price");

    static final Pattern OTHER_DATE =
        Pattern.compile(
            "creat|updat|modif|changed|added|build|export|publi|pubdate|expir|bestbefore|availab"
                + "|release|deliver|shipping"
                + "|^new(from|to)|customdesign|^(id|sku|gtin|ean|barcode|mpn)$");

    /** Only a cell with two numbers apart, or with the eight digits of a day, can be a date. */
    static final Pattern DIGITS = Pattern.compile("\\d\\D+\\d+\\D+\\d|\\d.*\\p{L}.*\\d|\\d{8}");
  }

  /** Starts a pass over the rows that are products. */
  interface Products {
    Table.Cursor rows() throws IOException;
  }

  /**
   * The mapping's columns in one header.
   *
   * @param absent the date columns that it lacks
   * @param unread the indices of the columns that may hold these dates
   */
  private record Bound(List<SourceColumn> absent, List<Integer> unread) {}

  /**
   * What the whole file shows.
   *
   * @param absent the date columns that no row has
   * @param general the unread columns that most rows without a sale have a date in, too
   */
  private record Survey(List<SourceColumn> absent, boolean anyAtRisk, Set<String> general) {}

  private final MappingRules rules;
  private final Products products;
  private final Function<Header, FormulaEvaluator> evaluators;
  private final OptionNames options;

  /** The fields that are numbers and depend on one of the {@link #dates}. */
  private final List<Formula> amounts = new ArrayList<>();

  private final List<SourceColumn> dates = new ArrayList<>();
  private final BoundedCache<Header, Bound> bound = new BoundedCache<>(256);
  private @Nullable Survey survey;

  UndatedSales(
      MappingRules rules,
      Products products,
      Function<Header, FormulaEvaluator> evaluators,
      OptionNames options) {
    this.rules = rules;
    this.products = products;
    this.evaluators = evaluators;
    this.options = options;
    for (FieldRule field : rules.fields()) {
      Formula formula = field.formula();
      if (formula != null && isAmount(field.field(), formula)) {
        // A column without names is one that the user has switched off.
        List<SourceColumn> own =
            rules.columnsOf(formula).stream()
                .filter(column -> column.hasDates() && !column.headers().isEmpty())
                .toList();
        own.stream().filter(column -> !dates.contains(column)).forEach(dates::add);
        if (!own.isEmpty()) {
          amounts.add(formula);
        }
      }
    }
  }

  static boolean isAmount(String field, Formula formula) {
    return formula.type() == Field.Type.NUMBER || Header.key(field).equals("price");
  }

  /** Returns the reason to reject a row, or null. */
  @Nullable Problem check(TableRow row) throws IOException {
    if (amounts.isEmpty()) {
      return null;
    }
    Bound columns = bind(row.header());
    for (int index : columns.unread) {
      String name = row.header().names().get(index);
      if (maySetDates(name, row.cell(index), columns.absent) && !survey().general.contains(name)) {
        List<SourceColumn> absent = survey().absent;
        return isAtRisk(row, absent) ? problem(name, row.cell(index), absent) : null;
      }
    }
    return null;
  }

  /** Returns a note if some price depends on dates that the file should have, or else null. */
  @Nullable String note(@Nullable Header header) throws IOException {
    List<SourceColumn> candidates = header == null ? dates : bind(header).absent;
    if (candidates.stream().allMatch(SourceColumn::oftenAbsent)) {
      return null;
    }
    List<SourceColumn> absent = survey().absent;
    if (!survey().anyAtRisk || absent.stream().allMatch(SourceColumn::oftenAbsent)) {
      return null;
    }
    return findsNo(absent) + ", so a sale may be over or not yet begun. " + cure(absent);
  }

  private Problem problem(String column, @Nullable Object cell, List<SourceColumn> absent) {
    return new Problem(
        "unknown-sale-dates",
        (findsNo(absent) + ", but the row has a sale price, and the date ")
            + (FileMessages.quote(Cell.textOf(cell)) + " in " + FileMessages.quote(column) + ". ")
            + cure(absent));
  }

  private String findsNo(List<SourceColumn> absent) {
    return (options.capitalised(Option.FROM) + " " + rules.name() + " finds no column for ")
        + absent.stream().map(SourceColumn::name).collect(Collectors.joining(", "));
  }

  private String cure(List<SourceColumn> absent) {
    String name = absent.get(0).name();
    return "If the file has the sale's dates, name each column, as with "
        + (options.map(name, "COLUMN") + ". If sales have no dates, switch each off, as with ")
        + (options.of(Option.MAP, name + "=") + " and no name.");
  }

  private Bound bind(Header header) {
    return bound.get(header, this::newBound);
  }

  private Bound newBound(Header header) {
    List<SourceColumn> absent = dates.stream().filter(date -> !isIn(header, date)).toList();
    List<Integer> unread = new ArrayList<>();
    if (!absent.isEmpty()) {
      Set<Integer> read = new HashSet<>();
      rules.allColumns().forEach(column -> read.addAll(column.findAll(header)));
      for (int i = 0; i < header.names().size(); i++) {
        String key = Header.key(header.names().get(i));
        boolean other = Keys.OTHER_DATE.matcher(key).find() && !Keys.SALE.matcher(key).find();
        if (!read.contains(i) && !other) {
          unread.add(i);
        }
      }
    }
    return new Bound(absent, unread);
  }

  private boolean isIn(Header header, SourceColumn column) {
    String name = column.cells().fallback();
    SourceColumn fallback = name == null ? null : rules.columns().get(name);
    return column.find(header) != Header.ABSENT || (fallback != null && isIn(header, fallback));
  }

  private synchronized Survey survey() throws IOException {
    if (survey == null) {
      List<SourceColumn> absent = new ArrayList<>(dates);
      Map<String, Integer> dated = new HashMap<>();
      boolean anyAtRisk = false;
      int safe = 0;
      Table.Cursor rows = products.rows();
      for (TableRow row; !absent.isEmpty() && (row = rows.next()) != null; ) {
        Bound columns = bind(row.header());
        absent.retainAll(columns.absent);
        if (isAtRisk(row, absent)) {
          anyAtRisk = true;
        } else {
          safe++;
          for (int index : columns.unread) {
            if (isDate(row.cell(index))) {
              dated.merge(row.header().names().get(index), 1, Integer::sum);
            }
          }
        }
      }
      // A few rows keep the dates of a former sale, so a few rows prove nothing.
      int least = Math.max(5, safe - safe / 10);
      dated.values().removeIf(count -> count < least);
      survey = new Survey(absent, anyAtRisk, dated.keySet());
    }
    return survey;
  }

  private boolean isAtRisk(TableRow row, List<SourceColumn> absent) {
    FormulaEvaluator evaluator = evaluators.apply(row.header());
    for (Formula amount : amounts) {
      String undated = evaluator.evaluate(amount, row, new ArrayList<>());
      for (SourceColumn column : absent) {
        for (LocalDate day : EXTREMES) {
          Map<String, @Nullable Object> known = new HashMap<>(Map.of(column.name(), day));
          if (!Objects.equals(undated, evaluator.evaluate(amount, row, known, new ArrayList<>()))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Where a mapping expects two dates in one cell, as a feed has them, a lone date is another. */
  private static boolean maySetDates(
      String name, @Nullable Object cell, List<SourceColumn> absent) {
    if (!isDate(cell)) {
      return false;
    }
    String afterDay = Cell.textOf(cell).replaceFirst("^[\\d./-]{6,10}", "");
    return Keys.SALE.matcher(Header.key(name)).find()
        || absent.stream().anyMatch(column -> afterDay.contains(column.cells().split()));
  }

  private static boolean isDate(@Nullable Object cell) {
    String text = Cell.textOf(cell);
    if (text.length() < 6 || text.length() > 80 || !Keys.DIGITS.matcher(text).find()) {
      return false;
    } else if (WrittenDate.isIso(text.substring(0, Math.min(10, text.length())))) {
      // A time or the end of a range may follow.
      text = text.substring(0, 10);
    }
    try {
      WrittenDate.parse(text);
      return true;
    } catch (Misspelling noDate) {
      return false;
    }
  }
}
