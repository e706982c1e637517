package dev.shelfink.raster.bits;

/** An upright 1-bit picture, such as a glyph, before it is turned into a sprite. */
public final class Bitmap {
  private final int width;
  private final int height;
  private final long[] bits;

  public Bitmap(int width, int height) {
    this.width = width;
    this.height = height;
    this.bits = new long[(Math.multiplyExact(width, height) + 63) >>> 6];
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public void set(int x, int y) {
    int at = y * width + x;
    bits[at >>> 6] |= 1L << at;
  }

  public boolean get(int x, int y) {
    int at = y * width + x;
    return (bits[at >>> 6] >>> at & 1) != 0;
  }

  /** Up to 64 pixels of a row from {@code from} on, the first in the lowest bit. */
  public long pixels(int from, int y) {
    int at = y * width + from;
    int count = Math.min(Long.SIZE, width - from);
    long pixels = bits[at >>> 6] >>> at;
    if ((at & 63) + count > Long.SIZE) {
      pixels |= bits[(at >>> 6) + 1] << -at;
    }
    return pixels & -1L >>> -count;
  }
}
