package dev.shelfink.paint;

import dev.shelfink.diagnostics.Origin;
import dev.shelfink.geom.Bounds;
import dev.shelfink.panel.RamFormat;
import dev.shelfink.raster.Brush;
import dev.shelfink.raster.Viewport;
import dev.shelfink.raster.bits.RamWords;
import dev.shelfink.raster.glyph.Sprite;
import java.util.Arrays;

/**
 * A glyph on the tag, with a snapshot of the RAM around it from just after it was drawn. Comparing
 * with the RAM before tells which of its pixels had its ink already; comparing with the finished
 * tag tells which were painted over. Instances are pooled, so that checking allocates nothing.
 *
 * <p>All is in RAM coordinates. The area is cut into strips of {@link RamWords#STRIP} bits, and a
 * set of pixels has one word for each row of each strip, with the lowest bit of each pixel set. At
 * two bits a pixel, the first and third pixels of a row are 0x4400_0000_0000_0000.
 */
@SuppressWarnings("NullAway.Init") // A pooled object, which place() fills.
final class DrawnGlyph {
  /** At most about this many pixels of a set are tested for lying in a block. */
  private static final int SAMPLES = 24;

  Viewport view;
  Sprite sprite;
  Brush brush;
  GlyphRole role;
  Origin origin;

  /** Whether a later element may paint over it. */
  boolean watched;

  /** Its ink's bounding box, in pixels, before clipping. */
  int left;

  int top;
  int right;
  int bottom;

  /** The pixels of the glyph, and those of the area that are not the glyph's. */
  int strokes;

  int gaps;

  /** The glyph's pixels, and those between them, that {@link #compare} found changed. */
  int changedStrokes;

  int changedGaps;

  /** The share of the glyph that had its ink already, and the share in a block of that ink. */
  double onOwnInk;

  double inOwnBlock;

  /** The area: the bounding box and a pixel around it, clipped. The first two count bits. */
  private int fromBit;

  private int toBit;
  private int fromRow;
  private int toRow;
  private int depth;
  private long[] shape = new long[64];
  private long[] snapshot = new long[128];
  private long[] changed = new long[64];

  void place(
      Viewport view, Sprite sprite, int x, int y, Brush brush, GlyphRole role, Origin origin) {
    this.view = view;
    this.sprite = sprite;
    this.brush = brush;
    this.role = role;
    this.origin = origin;
    depth = view.format.bitsPerPixel();
    left = view.ramX(x, y) + sprite.offsetBits / depth;
    top = view.ramY(x, y) + sprite.offsetRows;
    right = left + sprite.bits / depth;
    bottom = top + sprite.rows;
  }

  /** The quick test for the usual case: all of its box has one ink, which is not the glyph's. */
  boolean isOnOtherInk(byte[] ram) {
    Bounds clip = view.clip;
    return brush.isSolid()
        && left >= clip.left()
        && top >= clip.top()
        && right <= clip.right()
        && bottom <= clip.bottom()
        && isOneInk(ram, left, top, right - left, bottom - top)
        && !hasItsInk(ram, left, top);
  }

  /** Draws the glyph, and notes how much of it made no difference. */
  void draw(byte[] ram, int x, int y) {
    fromBit = Math.max(left - 1, view.clip.left()) * depth;
    toBit = Math.min(right + 1, view.clip.right()) * depth;
    fromRow = Math.max(top - 1, view.clip.top());
    toRow = Math.max(fromRow, Math.min(bottom + 1, view.clip.bottom()));
    int words =
        Math.max(0, toBit - fromBit + RamWords.STRIP - 1) / RamWords.STRIP * (toRow - fromRow);
    if (shape.length < words) {
      shape = new long[2 * words];
      changed = new long[2 * words];
      snapshot = new long[4 * words];
    }
    strokes = 0;
    for (int bit = fromBit, i = 0; bit < toBit; bit += RamWords.STRIP) {
      long inside = pixelsOf(bit);
      for (int row = fromRow; row < toRow; row++, i++) {
        shape[i] = wordAt(bit, row) & inside;
        strokes += Long.bitCount(shape[i]);
      }
    }
    gaps = Math.max(0, toBit - fromBit) / depth * (toRow - fromRow) - strokes;
    compare(ram);
    view.draw(ram, sprite, x, y, brush);
    compare(ram);
    onOwnInk = share(strokes - changedStrokes);
    inOwnBlock = onOwnInk > 0 && brush.isSolid() ? shareInOwnBlocks(ram) : 0;
  }

