package dev.shelfink.scene;

import java.util.List;

/**
 * A row or a column. A child that is hidden gives up its room and its gap.
 *
 * @param justify where the children go when none grows and room is left
 */
public record Flow(
    boolean vertical, Length gap, Padding padding, Align justify, List<Node> children)
    implements Content {
  /** Room kept free inside the box. */
  public record Padding(Length top, Length right, Length bottom, Length left) {
    public static final Padding NONE =
        new Padding(Length.ZERO, Length.ZERO, Length.ZERO, Length.ZERO);
  }
}
