package dev.shelfink.geom;

/** A rectangle with fractional edges. */
public record Area(double x, double y, double width, double height) {
  private static final double FAR = 1 << 24;

  /** The pixels whose centres lie inside, but at least one along a side that is not empty. */
  public Bounds rounded() {
    int left = edge(x);
    int top = edge(y);
    return new Bounds(
        left,
        top,
        Math.max(edge(x + width), width > 0 ? left + 1 : left),
        Math.max(edge(y + height), height > 0 ? top + 1 : top));
  }

  private static int edge(double position) {
    return (int) Math.ceil(Math.max(-FAR, Math.min(FAR, position)) - 0.5);
  }
}
