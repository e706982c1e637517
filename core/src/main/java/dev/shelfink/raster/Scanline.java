package dev.shelfink.raster;

import dev.shelfink.geom.Bounds;
import dev.shelfink.geom.Contours;
import dev.shelfink.geom.FillRule;
import dev.shelfink.geom.Region;
import dev.shelfink.panel.Orientation;
import java.util.Arrays;

/**
 * Fills polygons along RAM rows. One instance serves one thread.
 *
 * <p>Vertices are rounded to 1/256 pixel, and from there all is exact in integers. A pixel is
 * painted if its centre is inside. A centre that lies on an edge counts as if it were moved a
 * little right, and far less down, <em>as the viewport's user sees it</em>; so the picture is the
 * same however the panel is mounted.
 *
 * <p>Each edge adds its direction to the cell where it crosses a row, and marks that cell in a bit
 * set. Walking the set bits then visits the crossings in order, with no sorting.
 */
public final class Scanline {
  private static final int FRACTION = 8;
  private static final int ONE = 1 << FRACTION;
  private static final int HALF = ONE / 2;

  /** Pixels from the origin within which products of two coordinates fit a long. */
  private static final double FAR = 1 << 20;

  /** Cells of one band of rows: enough for a whole small panel, few enough to stay in cache. */
  private static final int BAND_CELLS = 1 << 16;

  private final int[] winding = new int[BAND_CELLS];
  private final long[] marks = new long[BAND_CELLS / Long.SIZE];

  /** x0, y0, x1, y1 of each edge, in fixed point, from the clip's top left in RAM. */
  private int[] edges = new int[256];

  private int edgeCount;

  public void fill(byte[] ram, Viewport view, Region region, Brush brush) {
    fill(ram, view, region.body(), region.rule(), brush);
    fill(ram, view, region.hairlines(), FillRule.NON_ZERO, brush);
  }

  private void fill(byte[] ram, Viewport view, Contours shape, FillRule rule, Brush brush) {
    Bounds clip = view.clip;
    if (shape.count() == 0 || clip.isEmpty()) {
      return;
    }
    edgeCount = 0;
    for (int contour = 0; contour < shape.count(); contour++) {
      int end = shape.end(contour);
      for (int from = end - 1, to = shape.start(contour); to < end; from = to++) {
        addEdge(view, shape.x(from), shape.y(from), shape.x(to), shape.y(to));
      }
    }
    // One cell more than the width takes the crossings that lie right of the clip.
    int wordsPerRow = clip.width() / Long.SIZE + 1;
    int band = marks.length / wordsPerRow;
    for (int top = 0; top < clip.height(); top += band) {
      int bottom = Math.min(top + band, clip.height());
      int first = bottom;
      int last = top;
      int tie = view.orientation.flipY() ? 0 : 1;
      for (int i = 0; i < edgeCount; i += 4) {
        int from = Math.max(top, (Math.min(edges[i + 1], edges[i + 3]) + HALF - tie) >> FRACTION);
        int to = Math.min(bottom, (Math.max(edges[i + 1], edges[i + 3]) + HALF - tie) >> FRACTION);
        if (from < to) {
          cross(i, from, to, (from - top) * wordsPerRow * Long.SIZE, wordsPerRow * Long.SIZE, view);
          first = Math.min(first, from);
          last = Math.max(last, to);
        }
      }
      for (int row = first; row < last; row++) {
        sweep(
            ram,
            view,
            row,
            (row - top) * wordsPerRow,
            wordsPerRow,
            rule == FillRule.EVEN_ODD ? 1 : -1,
            brush);
      }
    }
  }

