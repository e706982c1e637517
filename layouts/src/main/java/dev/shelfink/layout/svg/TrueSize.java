package dev.shelfink.layout.svg;

import dev.shelfink.layout.svg.dom.Element;
import dev.shelfink.layout.svg.dom.SvgDiagnostics;
import dev.shelfink.scene.Canvas;
import dev.shelfink.scene.Group;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Text;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;

/**
 * Scales a canvas to the panel, despite its size in millimetres, if its text was sized for a
 * printer.
 */
final class TrueSize {
  /** An em in millimetres. It is about 6 pixels of a shelf label, where letters fall apart. */
  private static final double MIN_LEGIBLE = 1.3;

  private TrueSize() {}

  /** The canvas, scaled to fit if most of its text could not be read at true size. */
  static Canvas ifLegible(Canvas canvas, Element root, SvgDiagnostics report) {
    Canvas.Size size = Objects.requireNonNull(canvas.size());
    double[] ems = ems(canvas.nodes()).sorted().toArray();
    if (size.millimetresPerUnit() == 0
        || ems.length == 0
        || ems[ems.length / 2] * size.millimetresPerUnit() >= MIN_LEGIBLE) {
      return canvas;
    }
    report.warn(
        root,
        "svg-size",
        "most of its text is too small to read at true size, so it is scaled to fit."
            + " Choose with data-scale=\"fit\" or data-scale=\"true-size\".");
    return new Canvas(
        new Canvas.Size(size.width(), size.height(), 0), canvas.background(), canvas.nodes());
  }

  private static DoubleStream ems(List<Node> nodes) {
    return nodes.stream()
        .flatMapToDouble(
            node ->
                node.content() instanceof Group group
                    ? ems(group.children())
                    : node.content() instanceof Text text && text.baseline() != null
                        ? DoubleStream.of(text.size().value())
                        : DoubleStream.empty());
  }
}
