package dev.shelfink.layout.svg.dom;

import dev.shelfink.scene.Barcode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The keys that an element gives Shelfink. They come from its {@code data-*} attributes and, for
 * editors that drop those, a layer name such as {@code barcode: {gtin}; symbology: ean13}.
 */
public final class DataAttributes {
  /** The types that an element can stand for, each with the key that its layer name starts with. */
  public static final Map<String, String> MAIN_KEYS =
      Map.of("barcode", "value", "price", "value", "image", "src", "text", "text");

  /** How the key of a fixed word starts. */
  public static final String WORDS = "words.";

  /** Where Inkscape, Illustrator, Affinity and, in the id, Figma and Sketch keep a layer's name. */
  private static final List<String> NAMES =
      List.of("inkscape:label", "data-name", "serif:id", "id");

  private static final List<String> SYMBOLOGIES =
      Arrays.stream(Barcode.Symbology.values()).map(Barcode.Symbology::key).toList();

  /** The other keys that a layer name may start with. */
  private static final List<String> FIRST_KEYS =
      List.of(
          "when",
          "dither",
          "fill",
          "locale",
          "currency",
          "fields",
          "check",
          "minSize",
          "min-size",
          "lines",
          "valign");

  private static final Pattern HYPHEN = Pattern.compile("-([a-z])");

  /** What editors add to the name of a copy. */
  private static final Pattern COPY = Pattern.compile("[-_ \\d]*+(?:[Cc]opy[-_ \\d]*+)?");

  private DataAttributes() {}

  /** The keys, spelled as in JSON: {@code data-min-size} is {@code minSize}. */
  public static Map<String, String> of(Element element) {
    Map<String, String> keys = new LinkedHashMap<>();
    for (String attribute : NAMES) {
      String name = element.attribute(attribute, "");
      if (keys.isEmpty()) {
        readLayerName(attribute.equals("id") ? LayerNames.fromId(element) : name, element, keys);
      }
    }
    element
        .attributes()
        .forEach(
            (name, value) -> {
              if (name.startsWith("data-") && !name.equals("data-name")) {
                keys.put(camelCase(name.substring("data-".length())), value);
              }
            });
    return keys;
  }

  private static void readLayerName(String name, Element element, Map<String, String> keys) {
    int colon = name.indexOf(':');
    // A title may come first, as in "Sale; when: was > price".
    int start = name.lastIndexOf(';', colon) + 1;
    String head = name.substring(start, Math.max(0, colon)).strip();
    // "Price: large" is a likely name for a group, and editors name a text after its words.
    boolean anyCase = element.is("rect") || (head.equalsIgnoreCase("when") && !element.is("text"));
    head = anyCase ? head.toLowerCase(Locale.ROOT) : head;
    boolean placeholder =
        (MAIN_KEYS.containsKey(head) || SYMBOLOGIES.contains(head))
            && !(element.is("text") && words(element).contains(head + ":"));
    if (!placeholder && !FIRST_KEYS.contains(head) && !head.startsWith(WORDS)) {
      return;
    }
    for (String item : items(head + name.substring(colon))) {
      int end = item.indexOf(':');
      String key = (end < 0 ? item : item.substring(0, end)).strip();
      String value = end < 0 ? "true" : item.substring(end + 1).strip();
      if (!COPY.matcher(item).matches()) {
        keys.put(camelCase(key), value);
      }
    }
  }

  private static String words(XmlNode part) {
    return part instanceof Element element
        ? element.parts().stream().map(DataAttributes::words).collect(Collectors.joining())
        : part instanceof XmlNode.Characters characters ? characters.text() : "";
  }

  /**
   * The keys of the element of a JSON layout that these stand for, with its {@code type}; empty if
   * they name none. {@code barcode: x} is short for {@code type: barcode; value: x}, and so is
   * {@code qr: x}, with the symbology.
   */
  public static Map<String, String> expanded(Map<String, String> given) {
    Map<String, String> keys = new LinkedHashMap<>(given);
    String named = keys.getOrDefault("type", "");
    if (SYMBOLOGIES.contains(named)) {
      keys.put("type", "barcode");
      keys.putIfAbsent("symbology", named);
    } else if (named.equals("picture")) {
      keys.put("type", "image");
    }
    for (String key : given.keySet()) {
      String symbology = SYMBOLOGIES.contains(key) ? key : null;
      String type = symbology == null ? key : "barcode";
      String main = MAIN_KEYS.get(type);
      if (main != null && type.equals(keys.getOrDefault("type", type))) {
        String value = Objects.requireNonNull(keys.remove(key));
        if (type.equals("barcode") && SYMBOLOGIES.contains(value)) {
          symbology = value;
          if (value.equals("gtin")) {
            keys.putIfAbsent(main, "{gtin}");
          }
        } else {
          keys.putIfAbsent(main, value);
        }
        keys.put("type", type);
        if (symbology != null) {
          keys.putIfAbsent("symbology", symbology);
        }
      }
    }
    if (keys.containsKey("symbology")) {
      keys.putIfAbsent("type", "barcode");
    }
    String main = MAIN_KEYS.get(keys.getOrDefault("type", ""));
    if (main != null && !keys.containsKey(main) && keys.containsKey("value")) {
      keys.put(main, Objects.requireNonNull(keys.remove("value")));
    }
    return keys.containsKey("type") ? keys : Map.of();
  }

  /** Splits at the semicolons that are not inside braces. */
  private static List<String> items(String name) {
    List<String> items = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (c == ';' && depth <= 0) {
        items.add(name.substring(start, i));
        start = i + 1;
      }
    }
    items.add(name.substring(start));
    return items;
  }

  private static String camelCase(String key) {
    return HYPHEN.matcher(key).replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
  }
}
