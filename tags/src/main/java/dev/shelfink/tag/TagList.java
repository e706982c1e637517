package dev.shelfink.tag;

import dev.shelfink.Diagnostic;
import dev.shelfink.Frame;
import dev.shelfink.RejectedRowException;
import dev.shelfink.product.Product;
import dev.shelfink.product.ProductReader;
import dev.shelfink.support.DigestTable;
import dev.shelfink.tag.list.IdScan;
import dev.shelfink.tag.list.TagFiles;
import dev.shelfink.tag.list.ValueDigest;
import dev.shelfink.tag.row.TagRow;
import dev.shelfink.tag.select.Selection;
import dev.shelfink.tag.select.SelectionFailure;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The tags of a product file, or of a label list joined with one, in the order of their rows. The
 * files are read to their end when the list is opened, so that a damaged file or a repeated id is
 * known before the first tag. One thread at a time may call {@link #next}.
 *
 * <pre>{@code
 * try (TagList list = TagList.builder(tags).products(export).labels(shelf).open()) {
 *   for (TagRequest request; (request = list.next()) != null; ) {
 *     Tag tag = request.render();
 *     if (request.ownsId()) {
 *       send(request.id(), tag);
 *     }
 *   }
 * }
 * }</pre>
 */
public final class TagList implements AutoCloseable {
  /** Rows that are drawn at a time, on all cores, to compare them with an earlier run. */
  private static final int COMPARED_AT_ONCE = 256;

  private static final int COMPARED_BY_A_THREAD = 32;

  private final TagRenderer tags;
  private final ZonedDateTime now;
  private final TagFiles files;
  private final IdScan ids;
  private final Cursor cursor;
  private Run run;

  private TagList(TagRenderer tags, ZonedDateTime now, TagFiles files) {
    this.tags = tags;
    this.now = now;
    this.files = files;
    run = new Run(tags, now, null);
    ids = new IdScan(files.list(), files::id, this::content, files::match);
    cursor = new Cursor(files.list()::next);
  }

  /** Returns a builder for a list whose rows this renderer draws. */
  public static Builder builder(TagRenderer tags) {
    return new Builder(tags);
  }

  /**
   * Returns the next row, or null after the last.
   *
   * @throws dev.shelfink.ProductFileException if a file cannot be read any further
   * @throws dev.shelfink.LayoutException if the options' layout turns out to fit no panel
   */
  public @Nullable TagRequest next() {
    return cursor.next();
  }

  /**
   * Tells the list what the labels show now. Call this before the first row. A price that changes
   * by a factor of 5 or more then gets the warning {@code price-jump}. And if there is a neutral
   * layout, a product that had a tag and that the mapping now leaves out is rejected, so that its
   * old price leaves the shelf.
   */
  public void since(PreviousTags previous) {
    run = new Run(tags, now, previous);
  }

  /**
   * Draws all rows in a pass of its own, and returns how they differ from those of {@link #since}.
   * Ask its {@link PriceChanges#brake} before you send any tag.
   *
   * @param limit the most changes of each kind to keep. With 0, those that are gone are not counted
   */
  public PriceChanges changes(int limit) {
    PriceChanges changes =
        new PriceChanges(Objects.requireNonNullElseGet(run.previous, PreviousTags::empty), limit);
    Cursor own = new Cursor(files.list().again()::next);
    List<TagRequest> rows = new ArrayList<>();
    for (boolean more = true; more; rows.clear()) {
      for (TagRequest row;
          rows.size() < COMPARED_AT_ONCE && (more = (row = own.next()) != null); ) {
        if (row != null && row.ownsId()) {
          rows.add(row);
        }
      }
      Tag[] outcomes = render(rows);
      for (int i = 0; i < outcomes.length; i++) {
        Tag tag = outcomes[i];
        boolean drawn = tag.status() == Tag.Status.RENDERED;
        changes.add(rows.get(i), tag.price().orElse(null), drawn ? null : tag.diagnostics().get(0));
      }
    }
    boolean lacksProducts = files.labels() == null ? ids.isEmpty() : files.labels().lacksProducts();
    return changes.finish(lacksProducts ? files.products().name() : null);
  }

  /** Each thread draws into one frame again and again, so the tags' frames are of no use. */
  private static Tag[] render(List<TagRequest> rows) {
    Tag[] outcomes = new Tag[rows.size()];
    IntStream.range(0, (rows.size() + COMPARED_BY_A_THREAD - 1) / COMPARED_BY_A_THREAD)
        .parallel()
        .forEach(
            part -> {
              Frame frame = null;
              int end = Math.min(rows.size(), (part + 1) * COMPARED_BY_A_THREAD);
              for (int i = part * COMPARED_BY_A_THREAD; i < end; i++) {
                outcomes[i] = rows.get(i).render(frame);
                frame = outcomes[i].frame().orElse(frame);
              }
            });
    return outcomes;
  }

  /** One pass over the rows. */
  private final class Cursor {
    private final Supplier<@Nullable Product> rows;
    private long leftOutRows;

    Cursor(Supplier<@Nullable Product> rows) {
      this.rows = rows;
    }

    @Nullable TagRequest next() {
      for (Product source; (source = rows.get()) != null; ) {
        String id = files.id(source);
        if (source.leftOut().isEmpty()) {
          return request(source, id);
        } else if (ids.isOnlyLeftOut(id, ++leftOutRows) && hadTag(id)) {
          return new TagRequest(run, files.row(source), id, true, null);
        }
      }
      return null;
    }
  }

  private boolean hadTag(String id) {
    Tag.Status before = run.previous == null ? null : run.previous.status(id);
    return before == Tag.Status.RENDERED || before == Tag.Status.NEUTRAL;
  }

  private TagRequest request(Product source, String id) {
    // The row's number is no substitute for a missing id, since it could be another row's id.
    Diagnostic problem =
        id.isEmpty()
            ? Diagnostic.of(
                "missing-id",
                "The row has no id: its column \"" + files.idColumn() + "\" is empty.")
            : ids.conflict(id, source.number(), files.noun());
    // The first of the rows that disagree still owns the id, so that it takes the old tag away.
    boolean ownsId = !id.isEmpty() && ids.isFirst(id, source.number());
    return new TagRequest(
        run,
        files.row(source),
        id,
        ownsId,
        problem == null ? null : problem.withRange(source.range()));
  }

  /** Cells that the layout does not use may differ between rows that still agree. */
  private long content(Product source) {
    TagRow row = files.row(source);
    try {
      Selection chosen = row.select(tags.selector);
      String rotate = files.labels() == null ? null : source.cell("rotate");
      List<@Nullable Object> target =
          Arrays.asList(chosen.layout(), chosen.renderer().panel(), rotate, row.cell("mac"));
      return DigestTable.of(target.toString(), ValueDigest.of(chosen.fields(), row.values(chosen)));
    } catch (RejectedRowException | SelectionFailure e) {
      return IdScan.UNREADABLE;
    }
  }

  /** Returns the one moment for which all rows are drawn. */
  public ZonedDateTime now() {
    return now;
  }

  /**
   * Returns when time alone could add a row that the mapping leaves out now. Run again at the
   * earliest of this and of every {@link Tag#validUntil}.
   */
  public Optional<OffsetDateTime> validUntil() {
    return files.products().validUntil().map(at -> at.atZone(now.getZone()).toOffsetDateTime());
  }

  /** Returns whether the ids come from a column, and are not the numbers of the rows. */
  public boolean hasIds() {
    return files.idColumn() != null;
  }

  /** Returns how much of the list {@link #next} has read, from 0 to 1. */
  public double progress() {
    return files.list().progress();
  }

  /**
   * Returns what was assumed about the files, such as a code page, and what looks overlooked in
   * them, such as an override that matches no product. Show these to the user.
   */
  public List<String> notes() {
    List<String> notes = files.notes();
    if (ids.isEmpty()) {
      notes.add(files.list().name() + " has no " + files.noun() + "s.");
    } else if (files.labels() != null && files.labels().lacksProducts()) {
      notes.add(files.products().name() + " has no products.");
    }
    return notes;
  }

  /** Returns sentences about the products that were left out. Ask after the last row. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    files.products().summary().ifPresent(lines::add);
    if (files.labels() != null) {
      lines.addAll(files.labels().summary());
    }
    return lines;
  }

  /** Closes the files. Call this only after the last row has been rendered. */
  @Override
  public void close() {
    files.close();
  }

  /** Says which files a list is read from. */
  public static final class Builder {
    private final TagRenderer tags;
    private @Nullable Function<ProductReader.Builder, ProductReader> products;
    private @Nullable Function<ProductReader.Builder, ProductReader> labels;
    private final List<Function<ProductReader.Builder, ProductReader>> overrides =
        new ArrayList<>();
    private @Nullable String idColumn;

    private Builder(TagRenderer tags) {
      this.tags = tags;
    }

    /** Sets the product file. */
    public Builder products(Path file) {
      return products(reader -> reader.open(file));
    }

    /**
     * Sets a product file that needs options, as in {@code reader ->
     * reader.from(shopify).open(file)}. The function is given a builder that already knows the
     * layouts' fields and the id's column.
     */
    public Builder products(Function<ProductReader.Builder, ProductReader> opener) {
      products = opener;
      return this;
    }

    /** Makes a tag for each label of a list, in place of one for each product. */
    public Builder labels(Path file) {
      return labels(reader -> reader.open(file));
    }

    /** As {@link #labels(Path)}, for a list that needs options or comes from a stream. */
    public Builder labels(Function<ProductReader.Builder, ProductReader> opener) {
      labels = opener;
      return this;
    }

    /**
     * Lays a file over the products, and over the files added before it. It has {@code id} and only
     * the columns that differ, and an empty cell keeps the value beneath. A row with {@code from}
     * or {@code until} applies only in that time.
     */
    public Builder override(Path file) {
      return override(reader -> reader.open(file));
    }

    /** As {@link #override(Path)}, for a file that needs options or comes from a stream. */
    public Builder override(Function<ProductReader.Builder, ProductReader> opener) {
      overrides.add(opener);
      return this;
    }

    /**
     * Sets the column of a product's id. The default is {@code id}; products without labels and
     * without that column are numbered.
     */
    public Builder id(String column) {
      idColumn = column;
      return this;
    }

    /**
     * Opens the files, and reads them through once.
     *
     * @throws dev.shelfink.ProductFileException if one cannot be read, or lacks a column
     * @throws dev.shelfink.LayoutException if neither the options nor a column name a layout, or a
     *     panel
     * @throws IllegalStateException if no product file is set
     */
    public TagList open() {
      if (products == null) {
        throw new IllegalStateException("A list of tags needs a product file.");
      }
      ZonedDateTime now = tags.options.now();
      var sources = new TagFiles.Sources(products, labels, List.copyOf(overrides), idColumn);
      TagFiles files = new TagFiles(sources, tags.selector, tags.neutral, now);
      try {
        return new TagList(tags, now, files);
      } catch (RuntimeException | Error e) {
        files.close();
        throw e;
      }
    }
  }
}
