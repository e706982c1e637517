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

  private final int height;

  /** By a sprite's number times 8, plus the pen's bit in its byte. */
  private long[] @Nullable [] stamps = {};

  /** By the bits from a ribbon's edge to its baseline. */
  private final @Nullable Atlas[] atlases = new Atlas[Integer.SIZE + 1];

  /**
   * For sprites that reach no further than {@code ascent} and {@code descent} from the baseline.
   */
  public Alphabet(RamOrder order, int ascent, int descent, IntFunction<Sprite> sprites) {
    Orientation turn = order.orientation();
    int depth = order.bitsPerPixel();
    this.sprites = sprites;
    before = (turn.flipX() ? descent : ascent) * depth;
    height = (ascent + descent) * depth;
    ribboned = turn.swap() && !turn.flipY() && height + 7 <= Integer.SIZE;
  }

  /**
   * Paints one plane.
   *
   * @param origin the bit of RAM at which a pen of 0 stands
   * @param step the bits of RAM that a pen moves with each pixel
   */
  void paint(byte[] ram, Run run, int origin, int step, int stride, long ink) {
    if (ribboned) {
      // Four bytes at a multiple of four never lie across two cache lines.
      int aligned = (origin - before) & 31;
      int lead = before + (aligned + height <= Integer.SIZE ? aligned : aligned & 7);
      compose(run, lead);
      int at = ((origin - lead) >> 3) + run.left * stride;
      run.ribbon.paint(ram, at, stride, run.right - run.left, (int) ink);
    } else {
      stampEach(ram, run, origin, step, stride, ink);
    }
  }

  private void compose(Run run, int lead) {
    Atlas atlas = atlases[lead];
    while (atlas == null || !run.ribbon.compose(atlas, run)) {
      atlas = new Atlas(atlas != null ? atlas : new Atlas(sprites, lead), run);
      atlases[lead] = atlas;
    }
  }

  private void stampEach(byte[] ram, Run run, int origin, int step, int stride, long ink) {
    // Each stamp is fetched a turn early, so that it is in the cache when a branch needs its
    // length.
    int bit = origin + run.pens[run.start] * step;
    long[] stamp = stamp(run.numbers[run.start], bit);
    int length = stamp.length;
    for (int i = run.start + 1; i <= run.end; i++) {
      int next = Math.min(i, run.end - 1);
      int nextBit = origin + run.pens[next] * step;
      long[] nextStamp = stamp(run.numbers[next], nextBit);
      int nextLength = nextStamp.length;
      if (length != 0) {
        Stamps.paint(ram, stamp, bit >> 3, stride, ink);
      }
      bit = nextBit;
      stamp = nextStamp;
      length = nextLength;
    }
  }

  private long[] stamp(int number, int bit) {
    int index = number << 3 | (bit & 7);
    long[] @Nullable [] known = stamps;
    long[] stamp = index < known.length ? known[index] : null;
    return stamp != null ? stamp : newStamp(index);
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
