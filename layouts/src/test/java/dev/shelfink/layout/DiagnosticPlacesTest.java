package dev.shelfink.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.shelfink.Diagnostic;
import dev.shelfink.DrawnElement;
import dev.shelfink.Frame;
import dev.shelfink.LayoutException;
import dev.shelfink.Panel;
import dev.shelfink.RejectedRowException;
import dev.shelfink.Renderer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these sources, guillemets stand around the range that a problem must have. */
class DiagnosticPlacesTest extends Tags {
  private static final Panel PANEL = Panel.of("296x128:bwr");

  private static final String JSON =
      """
      {"comment": "Süß 🍎",
      \t"fields": {"name": "text", "brand": "text?", "price": "number", "was": "number?",
      \t\t"gtin": "text?", "n": "number?", "unit": "text?", "day": "date?",
      \t\t"items?": [{"name": "text", "price": "number"}]},
      \t"elements": [{"type": "rect", "box": [0, 0, 1, 1]},
      \t\t{"comment": "🍎 é", "type": "rect", "box": [1, 0, 1, 1]},\t%s]}
      """
          .replace('"', '\'');

  private static final String SVG =
      """
      <!DOCTYPE svg [<!-- it's <b> --><!ENTITY dot "<rect width='1' height='1'/>">]>
      <svg xmlns='http://www.w3.org/2000/svg'
      \tviewBox='0 0 296 128'><!-- <g> 🍎 --><?note <g> ?>
      \t<desc lang='🍎 > é'><![CDATA[<g>]]></desc>&dot;\t%s</svg>
      """;

  /** All problems of reading and compiling a file. */
  private static List<Diagnostic> problems(byte[] file) {
    try {
      return Layout.parse(file).compile(PANEL).diagnostics();
    } catch (LayoutException e) {
      return e.diagnostics();
    }
  }

