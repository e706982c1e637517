package dev.shelfink.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.Renderer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A price that a shopper could not read, or would misread, never passes in silence. */
class ReadablePriceTest extends Tags {
  private static final String PRICE =
      "{'type': 'price', 'value': 'price', 'box': [10, 10, 200, 70]";
  private static final String MONEY =
      "{'type': 'text', 'text': '{money(price)} each', 'size': 20, 'box': [10, 10, 200, 30]}";
  private static final Map<String, String> ROW = Map.of("price", "12.99");

  private Layout of(String elements) {
    return layout(
        "{'size': [296, 128], 'fields': {'price': 'number', 'items?': [{'price': 'number'}]},"
            + (" 'elements': [" + elements + "]}"));
  }

  private List<String> warnings(String elements) {
    return codes(of(elements).compile(Panel.of("296x128:bwr")).render(ROW).warnings());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'type': 'rect', 'box': [0, 0, 50, 100], 'fill': 'white'}",
        "{'type': 'path', 'box': [0, 0, 99, 99], 'd': 'M0 0H{price * 4}V99H0Z'}",
        "{'type': 'ellipse', 'box': [0, 0, 90, 90], 'fill': 'red', 'when': 'price > 1'}",
        "{'type': 'path', 'box': [0, 0, 99, 99], 'd': 'M0 0H{price * 4}V99H0Z', 'fill': 'white'}",
        "{'type': 'barcode', 'box': [0, 0, 120, 100], 'value': '4006381333931'}"
      })
  void aLaterElementThatHidesADigitIsAWarningAtEveryRotation(String cover) {
    for (String amount : List.of(PRICE + "}", MONEY)) {
      Layout layout = of(amount + ", " + cover);
      for (int degrees = 0; degrees < 360; degrees += 90) {
        Panel panel = Panel.of(degrees % 180 == 0 ? "296x128:bwr" : "128x296:bwy");
        Frame frame = layout.withRotation(degrees).compile(panel).render(ROW);
        assertThat(codes(frame.warnings())).containsExactly("price-covered");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'type': 'rect', 'box': [0, 0, 296, 128], 'fill': 'none', 'stroke': 'black'}",
        "{'type': 'line', 'points': [[10, 70], [210, 15]], 'stroke': 'red', 'strokeWidth': 4}",
        "{'type': 'line', 'box': [10, 20, 200, 2], 'strokeWidth': 2}",
        "{'type': 'rect', 'box': [0, 0, 296, 128], 'when': 'price > 100'}",
        "{'type': 'text', 'box': [0, 0, 296, 128], 'text': '{price}', 'valign': 'bottom'}"
      })
  void aBorderAStrokeOrAHiddenElementAboveAPriceIsNoFault(String above) {
    assertThat(warnings(PRICE + "}, " + above)).isEmpty();
    assertThat(warnings(MONEY + ", " + above)).isEmpty();
  }

  @Test
  void onlyTheRowsWhosePriceReachesUnderABadgeAreWarnedOf() {
    String badge = "{'type': 'rect', 'box': [0, 0, 110, 99], 'fill': 'red'}";
    Renderer alone =
        of(PRICE + ", 'size': 40, 'align': 'right'}, " + badge).compile(Panel.of("296x128:bwr"));
    assertThat(codes(alone.render(Map.of("price", "112.99")).warnings()))
        .containsExactly("price-covered");
    assertThat(alone.render(Map.of("price", "2.99")).warnings()).isEmpty();
  }

  @Test
  void aPriceInARepeatIsWatchedToo() {
    Frame frame =
        of("{'type': 'repeat', 'list': 'items', 'elements': [{'type': 'price', 'value':"
                + " 'item.price'}]}, {'type': 'rect', 'box': [0, 0, 90, 128], 'fill': 'white'}")
            .compile(Panel.of("296x128:bw"))
            .render(Map.of("price", "1", "items", List.of(ROW)));
    assertThat(codes(frame.warnings())).containsExactly("price-covered");
  }

  @Test
  void halfADigitOrOneDigitOfMoneyOnItsOwnInkIsAWarning() {
    assertThat(warnings("{'type': 'rect', 'box': [0, 0, 296, 50]}, " + PRICE + "}"))
        .containsExactly("invisible-ink");
    assertThat(warnings("{'type': 'rect', 'box': [0, 0, 22, 50]}, " + MONEY))
        .containsExactly("invisible-ink");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'fill': 'none'",
        "'fill': '#0001'",
        "'tint': 0.05",
        "'fill': 'white', 'dither': true"
      })
  void aFillThatLeavesNextToNoMarkIsAWarning(String keys) {
    assertThat(warnings(PRICE + ", " + keys + "}")).containsExactly("invisible-ink");
  }

  @ParameterizedTest
  @ValueSource(strings = {"'size': 4", "'height': 4", "'centsOffset': [-70, 0]"})
  void aSpeckOrPartsOnTopOfEachOtherAreAWarning(String keys) {
    assertThat(warnings(PRICE + ", " + keys + "}")).containsExactly("price-unreadable");
  }

  @Test
  void aPriceOffTheCanvasIsToldSo() {
    assertThatThrownBy(
            () -> warnings("{'type': 'price', 'value': 'price', 'box': [300, 0, 99, 40]}"))
        .hasMessageContaining("outside the canvas");
  }

  @Test
  void childrenThatAreNeverShownTogetherDoNotCrowdEachOther() {
    String column =
        "{'type': 'column', 'box': [0, 0, 200, %d], 'elements': ["
            + "{'type': 'text', 'text': 'A', 'height': 30, 'when': 'price > 5'},"
            + "{'type': 'text', 'text': 'B', 'when': 'price <= 5'}]}";
    Panel panel = Panel.of("296x128:bw");
    assertThat(of(column.replace("%d", "30")).compile(panel).warnings()).isEmpty();
    assertThat(of(column.replace("%d", "33")).compile(panel).warnings()).isEmpty();
    assertThat(codes(of(column.replace("%d", "4")).compile(panel).warnings()))
        .containsExactly("box-too-low");
  }

  @Test
  void aCanvasMayBeEnlargedBeyondTheLargestFontSize() {
    Frame frame =
        Layout.stock("promo")
            .compile(Panel.of("3200x2400:bw"))
            .render(Map.of("name", "Milk", "price", "1.29"));
    assertThat(frame.warnings()).isEmpty();
  }
}
