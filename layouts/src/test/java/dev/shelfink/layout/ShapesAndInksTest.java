package dev.shelfink.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Frame;
import dev.shelfink.Ink;
import dev.shelfink.Panel;
import dev.shelfink.Renderer;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapesAndInksTest extends Tags {
  private static final String ALL = "'box': [0, 0, '100%', '100%']";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'rect', 'box': [1, 0, 6, 3], 'fill': 'none', 'stroke': 'red'       | .RRRRRR. .R....R. .RRRRRR.
          'rect', 'box': [0, 0, 4, 3], 'fill': 'red', 'strokeWidth': 1       | ####.... #RR#.... ####....
          'line', 'box': [0, 0, 8, 3], 'dash': [2, 1]                        | ........ ##.##.## ........
          'line', 'box': [2, 0, 0, 3], 'fill': 'red'                         | ..R..... ..R..... ..R.....
          'line', 'points': [[0, 0], [3, 3]]                                 | #....... .#...... ..#.....
          'polygon', 'points': '0,0 4,0 4,1 2,1 2,3 0,3'                     | ####.... ##...... ##......
          'polygon', 'points': ['50%', 0, '100%', 0, '100%', 2, '50%', 2]    | ....#### ....#### ........
          'path', 'd': 'M0 0H8V3H0Z M1 1H7V2H1Z', 'fillRule': 'evenodd'      | ######## #......# ########
          'path', 'd': 'M0 0H8V3H0Z M1 1H7V2H1Z'                             | ######## ######## ########
          'path', 'd': 'M0 0H40V10H0Z', 'viewBox': [0, 0, 80, 30]            | ####.... ........ ........
          """)
  void aShapeCoversItsPixels(String keys, String rows) {
    assertThat(art(draw("8x3:bwr", "{'type': " + keys + "}")))
        .isEqualTo(rows.replace(' ', '\n') + "\n");
  }

  @Test
  void anEllipseHasTheAreaOfOne() {
    Frame frame = draw("80x40:bw", "{'type': 'ellipse', " + ALL + "}");
    assertThat(count(frame, '#')).isBetween(2490L, 2535L); // 40 * 20 * pi = 2513
  }

  @Test
  void pathDataTakesPlainNumbersFromTheRowInAnyLocale() {
    String json =
        "{'locale': 'de', 'fields': {'n': 'number'}, 'elements': [{'type': 'path', 'd': 'M0 0 H{n}"
            + " V1 H0 Z'}]}";
    assertThat(art(render("8x1:bw", json, Map.of("n", "4.75")))).isEqualTo("#####...\n");
  }

  @ParameterizedTest
  @CsvSource({
    "red, bwy, YELLOW", "yellow, bwr, RED", "red, bw, BLACK", "accent, bw, BLACK",
    "accent, bwy, YELLOW", "yellow, bwry, YELLOW", "green, bwr, BLACK", "#e30613, bwr, RED",
    "#eee, bwr, WHITE", "none, bwr, WHITE", "#0003, bw, WHITE"
  })
  void aFlatColourIsOneSolidInk(String fill, String inks, Ink ink) {
    Frame frame = draw("8x8:" + inks, "{'type': 'rect', " + ALL + ", 'fill': '" + fill + "'}");
    assertThat(frame.inkAt(0, 0)).isEqualTo(ink);
    assertThat(count(frame, art(frame).charAt(0))).isEqualTo(64);
  }

  @ParameterizedTest
  @CsvSource({"bw, ....####", "bwr, ....RRRR", "bwy, ####YYYY", "bwry, ....RRRR"})
  void onAccentStandsOutFromTheAccent(String inks, String expected) {
    String json =
        "{'background': 'accent', 'elements': [{'type': 'rect', 'box': [0, 0, 4, 1], 'fill':"
            + " 'on-accent'}]}";
    assertThat(art(render("8x1:" + inks, json, Map.of()))).isEqualTo(expected + "\n");
  }

  @Test
  void aTintCoversItsShareOfThePixels() {
    Frame pink = draw("16x16:bwr", "{'type': 'rect', " + ALL + ", 'fill': 'red', 'tint': '25%'}");
    assertThat(List.of(count(pink, 'R'), count(pink, '#'))).containsExactly(64L, 0L);
  }

  @Test
  void blackTextAndAGreyRampLeaveTheRedPlaneEmpty() throws IOException {
    picture("ramp.png", 256, 8, (x, y) -> 0xFF000000 | x * 0x010101);
    Frame frame =
        draw(
            "256x64:bwr",
            """
            {'type': 'image', 'box': [0, 0, 256, 8], 'src': 'ramp.png', 'dither': 'diffusion'},
            {'type': 'image', 'box': [0, 8, 256, 8], 'src': 'ramp.png', 'dither': 'ordered'},
            {'type': 'rect', 'box': [0, 16, 256, 8], 'fill': 'grey', 'dither': true},
            {'type': 'text', 'box': [0, 30, 256, 30], 'text': 'Milk'}""");
    byte[] ram = frame.toByteArray();
    assertThat(java.util.Arrays.copyOfRange(ram, ram.length / 2, ram.length)).containsOnly(0);
    assertThat(count(frame, '#')).isBetween(2800L, 3600L); // Half of 24 rows, and the word.
  }

  @Test
  void redTextOnBlackIsAWarningWhereThereIsNoRed() {
    String elements =
        "{'type': 'text', " + ALL + ", 'text': 'Sale', 'fill': 'red', 'background': 'black'}";
    assertThat(codes(draw("64x24:bw", elements).warnings())).containsExactly("invisible-ink");
    assertThat(draw("64x24:bwr", elements).warnings()).isEmpty();
  }

  @Test
  void aBarcodeInTooSmallABoxIsLeftOutWithAWarning() {
    String elements = "{'type': 'barcode', 'box': [0, 0, 90, 40], 'value': '4006381333931'}";
    Renderer renderer = layout("{'elements': [" + elements + "]}").compile(Panel.of("128x40:bw"));
    Frame frame = renderer.render(Map.of());
    assertThat(count(frame, '#')).isZero();
    assertThat(frame.warnings()).hasSize(1);
  }

  @Test
  void thePreviewIsWhatTheBytesHold() {
    for (Panel panel : FIVE) {
      Frame frame = Layout.stock("test-card").compile(panel).render(Map.of());
      assertThat(art(Frame.of(panel, frame.toByteArray()))).isEqualTo(art(frame));
    }
  }
}
