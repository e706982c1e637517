package dev.shelfink.scene;

/**
 * A flat colour, which takes the nearest ink.
 *
 * @param argb sRGB with alpha. Undithered, a colour that is less than half opaque paints nothing
 * @param accent whether it means the panel's third ink, whatever that is; if its RGB is white, the
 *     ink that can be read on that one
 * @param dither whether it is mixed from inks as a pattern, in which alpha is the share covered
 */
public record Colour(int argb, boolean accent, boolean dither) implements Paint {
  public static final Colour BLACK = of(0xFF000000);
  public static final Colour WHITE = of(0xFFFFFFFF);
  public static final Colour ACCENT = new Colour(0xFFFF0000, true, false);

  /** The ink that can be read on the accent: black on yellow, else white. */
  public static final Colour ON_ACCENT = new Colour(0xFFFFFFFF, true, false);

  public static Colour of(int argb) {
    return new Colour(argb, false, false);
  }

  public Colour dithered() {
    return new Colour(argb, accent, true);
  }
}
