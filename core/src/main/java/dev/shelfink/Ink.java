package dev.shelfink;

/** A colour that a pixel of e-paper can take. Later releases may add inks. */
public enum Ink {
  BLACK(0x000000),
  WHITE(0xFFFFFF),
  RED(0xFF0000),
  YELLOW(0xFFFF00),
  BLUE(0x0000FF),
  GREEN(0x00FF00);

  private final int rgb;

  Ink(int rgb) {
    this.rgb = rgb;
  }

  /** Returns the pure colour, as 0xRRGGBB, that stands for this ink in pictures of a frame. */
  public int rgb() {
    return rgb;
  }
}
