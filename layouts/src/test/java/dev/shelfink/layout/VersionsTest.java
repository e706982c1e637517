package dev.shelfink.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Panel;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How version 2 differs from version 1, and how files of both work together. */
class VersionsTest extends Tags {
  /** 18 pixels in 16. Version 1 takes the two by {@code grow}, and version 2 from the larger. */
  private static final String CROWDED =
      "{'type': 'row', 'elements': [{'type': 'rect', 'width': 12, 'grow': 1},"
          + " {'type': 'rect', 'width': 6, 'grow': 1, 'fill': 'red'}]}";

  private static final String AS_IN_1 = "###########RRRRR\n";
  private static final String AS_IN_2 = "##########RRRRRR\n";

  private String line(String keys) {
    return art(render("16x1:bwr", "{" + keys + "}", Map.of()));
  }

  @Test
  void onlyVersion1SwitchesAlgorithmsOnAKey() {
    String plain = "'elements': [" + CROWDED + "]";
    String explicit = plain.replace("'row',", "'row', 'alignItems': 'stretch',");
    assertThat(line(plain)).isEqualTo(AS_IN_1);
    assertThat(line("'version': 1, " + plain)).isEqualTo(AS_IN_1);
    assertThat(line("'version': 1, " + explicit)).isEqualTo(AS_IN_2);
    assertThat(line("'version': 2, " + plain)).isEqualTo(AS_IN_2);
    assertThat(line("'version': 2, " + explicit)).isEqualTo(AS_IN_2);
  }

  @Test
  void anElementFollowsTheFileThatItIsWrittenIn() {
    write("old.json", "{'elements': [" + CROWDED + "]}");
    write("new.json", "{'version': 2, 'elements': [" + CROWDED + "]}");
    assertThat(line("'version': 2, 'include': 'old.json'")).isEqualTo(AS_IN_1);
    assertThat(line("'version': 1, 'include': 'new.json'")).isEqualTo(AS_IN_2);
    assertThat(line("'version': 2, 'elements': [{'type': 'include', 'file': 'old.json'}]"))
        .isEqualTo(AS_IN_1);
  }

  @Test
  void stylesAndTheirCasesLendOnlyKeys() {
    String cased = CROWDED.replace("'row',", "'row', 'cases': [{'when': true, 'gap': 0}],");
    write("old.json", "{'styles': {'plain': " + CROWDED + ", 'cased': " + cased + "}}");
    for (String style : new String[] {"plain", "cased"}) {
      assertThat(
              line("'version': 2, 'include': 'old.json', 'elements': [{'style': '" + style + "'}]"))
          .isEqualTo(AS_IN_2);
    }
  }

  @Test
  void aLaterVersionIsRefusedInAnIncludeToo() {
    write("next.json", "{'version': 3, 'novelty': 1}");
    assertThat(mistakes("{'version': 2, 'include': 'next.json'}"))
        .singleElement()
        .asString()
        .startsWith("bad-version next.json:1:13: ")
        .contains("version 3", "up to version 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1.5", "'2'", "true"})
  void aVersionIsAWholeNumber(String version) {
    assertThat(mistakes("{'version': " + version + ", 'elements': []}"))
        .singleElement()
        .asString()
        .contains("bad-value", "a whole number from 1 to 2");
  }