  /** Finds the pixels that differ from the snapshot, and takes a new one. */
  void compare(byte[] ram) {
    RamFormat format = view.format;
    int second = format.planes() == 2 ? format.planeLength() : 0;
    changedStrokes = 0;
    changedGaps = 0;
    for (int bit = fromBit, i = 0; bit < toBit; bit += RamWords.STRIP) {
      long inside = pixelsOf(bit);
      for (int row = fromRow; row < toRow; row++, i++) {
        long one = read(ram, 0, bit, row);
        long two = read(ram, second, bit, row);
        long different = (one ^ snapshot[2 * i]) | (two ^ snapshot[2 * i + 1]);
        for (int shift = 1; shift < depth; shift *= 2) {
          different |= different >>> shift;
        }
        snapshot[2 * i] = one;
        snapshot[2 * i + 1] = two;
        changed[i] = different & inside;
        changedStrokes += Long.bitCount(changed[i] & shape[i]);
        changedGaps += Long.bitCount(changed[i] & ~shape[i]);
      }
    }
  }

  /** Takes the pixels of another glyph out of those that {@link #compare} found changed. */
  void subtract(DrawnGlyph other) {
    for (int bit = fromBit, i = 0; bit < toBit; bit += RamWords.STRIP) {
      for (int row = fromRow; row < toRow; row++, i++) {
        long both = changed[i] & other.wordAt(bit, row);
        changedStrokes -= Long.bitCount(both & shape[i]);
        changedGaps -= Long.bitCount(both & ~shape[i]);
        changed[i] &= ~both;
      }
    }
  }

  double share(int pixels) {
    return pixels / (double) Math.max(1, strokes);
  }

  /** The share of the glyph that has changed, and now lies in a block too thick for a strike. */
  double shareUnderBlocks(byte[] ram) {
    return shareInBlocks(ram, 0, changedStrokes, Math.max(6, size() * 3 / 10));
  }

  /** The share of the glyph that has not changed, and lies in a block thicker than any stem. */
  double shareInOwnBlocks(byte[] ram) {
    return shareInBlocks(ram, -1, strokes - changedStrokes, Math.max(7, size() * 9 / 20));
  }

  /** How many of the changed pixels between its strokes now have the glyph's own ink. */
  int gapsInOwnInk(byte[] ram) {
    int found = 0;
    for (int bit = fromBit, i = 0; bit < toBit; bit += RamWords.STRIP) {
      for (int row = fromRow; row < toRow; row++, i++) {
        for (long rest = changed[i] & ~shape[i]; rest != 0; rest &= rest - 1) {
          int x = (bit + Long.SIZE - 1 - Long.numberOfTrailingZeros(rest)) / depth;
          found += hasItsInk(ram, x, row) ? 1 : 0;
        }
      }
    }
    return found;
  }

  /** Samples the glyph's changed pixels or, if {@code invert} is -1, its other ones. */
  private double shareInBlocks(byte[] ram, long invert, int count, int side) {
    // An odd step does not fall in with a dither pattern.
    int step = count / SAMPLES | 1;
    int skip = step / 2;
    int found = 0;
    for (int bit = fromBit, i = 0; bit < toBit; bit += RamWords.STRIP) {
      for (int row = fromRow; row < toRow; row++, i++) {
        long rest = (changed[i] ^ invert) & shape[i];
        while (skip < Long.bitCount(rest)) {
          for (; skip > 0; skip--) {
            rest &= rest - 1;
          }
          int x = (bit + Long.SIZE - 1 - Long.numberOfTrailingZeros(rest)) / depth;
          found += isCornerOfBlock(ram, x, row, side) ? step : 0;
          skip = step;
        }
        skip -= Long.bitCount(rest);
      }
    }
    return share(found);
  }

  private boolean isCornerOfBlock(byte[] ram, int x, int y, int side) {
    int back = side - 1;
    return isOneInk(ram, x, y, side, side)
        || isOneInk(ram, x - back, y, side, side)
        || isOneInk(ram, x, y - back, side, side)
        || isOneInk(ram, x - back, y - back, side, side);
  }

