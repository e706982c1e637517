package dev.shelfink.layout.svg;

import static dev.shelfink.layout.svg.Svgs.assertMentions;
import static dev.shelfink.layout.svg.Svgs.extent;
import static dev.shelfink.layout.svg.Svgs.svg;
import static dev.shelfink.layout.svg.Svgs.tag;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.shelfink.Field;
import dev.shelfink.Frame;
import dev.shelfink.Ink;
import dev.shelfink.Renderer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BindingsTest {
  private static final String BOX = " x='10' y='10' width='150' height='60'/>";
  private static final Map<String, String> ROW =
      Map.of("gtin", "4006381333931", "price", "12.9", "name", "Whole milk from the Alps, fresh");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "data-type='barcode' data-symbology='ean13' data-value='{gtin}'",
        "data-barcode='ean13' data-value='{gtin}'",
        "data-barcode='{gtin}' data-symbology='ean13'",
        "inkscape:label='barcode: {gtin}; symbology: ean13' id='rect7'",
        "id='Barcode: {gtin}'",
        "id='ean13: {gtin};_2'",
        "id='barcode:__x7B_gtin_x7D__x3B__symbology:_ean13_1_'",
        "id='barcode_gtin' data-name='ean13: {gtin}'"
      })
  void aRectangleStandsForABarcodeHoweverAnEditorSavesIt(String keys) {
    Svgs svgs = new Svgs(folder);
    Frame expected =
        svgs.json(
            "'gtin': 'text'",
            "{'type': 'barcode', 'box': [10, 10, 150, 60], 'symbology': 'ean13', 'value': '{gtin}'}",
            ROW);
    assertNotEquals("none", extent(expected, Ink.BLACK));
    assertEquals(expected, svgs.compile("<rect fill='red' " + keys + BOX).render(ROW));
  }

  @Test
  void pricesAndParagraphsHaveTheKeysOfJson() {
    Svgs svgs = new Svgs(folder);
    assertEquals(
        svgs.json(
            "'price': 'number'",
            "{'type': 'price', 'box': [10, 10, 150, 60], 'value': 'price', 'size': 40, 'align': 'right', 'fill': 'red'}",
            ROW),
        svgs.draw("<rect id='price: {price}; size: 40; align: right; fill: red'" + BOX, ROW));
    assertEquals(
        svgs.json(
            "'name': 'text'",
            "{'type': 'text', 'box': [10, 10, 150, 60], 'text': '{name}', 'size': 30, 'minSize': 9, 'lines': 2}",
            ROW),
        svgs.draw(
            "<rect data-text='{name}' data-size='30' data-min-size='9' data-lines='2'" + BOX, ROW));
  }

  @Test
  void anyShapeOrGroupStandsInWithItsBoundingBox() {
    Svgs svgs = new Svgs(folder);
    Frame expected = svgs.draw("<rect id='qr: {gtin}'" + BOX, ROW);
    assertEquals(expected, svgs.draw("<path id='qr: {gtin}' d='M10 10H160V70H10Z'/>", ROW));
    assertEquals(
        expected,
        svgs.draw(
            "<g id='qr: {gtin}' transform='translate(10 10) scale(2)'><rect width='75' height='30'/><text x='9' y='20' font-size='4'>{sample}</text></g>",
            ROW));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "data-when='was &gt; price'",
        "inkscape:label='when: {was > price}'",
        "id='when:_was__x3E__price'"
      })
  void aConditionShowsALayerForSomeRows(String key) {
    String body =
        "<g " + key + "><rect width='5' height='5'/><rect y='5' width='5' height='5'/></g>";
    Svgs svgs = new Svgs(folder);
    assertEquals("0 0 5 10", extent(svgs.draw(body, Map.of("was", "10", "price", "9")), Ink.BLACK));
    assertEquals("none", extent(svgs.draw(body, Map.of("price", "9")), Ink.BLACK));
  }

  @Test
  void fieldsAreDeclaredOrInferred() {
    String body =
        "<text y='9'>{name} {code} {money(price)}</text><text y='30' data-when='was > price'>{money(was)}</text>";
    List<Field> fields =
        new Svgs(folder)
            .read(svg("viewBox='0 0 200 100' data-fields='code: number?'", body))
            .fields();
    assertEquals(
        List.of("code NUMBER true", "name TEXT false", "price NUMBER false", "was NUMBER true"),
        fields.stream().map(f -> f.name() + " " + f.type() + " " + f.optional()).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"data-locale='de-DE' data-currency='EUR'", "id='locale: de-DE; currency: EUR'"})
  void localeAndCurrencyMayStandOnAnyElement(String keys) {
    Svgs svgs = new Svgs(folder);
    assertEquals(
        svgs.draw("<text y='20'>12,90&#160;€</text>"),
        svgs.draw("<g " + keys + "><text y='20'>{money(price)}</text></g>", ROW));
  }

  @Test
  void bracesThatAreNoExpressionAreDrawnWithAHintToDoubleThem() {
    Svgs svgs = new Svgs(folder);
    Renderer renderer = svgs.compile("<text y='20'>{2 for 1!}</text>");
    assertMentions(renderer.warnings(), "tag.svg:2:1", "{{");
    assertEquals(svgs.draw("<text y='20'>{{2 for 1!}}</text>"), renderer.render(Map.of()));
  }

  @Test
  void allMistakesInBindingsAreReportedAtOnce() {
    String body =
        """
        <text y='9'>{mony(price)}</text>
        <g data-when='was >'/>
        <rect data-type='barcod' width='9' height='9'/>
        <rect id='price: price; algin: right' width='9' height='9'/>
        <g data-currency='euro' data-fields='was: numbr'/>
        """;
    assertMentions(
        new Svgs(folder).refusal(tag(body)),
        ":2:1",
        "\"money\"",
        ":3:1",
        ":4:1",
        "\"barcode\"",
        ":5:1",
        "\"align\"",
        "ISO 4217",
        "\"number\"");
  }
}
