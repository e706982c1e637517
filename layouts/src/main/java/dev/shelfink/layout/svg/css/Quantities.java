package dev.shelfink.layout.svg.css;

import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers and lengths (CSS Values 3). Each method returns null for what is not valid. */
public final class Quantities {
  /** CSS fixes the inch at 96 pixels. */
  public static final double PIXELS_PER_MILLIMETRE = 96 / 25.4;

  private static final double LARGEST = 1e15;
  private static final Pattern QUANTITY =
      Pattern.compile("([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)([a-zA-Z]*+|%)");

  private Quantities() {}

  /** A number with no unit. */
  public static @Nullable Double number(String text) {
    return scaled(text, unit -> unit.isEmpty() ? 1 : Double.NaN);
  }

  /** A number or a percentage, brought into the range from 0 to 1. */
  public static @Nullable Double fraction(String text) {
    Double value = scaled(text, unit -> unit.isEmpty() ? 1 : unit.equals("%") ? 0.01 : Double.NaN);
    return value == null ? null : Math.max(0, Math.min(1, value));
  }

  /** An angle in degrees. */
  static @Nullable Double angle(String text) {
    return scaled(
        text,
        unit ->
            switch (unit) {
              case "", "deg" -> 1;
              case "rad" -> 180 / Math.PI;
              case "grad" -> 0.9;
              case "turn" -> 360;
              default -> Double.NaN;
            });
  }

  /** A length in user units, of which {@code whole} are 100%. */
  static @Nullable Double length(String text, double whole, double em, double rem) {
    return scaled(
        text,
        unit ->
            switch (unit) {
              case "", "px" -> 1;
              case "%" -> whole / 100;
              case "mm" -> PIXELS_PER_MILLIMETRE;
              case "cm" -> PIXELS_PER_MILLIMETRE * 10;
              case "q" -> PIXELS_PER_MILLIMETRE / 4;
              case "in" -> 96;
              case "pt" -> 96.0 / 72;
              case "pc" -> 16;
              case "em" -> em;
              case "rem" -> rem;
              // What CSS prescribes where the font is not known, as it is not until compilation.
              case "ex", "ch" -> em / 2;
              default -> Double.NaN;
            });
  }

  private static @Nullable Double scaled(String text, ToDoubleFunction<String> units) {
    Matcher quantity = QUANTITY.matcher(text.strip());
    if (!quantity.matches()) {
      return null;
    }
    double value =
        Double.parseDouble(quantity.group(1))
            * units.applyAsDouble(quantity.group(2).toLowerCase(Locale.ROOT));
    return Math.abs(value) <= LARGEST ? value : null;
  }
}
