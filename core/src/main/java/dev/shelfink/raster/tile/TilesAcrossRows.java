package dev.shelfink.raster.tile;

import dev.shelfink.geom.Bounds;
import dev.shelfink.raster.Brush;
import dev.shelfink.raster.Viewport;
import dev.shelfink.raster.bits.Bitmap;
import dev.shelfink.raster.bits.ColumnBlitter;

/** Tiles that follow each other from RAM row to RAM row, so that each is a list of ready words. */
final class TilesAcrossRows extends Tiles {
  /** By column of words, picture and x: the word in memory order, 0 outside the place. */
  private final long[][][] words;

  private final int firstRow;
  private final int step;
  private final ColumnBlitter blitter;

  TilesAcrossRows(Viewport view, Bounds place, Bitmap[] pictures, Brush background) {
    super(view, place, background);
    boolean upwards = view.orientation.flipY();
    firstRow = upwards ? area.bottom() - 1 : area.top();
    step = upwards ? -stride : stride;
    blitter = ColumnBlitter.of(step);
    words = new long[columns][pictures.length][];
    for (int column = 0; column < columns; column++) {
      for (int i = 0; i < pictures.length; i++) {
        words[column][i] = prepare(view, place.height(), pictures[i], column);
      }
    }
  }

  private long[] prepare(Viewport view, int height, Bitmap picture, int column) {
    int depth = view.format.bitsPerPixel();
    int repeats = height - picture.height();
    long inside = Long.reverseBytes(part(column, fromBit, toBit));
    long[] prepared = new long[picture.width()];
    for (int x = 0; x < prepared.length; x++) {
      long dark = 0;
      for (int y = 0; y < picture.height(); y++) {
        if (picture.get(x, y)) {
          int top = y == 0 ? 0 : (y + repeats) * depth;
          int bottom = (y + repeats + 1) * depth;
          dark |=
              view.orientation.flipX()
                  ? part(column, toBit - bottom, toBit - top)
                  : part(column, fromBit + top, fromBit + bottom);
        }
      }
      prepared[x] = (white ^ (toBlack & Long.reverseBytes(dark))) & inside;
    }
    return prepared;
  }

  @Override
  public int workLength() {
    return area.height();
  }

  @Override
  void paintFirstPlane(byte[] ram, int[] chosen, int count, long[] work) {
    for (int column = 0; column < columns; column++) {
      long[][] pictures = words[column];
      int rows = 0;
      for (int i = 0; i < count; i++) {
        long[] picture = pictures[chosen[i]];
        System.arraycopy(picture, 0, work, rows, picture.length);
        rows += picture.length;
      }
      long inside = Long.reverseBytes(part(column, fromBit, toBit));
      blitter.copy(ram, offset(column, firstRow), step, rows, inside, work);
    }
  }
}
