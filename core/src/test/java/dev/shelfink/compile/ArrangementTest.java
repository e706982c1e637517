package dev.shelfink.compile;

import static dev.shelfink.compile.Scenes.SCOPE;
import static dev.shelfink.compile.Scenes.bar;
import static dev.shelfink.compile.Scenes.compile;
import static dev.shelfink.compile.Scenes.node;
import static dev.shelfink.compile.Scenes.picture;
import static dev.shelfink.compile.Scenes.rect;
import static dev.shelfink.compile.Scenes.when;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.ElementBox;
import dev.shelfink.Frame;
import dev.shelfink.Problem;
import dev.shelfink.Renderer;
import dev.shelfink.scene.Canvas;
import dev.shelfink.scene.Flow;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Repeat;
import dev.shelfink.scene.box.Align;
import dev.shelfink.scene.box.Box;
import dev.shelfink.scene.box.Length;
import dev.shelfink.scene.style.Colour;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArrangementTest {
  private static final Length ONE = Length.units(1);

  @Test
  void aHiddenElementGivesUpItsRoomAndItsGap() {
    Node rest = rect(Box.of(0, 0, 0, 1), Colour.BLACK);
    List<Node> children =
        List.of(
            when("n > 0", rect(Box.of(0, 0, 3, 1), Colour.ACCENT)),
            new Node(rest.origin(), rest.box(), 1, 0, null, rest.content()));
    Flow row =
        new Flow(
            false,
            ONE,
            new Flow.Padding(Length.ZERO, ONE, Length.ZERO, ONE),
            Align.START,
            children);
    Renderer renderer = compile("10x1:bwr", node(Box.FULL, row));
    assertThat(picture(renderer.render(Map.of("n", 1)))).isEqualTo(".RRR.####.\n");
    assertThat(picture(renderer.render(Map.of()))).isEqualTo(".########.\n");
  }

  @Test
  void itemsShareTheBoxAndThoseLeftOutAreReported() {
    Node bar = bar(Box.FULL, "item.n", SCOPE.withItem("items", "item"), Colour.BLACK);
    Renderer renderer =
        compile(
            "11x1:bw",
            node(Box.FULL, new Repeat("items", "item", false, ONE, 3, null, List.of(bar))));
    assertThat(picture(renderer.render(items(0)))).isEqualTo("...........\n");
    assertThat(picture(renderer.render(items(2)))).isEqualTo("#.....##...\n");
    Frame crowded = renderer.render(items(4));
    assertThat(picture(crowded)).isEqualTo("#...##..###\n");
    assertThat(crowded.warnings())
        .containsExactly(
            new Problem(
                "items-left-out",
                "tag.json:3:5: element: \"items\" has 4 items, but there is room for only 3."));
  }

  @Test
  void aCanvasOfAnotherSizeIsScaledAndCentred() {
    Canvas canvas =
        canvas(
            3, 1, rect(Box.of(0, 0, 1, 1), Colour.BLACK), rect(Box.of(2, 0, 5, 1), Colour.ACCENT));
    Renderer renderer = compile("8x2:bwr", CompileOptions.DEFAULT, canvas);
    assertThat(picture(renderer.render(Map.of()))).isEqualTo(".##..RR.\n".repeat(2));
    assertThat(renderer.elements()).extracting(ElementBox::x).containsExactly(1, 5);
  }

  @Test
  void aWideCanvasOnATallPanelIsTurnedClockwise() {
    Frame frame =
        compile(
                "8x16:bw",
                CompileOptions.DEFAULT,
                canvas(16, 8, rect(Box.of(0, 0, 1, 1), Colour.BLACK)))
            .render(Map.of());
    assertThat(frame.toByteArray()).startsWith(0xFE, 0xFF);
    assertThat(picture(frame)).startsWith("#...............\n");
  }

  @Test
  void theAlternativeOfThePanelsShapeIsTaken() {
    Canvas wide = canvas(8, 2, rect(Box.FULL, Colour.BLACK));
    Canvas square = canvas(4, 4, rect(Box.FULL, Colour.ACCENT));
    assertThat(picture(compile("2x8:bwr", CompileOptions.DEFAULT, square, wide).render(Map.of())))
        .startsWith("########");
    assertThat(picture(compile("5x5:bwr", CompileOptions.DEFAULT, wide, square).render(Map.of())))
        .startsWith("RRRRR");
  }

  @Test
  void millimetresFollowThePitchAndNotTheScale() {
    Box box =
        new Box(Length.ZERO, Length.ZERO, new Length(22.7, Length.Unit.MILLIMETRE), Length.FULL);
    Renderer renderer =
        compile(
            "DEPG0290YNS800F6", CompileOptions.DEFAULT, canvas(148, 64, rect(box, Colour.BLACK)));
    assertThat(picture(renderer.render(Map.of()))).startsWith("#".repeat(100) + ".");
  }

  private static Canvas canvas(int width, int height, Node... nodes) {
    return new Canvas(new Canvas.Size(width, height, 0), Colour.WHITE, List.of(nodes));
  }

  private static Map<String, ?> items(int count) {
    return Map.of("items", IntStream.rangeClosed(1, count).mapToObj(n -> Map.of("n", n)).toList());
  }
}
