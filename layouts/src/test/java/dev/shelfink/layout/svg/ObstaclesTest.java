package dev.shelfink.layout.svg;

import static dev.shelfink.layout.svg.Svgs.assertMentions;
import static dev.shelfink.layout.svg.Svgs.bounds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shelfink.Ink;
import dev.shelfink.RejectedRowException;
import dev.shelfink.Renderer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Money that other shapes would hide in part. */
class ObstaclesTest {
  private static final String LINE = "<text x='10' y='60' font-size='20'>{money(price)}</text>";
  private static final Map<String, String> LARGE = Map.of("price", "123456789.50");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        LINE + "<rect x='60' width='140' height='100' fill='white'/>",
        LINE + "<circle cx='90' cy='50' r='30' fill='red' data-when='price > 5'/>",
        "<rect x='60' width='140' height='100' fill='#222'/>" + LINE,
        "<rect y='30' width='60' height='40' fill='red'/><g fill='white'>" + LINE + "</g>",
        "<text x='190' y='60' text-anchor='end'>{money(price)}</text><rect width='140' height='99' fill='red'/>",
        "<text transform='translate(50 5) rotate(90)' font-size='10'>{money(price)}</text><rect y='50' width='99' height='50' fill='red'/>"
      })
  void anAmountThatWouldLoseDigitsRejectsItsRow(String body) {
    Renderer renderer = new Svgs(folder).compile(body);
    assertEquals(List.of(), renderer.warnings());
    assertEquals(List.of(), renderer.render(Map.of("price", "1")).warnings());
    assertThrows(RejectedRowException.class, () -> renderer.render(LARGE));
  }

  @Test
  void anAmountShrinksToEndBeforeAShape() {
    String body = LINE + "<rect x='80' width='120' height='100' fill='red'/>";
    Svgs svgs = new Svgs(folder);
    Map<String, String> row = Map.of("price", "1234.50");
    assertTrue(bounds(svgs.draw(LINE, row), Ink.BLACK).getMaxX() > 90);
    assertEquals(
        bounds(svgs.draw("<svg width='80'>" + LINE + "</svg>", row), Ink.BLACK),
        bounds(svgs.draw(body, row), Ink.BLACK));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        LINE + "<path d='M30 40L150 58V60L30 42Z' fill='red'/>",
        LINE + "<rect x='30' y='52' width='99' height='2' fill='red'/>",
        "<rect x='60' width='140' height='100' fill='red'/>" + LINE,
        "<rect x='60' width='140' height='99'/><rect width='200' height='99' fill='white'/>" + LINE,
        "<g data-when='price > 5'>"
            + LINE
            + "</g><rect x='60' width='99' height='99' data-when='price &lt; 5'/>"
      })
  void aShapeThatHidesNoDigitLeavesTheAmountItsSize(String body) {
    Svgs svgs = new Svgs(folder);
    assertEquals(
        bounds(svgs.draw(LINE, LARGE), Ink.BLACK), bounds(svgs.draw(body, LARGE), Ink.BLACK));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<rect data-price='price' width='180' height='50'/><rect x='70' width='99' height='99'/>",
        "<rect width='80' height='100'/>" + LINE,
        LINE + "<rect width='30' height='100' fill='white'/>"
      })
  void whatNoShrinkingCuresIsReportedForTheLayout(String body) {
    assertMentions(new Svgs(folder).compile(body).warnings(), "svg-covered", "tag.svg:2:");
  }

  @Test
  void aBarePriceShrinksAndEndsBeforeAShapeToo() {
    String bare = LINE.replace("money(price)", "price");
    Svgs svgs = new Svgs(folder);
    Map<String, String> row = Map.of("price", "1234.50");
    assertEquals(
        bounds(svgs.draw("<svg width='70'>" + bare + "</svg>", row), Ink.BLACK),
        bounds(
            svgs.draw(bare + "<rect x='70' width='99' height='99' fill='red'/>", row), Ink.BLACK));
  }
}
