package dev.shelfink.layout.svg.paint;

import dev.shelfink.layout.source.CssColours;
import dev.shelfink.layout.svg.css.Style;
import dev.shelfink.scene.Colour;
import org.jspecify.annotations.Nullable;

/** Reads colours, and folds opacity into them. */
public final class Colours {
  /** Below this alpha a flat colour is nearer to what lies beneath it, and paints nothing. */
  public static final int HALF = 128;

  private Colours() {}

  /** A CSS colour or {@code currentColor}; null if it is neither. */
  public static @Nullable Colour parse(String value, Style style) {
    // An ICC colour may follow the sRGB one that stands in for it (SVG 1.1, 11.2).
    int icc = value.indexOf(" icc-color(");
    String plain = icc < 0 ? value : value.substring(0, icc).strip();
    return plain.equalsIgnoreCase("currentColor") ? current(style) : CssColours.parse(plain);
  }

  public static int alpha(Colour colour) {
    return colour.argb() >>> 24;
  }

  public static Colour faded(Colour colour, double opacity) {
    return new Colour(faded(colour.argb(), opacity), colour.accent(), colour.dither());
  }

  public static int faded(int argb, double opacity) {
    return (int) Math.round((argb >>> 24) * opacity) << 24 | (argb & 0xFFFFFF);
  }

  private static Colour current(Style style) {
    return style.inherited("color", Colours::colorProperty, Colour.BLACK);
  }

  private static @Nullable Colour colorProperty(String value, Style where) {
    return CssColours.parse(value);
  }
}
