package dev.shelfink.picture;

import dev.shelfink.raster.Brush;
import java.util.Arrays;

/**
 * Floyd and Steinberg's error diffusion, over shares of ink rather than RGB. A pixel only takes an
 * ink that its own colour has a share of, so no red strays into a grey and no speck onto white.
 */
final class ErrorDiffusion {
  /** A share below this is noise. */
  private static final float TRACE = 0.02f;

  /** The inks, and after them the share that stays unpainted. */
  private final int channels;

  private final float[] wanted;
  private float[] thisRow;
  private float[] nextRow;
  private int row;

  ErrorDiffusion(int width, int inks) {
    channels = inks + 1;
    wanted = new float[channels];
    thisRow = new float[(width + 2) * channels];
    nextRow = new float[thisRow.length];
  }

  /** The column to pick at each step of a row. Rows alternate, which avoids diagonal streaks. */
  static int column(int step, int y, int width) {
    return y % 2 == 0 ? step : width - 1 - step;
  }

  /** The ink of the next pixel, or {@code Brush.CLEAR}. */
  int pick(float[] shares, float opacity, int x, int y) {
    if (y != row) {
      float[] spent = thisRow;
      Arrays.fill(spent, 0);
      thisRow = nextRow;
      nextRow = spent;
      row = y;
    }
    int at = (x + 1) * channels;
    int best = -1;
    for (int channel = 0; channel < channels; channel++) {
      float own = channel < shares.length ? shares[channel] * opacity : 1 - opacity;
      wanted[channel] = own + thisRow[at + channel];
      if (own > TRACE && (best < 0 || wanted[channel] > wanted[best])) {
        best = channel;
      }
    }
    int ahead = y % 2 == 0 ? channels : -channels;
    for (int channel = 0; channel < channels; channel++) {
      // An error that no pixel nearby may pay off would otherwise grow, and surface far away.
      float error = Math.max(-1, Math.min(1, wanted[channel] - (channel == best ? 1 : 0))) / 16;
      thisRow[at + ahead + channel] += 7 * error;
      nextRow[at - ahead + channel] += 3 * error;
      nextRow[at + channel] += 5 * error;
      nextRow[at + ahead + channel] += error;
    }
    return best == shares.length ? Brush.CLEAR : best;
  }
}
