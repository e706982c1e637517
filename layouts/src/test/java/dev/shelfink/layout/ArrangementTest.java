package dev.shelfink.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Field;
import dev.shelfink.Frame;
import dev.shelfink.Panel;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArrangementTest extends Tags {
  private static final String BARS =
      """
      {'fields': {'items?': [{'n': 'number'}]}, 'elements': [
        {'type': 'repeat', 'list': 'items', 'as': 'bar', %s, 'elements': [
          {'type': 'path', 'd': 'M0 0 H{bar.n} V9 H0 Z'}]}]}""";

  private static Map<String, ?> bars(Integer... lengths) {
    return Map.of("items", Stream.of(lengths).map(n -> Map.of("n", n)).toList());
  }

  @Test
  void aHiddenElementGivesUpItsRoomAndItsGap() {
    String json =
        """
        {'fields': {'sale': 'flag'}, 'elements': [{'type': 'row', 'gap': 1, 'elements': [
          {'type': 'rect', 'width': 2},
          {'type': 'rect', 'width': 4, 'fill': 'red', 'when': 'sale'},
          {'type': 'rect'}]}]}""";
    assertThat(art(render("16x1:bwr", json, Map.of("sale", true)))).isEqualTo("##.RRRR.########\n");
    assertThat(art(render("16x1:bwr", json, Map.of("sale", false))))
        .isEqualTo("##.#############\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'padding': [0, 2]       | 'grow': 1  | 'grow': 3              | ..###RRRRRRRRR..
          'padding': [0, 1, 0, 3] | 'width': 2 | 'width': '50%'         | ...##RRRRRR.....
          'justify': 'center'     | 'width': 2 | 'width': 2             | ......##RR......
          'justify': 'end'        | 'width': 2 | 'box': [9, 0, 3, 1]    | ...........##RRR
          'gap': 2                | 'grow': 1  | 'width': 4, 'grow': 1  | #####..RRRRRRRRR
          'rotate': 180           | 'width': 2 | 'width': '0.6mm'       | ...........RRR##
          """)
  void aRowSharesOutItsRoom(String row, String first, String second, String expected) {
    String json =
        "{'type': 'row', %s, 'elements': [{'type': 'rect', %s}, {'type': 'rect', 'fill': 'red', %s}]}";
    assertThat(art(draw("16x1:bwr", json.formatted(row, first, second))))
        .isEqualTo(expected + "\n");
  }

  @Test
  void aGroupMovesAndClipsItsElementsInsideItsPaddingAndOverItsBackground() {
    String group =
        """
        {'type': 'group', 'box': [1, 0, 6, 4], 'padding': 1, 'background': 'red', 'elements': [
          {'type': 'rect', 'box': ['50%', 1, 99, 99]}]}""";
    assertThat(art(draw("8x4:bwr", group)))
        .isEqualTo(
            """
            .RRRRRR.
            .RRRRRR.
            .RRR##R.
            .RRRRRR.
            """);
  }

  @Test
  void itemsShareTheBoxOfARepeat() {
    assertThat(art(render("8x4:bw", BARS.formatted("'gap': 0"), bars(2, 5))))
        .isEqualTo("##......\n##......\n#####...\n#####...\n");
    assertThat(count(render("8x4:bw", BARS.formatted("'gap': 0"), Map.of()), '#')).isZero();
  }

  @Test
  void itemsBeyondTheRoomAreAWarning() {
    String json = BARS.formatted("'direction': 'row', 'itemSize': 4, 'gap': 1");
    Frame frame = render("16x1:bw", json, bars(1, 2, 3, 4));
    assertThat(art(frame)).isEqualTo("#....##...###...\n");
    assertThat(codes(frame.warnings())).containsExactly("items-left-out");
  }

  @Test
  void ownKeysWinOverLaterStylesAndThoseOverEarlierOnes() {
    String json =
        """
        {'styles': {
          'bar': {'type': 'rect', 'width': 2, 'weight': 'bold'},
          'hot': {'fill': 'red'},
          'wide': {'style': 'bar', 'width': 4}},
         'elements': [{'type': 'row', 'gap': 1, 'elements': [
          {'style': 'bar'}, {'style': ['bar', 'wide', 'hot']}, {'style': 'wide', 'width': 1}]}]}""";
    assertThat(art(render("16x1:bwr", json, Map.of()))).isEqualTo("##.RRRR.#.......\n");
  }

  @ParameterizedTest
  @CsvSource({
    "8x2:bwr, ##......",
    "8x8:bwr, RR......",
    "16x16:bwr, RRRR............",
    "8x4:bwr, .......#"
  })
  void theAlternativeThatSuitsThePanelIsDrawn(String panel, String firstRow) {
    String json =
        """
        {'size': [8, 2], 'styles': {'mark': {'type': 'rect', 'box': [0, 0, 2, 1]}},
         'elements': [{'style': 'mark'}],
         'alternatives': [
          {'size': [8, 8], 'styles': {'mark': {'fill': 'red'}}},
          {'size': [8, 4], 'elements': [{'style': 'mark', 'box': [7, 0, 1, 1]}]}]}""";
    assertThat(art(render(panel, json, Map.of()))).startsWith(firstRow + "\n");
  }

  @Test
  void includesBringTheirDeclarationsAndElementsAndNameFilesFromTheirOwnFolder()
      throws IOException {
    picture("parts/dot.png", 1, 1, (x, y) -> 0xFFFF0000);
    write("house.json", "{'styles': {'a': {'width': 3}}, 'elements': [{'type': 'line'}]}");
    write("parts/fields.json", "{'fields': {'organic': 'flag'}}");
    write(
        "parts/badge.json",
        "{'include': 'fields.json', 'elements': [{'type': 'image', 'src': 'dot.png', 'when':"
            + " 'organic', 'fit': 'stretch'}]}");
    String json =
        """
        {'include': ['house.json'], 'elements': [
          {'type': 'include', 'file': 'parts/badge.json', 'box': [1, 0, 1, 1], 'style': 'a'},
          {'type': 'include', 'file': 'parts/badge.json', 'box': [6, 0, 1, 1]}]}""";
    assertThat(art(render("8x1:bwr", json, Map.of("organic", "yes")))).isEqualTo("#RRR##R#\n");
    assertThat(layout(json).fields()).extracting(Field::name).containsExactly("organic");
  }

  @Test
  void wordsFollowTheLocaleThenItsLanguageThenEnglish() {
    Layout layout =
        layout(
            """
            {'words': {'n': {'de': '2', 'de-CH': '3', 'en': '1'}},
             'elements': [{'type': 'path', 'd': 'M0 0 H{words.n} V1 H0 Z'}]}""");
    assertThat(Stream.of("ja", "de-AT", "de-CH"))
        .map(tag -> layout.withLocale(Locale.forLanguageTag(tag)).compile(Panel.of("8x1:bw")))
        .map(renderer -> count(renderer.render(Map.of()), '#'))
        .containsExactly(1L, 2L, 3L);
  }
}
