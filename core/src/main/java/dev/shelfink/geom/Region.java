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

  /** The stroke of a path. The pen is in the path's units, so it is transformed too. */
  public static Region stroked(Path path, Affine toPixels, Pen pen) {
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
            : Hairlines.outline(line.transform(toPixels), pen.cap() != Pen.Cap.BUTT);
    return new Region(body, FillRule.NON_ZERO, hairlines);
  }

  private static void copy(Contours from, int contour, Contours to) {
    for (int i = from.start(contour); i < from.end(contour); i++) {
      to.add(from, i);
    }
    to.finish(true);
  }
}
