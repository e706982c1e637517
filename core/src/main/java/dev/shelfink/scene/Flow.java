package dev.shelfink.scene;

import dev.shelfink.scene.box.Align;
import dev.shelfink.scene.box.Length;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row or a column. A child that is hidden gives up its room and its gap.
 *
 * @param justify where the children go when room is left
 * @param flex null if the children are placed by their boxes and {@code grow} alone, at fractional
 *     positions. Otherwise their {@link Sizing} and cases count too, and all sizes are whole pixels
 */
public record Flow(
    boolean vertical,
    Length gap,
    Padding padding,
    Align justify,
    List<Node> children,
    @Nullable Flex flex)
    implements Content {

  /** A flow that does not look at its children's content. */
  public Flow(boolean vertical, Length gap, Padding padding, Align justify, List<Node> children) {
    this(vertical, gap, padding, justify, children, null);
  }

  /** Room kept free inside the box. */
  public record Padding(Length top, Length right, Length bottom, Length left) {
    public static final Padding NONE =
        new Padding(Length.ZERO, Length.ZERO, Length.ZERO, Length.ZERO);
  }

  /** Where a child lies across its row or column. */
  public enum CrossAlign {
    STRETCH,
    START,
    CENTER,
    END,
    BASELINE
  }

  /**
   * The settings of a flow that can size its children by their content.
   *
   * @param spaceBetween whether room that is left widens the gaps
   * @param correctsRounding whether children that fit exactly still fit, and thin ones still show,
   *     once their lengths are rounded to whole pixels
   */
  public record Flex(CrossAlign alignItems, boolean spaceBetween, boolean correctsRounding) {}
}
