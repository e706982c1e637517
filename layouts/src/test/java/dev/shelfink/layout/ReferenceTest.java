package dev.shelfink.layout;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.shelfink.Frame;
import dev.shelfink.LayoutException;
import dev.shelfink.layout.source.Vocabulary;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the JSON Schema and docs/layout.md in step with the reader. */
class ReferenceTest extends Tags {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final JsonSchema SCHEMA =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(Layout.schema());
  private static final JsonNode DEFINITIONS = SCHEMA.getSchemaNode().get("definitions");

  /** For each type, the least that the reader takes. */
  private static final String NEEDED =
      """
      {'text': {'text': 'a'}, 'price': {'value': '1', 'cents': 'raised'}, 'barcode': {'value': '1'},
       'image': {'src': 'a.png'}, 'polygon': {'points': '0 0 1 1 2 0'}, 'path': {'d': 'M0 0'},
       'group': {'elements': []}, 'row': {'elements': []}, 'column': {'elements': []},
       'repeat': {'list': 'items', 'elements': []}, 'include': {'file': 'a.json'}}""";

  private static List<String> words(JsonNode node) {
    List<String> words = new ArrayList<>();
    node.fieldNames().forEachRemaining(words::add);
    node.path("enum").forEach(word -> words.add(word.asText()));
    words.removeAll(node.has("enum") ? List.of("enum", "description", "default") : List.of());
    return words;
  }

  private static String manual() throws IOException {
    return Files.readString(ROOT.resolve("docs/layout.md"));
  }

  static Stream<String> examples() throws IOException {
    String around =
        "{\"fields\": {\"name\": \"text\", \"price\": \"number\", \"was\": \"number?\", \"gtin\":"
            + " \"text?\"}, \"elements\": [%s]}";
    return Pattern.compile("```json\\R(.*?)```", Pattern.DOTALL)
        .matcher(manual())
        .results()
        .map(block -> block.group(1))
        .map(json -> json.startsWith("{\"type\"") ? around.formatted(json) : json);
  }

  @ParameterizedTest(name = "example {index}")
  @MethodSource("examples")
  void eachExampleInTheManualDrawsATagAndSuitsTheSchema(String json) throws IOException {
    picture("logo.png", 4, 4, (x, y) -> 0xFFFF0000);
    picture("photos/4006381333931.png", 4, 4, (x, y) -> 0xFF808080);
    write("house.json", "{'elements': [{'type': 'line'}]}");
    Map<String, Object> row =
        new HashMap<>(Map.of("name", "Milk", "price", 1.29, "was", 1.49, "gtin", "4006381333931"));
    row.put("items", List.of(Map.copyOf(row), Map.copyOf(row)));
    Frame frame = render("DEPG0290YNS800F6", json, row);
    assertThat(frame.warnings()).isEmpty();
    assertThat(count(frame, '#')).isPositive();
    assertThat(SCHEMA.validate(JSON.readTree(json))).isEmpty();
  }

  @Test
  void theManualNamesEveryKey() throws IOException {
    assertThat(manual())
        .contains(
            Stream.of(Vocabulary.LAYOUT, Vocabulary.FONT_FILE, Vocabulary.styleKeys())
                .flatMap(List::stream)
                .map(key -> "`" + key + "`")
                .toList());
  }

  @Test
  void theStockLayoutsSuitTheSchema() throws IOException {
    for (String name : Layout.stockNames()) {
      assertThat(SCHEMA.validate(JSON.readTree(Layout.stockSource(name)))).as(name).isEmpty();
    }
  }

  @Test
  void theSchemaHasTheKeysOfTheReader() {
    assertThat(words(SCHEMA.getSchemaNode().get("properties")))
        .hasSameElementsAs(Vocabulary.LAYOUT);
    assertThat(words(SCHEMA.getSchemaNode().at("/dependencies/choose/propertyNames")))
        .hasSameElementsAs(Vocabulary.CHOOSER);
    Map.of(
            "/alternative/properties", Vocabulary.ALTERNATIVE,
            "/check/properties", Vocabulary.CHECK,
            "/rule/properties", Vocabulary.RULE,
            "/fontFile/properties", Vocabulary.FONT_FILE,
            "/span/propertyNames", Vocabulary.SPAN,
            "/commonKey", Vocabulary.ELEMENT,
            "/keys/properties", Vocabulary.styleKeys())
        .forEach((path, keys) -> assertThat(words(DEFINITIONS.at(path))).hasSameElementsAs(keys));
    Map<String, List<String>> types = new HashMap<>();
    for (JsonNode rule : DEFINITIONS.at("/element/allOf")) {
      if (rule.has("if")) {
        String type = rule.at("/if/properties/type/const").asText();
        types.put(type, words(rule.at("/then/propertyNames/anyOf/1")));
      }
    }
    assertThat(types.keySet()).isEqualTo(Vocabulary.TYPES.keySet());
    types.forEach(
        (type, keys) -> assertThat(keys).as(type).hasSameElementsAs(Vocabulary.TYPES.get(type)));
  }

  /** This also shows that no key of the vocabulary is taken and then never looked at. */
  @Test
  void theSchemaAndTheReaderBothRefuseAWrongValueOfEachKey() throws IOException {
    for (String type : Vocabulary.TYPES.keySet()) {
      assertThat(verdicts(type, "comment", "1")).as(type).containsExactly(true, true);
      for (String key : Vocabulary.keysOf(type)) {
        if (!key.equals("comment")) {
          assertThat(verdicts(type, key, "{}")).as(type + " " + key).containsExactly(false, false);
        }
      }
    }
  }

  @Test
  void theSchemaListsTheWordsThatTheReaderTakes() throws IOException {
    for (String type : Vocabulary.TYPES.keySet()) {
      for (String key : Vocabulary.TYPES.get(type)) {
        JsonNode definition = DEFINITIONS.at("/keys/properties/" + key);
        if (definition.has("enum")) {
          String message = mistakes(element(type, key, "{}")).get(0);
          assertThat(message.replaceAll(".*one of |\\..*", "").split(", ", -1))
              .hasSameElementsAs(words(definition));
        }
      }
    }
  }

  private String element(String type, String key, String value) throws IOException {
    write("a.json", "{'elements': []}");
    var element = JSON.createObjectNode().put("type", type);
    element.set("box", JSON.readTree("[0, 0, 50, 50]"));
    JsonNode needed = JSON.readTree(NEEDED.replace('\'', '"')).path(type);
    needed.properties().forEach(entry -> element.set(entry.getKey(), entry.getValue()));
    element.set(key, JSON.readTree(value));
    return "{\"fields\": {\"items\": [{\"a\": \"text\"}]}, \"elements\": [" + element + "]}";
  }

  /** Whether the schema takes the element, and whether the reader does. */
  private List<Boolean> verdicts(String type, String key, String value) throws IOException {
    String json = element(type, key, value);
    boolean valid = SCHEMA.validate(JSON.readTree(json)).isEmpty();
    try {
      layout(json);
      return List.of(valid, true);
    } catch (LayoutException e) {
      return List.of(valid, false);
    }
  }
}
