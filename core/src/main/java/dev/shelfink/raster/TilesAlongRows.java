package dev.shelfink.raster;

import dev.shelfink.geom.Bounds;
import java.util.Arrays;

/**
 * Tiles that follow each other along RAM rows. Their few different rows are joined in a working
 * array, and the repeated one is then a word fill.
 */
final class TilesAlongRows extends Tiles {
  private final Sprite[] sprites;
  private final int lines;
  private final boolean backwards;

  /** The line that is repeated, which is the last where RAM has the place upside down. */
  private final int repeated;

  TilesAlongRows(Viewport view, Bounds place, Bitmap[] pictures, Brush ground) {
    super(view, place, ground);
    sprites = new Sprite[pictures.length];
    for (int i = 0; i < sprites.length; i++) {
      sprites[i] = new Sprite(pictures[i], 0, 0, view.order());
    }
    lines = pictures[0].height();
    backwards = view.orientation.flipX();
    repeated = view.orientation.flipY() ? lines - 1 : 0;
  }

  @Override
  public int workLength() {
    return columns * lines;
  }

  @Override
  void paintFirstPlane(byte[] ram, int[] chosen, int count, long[] work) {
    Arrays.fill(work, 0, workLength(), 0);
    int bit = fromBit & 7;
    for (int i = 0; i < count; i++) {
      Sprite sprite = sprites[chosen[backwards ? count - 1 - i : i]];
      join(sprite, bit, work);
      bit += sprite.bits;
    }
    int repeats = area.height() - lines;
    for (int column = 0; column < columns; column++) {
      long inside = Long.reverseBytes(part(column, fromBit, toBit));
      int at = offset(column, repeated == 0 ? area.top() + repeats : area.top());
      for (int line = 0; line < lines; line++, at += stride) {
        Words.merge(ram, at, inside, inked(work[column * lines + line]));
      }
      long bars = inked(work[column * lines + repeated]);
      at = offset(column, repeated == 0 ? area.top() : area.top() + lines);
      for (int i = 0; i < repeats; i++, at += stride) {
        Words.merge(ram, at, inside, bars);
      }
    }
  }

  private long inked(long dark) {
    return white ^ (toBlack & Long.reverseBytes(dark));
  }

  private void join(Sprite sprite, int bit, long[] work) {
    long[] words = sprite.words;
    for (int done = 0, from = 0; done < sprite.bits; done += Words.STRIP, from += lines) {
      int to = (bit + done) / Long.SIZE * lines;
      int shift = (bit + done) % Long.SIZE;
      for (int line = 0; line < lines; line++) {
        work[to + line] |= words[from + line] >>> shift;
      }
      if (shift + Math.min(Words.STRIP, sprite.bits - done) > Long.SIZE) {
        for (int line = 0; line < lines; line++) {
          work[to + lines + line] |= words[from + line] << (Long.SIZE - shift);
        }
      }
    }
  }
}
