package dev.shelfink.compile;

import dev.shelfink.LayoutException;
import dev.shelfink.barcode.Barcodes;
import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.geom.Area;
import dev.shelfink.geom.Bounds;
import dev.shelfink.paint.ElementContext;
import dev.shelfink.paint.Painter;
import dev.shelfink.raster.Stencil;
import dev.shelfink.render.ConditionSelector;
import dev.shelfink.render.Step;
import dev.shelfink.scene.Barcode;
import dev.shelfink.scene.Content;
import dev.shelfink.scene.Flow;
import dev.shelfink.scene.Group;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Picture;
import dev.shelfink.scene.Price;
import dev.shelfink.scene.Repeat;
import dev.shelfink.scene.Shape;
import dev.shelfink.scene.Text;
import dev.shelfink.scene.TransformedText;
import dev.shelfink.support.Limits;
import dev.shelfink.text.TextElements;
import dev.shelfink.text.font.FontLibrary;
import java.util.ArrayList;
import java.util.List;

/** Walks the scene, handing each element to the compiler of its kind. */
final class ElementCompiler {
  /**
   * The least side of a line's box. It rounds up to a pixel, so that a horizontal or vertical line
   * in a box of no height or width still shows.
   */
  private static final double MIN_LINE_SIDE = 1e-9;

  private ElementCompiler() {}

  /** Compiles siblings that are each placed by their box and shown by their condition. */
  static List<Step> compile(List<Node> nodes, LayoutBox parent, CompileContext compilation) {
    List<Step> steps = new ArrayList<>();
    for (Node node : ConstantConditions.fold(nodes, compilation.setting.binder())) {
      steps.addAll(choice(node, forms(node, parent, compilation), List.of(), compilation));
    }
    return steps;
  }

  /** Compiles an element and its cases, of which the first that holds is drawn. */
  private static List<Step> forms(Node node, LayoutBox parent, CompileContext compilation) {
    List<Step> steps = compileAt(node, parent.area(node.box()), parent, compilation);
    for (int i = node.cases().size() - 1; i >= 0; i--) {
      Node form = node.cases().get(i);
      steps = choice(form, forms(form, parent, compilation), steps, compilation);
    }
    return steps;
  }

  /** The steps that draw {@code then} where the node's condition holds or it has none. */
  private static List<Step> choice(
      Node node, List<Step> then, List<Step> otherwise, CompileContext compilation) {
    Expression when = node.when();
    if (when == null) {
      return then;
    }
    Binder.Condition condition =
        compilation.setting.binder().condition(when, compilation.setting.origin(node));
    return List.of(
        new Step.Choice(
            when.source(),
            new ConditionSelector(List.of(condition)),
            2,
            branch -> branch == 1 ? then : otherwise,
            Step.boundsOf(then).union(Step.boundsOf(otherwise))));
  }

  /** Compiles an element for the given area of its parent, whatever its box and condition. */
  static List<Step> compileAt(Node node, Area area, LayoutBox parent, CompileContext compilation) {
    Origin origin = compilation.setting.origin(node);
    if (compilation.count() > Limits.ELEMENTS) {
      throw LayoutException.of(
          List.of(
              origin.problem(
                  "limit",
                  "with its repeats and pictures the layout has more than "
                      + Limits.ELEMENTS
                      + " elements.")));
    }
    Content content = node.content();
    boolean lines = content instanceof Shape shape && shape.figure() instanceof Shape.Polyline;
    Area box =
        lines
            ? new Area(
                area.x(),
                area.y(),
                Math.max(area.width(), MIN_LINE_SIDE),
                Math.max(area.height(), MIN_LINE_SIDE))
            : area;
    LayoutBox space = parent.inside(box).turned(node.turn());
    return compilation.setting.listing()
        ? ElementLister.steps(content, origin, space, compilation)
        : compileContent(content, origin, space, compilation);
  }

  /** Compiles what an element draws, in its box. */
  static List<Step> compileContent(
      Content content, Origin origin, LayoutBox space, CompileContext compilation) {
    if (content instanceof Group group) {
      List<Node> clip = group.clip();
      return clip == null
          ? compile(group.children(), space, compilation)
          : ClipCompiler.compile(group.children(), clip, origin, space, compilation);
    } else if (content instanceof Shape shape) {
      ElementContext element = compilation.element(origin, space, true);
      return List.of(recorded(ShapeCompiler.compile(shape, element), element, compilation));
    } else if (content instanceof Flow flow) {
      compilation.record(origin, space.viewport().ramClip());
      return flow.flex() == null
          ? FlowCompiler.compile(flow, origin, space, compilation)
          : FlexCompiler.compile(flow, space, compilation);
    } else if (content instanceof Repeat repeat) {
      compilation.record(origin, space.viewport().ramClip());
      return List.of(RepeatCompiler.compile(repeat, origin, space, compilation));
    } else if (content instanceof Picture picture) {
      compilation.record(origin, space.viewport().ramClip());
      return PictureCompiler.compile(picture, origin, space, compilation);
    }

    return List.of(
        compileTextOrBarcode(
            content, origin, isAnchored(content) ? space : space.visible(), compilation));
  }

  /** Whether it is text that stands at a point, and not in its box. */
  static boolean isAnchored(Content content) {
    return content instanceof TransformedText
        || (content instanceof Text text && text.baseline() != null);
  }

  /**
   * Compiles a text, a price or a barcode. If neither it nor anything beneath it is coloured, its
   * painter writes only plane 1.
   */
  private static Step compileTextOrBarcode(
      Content content, Origin origin, LayoutBox space, CompileContext compilation) {
    Bounds bounds = space.viewport().ramClip();
    boolean overColour = compilation.isColoured(bounds);
    ElementContext element = compilation.element(origin, space, overColour);
    Painter painter = painter(content, element, compilation.setting.fonts());
    if (!overColour && element.palette().paintsColour()) {
      element = compilation.element(origin, space, true);
      painter = painter(content, element, compilation.setting.fonts());
    }
    for (Stencil mask : content instanceof Price ? space.masks() : List.<Stencil>of()) {
      if (!mask.contains(bounds)) {
        element.error(
            "price-clipped",
            "a clip hides part of its box, and a price is never cut. Move it inside the clip.");
      }
    }
    return recorded(new Step.Draw(painter, painter.isFixed(), bounds), element, compilation);
  }

  static Painter painter(Content content, ElementContext element, FontLibrary fonts) {
    if (content instanceof Text text) {
      return TextElements.compile(text, element, fonts);
    } else if (content instanceof Price price) {
      return TextElements.compile(price, element, fonts);
    } else if (content instanceof TransformedText transformed) {
      return TextElements.compile(transformed, element, fonts);
    }
    return Barcodes.compile((Barcode) content, element, fonts);
  }

  private static Step recorded(Step step, ElementContext element, CompileContext compilation) {
    compilation.record(element.origin(), step.bounds());
    if (element.palette().paintsColour()) {
      compilation.markColoured(step.bounds());
    }
    return step;
  }
}
