package dev.shelfink.cli.preview;

import dev.shelfink.Field;
import dev.shelfink.cli.input.InputOptions;
import dev.shelfink.product.Product;
import dev.shelfink.tag.TagRenderer;
import dev.shelfink.tag.TagRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The values in the page's form: a row of the product file or sample values, overridden by what the
 * user typed.
 *
 * @param row null where there is no data
 * @param typed the typed texts by field name, or by names such as items.1.name
 * @param wholeAmounts whether the currency has no decimals
 */
record FieldForm(
    @Nullable Product row, Map<String, String> typed, boolean wholeAmounts, InputOptions input) {
  /** One input of the page's form. */
  record Entry(String name, String type, boolean optional, String value) {}

  private static final int SAMPLE_ITEMS = 3;
  private static final int MAX_ITEMS = 64;

  private static final Map<String, String> SAMPLES =
      Map.of(
          "name", "Organic whole milk 3.5%",
          "price", "1.29",
          "was", "1.59",
          "quantity", "1",
          "unit", "l",
          "gtin", "2000000000015",
          "url", "https://example.com/milk");

  /** A list gets inputs for one item more than it has, so that it can grow. */
  List<Entry> entries(List<Field> fields) {
    List<Entry> entries = new ArrayList<>();
    for (Field field : fields) {
      entries.addAll(entries(field));
    }
    return entries;
  }

  private List<Entry> entries(Field field) {
    if (field.type() != Field.Type.LIST) {
      return List.of(entry(field.name(), field, true));
    }
    List<Entry> entries = new ArrayList<>();
    int filled = 0;
    for (int item = 1; item <= MAX_ITEMS; item++) {
      for (Field member : field.members()) {
        String name = field.name() + "." + item + "." + member.name();
        Entry entry = entry(name, member, item <= SAMPLE_ITEMS);
        filled = entry.value.isEmpty() ? filled : item;
        entries.add(entry);
      }
    }
    return entries.subList(0, Math.min(filled + 1, MAX_ITEMS) * field.members().size());
  }

  private Entry entry(String name, Field field, boolean sampled) {
    String given = row != null ? row.cell(name) : sampled ? sample(field) : null;
    String value = typed.getOrDefault(name, Objects.requireNonNullElse(given, ""));
    return new Entry(name, field.type().name().toLowerCase(Locale.ROOT), field.optional(), value);
  }

  private String sample(Field field) {
    String known = SAMPLES.get(field.name());
    if (known == null && field.optional()) {
      return "";
    }
    return switch (field.type()) {
      case NUMBER ->
          known == null || !known.matches("[\\d.]+")
              ? "2"
              : wholeAmounts ? known.replace(".", "") : known;
      case DATE, TIME -> "2030-12-31";
      case FLAG -> "yes";
      default -> known == null ? field.name() : known;
    };
  }

  /** Returns the row with what was typed over it, or else with the samples. */
  TagRequest request(TagRenderer tags) {
    Map<String, String> cells = new LinkedHashMap<>();
    for (Field field : tags.fields()) {
      if (row == null || isTyped(field)) {
        entries(field).forEach(entry -> cells.put(entry.name, entry.value));
      }
    }
    Product edits = input.typed("typed", cells);
    return row == null ? tags.request(edits) : tags.request(row, edits);
  }

  private boolean isTyped(Field field) {
    return typed.containsKey(field.name())
        || typed.keySet().stream().anyMatch(name -> name.startsWith(field.name() + "."));
  }
}
