package dev.shelfink.compile;

import dev.shelfink.LayoutException;
import dev.shelfink.Problem;
import dev.shelfink.barcode.Barcodes;
import dev.shelfink.expr.Binder;
import dev.shelfink.expr.Expression;
import dev.shelfink.geom.Area;
import dev.shelfink.geom.Bounds;
import dev.shelfink.paint.Painter;
import dev.shelfink.paint.Site;
import dev.shelfink.raster.Stencil;
import dev.shelfink.scene.Barcode;
import dev.shelfink.scene.Content;
import dev.shelfink.scene.Flow;
import dev.shelfink.scene.Group;
import dev.shelfink.scene.Lettering;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Picture;
import dev.shelfink.scene.Price;
import dev.shelfink.scene.Repeat;
import dev.shelfink.scene.Shape;
import dev.shelfink.scene.Text;
import dev.shelfink.support.Limits;
import dev.shelfink.text.FontLibrary;
import dev.shelfink.text.TextElements;
import java.util.ArrayList;
import java.util.List;

/** Walks the scene, handing each element to the compiler of its kind. */
final class Elements {
  /** A side of no length still gets a pixel, so that a level or upright line shows. */
  private static final double HAIR = 1e-9;

  private Elements() {}

  static String label(Node node) {
    return node.place() + ": " + node.name();
  }

  /** Compiles siblings that are each placed by their box and shown by their condition. */
  static List<Step> compile(List<Node> nodes, Space parent, Pass pass) {
    List<Step> steps = new ArrayList<>();
    for (Node node : nodes) {
      List<Step> own = compileAt(node, parent.area(node.box()), parent, pass);
      Expression when = node.when();
      if (when == null) {
        steps.addAll(own);
      } else {
        Binder.Condition condition = pass.setting.binder().condition(when, label(node));
        steps.add(
            new Step.Choice(
                when.source(),
                new Conditions(List.of(condition)),
                2,
                way -> way == 1 ? own : List.of(),
                Step.boundsOf(own)));
      }
    }
    return steps;
  }

  /** Compiles an element for the given area of its parent, whatever its box and condition. */
  static List<Step> compileAt(Node node, Area area, Space parent, Pass pass) {
    String label = label(node);
    if (pass.count() > Limits.ELEMENTS) {
      throw new LayoutException(
          List.of(
              new Problem(
                  "limit",
                  label
                      + ": with its repeats and pictures the layout has more than "
                      + Limits.ELEMENTS
                      + " elements.")));
    }
    Content content = node.content();
    boolean lines = content instanceof Shape shape && shape.figure() instanceof Shape.Polyline;
    Area box =
        lines
            ? new Area(
                area.x(), area.y(), Math.max(area.width(), HAIR), Math.max(area.height(), HAIR))
            : area;
    Space space = parent.inside(box).turned(node.turn());
    if (content instanceof Group group) {
      List<Node> clip = group.clip();
      return clip == null
          ? compile(group.children(), space, pass)
          : Clips.compile(group.children(), clip, space, pass);
    } else if (content instanceof Shape shape) {
      Site site = pass.site(label, space, true);
      return List.of(recorded(Shapes.compile(shape, site), site, pass));
    } else if (content instanceof Flow flow) {
      pass.record(label, space.viewport().ramClip());
      return Flows.compile(flow, label, space, pass);
    } else if (content instanceof Repeat repeat) {
      pass.record(label, space.viewport().ramClip());
      return List.of(Repeats.compile(repeat, label, space, pass));
    } else if (content instanceof Picture picture) {
      pass.record(label, space.viewport().ramClip());
      return Pictures.compile(picture, label, space, pass);
    }
    boolean anchored =
        content instanceof Lettering || (content instanceof Text text && text.baseline() != null);
    return List.of(symbols(content, label, anchored ? space : space.visible(), pass));
  }

  /** Text, a price or a barcode. Where no colour is involved they write plane 1 only. */
  private static Step symbols(Content content, String label, Space space, Pass pass) {
    Bounds bounds = space.viewport().ramClip();
    boolean overColour = pass.isColoured(bounds);
    Site site = pass.site(label, space, overColour);
    Painter painter = painter(content, site, pass.setting.fonts());
    if (!overColour && site.palette().paintsColour()) {
      site = pass.site(label, space, true);
      painter = painter(content, site, pass.setting.fonts());
    }
    for (Stencil mask : content instanceof Price ? space.masks() : List.<Stencil>of()) {
      if (!mask.contains(bounds)) {
        site.error(
            "price-clipped",
            "a clip hides part of its box, and a price is never cut. Move it inside the clip.");
      }
    }
    return recorded(new Step.Draw(painter, painter.isFixed(), bounds), site, pass);
  }

  private static Painter painter(Content content, Site site, FontLibrary fonts) {
    if (content instanceof Text text) {
      return TextElements.compile(text, site, fonts);
    } else if (content instanceof Price price) {
      return TextElements.compile(price, site, fonts);
    } else if (content instanceof Lettering lettering) {
      return TextElements.compile(lettering, site, fonts);
    }
    return Barcodes.compile((Barcode) content, site, fonts);
  }

  private static Step recorded(Step step, Site site, Pass pass) {
    pass.record(site.label(), step.bounds());
    if (site.palette().paintsColour()) {
      pass.markColoured(step.bounds());
    }
    return step;
  }
}
