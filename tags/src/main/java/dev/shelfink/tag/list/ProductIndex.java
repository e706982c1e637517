package dev.shelfink.tag.list;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.RejectedRowException;
import dev.shelfink.product.Product;
import dev.shelfink.product.ProductReader;
import dev.shelfink.support.Instants;
import dev.shelfink.support.MessageText;
import dev.shelfink.tag.override.LayeredProduct;
import dev.shelfink.tag.override.Overrides;
import dev.shelfink.tag.override.ProductIds;
import dev.shelfink.tag.row.LeftOut;
import dev.shelfink.tag.select.LayoutSelector;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The products that a label list names, held in memory by their ids. Only the cells that a layout
 * uses are kept, so an export's long descriptions cost nothing. Thread-safe once it is built.
 */
final class ProductIndex {
  private static final int MAX_SHOWN = 100;

  private final ProductReader products;
  private final ProductReader labels;
  private final String idColumn;

  /** An id has several rows only if the product file repeats it. */
  private final Map<String, List<LayeredProduct>> rowsById = new HashMap<>();

  private final Map<String, Product> leftOutById = new HashMap<>();

  /** From the loose form of an id that no product has, to a product's id of that form. */
  private final Map<String, String> nearIds = new HashMap<>();

  // The layouts in use bound these three.
  private final Map<List<Field>, List<Field>> fieldLists = new ConcurrentHashMap<>();
  private final Map<List<Field>, List<Field>> labelTexts = new ConcurrentHashMap<>();
  private final Map<Field, Boolean> ownItems = new ConcurrentHashMap<>();

  private boolean empty = true;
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
      LayoutSelector selector,
      Overrides overrides) {
    this.products = products;
    this.idColumn = idColumn;
    this.labels = labels;
    for (Product product; (product = products.next()) != null; ) {
      String id = ProductIds.of(product, idColumn);
      boolean wanted = id != null && wantedIds.contains(id);
      if (product.leftOut().isPresent()) {
        if (id != null && wanted) {
          leftOutById.putIfAbsent(id, product.compact(fields));
        }
        continue;
      }
      empty = false;
      overrides.match(product);
      if (id != null && wanted) {
        String layout = overrides.apply(product).cell("layout");
        rowsById
            .computeIfAbsent(id, unused -> new ArrayList<>(1))
            .add(overrides.apply(product.compact(withOwnLayout(fields, layout, selector))));
      } else if (unlabelled++ == 0) {
        firstUnlabelled =
            product.place() + (id == null ? "" : " (" + MessageText.shortened(id, MAX_SHOWN) + ")");
      }
    }
    if (unlabelled > 0 && rowsById.size() < wantedIds.size()) {
      findNearIds(wantedIds);
    }
  }

  private List<Field> withOwnLayout(
      List<Field> fields, @Nullable String layout, LayoutSelector selector) {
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
        nearIds.put(ProductIds.loose(id), "");
      }
    }
    ProductReader.Pass pass = products.again();
    for (Product product; (product = pass.next()) != null; ) {
      String id = ProductIds.of(product, idColumn);
      if (id != null) {
        nearIds.replace(ProductIds.loose(id), "", id);
      }
    }
  }

  /** Returns the rows that have this id, which are none if the product is missing. */
  List<LayeredProduct> rows(String id) {
    return rowsById.getOrDefault(id, List.of());
  }

  /** As {@link #rows}, but a missing product rejects the label. */
  List<LayeredProduct> require(String id) {
    List<LayeredProduct> rows = rows(id);
    if (rows.isEmpty()) {
      Product leftOut = leftOutById.get(id);
      if (leftOut != null) {
        throw RejectedRowException.of(located(leftOut, LeftOut.reasons(leftOut)));
      }
      String near = nearIds.getOrDefault(ProductIds.loose(id), "");
      throw rejection(
          "missing-product",
          (products.name() + " has no product " + MessageText.quote(id) + ".")
              + (near.isEmpty() ? "" : " Did you mean " + MessageText.quote(near) + "?"));
    }
    return rows;
  }

  /** Returns the layout that the product names, if it names one. */
  @Nullable String layout(String id) {
    List<LayeredProduct> rows = require(id);
    String layout = rows.get(0).cell("layout");
    for (LayeredProduct other : rows.subList(1, rows.size())) {
      if (!Objects.equals(layout, other.cell("layout"))) {
        throw disagreement(id, rows.get(0), other);
      }
    }
    return layout;
  }

  /** Returns a product's values. All rows with its id must agree on them. */
  Map<String, Object> values(String id, List<Field> fields, @Nullable Currency currency) {
    return agreed(id, fields, product -> product.values(fields, currency));
  }

  /** As {@link #values}, for a neutral tag, which a product that is left out gets too. */
  Map<String, Object> texts(String id, List<Field> textFields) {
    Product leftOut = rows(id).isEmpty() ? leftOutById.get(id) : null;
    return leftOut != null
        ? leftOut.values(textFields, null)
        : agreed(id, textFields, product -> product.texts(textFields));
  }

  private Map<String, Object> agreed(
      String id, List<Field> fields, Function<LayeredProduct, Map<String, Object>> reader) {
    List<LayeredProduct> rows = require(id);
    Map<String, Object> values = read(rows.get(0), reader);
    for (LayeredProduct other : rows.subList(1, rows.size())) {
      if (ValueDigest.of(fields, read(other, reader)) != ValueDigest.of(fields, values)) {
        throw disagreement(id, rows.get(0), other);
      }
    }
    return values;
  }

  /** Returns the doubts about a product's cells. */
  List<Diagnostic> warnings(String id, List<Field> fields, @Nullable Currency currency) {
    LayeredProduct product = require(id).get(0);
    return located(product.base(), product.warnings(fields, currency));
  }

  /**
   * Returns when time alone could change a product's values, or bring back one that is left out.
   */
  @Nullable Instant validUntil(String id, List<Field> fields, @Nullable Currency currency) {
    Instant first = leftOutById.containsKey(id) ? products.validUntil().orElse(null) : null;
    for (LayeredProduct product : rows(id)) {
      first = Instants.earlier(first, product.validUntil(fields, currency));
    }
    return first;
  }

  private static Map<String, Object> read(
      LayeredProduct product, Function<LayeredProduct, Map<String, Object>> reader) {
    try {
      return reader.apply(product);
    } catch (RejectedRowException e) {
      throw RejectedRowException.of(located(product.base(), e.diagnostics()));
    }
  }

  /** The report names the label's row. The problems of an override already name their own. */
  private static List<Diagnostic> located(Product product, List<Diagnostic> problems) {
    return problems.isEmpty()
        ? problems
        : problems.stream()
            .map(
                problem ->
                    problem.range().orElse(product.range()).equals(product.range())
                        ? problem.withMessage(product.place() + ": " + problem.message())
                        : problem)
            .toList();
  }

  /** Returns whether the file has no product, or only such as its mapping leaves out. */
  boolean isEmpty() {
    return empty;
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

  private static RejectedRowException disagreement(
      String id, LayeredProduct one, LayeredProduct other) {
    return rejection(
        "duplicate-id",
        (one.base().place()
                + " and "
                + other.base().place()
                + " both have the id "
                + MessageText.quote(id))
            + ", and they differ. Give each product its own id.");
  }

  private static RejectedRowException rejection(String code, String message) {
    return RejectedRowException.of(List.of(Diagnostic.of(code, message)));
  }
}
