package dev.shelfink.geom;

/** A rectangle of whole pixels. The right and bottom edges are outside it. */
public record Bounds(int left, int top, int right, int bottom) {
  public static final Bounds EMPTY = new Bounds(0, 0, 0, 0);

  public static Bounds of(int x, int y, int width, int height) {
    return new Bounds(x, y, x + width, y + height);
  }

  public int width() {
    return right - left;
  }

  public int height() {
    return bottom - top;
  }

  public boolean isEmpty() {
    return right <= left || bottom <= top;
  }

  public Bounds intersection(Bounds other) {
    Bounds common =
        new Bounds(
            Math.max(left, other.left),
            Math.max(top, other.top),
            Math.min(right, other.right),
            Math.min(bottom, other.bottom));
    return common.isEmpty() ? EMPTY : common;
  }

  /** The smallest rectangle around both. */
  public Bounds union(Bounds other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    return new Bounds(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  public boolean overlaps(Bounds other) {
    return Math.max(left, other.left) < Math.min(right, other.right)
        && Math.max(top, other.top) < Math.min(bottom, other.bottom);
  }
}
