package dev.shelfink.layout.svg;

import dev.shelfink.geom.Affine;
import dev.shelfink.geom.Area;
import dev.shelfink.layout.svg.bind.Bindings;
import dev.shelfink.layout.svg.bind.Placeholders;
import dev.shelfink.layout.svg.bind.UnusedBindings;
import dev.shelfink.layout.svg.css.Transforms;
import dev.shelfink.layout.svg.dom.DataAttributes;
import dev.shelfink.layout.svg.dom.Element;
import dev.shelfink.layout.svg.dom.SvgDiagnostics;
import dev.shelfink.layout.svg.paint.DocumentContext;
import dev.shelfink.layout.svg.paint.DrawingContext;
import dev.shelfink.layout.svg.text.TextLowering;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Picture;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Walks the elements that are drawn, in paint order, and hands each to the reader of its kind. */
final class ElementWalker {
  /** Elements that are drawn only where something refers to them, or never. */
  private static final Set<String> UNDRAWN =
      Set.of(
          "defs",
          "symbol",
          "clipPath",
          "mask",
          "pattern",
          "marker",
          "filter",
          "linearGradient",
          "radialGradient",
          "style",
          "title",
          "desc",
          "metadata",
          "view",
          "cursor",
          "color-profile",
          "font",
          "font-face");

  private static final Set<String> ACTIVE =
      Set.of("script", "animate", "animateColor", "animateMotion", "animateTransform", "set");

  private final DocumentContext source;
  private final Bindings bindings;
  private final ConditionalProcessing conditions;
  private final ShapeLowering shapes;
  private final TextLowering texts;
  private final ImageLowering images;
  private final Placeholders placeholders;
  private final Viewports viewports;
  private final ClipPaths clips;
  private final Masks masks;

  ElementWalker(
      DocumentContext source,
      Bindings bindings,
      ConditionalProcessing conditions,
      Picture.Loader pictures) {
    this.source = source;
    this.bindings = bindings;
    this.conditions = conditions;
    shapes = new ShapeLowering(source, this);
    texts = new TextLowering(source, bindings, conditions::isShown);
    images = new ImageLowering(source, pictures);
    placeholders = new Placeholders(source, bindings, pictures);
    viewports = new Viewports(source, this);
    clips = new ClipPaths(source, this);
    masks = new Masks(source, this);
  }

  List<Node> children(DrawingContext parent) {
    List<Node> nodes = new ArrayList<>();
    for (Element child : parent.element().children()) {
      nodes.addAll(child(parent, child));
    }
    return nodes;
  }

  /** Lowers an element as if it stood inside {@code parent}. */
  List<Node> child(DrawingContext parent, Element element) {
    source.report().count(element);
    if (!isDrawn(element)) {
      return List.of();
    } else if (parent.purpose() == DrawingContext.Purpose.CLIP && !mayClip(element)) {
      source.report().invalid(element, "only shapes and text can clip, so it is left out.");
      return List.of();
    }
    return element(parent.child(element), this::content);
  }

  /** Applies to an element's content what any element may have: condition, transform, clip. */
  List<Node> element(DrawingContext outer, Function<DrawingContext, List<Node>> content) {
    Element element = outer.element();
    if (!conditions.isShown(outer)) {
      if (!outer.style().isDisplayed()) {
        UnusedBindings.hidden(outer, source.report());
      }
      return List.of();
    }
    DrawingContext at = outer.transformed(transform(outer, content));
    double determinant = at.toCanvas().determinant();
    if (determinant == 0
        || !Double.isFinite(determinant + at.toCanvas().x(1, 1) + at.toCanvas().y(1, 1))) {
      source.report().invalid(element, "its transform leaves no area, so it is left out.");
      return List.of();
    }
    warnOfEffects(at);
    UnusedBindings.check(at, source);
    Supplier<List<Node>> lowered =
        () -> {
          int mark = source.extents().mark();
          List<Node> nodes = placeholders.orElse(at, content);
          // A use element's x and y shift its clip and mask too (SVG 2, 5.6.2).
          DrawingContext user = element.is("use") ? Viewports.shifted(at) : at;
          return masks.apply(clips.apply(nodes, user, mark), user, mark);
        };
    String when = DataAttributes.of(element).getOrDefault("when", "");
    return when.isBlank() || at.purpose() != DrawingContext.Purpose.LAYOUT
        ? lowered.get()
        : bindings.conditional(when, at, lowered);
  }

  private Affine transform(DrawingContext at, Function<DrawingContext, List<Node>> content) {
    Area reference = at.viewport();
    String box = at.style().own("transform-box", "view-box");
    if (!box.equals("view-box")) {
      int mark = source.extents().mark();
      var unused = content.apply(at);
      reference = source.extents().since(mark, at.toCanvas(), box.matches("(stroke|border)-box"));
      source.extents().forget(mark);
    }
    return Transforms.of(at.style(), reference, source.report());
  }

  private List<Node> content(DrawingContext at) {
    Element element = at.element();
    if (ShapeOutlines.NAMES.contains(element.name())) {
      element.children().forEach(this::warnIfActive);
      return shapes.lower(at);
    }
    return switch (element.name()) {
      case "g", "a" -> children(at);
      case "switch" -> chosen(at);
      case "svg" -> viewports.nested(at, at);
      case "use" -> viewports.use(at);
      case "text", "flowRoot" -> texts.lower(at);
      case "image" -> images.lower(at);
      default -> {
        source.report().unsupported(element, "this kind of element is left out.");
        yield List.of();
      }
    };
  }

  /** A switch draws the first child whose tests hold (SVG 2, 5.7.2). */
  private List<Node> chosen(DrawingContext at) {
    for (Element child : at.element().children()) {
      source.report().count(child, SvgDiagnostics.COST_OF_A_PART);
      if (isDrawn(child) && !child.is("foreignObject") && conditions.hold(child)) {
        return child(at, child);
      }
    }
    return List.of();
  }

  private boolean isDrawn(Element element) {
    warnIfActive(element);
    String name = element.name();
    return !UNDRAWN.contains(name) && !ACTIVE.contains(name) && !name.startsWith(":");
  }

  private static boolean mayClip(Element element) {
    return ShapeOutlines.NAMES.contains(element.name()) || element.is("text") || element.is("use");
  }

  private void warnIfActive(Element element) {
    if (ACTIVE.contains(element.name())) {
      source.report().unsupported(element, "scripts and animations do not run.");
    }
  }

  private void warnOfEffects(DrawingContext at) {
    if (!at.style().own("filter", "none").equals("none")) {
      source.report().unsupported(at.element(), "it is drawn without its filter.");
    }
    if (!at.style().own("mix-blend-mode", "normal").matches("normal|passthrough")) {
      source.report().unsupported(at.element(), "it is drawn without its blend mode.");
    }
  }
}
