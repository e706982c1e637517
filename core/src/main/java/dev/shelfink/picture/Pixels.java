package dev.shelfink.picture;

/** Full-colour pixels, by their position in a viewport. */
public interface Pixels {
  /** sRGB with alpha, not premultiplied. */
  int argb(int x, int y);

  /** Fills {@code argb} with the pixels of a row, from {@code left} on. */
  default void row(int left, int y, int[] argb) {
    for (int i = 0; i < argb.length; i++) {
      argb[i] = argb(left + i, y);
    }
  }
}
