package dev.shelfink.layout.svg.text;

import dev.shelfink.expr.check.Amounts;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.geom.Affine;
import dev.shelfink.geom.Area;
import dev.shelfink.layout.svg.css.AspectRatio;
import dev.shelfink.layout.svg.dom.SvgDiagnostics;
import dev.shelfink.layout.svg.paint.Areas;
import dev.shelfink.layout.svg.paint.Colours;
import dev.shelfink.layout.svg.paint.Nodes;
import dev.shelfink.layout.svg.paint.SolidShape;
import dev.shelfink.scene.Content;
import dev.shelfink.scene.Group;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Price;
import dev.shelfink.scene.Text;
import dev.shelfink.scene.box.Align;
import dev.shelfink.scene.box.Box;
import dev.shelfink.scene.style.Colour;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Narrows the box of a line with an amount so that it ends before anything that would spoil its
 * digits: a shape painted over it, a shape of its own colour beneath it, the edge of the background
 * shape that gives it contrast, or another text such as its cents. An editor shows the expression
 * and not the amount, so the designer cannot see how far the amount reaches.
 */
public final class Obstacles {
  /** The height of digits, in ems. */
  private static final double BODY = 0.7;

  /** The share of that height which a shape must cover to hide a digit. A strike covers less. */
  private static final double HIDING = 0.4;

  /** How far, in ems, a line may reach into the next text. It is about a digit's side bearing. */
  private static final double TOUCHING = 0.08;

  /** Colours whose channels all differ by less, of 255, take the same ink. */
  private static final int ALIKE = 80;

  /** What a comparison of two nodes counts as, in characters of the limit on work. */
  private static final int COST = 4;

  /** A node in paint order, with the conditions that it stands under. */
  private record Item(Node node, @Nullable SolidShape solid, List<Expression> when) {}

  private final List<Item> items = new ArrayList<>();
  private final IdentityHashMap<Node, Box> boxes = new IdentityHashMap<>();
  private final Colour background;
  private final SvgDiagnostics report;

  private Obstacles(Colour background, SvgDiagnostics report) {
    this.background = background;
    this.report = report;
  }

  /** The same nodes with such lines narrowed. A price's box that is partly covered is reported. */
  public static List<Node> avoid(List<Node> nodes, Colour background, SvgDiagnostics report) {
    Obstacles all = new Obstacles(background, report);
    all.collect(nodes, null, List.of());
    for (int i = 0; i < all.items.size(); i++) {
      Content content = all.items.get(i).node.content();
      if (content instanceof Price) {
        all.checkBox(i);
      } else if (content instanceof Text text
          && text.baseline() != null
          && text.lines() == 1
          && ChunkLimits.isVariable(text.spans())) {
        all.endLine(i, text, text.baseline().value());
      }
    }
    return all.boxes.isEmpty() ? nodes : all.rebuilt(nodes);
  }

  private void collect(List<Node> nodes, @Nullable Area clip, List<Expression> outer) {
    for (Node node : nodes) {
      List<Expression> when = outer;
      if (node.when() != null) {
        when = new ArrayList<>(outer);
        when.add(node.when());
      }
      if (node.content() instanceof Group group) {
        collect(group.children(), SolidShape.within(group.clip(), clip), when);
      } else {
        items.add(new Item(node, SolidShape.of(node, clip), when));
      }
    }
  }

