package dev.shelfink.tag.list;

import dev.shelfink.Field;
import dev.shelfink.product.Product;
import dev.shelfink.product.ProductReader;
import dev.shelfink.product.table.ColumnWords;
import dev.shelfink.product.table.Header;
import dev.shelfink.support.MessageText;
import dev.shelfink.tag.override.ProductIds;
import dev.shelfink.tag.select.LayoutSelector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What a label list asks of the product file: which products, and which of their fields. */
final class LabelList {
  private static final Pattern PRODUCT = Pattern.compile("(?i)\\s*product[\\s._-]*\\d{0,4}\\s*");

  private final Set<String> wantedIds = new HashSet<>();
  private final Set<List<Field>> layouts = new LinkedHashSet<>();

  /** The columns of the last row, and those of them that name products. JSON rows can differ. */
  private List<String> columns = List.of();

  private List<String> productColumns = List.of();

  /** Reads the list through once, or throws if it is no label list. */
  LabelList(ProductReader labels, LayoutSelector selector) {
    labels.requireColumn("id", "the label's id");
    List<String> named = productColumns(labels.columns());
    for (String column : named.isEmpty() ? List.of("product") : named) {
      labels.requireColumn(column, "the id of the label's product");
    }
    ProductReader.Pass pass = labels.again();
    for (Product label; (label = pass.next()) != null; ) {
      wantedIds.addAll(productIds(label));
      // A label whose layout cannot be read is rejected when its turn comes.
      List<Field> fields = selector.fields(label.cell("layout"));
      if (fields != null) {
        layouts.add(fields);
      }
    }
  }

  /** Returns the ids in the label's columns product, product.1, product.2 and so on. */
  List<String> productIds(Product label) {
    if (!label.columns().equals(columns)) {
      columns = label.columns();
      productColumns = productColumns(columns);
    }
    List<String> ids = new ArrayList<>(productColumns.size());
    for (String column : productColumns) {
      String id = ProductIds.of(label, column);
      if (id != null) {
        ids.add(id);
      }
    }
    return ids;
  }

  private static List<String> productColumns(List<String> names) {
    return names.stream()
        .filter(name -> PRODUCT.matcher(name).matches())
        .sorted(Comparator.comparing(name -> Integer.parseInt("0" + name.replaceAll("\\D", ""))))
        .toList();
  }

  /** Returns the id of every product that some label names. */
  Set<String> wantedIds() {
    return wantedIds;
  }

  /** Returns all fields that a product may have to fill, with the members of lists among them. */
  List<Field> fields() {
    List<Field> all = new ArrayList<>();
    for (List<Field> layout : layouts) {
      for (Field field : layout) {
        all.add(field);
        all.addAll(field.members());
      }
    }
    return List.copyOf(all);
  }

  /**
   * Returns the fields by which the product file is opened, each name once. A field is required
   * only if no label can do without its column, and the label list does not supply it.
   */
  List<Field> columnsToFind(ProductReader labels) {
    Map<String, Field> byName = new LinkedHashMap<>();
    for (Field field : fields()) {
      boolean required =
          field.type() != Field.Type.LIST
              && !(field.type() == Field.Type.TEXT && labels.has(field.name()))
              && layouts.stream().allMatch(layout -> requires(layout, field.name()));
      byName.putIfAbsent(
          field.name(), new Field(field.name(), field.type(), !required, field.members()));
    }
    return List.copyOf(byName.values());
  }

  /**
   * Returns a note that names the label list's columns of prices, and of other values that only a
   * product can supply, if it has any.
   */
  Optional<String> ignoredColumns(ProductReader labels) {
    Set<String> productOnly = new HashSet<>();
    for (Field field : fields()) {
      if (field.type() == Field.Type.NUMBER || (field.type() != Field.Type.TEXT && !hasList())) {
        productOnly.add(Header.key(field.name()));
      }
    }
    productOnly.remove("rotate");
    List<String> ignored =
        labels.columns().stream()
            .filter(
                column ->
                    productOnly.contains(Header.key(column))
                        || (ColumnWords.mentionsPrice(column) && !isTextField(column)))
            .map(MessageText::quote)
            .toList();
    String subject = ignored.size() == 1 ? ": The column %s is" : ": The columns %s are";
    return ignored.isEmpty()
        ? Optional.empty()
        : Optional.of(
            (labels.name() + subject.replace("%s", String.join(", ", ignored)))
                + " not used. Prices and other numbers come only from the product file.");
  }

  /** The label itself supplies the dates and flags that lie outside a layout's list. */
  private boolean hasList() {
    return fields().stream().anyMatch(field -> field.type() == Field.Type.LIST);
  }

  private boolean isTextField(String column) {
    return fields().stream()
        .anyMatch(
            f -> f.type() == Field.Type.TEXT && Header.key(f.name()).equals(Header.key(column)));
  }

  /** A layout with a list may be filled by whole products or by one product's own items. */
  private static boolean requires(List<Field> layout, String name) {
    return layout.stream().noneMatch(field -> field.type() == Field.Type.LIST)
        && layout.stream().anyMatch(field -> field.name().equals(name) && !field.optional());
  }
}
