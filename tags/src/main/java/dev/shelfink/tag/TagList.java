package dev.shelfink.tag;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.RejectedRowException;
import dev.shelfink.product.Product;
import dev.shelfink.product.ProductReader;
import dev.shelfink.support.DigestTable;
import dev.shelfink.tag.label.IdScan;
import dev.shelfink.tag.label.LabelJoin;
import dev.shelfink.tag.label.ValueDigest;
import dev.shelfink.tag.row.ProductRow;
import dev.shelfink.tag.row.TagRow;
import dev.shelfink.tag.select.Selection;
import dev.shelfink.tag.select.SelectionFailure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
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
  private final TagRenderer tags;

  /** The label list, if there is one, and then the product file. */
  private final List<ProductReader> readers;

  /** The file with a row for each tag. */
  private final ProductReader list;

  private final @Nullable LabelJoin labels;

  /** Null if the rows are numbered. */
  private final @Nullable String idColumn;

  private final IdScan ids;

  private TagList(
      TagRenderer tags,
      List<ProductReader> readers,
      @Nullable LabelJoin labels,
      @Nullable String idColumn) {
    this.tags = tags;
    this.readers = readers;
    this.list = readers.get(0);
    this.labels = labels;
    this.idColumn = idColumn;
    ids = new IdScan(list, this::id, this::content);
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
    Product source = list.next();
    if (source == null) {
      return null;
    }
    String id = id(source);
    // The row's number is no substitute for a missing id, since it could be another row's id.
    Diagnostic problem =
        id.isEmpty()
            ? Diagnostic.of(
                "missing-id", "The row has no id: its column \"" + idColumn + "\" is empty.")
            : ids.conflict(id, source.number(), noun());
    // The first of the rows that disagree still owns the id, so that it takes the old tag away.
    boolean ownsId = !id.isEmpty() && ids.isFirst(id, source.number());
    return new TagRequest(
        tags, row(source), id, ownsId, problem == null ? null : problem.withRange(source.range()));
  }

  private TagRow row(Product source) {
    return labels == null ? new ProductRow(source) : labels.row(source);
  }

  private String id(Product source) {
    String id = idColumn == null ? Long.toString(source.number()) : source.cell(idColumn);
    return id == null ? "" : id;
  }

  /** Cells that the layout does not use may differ between rows that still agree. */
  private long content(Product source) {
    TagRow row = row(source);
    try {
      Selection chosen = row.select(tags.selector);
      String rotate = labels == null ? null : source.cell("rotate");
      List<@Nullable Object> target =
          Arrays.asList(chosen.layout(), chosen.renderer().panel(), rotate, source.cell("mac"));
      return DigestTable.of(target.toString(), ValueDigest.of(chosen.fields(), row.values(chosen)));
    } catch (RejectedRowException | SelectionFailure e) {
      return IdScan.UNREADABLE;
    }
  }

  private String noun() {
    return labels == null ? "product" : "label";
  }

  private ProductReader products() {
    return readers.get(readers.size() - 1);
  }

  /** Returns whether the ids come from a column, and are not the numbers of the rows. */
  public boolean hasIds() {
    return idColumn != null;
  }

  /** Returns how much of the list {@link #next} has read, from 0 to 1. */
  public double progress() {
    return list.progress();
  }

  /**
   * Returns what was assumed about the files, such as a code page, and what looks overlooked in
   * them. Show these to the user.
   */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(products().notes());
    if (labels != null) {
      notes.addAll(list.notes());
      notes.addAll(labels.notes());
    }
    if (ids.isEmpty()) {
      notes.add(list.name() + " has no " + noun() + "s.");
    }
    return notes;
  }

  /** Returns sentences about the products that were left out. Ask after the last row. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    products().summary().ifPresent(lines::add);
    if (labels != null) {
      lines.addAll(labels.summary());
    }
    return lines;
  }

  /** Closes the files. Call this only after the last row has been rendered. */
  @Override
  public void close() {
    close(readers);
  }

  private static void close(List<ProductReader> readers) {
    if (!readers.isEmpty()) {
      try (ProductReader unused = readers.get(0)) {
        close(readers.subList(1, readers.size()));
      }
    }
  }

  /** Says which files a list is read from. */
  public static final class Builder {
    private final TagRenderer tags;
    private @Nullable Function<ProductReader.Builder, ProductReader> products;
    private @Nullable Function<ProductReader.Builder, ProductReader> labels;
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
      List<ProductReader> opened = new ArrayList<>();
      try {
        return labels == null ? openProducts(opened) : openLabels(labels, opened);
      } catch (RuntimeException | Error e) {
        close(opened);
        throw e;
      }
    }

    private TagList openProducts(List<ProductReader> opened) {
      ProductReader reader = productReader(tags.fields(), opened);
      tags.selector.requireDefaults(reader.has("layout"), reader.has("panel"));
      if (idColumn != null) {
        reader.requireColumn(idColumn, "the products' ids");
      }
      return new TagList(tags, opened, null, idColumn != null || reader.has(id()) ? id() : null);
    }

    private TagList openLabels(
        Function<ProductReader.Builder, ProductReader> opener, List<ProductReader> opened) {
      opened.add(
          opener.apply(ProductReader.builder().columns(LabelJoin.COLUMNS.toArray(String[]::new))));
      LabelJoin join =
          new LabelJoin(
              opened.get(0),
              fields -> productReader(fields, opened),
              id(),
              tags.selector,
              tags.neutral == null ? List.of() : tags.neutral.fields());
      return new TagList(tags, opened, join, "id");
    }

    private ProductReader productReader(List<Field> fields, List<ProductReader> opened) {
      if (products == null) {
        throw new IllegalStateException("A list of tags needs a product file.");
      }
      ProductReader reader = products.apply(ProductReader.builder().fields(fields).columns(id()));
      opened.add(reader);
      return reader;
    }

    private String id() {
      return idColumn == null ? "id" : idColumn;
    }
  }
}
