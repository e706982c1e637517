package dev.shelfink.layout.svg.paint;

import dev.shelfink.Ink;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.geom.Area;
import dev.shelfink.geom.Contours;
import dev.shelfink.geom.FillRule;
import dev.shelfink.paint.InkChooser;
import dev.shelfink.panel.RamFormat;
import dev.shelfink.scene.Content;
import dev.shelfink.scene.Group;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Picture;
import dev.shelfink.scene.Shape;
import dev.shelfink.scene.Span;
import dev.shelfink.scene.Text;
import dev.shelfink.scene.TransformedText;
import dev.shelfink.scene.style.Colour;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the colour beneath each text and shape, since two colours that differ on a screen may take
 * the same ink. Grey text that would be white on white becomes black. A shape is told its
 * background, so that the compiler can warn if the panel has one ink for both.
 */
public final class Backgrounds {
  /** Colours that differ by this much in a channel, of 255, were meant to be told apart. */
  private static final int DISTINCT = 32;

  /** Each element is compared with the shapes beneath it, so the search ends after this many. */
  private static final int MAX_LAYERS = 3000;

  /** A colour that is white on a panel with every ink is white on all panels. */
  private static final InkChooser ALL_INKS =
      new InkChooser(List.of(Ink.BLACK, Ink.WHITE, Ink.RED, Ink.YELLOW, Ink.BLUE, Ink.GREEN));

  /**
   * Something painted earlier.
   *
   * @param outline null for a rectangle
   * @param colour null for a picture, a gradient or a dither pattern
   */
  private record Fill(
      Area area,
      @Nullable Contours outline,
      FillRule rule,
      @Nullable Colour colour,
      List<Expression> when) {}

  private final List<Fill> fills = new ArrayList<>();
  private final Set<List<Colour>> comparedPairs = new HashSet<>();
  private final @Nullable Colour page;

  private Backgrounds(@Nullable Colour page) {
    this.page = page;
  }

  /**
   * The same nodes, with grey text darkened and with shapes that know their background.
   *
   * @param page the colour beneath everything; null for a picture, which may lie on anything
   */
  public static List<Node> apply(List<Node> nodes, @Nullable Colour page) {
    return new Backgrounds(page).apply(nodes, null, List.of());
  }

  private List<Node> apply(List<Node> nodes, @Nullable Area clip, List<Expression> outer) {
    List<Node> all = new ArrayList<>(nodes.size());
    for (Node node : nodes) {
      List<Expression> when = new ArrayList<>(outer);
      if (node.when() != null) {
        when.add(node.when());
      }
      Content content = fills.size() > MAX_LAYERS ? node.content() : content(node, clip, when);
      all.add(Nodes.with(node, node.box(), content));
    }
    return List.copyOf(all);
  }

  private Content content(Node node, @Nullable Area clip, List<Expression> when) {
    Content content = node.content();
    if (content instanceof Group group) {
      Area inner = SolidShape.within(group.clip(), clip);
      return new Group(apply(group.children(), inner, when), group.clip());
    } else if (content instanceof Shape shape) {
      return shape(node, shape, clip, when);
    } else if (content instanceof Picture) {
      Area area = SolidShape.common(Areas.of(node.box()), clip);
      fills.add(new Fill(area, null, FillRule.NON_ZERO, null, when));
    } else if (content instanceof Text text) {
      Colour beneath = beneath(Nodes.anchor(node, text.align()), when);
      return new Text(
          darkened(text.spans(), beneath),
          text.size(),
          text.minSize(),
          text.lines(),
          text.align(),
          text.valign(),
          text.lineHeight(),
          text.baseline());
    } else if (content instanceof TransformedText text) {
      Colour beneath = beneath(Areas.mapped(new Area(0, 0, 0, 0), text.toBox()), when);
      return new TransformedText(darkened(text.spans(), beneath), text.anchor(), text.toBox());
    }
    return content;
  }

  private Shape shape(Node node, Shape shape, @Nullable Area clip, List<Expression> when) {
    Contours outline = SolidShape.outline(node);
    if (outline != null && outline.count() == 0) {
      return shape;
    }
    Area area = SolidShape.common(outline == null ? Areas.of(node.box()) : outline.extent(), clip);
    Shape.Stroke stroke = shape.stroke();
    Colour own =
        (stroke == null ? shape.fill() : stroke.paint()) instanceof Colour flat && !flat.dither()
            ? flat
            : null;
    Colour beneath = own == null || own.accent() ? null : beneath(area, when);
    if (shape.fill() != null) {
      fills.add(new Fill(area, outline, shape.rule(), own, when));
    }
    // One warning for a pair of colours is enough, however many shapes have them.
    return own != null
            && beneath != null
            && Colours.difference(own, beneath) >= DISTINCT
            && comparedPairs.add(List.of(own, beneath))
        ? new Shape(shape.figure(), shape.fill(), shape.rule(), stroke, beneath)
        : shape;
  }

  /** The one flat colour beneath all of an area; null if there are several, or none is known. */
  private @Nullable Colour beneath(Area area, List<Expression> when) {
    double x = area.x() + area.width() / 2;
    double y = area.y() + area.height() / 2;
    for (int i = fills.size() - 1; i >= 0; i--) {
      Fill fill = fills.get(i);
      Colour colour = fill.colour;
      if (!Areas.touches(fill.area, area)) {
        continue;
      }
      if (!Areas.contains(fill.area, area) || !when.containsAll(fill.when)) {
        // It lies under only a part of the area, or only for some rows.
        if (colour == null || !takesWhiteInk(colour)) {
          return null;
        }
      } else if (fill.outline == null || covers(fill.outline, fill.rule, x, y)) {
        return colour == null || colour.accent() ? null : colour;
      }
    }
    return page;
  }

  /** Counts the edges that cross a ray from the point to the right. */
  private static boolean covers(Contours outline, FillRule rule, double x, double y) {
    int winding = 0;
    for (int contour = 0; contour < outline.count(); contour++) {
      int last = outline.end(contour) - 1;
      for (int to = outline.start(contour), from = last; to <= last; from = to++) {
        double rise = outline.y(to) - outline.y(from);
        double run = outline.x(to) - outline.x(from);
        if ((outline.y(from) <= y) != (outline.y(to) <= y)
            && outline.x(from) + (y - outline.y(from)) * run / rise > x) {
          winding += rise > 0 ? 1 : -1;
        }
      }
    }
    return rule == FillRule.EVEN_ODD ? winding % 2 != 0 : winding != 0;
  }

  private static List<Span> darkened(List<Span> spans, @Nullable Colour beneath) {
    if (beneath == null || !takesWhiteInk(beneath)) {
      return spans;
    }
    List<Span> all = new ArrayList<>();
    for (Span span : spans) {
      Colour fill = span.style().fill();
      boolean lost =
          takesWhiteInk(fill)
              && !fill.dither()
              && 255 * (Colours.luminance(beneath.argb()) - Colours.luminance(fill.argb()))
                  >= DISTINCT;
      all.add(
          lost
              ? new Span(
                  span.text(), span.style().withFill(Colour.BLACK), span.when(), span.shift())
              : span);
    }
    return List.copyOf(all);
  }

  private static boolean takesWhiteInk(Colour colour) {
    return !colour.accent() && ALL_INKS.nearest(colour.argb()) == RamFormat.WHITE;
  }
}
