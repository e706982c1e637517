package dev.shelfink.picture;

import dev.shelfink.raster.Brush;

/**
 * Floyd and Steinberg's error diffusion, over shares of ink rather than RGB. A pixel only takes an
 * ink that its own colour has a share of, so no red strays into a grey and no speck onto white.
 */
final class ErrorDiffusion {
  /** A share below this is noise. */
  private static final float TRACE = 0.02f;

  private final int inks;

  /** The inks, and after them the share that stays unpainted. */
  private final int channels;

  /**
   * By pixel and channel: a sixteenth of the error that each pixel leaves, in the current row and
   * the one above. Both have a blank pixel at each end.
   */
  private float[] errors;

  private float[] above;

  /** The direction of the next row: 1 or -1. */
  private int step = 1;

  /** The channels that can have an error. The last has none while all pixels have been opaque. */
  private int active;

  ErrorDiffusion(int width, int inks) {
    this.inks = inks;
    active = inks;
    channels = inks + 1;
    errors = new float[(width + 2) * channels];
    above = new float[errors.length];
  }

  /**
   * Picks the inks of the next row, with {@code Brush.CLEAR} for no ink. Rows alternate in
   * direction, which avoids diagonal streaks.
   */
  void pick(int[] argb, float[][] shares, int[] picked) {
    for (int pixel : argb) {
      active = pixel >>> 24 == 255 ? active : channels;
    }
    int first = step > 0 ? 0 : argb.length - 1;
    for (int x = first; x >= 0 && x < argb.length; x += step) {
      picked[x] = pick(shares[x], (argb[x] >>> 24) / 255f, (x + 1) * channels);
    }
    float[] finished = errors;
    errors = above;
    above = finished;
    step = -step;
  }

  private int pick(float[] shares, float opacity, int pixel) {
    int best = -1;
    float most = Float.NEGATIVE_INFINITY;
    for (int channel = 0; channel != active; channel++) {
      int at = pixel + channel;
      float own = channel < shares.length ? shares[channel] * opacity : 1 - opacity;
      float wanted = own + (fromAbove(at) + 7 * errors[at - step * channels]);
      errors[at] = sixteenth(wanted);
      if (own > TRACE && wanted > most) {
        best = channel;
        most = wanted;
      }
    }
    if (best >= 0) {
      errors[pixel + best] = sixteenth(most - 1);
    }
    return best == inks ? Brush.CLEAR : best;
  }

  /** What a pixel receives from the row above, which ran in the other direction. */
  private float fromAbove(int at) {
    return above[at + step * channels] + 5 * above[at] + 3 * above[at - step * channels];
  }

  /** Errors are limited, since one that no pixel nearby may pay off would surface far away. */
  private static float sixteenth(float error) {
    return (error > 1 ? 1 : error < -1 ? -1 : error) / 16;
  }
}
