package dev.shelfink.raster;

import dev.shelfink.panel.Orientation;
import dev.shelfink.panel.RamFormat;
import dev.shelfink.raster.bits.ColumnBlitter;
import dev.shelfink.raster.bits.RamWords;
import dev.shelfink.raster.glyph.GlyphAtlasCache;
import dev.shelfink.raster.glyph.GlyphMask64;
import dev.shelfink.raster.glyph.GlyphRun;
import org.jspecify.annotations.Nullable;

/** An ink, or an 8x8 pattern of inks, as the words that it writes into each plane. Immutable. */
public final class Brush {
  /** In a pattern, a cell that leaves its pixel as it is. */
  public static final int CLEAR = -1;

  /** The side of a pattern. Eight pixels divide a word at every depth. */
  public static final int TILE = 8;

  private final int stride;
  private final ColumnBlitter columns;
  private final GlyphMask64.Blitter masks;

  /** The offset of the first plane that is written. */
  private final int firstPlane;

  /** From a byte of plane 1 to the same byte of plane 2; 0 where plane 2 is not written. */
  private final int secondPlane;

  private final long first;
  private final long second;

  /** For each row of a pattern: the covered bits, plane 1 and plane 2, in memory order. */
  private final long @Nullable [] tile;

  private final int ink;

  private Brush(RamFormat format, boolean bothPlanes, int ink, long @Nullable [] tile) {
    this(format, 0, bothPlanes, ink, tile);
  }

  private Brush(RamFormat format, int plane, boolean bothPlanes, int ink, long @Nullable [] tile) {
    this.ink = ink;
    this.stride = format.stride();
    this.columns = ColumnBlitter.of(stride);
    this.masks = GlyphMask64.blitter(stride);
    this.firstPlane = plane * format.planeLength();
    this.secondPlane = bothPlanes && format.planes() == 2 ? format.planeLength() : 0;
    this.first = format.word(ink, plane);
    this.second = format.word(ink, 1);
    this.tile = tile;
  }

  /** One ink, by its index in the panel's inks. */
  public static Brush solid(RamFormat format, int ink) {
    return new Brush(format, true, ink, null);
  }

  /** Black or white, for a place known to hold no colour, where plane 2 needs no writing. */
  public static Brush colourless(RamFormat format, int ink) {
    return new Brush(format, false, ink, null);
  }

  /**
   * A pattern anchored at the top left of the tag as the shopper sees it.
   *
   * @param inks 64 ink indexes or {@link #CLEAR}, row by row
   * @param view how the tag lies in RAM
   */
  public static Brush pattern(RamFormat format, Orientation view, int[] inks) {
    int depth = format.bitsPerPixel();
    long[] tile = new long[3 * TILE];
    for (int cell = 0; cell < TILE * TILE; cell++) {
      if (inks[cell] == CLEAR) {
        continue;
      }
      int column = view.ramX(cell % TILE, cell / TILE, format.width()) & TILE - 1;
      int row = view.ramY(cell % TILE, cell / TILE, format.rows()) & TILE - 1;
      for (int bit = column * depth; bit < Long.SIZE; bit += TILE * depth) {
        long pixel = Long.reverseBytes(RamWords.range(bit, bit + depth));
        tile[3 * row] |= pixel;
        tile[3 * row + 1] |= pixel & format.word(inks[cell], 0);
        tile[3 * row + 2] |= pixel & format.word(inks[cell], 1);
      }
    }
    return new Brush(format, true, RamFormat.BLACK, tile);
  }

  /** Whether it writes a plane, counted from 0. */
  public boolean writes(int plane) {
    return plane == 0 ? firstPlane == 0 : firstPlane + secondPlane != 0;
  }

  /** Whether it writes plane 2 as well as plane 1. */
  public boolean writesBothPlanes() {
    return secondPlane != 0;
  }

  /**
   * This brush for an element that paints nothing else over a solid background: it writes only the
   * planes in which the two differ. Null if it is a pattern or the background's own ink.
   */
  public @Nullable Brush over(SolidBackground ground) {
    if (tile != null || ink == ground.ink()) {
      return null;
    }
    RamFormat format = ground.format();
    boolean inFirst = format.code(ink, 0) != format.code(ground.ink(), 0);
    boolean inSecond = format.code(ink, 1) != format.code(ground.ink(), 1);
    return new Brush(format, inFirst ? 0 : 1, inFirst && inSecond, ink, null);
  }

