package dev.shelfink.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.DrawnElement;
import dev.shelfink.Frame;
import dev.shelfink.Ink;
import dev.shelfink.Panel;
import dev.shelfink.Renderer;
import java.awt.Rectangle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Compares the boxes that a renderer lists with the pixels that it draws. */
class DrawnElementPixelsTest {
  private static final List<Panel> PANELS =
      Stream.of("296x128:bwr", "122x250:bwr", "200x200:bwry", "400x300:bwr")
          .map(Panel::of)
          .toList();

  /** The rectangle around the pixels that pass a test; it is empty if none does. */
  private static Rectangle around(Frame frame, BiPredicate<Integer, Integer> test) {
    Rectangle all = new Rectangle(0, 0, -1, -1);
    for (int y = 0; y < frame.height(); y++) {
      for (int x = 0; x < frame.width(); x++) {
        if (test.test(x, y)) {
          all.add(new Rectangle(x, y, 1, 1));
        }
      }
    }
    return all;
  }

  /** The rectangle around all copies of an element; it is empty if the element is not listed. */
  private static Rectangle boxOf(String id, List<DrawnElement> elements) {
    Rectangle all = new Rectangle(0, 0, -1, -1);
    elements.stream()
        .filter(element -> element.id().replaceAll("^.*>|\\[\\d+]", "").equals(id))
        .forEach(element -> all.add(box(element)));
    return all;
  }

  private static Rectangle box(DrawnElement element) {
    return new Rectangle(element.x(), element.y(), element.width(), element.height());
  }

  private static void assertIsTree(List<DrawnElement> elements) {
    Map<String, DrawnElement> earlier = new HashMap<>();
    for (DrawnElement element : elements) {
      element
          .parent()
          .ifPresent(
              parent ->
                  assertThat(box(earlier.get(parent)).contains(box(element)))
                      .as("%s in %s", element, parent)
                      .isTrue());
      assertThat(earlier.put(element.id(), element)).isNull();
    }
  }

  /** Writes random elements. Where the ink of element e7 belongs, it writes {@code <7>}. */
  private static final class Generator {
    final Random random;
    int count;

    Generator(long seed) {
      random = new Random(seed);
    }

    String pick(String... choices) {
      return choices[random.nextInt(choices.length)];
    }

    String jsonElements(int depth, boolean inRepeat) {
      return String.join(
          ",", Stream.generate(() -> json(depth, inRepeat)).limit(1 + random.nextInt(3)).toList());
    }

    private String json(int depth, boolean inRepeat) {
      int id = count++;
      String type =
          depth == 2
              ? pick("rect", "text")
              : pick("rect", "text", "row", "column", "group", inRepeat ? "row" : "repeat");
      String keys =
          switch (type) {
            case "rect" -> "'fill': '<%d>'";
            case "text" ->
                "'text': '{name}', 'lines': 2, 'fill': 'none', 'background': '<%d>'"
                    + pick("", ", 'padding': 2");
            case "repeat" ->
                "'list': 'items', 'max': 3, 'background': '<%d>'"
                    + pick("", ", 'direction': 'row'", ", 'itemSize': 20");
            case "group" -> "'background': '<%d>'";
            default ->
                "'background': '<%d>'"
                    + pick("", ", 'gap': 3", ", 'padding': [1, 4]")
                    + pick("", ", 'justify': 'center'", ", 'alignItems': 'end'");
          };
      return "{'id': 'e"
          + id
          + "', 'type': '"
          + type
          + "', "
          + keys.formatted(id)
          + (depth == 0 || random.nextInt(4) == 0
              ? ", 'box': "
                  + List.of(
                      random.nextInt(60) - 10,
                      random.nextInt(40) - 10,
                      10 + random.nextInt(1500) / 10.0,
                      10 + random.nextInt(90))
              : "")
          + pick("", "", ", 'width': 'auto'", ", 'width': '40%'")
          + pick("", "", ", 'height': 'auto'")
          + pick("", "", "", ", 'rotate': 90", ", 'rotate': 180")
          + pick("", "", ", 'when': 'n > 1'", inRepeat ? ", 'when': 'item.n > 1'" : "")
          + pick("", "", ", 'cases': [{'when': 'n > 2', 'width': 33}]")
          + (type.matches("rect|text")
              ? ""
              : ", 'elements': ["
                  + jsonElements(depth + 1, inRepeat || type.equals("repeat"))
                  + "]")
          + "}";
    }

