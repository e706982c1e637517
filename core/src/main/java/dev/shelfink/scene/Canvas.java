package dev.shelfink.scene;

import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.scene.style.Colour;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The elements of one canvas.
 *
 * @param size null if the canvas is the panel
 */
public record Canvas(@Nullable Size size, Colour background, List<Node> nodes, Fit fit) {
  /** A canvas that keeps its shape and may be drawn on any panel. */
  public Canvas(@Nullable Size size, Colour background, List<Node> nodes) {
    this(size, background, nodes, Fit.DEFAULT);
  }

  /**
   * The canvas as the shopper sees it.
   *
   * @param millimetresPerUnit above 0 for a canvas at true size, which is only centred if it fits
   */
  public record Size(double width, double height, double millimetresPerUnit) {}

  /** The {@code when} of an alternative, with its place. */
  public record Condition(Expression expression, Origin origin) {}

  /**
   * How a canvas is chosen for a panel and fitted to it.
   *
   * @param when a condition on {@link Parameters#GLASS}; null to be chosen by size alone
   * @param stretch whether the scaled canvas is extended to the edges of the glass
   * @param maxScale the most pixels that one canvas unit may become
   */
  public record Fit(@Nullable Condition when, boolean stretch, double maxScale) {
    public static final Fit DEFAULT = new Fit(null, false, Double.POSITIVE_INFINITY);
  }
}
