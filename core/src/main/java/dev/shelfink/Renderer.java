package dev.shelfink;

import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A layout compiled for one panel. It is immutable and may be shared by any number of threads.
 *
 * <p>A row maps field names to strings or to natural Java values: a {@code Number}, a {@code
 * LocalDate}, a {@code Boolean}, or a {@code List} of such maps. In a string a number has a decimal
 * point and no grouping, and a date is ISO 8601. Null, and a blank string, are missing values.
 *
 * <p>Only Shelfink implements this interface, and later releases may add methods to it.
 */
public interface Renderer {
  /** Returns the panel that the frames are for. */
  Panel panel();

  /** Returns the currency of the prices, unless neither layout nor caller implies one. */
  Optional<Currency> currency();

  /** Returns what is doubtful about the layout on this panel, whatever the row. */
  List<Problem> warnings();

  /** Returns where the elements lie when all of them are shown, for tools that help designers. */
  List<ElementBox> elements();

  /**
   * Renders a row into a new frame, which also carries the row's warnings.
   *
   * @throws RejectedRowException if the tag could mislead
   */
  Frame render(Map<String, ?> row);

  /**
   * Renders a row into a frame that the caller owns, replacing all that it held.
   *
   * @throws RejectedRowException if the tag could mislead; the frame is then white
   * @throws IllegalArgumentException if the frame is for another panel
   */
  void render(Map<String, ?> row, Frame frame);
}
