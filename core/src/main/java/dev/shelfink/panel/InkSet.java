package dev.shelfink.panel;

import java.util.Locale;
import java.util.Optional;

/** The inks of a panel. An ink is known by its index: 0 black, 1 white, 2 the accent, and so on. */
public enum InkSet {
  /** Black and white, in one plane. */
  BW(2, 1),
  /** Black, white and red, in two planes. */
  BWR(3, 1),
  /** Black, white and yellow, in two planes. */
  BWY(3, 1),
  /** Black, white, red and yellow, at 2 bits a pixel. */
  BWRY(4, 2),
  /** Black, white, red, yellow, blue and green, at 4 bits a pixel. */
  BWRYBG(6, 4);

  private final int count;
  private final int bitsPerPixel;

  InkSet(int count, int bitsPerPixel) {
    this.count = count;
    this.bitsPerPixel = bitsPerPixel;
  }

  /** Finds a set by the name that users write, such as {@code bwr}. */
  public static Optional<InkSet> named(String name) {
    for (InkSet set : values()) {
      if (set.name().equalsIgnoreCase(name)) {
        return Optional.of(set);
      }
    }
    return Optional.empty();
  }

  public int count() {
    return count;
  }

  public int bitsPerPixel() {
    return bitsPerPixel;
  }

  public int planes() {
    return count == 3 ? 2 : 1;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
