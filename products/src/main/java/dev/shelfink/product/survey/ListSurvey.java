package dev.shelfink.product.survey;

import dev.shelfink.Field;
import dev.shelfink.product.binding.Columns;
import dev.shelfink.product.binding.HeaderBinding;
import dev.shelfink.product.column.CellReader;
import dev.shelfink.product.table.FileMessages;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.TableRow;
import dev.shelfink.product.table.TextHash;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes the rows of one pass, in bounded memory, and gives the notes on them. Not thread-safe. */
public final class ListSurvey {
  /** Further columns are not looked at. JSON and XML files can have any number. */
  private static final int MAX_COLUMNS = 1000;

  private static final int MAX_HEADERS = 256;

  /** Beside the price and the barcode, the fields that do not say which product a tag is for. */
  private static final Set<String> NOT_DESCRIPTIVE =
      Set.of("was", "lowest", "from", "until", "url");

  private final String file;
  private final Columns columns;
  private final List<Field> fields;
  private final String priceField;
  private final Map<String, UnusedColumn> unused = new LinkedHashMap<>();
  private final Map<HeaderBinding, Sources> sourcesByHeader = new HashMap<>();
  private final SeenTags seen = new SeenTags();
  private @Nullable Sources last;
  private long pricedRows;
  private boolean hasFormerPrices;
  private boolean rowsNameLayouts;
  private @Nullable String similarTags;

  /** Where the rows of one header have what the survey looks at. */
  private final class Sources {
    final HeaderBinding binding;
    final Function<TableRow, String> price;
    final Function<TableRow, String> formerPrice;
    final List<Description> descriptions = new ArrayList<>();
    final List<UnusedColumn> watched = new ArrayList<>();
    final int[] watchedIndices;

    Sources(HeaderBinding binding) {
      Header header = binding.header();
      this.binding = binding;
      price = binding.texts(priceField);
      formerPrice = binding.texts("was");
      hasFormerPrices |= columns.find(header, "was") != Header.ABSENT;
      rowsNameLayouts |= columns.find(header, "layout") != Header.ABSENT;
      for (Field field : fields) {
        if (isDescriptive(field)) {
          describeBy(field.name());
        }
      }
      describeBy("layout");
      Set<Integer> used = columns.used(header, fields);
      watchedIndices = new int[header.names().size()];
      for (int i = 0; i < watchedIndices.length; i++) {
        String name = header.names().get(i);
        if (!used.contains(i) && !name.isEmpty() && watched.size() < MAX_COLUMNS) {
          UnusedColumn column =
              unused.size() < MAX_COLUMNS
                  ? unused.computeIfAbsent(name, UnusedColumn::new)
                  : unused.get(name);
          if (column != null && column.isOfInterest()) {
            watchedIndices[watched.size()] = i;
            watched.add(column);
          }
        }
      }
    }

    private void describeBy(String field) {
      int index = columns.find(binding.header(), field);
      if (index >= 0) {
        int column = index < binding.header().names().size() ? index : -1;
        long seed = field.hashCode();
        descriptions.add(
            new Description(column, binding.texts(field), seed, TextHash.of(seed, "")));
      }
    }
  }

  /**
   * A field that says which product a tag is for.
   *
   * @param column negative if a mapping computes the field
   */
  private record Description(
      int column, Function<TableRow, String> texts, long seed, long hashOfNothing) {
    long hash(TableRow row) {
      return column < 0 ? TextHash.of(seed, texts.apply(row)) : row.hash(seed, column);
    }
  }

  /** The price field is one of the layout's fields. */
  public ListSurvey(String file, Columns columns, List<Field> fields, Field price) {
    this.file = file;
    this.columns = columns;
    this.fields = fields;
    this.priceField = price.name();
  }

  private boolean isDescriptive(Field field) {
    return !field.name().equals(priceField)
        && field.type() != Field.Type.LIST
        && !CellReader.isCode(field)
        && !NOT_DESCRIPTIVE.contains(Header.key(field.name()));
  }

  /** Takes the next row, with the binding of its header. */
  public void add(TableRow row, HeaderBinding binding) {
    if (row.fault() != null) {
      return;
    }
    Sources sources = sourcesOf(binding);
    if (similarTags != null && sources.watched.isEmpty()) {
      pricedRows++;
      return;
    }
    SurveyedRow prices = new SurveyedRow(row, sources.price.apply(row), sources.formerPrice);
    if (prices.price() == 0) {
      return;
    }
    pricedRows++;
    for (int i = 0; i < sources.watched.size(); i++) {
      UnusedColumn column = sources.watched.get(i);
      if (column.wantsNextCell()) {
        column.add(row.cell(sources.watchedIndices[i]), prices);
      }
    }
    if (similarTags == null) {
      findSimilarTag(row, prices.price(), sources);
    }
  }

  private Sources sourcesOf(HeaderBinding binding) {
    Sources sources = last;
    if (sources == null || !sources.binding.equals(binding)) {
      if (sourcesByHeader.size() == MAX_HEADERS) {
        sourcesByHeader.clear();
      }
      sources = sourcesByHeader.computeIfAbsent(binding, Sources::new);
      last = sources;
    }
    return sources;
  }

  private void findSimilarTag(TableRow row, double price, Sources sources) {
    long hash = 0;
    for (Description description : sources.descriptions) {
      // A sum, in which an empty cell counts for nothing, is the same under any header.
      hash += description.hash(row) - description.hashOfNothing;
    }
    long earlier = seen.add(hash, price, row.line());
    if (earlier >= 0 && hash != 0) {
      String title =
          sources.descriptions.stream()
              .map(description -> description.texts.apply(row))
              .filter(text -> !text.isEmpty())
              .findFirst()
              .orElse("");
      String place = earlier == row.line() ? "an earlier one" : "that of line " + earlier;
      similarTags =
          (file + ":" + row.line() + ": The tag of " + FileMessages.quote(title) + " differs from ")
              + (place + " only in price and barcode, so a shopper cannot tell which price")
              + " applies. Add what tells them apart, such as the size, to the name.";
    }
  }

  /** Returns the notes on the rows so far. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    Field was =
        fields.stream().filter(f -> Header.key(f.name()).equals("was")).findFirst().orElse(null);
    boolean lacksFormerPrices = was != null && !hasFormerPrices && !columns.isOff("was");
    boolean takesTimes =
        fields.stream().anyMatch(f -> f.type() == Field.Type.TIME && f.name().equals("until"));
    List<UnusedColumn> candidates = new ArrayList<>(unused.values());
    if (rowsNameLayouts) {
      // Another row's layout may use them.
      candidates.removeIf(column -> Columns.isUsualField(column.name));
    }
    new SaleNotes(file, columns, candidates, pricedRows)
        .mostUrgent(lacksFormerPrices, takesTimes)
        .ifPresent(notes::add);
    if (similarTags != null) {
      notes.add(similarTags);
    }
    return notes;
  }
}
