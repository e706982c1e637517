package dev.shelfink.geom;

/** Which points are inside a path that crosses or encloses itself. */
public enum FillRule {
  NON_ZERO,
  EVEN_ODD
}
