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
    for (int x = step > 0 ? 0 : argb.length - 1, left = argb.length; left > 0; left--, x += step) {
      float opacity = 1;
      if (argb[x] >>> 24 != 255) {
        opacity = (argb[x] >>> 24) / 255f;
        active = channels;
      }
      picked[x] = pick(shares[x], opacity, (x + 1) * channels, step * channels);
    }
    float[] finished = errors;
    errors = above;
    above = finished;
    step = -step;
  }

  private int pick(float[] shares, float opacity, int pixel, int ahead) {
    int best = -1;
    float most = Float.NEGATIVE_INFINITY;
    for (int channel = 0; channel != active; channel++) {
      int at = pixel + channel;
      float own = channel < shares.length ? shares[channel] * opacity : 1 - opacity;
      // The row above ran in the other direction.
      float fromAbove = above[at + ahead] + 5 * above[at] + 3 * above[at - ahead];
      float wanted = own + (fromAbove + 7 * errors[at - ahead]);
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

  /** Errors are limited, since one that no pixel nearby may pay off would surface far away. */
  private static float sixteenth(float error) {
    return (error > 1 ? 1 : error < -1 ? -1 : error) / 16;
  }
}
