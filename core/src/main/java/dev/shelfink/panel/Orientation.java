package dev.shelfink.panel;

/**
 * One of the eight ways in which a picture can lie in RAM: its axes are swapped or not, and then
 * each RAM axis is reversed or not.
 */
public record Orientation(boolean swap, boolean flipX, boolean flipY) {
  /** The picture as it is. */
  public static final Orientation UPRIGHT = new Orientation(false, false, false);

  /**
   * The picture turned clockwise.
   *
   * @throws IllegalArgumentException unless the angle is 0, 90, 180 or 270
   */
  public static Orientation turned(int degrees) {
    return switch (degrees) {
      case 0 -> UPRIGHT;
      case 90 -> new Orientation(true, true, false);
      case 180 -> new Orientation(false, true, true);
      case 270 -> new Orientation(true, false, true);
      default ->
          throw new IllegalArgumentException(
              "A rotation of " + degrees + " is not allowed. Use 0, 90, 180 or 270.");
    };
  }

  /** This orientation with each RAM row reversed. */
  public Orientation mirrored() {
    return new Orientation(swap, !flipX, flipY);
  }

  /** Applies this orientation first and {@code outer} to the result. */
  public Orientation then(Orientation outer) {
    return new Orientation(
        swap != outer.swap,
        (outer.swap ? flipY : flipX) != outer.flipX,
        (outer.swap ? flipX : flipY) != outer.flipY);
  }

  /** A number from 0 to 7, for tables. */
  public int index() {
    return (swap ? 4 : 0) | (flipX ? 2 : 0) | (flipY ? 1 : 0);
  }

  /** The RAM column of picture pixel (x, y), in RAM that is {@code ramWidth} wide. */
  public int ramX(int x, int y, int ramWidth) {
    int along = swap ? y : x;
    return flipX ? ramWidth - 1 - along : along;
  }

  /** The RAM row of picture pixel (x, y), in RAM that has {@code ramRows} rows. */
  public int ramY(int x, int y, int ramRows) {
    int along = swap ? x : y;
    return flipY ? ramRows - 1 - along : along;
  }
}
