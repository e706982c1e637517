package dev.shelfink.raster.tile;

import dev.shelfink.geom.Bounds;
import dev.shelfink.panel.RamFormat;
import dev.shelfink.raster.Brush;
import dev.shelfink.raster.Viewport;
import dev.shelfink.raster.bits.Bitmap;
import dev.shelfink.raster.bits.RamWords;

/**
 * A set of black and white pictures of one height, prepared for being laid side by side in one
 * place, such as the characters of a barcode. Each RAM word of the place is written once, with
 * background, bars and digits together. Immutable.
 */
public abstract sealed class Tiles permits TilesAcrossRows, TilesAlongRows {
  /** The place, in RAM pixels. */
  final Bounds area;

  final int stride;

  /** The bits of the place in each RAM row. */
  final int fromBit;

  final int toBit;

  /** The words of a RAM row that hold the place, from the byte of its first bit on. */
  final int columns;

  /** Plane 1 all white, and the bits in which black differs from that. */
  final long white;

  final long toBlack;

  private final Brush background;

  Tiles(Viewport view, Bounds place, Brush background) {
    RamFormat format = view.format;
    this.area = MatrixPainter.whole(view, place);
    this.stride = format.stride();
    this.fromBit = area.left() * format.bitsPerPixel();
    this.toBit = area.right() * format.bitsPerPixel();
    this.columns = (toBit - (fromBit & ~7) + Long.SIZE - 1) / Long.SIZE;
    this.white = format.word(RamFormat.WHITE, 0);
    this.toBlack = white ^ format.word(RamFormat.BLACK, 0);
    this.background = background;
  }

  /**
   * Prepares pictures. The first row of each is repeated until the picture is as high as the place.
   *
   * @param white the place's white brush, which tells whether colour may lie beneath
   * @throws IllegalArgumentException if part of the place is clipped
   */
  public static Tiles of(Viewport view, Bounds place, Bitmap[] pictures, Brush white) {
    return view.orientation.swap()
        ? new TilesAcrossRows(view, place, pictures, white)
        : new TilesAlongRows(view, place, pictures, white);
  }

  /** The least length of the array that {@link #paint} works in. */
  public abstract int workLength();

  /** Paints the first {@code count} chosen pictures, which must be just as wide as the place. */
  public final void paint(byte[] ram, int[] chosen, int count, long[] work) {
    if (background.writesBothPlanes()) {
      background.fill(ram, fromBit, toBit, area.top(), area.height());
    }
    paintFirstPlane(ram, chosen, count, work);
  }

  abstract void paintFirstPlane(byte[] ram, int[] chosen, int count, long[] work);

  /** In pixel order, the part of one of the {@link #columns} that RAM bits cover. */
  final long part(int column, int from, int to) {
    int start = (fromBit & ~7) + column * Long.SIZE;
    return RamWords.range(from - start, to - start);
  }

  /** Where one of the {@link #columns} is in RAM. */
  final int offset(int column, int row) {
    return row * stride + (fromBit >> 3) + column * Long.BYTES;
  }
}