  /** Checks the one problem of a source, with each line end and in each encoding. */
  private static void assertProblem(String marked, String code, String element) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      String expected = marked.replace("\n", lineEnd);
      String source = Ranges.unmarked(expected);
      for (byte[] file :
          List.of(
              source.getBytes(StandardCharsets.UTF_8),
              ("\uFEFF" + source).getBytes(StandardCharsets.UTF_8),
              ("\uFEFF" + source).getBytes(StandardCharsets.UTF_16LE),
              source.getBytes(StandardCharsets.UTF_16))) {
        List<Diagnostic> found = problems(file);
        assertThat(found).extracting(Diagnostic::code).as("%s", found).containsExactly(code);
        assertThat(Ranges.marked(source, found.get(0).range().orElseThrow())).isEqualTo(expected);
        assertThat(found.get(0).element()).isEqualTo(Optional.ofNullable(element));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      unknown-key    | /elements/2 | {'type': 'rect', 'box': [0, 0, 9, 9], «'f\\u00efll'»: 'red'}
      bad-value      | a           | {'id': 'a', 'type': 'rect', 'box': [0, 0, 9, 9], 'fill': «'r\\'d'»}
      bad-value      | /elements/2 | {'type': 'rect', 'box': [0, 0, «-9.5e0», 9]}
      bad-value      | /elements/2 | {'type': 'rect', 'box': «[0, 0, 9]»}
      bad-value      | /elements/2 | {'type': 'rect', 'box': [0, 0, 9, 9], 'radius': «null»}
      missing-key    | /elements/2 | «{'type': 'rect'}»
      duplicate-key  |             | {'type': 'rect', 'box': [0, 0, 9, 9], «'box'»: 1}
      bad-value      | /elements/2/elements/0 | {'type': 'row', 'elements': [{'type': «'txet'»}]}
      bad-value      | a           | {'id': 'a', 'type': 'line', 'cases': [{'when': 'n > 1', 'cap': «true»}]}
      bad-expression | /elements/2 | {'type': 'text', 'box': [0, 0, 9, 9], 'text': '🍎\\u00e4\\n\\/\\' {«nm\\u0061e»}'}
      bad-expression | /elements/2 | {'type': 'text', 'box': [0, 0, 9, 9], 'text': 'a «{»name'}
      bad-expression | /elements/2 | {'type': 'line', 'when': 'price «=» 1'}
      bad-expression | /elements/2 | {'type': 'line', 'when': 'price > «🍎»'}
      bad-expression | /elements/2 | {'type': 'line', 'when': '1 < price «<=» 2'}
      bad-expression | /elements/2 | {'type': 'line', 'when': 'price >«»'}
      bad-file       |             | {'type': 'include', 'file': «'gone.json'»}
      bad-json       |             | {'type': 'line',«}»
      bad-json       |             | {'type': «line»}
      bad-json       |             | {«type»: 'line'}
      bad-json       |             | {'type': 'line' «'»id': 'a'}
      unknown-font   | /elements/2 | «{'type': 'text', 'box': [0, 0, 90, 20], 'text': 'a', 'font': 'x'}»
      bad-picture    | /elements/2 | «{'type': 'image', 'box': [0, 0, 9, 9], 'src': 'gone.png'}»
      box-too-low    | a[1]        | {'type': 'repeat', 'list': 'items', 'max': 2, 'elements': [«{'id': 'a', 'type': 'text', 'height': 2, 'text': 'a'}»]}
      """)
  void problemsOfJson(String code, String element, String marked) {
    assertProblem(JSON.formatted(marked).replace('\'', '"'), code, element);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      svg-invalid     | /2   | <rect stroke='red' width='9' height='9' fill='«r&#101;»'/>
      svg-invalid     | a    | <rect id='a' width='9' height='9' style='stroke: red;¶ fill : «re»'/>
      svg-invalid     | /3   | <style>/* re */ rect.a {¶ fill: «re» }</style><rect class='a' width='9' height='9'/>
      svg-unsupported |      | <style><![CDATA[ «@media print» { } ]]></style>
      svg-unsupported | /2/0 | <g>«<foreignObject¶ width='9'>»x</foreignObject></g>
      svg-invalid     | u>r  | <defs><rect id='r' width='9' height='9' transform='«turn(3)»'/></defs><use id='u' href='#r'/>
      bad-expression  | /2   | <text y='20' data-fields='name: text'>🍎 &amp;¶ <tspan>{name «&amp;» 1}</tspan></text>
      bad-expression  | a    | <rect id='a' data-when='{ 1 &lt; n «&lt;=» 3}'/>
      bad-expression  | /2   | <rect width='90' height='40' data-barcode='{gtin «=» 1}'/>
      bad-value       | /2   | <rect width='90' height='40' data-barcode='{gtin}' data-symbology='«ean31»'/>
      bad-value       | /2   | <rect width='90' height='40' data-name='barcode: {gtin}; align: «lft»'/>
      unknown-key     | /2   | <rect width='90' height='40' data-barcode='{gtin}' «data-alin»='left'/>
      bad-value       | /2   | <g data-fields='name: text, price: «nubmer»'/>
      """)
  void problemsOfSvg(String code, String element, String marked) {
    assertProblem(SVG.formatted(marked.replace('¶', '\n')), code, element);
  }

  @Test
  void anXmlSyntaxErrorIsPlaced() {
    String marked = SVG.formatted("<g></«h»>").replace("\n", "\r\n");
    String source = Ranges.unmarked(marked);
    assertThat(problems(source.getBytes(StandardCharsets.UTF_16)))
        .extracting(problem -> Ranges.marked(source, problem.range().orElseThrow()))
        .containsExactly(marked);
  }

  @Test
  void theCanvasAndTheFontsHavePlacesToo() {
    assertProblem(
        "{\"alternatives\": [\n{\"when\": «\"glass.width > 999\"», \"elements\": []}]}",
        "no-alternative",
        null);
    write("bad.ttf", "no font");
    String source = "{'fonts': {'brand': 'bad.ttf'}, 'elements': []}";
    Diagnostic font =
        catchThrowableOfType(LayoutException.class, () -> layout(source).compile(PANEL))
            .diagnostics()
            .get(0);
    assertThat(Ranges.cut(source, font.range().orElseThrow())).isEqualTo("'brand'");
  }

  @Test
  void aMistakeInAnIncludeNamesThatFileAndTheElementThatIncludesIt() {
    String part = "{'elements': [\n{'type': 'line', 'cap': 'flat'}]}";
    Path file = write("parts/rule.json", part);
    Diagnostic mistake =
        catchThrowableOfType(
                LayoutException.class,
                () -> layout("{'elements': [{'type': 'include', 'file': 'parts/rule.json'}]}"))
            .diagnostics()
            .get(0);
    assertThat(mistake.range().orElseThrow().file()).isEqualTo(file.toString());
    assertThat(Ranges.cut(part, mistake.range().orElseThrow())).isEqualTo("'flat'");
    assertThat(mistake.element()).contains("/elements/0/file/elements/0");
  }

  @Test
  void aPanelFileHasRanges() {
    String source = "{\"size\": [128, 296],\r\n\t\"inks\": \"bwx\"}";
    assertThat(
            catchThrowableOfType(LayoutException.class, () -> PanelFile.parse(source))
                .diagnostics())
        .extracting(mistake -> Ranges.cut(source, mistake.range().orElseThrow()))
        .contains("\"bwx\"");
  }

  @Test
  void textThatDeclaresAnotherEncodingKeepsItsColumns() {
    String source =
        "<?xml version='1.0' encoding='ISO-8859-1'?><svg viewBox='0 0 9 9' color='é' transform='ü'/>";
    assertThat(Layout.parse(source).compile(PANEL).diagnostics())
        .extracting(warning -> Ranges.cut(source, warning.range().orElseThrow()))
        .containsExactly("ü");
  }

  /** The problems of a row, whether they reject it or not. */
  private static List<Diagnostic> problems(Renderer renderer, Map<String, ?> row) {
    try {
      Frame frame = renderer.render(row);
      assertThat(frame.warnings())
          .isEqualTo(frame.diagnostics().stream().map(Diagnostic::problem).toList());
      return frame.diagnostics();
    } catch (RejectedRowException e) {
      return e.diagnostics();
    }
  }

  private static Map<String, String> row(String cells) {
    Map<String, String> row = new HashMap<>(Map.of("name", "Milk", "price", "1.29"));
    for (String cell : cells.split(";", -1)) {
      row.put(cell.split("=", -1)[0], cell.substring(cell.indexOf('=') + 1));
    }
    return row;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      price-does-not-fit | price | price=123456          | 'price', 'value': 'price', 'size': 40, 'minSize': 40
      price-decimals     | price | price=1.299           | 'price', 'value': 'price'
      price-decimals     |       | price=1.299;n=3       | 'price', 'value': 'price * n'
      price-decimals     | was   | was=1.299             | 'text', 'text': '{name} {money(was)}'
      price-not-positive | price | price=0               | 'price', 'value': 'price'
      missing-price      | n     | n=                    | 'price', 'value': 'price * n'
      missing-price      | was   | was=                  | 'price', 'value': 'price', 'when': 'was > price'
      price-unreadable   |       | n=                    | 'price', 'value': 'price', 'size': 4
      invisible-ink      |       | n=                    | 'price', 'value': 'price', 'fill': 'white'
      missing-glyph      | name  | brand=A;name=牛       | 'text', 'text': '{brand} {name}'
      missing-glyph      |       | n=                    | 'text', 'text': '牛 {name}'
      text-cut           | name  | name=Milk of the Alps | 'text', 'text': '{if n > 1 then upper(name) else name}', 'size': 20, 'lines': 1
      division-by-zero   | n     | n=0                   | 'text', 'text': '{price / n}'
      bad-date           |       | day=2027-01-04;n=0.5  | 'text', 'text': '{day + n}'
      bad-quantity       | n     | n=0;unit=g            | 'text', 'text': '{unitPrice(price, n, unit)}'
      unknown-unit       | unit  | n=1;unit=g/7          | 'text', 'text': '{pack(n, unit)}'
      bad-gtin           | gtin  | gtin=4006381333932    | 'barcode', 'symbology': 'qr', 'value': '{digitalLink(gtin)}'
      bad-barcode        | gtin  | gtin=4006381333932    | 'barcode', 'value': '{gtin}'
      bad-picture        | name  | n=                    | 'image', 'src': '{name}.png'
      bad-path           | name  | n=                    | 'path', 'd': '{name}'
      items-left-out     | items | items.1.name=A;items.1.price=1;items.2.name=B;items.2.price=2 | 'repeat', 'list': 'items', 'max': 1, 'elements': []
      """)
  void problemsOfARowNameTheirElementAndField(
      String code, String field, String cells, String keys) {
    String element =
        ("{'id': 'a', 'box': [9, 9, 100, 60], 'type': " + keys + "}").replace('\'', '"');
    String source = JSON.formatted(element).replace('\'', '"');
    List<Diagnostic> found = problems(Layout.parse(source).compile(PANEL), row(cells));
    assertThat(found).extracting(Diagnostic::code).containsExactly(code);
    assertThat(found.get(0).element()).contains("a");
    assertThat(found.get(0).field()).isEqualTo(Optional.ofNullable(field));
    assertThat(found.get(0).message()).doesNotContain("--");
    assertThat(Ranges.cut(source, found.get(0).range().orElseThrow())).isEqualTo(element);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      missing-field | name          | name=                          | {«'name'»: 'text', 'brand'
      bad-value     | was           | was=dear                       | «'was'»
      key-case      | brand         | Brand=A                        | «'brand'»
      bad-value     | items.1.price | items.1.name=A;items.1.price=x | «'price'»: 'number'}]
      bad-value     | items         | items=x                        | «'items?'»
      """)
  void aBadValuePointsAtItsDeclaration(String code, String field, String cells, String marked) {
    String source = JSON.formatted("{'type': 'line'}");
    Diagnostic found = problems(layout(source).compile(PANEL), row(cells)).get(0);
    assertThat(found.code()).isEqualTo(code);
    assertThat(found.field()).contains(field);
    assertThat(found.element()).isEmpty();
    assertThat(Ranges.marked(source, found.range().orElseThrow())).contains(marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<text y='20'>size {«size»}</text>",
        "<g data-fields='«size: text»'/><text y='20'>{size}</text>",
        "<rect width='90' height='40' data-price='2 * «size»'/>"
      })
  void aFieldOfAnSvgIsDeclaredWhereItIsFirstUsed(String marked) {
    String source = Ranges.unmarked(SVG.formatted(marked));
    Diagnostic found = problems(Layout.parse(source).compile(PANEL), Map.of()).get(0);
    assertThat(found.field()).contains("size");
    assertThat(Ranges.marked(source, found.range().orElseThrow())).isEqualTo(SVG.formatted(marked));
  }

  @Test
  void aProblemInARepeatNamesItsItem() {
    Renderer renderer =
        layout(
                JSON.formatted(
                    "{'type': 'repeat', 'list': 'items', 'as': 'it', 'elements': [{'id': 'a', 'type': 'price', 'value': 'it.price'}]}"))
            .compile(PANEL);
    Map<String, String> row =
        row("items.1.name=A;items.1.price=1;items.2.name=B;items.2.price=2.999");
    Diagnostic found = problems(renderer, row).get(0);
    assertThat(found.element()).contains("a[2]");
    assertThat(found.field()).contains("items.2.price");
    assertThat(renderer.elements(row)).extracting(DrawnElement::id).contains("a[1]", "a[2]");
  }

  @Test
  void aCoveredPriceIsTheElementAtFault() {
    Renderer renderer =
        layout(
                JSON.formatted(
                    "{'id': 'a', 'type': 'price', 'box': [9, 9, 99, 40], 'value': 'price'}, {'type': 'rect', 'box': [9, 9, 99, 40]}"))
            .compile(PANEL);
    Diagnostic found = problems(renderer, row("n=")).get(0);
    assertThat(found.code()).isEqualTo("price-covered");
    assertThat(found.element()).contains("a");
  }
}
