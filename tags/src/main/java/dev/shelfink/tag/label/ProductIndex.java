package dev.shelfink.tag.label;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.RejectedRowException;
import dev.shelfink.product.Product;
import dev.shelfink.product.ProductReader;
import dev.shelfink.support.MessageText;
import dev.shelfink.tag.select.LayoutSelector;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The products that a label list names, held in memory by their ids. Only the cells that a layout
 * uses are kept, so an export's long descriptions cost nothing. Thread-safe once it is built.
 */
final class ProductIndex {
  private static final int MAX_QUOTED = 100;

  private final ProductReader products;
  private final ProductReader labels;
  private final String idColumn;

  /** An id has several rows only if the product file repeats it. */
  private final Map<String, List<Product>> rowsById = new HashMap<>();

  /** From the {@link #loose} form of an id that no product has, to a product's id of that form. */
  private final Map<String, String> nearIds = new HashMap<>();

  // The layouts in use bound these three.
  private final Map<List<Field>, List<Field>> fieldLists = new ConcurrentHashMap<>();
  private final Map<List<Field>, List<Field>> labelTexts = new ConcurrentHashMap<>();
  private final Map<Field, Boolean> ownItems = new ConcurrentHashMap<>();

  private long unlabelled;
  private String firstUnlabelled = "";

  /**
   * Reads the product file to its end.
   *
   * @param fields those to keep of every product. A layout that a product names adds its own.
   */
  ProductIndex(
      ProductReader products,
      String idColumn,
      ProductReader labels,
      Set<String> wantedIds,
      List<Field> fields,
      LayoutSelector selector) {
    this.products = products;
    this.idColumn = idColumn;
    this.labels = labels;
    for (Product product; (product = products.next()) != null; ) {
      String id = id(product, idColumn);
      if (id != null && wantedIds.contains(id)) {
        rowsById
            .computeIfAbsent(id, unused -> new ArrayList<>(1))
            .add(product.compact(withOwnLayout(fields, product, selector)));
      } else if (unlabelled++ == 0) {
        firstUnlabelled = product.place() + (id == null ? "" : " (" + shortened(id) + ")");
      }
    }
    if (unlabelled > 0 && rowsById.size() < wantedIds.size()) {
      findNearIds(wantedIds);
    }
  }

  /** Returns a product's id in NFC, since the two files may store an accent in different ways. */
  static @Nullable String id(Product row, String column) {
    String id = row.cell(column);
    return id == null ? null : Normalizer.normalize(id, Normalizer.Form.NFC);
  }

  private List<Field> withOwnLayout(List<Field> fields, Product product, LayoutSelector selector) {
    String layout = product.cell("layout");
    List<Field> own = layout == null ? null : selector.fields(layout);
    // The labels of a layout that cannot be read are rejected when their turn comes.
    return own == null
        ? fields
        : intern(
            Stream.concat(
                    fields.stream(),
                    own.stream().flatMap(f -> Stream.concat(Stream.of(f), f.members().stream())))
                .toList());
  }

  private void findNearIds(Set<String> wantedIds) {
    for (String id : wantedIds) {
      if (!rowsById.containsKey(id)) {
        nearIds.put(loose(id), "");
      }
    }
    ProductReader.Pass pass = products.again();
    for (Product product; (product = pass.next()) != null; ) {
      String id = id(product, idColumn);
      if (id != null) {
        nearIds.replace(loose(id), "", id);
      }
    }
  }

  /** A spreadsheet drops leading zeros, and people type in either letter case. */
  private static String loose(String id) {
    int start = 0;
    while (start < id.length() && id.charAt(start) == '0') {
      start++;
    }
    return id.substring(start).toLowerCase(Locale.ROOT);
  }

  /** Returns the rows that have this id, which are none if the product is missing. */
  List<Product> rows(String id) {
    return rowsById.getOrDefault(id, List.of());
  }

