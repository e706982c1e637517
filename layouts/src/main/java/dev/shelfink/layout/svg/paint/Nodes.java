package dev.shelfink.layout.svg.paint;

import dev.shelfink.geom.Affine;
import dev.shelfink.geom.Area;
import dev.shelfink.layout.svg.css.AspectRatio;
import dev.shelfink.scene.Content;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.box.Align;
import dev.shelfink.scene.box.Box;
import org.jspecify.annotations.Nullable;

/** Helpers for the steps that adjust nodes after they have been lowered. */
public final class Nodes {
  private Nodes() {}

  /** A copy of a node with another box and content. */
  public static Node with(Node node, Box box, Content content) {
    return new Node(node.origin(), box, 0, node.turn(), node.when(), content);
  }

  /** The point on the canvas where a text is anchored, half way down its box. */
  static Area anchor(Node node, @Nullable Align align) {
    Affine toCanvas = Areas.turnedInto(Areas.of(node.box()), node.turn());
    Area own = Areas.mapped(Areas.of(node.box()), toCanvas.inverse());
    double x = align == null ? 0 : AspectRatio.share(align) * own.width();
    return Areas.mapped(new Area(x, own.height() / 2, 0, 0), toCanvas);
  }
}
