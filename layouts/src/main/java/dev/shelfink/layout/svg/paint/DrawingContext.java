package dev.shelfink.layout.svg.paint;

import dev.shelfink.diagnostics.Origin;
import dev.shelfink.diagnostics.SourceElement;
import dev.shelfink.geom.Affine;
import dev.shelfink.geom.Area;
import dev.shelfink.layout.svg.css.ComputedStyle;
import dev.shelfink.layout.svg.css.Quantities;
import dev.shelfink.layout.svg.dom.DataAttributes;
import dev.shelfink.layout.svg.dom.Element;
import dev.shelfink.layout.svg.dom.SvgDiagnostics;
import dev.shelfink.scene.Content;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.box.Box;
import dev.shelfink.support.Limits;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An element in one place of the drawing, with what it inherits from the elements around it.
 *
 * @param toCanvas from its user space to canvas units
 * @param viewport what percentages refer to, in user units
 * @param opacity the product of its own opacity and that of its groups
 * @param depth how many elements and references lead to it
 * @param drawn the element of the layout that its nodes belong to, which for the content of a
 *     pattern or a clip is the one that refers to it; null for the root
 */
public record DrawingContext(
    ComputedStyle style,
    Affine toCanvas,
    Area viewport,
    double opacity,
    boolean dither,
    Purpose purpose,
    int depth,
    @Nullable SourceElement drawn) {
  /** Why an element is drawn. Only what is drawn for a layout may depend on the row. */
  public enum Purpose {
    LAYOUT,
    PICTURE,
    CLIP,
    MASK
  }

  public DrawingContext {
    if (depth > Limits.NESTING) {
      throw SvgDiagnostics.refusal(
          style.element(),
          "elements and references are nested more than " + Limits.NESTING + " deep.");
    }
  }

  public Element element() {
    return style.element();
  }

  /** The context of an element inside this one, before its transform. */
  public DrawingContext child(Element child) {
    return enter(style.child(child));
  }

  /** The same, for an element whose style is known. */
  public DrawingContext enter(ComputedStyle inner) {
    double own = inner.own("opacity", (value, where) -> Quantities.fraction(value), 1.0);
    Map<String, String> keys = DataAttributes.of(inner.element());
    String mark = keys.get("dither");
    boolean dithered = mark == null ? dither : !mark.matches("false|none|nearest");
    return new DrawingContext(
        inner,
        toCanvas,
        viewport,
        opacity * own,
        dithered,
        purpose,
        depth + 1,
        sourceOf(inner.element(), keys));
  }

  private @Nullable SourceElement sourceOf(Element inner, Map<String, String> keys) {
    if (purpose != Purpose.LAYOUT || depth == 0) {
      return drawn;
    }
    SourceElement use = drawn == null || element().is("use") ? drawn : drawn.use();
    String type = DataAttributes.expanded(keys).getOrDefault("type", "");
    return new SourceElement(
        inner.key(),
        use,
        DataAttributes.MAIN_KEYS.containsKey(type) ? type : inner.name(),
        inner.markup().whole(),
        drawn,
        0,
        List.of(),
        List.of(),
        null);
  }

  /** The origin of the element's nodes. */
  public Origin origin() {
    return Origin.of(element().place(), element().label(), drawn, false);
  }

  /** An upright node of the element that is always shown. */
  public Node node(Box box, Content content) {
    return Node.of(origin(), box, content);
  }

  /** The start of a clip, a mask or a pattern, which inherits from its own place in the file. */
  public DrawingContext aside(ComputedStyle inner, Purpose why) {
    double kept = why == Purpose.PICTURE ? opacity : 1;
    boolean dithered = why == Purpose.PICTURE && dither;
    Purpose next = why == Purpose.PICTURE && purpose != Purpose.LAYOUT ? purpose : why;
    return new DrawingContext(inner, toCanvas, viewport, kept, dithered, next, depth + 1, drawn);
  }

  public DrawingContext transformed(Affine map) {
    return inViewport(map, viewport);
  }

  public DrawingContext inViewport(Affine map, Area inner) {
    return new DrawingContext(
        style, map.then(toCanvas), inner, opacity, dither, purpose, depth, drawn);
  }

  /** A node for a box in user space. It is turned with that space, if by a right angle. */
  public Node placed(Area box, Content content) {
    Box onCanvas = Areas.box(Areas.mapped(box, toCanvas));
    int turn = Math.max(0, Areas.turn(toCanvas));
    return new Node(origin(), onCanvas, 0, turn, null, content);
  }

  /** This context without the slight turn that rounding leaves, which a long box would magnify. */
  public DrawingContext squared() {
    int turn = Areas.turn(toCanvas);
    Affine m = toCanvas;
    Affine exact =
        turn % 180 == 0
            ? new Affine(m.a(), 0, 0, m.d(), m.e(), m.f())
            : new Affine(0, m.b(), m.c(), 0, m.e(), m.f());
    return turn < 0
        ? this
        : new DrawingContext(style, exact, viewport, opacity, dither, purpose, depth, drawn);
  }

  /** A horizontal length of the element. */
  public double across(String property, double initial) {
    return style.length(property, viewport.width(), initial);
  }

  /** A vertical length of the element. */
  public double down(String property, double initial) {
    return style.length(property, viewport.height(), initial);
  }

  /** The element's {@code x}, {@code y}, {@code width} and {@code height}. */
  public Area area(double width, double height) {
    return new Area(across("x", 0), down("y", 0), across("width", width), down("height", height));
  }

  /** What 100% is for a length with no direction (SVG 2, 8.9). */
  public double diagonal() {
    return StrictMath.hypot(viewport.width(), viewport.height()) / Math.sqrt(2);
  }
}
