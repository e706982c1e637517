package dev.shelfink.picture;

/** Full-colour pixels, by their position in a viewport. */
public interface Pixels {
  /** sRGB with alpha, not premultiplied. */
  int argb(int x, int y);
}
