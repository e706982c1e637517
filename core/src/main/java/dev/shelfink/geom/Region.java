package dev.shelfink.geom;

/**
 * What a fill or a stroke covers, as polygons in pixels. A pixel belongs to the region if its
 * centre is inside {@code body} by the rule, or inside any of the {@code hairlines}.
 */
public record Region(Contours body, FillRule rule, Contours hairlines) {
  /** The inside of a path that {@code toPixels} places. */
  public static Region filled(Path path, Affine toPixels, FillRule rule) {
    Contours shape = Contours.of(path, toPixels.greatestScale()).transform(toPixels);
    Contours hairlines = new Contours();
    Contours body = shape;
    for (int contour = 0; contour < shape.count(); contour++) {
      boolean sliver = Hairlines.replaceSliver(shape, contour, hairlines);
      if (sliver && body == shape) {
        body = new Contours();
        for (int earlier = 0; earlier < contour; earlier++) {
          copy(shape, earlier, body);
        }
      } else if (!sliver && body != shape) {
        copy(shape, contour, body);
      }
    }
    return new Region(body, rule, hairlines);
  }

  /** The stroke of a path in a box of the given size. The pen is transformed with the path. */
  public static Region stroked(Path path, Affine toPixels, Pen pen, int width, int height) {
    double scale = toPixels.greatestScale();
    Contours none = new Contours();
    if (!(pen.width() * scale > 0)) {
      return new Region(none, FillRule.NON_ZERO, none);
    }
    Contours line = Dasher.dashed(Contours.of(path, scale), pen);
    double leastScale = Math.abs(toPixels.determinant()) / scale;
    Contours body =
        pen.width() * scale > 1.001 ? Stroker.outline(line, pen, scale).transform(toPixels) : none;
    Contours hairlines =
        pen.width() * leastScale > 1.001
            ? none
            : Hairlines.outline(
                Hairlines.nudged(line.transform(toPixels), width, height),
                pen.cap() != Pen.Cap.BUTT);
    return new Region(body, FillRule.NON_ZERO, hairlines);
  }

  /** A rectangle that holds every pixel of the region. */
  public Bounds bounds() {
    Area a = (body.count() > 0 ? body : hairlines).extent();
    Area b = (hairlines.count() > 0 ? hairlines : body).extent();
    double left = Math.min(a.x(), b.x()) - 1;
    double top = Math.min(a.y(), b.y()) - 1;
    double right = Math.max(a.x() + a.width(), b.x() + b.width()) + 1;
    double bottom = Math.max(a.y() + a.height(), b.y() + b.height()) + 1;
    return new Area(left, top, right - left, bottom - top).rounded();
  }

  private static void copy(Contours from, int contour, Contours to) {
    for (int i = from.start(contour); i < from.end(contour); i++) {
      to.add(from, i);
    }
    to.finish(true);
  }
}
