package dev.shelfink.layout.svg;

import dev.shelfink.geom.Affine;
import dev.shelfink.geom.Area;
import dev.shelfink.geom.FillRule;
import dev.shelfink.geom.Path;
import dev.shelfink.layout.svg.dom.Element;
import dev.shelfink.layout.svg.dom.SvgDiagnostics;
import dev.shelfink.layout.svg.paint.Areas;
import dev.shelfink.layout.svg.paint.DocumentContext;
import dev.shelfink.layout.svg.paint.DrawingContext;
import dev.shelfink.layout.svg.paint.Paints;
import dev.shelfink.layout.svg.text.ChunkLimits;
import dev.shelfink.scene.Group;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Shape;
import dev.shelfink.scene.box.Box;
import dev.shelfink.scene.box.Length;
import dev.shelfink.scene.style.Colour;
import dev.shelfink.scene.style.Paint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Lowers a shape with its fill and stroke. */
final class ShapeLowering {
  private static final List<String> MARKERS =
      List.of("marker", "marker-start", "marker-mid", "marker-end");

  private final DocumentContext source;
  private final Paints paints;
  private final Patterns patterns;

  ShapeLowering(DocumentContext source, ElementWalker walker) {
    this.source = source;
    paints = new Paints(source);
    patterns = new Patterns(source, walker);
  }

  /** A solid shape, for use in a clip. */
  static Node silhouette(Element element, Path path, Affine toCanvas, FillRule rule) {
    return element.node(
        Box.FULL, new Shape(new Shape.Outline(path, toCanvas), Colour.BLACK, rule, null));
  }

  /** Shows nodes only inside a rectangle in the user space of {@code at}. */
  static List<Node> clipped(List<Node> nodes, Area area, DrawingContext at, SvgDiagnostics report) {
    Node clip =
        silhouette(at.element(), Path.rectangle(area, 0, 0), at.toCanvas(), FillRule.NON_ZERO);
    return clipped(nodes, List.of(clip), at.element(), report);
  }

  /** Shows nodes only inside a clip. */
  static List<Node> clipped(
      List<Node> nodes, List<Node> clip, Element element, SvgDiagnostics report) {
    return nodes.isEmpty()
        ? nodes
        : List.of(
            element.node(
                Box.FULL, new Group(ChunkLimits.limit(nodes, clip, report), List.copyOf(clip))));
  }

  List<Node> lower(DrawingContext at) {
    Path path = ShapeOutlines.outline(at, source.report());
    if (path.isEmpty()) {
      return List.of();
    }
    int mark = source.extents().mark();
    source.extents().add(path, at.toCanvas(), 0);
    if (!at.style().isVisible()) {
      return List.of();
    }
    Supplier<Area> bounds = () -> source.extents().since(mark, at.toCanvas(), false);
    Shape.Stroke stroke = paints.stroke(at, bounds);
    List<Node> nodes = new ArrayList<>(fill(at, path, stroke == null, bounds));
    if (stroke != null) {
      source.extents().forget(mark);
      source.extents().add(path, at.toCanvas(), stroke.width().value());
      nodes.add(strokeComesFirst(at) ? 0 : nodes.size(), stroke(at, path, stroke));
    }
    warnOfMarkers(at);
    return nodes;
  }

  private List<Node> fill(DrawingContext at, Path path, boolean alone, Supplier<Area> bounds) {
    Element element = at.element();
    FillRule rule = Paints.rule(at);
    Element pattern = paints.pattern(at);
    if (pattern != null) {
      List<Node> clip = List.of(silhouette(element, path, at.toCanvas(), rule));
      return clipped(patterns.tiles(pattern, at, bounds.get()), clip, element, source.report());
    }
    Paint paint = element.is("line") ? null : paints.visible(at, "fill", bounds);
    if (paint == null) {
      return List.of();
    }
    // A plain rectangle becomes the node that JSON has for it. A mask needs outlines to cut holes.
    if (alone
        && paint instanceof Colour
        && at.purpose() != DrawingContext.Purpose.MASK
        && ShapeOutlines.isSharpRectangle(at)
        && Areas.turn(at.toCanvas()) >= 0) {
      Box box = Areas.box(Areas.mapped(at.area(0, 0), at.toCanvas()));
      return List.of(
          at.node(
              box, new Shape(new Shape.Rectangle(Length.ZERO), paint, FillRule.NON_ZERO, null)));
    }
    Shape.Outline outline = new Shape.Outline(path, at.toCanvas());
    return List.of(at.node(Box.FULL, new Shape(outline, paint, rule, null)));
  }

  private static Node stroke(DrawingContext at, Path path, Shape.Stroke stroke) {
    Shape.Outline outline =
        at.style().own("vector-effect", "none").equals("non-scaling-stroke")
            ? new Shape.Outline(path.transformed(at.toCanvas()), Affine.IDENTITY)
            : new Shape.Outline(path, at.toCanvas());
    return at.node(Box.FULL, new Shape(outline, null, FillRule.NON_ZERO, stroke));
  }

  private static boolean strokeComesFirst(DrawingContext at) {
    String order = at.style().inherited("paint-order", "normal") + " fill stroke";
    return order.indexOf("stroke") < order.indexOf("fill");
  }

  private void warnOfMarkers(DrawingContext at) {
    for (String marker : MARKERS) {
      if (!at.style().inherited(marker, "none").equals("none")) {
        source
            .report()
            .unsupported(at.element(), "its markers are left out. Convert its stroke to a path.");
      }
    }
  }
}
