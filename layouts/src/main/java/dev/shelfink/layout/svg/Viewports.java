package dev.shelfink.layout.svg;

import dev.shelfink.geom.Affine;
import dev.shelfink.geom.Area;
import dev.shelfink.layout.svg.css.AspectRatio;
import dev.shelfink.layout.svg.dom.Element;
import dev.shelfink.layout.svg.dom.SvgDiagnostics;
import dev.shelfink.layout.svg.paint.Areas;
import dev.shelfink.layout.svg.paint.DocumentContext;
import dev.shelfink.layout.svg.paint.DrawingContext;
import dev.shelfink.scene.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lowers {@code use}, {@code symbol} and an inner {@code svg} (SVG 2, 5.5, 5.6 and 8.2). */
final class Viewports {
  private final DocumentContext source;
  private final ElementWalker walker;
  private final Set<Element> active = new HashSet<>();

  Viewports(DocumentContext source, ElementWalker walker) {
    this.source = source;
    this.walker = walker;
  }

  /** The user space in which a use element draws what it refers to. */
  static DrawingContext shifted(DrawingContext use) {
    return use.transformed(Affine.translation(use.across("x", 0), use.down("y", 0)));
  }

  List<Node> use(DrawingContext at) {
    Element use = at.element();
    Element target = source.document().find(use.href());
    if (target == null) {
      String cause = use.href().matches("(?s)(#.*)?") ? " names nothing in" : " is outside";
      source
          .report()
          .invalid(
              use, SvgDiagnostics.quoted(use.href()) + cause + " this file, so it is left out.");
      return List.of();
    } else if (!active.add(use)) {
      throw SvgDiagnostics.refusal(
          use,
          "its reference "
              + SvgDiagnostics.quoted(use.href())
              + " leads back to itself. Remove that cycle.");
    }
    DrawingContext from = shifted(at);
    boolean viewport = target.is("symbol") || target.is("svg");
    List<Node> nodes =
        source
            .report()
            .inUse(
                at.drawn(),
                () ->
                    viewport && at.purpose() != DrawingContext.Purpose.CLIP
                        ? walker.element(from.child(target), inner -> nested(inner, at))
                        : walker.child(from, target));
    active.remove(use);
    return nodes;
  }

  /** Lowers an svg or a symbol. The width and height of {@code user} win over its own. */
  List<Node> nested(DrawingContext at, DrawingContext user) {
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
        : ShapeLowering.clipped(nodes, port, at, source.report());
  }
}