  /** Whether both are solid, and of one ink. */
  public boolean hasInkOf(Brush other) {
    return isSolid() && other.isSolid() && ink == other.ink;
  }

  /** Whether it is one ink, and no pattern. */
  public boolean isSolid() {
    return tile == null;
  }

  /** Paints a run with a solid brush. */
  void run(byte[] ram, GlyphAtlasCache atlases, GlyphRun run, int origin) {
    atlases.paint(ram, run, firstPlane * 8 + origin, (int) first);
    if (secondPlane != 0) {
      atlases.paint(ram, run, secondPlane * 8 + origin, (int) second);
    }
  }

  /** Paints a mask with a solid brush. */
  void blit(byte[] ram, byte[] mask, int at) {
    masks.paint(ram, mask, firstPlane + at, stride, first);
    if (secondPlane != 0) {
      masks.paint(ram, mask, secondPlane + at, stride, second);
    }
  }

  /** Paints the RAM rectangle from bit {@code from} up to bit {@code to}, on {@code rows} rows. */
  public void fill(byte[] ram, int from, int to, int row, int rows) {
    for (int bit = from & ~7; bit < to; bit += Long.SIZE) {
      column(ram, bit >> 3, row, rows, RamWords.range(from - bit, to - bit));
    }
  }

  /** Paints one mask, in pixel order, on {@code rows} rows from byte {@code column} on. */
  public void column(byte[] ram, int column, int row, int rows, long pixels) {
    long mask = Long.reverseBytes(pixels);
    if (tile != null) {
      for (int i = 0; i < rows; i++) {
        patterned(ram, tile, column, row + i, mask);
      }
      return;
    }
    int start = firstPlane + row * stride + column;
    columns.fill(ram, start, stride, rows, mask, first);
    if (secondPlane != 0) {
      columns.fill(ram, start + secondPlane, stride, rows, mask, second);
    }
  }

  /**
   * Paints {@code rows} masks from {@code words}, in pixel order, each cut to {@code keep} and
   * placed at RAM bit {@code bit}, which may lie left of the row if {@code keep} allows for that.
   */
  public void strip(byte[] ram, int bit, int row, int rows, long[] words, int from, long keep) {
    int column = Math.max(bit, 0) >> 3;
    // The bits that a rotation wraps around are those that keep has cleared.
    int shift = bit - column * 8;
    int start = firstPlane + row * stride + column;
    if (tile != null) {
      for (int i = 0; i < rows; i++) {
        patterned(ram, tile, column, row + i, placed(words[from + i] & keep, shift));
      }
    } else if (secondPlane == 0) {
      for (int i = 0, at = start; i < rows; i++, at += stride) {
        RamWords.merge(ram, at, placed(words[from + i] & keep, shift), first);
      }
    } else {
      for (int i = 0, at = start; i < rows; i++, at += stride) {
        long mask = placed(words[from + i] & keep, shift);
        RamWords.merge(ram, at, mask, first);
        RamWords.merge(ram, at + secondPlane, mask, second);
      }
    }
  }

  /** Whether {@link #fill} would change nothing. Not for a brush from {@link #over}. */
  boolean fills(byte[] ram, RamFormat format, int from, int to, int row, int rows) {
    for (int bit = from & ~7; bit < to; bit += Long.SIZE) {
      long mask = Long.reverseBytes(RamWords.range(from - bit, to - bit));
      for (int i = 0, at = row * stride + (bit >> 3); i < rows; i++, at += stride) {
        if (((RamWords.get(ram, at) ^ first) & mask) != 0
            || (format.planes() == 2
                && ((RamWords.get(ram, at + format.planeLength()) ^ second) & mask) != 0)) {
          return false;
        }
      }
    }
    return tile == null;
  }

  private static long placed(long pixels, int shift) {
    return Long.reverseBytes(Long.rotateRight(pixels, shift));
  }

  private void patterned(byte[] ram, long[] pattern, int column, int row, long mask) {
    int line = 3 * (row & TILE - 1);
    int at = row * stride + column;
    long covered = mask & Long.rotateRight(pattern[line], column * 8);
    RamWords.merge(ram, at, covered, Long.rotateRight(pattern[line + 1], column * 8));
    if (secondPlane != 0) {
      RamWords.merge(
          ram, at + secondPlane, covered, Long.rotateRight(pattern[line + 2], column * 8));
    }
  }
}
