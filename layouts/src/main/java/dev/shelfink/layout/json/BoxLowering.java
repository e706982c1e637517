package dev.shelfink.layout.json;

import dev.shelfink.diagnostics.Origin;
import dev.shelfink.geom.FillRule;
import dev.shelfink.layout.json.SizingReader.Container;
import dev.shelfink.layout.source.KeyReader;
import dev.shelfink.layout.source.PaintReader;
import dev.shelfink.scene.Content;
import dev.shelfink.scene.Flow;
import dev.shelfink.scene.Group;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Shape;
import dev.shelfink.scene.Sizing;
import dev.shelfink.scene.box.Align;
import dev.shelfink.scene.box.Box;
import dev.shelfink.scene.box.Length;
import dev.shelfink.scene.style.Colour;
import java.util.List;

/** Lowers padding, backgrounds and sizing, which any element may have, to flows and groups. */
final class BoxLowering {
  private BoxLowering() {}

  /** The content inside its padding and over its background, if it has those. */
  static Content decorated(
      Content content, Origin origin, LayoutVersion version, KeyReader keys, Container self) {
    Content decorated = content;
    if (keys.has("padding") && !(content instanceof Flow)) {
      decorated = padded(content, origin, version, keys, self);
    }
    Colour background = PaintReader.plain(keys, "background", null);
    Shape.Rectangle figure = ShapeReader.rectangle(keys);
    if (background == null) {
      return decorated;
    }
    Shape plate = new Shape(figure, background, FillRule.NON_ZERO, null);
    return new Group(
        List.of(
            Node.of(
                origin.shownAs(origin.place(), "background of " + origin.name()), Box.FULL, plate),
            Node.of(origin, Box.FULL, decorated)),
        null);
  }

  /** Only a flow has padding, so other content becomes the one element of a column. */
  private static Flow padded(
      Content content, Origin origin, LayoutVersion version, KeyReader keys, Container self) {
    Flow.Padding padding = BoxReader.padding(keys);
    Flow.Flex flex = version.flex(self.fitsContent(), Flow.CrossAlign.STRETCH, false);
    if (flex == null) {
      Node only = Node.of(origin, Box.FULL, content);
      return new Flow(true, Length.ZERO, padding, Align.START, List.of(only));
    }
    Sizing fitted = new Sizing(Sizing.Side.FIXED, new Sizing.Side(true, null, null), null);
    Node only = new Node(origin, Box.FULL, 1, 0, null, content, fitted, List.of());
    return new Flow(true, Length.ZERO, padding, Align.START, List.of(only), flex);
  }

  /**
   * Only a flow sizes its elements. Elsewhere an element with sizing gets a row of its own, which
   * takes over its box, so that it starts at the top left of that box and can grow to fill it.
   */
  static Node inOwnRow(Node node, LayoutVersion version) {
    Flow.Flex flex = version.flex(true, Flow.CrossAlign.STRETCH, false);
    Node only =
        new Node(
            node.origin(),
            Box.FULL,
            0,
            node.turn(),
            null,
            node.content(),
            node.sizing(),
            List.of());
    Flow row = new Flow(false, Length.ZERO, Flow.Padding.NONE, Align.START, List.of(only), flex);
    return Node.of(node.origin().unboxed(), node.box(), row);
  }
}
