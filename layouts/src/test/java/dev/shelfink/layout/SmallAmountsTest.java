package dev.shelfink.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Panel;
import dev.shelfink.RejectedRowException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An amount that is too small to read rejects its row, however it came to be so small. */
class SmallAmountsTest extends Tags {
  private static final List<String> UNREADABLE = List.of("price-unreadable");

  private static List<String> rejection(Layout layout, String panel) {
    try {
      layout.compile(Panel.of(panel)).render(Map.of("price", "12.99", "count", 6));
      return List.of();
    } catch (RejectedRowException e) {
      return codes(e.problems());
    }
  }

  private List<String> ofText(String keys) {
    return rejection(
        layout(
            "{'locale': 'de-AT', 'fields': {'price': 'number', 'count': 'number'}, 'elements':"
                + (" [{'type': 'text', 'box': [10, 10, 200, 60], " + keys + "}]}")),
        "296x128:bwr");
  }

  private static Layout svg(String root, String body) {
    return Layout.parse("<svg xmlns='http://www.w3.org/2000/svg' " + root + ">" + body + "</svg>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'size': 5, 'text': '{money(price)}'",
        "'size': 3, 'text': 'only {price} €'",
        "'size': 5, 'text': '{price}', 'weight': 'bold', 'underline': true",
        "'size': 20, 'spans': ['Deposit ', {'text': '{money(price)}', 'size': 4}]",
        "'size': 10, 'spans': ['{floor(price)},', {'text': '{round(price * 100) % 100}', 'size': '50%'}]"
      })
  void inText(String keys) {
    assertThat(ofText(keys)).isEqualTo(UNREADABLE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'size': 6, 'text': '{money(price)}'",
        "'size': 4, 'text': 'pack of {count}'",
        "'size': 20, 'spans': ['{money(price)}', {'text': ' 1) pack of {count}', 'size': 5}]",
        "'size': 20, 'spans': ['{price}', {'text': ' €', 'size': 5}]"
      })
  void smallPrintBesideALegibleAmountIsLegal(String keys) {
    assertThat(ofText(keys)).isEmpty();
  }

  @Test
  void digitsThatFillTheEmOfAPixelFontAreLegible() {
    StringBuilder bdf =
        new StringBuilder(
            """
            STARTFONT 2.1
            FONT -test-pixel-medium-r-normal--5-50-72-72-c-40-iso10646-1
            SIZE 5 72 72
            FONTBOUNDINGBOX 3 5 0 0
            STARTPROPERTIES 5
            PIXEL_SIZE 5
            FONT_ASCENT 5
            FONT_DESCENT 0
            CHARSET_REGISTRY "ISO10646"
            CHARSET_ENCODING "1"
            ENDPROPERTIES
            CHARS 3
            """);
    Map<Character, String> rows =
        Map.of('1', "40 C0 40 40 E0", '2', "E0 20 E0 80 E0", '9', "E0 A0 E0 20 E0");
    for (char digit : "129".toCharArray()) {
      bdf.append(
              "STARTCHAR d%c\nENCODING %d\nSWIDTH 800 0\nDWIDTH 4 0\n"
                  .formatted(digit, (int) digit))
          .append("BBX 3 5 0 0\nBITMAP\n" + rows.get(digit).replace(' ', '\n') + "\nENDCHAR\n");
    }
    write("pixel.bdf", bdf + "ENDFONT\n");
    Layout layout =
        layout(
            "{'fonts': {'pixel': {'file': 'pixel.bdf'}}, 'fields': {'price': 'number'}, 'elements':"
                + " [{'type': 'text', 'text': '{price}', 'font': 'pixel', 'size': 5, 'box': [0, 0, 99, 20]}]}");
    assertThat(rejection(layout, "296x128:bw")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<text x='20' y='40' font-size='8'>{price} €</text>",
        "<text x='20' y='40' font-size='8' transform='rotate(-10)'>{money(price)}</text>",
        "<rect width='90' height='40' data-type='price' data-value='price' data-size='8'/>"
      })
  void onAPageThatIsScaledDownToALabel(String body) {
    Layout page = svg("width='210mm' height='297mm' viewBox='0 0 210 297'", body);
    assertThat(rejection(page, "DEPG0290YNS800F6")).isEqualTo(UNREADABLE);
    assertThat(rejection(page, "800x480:bw")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"scale(1 0.2)", "scale(0.15 1)"})
  void squeezedInOneDirection(String transform) {
    String text = "<text x='20' y='60' font-size='20' transform='%s'>{money(price)}</text>";
    assertThat(rejection(svg("viewBox='0 0 296 128'", text.formatted(transform)), "296x128:bw"))
        .isEqualTo(UNREADABLE);
  }
}
