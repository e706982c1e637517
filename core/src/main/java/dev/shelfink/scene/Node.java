package dev.shelfink.scene;

import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.scene.box.Box;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element.
 *
 * @param origin where it comes from, and what messages call it
 * @param box in a row or column, the side along it is the size before growing, and the position
 *     along it is not used
 * @param grow in a row or column, its share of the room that is left
 * @param turn 0, 90, 180 or 270: how far the content is turned clockwise inside the box
 * @param sizing used only in a row or column that has {@link Flow#flex}
 * @param cases other forms of this element. The first whose condition holds is drawn in its place
 */
public record Node(
    Origin origin,
    Box box,
    double grow,
    int turn,
    @Nullable Expression when,
    Content content,
    Sizing sizing,
    List<Node> cases) {

  /** An element that has one form, which its box sizes. */
  public Node(
      Origin origin, Box box, double grow, int turn, @Nullable Expression when, Content content) {
    this(origin, box, grow, turn, when, content, Sizing.NONE, List.of());
  }

  /** An upright element that is always shown. */
  public static Node of(Origin origin, Box box, Content content) {
    return new Node(origin, box, 0, 0, null, content);
  }

  /** This element with another condition and other cases. */
  public Node withConditions(@Nullable Expression condition, List<Node> otherCases) {
    return new Node(origin, box, grow, turn, condition, content, sizing, otherCases);
  }
}
