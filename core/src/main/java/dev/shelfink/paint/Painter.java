package dev.shelfink.paint;

/** A compiled element. It is immutable, and keeps what it needs per row in the job's scratch. */
public interface Painter {
  /**
   * Draws the job's row into the job's RAM. It may warn through the row, or throw a {@code
   * Rejection}.
   */
  void paint(Job job);

  /** Whether it draws the same for every row, so that it need be run only once. */
  default boolean isFixed() {
    return false;
  }
}
