package dev.shelfink.compile;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.shelfink.Panel;
import dev.shelfink.Renderer;
import dev.shelfink.compile.flex.BoxCache;
import dev.shelfink.compile.flex.MeasurePass;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.fonts.Fonts;
import dev.shelfink.layout.Layout;
import dev.shelfink.layout.folder.LayoutFolder;
import dev.shelfink.layout.json.JsonReader;
import dev.shelfink.paint.InkChooser;
import dev.shelfink.paint.RenderContext;
import dev.shelfink.paint.RenderContextPool;
import dev.shelfink.scene.Scene;
import dev.shelfink.support.Limits;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts the work of measuring nested rows and columns. The timeout only ends a runaway. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LinearMeasuringTest {
  private static final Panel PANEL = Panel.of("128x296:bwr");
  private static final int DEEPEST = Limits.NESTING - 2;

  /** A flow is measured in at most 512 rooms, and each time measures an element at most twice. */
  private static final int MAX_PER_ELEMENT = 2 * 512;

  private static final Map<String, ?> ROW =
      Map.of("name", "Rye bread", "sale", true, "items", List.of(Map.of("name", "a")));

  private static final String AUTO = "'width': 'auto', 'height': 'auto', ";
  private static final String TEXT = "{'type': 'text', 'text': '{name}', 'size': SIZE}";

  /** One level, in which INNER stands for the next. Rows and columns take turns as FLOW. */
  private enum Level {
    TEXT_BESIDE("{'type': 'FLOW', " + AUTO + "'elements': [" + TEXT + ", INNER]}"),
    LIMITS(
        "{'type': 'FLOW', 'minWidth': 9, 'maxHeight': '99%', 'padding': [0, 1], "
            + (AUTO + "'elements': [INNER, " + TEXT + "]}")),
    CONDITIONS_AND_REPEATS(
        ("{'type': 'FLOW', 'when': 'sale', 'alignItems': 'center', " + AUTO + "'elements': [")
            + "{'type': 'text', 'text': 'Was', 'when': 'not sale'}, INNER,"
            + "{'type': 'repeat', 'list': 'items', 'itemSize': SIZE, 'max': 1, 'elements': []}]}"),
    TURNED_ON_A_BACKGROUND(
        ("{'type': 'row', 'rotate': 90, 'background': 'white', " + AUTO)
            + ("'elements': [" + TEXT + ", INNER]}")),
    ALONE("{'type': 'FLOW', " + AUTO + "'elements': [INNER]}"),
    SHARED_OUT(
        "{'type': 'FLOW', 'elements': [INNER,"
            + "{'type': 'text', 'text': 'Was', 'width': 1, 'height': 1, 'when': 'not sale'}]}");

    private final String json;

    Level(String json) {
      this.json = json;
    }

    String nested(int depth) {
      String inner = TEXT.replace("SIZE", "12");
      for (int level = 0; level < depth; level++) {
        // Unequal sizes make the most different rooms.
        inner =
            json.replace("FLOW", level % 2 == 0 ? "row" : "column")
                .replace("SIZE", String.valueOf(8 + level * 5 % 7))
                .replace("INNER", inner);
      }
      return inner;
    }
  }

  private static String layout(int version, String element) {
    return ("{'version': %d, 'fields': {'name': 'text', 'sale': 'flag', 'items': [{'name': 'text'}]},"
            + " 'elements': [%s]}")
        .formatted(version, element)
        .replace('\'', '"');
  }

  static Stream<Arguments> nestings() {
    return Stream.of(
        Arguments.of(1, Level.TEXT_BESIDE),
        Arguments.of(2, Level.TEXT_BESIDE),
        Arguments.of(1, Level.LIMITS),
        Arguments.of(2, Level.CONDITIONS_AND_REPEATS),
        Arguments.of(2, Level.TURNED_ON_A_BACKGROUND));
  }

  @ParameterizedTest(name = "version {0}, {1}")
  @MethodSource("nestings")
  void theWorkForEachElementHasABoundAtTheDeepestNesting(int version, Level level) {
    String json = layout(version, level.nested(DEEPEST));
    int elements = json.split("\"type\"").length - 1;
    assertThat(measurementsToCompile(json)).isBetween(DEEPEST, MAX_PER_ELEMENT * elements);
    assertThat(measurementsToRender(json)).isBetween(DEEPEST, MAX_PER_ELEMENT * elements);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void whereAllFitsEachLevelIsMeasuredInTheRoomOnOfferAndInItsOwn(int version) {
    String json = layout(version, Level.ALONE.nested(DEEPEST));
    assertThat(measurementsToCompile(json)).isBetween(DEEPEST, 4 * DEEPEST);
    assertThat(measurementsToRender(json)).isBetween(DEEPEST, 4 * DEEPEST);
  }

  @Test
  void theCellsOfARepeatEachMeasureTheirOwnItem() {
    String cell = Level.ALONE.nested(40).replace("{name}", "{item.name}");
    String repeat =
        "{'type': 'repeat', 'list': 'items', 'itemSize': 30, 'elements': [" + cell + "]}";
    Renderer renderer = Layout.parse(layout(2, repeat)).compile(PANEL);
    List<?> items = List.of(Map.of("name", "Rye"), Map.of("name", "Wholemeal spelt bread"));
    // Text that got the box of the shorter name would be cut, with a warning.
    assertThat(renderer.render(Map.of("name", "-", "sale", true, "items", items)).warnings())
        .isEmpty();
    assertThat(lastMeasurements()).isBetween(2 * 40, 2 * 4 * 40);
  }

  @Test
  void boxesThatAreFixedOrSharedOutAreNotMeasured() {
    String json = layout(2, Level.SHARED_OUT.nested(DEEPEST));
    assertThat(measurementsToCompile(json)).isZero();
    assertThat(measurementsToRender(json)).isZero();
  }

  /** Compiling allocates, so the bytes count the elements that a first row has compiled. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aRowDoesNotCompileTheInnerLevelsAgainForEachLevel(int version) {
    // The first run loads the classes.
    long[] bytes = new long[3];
    int[] depths = {DEEPEST / 4, DEEPEST / 4, DEEPEST};
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (int i = 0; i < depths.length; i++) {
      String json = layout(version, Level.SHARED_OUT.nested(depths[i]));
      Renderer renderer = Layout.parse(json).compile(PANEL);
      long before = thread.getCurrentThreadAllocatedBytes();
      renderer.render(ROW);
      bytes[i] = thread.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(bytes[2]).as("four times the depth, which squared is 16").isLessThan(9 * bytes[1]);
  }

  private static int measurementsToRender(String json) {
    Layout.parse(json).compile(PANEL).render(ROW);
    return lastMeasurements();
  }

  /** The pool gives a thread the context that it last had, which still holds the row. */
  private static int lastMeasurements() {
    RenderContext context = RenderContextPool.acquire();
    try {
      return MeasurePass.of(context.row()).measurements();
    } finally {
      context.release();
    }
  }

  private static int measurementsToCompile(String json) {
    LayoutFolder folder = LayoutFolder.supplied(name -> Optional.empty());
    Scene scene =
        (Scene)
            JsonReader.read(json.getBytes(StandardCharsets.UTF_8), "tag", "/", folder, null, null);
    Binder binder = new Binder(Locale.ENGLISH, null);
    CanvasPlacement placement = CanvasPlacement.best(scene.canvases(), PANEL, null, binder);
    CompileContext.Setting setting =
        new CompileContext.Setting(
            placement.tag(),
            new InkChooser(PANEL.inks()),
            scene.scope(),
            binder,
            Fonts.of(List.of()),
            new BoxCache());
    CompileContext compilation = new CompileContext(setting, List.of());
    ElementCompiler.compile(placement.canvas().nodes(), placement.box(), compilation);
    return compilation.typicalSizes.measurements();
  }
}
