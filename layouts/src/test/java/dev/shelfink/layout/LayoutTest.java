package dev.shelfink.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Field;
import dev.shelfink.Frame;
import dev.shelfink.Panel;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayoutTest extends Tags {
  /** A font whose only letter, A, is a block of 3 by 2 pixels. */
  private static final String BDF =
      """
      STARTFONT 2.1
      FONT -test-block-medium-r-normal--8-80-72-72-c-40-iso10646-1
      SIZE 8 72 72
      FONTBOUNDINGBOX 3 2 0 0
      STARTPROPERTIES 5
      PIXEL_SIZE 8
      FONT_ASCENT 7
      FONT_DESCENT 1
      CHARSET_REGISTRY "ISO10646"
      CHARSET_ENCODING "1"
      ENDPROPERTIES
      CHARS 1
      STARTCHAR A
      ENCODING 65
      SWIDTH 500 0
      DWIDTH 4 0
      BBX 3 2 0 0
      BITMAP
      E0
      E0
      ENDCHAR
      ENDFONT
      """;

  private Frame price(String keys, String amount) {
    String json =
        "{'locale': 'de-DE', 'elements': [{'type': 'price', 'box': [0, 0, 200, 60], 'size': 40,"
            + " 'value': %s, %s}]}";
    return render("200x60:bw", json.formatted(amount, keys), Map.of());
  }

  private Frame text(String keys) {
    return draw("200x60:bwr", "{'type': 'text', 'box': [0, 0, 200, 60], " + keys + "}");
  }

  @Test
  void fieldsKeepTheirOrderTypesAndMarks() {
    Field member = new Field("until", Field.Type.DATE, true, List.of());
    String json =
        "{'fields': {'b': 'flag', 'a': 'number?', 'l?': [{'until': 'date?'}]}, 'elements': []}";
    assertThat(layout(json).fields())
        .containsExactly(
            new Field("b", Field.Type.FLAG, false, List.of()),
            new Field("a", Field.Type.NUMBER, true, List.of()),
            new Field("l", Field.Type.LIST, true, List.of(member)));
  }

  @Test
  void aFontIsFoundBesideTheLayout() {
    write("fonts/block.bdf", BDF);
    String json =
        "{'fonts': {'block': {'file': 'fonts/block.bdf'}}, 'elements': [{'type': 'text', 'box': [0,"
            + " 0, 32, 16], 'text': 'AA', 'font': 'block', 'size': 8}]}";
    assertThat(art(render("32x16:bw", json, Map.of())).replaceAll("(?m)^\\.+\n|\\.+$", ""))
        .isEqualTo("###.###\n###.###\n");
  }

  @Test
  void aSpanInheritsTheLookOfItsTextAndItsPercentageIsOfThatSize() {
    assertThat(
            text(
                "'size': 40, 'weight': 700, 'fill': 'red', 'spans': ['a', {'text': 'b', 'size': '50%'}, {'text': 'c', 'when': false}]"))
        .isEqualTo(
            text(
                "'size': 40, 'spans': [{'text': 'a', 'weight': 'bold', 'fill': 'red'}, {'text':"
                    + " 'b', 'weight': 'bold', 'fill': 'red', 'size': 20}]"));
  }

  @Test
  void eachKeyOfATextChangesItsLook() {
    String keys =
        "'id': 'plain'|'font': 'condensed'|'size': 18|'weight': 'bold'|'fill': 'red'|'strike': true"
            + "|'underline': true|'letterSpacing': 1|'lines': 1|'lines': 1, 'minSize': 8"
            + "|'lineHeight': 1.6|'align': 'right'|'valign': 'bottom'|'tint': 0.5|'rotate': 180";
    assertThat(Stream.of(keys.split("\\|", -1)))
        .map(key -> text("'text': 'Crunchy muesli with hazelnuts', " + key))
        .doesNotHaveDuplicates();
  }

  @Test
  void eachKeyOfAPriceChangesItsLook() {
    String keys =
        "'id': 'plain'|'zeroCents': 'drop'|'zeroCents': 'dash'|'sign': false|'cents': 'raised'"
            + "|'cents': 'raised', 'separator': false|'centsSize': '50%'|'signSize': 20"
            + "|'separatorSize': 20|'centsOffset': [0, 3]|'centsOffset': [3, 0]"
            + "|'signOffset': [0, 3]|'separatorOffset': [0, 3]|'strike': true|'align': 'right'";
    assertThat(Stream.of(keys.split("\\|", -1)))
        .map(key -> price(key, "12"))
        .doesNotHaveDuplicates();
    assertThat(price("'zeroCents': 'drop'", "12.5"))
        .isEqualTo(price("'zeroCents': 'show'", "12.5"));
  }

  @Test
  void anSvgIsKnownByItsContent() {
    String svg =
        "\uFEFF\n<svg xmlns='http://www.w3.org/2000/svg' width='8' height='1'><rect width='3'"
            + " height='1'/></svg>";
    Frame frame = Layout.read(write("tag", svg)).compile(Panel.of("8x1:bw")).render(Map.of());
    assertThat(art(frame)).isEqualTo("###.....\n");
  }

  @Test
  void readingJsonLoadsNothingOfSvg() throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    List<String> loaded = new ArrayList<>();
    try (URLClassLoader fresh =
        new URLClassLoader(path.toArray(new URL[0]), ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            loaded.add(name);
            return super.findClass(name);
          }
        }) {
      Path file = Files.writeString(folder.resolve("tag.json"), Layout.stockSource("price"));
      fresh.loadClass(Layout.class.getName()).getMethod("read", Path.class).invoke(null, file);
    }
    assertThat(loaded)
        .contains("dev.shelfink.layout.json.JsonReader")
        .noneMatch(name -> name.contains(".svg.") || name.contains(".batik."));
  }
}
