package dev.shelfink.picture;

import dev.shelfink.geom.Bounds;
import dev.shelfink.support.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Scales a picture with a box filter: each new pixel is the mean of the area of old ones that it
 * covers. For one thread.
 *
 * <p>{@link #argb} defines the result. The rows of an opaque photo take a faster way to the same
 * values: the filter is separable, so the old rows under a new row are first summed in integers.
 * Weights are lengths in which an old pixel measures the target's side and a new pixel the
 * source's, so they are whole numbers. Only a mean that lies exactly between two levels is left to
 * {@link #argb}, whose floating-point error decides it.
 */
final class Resampler implements Pixels {
  /** Means are worked out in fixed point, with this many bits after the point. */
  private static final int FRACTION = 52;

  private final Pixels source;
  private final byte @Nullable [] samples;
  private final int redByte;
  private final int width;
  private final int height;
  private final Bounds target;
  private final long perArea;

  /** More than the error of a mean in fixed point, and than that of {@link #argb}. */
  private final long tolerance;

  private final RowSums rowSums;

  /** For each edge between new columns: the old column in which it lies, and how far into it. */
  private final int[] edgeColumns;

  private final int[] edgeWeights;

  Resampler(DecodedImage image, Bounds target) {
    this.source = image.pixels();
    this.redByte = image.red();
    this.width = image.width();
    this.height = image.height();
    this.target = target;
    // The weights and their sums must fit 32 bits.
    boolean small =
        (long) width * target.width() < 1 << 30
            && (long) height * target.height() < 1 << 30
            && (long) width * height < 1 << 24
            && target.width() <= Limits.CANVAS_SIDE;
    this.samples = small ? image.samples() : null;
    this.perArea = (1L << FRACTION) / ((long) width * height);
    this.tolerance = 256L * width * height + (1L << (FRACTION - 30));
    this.rowSums = new RowSums(samples == null ? 0 : width);
    this.edgeColumns = new int[samples == null ? 0 : target.width() + 1];
    this.edgeWeights = new int[edgeColumns.length];
    for (int x = 0; x < edgeColumns.length; x++) {
      edgeColumns[x] = x * width / target.width();
      edgeWeights[x] = x * width % target.width();
    }
  }

  @Override
  public void row(int left, int y, int[] argb) {
    if (samples == null) {
      Pixels.super.row(left, y, argb);
      return;
    }
    int newRow = y - target.top();
    int top = newRow * height / target.height();
    int[] totals = rowSums.of(samples, top, weights(newRow, height, target.height()));
    int edge = left - target.left();
    int first = leftOf(edge, totals, 0);
    int second = leftOf(edge, totals, 1);
    int third = leftOf(edge, totals, 2);
    for (int i = 0; i < argb.length; i++) {
      edge++;
      int nextThird = leftOf(edge, totals, 2);
      int nextFirst = leftOf(edge, totals, 0);
      int nextSecond = leftOf(edge, totals, 1);
      argb[i] =
          level(nextFirst - first) << (16 - 8 * redByte)
              | level(nextSecond - second) << 8
              | level(nextThird - third) << (8 * redByte);
      first = nextFirst;
      second = nextSecond;
      third = nextThird;
    }
    for (int i = 0; i < argb.length; i++) {
      argb[i] = argb[i] < 0 ? argb(left + i, y) : 0xFF000000 | argb[i];
    }
  }

  /** The weighted sum of a channel over all that lies left of an edge, modulo 2<sup>32</sup>. */
  private int leftOf(int edge, int[] totals, int channel) {
    int at = RowSums.CHANNELS * edgeColumns[edge] + channel;
    int part = totals[at + RowSums.CHANNELS] - totals[at];
    return target.width() * totals[at] + edgeWeights[edge] * part;
  }

  /** Rounds a weighted sum to a level from 0 to 255, or gives -1 for a tie. */
  private int level(int sum) {
    long raised = Integer.toUnsignedLong(sum) * perArea + (1L << (FRACTION - 1)) + tolerance;
    return (raised & ((1L << FRACTION) - 1)) < 2 * tolerance ? -1 : (int) (raised >>> FRACTION);
  }

  /** The lengths by which a new pixel overlaps the old ones along an axis, from the first on. */
  private static int[] weights(int newPixel, int oldSide, int newSide) {
    int start = newPixel * oldSide;
    int end = start + oldSide;
    int first = start / newSide;
    int[] weights = new int[(end - 1) / newSide - first + 1];
    for (int i = 0; i < weights.length; i++) {
      weights[i] =
          Math.min((first + i + 1) * newSide, end) - Math.max((first + i) * newSide, start);
    }
    return weights;
  }

  @Override
  public int argb(int x, int y) {
    double stepX = (double) width / target.width();
    double stepY = (double) height / target.height();
    double left = (x - target.left()) * stepX;
    double top = (y - target.top()) * stepY;
    double alpha = 0;
    double red = 0;
    double green = 0;
    double blue = 0;
    for (int row = (int) top; row < top + stepY && row < height; row++) {
      double tall = overlap(row, top, top + stepY);
      for (int column = (int) left; column < left + stepX && column < width; column++) {
        int argb = source.argb(column, row);
        // Weighting by alpha keeps the colour of clear pixels out of the mean.
        double weight = tall * overlap(column, left, left + stepX) * (argb >>> 24);
        alpha += weight;
        red += weight * (argb >> 16 & 255);
        green += weight * (argb >> 8 & 255);
        blue += weight * (argb & 255);
      }
    }
    if (alpha == 0) {
      return 0;
    }
    return channel(alpha / stepX / stepY) << 24
        | channel(red / alpha) << 16
        | channel(green / alpha) << 8
        | channel(blue / alpha);
  }

  private static double overlap(int pixel, double from, double to) {
    return (pixel + 1 < to ? pixel + 1 : to) - (pixel > from ? pixel : from);
  }

  private static int channel(double value) {
    return (int) Math.min(255, Math.round(value));
  }
}
