package dev.shelfink.picture;

import dev.shelfink.geom.Bounds;

/** Scales pixels to a target: each new pixel is the mean of the area of old ones that it covers. */
record Resampler(Pixels source, int width, int height, Bounds target) implements Pixels {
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
    for (int row = (int) top; row < Math.min(top + stepY, height); row++) {
      double tall = Math.min(row + 1, top + stepY) - Math.max(row, top);
      for (int column = (int) left; column < Math.min(left + stepX, width); column++) {
        int argb = source.argb(column, row);
        // Weighting by alpha keeps the colour of clear pixels out of the mean.
        double weight =
            tall * (Math.min(column + 1, left + stepX) - Math.max(column, left)) * (argb >>> 24);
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

  private static int channel(double value) {
    return (int) Math.min(255, Math.round(value));
  }
}
