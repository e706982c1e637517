package dev.shelfink.geom;

import java.util.Arrays;

/** Lines and cubic curves, in subpaths that each start with a move. Immutable. */
public final class Path {
  static final byte MOVE = 0;
  static final byte LINE = 1;
  static final byte CUBIC = 2;
  static final byte CLOSE = 3;

  final byte[] verbs;
  final double[] coordinates;

  private Path(byte[] verbs, double[] coordinates) {
    this.verbs = verbs;
    this.coordinates = coordinates;
  }

  /** A rectangle, clockwise from its top left. Radii are cut to half of their side. */
  public static Path rectangle(Area area, double radiusX, double radiusY) {
    double left = area.x();
    double top = area.y();
    double right = left + area.width();
    double bottom = top + area.height();
    double rx = Math.min(radiusX, area.width() / 2);
    double ry = Math.min(radiusY, area.height() / 2);
    Builder path = new Builder();
    if (rx <= 0 || ry <= 0) {
      path.moveTo(left, top).lineTo(right, top).lineTo(right, bottom).lineTo(left, bottom);
    } else {
      path.moveTo(left + rx, top);
      path.lineTo(right - rx, top).cornerTo(right, top, right, top + ry);
      path.lineTo(right, bottom - ry).cornerTo(right, bottom, right - rx, bottom);
      path.lineTo(left + rx, bottom).cornerTo(left, bottom, left, bottom - ry);
      path.lineTo(left, top + ry).cornerTo(left, top, left + rx, top);
    }
    return path.close().build();
  }

  /** An ellipse, clockwise from its rightmost point. */
  public static Path ellipse(double cx, double cy, double rx, double ry) {
    return new Builder()
        .moveTo(cx + rx, cy)
        .cornerTo(cx + rx, cy + ry, cx, cy + ry)
        .cornerTo(cx - rx, cy + ry, cx - rx, cy)
        .cornerTo(cx - rx, cy - ry, cx, cy - ry)
        .cornerTo(cx + rx, cy - ry, cx + rx, cy)
        .close()
        .build();
  }

  public boolean isEmpty() {
    return verbs.length == 0;
  }

  public Path transformed(Affine map) {
    double[] mapped = new double[coordinates.length];
    for (int i = 0; i < mapped.length; i += 2) {
      mapped[i] = map.x(coordinates[i], coordinates[i + 1]);
      mapped[i + 1] = map.y(coordinates[i], coordinates[i + 1]);
    }
    return new Path(verbs, mapped);
  }

  /** Builds a path. A line or curve after a close starts a new subpath at the same point. */
  public static final class Builder {
    /** How far along the tangents the control points of a quarter circle lie. */
    private static final double KAPPA = 0.5522847498307936;

    private byte[] verbs = new byte[32];
    private double[] coordinates = new double[128];
    private int verbCount;
    private int coordinateCount;
    private double x;
    private double y;
    private double startX;
    private double startY;
    private boolean open;

    /** The x of the current point. */
    public double x() {
      return x;
    }

    /** The y of the current point. */
    public double y() {
      return y;
    }

    /** The number of moves, lines, curves and closes so far. */
    public int size() {
      return verbCount;
    }

    public Builder moveTo(double x, double y) {
      startX = x;
      startY = y;
      open = true;
      return verb(MOVE).point(x, y);
    }

    public Builder lineTo(double x, double y) {
      return opened().verb(LINE).point(x, y);
    }

    public Builder quadTo(double x1, double y1, double x2, double y2) {
      return towards(x1, y1, x2, y2, 2.0 / 3);
    }

    public Builder cubicTo(double x1, double y1, double x2, double y2, double x3, double y3) {
      return opened().verb(CUBIC).point(x1, y1).point(x2, y2).point(x3, y3);
    }

    /** A quarter of an ellipse that rounds off the corner at (x1, y1). */
    Builder cornerTo(double x1, double y1, double x2, double y2) {
      return towards(x1, y1, x2, y2, KAPPA);
    }

    public Builder close() {
      if (open) {
        verb(CLOSE);
      }
      open = false;
      x = startX;
      y = startY;
      return this;
    }

    public Path build() {
      return new Path(Arrays.copyOf(verbs, verbCount), Arrays.copyOf(coordinates, coordinateCount));
    }

    private Builder towards(double x1, double y1, double x2, double y2, double pull) {
      return cubicTo(
          x + (x1 - x) * pull,
          y + (y1 - y) * pull,
          x2 + (x1 - x2) * pull,
          y2 + (y1 - y2) * pull,
          x2,
          y2);
    }

    private Builder opened() {
      return open ? this : moveTo(x, y);
    }

    private Builder verb(byte verb) {
      if (verbCount == verbs.length) {
        verbs = Arrays.copyOf(verbs, verbCount * 2);
      }
      verbs[verbCount++] = verb;
      return this;
    }

    private Builder point(double x, double y) {
      if (coordinateCount == coordinates.length) {
        coordinates = Arrays.copyOf(coordinates, coordinateCount * 2);
      }
      coordinates[coordinateCount++] = x;
      coordinates[coordinateCount++] = y;
      this.x = x;
      this.y = y;
      return this;
    }
  }
}
