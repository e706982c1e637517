package dev.shelfink;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An element of a layout as one row's tag shows it. Immutable.
 *
 * <p>Its box is in pixels of the tag as the shopper sees it, like {@link Frame#inkAt}, and is cut
 * off where its parent, a clip or the glass ends. All its ink lies inside. For an element of a JSON
 * layout, and a placeholder of an SVG one, it is the box that the element was given, with its
 * padding. SVG's shapes, lines of text and groups have no such box, so theirs is around what they
 * draw.
 *
 * @see Renderer#elements(java.util.Map)
 */
public final class DrawnElement {
  private final String id;
  private final String type;
  private final SourceRange range;
  private final List<SourceRange> styles;
  private final List<SourceRange> cases;
  private final @Nullable SourceRange alternative;
  private final @Nullable String parent;
  private final int x;
  private final int y;
  private final int width;
  private final int height;

  /** Called through {@code Internals}. */
  DrawnElement(
      String id,
      String type,
      SourceRange range,
      List<SourceRange> styles,
      List<SourceRange> cases,
      @Nullable SourceRange alternative,
      @Nullable String parent,
      int x,
      int y,
      int width,
      int height) {
    this.id = id;
    this.type = type;
    this.range = range;
    this.styles = List.copyOf(styles);
    this.cases = List.copyOf(cases);
    this.alternative = alternative;
    this.parent = parent;
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
  }

  /**
   * Returns what tells it from the other elements of the tag, and what {@link Diagnostic#element()}
   * calls it. That is its own {@code id}, unless it has none or an earlier element has the same;
   * then it is a path such as {@code /elements/2}. A repeat adds the item's number, as in {@code
   * price[2]}, and SVG's {@code use} puts its own id first, as in {@code left>star}. The same
   * source gives the same ids.
   */
  public String id() {
    return id;
  }

  /**
   * Returns its {@code type}, such as {@code price}, or the name of an SVG element that is no
   * placeholder.
   */
  public String type() {
    return type;
  }

  /** Returns its whole object, or all from its start tag to its end tag. */
  public SourceRange range() {
    return range;
  }

  /** Returns the objects under {@code styles} from which it or its spans take any key. */
  public List<SourceRange> styles() {
    return styles;
  }

  /**
   * Returns the case that applies to it, after the cases that this one lies in; empty if none
   * applies.
   */
  public List<SourceRange> cases() {
    return cases;
  }

  /** Returns the alternative that was chosen for the panel, unless the layout's own canvas was. */
  public Optional<SourceRange> alternative() {
    return Optional.ofNullable(alternative);
  }

  /** Returns the id of the element that it lies in, unless it lies directly on the canvas. */
  public Optional<String> parent() {
    return Optional.ofNullable(parent);
  }

  /** Returns the left edge of its box. */
  public int x() {
    return x;
  }

  /** Returns the top edge of its box. */
  public int y() {
    return y;
  }

  /** Returns the width of its box, which is at least 1. */
  public int width() {
    return width;
  }

  /** Returns the height of its box, which is at least 1. */
  public int height() {
    return height;
  }

  private List<@Nullable Object> parts() {
    return Arrays.asList(id, type, range, styles, cases, alternative, parent, x, y, width, height);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DrawnElement that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return type + " " + id + " " + List.of(x, y, width, height);
  }
}
