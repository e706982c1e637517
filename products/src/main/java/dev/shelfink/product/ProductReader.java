package dev.shelfink.product;

import dev.shelfink.Field;
import dev.shelfink.ProductFileException;
import dev.shelfink.expr.time.Moment;
import dev.shelfink.product.binding.ColumnChecks;
import dev.shelfink.product.binding.ColumnHints;
import dev.shelfink.product.binding.Columns;
import dev.shelfink.product.binding.FieldHints;
import dev.shelfink.product.binding.HeaderBinding;
import dev.shelfink.product.column.ColumnFormatDetector;
import dev.shelfink.product.column.Conventions;
import dev.shelfink.product.mapping.MappedTable;
import dev.shelfink.product.mapping.MappedTable.Status;
import dev.shelfink.product.mapping.MappingOptions;
import dev.shelfink.product.mapping.MappingRules;
import dev.shelfink.product.mapping.Validity;
import dev.shelfink.product.spelling.DateOrder;
import dev.shelfink.product.spelling.DecimalMark;
import dev.shelfink.product.survey.ListSurvey;
import dev.shelfink.product.table.ByteSource;
import dev.shelfink.product.table.Dialect;
import dev.shelfink.product.table.FileMessages;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.OptionNames;
import dev.shelfink.product.table.OptionNames.Option;
import dev.shelfink.product.table.Table;
import dev.shelfink.product.table.TableRow;
import dev.shelfink.product.table.detect.Tables;
import dev.shelfink.support.BoundedCache;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the products of a file one after another, in bounded memory.
 *
 * <pre>{@code
 * try (ProductReader products = ProductReader.builder().fields(layout.fields()).open(file)) {
 *   for (Product product; (product = products.next()) != null; ) {
 *     Frame frame =
 *         renderer.render(product.values(layout.fields(), renderer.currency().orElse(null)));
 *   }
 * }
 * }</pre>
 *
 * <p>One thread at a time may call {@link #next}. A bad row is returned like any other, and its
 * {@link Product#values} rejects it. Only a file that cannot be read any further causes a {@link
 * ProductFileException}. So does a file that is overwritten while it is read: all products come
 * from the version that was opened.
 */
public final class ProductReader implements AutoCloseable {
  private final ByteSource source;
  private final Table table;
  private final Columns columns;
  private final Conventions conventions;
  private final ColumnChecks checks;
  private final List<String> hints;
  private final List<Field> fields;
  private final boolean keepLeftOut;

  /** A caller that gave the moment can name it better than the summary can. */
  private final boolean namesDay;

  /** Null if the layout has no price, and so there is nothing to survey. */
  private final @Nullable Field priceField;

  /**
   * The first pass that is read surveys the rows, which spares {@link #notes} a pass of its own.
   */
  private final AtomicBoolean surveyStarted = new AtomicBoolean();

  private volatile @Nullable List<String> surveyNotes;
  private final Pass pass;
  private final BoundedCache<Header, HeaderBinding> bindings =
      new BoundedCache<>(1 << 15, binding -> 8 + binding.header().names().size());
  private final BoundedCache<Header, HeaderBinding> leftOutBindings = new BoundedCache<>(256);

  private ProductReader(ByteSource source, Table file, Columns given, Builder options)
      throws IOException {
    this.source = source;
    conventions = options.conventions(file);
    MappedTable mapped =
        options.mapping == null
            ? null
            : new MappedTable(file, given.rules(), given.moment(), conventions);
    table = mapped == null ? file : mapped;
    columns = mapped == null ? given : given.with(mapped.rules());
    checks = new ColumnChecks(source.name(), file, columns);
    ColumnHints hints = new ColumnHints(source.name(), checks.found(), columns, options.fields);
    try {
      checks.requireAll(options.fields, options.maps);
    } catch (ProductFileException e) {
      throw hints
          .export()
          .map(hint -> new ProductFileException(e.getMessage() + "\n" + hint, e))
          .orElse(e);
    }
    this.hints = new ArrayList<>(hints.notes(table));
    fields = options.fields;
    FieldHints fieldHints =
        new FieldHints(source.name(), new Header(checks.found()), columns, fields);
    this.hints.addAll(fieldHints.notes());
    priceField = fieldHints.priceField();
    if (mapped != null) {
      mapped.doubts().forEach(doubt -> this.hints.add(source.name() + ": " + doubt));
    } else if (options.today != null) {
      this.hints.add(
          options.names.capitalised(Option.TODAY)
              + " has no effect without "
              + options.names.of(Option.FROM)
              + ".");
    }
    keepLeftOut = options.keepLeftOut;
    namesDay = options.now == null;
    pass = new Pass(rows());
  }

  /** Returns a builder whose options are all found out from the file. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the next product, or null after the last. */
  public @Nullable Product next() {
    return pass.next();
  }

  /** Starts another pass from the first product. Passes may run at once, each on its own thread. */
  public Pass again() {
    try {
      return new Pass(rows());
    } catch (IOException e) {
      throw unreadable(source.name(), e);
    }
  }

  private Table.Cursor rows() throws IOException {
    return keepLeftOut && table instanceof MappedTable mapped
        ? mapped.rowsWithLeftOut()
        : table.rows();
  }

  /** Returns what messages call the file: its path, or the name that was given with its stream. */
  public String name() {
    return source.name();
  }

  /** Returns how much of the file {@link #next} has read, from 0 to 1. */
  public double progress() {
    return pass.rows.progress();
  }

  /**
   * Returns what was assumed about the file, such as its code page, and what looks overlooked, such
   * as an unused column of sale prices. Show these to the user.
   *
   * <p>Some notes depend on all rows. Unless a pass has reached the end, this reads the file once.
   */
  public List<String> notes() {
    return Stream.of(table.notes(), surveyNotes(), hints).flatMap(List::stream).toList();
  }

  private List<String> surveyNotes() {
    List<String> notes = surveyNotes;
    if (notes != null || priceField == null) {
      return notes == null ? List.of() : notes;
    }
    ListSurvey survey = new ListSurvey(source.name(), columns, fields, priceField);
    try {
      Pass own = again();
      own.started = true;
      own.survey = survey;
      while (own.next() != null) {
        // The pass hands each row to the survey.
      }
    } catch (ProductFileException reportedByNext) {
      // The notes on the rows before the mistake still hold.
    }
    return survey.notes();
  }

  /**
   * Returns a line for the user if a {@linkplain Builder#from mapping} is in use. Once the last
   * product has been read, it counts the rows that were left out. It names the day against which
   * sale dates count, unless {@link Builder#now} was given; it is then empty if there is nothing to
   * say.
   */
  public Optional<String> summary() {
    return table instanceof MappedTable mapped ? mapped.summary(namesDay) : Optional.empty();
  }

  /**
   * Returns the first instant at which time alone could bring back a row that the mapping leaves
   * out. It is known once a pass has ended. The other rows have {@link Product#validUntil}.
   */
  public Optional<Instant> validUntil() {
    return table instanceof MappedTable mapped
        ? Validity.toInstant(mapped.leftOutUntil())
        : Optional.empty();
  }

  /**
   * Returns the names of the columns. Where each row names its own, as in JSON, these are the
   * columns of the first thousand rows.
   */
  public List<String> columns() {
    return checks.found();
  }

  /**
   * Returns whether one of the {@link #columns} has this name in any spelling, or is {@linkplain
   * Builder#map mapped} to it.
   */
  public boolean has(String column) {
    return checks.has(column);
  }

  /**
   * Checks that the file has exactly one such column.
   *
   * @param purpose completes the message "There is no column ... for", such as "the label's id"
   * @throws ProductFileException if it has none, or several
   */
  public void requireColumn(String column, String purpose) {
    checks.requireColumn(column, purpose);
  }

  /**
   * Closes the file. Call this only after the last {@link Product#values}, which may read a column
   * again to find out what {@code 1,299} means.
   */
  @Override
  public void close() {
    try (source) {
      table.close();
    } catch (IOException e) {
      throw unreadable(source.name(), e);
    }
  }

  private static ProductFileException unreadable(String file, IOException cause) {
    return FileMessages.failure("Cannot read " + file, cause);
  }

  /** One pass over the products, for one thread at a time. */
  public final class Pass {
    private final Table.Cursor rows;
    private @Nullable HeaderBinding binding;
    private long count;
    private boolean started;
    private @Nullable ListSurvey survey;

    private Pass(Table.Cursor rows) {
      this.rows = rows;
    }

    /** Returns the next product, or null after the last. */
    public @Nullable Product next() {
      if (!started) {
        started = true;
        if (priceField != null && surveyNotes == null && !surveyStarted.getAndSet(true)) {
          survey = new ListSurvey(source.name(), columns, fields, priceField);
        }
      }
      TableRow row;
      try {
        row = rows.next();
      } catch (IOException e) {
        throw unreadable(source.name(), e);
      }
      if (row == null) {
        if (survey != null) {
          surveyNotes = survey.notes();
          survey = null;
        }
        return null;
      }
      Status status = rows instanceof MappedTable.Pass mapped ? mapped.status() : Status.KEPT;
      if (status.leftOut() != null) {
        HeaderBinding lenient = leftOutBindings.get(row.header(), this::bindLeftOut);
        return new Product(source.name(), 0, row, lenient, status);
      }
      if (binding == null || !binding.header().equals(row.header())) {
        binding =
            bindings.get(row.header(), header -> new HeaderBinding(header, columns, conventions));
      }
      if (survey != null) {
        survey.add(row, binding);
      }
      return new Product(source.name(), ++count, row, binding, status);
    }

    private HeaderBinding bindLeftOut(Header header) {
      return new HeaderBinding(
          header, columns.with(columns.rules().withoutRejectRules()), conventions);
    }
  }

  /**
   * The options for reading a file. A value that no file could satisfy causes an {@link
   * IllegalArgumentException}. A builder may open many files, but it is not thread-safe.
   */
  public static final class Builder {
    private final Map<String, String> maps = new LinkedHashMap<>();
    private List<Field> fields = List.of();
    private List<String> extra = List.of();
    private @Nullable ProductMapping mapping;
    private @Nullable LocalDate today;
    private @Nullable Moment now;
    private boolean keepLeftOut;
    private @Nullable DecimalMark decimal;
    private @Nullable DateOrder dateOrder;
    private Dialect.@Nullable Format format;
    private @Nullable Charset encoding;
    private @Nullable Character delimiter;
    private @Nullable String sheet;
    private OptionNames names = OptionNames.DEFAULT;

    private Builder() {}

    /**
     * Says how your program's users spell these options, so that a message which suggests one uses
     * their words. A value follows the name after a space. Call this before the other methods.
     *
     * @param names the spellings by the name of this class's method, such as {@code dateOrder}, and
     *     by {@code currency} for the renderer's currency. The default is "the option dateOrder"
     */
    public Builder optionNames(Map<String, String> names) {
      this.names = new OptionNames(names);
      return this;
    }

    /**
     * Names the layout's fields. The header row and the sheet are recognised by them, and a file
     * that has no column for a required field is refused when it is opened.
     */
    public Builder fields(List<Field> fields) {
      this.fields = List.copyOf(fields);
      return this;
    }

    /**
     * Names further columns that the program will read with {@link Product#cell}. They help to
     * recognise the header row, but the file need not have them.
     */
    public Builder columns(String... names) {
      this.extra = List.of(names);
      return this;
    }

    /** Reads the file as the export of a shop system. */
    public Builder from(ProductMapping mapping) {
      this.mapping = mapping;
      return this;
    }

    /**
     * Sets the moment for which a mapping gives prices, and the shop's zone, in which it reads
     * times without an offset. Default: the machine's clock and zone when the file is opened.
     */
    public Builder now(ZonedDateTime now) {
      this.now = Moment.of(now);
      this.today = null;
      return this;
    }

    /** Sets the moment to noon of a day in the machine's zone, in place of {@link #now}. */
    public Builder today(LocalDate today) {
      this.today = today;
      this.now = null;
      return this;
    }

    /**
     * Makes the reader also give the rows that a mapping's skip rules leave out, in the file's
     * order, but not those that are merged into the row above. {@link Product#leftOut} tells them
     * from the products. Such a row may have the id of a product, as a row with only a picture can.
     */
    public Builder keepLeftOut() {
      this.keepLeftOut = true;
      return this;
    }

    /**
     * Takes a field from a column of another name, whatever the {@linkplain #from mapping} says.
     *
     * @param field a field of the layout, or a column or a parameter that the mapping declares
     * @param column the column's name; or empty to switch the field off; or {@code =} and then a
     *     constant for all rows; or a parameter's value
     */
    public Builder map(String field, String column) {
      if (maps.keySet().stream().map(Header::key).anyMatch(Header.key(field)::equals)) {
        throw new IllegalArgumentException(
            names.capitalised(Option.MAP) + " names the field \"" + field + "\" twice.");
      }
      maps.put(field.strip(), column.strip());
      return this;
    }

    /** Sets the decimal mark, {@code '.'} or {@code ','}, for a file that leaves it in doubt. */
    public Builder decimal(char mark) {
      if (mark != '.' && mark != ',') {
        throw new IllegalArgumentException(
            names.capitalised(Option.DECIMAL) + " " + mark + " must be point or comma.");
      }
      this.decimal = mark == '.' ? DecimalMark.POINT : DecimalMark.COMMA;
      return this;
    }

    /** Sets the order in dates such as 03/04/2026: {@code dmy}, {@code mdy} or {@code ymd}. */
    public Builder dateOrder(String order) {
      this.dateOrder = choice(Option.DATE_ORDER, order, DateOrder.values());
      return this;
    }

    /** Sets the file's format by its usual extension, such as {@code csv} or {@code xlsx}. */
    public Builder format(String format) {
      this.format = choice(Option.FORMAT, format, Dialect.Format.values());
      return this;
    }

    /** Sets the code page of a text file that is not Unicode. */
    public Builder encoding(Charset encoding) {
      this.encoding = encoding;
      return this;
    }

    /** Sets the character between the cells of a text file. */
    public Builder delimiter(char delimiter) {
      if ("\"\r\n".indexOf(delimiter) >= 0) {
        throw new IllegalArgumentException(
            names.capitalised(Option.DELIMITER) + " cannot be a quote or a line break.");
      }
      this.delimiter = delimiter;
      return this;
    }

    /** Chooses a workbook's sheet by its name or its number from 1, or the element of XML. */
    public Builder sheet(String sheet) {
      this.sheet = sheet;
      return this;
    }

    /**
     * Opens a file.
     *
     * @throws ProductFileException if it cannot be read, or lacks a column that is needed
     */
    public ProductReader open(Path file) {
      try {
        return open(ByteSource.of(file));
      } catch (IOException e) {
        throw unreadable(file.toString(), e);
      }
    }

    /**
     * Reads a stream to its end into a temporary file, and opens that. The stream is not closed.
     *
     * @param name what messages call the stream
     * @throws ProductFileException if it cannot be read, or lacks a column that is needed
     */
    public ProductReader open(InputStream stream, String name) {
      try {
        return open(ByteSource.copyOf(name, stream));
      } catch (IOException e) {
        throw unreadable(name, e);
      }
    }

    /** As {@link Product#of}, with {@link #decimal} and {@link #dateOrder} applied. */
    public Product product(String place, Map<String, String> cells) {
      Header header = new Header(List.copyOf(cells.keySet()));
      String[] texts = header.names().stream().map(cells::get).toArray(String[]::new);
      HeaderBinding binding = new HeaderBinding(header, Columns.byName(names), conventions(null));
      return new Product(place, 1, TableRow.of(header, texts), binding, Status.KEPT);
    }

    private ProductReader open(ByteSource source) throws IOException {
      Table table = null;
      try {
        Columns columns = toColumns();
        table =
            Tables.open(
                source, new Dialect(format, encoding, delimiter, sheet, wanted(columns), names));
        return new ProductReader(source, table, columns, this);
      } catch (IOException | RuntimeException e) {
        try (source) {
          if (table != null) {
            table.close();
          }
        }
        throw e;
      }
    }

    private Conventions conventions(@Nullable Table table) {
      return new Conventions(decimal, dateOrder, new ColumnFormatDetector(table), names);
    }

    private Columns toColumns() {
      MappingOptions applied =
          new MappingOptions(mapping == null ? MappingRules.NONE : mapping.rules(), maps, names);
      // Finding the time zone takes a while, and only a mapping needs the moment.
      Moment moment = mapping == null ? Moment.NONE : moment();
      return new Columns(applied.mapped(), extra, applied.rules(), moment, names);
    }

    private Moment moment() {
      if (now != null) {
        return now;
      }
      ZoneId zone = ZoneId.systemDefault();
      return Moment.of(today == null ? ZonedDateTime.now(zone) : today.atTime(12, 0).atZone(zone));
    }

    /** Returns the keys of the column names by which the header row is recognised. */
    private Set<String> wanted(Columns columns) {
      Set<String> wanted = new HashSet<>(Columns.CONTROL);
      wanted.addAll(extra);
      wanted.addAll(maps.values());
      columns.rules().allColumns().forEach(column -> wanted.addAll(column.headers()));
      wanted.remove("");
      for (Field field : fields) {
        wanted.add(field.name());
        for (Field member : field.members()) {
          wanted.add(columns.nameOf(field.name()) + 1 + member.name());
        }
      }
      if (fields.isEmpty()) {
        wanted.addAll(List.of("name", "price"));
      }
      return wanted.stream().map(Header::key).collect(Collectors.toUnmodifiableSet());
    }

    private <E extends Enum<E>> E choice(Option option, String word, E[] choices) {
      for (E choice : choices) {
        if (choice.name().equalsIgnoreCase(word)) {
          return choice;
        }
      }
      String words = Arrays.stream(choices).map(Enum::name).collect(Collectors.joining(", "));
      throw new IllegalArgumentException(
          names.capitalised(option)
              + " "
              + word
              + " must be one of "
              + words.toLowerCase(Locale.ROOT)
              + ".");
    }
  }
}