  @Test
  void inVersion2OnlyAnInkAsksForAStrokeOrAnOutline() {
    String rect = "'elements': [{'type': 'rect', 'box': [0, 0, 16, 1], 'fill': 'none', KEYS}]";
    assertThat(line(rect.replace("KEYS", "'strokeWidth': 1"))).contains("#");
    assertThat(line("'version': 2, " + rect.replace("KEYS", "'strokeWidth': 1")))
        .doesNotContain("#");
    assertThat(line("'version': 2, " + rect.replace("KEYS", "'stroke': 'black'"))).contains("#");
    assertThat(
            mistakes(
                """
                {'version': 2, 'elements': [{'type': 'row', 'elements': [
                {'type': 'rect', 'strokeWidth': 2},
                {'type': 'line', 'strokeWidth': 2},
                {'type': 'text', 'outline': 'red', 'spans': [{'text': 'a', 'outlineWidth': 2}]},
                {'type': 'text', 'spans': [{'text': 'a', 'outlineWidth': 2}]}]}]}"""))
        .containsExactly(
            "missing-key tag.json:2:18: \"strokeWidth\" needs an ink in \"stroke\", such as \"black\".",
            "missing-key tag.json:5:42: \"outlineWidth\" needs an ink in \"outline\", such as \"black\".");
  }

  @Test
  void lengthsThatFitExactlyStillFitOnWholePixels() {
    // Each is 4.5 pixels, and rounded up they would push the second red one off the tag.
    String quarters =
        "{'type': 'rect', 'width': '25%'}, {'type': 'rect', 'width': '25%', 'fill': 'red'}";
    String row = "{'type': 'row', 'elements': [" + quarters + ", " + quarters + "]}";
    assertThat(art(render("18x1:bwr", "{'version': 2, 'elements': [" + row + "]}", Map.of())))
        .isEqualTo("#####RRRRR####RRRR\n");
  }

  @Test
  void lengthsThatDoNotFitKeepTheirSize() {
    assertThat(line("'version': 2, 'elements': [" + CROWDED.replace(", 'grow': 1", "") + "]"))
        .isEqualTo("############RRRR\n");
  }

  @Test
  void aThinRuleStaysOnACanvasThatShrinks() {
    String row =
        "{'type': 'row', 'elements': [{'type': 'rect', 'fill': 'red'}, {'type': 'rect', 'width': 1}]}";
    assertThat(line("'version': 2, 'size': [64, 4], 'elements': [" + row + "]"))
        .isEqualTo("RRRRRRRRRRRRRRR#\n");
  }

  @Test
  void aBoxThatIsTooLowIsReportedUnlessOnlyOtherConditionalElementsCrowdIt() {
    String layout =
        """
        {'version': 2, 'fields': {'a': 'flag'}, 'elements': [{'type': 'column', 'height': 30, 'elements': [
          {'type': 'rect', 'height': 14, 'when': 'a'},
          {'type': 'rect', 'height': 14, 'when': 'not a'},
          {'type': 'text', 'text': 'Milk', SIZE}]}]}""";
    Panel panel = Panel.of("296x128:bwr");
    assertThat(layout(layout.replace("SIZE", "'size': 14")).compile(panel).warnings()).isEmpty();
    assertThat(codes(layout(layout.replace("SIZE", "'height': 2")).compile(panel).warnings()))
        .containsExactly("box-too-low");
  }

  /** Eight conditions have more outcomes than get a plan, and version 1 stops at 30. */
  @ParameterizedTest
  @ValueSource(ints = {8, 14, 60})
  void anyNumberOfElementsMayHaveACondition(int count) {
    StringBuilder elements = new StringBuilder();
    for (int i = 0; i < count; i++) {
      elements.append(i == 0 ? "" : ",");
      elements.append(
          "{'type': 'rect', 'width': 1, 'when': 'floor(n / %d) %% 2 == 1'}".formatted(1L << i));
    }
    var renderer =
        layout(
                "{'version': 2, 'fields': {'n': 'number'}, 'elements': [{'type': 'row', 'elements': ["
                    + elements
                    + "]}]}")
            .compile(Panel.of("64x1:bw"));
    for (long step = 0; step < 600; step++) {
      // Neighbours that are 2039 apart share an entry in the table of branches.
      long n = (step / 2 + step % 2 * 2039) % (1L << count);
      assertThat(art(renderer.render(Map.of("n", n))))
          .startsWith("#".repeat(Long.bitCount(n)) + ".");
    }
  }
}
