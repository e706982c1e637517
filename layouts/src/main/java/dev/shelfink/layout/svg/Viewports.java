package dev.shelfink.layout.svg;

import dev.shelfink.geom.Affine;
import dev.shelfink.geom.Area;
import dev.shelfink.layout.svg.css.AspectRatio;
import dev.shelfink.layout.svg.dom.Element;
import dev.shelfink.layout.svg.dom.Report;
import dev.shelfink.layout.svg.paint.Areas;
import dev.shelfink.layout.svg.paint.Context;
import dev.shelfink.layout.svg.paint.Source;
import dev.shelfink.scene.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lowers {@code use}, {@code symbol} and an inner {@code svg} (SVG 2, 5.5, 5.6 and 8.2). */
final class Viewports {
  private final Source source;
  private final Walker walker;
  private final Set<Element> active = new HashSet<>();

  Viewports(Source source, Walker walker) {
    this.source = source;
    this.walker = walker;
  }

  /** The user space in which a use element draws what it refers to. */
  static Context shifted(Context use) {
    return use.transformed(Affine.translation(use.across("x", 0), use.down("y", 0)));
  }

  List<Node> use(Context at) {
    Element use = at.element();
    Element target = source.document().find(use.href());
    if (target == null) {
      String cause = use.href().matches("(?s)(#.*)?") ? " names nothing in" : " is outside";
      source
          .report()
          .invalid(use, Report.quoted(use.href()) + cause + " this file, so it is left out.");
      return List.of();
    } else if (!active.add(use)) {
      throw Report.refusal(
          use,
          "its reference "
              + Report.quoted(use.href())
              + " leads back to itself. Remove that cycle.");
    }
    Context from = shifted(at);
    boolean viewport = target.is("symbol") || target.is("svg");
    List<Node> nodes =
        viewport && at.purpose() != Context.Purpose.CLIP
            ? walker.element(from.child(target), inner -> nested(inner, at))
            : walker.child(from, target);
    active.remove(use);
    return nodes;
  }

  /** Lowers an svg or a symbol. The width and height of {@code user} win over its own. */
  List<Node> nested(Context at, Context user) {
    Area own = at.area(at.viewport().width(), at.viewport().height());
    Area port =
        new Area(
            own.x(), own.y(), user.across("width", own.width()), user.down("height", own.height()));
    if (Areas.isEmpty(port)) {
      return List.of();
    }
    Area view = AspectRatio.viewBox(at.element(), source.report());
    Affine map =
        view == null
            ? Affine.translation(port.x(), port.y())
            : AspectRatio.of(at.element(), source.report()).fit(view, port);
    Area size = view == null ? port : view;
    List<Node> nodes =
        walker.children(at.inViewport(map, new Area(0, 0, size.width(), size.height())));
    return at.style().own("overflow", "hidden").matches("visible|auto")
        ? nodes
        : Shapes.clipped(nodes, port, at, source.report());
  }
}
