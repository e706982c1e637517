package dev.shelfink.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.raster.Brush;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ErrorDiffusionTest {
  private static final int HEIGHT = 12;

  /** The reference pushes 7, 3, 5 and 1 sixteenths of each error on, as the method is published. */
  @Property(seed = "3", tries = 200)
  void picksAsThePlainMethodDoes(
      @ForAll @IntRange(min = 1, max = 20) int width,
      @ForAll @IntRange(min = 2, max = 6) int inks,
      @ForAll @IntRange(max = HEIGHT) int opaqueRows,
      @ForAll long seed) {
    Random random = new Random(seed);
    ErrorDiffusion diffusion = new ErrorDiffusion(width, inks);
    float[][][] received = new float[HEIGHT + 1][width + 2][inks + 1];
    for (int y = 0; y < HEIGHT; y++) {
      int[] argb = new int[width];
      float[][] shares = new float[width][inks];
      int[] expected = new int[width];
      int ahead = y % 2 == 0 ? 1 : -1;
      for (int x = ahead > 0 ? 0 : width - 1; x >= 0 && x < width; x += ahead) {
        int alpha = y < opaqueRows || random.nextBoolean() ? 255 : random.nextInt(256);
        argb[x] = alpha << 24;
        float share = random.nextFloat();
        shares[x][random.nextInt(inks)] += share;
        shares[x][random.nextInt(inks)] += 1 - share;
        float[] wanted = received[y][x + 1];
        int best = -1;
        for (int ink = 0; ink <= inks; ink++) {
          float own = ink < inks ? shares[x][ink] * (alpha / 255f) : 1 - alpha / 255f;
          wanted[ink] += own;
          best = own > 0.02f && (best < 0 || wanted[ink] > wanted[best]) ? ink : best;
        }
        wanted[best] -= 1;
        expected[x] = best == inks ? Brush.CLEAR : best;
        for (int ink = 0; ink <= inks; ink++) {
          float error = Math.max(-1, Math.min(1, wanted[ink])) / 16;
          received[y][x + 1 + ahead][ink] += 7 * error;
          received[y + 1][x + 1 - ahead][ink] += 3 * error;
          received[y + 1][x + 1][ink] += 5 * error;
          received[y + 1][x + 1 + ahead][ink] += error;
        }
      }
      int[] picked = new int[width];
      diffusion.pick(argb, shares, picked);
      assertThat(picked).as("row %d", y).isEqualTo(expected);
    }
  }
}
