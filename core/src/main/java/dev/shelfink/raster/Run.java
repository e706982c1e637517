package dev.shelfink.raster;

/** Sprites of an {@link Alphabet} along a baseline. Reused by one thread. */
public final class Run {
  /** By character: the number of its sprite, and its pen. */
  public char[] numbers = new char[64];

  public int[] pens = new int[65];

  /** The characters to paint. */
  int start;

  int end;

  /** In the pens' measure, the edges of their ink and of the pens themselves. */
  int left;

  int right;

  final Ribbon ribbon = new Ribbon();

  /** Chooses the characters to paint, and tells where their ink lies. */
  public Run select(int start, int end, int left, int right) {
    this.start = start;
    this.end = end;
    this.left = left;
    this.right = right;
    return this;
  }

  /** Makes room for that many characters and one more pen. It may forget those it had. */
  public void reserve(int length) {
    if (length > numbers.length) {
      numbers = new char[2 * length];
      pens = new int[2 * length + 1];
    }
  }
}
