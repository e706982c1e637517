package dev.shelfink.layout.svg.css;

import dev.shelfink.layout.svg.dom.Element;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The properties of an element in one place of the drawing: an element that {@code use} refers to
 * has one for each use.
 */
public final class ComputedStyle {
  private static final double MEDIUM = 16;
  private static final int SHORT_VALUE = 32;
  private static final Map<String, Double> FONT_SIZES =
      Map.of(
          "xx-small", 9.0,
          "x-small", 10.0,
          "small", 13.0,
          "medium", MEDIUM,
          "large", 18.0,
          "x-large", 24.0,
          "xx-large", 32.0);

  /** Reads a value. */
  public interface Parser<T> {
    /**
     * Returns null if the value is not valid.
     *
     * @param where the style that declares it, to whose font size an em refers
     */
    @Nullable T parse(String value, ComputedStyle where);
  }

  private final StyleSheet sheet;
  private final Element element;
  private final @Nullable ComputedStyle parent;
  private final Map<String, List<Declaration>> declared;
  private final double fontSize;
  private final double rootFontSize;

  ComputedStyle(StyleSheet sheet, Element element, @Nullable ComputedStyle parent) {
    this.sheet = sheet;
    this.element = element;
    this.parent = parent;
    declared = sheet.declared(element);
    double outer = parent == null ? MEDIUM : parent.fontSize;
    double rem = parent == null ? MEDIUM : parent.rootFontSize;
    fontSize =
        declares("font-size")
            ? own("font-size", (value, where) -> fontSize(value, outer, rem), outer)
            : outer;
    rootFontSize = parent == null ? fontSize : rem;
  }

  /** The style of an element that is drawn inside this one. */
  public ComputedStyle child(Element child) {
    return new ComputedStyle(sheet, child, this);
  }

  public Element element() {
    return element;
  }

  /** The style of the element that this one is drawn inside; null for the root. */
  public @Nullable ComputedStyle parent() {
    return parent;
  }

  public double fontSize() {
    return fontSize;
  }

  /** Whether the element itself gives a value, valid or not. */
  public boolean declares(String property) {
    return declared.containsKey(property);
  }

  /** A property that children do not inherit. */
  public <T> T own(String property, Parser<T> parser, T initial) {
    return find(property, parser, initial, false);
  }

  /** The text of a property that children do not inherit. */
  public String own(String property, String initial) {
    return own(property, (value, where) -> value, initial);
  }

  public <T> T inherited(String property, Parser<T> parser, T initial) {
    return find(property, parser, initial, true);
  }

  /** The text of an inherited property. */
  public String inherited(String property, String initial) {
    return inherited(property, (value, where) -> value, initial);
  }

  /** An inherited property whose values are keywords. */
  public <T> T keyword(String property, Map<String, T> meanings, T initial) {
    return inherited(
        property, (value, where) -> meanings.get(value.toLowerCase(Locale.ROOT)), initial);
  }

  public boolean isDisplayed() {
    return !own("display", "inline").equalsIgnoreCase("none");
  }

  public boolean isVisible() {
    return keyword("visibility", Map.of("visible", true, "hidden", false, "collapse", false), true);
  }

  /** A length in user units, or null if it is none. 100% is {@code whole}. */
  public @Nullable Double length(String value, double whole) {
    return Quantities.length(value, whole, fontSize, rootFontSize);
  }

  /** A length that the element itself gives, such as its {@code x}. */
  public double length(String property, double whole, double initial) {
    return own(
        property,
        (value, where) ->
            value.equals("auto") ? Double.valueOf(initial) : where.length(value, whole),
        initial);
  }

  /** As in CSS, a value that is not valid is skipped in favour of the next one in the cascade. */
  private <T> T find(String property, Parser<T> parser, T initial, boolean inherits) {
    boolean fromParent = inherits;
    for (Declaration declaration : declared.getOrDefault(property, List.of())) {
      String value = declaration.value();
      // Only long values count: the short ones are bounded by the number of elements.
      sheet.report().count(element, Math.max(0, value.length() - SHORT_VALUE));
      if (value.equalsIgnoreCase("initial")) {
        return initial;
      } else if (value.equalsIgnoreCase("unset")) {
        break;
      } else if (value.equalsIgnoreCase("inherit")) {
        // The font size that it starts from is already the parent's.
        fromParent = !property.equals("font-size");
        break;
      }
      T parsed = parser.parse(value, this);
      if (parsed != null) {
        return parsed;
      }
      sheet.report().ignored(element, declaration.owner(), property, value);
    }
    return fromParent && parent != null
        ? parent.find(property, parser, initial, inherits)
        : initial;
  }

  private static @Nullable Double fontSize(String value, double outer, double rem) {
    Double size =
        switch (value) {
          case "larger" -> Double.valueOf(outer * 1.2);
          case "smaller" -> Double.valueOf(outer / 1.2);
          default -> FONT_SIZES.getOrDefault(value, Quantities.length(value, outer, outer, rem));
        };
    return size == null || size < 0 ? null : size;
  }
}
