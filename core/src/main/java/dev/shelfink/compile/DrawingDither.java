package dev.shelfink.compile;

import dev.shelfink.geom.Affine;
import dev.shelfink.scene.Content;
import dev.shelfink.scene.Group;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Picture;
import dev.shelfink.scene.Shape;
import dev.shelfink.scene.style.Colour;
import dev.shelfink.scene.style.Dither;
import dev.shelfink.scene.style.Gradient;
import dev.shelfink.scene.style.Paint;
import java.util.List;

/**
 * Applies a picture's {@code dither} to a vector drawing. Each shape is dithered by itself, which
 * gives the tones of a raster picture and keeps the edges sharp. Text stays solid, since a pattern
 * would break up small letters.
 */
final class DrawingDither {
  private DrawingDither() {}

  static List<Node> nodes(Picture.Drawing drawing, Dither dither) {
    return dither == Dither.NEAREST ? drawing.nodes() : nodes(drawing.original(), dither);
  }

  private static List<Node> nodes(List<Node> nodes, Dither dither) {
    return nodes.stream()
        .map(
            node ->
                new Node(
                    node.origin(),
                    node.box(),
                    0,
                    node.turn(),
                    node.when(),
                    content(node.content(), dither)))
        .toList();
  }

  private static Content content(Content content, Dither dither) {
    if (content instanceof Group group) {
      return new Group(nodes(group.children(), dither), group.clip());
    }
    if (!(content instanceof Shape shape)) {
      return content;
    }
    Paint fill = shape.fill();
    Shape.Stroke line = shape.stroke();
    return new Shape(
        shape.figure(),
        fill == null ? null : paint(fill, dither),
        shape.rule(),
        line == null
            ? null
            : new Shape.Stroke(
                paint(line.paint(), dither),
                line.width(),
                line.cap(),
                line.join(),
                line.miterLimit(),
                line.dashes(),
                line.dashOffset()));
  }

  private static Paint paint(Paint paint, Dither dither) {
    if (paint instanceof Gradient own) {
      return new Gradient(
          own.radial(), own.focusX(), own.focusY(), own.toBox(), own.spread(), own.stops(), dither);
    }
    Colour colour = (Colour) paint;
    if (dither == Dither.ORDERED || colour.accent()) {
      return colour.dithered();
    }
    // A brush only repeats a tile, so error diffusion needs the pixel-by-pixel fill of a gradient.
    List<Gradient.Stop> flat = List.of(new Gradient.Stop(0, colour.argb()));
    return new Gradient(false, 0, 0, Affine.IDENTITY, Gradient.Spread.PAD, flat, dither);
  }
}
