package dev.shelfink;

import dev.shelfink.row.RowObjects;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A layout compiled for one panel. It is immutable and may be shared by any number of threads.
 *
 * <p>A row maps field names to strings or to natural Java values: a {@code Number}, a {@code
 * LocalDate}, a {@code Boolean}, a {@code List} of items, or the {@code byte[]} of a picture file.
 * In a string a number has a decimal point and no grouping, and a date or time is ISO 8601. Null,
 * and a blank string, are missing values. A row or an item may be a map, a record or a Jackson
 * {@code JsonNode}.
 *
 * <p>Only Shelfink implements this interface, and later releases may add methods to it.
 */
public interface Renderer {
  /** Returns the panel that the frames are for. */
  Panel panel();

  /** Returns the currency of the prices, unless neither layout nor caller implies one. */
  Optional<Currency> currency();

  /**
   * Returns a view of this renderer for a moment, whose zone is that of the shop. Layouts get it as
   * {@code now()} and {@code today()}, and frames then tell {@linkplain Frame#validUntil until
   * when} they hold. A renderer reads no clock, so without this the moment is a missing value. The
   * view is cheap: it shares all that was compiled.
   *
   * @throws IllegalArgumentException if the year is not from 1 to 9999
   */
  default Renderer at(ZonedDateTime now) {
    return this;
  }

  /** Returns what is doubtful about the layout on this panel, whatever the row. */
  List<Problem> warnings();

  /** Returns {@link #warnings()} with their places. */
  default List<Diagnostic> diagnostics() {
    return Diagnostic.withoutPlaces(warnings());
  }

  /**
   * Returns where the elements lie when all of them are shown and have typical sizes. For the boxes
   * on a real tag, use {@link #elements(Map)}.
   */
  List<ElementBox> elements();

  /**
   * Returns the elements that a row's tag shows, each once, in the order in which they are painted,
   * and so each after its parent. One that a condition hides, or that has no pixel in view, is
   * absent. One whose value is empty stays, as long as it keeps its room.
   *
   * <p>A row that {@link #render(Map)} rejects has its elements too, so that a tool can show the
   * one at fault. A value that is missing or wrong then counts as absent, and a price that cannot
   * be worked out has a typical size.
   */
  default List<DrawnElement> elements(Map<String, ?> row) {
    throw new UnsupportedOperationException("This renderer was not compiled by Shelfink.");
  }

  /**
   * As {@link #elements(Map)}, for a row that is a record or a {@code JsonNode}.
   *
   * @throws IllegalArgumentException if the row is neither, and no map
   */
  default List<DrawnElement> elements(Object row) {
    return elements(RowObjects.asMap(row));
  }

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

  /**
   * As {@link #render(Map)}, for a row that is a record or a {@code JsonNode} of Jackson 2 or 3.
   *
   * @throws IllegalArgumentException if the row is neither, and no map
   */
  default Frame render(Object row) {
    return render(RowObjects.asMap(row));
  }

  /**
   * As {@link #render(Map, Frame)}, for a row that is a record or a {@code JsonNode}.
   *
   * @throws IllegalArgumentException if the row is neither, and no map
   */
  default void render(Object row, Frame frame) {
    render(RowObjects.asMap(row), frame);
  }
}
