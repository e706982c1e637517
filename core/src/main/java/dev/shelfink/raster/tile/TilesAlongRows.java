package dev.shelfink.raster.tile;

import dev.shelfink.geom.Bounds;
import dev.shelfink.raster.Brush;
import dev.shelfink.raster.Viewport;
import dev.shelfink.raster.bits.Bitmap;
import dev.shelfink.raster.bits.ColumnBlitter;
import dev.shelfink.raster.glyph.Sprite;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * Tiles that follow each other along RAM rows. Each column of words is joined from the few tiles
 * that reach into it, and their repeated line is then a word fill.
 */
final class TilesAlongRows extends Tiles {
  private final Sprite[] sprites;
  private final int[] widths;
  private final int lines;
  private final ColumnBlitter blitter;
  private final boolean backwards;

  /** The line that is repeated, which is the last where RAM has the place upside down. */
  private final int repeated;

  private final long[] nothing;

  /**
   * By picture, and by the bits from its start to the end of a word: the bits that it changes in
   * each line of that word. Threads may race to fill it.
   */
  private final long[][] @Nullable [] parts;

  TilesAlongRows(Viewport view, Bounds place, Bitmap[] pictures, Brush background) {
    super(view, place, background);
    sprites = new Sprite[pictures.length];
    widths = new int[pictures.length];
    parts = new long[pictures.length][][];
    for (int i = 0; i < sprites.length; i++) {
      sprites[i] = new Sprite(pictures[i], 0, 0, view.order());
      widths[i] = sprites[i].bits;
      parts[i] = new long[widths[i] + Long.SIZE][];
    }
    lines = pictures[0].height();
    nothing = new long[lines];
    blitter = ColumnBlitter.of(stride);
    backwards = view.orientation.flipX();
    repeated = view.orientation.flipY() ? lines - 1 : 0;
  }

  @Override
  public int workLength() {
    return lines;
  }

  @Override
  void paintFirstPlane(byte[] ram, int[] chosen, int count, long[] work) {
    int repeats = area.height() - lines;
    int next = backwards ? count - 1 : 0;
    int step = backwards ? -1 : 1;
    int stop = next + count * step;
    int room = Long.SIZE - (fromBit & 7);
    for (int column = 0; column < columns; column++, room += Long.SIZE) {
      // Up to six parts are joined in one loop, which is all of them where a module is 2 pixels.
      long[] a = nothing;
      long[] b = nothing;
      long[] c = nothing;
      long[] d = nothing;
      long[] e = nothing;
      long[] f = nothing;
      for (; next != stop && room > 0; next += step) {
        if (f != nothing) {
          join(a, b, c, d, e, f, 0, work);
          a = work;
          b = c = d = e = nothing;
        }
        f = e;
        e = d;
        d = c;
        c = b;
        b = a;
        a = part(chosen[next], room);
        if (widths[chosen[next]] > room) {
          break;
        }
        room -= widths[chosen[next]];
      }
      long inside = Long.reverseBytes(part(column, fromBit, toBit));
      join(a, b, c, d, e, f, white & inside, work);
      int at = offset(column, repeated == 0 ? area.top() + repeats : area.top());
      blitter.copy(ram, at, stride, lines, inside, work);
      at = offset(column, repeated == 0 ? area.top() : area.top() + lines);
      blitter.fill(ram, at, stride, repeats, inside, work[repeated]);
    }
  }

  private void join(
      long[] a, long[] b, long[] c, long[] d, long[] e, long[] f, long flip, long[] work) {
    for (int line = 0; line < lines; line++) {
      work[line] = flip ^ (a[line] | b[line] | c[line] | d[line] | e[line] | f[line]);
    }
  }

  private long[] part(int picture, int room) {
    long[] part = parts[picture][room];
    if (part == null) {
      part = new long[lines];
      for (int line = 0; line < lines; line++) {
        part[line] = toBlack & Long.reverseBytes(sprites[picture].pixels(room - Long.SIZE, line));
      }
      // As after a constructor with final fields: a thread that finds the part sees all of it.
      VarHandle.releaseFence();
      parts[picture][room] = part;
    }
    return part;
  }
}
