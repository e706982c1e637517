package dev.shelfink.raster.glyph;

import dev.shelfink.panel.Orientation;
import dev.shelfink.raster.bits.PerStride;
import dev.shelfink.raster.bits.RamOrder;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Blits whole lines of one font strike, with no clipping. This file holds the whole algorithm:
 *
 * <ol>
 *   <li>{@link #paint} picks the atlas for the line's position in RAM, and grows it if a glyph is
 *       new.
 *   <li>{@link Atlas} looks up each glyph, already shifted to the bit at which its pen stands, and
 *       lists its blocks.
 *   <li>{@link BlockBlitter} merges each block, a {@link GlyphMask32}, into RAM.
 * </ol>
 *
 * <p>Atlases are read without a lock, since an outdated one only lacks some glyphs. Large glyphs
 * and those of clipped lines are drawn one by one, as a {@link GlyphMask64}.
 */
public final class GlyphAtlasCache {
  /**
   * A line that juts out of its ascent or descent, or whose margins are clipped, may read up to
   * this many bytes before a RAM row. It must therefore stay out of as many rows at the start of
   * RAM.
   */
  public static final int LEAD = 3;

  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  private static final PerStride<Blitter> BLITTERS =
      new PerStride<>(MethodHandles.lookup(), new BlockBlitter());

  final int stride;

  /** The bits of RAM that a pen moves with each pixel. */
  final int step;

  private final IntFunction<Sprite> sprites;
  private final Blitter blitter;

  /** Whether lines run down the RAM rows. */
  private final boolean turned;

  /** For a turned line: how many of its bits in a RAM row lie before the baseline, and in all. */
  private final int before;

  private final int height;

  /**
   * A turned line lies in a lane: a column of four-byte words. There is an atlas for each distance
   * in bits from the start of the lane to the edge of the line.
   */
  private final @Nullable Atlas[] atlases;

  /**
   * For sprites that mostly reach no further than {@code ascent} and {@code descent} from the
   * baseline.
   */
  public GlyphAtlasCache(RamOrder order, int ascent, int descent, IntFunction<Sprite> sprites) {
    Orientation turn = order.orientation();
    int depth = order.bitsPerPixel();
    this.sprites = sprites;
    stride = order.stride();
    blitter = BLITTERS.get(stride);
    turned = turn.swap();
    step = turned ? (turn.flipY() ? -8 : 8) * stride : turn.flipX() ? -depth : depth;
    before = (turn.flipX() ? descent : ascent) * depth;
    height = (ascent + descent) * depth;
    atlases = new Atlas[turned ? Integer.SIZE : 1];
  }

  Sprite sprite(int number) {
    return sprites.apply(number);
  }

  /** Paints one plane, given the bit of RAM at which a pen of 0 stands. */
  public void paint(byte[] ram, GlyphRun run, int origin, int ink) {
    int margin = 0;
    int start = origin;
    if (turned) {
      // Four bytes at a multiple of four never lie across two cache lines.
      int aligned = (origin - before) & 31;
      margin = aligned + height <= Integer.SIZE && stride % 4 == 0 ? aligned : aligned & 7;
      start -= before + margin;
    }
    Atlas atlas = atlases[margin];
    while (atlas == null || !atlas.paint(ram, run, start, step, blitter, stride, ink)) {
      atlas = grow(margin, run, start);
    }
  }

  private synchronized Atlas grow(int margin, GlyphRun run, int origin) {
    Atlas atlas = atlases[margin];
    if (atlas == null) {
      atlas = new Atlas(turned ? before + margin : Atlas.NO_LANE);
    }
    atlas = new Atlas(atlas, this, run, origin);
    atlases[margin] = atlas;
    return atlas;
  }

  /**
   * The blocks of each glyph, for each bit of a byte at which its pen has stood. It is immutable,
   * except for the unused end of its bytes, which the next larger atlas takes over.
   */
  private static final class Atlas {
    /** For lines along the RAM rows, in which each glyph starts at a byte of its own. */
    static final int NO_LANE = -1;

    private static final long ABSENT = 0;

    /** By {@link #key}: the index of a sprite's first block in the upper half, and their number. */
    private final long[] entries;

    /** The first block is left unused, so that no entry reads as absent. */
    private final byte[] blocks;

    private final int used;

    /** The blocks of the largest sprite. */
    private final int maxBlocks;

    /** The bits of a byte at which pens stand: all 8, or just one in a lane. */
    private final int phases;

    /**
     * For lines that run down the RAM rows: the bits from the byte at which all glyphs start to the
     * baseline. As they then share their words, a load can take its value from the last store.
     */
    private final int lane;

    /** Creates an empty atlas. */
    Atlas(int lane) {
      this.lane = lane;
      phases = lane == NO_LANE ? Byte.SIZE : 1;
      entries = new long[0];
      blocks = new byte[GlyphMask32.BYTES];
      used = GlyphMask32.BYTES;
      maxBlocks = 0;
    }

    /** Adds the glyphs of a run to a smaller atlas. Each atlas may be grown only once. */
    Atlas(Atlas smaller, GlyphAtlasCache atlases, GlyphRun run, int origin) {
      lane = smaller.lane;
      phases = smaller.phases;
      int keys = smaller.entries.length;
      for (int i = run.start; i < run.end; i++) {
        keys = Math.max(keys, (run.numbers[i] + 1) * phases);
      }
      entries = Arrays.copyOf(smaller.entries, keys);
      byte[] all = smaller.blocks;
      int end = smaller.used;
      int largest = smaller.maxBlocks;
      for (int i = run.start; i < run.end; i++) {
        int bit = origin + run.pens[i] * atlases.step;
        if (entries[key(run.numbers[i], bit)] == ABSENT) {
          byte[] own = blocksOf(atlases.sprite(run.numbers[i]), bit, atlases.stride);
          if (end + own.length > all.length) {
            all = Arrays.copyOf(all, 2 * (end + own.length));
          }
          System.arraycopy(own, 0, all, end, own.length);
          entries[key(run.numbers[i], bit)] = (long) end << 32 | own.length / GlyphMask32.BYTES;
          largest = Math.max(largest, own.length / GlyphMask32.BYTES);
          end += own.length;
        }
      }
      blocks = all;
      used = end;
      maxBlocks = largest;
    }

    private byte[] blocksOf(Sprite sprite, int bit, int stride) {
      int start = sprite.offsetBits + (lane == NO_LANE ? bit & 7 : lane);
      int column = lane == NO_LANE ? start >> 3 : (start >> 5) * Integer.BYTES;
      return GlyphMask32.of(sprite, start, column, stride);
    }

    private int key(int number, int bit) {
      return number * phases + (bit & phases - 1);
    }

    /**
     * Paints a run into one plane, or returns false if a sprite is lacking.
     *
     * @param origin the bit of RAM at which a pen of 0 stands, or at which its lane starts
     * @param step the bits of RAM that a pen moves with each pixel
     */
    boolean paint(
        byte[] ram, GlyphRun run, int origin, int step, Blitter blitter, int stride, int ink) {
      long[] queue = run.queue((run.end - run.start) * maxBlocks + 2);
      int count = list(run, origin, step, queue);
      blitter.paint(ram, blocks, queue, count, stride, ink);
      return count >= 0;
    }

    /**
     * Lists the blocks of a run, each as its pen's bit in the upper half and its index, and returns
     * how many they are, or -1. They can then be painted with no branch on where a glyph ends.
     */
    private int list(GlyphRun run, int origin, int step, long[] queue) {
      char[] numbers = run.numbers;
      int[] pens = run.pens;
      int count = 0;
      // Neighbours write the same words and would wait for each other, so they are kept apart.
      for (int half = 0; half != 2; half++) {
        for (int i = run.start + half, end = run.end; i < end; i += 2) {
          int bit = origin + pens[i] * step;
          int key = key(numbers[i], bit);
          long entry = key < entries.length ? entries[key] : ABSENT;
          if (entry == ABSENT) {
            return -1;
          }
          // Nearly all glyphs have up to two blocks. A needless second entry is overwritten by the
          // next.
          long first = ((long) bit << 32) + (entry >>> 32);
          queue[count + 1] = first + GlyphMask32.BYTES;
          queue[count] = first;
          int own = (int) entry;
          for (int block = 2; block < own; block++) {
            queue[count + block] = first + (long) block * GlyphMask32.BYTES;
          }
          count += own;
        }
      }
      return count;
    }
  }

  /**
   * A glyph as blocks of ten RAM rows of four bytes. Most letters on a tag take one or two blocks.
   *
   * <p>A block is eleven ints: the offset in bytes from the pen to its first row, and then the bits
   * to keep in each row. For example, a stem that is two pixels wide and starts three pixels into a
   * byte covers {@code 00011000}, so each of its rows is stored as the bytes {@code E7 FF FF FF}.
   * ANDing those into RAM paints it black.
   *
   * <p>Blocks are held in a {@code byte[]}, like RAM, so that the JIT cannot reorder their loads.
   * From an {@code int[]} it loads all ten rows first, and runs out of registers.
   */
  private static final class GlyphMask32 {
    private static final int ROWS = 10;

    static final int BYTES = (1 + ROWS) * Integer.BYTES;

    private GlyphMask32() {}

    /**
     * The blocks of a sprite. Each starts at a row with ink in it.
     *
     * @param start the bits from the pen's byte to the sprite's first
     * @param first the bytes from the pen's to the first column of blocks
     */
    static byte[] of(Sprite sprite, int start, int first, int stride) {
      byte[] blocks = new byte[(sprite.bits / Integer.SIZE + 2) * (sprite.rows / ROWS + 1) * BYTES];
      int length = 0;
      for (int column = first; column * 8 < start + sprite.bits; column += Integer.BYTES) {
        for (int top = 0; top < sprite.rows; top++) {
          if (ink(sprite, column * 8 - start, top) != 0) {
            INTS.set(blocks, length, (sprite.offsetRows + top) * stride + column);
            for (int row = 0; row < ROWS; row++) {
              int kept = ~ink(sprite, column * 8 - start, top + row);
              INTS.set(blocks, length + (1 + row) * Integer.BYTES, kept);
            }
            length += BYTES;
            top += ROWS - 1;
          }
        }
      }
      return Arrays.copyOf(blocks, length);
    }

    private static int ink(Sprite sprite, int bit, int row) {
      return (int) Long.reverseBytes(sprite.pixels(bit, row));
    }
  }

  private abstract static class Blitter {
    /** Paints the first {@code count} blocks that an atlas has listed. */
    abstract void paint(byte[] ram, byte[] blocks, long[] queue, int count, int stride, int ink);
  }

  /** {@link PerStride} copies this class. */
  private static final class BlockBlitter extends Blitter {
    private static final int STRIDE = PerStride.constant(MethodHandles.lookup());

    @Override
    void paint(byte[] ram, byte[] blocks, long[] queue, int count, int anyStride, int ink) {
      int stride = STRIDE != 0 ? STRIDE : anyStride;
      for (int i = 0; i < count; i++) {
        int pen = (int) (queue[i] >> 32) >> 3;
        // Black is 0 on nearly all panels, and then takes one instruction a row.
        if (ink == 0) {
          paintRows(ram, blocks, (int) queue[i], pen, stride, 0);
        } else {
          paintRows(ram, blocks, (int) queue[i], pen, stride, ink);
        }
      }
    }

    private static void paintRows(
        byte[] ram, byte[] blocks, int block, int pen, int stride, int ink) {
      // With both ends checked first, the JIT drops the bounds checks between them.
      int last = get(blocks, block + 40);
      int at = pen + get(blocks, block);
      if (at + 9 * stride > ram.length - Integer.BYTES) {
        paintAtEnd(ram, blocks, block, at, stride, ink);
        return;
      }
      keep(ram, at + 9 * stride, last, ink);
      keep(ram, at, get(blocks, block + 4), ink);
      keep(ram, at + stride, get(blocks, block + 8), ink);
      keep(ram, at + 2 * stride, get(blocks, block + 12), ink);
      keep(ram, at + 3 * stride, get(blocks, block + 16), ink);
      keep(ram, at + 4 * stride, get(blocks, block + 20), ink);
      keep(ram, at + 5 * stride, get(blocks, block + 24), ink);
      keep(ram, at + 6 * stride, get(blocks, block + 28), ink);
      keep(ram, at + 7 * stride, get(blocks, block + 32), ink);
      keep(ram, at + 8 * stride, get(blocks, block + 36), ink);
    }

    /** For a block whose last rows, which are blank, lie beyond the frame. */
    private static void paintAtEnd(
        byte[] ram, byte[] blocks, int block, int at, int stride, int ink) {
      for (int row = 0; at + row * stride <= ram.length - Integer.BYTES; row++) {
        keep(ram, at + row * stride, get(blocks, block + (1 + row) * Integer.BYTES), ink);
      }
    }

    private static int get(byte[] bytes, int at) {
      return (int) INTS.get(bytes, at);
    }

    private static void keep(byte[] ram, int at, int kept, int ink) {
      INTS.set(ram, at, (get(ram, at) & kept) | (ink & ~kept));
    }
  }
}
