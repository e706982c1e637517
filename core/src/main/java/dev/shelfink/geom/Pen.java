package dev.shelfink.geom;

import java.util.List;

/**
 * The shape of a stroke, in the units of its path, with the meanings of SVG.
 *
 * @param dashes lengths of dashes and gaps in turn; empty for a solid line
 */
public record Pen(
    double width, Cap cap, Join join, double miterLimit, List<Double> dashes, double dashOffset) {
  /** The end of an open line. */
  public enum Cap {
    BUTT,
    ROUND,
    SQUARE
  }

  /** A corner. */
  public enum Join {
    MITER,
    MITER_CLIP,
    ROUND,
    BEVEL
  }

  /** A solid line with SVG's default caps and joins. */
  public static Pen solid(double width) {
    return new Pen(width, Cap.BUTT, Join.MITER, 4, List.of(), 0);
  }
}
