package dev.shelfink.render;

import dev.shelfink.geom.Bounds;
import dev.shelfink.paint.Painter;
import dev.shelfink.panel.RamFormat;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Tracks the RAM rows in which two tags of one renderer can differ. When a frame already holds one
 * of its tags, only these rows need a new background. A row is dirty once a plan paints in it for
 * each product, or two backgrounds disagree on it. Each plan registers here before its first use.
 */
final class DirtyRows {
  /** Fewer bytes than this take less time to copy than to skip. */
  private static final int MIN_GAP = 512;

  private final RamFormat format;

  /** The rows that can differ, numbered through plane 1 and then plane 2. */
  private final BitSet changing = new BitSet();

  private byte @Nullable [] first;

  /** The start and end of each run of bytes to copy. It is replaced, and never changed. */
  private volatile int[] runs = {};

  DirtyRows(RamFormat format) {
    this.format = format;
  }

  RamFormat format() {
    return format;
  }

  /** Registers a painter of a plan that is being built. */
  synchronized void addPainter(Painter painter, Bounds bounds) {
    Bounds area = bounds.intersection(Bounds.of(0, 0, format.width(), format.rows()));
    for (int plane = 0; plane < format.planes() && !area.isEmpty(); plane++) {
      if (painter.mayChange(plane)) {
        changing.set(plane * format.rows() + area.top(), plane * format.rows() + area.bottom());
      }
    }
  }

  /** Registers the finished background of a plan. */
  synchronized void addBackground(byte[] background) {
    if (first == null) {
      first = background;
    }
    int stride = format.stride();
    for (int row = 0, at = 0; at < format.frameLength(); row++, at += stride) {
      if (!Arrays.equals(first, at, at + stride, background, at, at + stride)) {
        changing.set(row);
      }
    }
    int[] edges = new int[format.planes() * format.rows() + 1];
    int count = 0;
    for (int row = changing.nextSetBit(0); row >= 0; row = changing.nextSetBit(row + 1)) {
      if (count == 0 || row * stride - edges[count - 1] >= MIN_GAP) {
        edges[count] = row * stride;
        count += 2;
      }
      edges[count - 1] = (row + 1) * stride;
    }
    runs = Arrays.copyOf(edges, count);
  }

  /** Turns a tag of this renderer back into one of the registered backgrounds. */
  void restore(byte[] background, byte[] ram) {
    int[] edges = runs;
    for (int i = 0; i < edges.length; i += 2) {
      System.arraycopy(background, edges[i], ram, edges[i], edges[i + 1] - edges[i]);
    }
  }
}
