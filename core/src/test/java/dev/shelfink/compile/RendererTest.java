package dev.shelfink.compile;

import static dev.shelfink.compile.Scenes.SCOPE;
import static dev.shelfink.compile.Scenes.bar;
import static dev.shelfink.compile.Scenes.compile;
import static dev.shelfink.compile.Scenes.picture;
import static dev.shelfink.compile.Scenes.rect;
import static dev.shelfink.compile.Scenes.shape;
import static dev.shelfink.compile.Scenes.template;
import static dev.shelfink.compile.Scenes.when;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.Problem;
import dev.shelfink.RejectedRowException;
import dev.shelfink.Renderer;
import dev.shelfink.scene.Canvas;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Shape;
import dev.shelfink.scene.box.Box;
import dev.shelfink.scene.style.Colour;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RendererTest {
  private static final Node BAR = bar(Box.FULL, "n", SCOPE, Colour.BLACK);

  @Test
  void aRejectedRowLeavesAWhiteFrameAndNotTheLastTag() {
    Renderer renderer = compile("4x1:bwr", BAR);
    Frame frame = renderer.render(Map.of("n", 3));
    assertThatThrownBy(() -> renderer.render(Map.of("n", "three"), frame))
        .isInstanceOf(RejectedRowException.class)
        .hasMessageContaining("three");
    assertThat(picture(frame)).isEqualTo("....\n");
  }

  @Test
  void aFrameOfAnotherPanelIsRefused() {
    assertThatThrownBy(
            () -> compile("4x1:bwr", BAR).render(Map.of(), Frame.blank(Panel.of("4x1:bwy"))))
        .hasMessage("This renderer draws for 4x1:bwr, but the frame is for 4x1:bwy.");
  }

  @Test
  void aWarningOfFixedContentComesWithEachTagThatShowsIt() {
    Node broken = shape(Box.FULL, new Shape.Data(template("M0", SCOPE), null), Colour.BLACK);
    Renderer renderer = compile("4x1:bw", when("n > 0", broken));
    for (int round = 0; round < 2; round++) {
      assertThat(renderer.render(Map.of("n", 1)).warnings())
          .extracting(Problem::code)
          .containsExactly("bad-path");
      assertThat(renderer.render(Map.of("n", 0)).warnings()).isEmpty();
    }
  }

  @Test
  void strictTurnsAWarningIntoARejection() {
    Renderer renderer =
        compile(
            "4x1:bw",
            new CompileOptions(null, null, null, true),
            new Canvas(null, Colour.WHITE, List.of(BAR)));
    assertThat(picture(renderer.render(Map.of("n", 2)))).isEqualTo("##..\n");
    assertThatThrownBy(() -> renderer.render(Map.of()))
        .isInstanceOf(RejectedRowException.class)
        .hasMessageContaining("expected a number");
  }

  @Test
  void threadsShareOneRenderer() {
    Renderer renderer =
        compile("40x1:bwr", BAR, when("n > 20", rect(Box.of(39, 0, 1, 1), Colour.ACCENT)));
    IntStream.range(0, 4000)
        .parallel()
        .map(i -> i % 39)
        .forEach(
            n ->
                assertThat(picture(renderer.render(Map.of("n", n))))
                    .isEqualTo("#".repeat(n) + ".".repeat(39 - n) + (n > 20 ? "R\n" : ".\n")));
  }
}
