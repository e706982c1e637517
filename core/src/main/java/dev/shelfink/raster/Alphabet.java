package dev.shelfink.raster;

import dev.shelfink.panel.Orientation;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The numbered sprites of one font, for painting a whole line with no clipping. The tables are
 * filled on first use with no lock: entries are immutable, and one that is lost is only made again.
 */
public final class Alphabet {
  /** Entries by which a table grows: 128 sprites, each for the 8 bits that a pen can be at. */
  private static final int PAGE = 128 * Byte.SIZE;

  private final IntFunction<Sprite> sprites;

  /** Whether lines run down the RAM rows and are low enough for a {@link Ribbon}. */
  private final boolean ribboned;

  /** For a ribbon, the bits of a line that lie before its baseline in a RAM row. */
  private final int before;

  /** By a sprite's number times 8, plus the pen's bit in its byte. */
  private long[] @Nullable [] stamps = {};

  /** By the pen's bit in its byte, which is the same for all of a ribbon. */
  private final @Nullable Atlas[] atlases = new Atlas[Byte.SIZE];

  /**
   * For sprites that reach no further than {@code ascent} and {@code descent} from the baseline.
   */
  public Alphabet(RamOrder order, int ascent, int descent, IntFunction<Sprite> sprites) {
    Orientation turn = order.orientation();
    int depth = order.bitsPerPixel();
    this.sprites = sprites;
    before = (turn.flipX() ? descent : ascent) * depth;
    ribboned = turn.swap() && !turn.flipY() && (ascent + descent) * depth + 7 <= Integer.SIZE;
  }

  /**
   * Paints one plane.
   *
   * @param origin the bit of RAM at which a pen of 0 stands
   * @param step the bits of RAM that a pen moves with each pixel
   */
  void paint(byte[] ram, Run run, int origin, int step, int stride, long ink) {
    if (ribboned) {
      compose(run, origin & 7);
      int rows = run.right - run.left;
      run.ribbon.paint(ram, ((origin - before) >> 3) + run.left * stride, stride, rows, (int) ink);
    } else {
      stampEach(ram, run, origin, step, stride, ink);
    }
  }

  private void compose(Run run, int shift) {
    Atlas atlas = atlases[shift];
    while (atlas == null || !run.ribbon.compose(atlas, run)) {
      atlas =
          new Atlas(
              atlas != null ? atlas : new Atlas(sprites, before + ((shift - before) & 7)), run);
      atlases[shift] = atlas;
    }
  }

  private void stampEach(byte[] ram, Run run, int origin, int step, int stride, long ink) {
    for (int i = run.start; i < run.end; i++) {
      int bit = origin + run.pens[i] * step;
      int index = run.numbers[i] << 3 | (bit & 7);
      long[] @Nullable [] known = stamps;
      long[] stamp = index < known.length ? known[index] : null;
      Stamps.paint(ram, stamp != null ? stamp : newStamp(index), bit >> 3, stride, ink);
    }
  }

  private long[] newStamp(int index) {
    long[] @Nullable [] known = stamps;
    if (index >= known.length) {
      known = Arrays.copyOf(known, (index / PAGE + 1) * PAGE);
      stamps = known;
    }
    long[] stamp = sprites.apply(index >> 3).stamp(index & 7);
    known[index] = stamp;
    return stamp;
  }
}
