package dev.shelfink.geom;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.code_intelligence.jazzer.mutation.annotation.NotNull;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Any text gives a path, perhaps with a mistake, whose fill and strokes have finite points. */
class PathDataFuzzer {
  private static final List<Pen> PENS =
      List.of(
          Pen.solid(0.5),
          new Pen(3, Pen.Cap.SQUARE, Pen.Join.MITER_CLIP, 4, List.of(), 0),
          new Pen(5, Pen.Cap.ROUND, Pen.Join.ROUND, 4, List.of(400.0, 0.0, 90.0), -7));

  static Stream<String> seeds() {
    return Stream.of(
        "M1 2L30,40h5v-6Z",
        "m.5.5c1 2 3 4 5 6s1-2 3-4q1e1 2 3 4t5 6z l9 9",
        "M10 10A30 20 45 1 0 50 50a1e-9 1e9 0 0110 10",
        "M-1e15 1e15T1e-300 0 0 0ZZ",
        "M90 1zA1e15 1e-150 1e-9 0 1 1 0");
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "45s")
  void fuzz(@NotNull String data) {
    check(data);
  }

  static void check(String data) {
    Path path = PathData.parse(data).path();
    checkFinite(Region.filled(path, Affine.IDENTITY, FillRule.EVEN_ODD), data);
    for (Pen pen : PENS) {
      checkFinite(Region.stroked(path, Affine.IDENTITY, pen, 296, 128), data);
    }
  }

  private static void checkFinite(Region region, String data) {
    for (Contours contours : List.of(region.body(), region.hairlines())) {
      Area extent = contours.extent();
      assertThat(extent.width() + extent.height()).as(data).isFinite();
    }
  }
}
