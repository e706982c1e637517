package dev.shelfink.compile.flex;

import dev.shelfink.paint.Extent;

/** Tells how much room an element's content needs for a row. Thread-safe; allocates nothing. */
interface Measurer {
  /** The bits that stand for the two sides. */
  int WIDTH = 1;

  int HEIGHT = 2;

  static int side(boolean vertical) {
    return vertical ? HEIGHT : WIDTH;
  }

  /** The sides for which the content has a size. A barcode has none, as it fills any box. */
  int sides();

  /**
   * The sides that take many different values from row to row, as the width of a name does. Heights
   * and the widths of prices take only a few.
   */
  int freeSides();

  /**
   * Returns the {@link Extent} of the content when it is offered the given room.
   *
   * @param wanted the sides that the caller reads; the baseline goes with the height
   */
  long measure(MeasurePass pass, int width, int height, int wanted);
}
