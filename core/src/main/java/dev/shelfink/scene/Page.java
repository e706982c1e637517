package dev.shelfink.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The elements of one canvas.
 *
 * @param size null if the canvas is the panel
 */
public record Page(@Nullable Size size, Colour background, List<Node> nodes) {
  /**
   * The canvas as the shopper sees it.
   *
   * @param millimetresPerUnit above 0 for a canvas at true size, which is only centred if it fits
   */
  public record Size(double width, double height, double millimetresPerUnit) {}
}