  private void endLine(int index, Text text, double baseline) {
    Colour ink =
        text.spans().stream()
            .filter(span -> Amounts.in(span.text()) || Amounts.hasBareFigure(span.text()))
            .map(span -> span.style().fill())
            .findFirst()
            .orElse(null);
    if (ink == null) {
      return;
    }
    Item line = items.get(index);
    Affine toCanvas = Areas.turnedInto(Areas.of(line.node.box()), line.node.turn());
    Affine toLine = toCanvas.inverse();
    Area own = Areas.mapped(Areas.of(line.node.box()), toLine);
    double share = AspectRatio.share(Objects.requireNonNullElse(text.align(), Align.START));
    double anchor = share * own.width();
    double body = BODY * text.size().value();
    // The middle of the digit that stands at the anchor.
    double probe = anchor + (0.5 - share) * body;
    double left = 0;
    double right = own.width();
    Area backing = null;
    Colour beneath = background;
    report.count(line.node, COST * items.size());
    for (int i = items.size() - 1; i >= 0; i--) {
      SolidShape solid = solidShownWith(line, items.get(i));
      Area area = solid == null ? null : Areas.mapped(solid.area(), toLine);
      if (solid == null || area == null || !hides(area, baseline - body, baseline)) {
        continue;
      }
      boolean atAnchor = area.x() <= probe && probe <= Areas.right(area);
      if (atAnchor && i < index && backing != null) {
        beneath = solid.fill();
        break;
      } else if (atAnchor && i < index) {
        backing = area;
        if (areAlike(solid.fill(), ink) && line.when.containsAll(items.get(i).when)) {
          warn(line, items.get(i), "starts on a shape of its own colour");
        }
      } else if (!atAnchor && (i > index || (backing == null && areAlike(solid.fill(), ink)))) {
        left = area.x() < probe ? Math.max(left, Areas.right(area)) : left;
        right = area.x() > probe ? Math.min(right, area.x()) : right;
      } else if (atAnchor && line.when.containsAll(items.get(i).when)) {
        warn(line, items.get(i), "starts under a shape");
      }
    }
    for (Item other : items) {
      Double edge = facingEdge(other, line, toLine, baseline, body, share);
      double overlap = TOUCHING * text.size().value();
      if (edge != null && share == 0 && edge > probe) {
        right = Math.min(right, edge + overlap);
      } else if (edge != null && share == 1 && edge < probe) {
        left = Math.max(left, edge - overlap);
      }
    }
    if (backing != null && areAlike(beneath, ink)) {
      left = Math.max(left, backing.x());
      right = Math.min(right, Areas.right(backing));
    }
    double width =
        Math.min(
            share == 0 ? own.width() : (anchor - left) / share,
            share == 1 ? own.width() : (right - anchor) / (1 - share));
    if (width < own.width()) {
      Area room = new Area(anchor - share * width, 0, width, own.height());
      boxes.put(line.node, Areas.box(Areas.mapped(room, toCanvas)));
    }
  }

  /**
   * The x, in the coordinates of {@code line}, at which another line is anchored. It is null unless
   * that line is always shown with this one, at its height, and runs away from the anchor in the
   * same direction, so that the anchor is the edge which faces this line.
   */
  private static @Nullable Double facingEdge(
      Item other, Item line, Affine toLine, double baseline, double body, double share) {
    if (!(other.node.content() instanceof Text text)
        || text.baseline() == null
        || text.align() == null
        || AspectRatio.share(text.align()) != share
        || other.node.turn() != line.node.turn()
        || !line.when.containsAll(other.when)) {
      return null;
    }
    Area box = Areas.mapped(Areas.of(other.node.box()), toLine);
    double bottom = box.y() + text.baseline().value();
    double height = BODY * text.size().value();
    double common = Math.min(baseline, bottom) - Math.max(baseline - body, bottom - height);
    return common > HIDING * Math.min(body, height) ? box.x() + share * box.width() : null;
  }

  /** A box can be seen in the editor and may be larger than its price, so it is left as it is. */
  private void checkBox(int index) {
    Item price = items.get(index);
    Area box = Areas.of(price.node.box());
    report.count(price.node, COST * items.size());
    for (Item above : items.subList(index + 1, items.size())) {
      SolidShape solid = above.solid;
      if (solid != null
          && price.when.containsAll(above.when)
          && hides(solid.area(), box.y(), Areas.bottom(box))
          && solid.area().x() < Areas.right(box) - 1
          && Areas.right(solid.area()) > box.x() + 1) {
        warn(price, above, "has a part of its box under a shape");
        return;
      }
    }
  }

  private void warn(Item amount, Item shape, String what) {
    String name = shape.node.origin().name() + " at " + shape.node.origin().place();
    String message = "the amount " + what + ", " + name + ", so digits may be hidden. Move one.";
    report.warn(SvgDiagnostics.problem(amount.node, "svg-covered", message));
  }

  /**
   * The solid shape of an item; null if its conditions are unrelated, as those mostly exclude each
   * other.
   */
  private static @Nullable SolidShape solidShownWith(Item line, Item other) {
    return line.when.containsAll(other.when) || other.when.containsAll(line.when)
        ? other.solid
        : null;
  }

  private static boolean hides(Area area, double top, double bottom) {
    return Math.min(bottom, Areas.bottom(area)) - Math.max(top, area.y()) > HIDING * (bottom - top);
  }

  private static boolean areAlike(Colour a, Colour b) {
    return Colours.difference(a, b) < ALIKE;
  }

  private List<Node> rebuilt(List<Node> nodes) {
    List<Node> all = new ArrayList<>(nodes.size());
    for (Node node : nodes) {
      Content content =
          node.content() instanceof Group group
              ? new Group(rebuilt(group.children()), group.clip())
              : node.content();
      all.add(Nodes.with(node, boxes.getOrDefault(node, node.box()), content));
    }
    return List.copyOf(all);
  }
}