    String svg(int depth) {
      int id = count++;
      String keys =
          " id='e"
              + id
              + "'"
              + pick("", "", " data-when='n &gt; 1'")
              + pick(
                  "",
                  " transform='translate(20.5 7)'",
                  " transform='rotate(90 60 40)'",
                  " transform='rotate(20)'",
                  " transform='matrix(-1 0 0 1.5 150 0)'");
      String at = "x='" + random.nextInt(120) + "' y='" + (10 + random.nextInt(60)) + "'";
      return switch (depth == 2 ? random.nextInt(3) : random.nextInt(5)) {
        case 0 -> "<rect" + keys + " " + at + " width='30.3' height='12' fill='<" + id + ">'/>";
        case 1 ->
            "<circle"
                + keys
                + " cx='60' cy='40' r='15' fill='<"
                + id
                + ">' stroke='<"
                + id
                + ">' stroke-width='3'/>";
        case 2 ->
            "<text"
                + keys
                + " "
                + at
                + pick("", " text-anchor='middle'")
                + " fill='<"
                + id
                + ">'>{name}</text>";
        case 3 -> "<g" + keys + ">" + svg(depth + 1) + svg(depth + 1) + "</g>";
        default ->
            "<defs><g id='d"
                + id
                + "'>"
                + svg(depth + 1)
                + "</g></defs><use"
                + keys
                + " href='#d"
                + id
                + "'/><use href='#d"
                + id
                + "' x='9'/>";
      };
    }

    Map<String, Object> row() {
      return Map.of(
          "name",
          pick("Tea", "Milk from happy cows", "Ägypten, gjy"),
          "n",
          random.nextInt(4),
          "items",
          Stream.generate(() -> Map.of("n", random.nextInt(4))).limit(random.nextInt(4)).toList());
    }

    Function<String, Renderer> compiler() {
      Panel panel = PANELS.get(random.nextInt(PANELS.size()));
      Panel glass = random.nextBoolean() ? panel.mirrored() : panel;
      int rotation = 90 * random.nextInt(4);
      return source -> Layout.parse(source).withRotation(rotation).compile(glass);
    }
  }

  /** Each background is painted alone. The others are a colour without opacity, so no box moves. */
  @Property(tries = 60, seed = "22")
  void aFilledBoxOfJsonEqualsItsInk(@ForAll long seed) {
    Generator generator = new Generator(seed);
    String source =
        ("{'version': VERSION, 'size': [200, 100], 'fields': {'name': 'text', 'n': 'number', 'items?': [{'n': 'number'}]}, 'elements': ["
                + generator.jsonElements(0, false)
                + "]}")
            .replace('\'', '"')
            .replace("VERSION", generator.pick("1", "2"));
    Function<String, Renderer> compiler = generator.compiler();
    Map<String, Object> row = generator.row();
    for (int id = 0; id < generator.count; id++) {
      Renderer renderer =
          compiler.apply(source.replace("<" + id + ">", "black").replaceAll("<\\d+>", "#00000000"));
      Frame frame = renderer.render(row);
      List<DrawnElement> elements = renderer.elements(row);
      assertIsTree(elements);
      assertThat(boxOf("e" + id, elements))
          .as("e%d of %s for %s", id, source, row)
          .isEqualTo(around(frame, (x, y) -> frame.inkAt(x, y) == Ink.BLACK));
    }
  }

