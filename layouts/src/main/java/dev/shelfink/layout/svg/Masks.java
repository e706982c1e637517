package dev.shelfink.layout.svg;

import dev.shelfink.geom.Affine;
import dev.shelfink.geom.Area;
import dev.shelfink.geom.Contours;
import dev.shelfink.geom.FillRule;
import dev.shelfink.geom.Path;
import dev.shelfink.layout.svg.css.ComputedStyle;
import dev.shelfink.layout.svg.dom.Element;
import dev.shelfink.layout.svg.paint.Areas;
import dev.shelfink.layout.svg.paint.Colours;
import dev.shelfink.layout.svg.paint.DocumentContext;
import dev.shelfink.layout.svg.paint.DrawingContext;
import dev.shelfink.scene.Content;
import dev.shelfink.scene.Group;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Picture;
import dev.shelfink.scene.Shape;
import dev.shelfink.scene.Text;
import dev.shelfink.scene.TransformedText;
import dev.shelfink.scene.box.Box;
import dev.shelfink.scene.style.Colour;
import dev.shelfink.scene.style.Gradient;
import dev.shelfink.scene.style.Paint;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Applies {@code mask} (CSS Masking 1, section 9). Ink cannot be translucent, so a mask becomes a
 * clip: its light shapes show the element, its dark ones cut holes, and its gradients are dithered.
 */
final class Masks {
  /** Each hole nests the clip one level deeper. */
  private static final int MAX_HOLES = 32;

  /** The edge of a hole is flattened as if a canvas unit were this many pixels. */
  private static final double HOLE_FINENESS = 8;

  private static final double FAR = 1e5;

  private final DocumentContext source;
  private final ElementWalker walker;
  private final Set<Element> active = new HashSet<>();

  Masks(DocumentContext source, ElementWalker walker) {
    this.source = source;
    this.walker = walker;
  }

  /** Masks the nodes of an element, whose geometry starts at {@code mark}. */
  List<Node> apply(List<Node> nodes, DrawingContext at, int mark) {
    String value = at.style().own("mask", "none");
    Element mask =
        nodes.isEmpty() || value.equals("none")
            ? null
            : source.referenced(at.element(), "mask", value, "mask");
    if (mask == null) {
      return nodes;
    } else if (!active.add(mask)) {
      source.report().invalid(at.element(), "its mask leads back to itself, and is ignored.");
      return nodes;
    }
    ComputedStyle style = source.sheet().styleOf(mask);
    DrawingContext inside = at.aside(style, DrawingContext.Purpose.MASK);
    Supplier<Affine> box = () -> Areas.onto(source.extents().since(mark, at.toCanvas(), false));
    boolean relative = mask.attribute("maskContentUnits", "").equals("objectBoundingBox");
    DrawingContext content = relative ? inside.transformed(box.get()) : inside;
    int start = source.extents().mark();
    List<Node> shapes = walker.children(content);
    source.extents().forget(start);
    active.remove(mask);
    if (!style.own("mask-type", "luminance").equals("alpha")) {
      shapes = light(shapes, mask);
    }
    List<Node> masked = ShapeLowering.clipped(nodes, shapes, at.element(), source.report());
    if (!style.declares("width") || !style.declares("height")) {
      return masked;
    }
    DrawingContext region =
        mask.attribute("maskUnits", "").equals("userSpaceOnUse")
            ? inside
            : inside.inViewport(box.get(), Areas.UNIT);
    Area area =
        new Area(
            region.across("x", -0.1 * region.viewport().width()),
            region.down("y", -0.1 * region.viewport().height()),
            Math.max(0, region.across("width", 0)),
            Math.max(0, region.down("height", 0)));
    return ShapeLowering.clipped(masked, area, region, source.report());
  }

  /** Turns luminance into coverage. */
  private List<Node> light(List<Node> nodes, Element mask) {
    List<Node> lit = new ArrayList<>();
    int holes = 0;
    for (Node node : nodes) {
      Content content = node.content();
      if (content instanceof Group group) {
        List<Node> inner = light(group.children(), mask);
        if (inner.isEmpty() && !lit.isEmpty()) {
          warnOfHole(mask, node);
        }
        lit.add(mask.node(Box.FULL, new Group(inner, group.clip())));
      } else if (content instanceof Shape shape && shape.fill() instanceof Gradient gradient) {
        lit.add(
            mask.node(node.box(), new Shape(shape.figure(), fading(gradient), shape.rule(), null)));
      } else if (content instanceof Picture) {
        source.report().unsupported(mask, "a picture in a mask counts as opaque white.");
        lit.add(node);
      } else if (!isDark(content)) {
        lit.add(node);
      } else if (!lit.isEmpty()
          && content instanceof Shape shape
          && shape.stroke() == null
          && shape.figure() instanceof Shape.Outline outline
          && holes++ < MAX_HOLES) {
        Group holed = new Group(List.copyOf(lit), List.of(outside(outline, mask)));
        lit = new ArrayList<>(List.of(mask.node(Box.FULL, holed)));
      } else if (!lit.isEmpty()) {
        warnOfHole(mask, node);
      }
    }
    return List.copyOf(lit);
  }

  private void warnOfHole(Element mask, Node node) {
    source
        .report()
        .unsupported(
            mask,
            "the dark "
                + node.origin().name()
                + " cuts no hole: only up to "
                + MAX_HOLES
                + " filled shapes do.");
  }

  private static boolean isDark(Content content) {
    Paint paint = null;
    if (content instanceof Shape shape) {
      Shape.Stroke stroke = shape.stroke();
      paint = stroke == null ? shape.fill() : stroke.paint();
    } else if (content instanceof Text text) {
      paint = text.spans().get(0).style().fill();
    } else if (content instanceof TransformedText transformed) {
      paint = transformed.spans().get(0).style().fill();
    }
    return paint instanceof Colour colour && Colours.luminance(colour.argb()) < 0.5;
  }

  private static Gradient fading(Gradient gradient) {
    List<Gradient.Stop> stops =
        gradient.stops().stream()
            .map(
                stop ->
                    new Gradient.Stop(
                        stop.offset(), Colours.faded(stop.argb(), Colours.luminance(stop.argb()))))
            .toList();
    return new Gradient(
        gradient.radial(),
        gradient.focusX(),
        gradient.focusY(),
        gradient.toBox(),
        gradient.spread(),
        stops);
  }

  /** All of the canvas but a shape: a vast square and the shape, by the even-odd rule. */
  private static Node outside(Shape.Outline outline, Element mask) {
    Contours hole = Contours.of(outline.path().transformed(outline.toBox()), HOLE_FINENESS);
    Path.Builder path = new Path.Builder();
    path.moveTo(-FAR, -FAR).lineTo(FAR, -FAR).lineTo(FAR, FAR).lineTo(-FAR, FAR).close();
    for (int contour = 0; contour < hole.count(); contour++) {
      path.moveTo(hole.x(hole.start(contour)), hole.y(hole.start(contour)));
      for (int point = hole.start(contour) + 1; point < hole.end(contour); point++) {
        path.lineTo(hole.x(point), hole.y(point));
      }
      path.close();
    }
    return ShapeLowering.silhouette(mask, path.build(), Affine.IDENTITY, FillRule.EVEN_ODD);
  }
}