  private void addEdge(Viewport view, double x0, double y0, double x1, double y1) {
    boolean near =
        Math.abs(x0) < FAR && Math.abs(y0) < FAR && Math.abs(x1) < FAR && Math.abs(y1) < FAR;
    if (!near && passesBox(view, x0, y0, x1, y1)) {
      // Clamping a far end would bend the part that shows, so halve the edge until it does not.
      addEdge(view, x0, y0, (x0 + x1) / 2, (y0 + y1) / 2);
      addEdge(view, (x0 + x1) / 2, (y0 + y1) / 2, x1, y1);
      return;
    }
    if (edgeCount == edges.length) {
      edges = Arrays.copyOf(edges, edgeCount * 2);
    }
    addVertex(view, fixed(x0), fixed(y0));
    addVertex(view, fixed(x1), fixed(y1));
  }

  private static boolean passesBox(Viewport view, double x0, double y0, double x1, double y1) {
    double length = Math.abs(x1 - x0) + Math.abs(y1 - y0);
    return length > 1
        && length < 1e30
        && Math.max(x0, x1) >= 0
        && Math.max(y0, y1) >= 0
        && Math.min(x0, x1) <= Math.min(view.width(), FAR / 2)
        && Math.min(y0, y1) <= Math.min(view.height(), FAR / 2);
  }

  private static int fixed(double pixels) {
    double near = pixels > FAR ? FAR : pixels < -FAR ? -FAR : pixels;
    return (int) Math.floor(near * ONE + 0.5);
  }

  private void addVertex(Viewport view, int x, int y) {
    Orientation turn = view.orientation;
    int along = turn.swap() ? y : x;
    int down = turn.swap() ? x : y;
    edges[edgeCount++] =
        (view.ramX(0, 0) - view.clip.left()) * ONE + (turn.flipX() ? -along : along);
    edges[edgeCount++] = (view.ramY(0, 0) - view.clip.top()) * ONE + (turn.flipY() ? -down : down);
  }

  /** Records where an edge crosses the centres of rows {@code from} up to {@code to}. */
  private void cross(int edge, int from, int to, int firstCell, int cellsPerRow, Viewport view) {
    int direction = edges[edge + 3] > edges[edge + 1] ? 1 : -1;
    long dx = ((long) edges[edge + 2] - edges[edge]) * direction;
    long dy = ((long) edges[edge + 3] - edges[edge + 1]) * direction;
    Orientation turn = view.orientation;
    boolean tieIsRight = (turn.swap() && dx != 0) ? (dx < 0) != turn.flipY() : !turn.flipX();
    // The first pixel right of the crossing is numerator / denominator, rounded down.
    long denominator = dy * ONE;
    long numerator =
        ((long) edges[edge] + HALF) * dy
            + ((long) from * ONE + HALF - edges[edge + 1]) * dx
            - (tieIsRight ? 1 : 0);
    long x = Math.floorDiv(numerator, denominator);
    long rest = numerator - x * denominator;
    long step = to - from > 1 ? Math.floorDiv(dx, dy) : 0;
    long restStep = (dx - step * dy) * ONE;
    int width = view.clip.width();
    for (int row = from, rowCell = firstCell; row < to; row++, rowCell += cellsPerRow) {
      int cell = rowCell + Math.max(0, Math.min(width, (int) x));
      winding[cell] += direction;
      marks[cell >>> 6] |= 1L << cell;
      rest += restStep - denominator;
      long borrow = rest >> 63;
      rest += denominator & borrow;
      x += step + 1 + borrow;
    }
  }

  /** Paints the spans of one row, and leaves its cells clear. */
  private void sweep(
      byte[] ram, Viewport view, int row, int firstWord, int words, int insideBits, Brush brush) {
    int depth = view.format.bitsPerPixel();
    int left = view.clip.left() - firstWord * Long.SIZE;
    int sum = 0;
    int start = 0;
    for (int word = firstWord; word < firstWord + words; word++) {
      for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
        int cell = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        boolean wasInside = (sum & insideBits) != 0;
        sum += winding[cell];
        winding[cell] = 0;
        if (!wasInside) {
          start = cell;
        } else if ((sum & insideBits) == 0) {
          brush.fill(ram, (left + start) * depth, (left + cell) * depth, view.clip.top() + row, 1);
        }
      }
      marks[word] = 0;
    }
  }
}
