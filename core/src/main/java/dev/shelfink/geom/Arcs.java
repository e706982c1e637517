package dev.shelfink.geom;

/** Turns SVG's elliptical arcs into cubic curves (SVG 2, appendix B.2). */
final class Arcs {
  private Arcs() {}

  static void append(
      Path.Builder path,
      double rx,
      double ry,
      double degrees,
      boolean large,
      boolean sweep,
      double x,
      double y) {
    if (x == path.x() && y == path.y()) {
      return;
    }
    // In this space the ellipse is a unit circle, and the chord's middle is the origin.
    Affine toPath =
        Affine.scaling(Math.abs(rx), Math.abs(ry))
            .then(Affine.rotation(degrees))
            .then(Affine.translation((path.x() + x) / 2, (path.y() + y) / 2));
    Affine toCircle = toPath.inverse();
    double startX = toCircle.x(path.x(), path.y());
    double startY = toCircle.y(path.x(), path.y());
    double halfChord = Math.sqrt(startX * startX + startY * startY);
    if (!Double.isFinite(halfChord) || halfChord == 0) {
      path.lineTo(x, y);
      return;
    }
    double radius = Math.max(1, halfChord);
    double rise = Math.sqrt(radius * radius - halfChord * halfChord) / halfChord;
    double centreX = (large == sweep ? -rise : rise) * startY;
    double centreY = (large == sweep ? rise : -rise) * startX;
    double small = 2 * StrictMath.asin(halfChord / radius);
    double turn = (large ? 2 * Math.PI - small : small) * (sweep ? 1 : -1);
    int pieces = Math.max(1, (int) Math.ceil(Math.abs(turn) / (Math.PI / 2) - 1e-9));
    double pull = 4.0 / 3 * StrictMath.tan(turn / pieces / 4);
    double sin = StrictMath.sin(turn / pieces);
    double cos = StrictMath.cos(turn / pieces);
    Affine map = Affine.translation(centreX, centreY).then(toPath);
    double u = startX - centreX;
    double v = startY - centreY;
    for (int piece = 1; piece <= pieces; piece++) {
      double nextU = u * cos - v * sin;
      double nextV = u * sin + v * cos;
      path.cubicTo(
          map.x(u - pull * v, v + pull * u),
          map.y(u - pull * v, v + pull * u),
          map.x(nextU + pull * nextV, nextV - pull * nextU),
          map.y(nextU + pull * nextV, nextV - pull * nextU),
          piece == pieces ? x : map.x(nextU, nextV),
          piece == pieces ? y : map.y(nextU, nextV));
      u = nextU;
      v = nextV;
    }
  }
}
