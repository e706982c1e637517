package dev.shelfink.geom;

/** The map (x, y) to (a x + c y + e, b x + d y + f), with the letters of SVG's {@code matrix}. */
public record Affine(double a, double b, double c, double d, double e, double f) {
  public static final Affine IDENTITY = new Affine(1, 0, 0, 1, 0, 0);

  public static Affine translation(double x, double y) {
    return new Affine(1, 0, 0, 1, x, y);
  }

  public static Affine scaling(double x, double y) {
    return new Affine(x, 0, 0, y, 0, 0);
  }

  /** A clockwise turn, as y points down. */
  public static Affine rotation(double degrees) {
    double sin = StrictMath.sin(Math.toRadians(degrees));
    double cos = StrictMath.cos(Math.toRadians(degrees));
    return new Affine(cos, sin, -sin, cos, 0, 0);
  }

  /** Applies this map first and {@code outer} to the result. */
  public Affine then(Affine outer) {
    return new Affine(
        outer.a * a + outer.c * b,
        outer.b * a + outer.d * b,
        outer.a * c + outer.c * d,
        outer.b * c + outer.d * d,
        outer.x(e, f),
        outer.y(e, f));
  }

  public double x(double x, double y) {
    return a * x + c * y + e;
  }

  public double y(double x, double y) {
    return b * x + d * y + f;
  }

  public double determinant() {
    return a * d - b * c;
  }

  /** The inverse map; its numbers are not finite if the determinant is 0. */
  public Affine inverse() {
    double det = determinant();
    return new Affine(
        d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det);
  }

  /** The most by which any length is stretched. */
  public double greatestScale() {
    double half = (a * a + b * b + c * c + d * d) / 2;
    double det = determinant();
    return Math.sqrt(half + Math.sqrt(Math.max(0, half * half - det * det)));
  }
}
