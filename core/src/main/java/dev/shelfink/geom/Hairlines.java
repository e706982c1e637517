package dev.shelfink.geom;

/**
 * Outlines for what is a pixel wide or less. Sampled at pixel centres, such a thing would break up
 * or vanish; these outlines hold exactly one pixel a step, with no gaps. All units are pixels.
 */
final class Hairlines {
  private static final double NUDGE = 1.0 / 64;

  private Hairlines() {}

  /**
   * A line exactly between two pixels could take either. This moves its points so that it takes the
   * one right of it or below it, unless that one is outside a box of the given size.
   */
  static Contours nudged(Contours line, int width, int height) {
    Contours moved = new Contours();
    for (int contour = 0; contour < line.count(); contour++) {
      for (int i = line.start(contour); i < line.end(contour); i++) {
        moved.add(nudged(line.x(i), width), nudged(line.y(i), height), line.isSmooth(i));
      }
      moved.finish(line.isClosed(contour));
    }
    return moved;
  }

  private static double nudged(double position, int side) {
    double edge = Math.rint(position);
    return Math.abs(position - edge) > NUDGE ? position : edge + (edge == side ? -NUDGE : NUDGE);
  }

  /** Sweeps a diamond, one pixel across, along each chain. */
  static Contours outline(Contours line, boolean capped) {
    Contours pieces = new Contours();
    for (int contour = 0; contour < line.count(); contour++) {
      int start = line.start(contour);
      int last = line.end(contour) - 1;
      boolean closed = line.isClosed(contour);
      double reach = 0;
      for (int i = start; i <= last; i++) {
        reach =
            Math.max(
                reach,
                Math.max(Math.abs(line.x(i) - line.x(start)), Math.abs(line.y(i) - line.y(start))));
      }
      if (reach < 1 - 2 * NUDGE) {
        if (capped || reach > 1e-4) {
          dot(pieces, (line.x(start) + line.x(last)) / 2, (line.y(start) + line.y(last)) / 2);
        }
        continue;
      }
      for (int i = start; i <= last; i++) {
        double x = line.x(i);
        double y = line.y(i);
        if (i < last || closed) {
          int to = i == last ? start : i + 1;
          segment(pieces, x, y, line.x(to), line.y(to));
        }
        if (line.isSmooth(i)) {
          pieces.addPiece(x - 0.5, y, x, y - 0.5, x + 0.5, y, x, y + 0.5);
        } else if (closed || capped || (i > start && i < last)) {
          dot(pieces, x, y);
        }
      }
    }
    return pieces;
  }

  /**
   * If a filled chain is a straight sliver, longer than a pixel but thinner, adds the hairline that
   * stands for it and returns true. Editors often export a thin rule as such a shape.
   */
  static boolean replaceSliver(Contours shape, int contour, Contours pieces) {
    int start = shape.start(contour);
    int end = shape.end(contour);
    if (end - start < 3 || isBroad(shape, start, end)) {
      return false;
    }
    int axis = start;
    double length = 0;
    for (int i = start; i < end; i++) {
      double side = shape.distance(i, i + 1 == end ? start : i + 1);
      if (side > length) {
        length = side;
        axis = i;
      }
    }
    if (length < 1) {
      return false;
    }
    int next = axis + 1 == end ? start : axis + 1;
    double ux = (shape.x(next) - shape.x(axis)) / length;
    double uy = (shape.y(next) - shape.y(axis)) / length;
    Affine fromAxis = new Affine(ux, uy, -uy, ux, shape.x(axis), shape.y(axis));
    Contours straight = new Contours();
    for (int i = start; i < end; i++) {
      straight.add(shape, i);
    }
    Area extent = straight.transform(fromAxis.inverse()).extent();
    if (extent.height() < 1e-6 || extent.height() > 0.999) {
      return false;
    }
    double middle = extent.y() + extent.height() / 2;
    double far = extent.x() + extent.width();
    segment(
        pieces,
        fromAxis.x(extent.x(), middle),
        fromAxis.y(extent.x(), middle),
        fromAxis.x(far, middle),
        fromAxis.y(far, middle));
    return true;
  }

  /**
   * A quick test that most shapes pass: three of their points span a triangle that is no sliver.
   */
  private static boolean isBroad(Contours shape, int start, int end) {
    int b = start + (end - start) / 3;
    int c = start + 2 * (end - start) / 3;
    double twiceArea =
        (shape.x(b) - shape.x(start)) * (shape.y(c) - shape.y(start))
            - (shape.x(c) - shape.x(start)) * (shape.y(b) - shape.y(start));
    double longest =
        Math.max(
            shape.distance(start, b), Math.max(shape.distance(b, c), shape.distance(c, start)));
    return Math.abs(twiceArea) > longest;
  }

  private static void segment(Contours pieces, double x0, double y0, double x1, double y1) {
    boolean level = Math.abs(x1 - x0) >= Math.abs(y1 - y0);
    double dx = level ? 0 : 0.5;
    double dy = level ? 0.5 : 0;
    pieces.addPiece(x0 - dx, y0 - dy, x1 - dx, y1 - dy, x1 + dx, y1 + dy, x0 + dx, y0 + dy);
  }

  private static void dot(Contours pieces, double x, double y) {
    pieces.addPiece(x - 0.5, y - 0.5, x + 0.5, y - 0.5, x + 0.5, y + 0.5, x - 0.5, y + 0.5);
  }
}
