package dev.shelfink.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shelfink.Field;
import dev.shelfink.LayoutException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MistakesTest extends Tags {
  @Test
  void allMistakesAreReportedAtOnceInTheOrderOfTheFile() {
    assertThat(
            mistakes(
                """
                {
                  'fields': {'name': 'text', 'price': 'nubmer'},
                  'elements': [
                    {'type': 'text', 'box': [0, 0, 9, 9], 'text': 'Süß {nmae}', 'align': 'centre'},
                    {'type': 'price', 'box': [0, 0, 9], 'value': 'price', 'value': 'price'}
                  ],
                  'currency': 'EURO'
                }"""))
        .containsExactly(
            "bad-value tag.json:2:39: the field \"price\" is \"nubmer\", but must be text, number,"
                + " date, time or flag, with ? after it if it is optional, or a list such as [{\"name\":"
                + " \"text\"}]. Did you mean \"number\"?",
            "bad-expression tag.json:4:57: in \"Süß {nmae}\": There is no field \"nmae\". Did you"
                + " mean \"name\"? The fields are name, price.",
            "bad-value tag.json:4:74: \"align\" is \"centre\", but must be one of left, center,"
                + " right. Did you mean \"center\"?",
            "bad-value tag.json:5:30: \"box\" is a list of 3, but must be [x, y, width, height].",
            "duplicate-key tag.json:5:59: \"value\" is already on line 5. Keep one.",
            "bad-value tag.json:7:15: \"currency\" is \"EURO\", but must be an ISO 4217 code, such"
                + " as \"EUR\" or \"USD\". Did you mean \"EUR\"?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'txet'                                       | Did you mean "text"?
          'circle'                                     | Did you mean "ellipse"?
          'text', 'text': 'a', 'color': 'red'          | text has no key "color". Did you mean "fill"?
          'text', 'text': 'a', 'font-size': 9          | Did you mean "size"?
          'rect', 'stroke-width': 2                    | Did you mean "strokeWidth"?
          'text'                                       | text needs "text"
          'text', 'text': null                         | "text" is null
          'text', 'text': 'a', 'spans': []             | not both
          'text', 'spans': [{'text': 'a', 'lines': 1}] | a span has no key "lines"
          'text', 'text': 'a', 'size': 0               | must be more than 0
          'text', 'text': 'a', 'size': 5000            | limit of 1000
          'text', 'text': 'a', 'size': '12pt'          | must be a length
          'text', 'text': 'a', 'minSize': 20           | no more than "size"
          'text', 'text': 'a', 'lines': 1.5            | a whole number
          'text', 'text': 'a', 'lineHeight': 18        | a multiple of the size
          'text', 'text': 'a', 'strike': 'true'        | true or false, unquoted
          'price', 'value': '1', 'separator': false    | 1.29 would read 129
          'price', 'value': '1', 'centsOffset': [1]    | [right, down]
          'barcode', 'value': '1', 'symbology': 'ean31'| Did you mean "ean13"?
          'rect', 'fill': 'acent'                      | Did you mean "accent"?
          'rect', 'fill': '#12345'                     | any CSS colour
          'rect', 'tint': 50                           | a share from 0 to 1
          'rect', 'width': -1                          | 0 or more
          'rect', 'width': 1e999                       | within 100000
          'rect', 'rotate': 45                         | 0, 90, 180 or 270
          'rect', 'when': '1 + 1'                      | A condition needs
          'rect', 'style': 'big'                       | a name from "styles"
          'polygon', 'points': [[0, 0], [1, 1]]        | a list of 3 to
          'path', 'd': 'M0 0 X'                        | SVG path data
          'path', 'd': 'M0 0', 'viewBox': [0, 0, 0, 1] | sides above 0
          'group', 'elements': {}                      | must be a list
          'group', 'elements': [3]                     | an element is 3
          'repeat', 'list': 'items', 'elements': []    | declared as a list
          'include', 'file': 'nothing.json'            | there is no file "nothing.json"
          'include', 'file': '../tag.json'             | outside the layout's folder
          """)
  void aMistakeInAnElementIsNamedOnce(String keys, String message) {
    assertThat(mistakes("{'elements': [{'box': [0, 0, 50, 50], 'type': " + keys + "}]}"))
        .singleElement()
        .asString()
        .contains(" tag.json:1:", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                               | 1:1: this is not valid JSON: the file is empty
          {'elements': [],}                                | 1:17: this is not valid JSON: there is a comma
          {'elements': [                                   | the file ends too early
          {'elements': []} {}                              | 1:18: this is not valid JSON: more follows
          {/* a */ 'elements': []}                         | JSON has no comments
          {“elements”: []}                                 | only straight double quotation marks
          {'elements': [] 'size': 1}                       | was expecting comma
          []                                               | a layout is an object
          {}                                               | a layout needs "elements"
          {'version': 3, 'novelty': 1}                     | version 3, but this Shelfink reads only up to version 2
          {'version': '1', 'elements': []}                 | must be a whole number from 1 to 2
          {'elements': [{'type': 'rect'}]}                 | rect needs "box"
          {'elements': [], 'size': [5000, 1]}              | limit of 4096
          {'elements': [], 'locale': 'German'}             | a language tag
          {'elements': [], 'fonts': {'a': '../a.ttf'}}     | outside the layout's folder
          {'elements': [], 'styles': {'a': {'sise': 1}}}   | the style "a" has no key "sise"
          {'elements': [], 'words': {'a': {'Dutch': 'b'}}} | not a language tag
          {'alternatives': [{'size': [8, 8]}]}             | an alternative needs "elements"
          {'include': 'tag.json'}                          | cycle: tag.json > tag.json
          """)
  void aMistakeInTheFileIsNamedOnce(String json, String message) {
    assertThat(mistakes(json)).singleElement().asString().contains(" tag.json:1:", message);
  }

  @Test
  void aMistakeInAnIncludeNamesThatFileOnce() {
    write("parts/a.json", "{'elements': [\n{'type': 'rect', 'fil': 'red'}]}");
    String use = "{'type': 'include', 'file': 'parts/a.json'}";
    assertThat(mistakes("{'elements': [" + use + ", " + use + "]}"))
        .singleElement()
        .asString()
        .contains("a.json:2:18: rect has no key \"fil\"");
  }

  @Test
  void aListCannotBeRepeatedInsideItself() {
    String repeat = "{'type': 'repeat', 'list': 'a', 'elements': [";
    assertThat(mistakes("{'fields': {'a': [{}]}, 'elements': [" + repeat + repeat + "]}]}]}"))
        .singleElement()
        .asString()
        .contains("another list than that of the repeat around it");
  }

  @Test
  void cyclesAreRefusedByName() {
    write("a.json", "{'elements': [{'type': 'include', 'file': 'b.json'}]}");
    write("b.json", "{'include': './a.json'}");
    assertThat(mistakes("{'include': 'a.json'}").toString()).contains("a.json > b.json > a.json");
    assertThat(
            mistakes(
                "{'styles': {'a': {'style': 'b'}, 'b': {'style': 'a'}}, 'elements': [{'style':"
                    + " 'a'}]}"))
        .containsExactly("style-cycle tag.json:1:49: the styles form a cycle: a > b > a.");
  }

  @Test
  void nestingHasALimit() {
    String open = "{'type': 'row', 'background': 'red', 'elements': [";
    assertThat(count(draw("8x1:bwr", open.repeat(100) + "]}".repeat(100)), 'R')).isEqualTo(8);
    for (String json :
        List.of(
            "{'elements': [" + open.repeat(102) + "]}".repeat(103),
            "[".repeat(100_000),
            "{'styles': {'a': " + open + "{'style': 'a'}]}}, 'elements': [{'style': 'a'}]}")) {
      assertThat(mistakes(json)).singleElement().asString().contains("limit ", "100 levels");
    }
  }

  @Test
  void includesThatDoubleAtEachLevelAreRefused() {
    for (int i = 0; i < 40; i++) {
      write(i + ".json", "{'include': ['%d.json', '%<d.json']}".formatted(i + 1));
    }
    write("40.json", "{'elements': []}");
    assertThat(mistakes("{'include': '0.json'}").toString()).contains("limit of 50000 elements");
  }

  @Test
  void aHugeFileAndAFloodOfMistakesAreCutShort() {
    assertThat(mistakes(" ".repeat(17 << 20)).toString()).contains("limit of 16 MB");
    assertThat(mistakes("{'elements': [" + "1,".repeat(9999) + "1]}")).hasSize(201);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeFilesLoadWithAndWithoutAMark(String encoding) throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      String json = mark + "{\"fields\": {\"größe\": \"text\"},\r\n\"elements\": []}";
      Path file = Files.write(folder.resolve("tag.json"), json.getBytes(Charset.forName(encoding)));
      assertThat(Layout.read(file).fields()).extracting(Field::name).containsExactly("größe");
    }
  }

  @Test
  void aCodePageIsRefusedAtItsFirstForeignByte() throws IOException {
    byte[] json = "{\n\"comment\": \"größe\"}".getBytes(StandardCharsets.ISO_8859_1);
    Path file = Files.write(folder.resolve("tag.json"), json);
    assertThatThrownBy(() -> Layout.read(file))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining("tag.json:2:15: this is not UTF-8 text");
  }

  @Test
  void aMissingLayoutIsNamed() {
    assertThatThrownBy(() -> Layout.read(folder.resolve("gone.json")))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining("gone.json");
    assertThatThrownBy(() -> Layout.stock("prize")).hasMessageContaining("Did you mean \"price\"?");
  }
}
