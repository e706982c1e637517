package dev.shelfink.tag.override;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.expr.time.Moment;
import dev.shelfink.product.Product;
import dev.shelfink.product.ProductReader;
import dev.shelfink.support.Instants;
import dev.shelfink.tag.override.LayeredProduct.Layer;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The override files of a run, of which later ones lie over earlier ones. Once the products have
 * been {@linkplain #match matched}, any thread may use it.
 */
public final class Overrides {
  private final List<OverrideFile> files;
  private final String idColumn;
  private final Instant now;

  /** The ids that no product has had so far, each with a product's id that is near it, or "". */
  private final Map<String, String> unmatched = new HashMap<>();

  /** The ids of the files by their {@linkplain ProductIds#loose loose} form. */
  private final Map<String, String> looseIds = new HashMap<>();

  /**
   * Reads the files to their end.
   *
   * @param idColumn that of the product file
   * @param fields those of all layouts of the run, or null if the products name layouts
   */
  public Overrides(
      List<ProductReader> readers,
      String idColumn,
      @Nullable List<Field> fields,
      ZonedDateTime now) {
    this.idColumn = idColumn;
    this.now = now.toInstant();
    boolean namesLayouts = readers.stream().anyMatch(reader -> reader.has("layout"));
    files =
        readers.stream()
            .map(r -> new OverrideFile(r, idColumn, namesLayouts ? null : fields, Moment.of(now)))
            .toList();
    for (OverrideFile file : files) {
      for (String id : file.ids()) {
        unmatched.put(id, "");
        looseIds.put(ProductIds.loose(id), id);
      }
    }
  }

  /**
   * Returns the fields by which an override file is opened: these, all optional, and the period.
   */
  public static List<Field> columnsToFind(List<Field> fields) {
    Map<String, Field> byName = new HashMap<>();
    Stream.concat(fields.stream(), OverrideRow.PERIOD.stream())
        .forEach(f -> byName.put(f.name(), new Field(f.name(), f.type(), true, f.members())));
    return List.copyOf(byName.values());
  }

  /** Returns whether any file has the column. */
  public boolean has(String column) {
    return files.stream().anyMatch(file -> file.has(column));
  }

  /** Notes that the product file has this product. */
  public void match(Product product) {
    String id = unmatched.isEmpty() ? null : ProductIds.of(product, idColumn);
    if (id != null && unmatched.remove(id) == null) {
      String near = looseIds.get(ProductIds.loose(id));
      if (near != null) {
        unmatched.replace(near, "", id);
      }
    }
  }

  /** Returns a product with the rows that apply to it now. */
  public LayeredProduct apply(Product product) {
    String id = files.isEmpty() ? null : ProductIds.of(product, idColumn);
    if (id == null || files.stream().allMatch(file -> file.rows(id).isEmpty())) {
      return LayeredProduct.of(product);
    }
    List<Layer> current = new ArrayList<>();
    List<Layer> upcoming = new ArrayList<>();
    List<Diagnostic> rejections = new ArrayList<>();
    List<Diagnostic> warnings = new ArrayList<>();
    Instant nextChange = null;
    for (OverrideFile file : files) {
      for (OverrideRow row : file.rows(id)) {
        boolean started = !now.isBefore(row.start);
        if (!row.faults.isEmpty()) {
          rejections.addAll(row.faults);
        } else if (now.isBefore(row.end)) {
          (started ? current : upcoming).add(row.asLayer());
          Instant change = started ? row.end : row.start;
          nextChange = Instants.earlier(nextChange, change.equals(Instant.MAX) ? null : change);
          addOnce(row.conflict, started ? rejections : warnings);
        }
      }
    }
    return new LayeredProduct(
        product, current, new LayeredProduct.Schedule(rejections, warnings, upcoming, nextChange));
  }

  /** The two rows of a conflict have the same words. */
  private static void addOnce(@Nullable Diagnostic conflict, List<Diagnostic> problems) {
    if (conflict != null
        && problems.stream().noneMatch(p -> p.message().equals(conflict.message()))) {
      problems.add(conflict);
    }
  }

  /** Returns what looks overlooked in the files, and the ids that match no product. */
  public List<String> notes() {
    return files.stream().flatMap(file -> file.notes(unmatched).stream()).toList();
  }
}
