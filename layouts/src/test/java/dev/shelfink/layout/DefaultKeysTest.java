package dev.shelfink.layout;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.shelfink.Panel;
import dev.shelfink.Renderer;
import dev.shelfink.layout.source.Vocabulary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/**
 * In version 2, writing out a key with its default value changes no pixel. The layouts are those of
 * the frozen corpus, of which 160 are random mixtures of rows and columns, moved to version 2.
 */
class DefaultKeysTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Path CORPUS = Tags.ROOT.resolve("layouts/src/test/resources/frozen");
  private static final JsonNode KEYS = parse(Layout.schema()).at("/definitions/keys/properties");

  /** Keys that are required, or whose absence no value stands for. */
  private static final List<String> WITHOUT_DEFAULT =
      List.of(
          ("type id comment text spans value src points d viewBox elements list file itemSize"
                  + " maxWidth maxHeight lines lineHeight module minorSign minorDecimals"
                  + " centsSize signSize separatorSize prefixSize suffixSize"
                  + " signAlign prefixAlign suffixAlign")
              .split(" "));

  private static final List<String> OF_EACH_TYPE =
      List.of(
          "text.json",
          "prices.json",
          "shapes.json",
          "price-rows.json",
          "pictures/pictures.json",
          "barcodes/qr-aztec.json",
          "examples/tag.json");

  private static final List<Map<String, ?>> ROWS =
      List.of(
          Map.of("name", "Milk", "price", 5, "gtin", "4006381333931", "value", "A1"),
          Map.of(
              "name",
              "Wholemeal bread with seeds",
              "note",
              "Baked today",
              "price",
              0.79,
              "was",
              1.5,
              "a",
              true,
              "gtin",
              "96385074",
              "value",
              "https://example.com",
              "photo",
              "hues.png",
              "items",
              List.of(Map.of("name", "Rye"), Map.of("name", "Spelt"))));

  /** The keys that have been written out. */
  private final Set<String> written = new HashSet<>();

  @Example
  void allDefaultsOfTheSchemaChangeNothing() throws IOException {
    for (String file : OF_EACH_TYPE) {
      check(Files.readString(CORPUS.resolve(file)), "400x300:bwry", key -> true);
    }
    for (String flows : Files.readAllLines(CORPUS.resolve("flows.jsonl"))) {
      check(flows, "122x250:bwr", key -> true);
    }
    written.addAll(WITHOUT_DEFAULT);
    assertThat(written).containsAll(KEYS.properties().stream().map(Map.Entry::getKey).toList());
  }

  @Property(tries = 100, seed = "2", shrinking = ShrinkingMode.OFF)
  void norDoesAnyChoiceOfThem(
      @ForAll @IntRange(max = 159) int line,
      @ForAll @IntRange(min = 100, max = 400) int width,
      @ForAll long choice)
      throws IOException {
    Random random = new Random(choice);
    String flows = Files.readAllLines(CORPUS.resolve("flows.jsonl")).get(line);
    check(flows, "152x" + width + ":bwr", key -> random.nextInt(4) == 0);
  }

  private void check(String source, String panel, Predicate<String> chosen) {
    ObjectNode layout = (ObjectNode) parse(source);
    layout.put("version", 2);
    for (String ink : List.of("stroke", "outline")) {
      layout
          .findParents(ink + "Width")
          .forEach(e -> ((ObjectNode) e).putIfAbsent(ink, json("'black'")));
    }
    layout.findParents("list").forEach(e -> ((ObjectNode) e).remove(List.of("max", "direction")));
    List<String> expected = outcomes(layout, panel);
    layout.get("elements").forEach(e -> writeDefaults((ObjectNode) e, layout, true, chosen));
    json("{'background': 'white', 'stretch': false, 'fonts': {}, 'words': {}, 'styles': {},"
            + " 'include': [], 'alternatives': []}")
        .properties()
        .forEach(key -> layout.putIfAbsent(key.getKey(), key.getValue()));
    assertThat(outcomes(layout, panel)).as("%s on %s", layout, panel).isEqualTo(expected);
  }

  /**
   * Writes defaults into an element and those inside it.
   *
   * @param sharedOut whether no element around it is sized by its content
   */
  private void writeDefaults(
      ObjectNode element, JsonNode parent, boolean sharedOut, Predicate<String> chosen) {
    String align = element.path("alignSelf").asText(parent.path("alignItems").asText("stretch"));
    boolean sharesOut =
        sharedOut
            && align.equals("stretch")
            && !element.path("width").asText().equals("auto")
            && !element.path("height").asText().equals("auto");
    element
        .path("elements")
        .forEach(e -> writeDefaults((ObjectNode) e, element, sharesOut, chosen));
    ObjectNode defaults = JSON.createObjectNode();
    for (String key : Vocabulary.keysOf(element.get("type").asText())) {
      JsonNode definition = KEYS.get(key);
      if (definition.has("$ref")) {
        definition = KEYS.get(definition.get("$ref").asText().replaceAll(".*/", ""));
      }
      if (definition.has("default")) {
        defaults.set(key, definition.get("default"));
      }
    }
    defaults.setAll((ObjectNode) json("{" + ofType(element) + "}"));
    defaults.setAll((ObjectNode) json("{" + ofPlace(element, parent, align, sharedOut) + "}"));
    putChosen(defaults, element, chosen);
    for (JsonNode span : element.path("spans")) {
      if (span instanceof ObjectNode keys) {
        // A span starts from the look of its text.
        ObjectNode inherited = defaults.deepCopy().setAll(element);
        inherited.setAll((ObjectNode) json("{'when': true, 'cases': [], 'size': '100%'}"));
        putChosen(inherited.retain(Vocabulary.SPAN), keys, chosen);
      }
    }
  }

  private void putChosen(ObjectNode defaults, ObjectNode target, Predicate<String> chosen) {
    for (Map.Entry<String, JsonNode> key : defaults.properties()) {
      if (!target.has(key.getKey()) && chosen.test(key.getKey())) {
        target.set(key.getKey(), key.getValue());
        written.add(key.getKey());
      }
    }
  }

  /** The defaults that docs/layout.md gives by type, with the euro in Ireland. */
  private static String ofType(JsonNode element) {
    return switch (element.get("type").asText()) {
      case "text" ->
          "'size': 16, 'align': 'left', 'valign': 'top', 'minSize': "
              + (element.has("size") ? element.get("size") : "16");
      case "price" ->
          "'size': '100%', 'align': 'left', 'valign': 'top', 'decimals': 2, 'signPosition': 'before'";
      case "barcode", "image" -> "'align': 'center', 'valign': 'middle'";
      case "rect", "ellipse", "polygon", "path" -> "'stroke': 'none'";
      case "line" -> "'stroke': '" + element.path("fill").asText("black") + "'";
      case "repeat" -> "'max': " + (element.has("itemSize") ? 64 : 8);
      default -> "";
    };
  }

  /** The defaults that it gives by an element's parent. A case may bring a size of its own. */
  private static String ofPlace(
      JsonNode element, JsonNode parent, String align, boolean sharedOut) {
    String kind = parent.path("type").asText();
    if (!kind.equals("row") && !kind.equals("column")) {
      return "'box': [0, 0, '100%', '100%'], 'grow': 0";
    }
    String along = kind.equals("row") ? "width" : "height";
    String across = kind.equals("row") ? "height" : "width";
    String keys = "'alignSelf': '" + align + "'";
    if (!element.has("box")) {
      keys += ", '" + across + "': '" + (align.equals("stretch") ? "100%" : "auto") + "'";
    }
    if (element.has("box") || element.has(along)) {
      keys += ", 'grow': 0";
    } else if (sharedOut && !element.has("cases")) {
      keys += ", 'grow': 1";
    }
    return keys;
  }

  private static List<String> outcomes(JsonNode layout, String panel) {
    Resources pictures =
        Resources.classPath(DefaultKeysTest.class.getClassLoader(), "frozen/pictures");
    Renderer renderer =
        Layout.parse(layout.toString(), pictures)
            .withLocale(Locale.forLanguageTag("en-IE"))
            .compile(Panel.of(panel));
    return ROWS.stream().map(row -> renderer.render(row).hash()).toList();
  }

  private static JsonNode json(String singleQuoted) {
    return parse(singleQuoted.replace('\'', '"'));
  }

  private static JsonNode parse(String source) {
    try {
      return JSON.readTree(source);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