  /** As {@link #rows}, but a missing product rejects the label. */
  List<Product> require(String id) {
    List<Product> rows = rows(id);
    if (rows.isEmpty()) {
      String near = nearIds.getOrDefault(loose(id), "");
      throw rejection(
          "missing-product",
          (products.name() + " has no product \"" + shortened(id) + "\".")
              + (near.isEmpty() ? "" : " Did you mean \"" + shortened(near) + "\"?"));
    }
    return rows;
  }

  /** Returns the layout that the product names, if it names one. */
  @Nullable String layout(String id) {
    List<Product> rows = require(id);
    String layout = rows.get(0).cell("layout");
    for (Product other : rows.subList(1, rows.size())) {
      if (!Objects.equals(layout, other.cell("layout"))) {
        throw disagreement(id, rows.get(0), other);
      }
    }
    return layout;
  }

  /** Returns a product's values. All rows with its id must agree on them. */
  Map<String, Object> values(String id, List<Field> fields, @Nullable Currency currency) {
    List<Product> rows = require(id);
    Map<String, Object> values = read(rows.get(0), fields, currency);
    for (Product other : rows.subList(1, rows.size())) {
      if (ValueDigest.of(fields, read(other, fields, currency)) != ValueDigest.of(fields, values)) {
        throw disagreement(id, rows.get(0), other);
      }
    }
    return values;
  }

  /** Returns the doubts about a product's cells. */
  List<Diagnostic> warnings(String id, List<Field> fields, @Nullable Currency currency) {
    Product product = require(id).get(0);
    List<Diagnostic> warnings = product.diagnostics(fields, currency);
    return warnings.isEmpty() ? warnings : located(product, warnings);
  }

  /** The report names the label's row, so each message is given the product's. */
  private static Map<String, Object> read(
      Product product, List<Field> fields, @Nullable Currency currency) {
    try {
      return product.values(fields, currency);
    } catch (RejectedRowException e) {
      throw RejectedRowException.of(located(product, e.diagnostics()));
    }
  }

  private static List<Diagnostic> located(Product product, List<Diagnostic> problems) {
    return problems.stream()
        .map(problem -> problem.withMessage(product.place() + ": " + problem.message()))
        .toList();
  }

  /** Returns whether the product file has columns for the list, such as {@code items.1.name}. */
  boolean hasOwnItems(Field list) {
    return ownItems.computeIfAbsent(
        list,
        unused ->
            products.has(list.name())
                || list.members().stream()
                    .anyMatch(member -> products.has(list.name() + ".1." + member.name())));
  }

  /**
   * Returns the text fields for which the label list has a column and the product file has none.
   */
  List<Field> labelTexts(List<Field> fields) {
    return labelTexts.computeIfAbsent(fields, all -> all.stream().filter(this::isOfLabel).toList());
  }

  private boolean isOfLabel(Field field) {
    return field.type() == Field.Type.TEXT
        && labels.has(field.name())
        && !products.has(field.name());
  }

  /** Returns one list for all equal ones, since a reader prepares itself anew for each list. */
  List<Field> intern(List<Field> fields) {
    return fieldLists.computeIfAbsent(fields, same -> same);
  }

  /** Returns the sentence that counts the products without a label, if there are any. */
  List<String> summary() {
    if (unlabelled == 0) {
      return List.of();
    }
    return List.of(
        MessageText.count(unlabelled, "product")
            + (unlabelled == 1 ? " has no label: " : " have no label. The first is ")
            + firstUnlabelled
            + ".");
  }

  private static RejectedRowException disagreement(String id, Product one, Product other) {
    return rejection(
        "duplicate-id",
        (one.place() + " and " + other.place() + " both have the id \"" + shortened(id) + "\"")
            + ", and they differ. Give each product its own id.");
  }

  private static String shortened(String id) {
    return MessageText.shortened(id, MAX_QUOTED);
  }

  private static RejectedRowException rejection(String code, String message) {
    return RejectedRowException.of(List.of(Diagnostic.of(code, message)));
  }
}
