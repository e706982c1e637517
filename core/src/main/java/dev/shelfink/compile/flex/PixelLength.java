package dev.shelfink.compile.flex;

import dev.shelfink.paint.LengthResolver;
import dev.shelfink.scene.box.Length;

/**
 * A length in whole pixels, worked out as far as it can be before the size of its parent is known.
 *
 * @param exact what {@code fixed} was before it was rounded
 * @param percent for a percentage its value, and otherwise 0
 */
record PixelLength(int fixed, double exact, double percent) {
  /** Lengths are cut to this, which lies beyond any glass and fits the 16 bits of a cached box. */
  static final int FAR = 16_000;

  static PixelLength of(Length length, LengthResolver axis) {
    return length.unit() == Length.Unit.PERCENT
        ? new PixelLength(0, 0, length.value())
        : new PixelLength(whole(axis.pixels(length)), axis.pixels(length), 0);
  }

  /** The pixels where 100% stands for {@code side}. */
  int in(int side) {
    return percent == 0 ? fixed : percent == 100 ? side : whole(percent * side / 100);
  }

  /** What rounding adds to it, which is negative if it was rounded down. */
  double roundedUp(int side) {
    return in(side) - (percent == 0 ? exact : percent * side / 100);
  }

  /** The same, unless it would be rounded to nothing, as a rule is on a canvas that shrinks. */
  PixelLength atLeastOnePixel() {
    return fixed == 0 && exact > 0 ? new PixelLength(1, exact, 0) : this;
  }

  boolean isRelative() {
    return percent != 0;
  }

  private static int whole(double pixels) {
    return (int) Math.max(-FAR, Math.min(Math.round(pixels), FAR));
  }
}