  /** Whether a rectangle has one ink all over. A part that is off the panel does not count. */
  private boolean isOneInk(byte[] ram, int x, int y, int width, int height) {
    RamFormat format = view.format;
    int stride = format.stride();
    int from = Math.max(x, 0) * depth;
    int to = Math.min(x + width, format.width()) * depth;
    int first = Math.max(y, 0);
    int rows = Math.min(y + height, format.rows()) - first;
    for (int plane = 0; plane < format.frameLength(); plane += format.planeLength()) {
      // Every byte of this word is the same, so it needs no reordering.
      long ink = (read(ram, plane, from, first) >>> (Long.SIZE - depth)) * lowBits();
      for (int bit = from & ~7; bit < to; bit += Long.SIZE) {
        long mask = Long.reverseBytes(RamWords.range(from - bit, to - bit));
        for (int row = 0, at = plane + first * stride + (bit >> 3);
            row < rows;
            row++, at += stride) {
          if (((RamWords.get(ram, at) ^ ink) & mask) != 0) {
            return false;
          }
        }
      }
    }
    return true;
  }

  boolean overlaps(DrawnGlyph other) {
    return Math.max(left, other.left) < Math.min(right, other.right)
        && Math.max(top, other.top) < Math.min(bottom, other.bottom);
  }

  boolean liesIn(Bounds area) {
    return Math.max(left, area.left()) < Math.min(right, area.right())
        && Math.max(top, area.top()) < Math.min(bottom, area.bottom());
  }

  /** Whether another element has the same glyph at nearly the same place, as a shadow does. */
  @SuppressWarnings("ReferenceEquality") // Each element has a viewport of its own.
  boolean isCopyOf(DrawnGlyph other) {
    int near = Math.max(5, size() / 6);
    return view != other.view
        && Math.abs(left - other.left) <= near
        && Math.abs(top - other.top) <= near
        && Arrays.equals(sprite.words, other.sprite.words);
  }

  /** Whether another glyph can be seen inside this one's bounding box on the finished tag. */
  boolean isRunIntoBy(DrawnGlyph other, byte[] ram) {
    boolean sameInk = brush.hasInkOf(other.brush);
    boolean shows = false;
    boolean standsOut = false;
    Bounds clip = other.view.clip;
    int end = Math.min(bottom, clip.bottom());
    for (int y = Math.max(top, clip.top()); y < end && !(shows && standsOut); y++) {
      for (int x = Math.max(left, clip.left()); x < Math.min(right, clip.right()); x++) {
        boolean own = has(x, y);
        if (other.has(x, y)) {
          shows |= !(own && sameInk) && other.hasItsInk(ram, x, y);
        } else if (!own && !standsOut) {
          // Black text that runs on under a black badge does not show.
          standsOut = !other.hasItsInk(ram, x, y);
        }
      }
    }
    return shows && standsOut;
  }

  private boolean hasItsInk(byte[] ram, int x, int y) {
    // The inverse of ramX and ramY, which only turn and mirror, for the centre of a pixel.
    int dx = 2 * (x - view.ramX(0, 0)) + 1;
    int dy = 2 * (y - view.ramY(0, 0)) + 1;
    int across =
        dx * (view.ramX(1, 0) - view.ramX(0, 0)) + dy * (view.ramY(1, 0) - view.ramY(0, 0));
    int down = dx * (view.ramX(0, 1) - view.ramX(0, 0)) + dy * (view.ramY(0, 1) - view.ramY(0, 0));
    return view.isFilled(ram, across >> 1, down >> 1, 1, 1, brush);
  }

  private boolean has(int x, int y) {
    return wordAt(x * depth, y) < 0;
  }

  private int size() {
    return Math.max(right - left, bottom - top);
  }

  /** The sprite's bits from a RAM bit on. */
  private long wordAt(int bit, int row) {
    return row < top ? 0 : sprite.pixels(bit - left * depth, row - top);
  }

  /** The set of all pixels in one row of the area's strip that starts at a bit. */
  private long pixelsOf(int bit) {
    return RamWords.range(0, Math.min(RamWords.STRIP, toBit - bit)) & lowBits();
  }

  private long lowBits() {
    return depth == 1 ? -1L : depth == 2 ? 0x5555555555555555L : 0x1111111111111111L;
  }

  /** At least 56 bits of RAM in pixel order, from the plane that starts at a byte. */
  private long read(byte[] ram, int plane, int bit, int row) {
    long word = RamWords.get(ram, plane + row * view.format.stride() + (bit >> 3));
    return Long.reverseBytes(word) << (bit & 7);
  }
}
