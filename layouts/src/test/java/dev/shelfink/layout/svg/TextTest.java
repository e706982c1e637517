package dev.shelfink.layout.svg;

import static dev.shelfink.layout.svg.Svgs.assertMentions;
import static dev.shelfink.layout.svg.Svgs.bounds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shelfink.Frame;
import dev.shelfink.Ink;
import dev.shelfink.RejectedRowException;
import dev.shelfink.Renderer;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  private static final Map<String, String> ROW =
      Map.of("name", "Whole milk from the Alps, fresh", "price", "1234.5");

  @TempDir Path folder;

  private Frame draw(String body) {
    return new Svgs(folder).draw(body, ROW);
  }

  @Test
  void lettersStandOnTheirBaselineAtTheirAnchor() {
    String text = "<text x='100' y='50' font-size='20' text-anchor='%s'>HIH</text>";
    Rectangle start = bounds(draw(text.formatted("start")), Ink.BLACK);
    assertEquals(50, start.getMaxY());
    // The capitals of DejaVu Sans are 0.73 em tall.
    assertEquals(14.6, start.height, 1);
    assertEquals(101, start.x, 1);
    assertEquals(100, bounds(draw(text.formatted("middle")), Ink.BLACK).getCenterX(), 1);
    assertEquals(99, bounds(draw(text.formatted("end")), Ink.BLACK).getMaxX(), 1);
  }

  @Test
  void scaledTextIsHintedAtItsSizeOnThePanel() {
    assertEquals(
        draw("<text x='10' y='40' font-size='12'>Müsli</text>"),
        draw(
            "<g transform='scale(4)'><text x='2.5' y='10' style='font: 3px sans-serif'>Müsli</text></g>"));
  }

  @Test
  void textIsTurnedByAnyAngle() {
    String text = "<text transform='translate(100 50) rotate(%d)' font-size='20'>HIH</text>";
    Rectangle level = bounds(draw(text.formatted(0)), Ink.BLACK);
    Rectangle upright = bounds(draw(text.formatted(-90)), Ink.BLACK);
    assertEquals(level.width, upright.height);
    assertEquals(100, upright.getMaxX());
    assertEquals(
        50 + level.width * Math.sqrt(0.5),
        bounds(draw(text.formatted(45)), Ink.BLACK).getMaxY(),
        3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{money(price)} each",
        "<tspan x='5' y='20'>{mon</tspan><tspan style='fill:black'>ey(pr</tspan><tspan fill='red'>ice)}</tspan> each",
        "<tspan x='5' y='20'>{</tspan><tspan x='14' y='20'>money(price)}</tspan><tspan x='120' y='20'> each</tspan>",
        "\n  <tspan>{mon</tspan>\n  <tspan>ey(price)}</tspan>\n  <tspan>each</tspan>\n"
      })
  void anExpressionSurvivesBeingSplitOverTspans(String content) {
    assertEquals(
        draw("<text x='5' y='20'>1,234.50 each</text>"),
        draw("<text x='5' y='20'>" + content + "</text>"));
  }

  @Test
  void tspansHaveTheirOwnInkLineAndCondition() {
    Frame frame =
        draw(
            "<text x='5' y='20'>H<tspan data-when='price &lt; 1'>HHHH</tspan><tspan x='5' dy='30' fill='red'>H</tspan></text>");
    Rectangle first = bounds(frame, Ink.BLACK);
    first.translate(0, 30);
    assertEquals(first, bounds(frame, Ink.RED));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<defs><rect id='r' x='10' y='10' width='120' height='70'/></defs><text style='shape-inside:url(#r);white-space:pre'><tspan x='10' y='25'>{na</tspan><tspan x='10' y='45'>me}</tspan></text>",
        "<flowRoot><flowRegion><rect x='10' y='10' width='120' height='70'/></flowRegion><flowPara>{name}</flowPara></flowRoot>"
      })
  void inkscapesTextBoxesWrapLikeJsonText(String body) {
    Frame expected =
        new Svgs(folder)
            .json(
                "'name': 'text'",
                "{'type': 'text', 'box': [10, 10, 120, 70], 'text': '{name}', 'size': 16, 'lines': 3}",
                ROW);
    assertTrue(bounds(expected, Ink.BLACK).height > 32);
    assertEquals(expected, draw(body));
  }

  @Test
  void aNoteAboveThePageStaysOffTheTag() {
    String body =
        "<defs><rect id='r' y='-50' width='99' height='99'/></defs><text style='shape-inside:url(#r)'>Note</text>";
    assertEquals("none", Svgs.extent(new Svgs(folder).compile(body).render(Map.of()), Ink.BLACK));
  }

  @Test
  void inlineSizeWrapsFromTheFirstBaseline() {
    Rectangle all =
        bounds(draw("<text x='10' y='20' style='inline-size:120px'>{name}</text>"), Ink.BLACK);
    assertEquals(8, all.y, 1);
    assertTrue(all.getMaxX() <= 130 && all.height > 32, all.toString());
  }

  @Test
  void aLongNameEndsAtTheCanvasWithAWarning() {
    Frame frame = new Svgs(folder).compile("<text x='100' y='20'>{name}</text>").render(ROW);
    assertMentions(frame.warnings(), "tag.svg:2:1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<text x='160' y='20'>{money(price)}</text>",
        "<text x='40' y='20' text-anchor='end'>{money(price)}</text>",
        "<text x='180' y='20' text-anchor='middle'>{money(price)}</text>",
        "<text transform='translate(50 40) rotate(-90)'>{money(price)}</text>",
        "<text transform='translate(160 50) rotate(10)'>{money(price)}</text>",
        "<svg width='50'><text x='5' y='20'>{money(price)}</text></svg>",
        "<text x='40' y='20' style='clip-path:circle(50px at 50px 50px) view-box'>{money(price)}</text>"
      })
  void aPriceThatWouldRunOutOfSightRejectsItsRow(String body) {
    Renderer renderer = new Svgs(folder).compile(body);
    assertEquals(List.of(), renderer.render(Map.of("price", "1")).warnings());
    assertThrows(
        RejectedRowException.class, () -> renderer.render(Map.of("price", "123456789012.50")));
  }

  @Test
  void aBarePriceThatDoesNotFitRejectsItsRow() {
    for (String text : List.of("{price}", "{price} EUR", "{number(salePrice)}")) {
      Renderer renderer = new Svgs(folder).compile("<text x='160' y='20'>" + text + "</text>");
      String large = "123456789012.5";
      Map<String, String> row = Map.of("price", large, "salePrice", large);
      RejectedRowException e = assertThrows(RejectedRowException.class, () -> renderer.render(row));
      assertMentions(e.problems(), "tag.svg:2:1", "price-does-not-fit");
    }
  }

  @Test
  void aMinimumSizeLetsALineShrinkInstead() {
    Frame frame = draw("<text x='150' y='20' data-min-size='8'>{money(price)}</text>");
    assertEquals(195, bounds(frame, Ink.BLACK).getMaxX(), 5);
  }

  @Test
  void aLineThatStraddlesTheEdgeIsReportedForTheLayout() {
    assertMentions(
        new Svgs(folder).compile("<text x='5' y='105'>{name}</text>").warnings(),
        "tag.svg:2:1",
        "svg-clipped");
  }

  @Test
  void inkscapesCondensedStretchChoosesTheCondensedFace() {
    assertEquals(
        draw("<text y='20' font-family='condensed'>Honey</text>"),
        draw(
            "<text y='20' style=\"font-family:'DejaVu Sans';font-stretch:semi-condensed\">Honey</text>"));
  }

  @Test
  void aFontFaceRuleNamesAFileInTheFolder() {
    Svgs svgs = new Svgs(folder);
    svgs.write(
        "block.bdf",
        """
        STARTFONT 2.1
        FONT block
        SIZE 4 72 72
        FONTBOUNDINGBOX 8 4 0 0
        STARTPROPERTIES 3
        PIXEL_SIZE 4
        FONT_ASCENT 4
        FONT_DESCENT 0
        ENDPROPERTIES
        CHARS 1
        STARTCHAR A
        ENCODING 65
        SWIDTH 2000 0
        DWIDTH 8 0
        BBX 8 4 0 0
        BITMAP
        FF
        FF
        FF
        FF
        ENDCHAR
        ENDFONT
        """);
    String rule = "<style>@font-face { font-family: 'Shop'; src: url(%s) }</style>";
    Frame frame =
        svgs.draw(
            rule.formatted("block.bdf")
                + "<text x='5' y='20' font-family='Shop' font-size='4'>A</text>");
    assertEquals("5 16 8 4", Svgs.extent(frame, Ink.BLACK));
    assertMentions(
        svgs.compile(rule.formatted("../block.bdf")).warnings(), "outside the layout's folder");
  }

  @Test
  void anUnknownFontIsAWarningAndTheTextIsStillDrawn() {
    Renderer renderer = new Svgs(folder).compile("<text y='20' font-family='Purisa'>Honey</text>");
    assertMentions(renderer.warnings(), "Purisa");
    assertEquals(draw("<text y='20'>Honey</text>"), renderer.render(Map.of()));
  }
}