  @Property(tries = 60, seed = "22")
  void theInkOfAnSvgElementFillsItsBox(@ForAll long seed) {
    Generator generator = new Generator(seed);
    String source =
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 200 100'>"
            + "<rect id='canvas' width='200' height='100' fill='white'/>"
            + generator.svg(0)
            + generator.svg(0)
            + "</svg>";
    Function<String, Renderer> compiler = generator.compiler();
    Map<String, Object> row = generator.row();
    for (int id = 0; id < generator.count; id++) {
      if (!source.contains("<" + id + ">")) {
        continue;
      }
      Renderer renderer =
          compiler.apply(source.replace("<" + id + ">", "black").replaceAll("<\\d+>", "none"));
      Frame frame = renderer.render(row);
      List<DrawnElement> elements = renderer.elements(row);
      assertIsTree(elements);
      Rectangle box = boxOf("e" + id, elements);
      Rectangle ink = around(frame, (x, y) -> frame.inkAt(x, y) == Ink.BLACK);
      String description = "e%d of %s for %s: %s around %s".formatted(id, source, row, box, ink);
      assertThat(ink.isEmpty() || box.contains(ink)).as(description).isTrue();
      Rectangle inner = boxOf("canvas", elements);
      inner.grow(-1, -1);
      if (source.contains("<text id='e" + id + "'")) {
        assertThat(box).as(description).isEqualTo(ink);
      } else if (inner.contains(box)) {
        // The tip of a shape may cover the centre of no pixel.
        ink.grow(3, 3);
        assertThat(ink.contains(box)).as(description).isTrue();
      }
    }
  }

  /** Whatever a stock layout draws lies in the box of an element, and each price has ink. */
  @Test
  void stockLayoutsDrawInTheirBoxes() {
    Map<String, Object> plain =
        Map.of(
            "name",
            "Espresso",
            "price",
            "4.99",
            "count",
            3,
            "pay",
            2,
            "items",
            List.of(
                Map.of("name", "Tea", "price", "1.29"), Map.of("name", "Milk", "price", "12.50")));
    Map<String, Object> full = new HashMap<>(plain);
    full.putAll(
        Map.of(
            "name",
            "Organic whole milk from the Alps",
            "was",
            "6.49",
            "gtin",
            "4006381333931",
            "quantity",
            500,
            "unit",
            "g"));
    for (String name : Layout.stockNames()) {
      for (Panel panel : PANELS) {
        Renderer renderer = Layout.stock(name).compile(panel);
        for (Map<String, Object> row : List.of(plain, full)) {
          Frame frame = renderer.render(row);
          List<DrawnElement> elements = renderer.elements(row);
          assertIsTree(elements);
          String drawnBy = frame.layout().orElse(name).replace("stock:", "");
          assertInkInBoxes(Layout.stockSource(drawnBy), frame, elements);
        }
      }
    }
  }

  /** Only an element that has no others inside it, or has a background, can have drawn a pixel. */
  private static void assertInkInBoxes(String source, Frame frame, List<DrawnElement> elements) {
    List<Rectangle> drawing =
        elements.stream()
            .filter(
                element ->
                    !element.type().matches("row|column|group|repeat")
                        || hasBackground(source, element))
            .map(DrawnElementPixelsTest::box)
            .toList();
    Set<Ink> elsewhere = new HashSet<>();
    for (int y = 0; y < frame.height(); y++) {
      for (int x = 0; x < frame.width(); x++) {
        Rectangle pixel = new Rectangle(x, y, 1, 1);
        if (drawing.stream().noneMatch(pixel::intersects)) {
          elsewhere.add(frame.inkAt(x, y));
        }
      }
    }
    assertThat(elsewhere).as("the inks outside %s", elements).hasSizeLessThan(2);
    for (DrawnElement element : elements) {
      if (element.type().equals("price")) {
        Ink corner = frame.inkAt(element.x(), element.y());
        assertThat(
                around(frame, (x, y) -> box(element).contains(x, y) && frame.inkAt(x, y) != corner)
                    .isEmpty())
            .as("%s is blank", element)
            .isFalse();
      }
    }
  }

  private static boolean hasBackground(String source, DrawnElement element) {
    return Stream.of(List.of(element.range()), element.styles(), element.cases())
        .flatMap(List::stream)
        .anyMatch(
            range ->
                Ranges.cut(source, range).split("\"elements\"", -1)[0].contains("\"background\""));
  }
}
