package dev.shelfink.tag.list;

import dev.shelfink.Field;
import dev.shelfink.product.Product;
import dev.shelfink.product.ProductReader;
import dev.shelfink.tag.override.Overrides;
import dev.shelfink.tag.row.NeutralTags;
import dev.shelfink.tag.row.ProductRow;
import dev.shelfink.tag.row.TagRow;
import dev.shelfink.tag.select.LayoutSelector;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The open files of a list of tags: the products, their overrides, and perhaps labels. */
public final class TagFiles implements AutoCloseable {
  /** Each function opens a file with a builder that knows what is wanted of it. */
  public record Sources(
      Function<ProductReader.Builder, ProductReader> products,
      @Nullable Function<ProductReader.Builder, ProductReader> labels,
      List<Function<ProductReader.Builder, ProductReader>> overrides,
      @Nullable String idColumn) {}

  private final Sources sources;
  private final ZonedDateTime now;
  private final String productsId;
  private final List<ProductReader> opened = new ArrayList<>();
  private final List<String> ownNotes = new ArrayList<>();
  private final ProductReader list;
  private final ProductReader products;
  private final @Nullable LabelJoin labels;
  private final Overrides overrides;
  private final @Nullable String idColumn;

  /** Opens the files. The labels and the overrides are read to their end. */
  public TagFiles(
      Sources sources, LayoutSelector selector, @Nullable NeutralTags neutral, ZonedDateTime now) {
    this.sources = sources;
    this.now = now;
    productsId = sources.idColumn == null ? "id" : sources.idColumn;
    List<Field> neutralFields = neutral == null ? List.of() : neutral.fields();
    try {
      if (sources.labels != null) {
        String[] columns = LabelJoin.COLUMNS.toArray(String[]::new);
        list = open(sources.labels, ProductReader.builder().columns(columns));
        labels =
            new LabelJoin(
                list,
                fields -> openProducts(fields, true),
                this::openOverrides,
                productsId,
                selector,
                neutralFields);
        products = opened.get(1);
        overrides = labels.overrides();
        idColumn = "id";
      } else {
        labels = null;
        list = products = openProducts(selector.defaultFields(), neutral != null);
        if (sources.idColumn != null || !sources.overrides.isEmpty()) {
          products.requireColumn(productsId, "the products' ids");
        }
        idColumn = products.has(productsId) ? productsId : null;
        List<Field> fields =
            Stream.concat(selector.defaultFields().stream(), neutralFields.stream()).toList();
        overrides = openOverrides(products.has("layout") ? null : fields);
        selector.requireDefaults(
            products.has("layout") || overrides.has("layout"),
            products.has("panel") || overrides.has("panel"));
        // The reader gives this note itself, unless it was told of no field at all.
        if (selector.defaultFields().isEmpty()
            && !products.has("layout")
            && products.has("price")) {
          ownNotes.add(
              products.name()
                  + " has prices, but the layout shows no amount, nor any other value."
                  + " An SVG editor may have dropped the names of its elements.");
        }
      }
    } catch (RuntimeException | Error e) {
      close();
      throw e;
    }
  }

  private ProductReader openProducts(List<Field> fields, boolean withLeftOut) {
    ProductReader.Builder reader = ProductReader.builder().fields(fields).columns(productsId);
    return open(sources.products, withLeftOut ? reader.keepLeftOut() : reader);
  }

  private Overrides openOverrides(@Nullable List<Field> fields) {
    List<ProductReader> readers = new ArrayList<>();
    for (var opener : sources.overrides) {
      List<Field> wanted = Overrides.columnsToFind(fields == null ? List.of() : fields);
      readers.add(open(opener, ProductReader.builder().fields(wanted).columns(productsId)));
    }
    return new Overrides(readers, productsId, fields, now);
  }

  private ProductReader open(
      Function<ProductReader.Builder, ProductReader> opener, ProductReader.Builder builder) {
    ProductReader reader = opener.apply(builder.now(now));
    opened.add(reader);
    return reader;
  }

  /** Returns the file with a row for each tag: the label list, or else the products. */
  public ProductReader list() {
    return list;
  }

  public ProductReader products() {
    return products;
  }

  public @Nullable LabelJoin labels() {
    return labels;
  }

  /** Returns the column of the list's ids, or null if its rows are numbered. */
  public @Nullable String idColumn() {
    return idColumn;
  }

  /** Returns what messages call a row of the list. */
  public String noun() {
    return labels == null ? "product" : "label";
  }

  /** Returns the id of a row of the list, or an empty string. A row left out has no number. */
  public String id(Product source) {
    if (idColumn == null) {
      return source.leftOut().isPresent() ? "" : Long.toString(source.number());
    }
    String id = source.cell(idColumn);
    return id == null ? "" : id;
  }

  /** Takes each row of the list once, to find the overrides that match no product. */
  public void match(Product source) {
    if (labels == null) {
      overrides.match(source);
    }
  }

  /** Returns what the tag of a row of the list shows. */
  public TagRow row(Product source) {
    return labels == null ? new ProductRow(overrides.apply(source)) : labels.row(source);
  }

  /** Returns a new list with the notes on all files. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(products.notes());
    if (labels != null) {
      notes.addAll(list.notes());
      notes.addAll(labels.notes());
    }
    notes.addAll(ownNotes);
    notes.addAll(overrides.notes());
    return notes;
  }

  @Override
  public void close() {
    if (!opened.isEmpty()) {
      try (ProductReader unused = opened.remove(0)) {
        close();
      }
    }
  }
}
