package dev.shelfink.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.shelfink.DrawnElement;
import dev.shelfink.Panel;
import dev.shelfink.RejectedRowException;
import dev.shelfink.Renderer;
import dev.shelfink.SourceRange;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DrawnElementsTest extends Tags {
  private static final Panel PANEL = Panel.of("296x128:bwr");

  private static List<String> described(List<DrawnElement> elements) {
    return elements.stream()
        .map(element -> element + element.parent().map(id -> " in " + id).orElse(""))
        .toList();
  }

  private static List<String> cut(String source, List<SourceRange> ranges) {
    return ranges.stream().map(range -> Ranges.cut(source, range)).toList();
  }

  @Test
  void aHiddenElementIsAbsentAndItsNeighboursTakeItsRoom() {
    Renderer renderer =
        layout(
                """
        {'fields': {'sale': 'flag?'}, 'elements': [
          {'type': 'row', 'box': [10, 20, 100, 30], 'padding': 2, 'background': 'accent', 'elements': [
            {'id': 'flag', 'type': 'rect', 'width': 16, 'when': 'sale'},
            {'type': 'text', 'text': 'a', 'padding': 3, 'background': 'white'}]},
          {'type': 'rect', 'box': [290, 0, 20, 20]},
          {'type': 'rect', 'box': [300, 0, 20, 20]}]}""")
            .compile(PANEL);
    assertThat(described(renderer.elements(Map.of("sale", true))))
        .containsExactly(
            "row /elements/0 [10, 20, 100, 30]",
            "rect flag [12, 22, 16, 26] in /elements/0",
            "text /elements/0/elements/1 [28, 22, 80, 26] in /elements/0",
            "rect /elements/1 [290, 0, 6, 20]");
    record Product(boolean sale) {}
    assertThat(described(renderer.elements(new Product(false))))
        .containsExactly(
            "row /elements/0 [10, 20, 100, 30]",
            "text /elements/0/elements/1 [12, 22, 96, 26] in /elements/0",
            "rect /elements/1 [290, 0, 6, 20]");
  }

  @Test
  void anElementNamesItsStylesItsCasesAndItsAlternative() {
    String source =
        """
        {'fields': {'n': 'number'},
         'styles': {'base': {'size': 12}, 'loud': {'style': 'base', 'weight': 'bold'},
           'hidden': {'fill': 'red'}, 'shape': {'strokeWidth': 2}, 'small': {'size': 9}},
         'alternatives': [{'size': [296, 128], 'elements': [
           {'type': 'text', 'box': [0, 0, 90, 20], 'style': ['loud', 'hidden', 'shape'], 'fill': 'black',
            'spans': ['a', {'text': 'b', 'style': 'small'}],
            'cases': [{'when': 'n > 1', 'text': 'c', 'cases': [{'when': 'n > 2', 'width': 50}]}]}]}]}""";
    Renderer renderer = layout(source).compile(PANEL);
    DrawnElement plain = renderer.elements(Map.of("n", 1)).get(0);
    assertThat(plain.id()).isEqualTo("/alternatives/0/elements/0");
    assertThat(Ranges.cut(source, plain.range())).startsWith("{'type': 'text'").endsWith("50}]}]}");
    assertThat(cut(source, plain.styles()))
        .containsExactly("{'size': 12}", "{'style': 'base', 'weight': 'bold'}", "{'size': 9}");
    assertThat(plain.cases()).isEmpty();
    assertThat(Ranges.cut(source, plain.alternative().orElseThrow())).startsWith("{'size': [296");

    List<DrawnElement> inCase = renderer.elements(Map.of("n", 3));
    assertThat(described(inCase)).containsExactly("text /alternatives/0/elements/0 [0, 0, 50, 20]");
    assertThat(inCase.get(0).range()).isEqualTo(plain.range());
    assertThat(inCase.get(0).styles()).isEqualTo(plain.styles().subList(0, 2));
    assertThat(cut(source, inCase.get(0).cases()))
        .containsExactly(
            "{'when': 'n > 1', 'text': 'c', 'cases': [{'when': 'n > 2', 'width': 50}]}",
            "{'when': 'n > 2', 'width': 50}");
  }

  @Test
  void eachCopyOfAnIncludeAndEachItemHasAnIdOfItsOwn() {
    write("dot.json", "{'elements': [{'id': 'dot', 'type': 'rect', 'box': [1, 1, 2, 2]}]}");
    Renderer renderer =
        layout(
                """
        {'include': 'dot.json', 'fields': {'items': [{'n': 'number'}]}, 'elements': [
          {'id': 'list', 'type': 'repeat', 'list': 'items', 'box': [0, 10, 50, 60], 'elements': [
            {'id': 'cell', 'type': 'include', 'file': 'dot.json', 'when': 'item.n > 0'}]}]}""")
            .compile(PANEL);
    List<DrawnElement> elements =
        renderer.elements(Map.of("items", List.of(Map.of("n", 1), Map.of("n", 0), Map.of("n", 1))));
    assertThat(described(elements))
        .containsExactly(
            "rect dot [1, 1, 2, 2]",
            "repeat list [0, 10, 50, 60]",
            "include cell[1] [0, 10, 50, 20] in list",
            "rect /elements/0/elements/0/file/elements/0[1] [1, 11, 2, 2] in cell[1]",
            "include cell[3] [0, 50, 50, 20] in list",
            "rect /elements/0/elements/0/file/elements/0[3] [1, 51, 2, 2] in cell[3]");
    assertThat(elements.get(3).range().file()).endsWith("dot.json");
  }

  @Test
  void anSvgPictureIsOneElement() {
    write("logo.svg", "<svg viewBox='0 0 9 9'><g><circle r='4'/></g></svg>");
    Renderer renderer =
        layout("{'elements': [{'type': 'image', 'box': [0, 0, 40, 20], 'src': 'logo.svg'}]}")
            .compile(PANEL);
    assertThat(described(renderer.elements(Map.of())))
        .containsExactly("image /elements/0 [0, 0, 40, 20]");
  }

  @Test
  void theElementsOfAnSvg() {
    String source =
        """
        <svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 148 64'>
          <defs>
            <g id='pair'><rect id='dot' width='2' height='2'/><rect x='4' width='2' height='3'/></g>
            <clipPath id='half'><rect width='105' height='64'/></clipPath>
            <pattern id='p' width='4' height='4' patternUnits='userSpaceOnUse'><rect width='2' height='2'/></pattern>
          </defs>
          <use id='a' href='#pair' x='10'/>
          <use href='#pair' transform='translate(30 10) rotate(90)' data-when='sale'/>
          <g id='layer' clip-path='url(#half)'>
            <rect id='tiles' x='100' y='20' width='10' height='10' fill='url(#p)'/>
            <rect data-price='price' x='0' y='30' width='60' height='30'/>
          </g>
        </svg>""";
    Renderer renderer = Layout.parse(source).compile(PANEL);
    List<DrawnElement> elements = renderer.elements(Map.of("price", 1, "sale", true));
    assertThat(described(elements))
        .containsExactly(
            "use a [20, 0, 12, 6]",
            "g a>pair [20, 0, 12, 6] in a",
            "rect a>dot [20, 0, 4, 4] in a>pair",
            "rect a>/0/0/1 [28, 0, 4, 6] in a>pair",
            "use /2 [54, 20, 6, 12]",
            "g /2>pair [54, 20, 6, 12] in /2",
            "rect /2>dot [56, 20, 4, 4] in /2>pair",
            "rect /2>/0/0/1 [54, 28, 6, 4] in /2>pair",
            "g layer [0, 40, 210, 80]",
            "rect tiles [200, 40, 10, 20] in layer",
            "price /3/1 [0, 60, 120, 60] in layer");
    assertThat(Ranges.cut(source, elements.get(1).range()))
        .startsWith("<g id='pair'><rect")
        .endsWith("</g>");
    assertThat(renderer.elements(Map.of("price", 1, "sale", false)))
        .extracting(DrawnElement::id)
        .noneMatch(id -> id.startsWith("/2"));
  }

  @Test
  void aRejectedRowShowsTheElementAtFault() {
    Renderer renderer =
        layout(
                """
        {'fields': {'name': 'text', 'price': 'number'}, 'elements': [
          {'id': 'row', 'type': 'row', 'box': [0, 0, 200, 40], 'elements': [
            {'id': 'name', 'type': 'text', 'text': '{name}'},
            {'id': 'price', 'type': 'price', 'value': 'price', 'size': 20, 'width': 'auto'}]}]}""")
            .compile(PANEL);
    for (Map<String, ?> row :
        List.of(
            Map.of("name", "Milk", "price", "1.299"),
            Map.of("name", "Milk", "price", "dear"),
            Map.<String, String>of())) {
      assertThat(catchThrowableOfType(RejectedRowException.class, () -> renderer.render(row)))
          .isNotNull();
      assertThat(renderer.elements(row))
          .extracting(DrawnElement::id)
          .containsExactly("row", "name", "price");
    }
  }

  @Test
  void threadsThatListAndRenderAtOnceGetWhatOneThreadGets() {
    List<Map<String, Object>> rows =
        IntStream.range(0, 60)
            .mapToObj(
                i ->
                    Map.<String, Object>of(
                        "name",
                        "Milk ".repeat(1 + i % 7),
                        "price",
                        i * i + 1,
                        "was",
                        i % 3 * (i * i + 900)))
            .toList();
    Renderer alone = Layout.stock("promo").compile(PANEL);
    Renderer shared = Layout.stock("promo").compile(PANEL);
    assertThat(
            rows.parallelStream()
                .map(row -> List.of(shared.elements(row), shared.render(row)))
                .toList())
        .isEqualTo(
            rows.stream().map(row -> List.of(alone.elements(row), alone.render(row))).toList());
  }
}
