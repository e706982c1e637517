package dev.shelfink.picture;

import dev.shelfink.geom.Bounds;
import dev.shelfink.paint.InkChooser;
import dev.shelfink.paint.OrderedDither;
import dev.shelfink.paint.Palette;
import dev.shelfink.raster.Brush;
import dev.shelfink.raster.Viewport;
import dev.shelfink.raster.bits.Bitmap;
import dev.shelfink.raster.glyph.Sprite;
import dev.shelfink.scene.style.Dither;
import java.util.Arrays;
import java.util.function.Consumer;

/** Turns full-colour pixels into inks. It sees only the picture, so it can never touch text. */
public final class InkQuantizer {
  private final InkChooser inks;
  private final Dither dither;
  private final Brush[] brushes;

  public InkQuantizer(Palette palette, Dither dither) {
    this.inks = palette.inks();
    this.dither = dither;
    this.brushes = new Brush[inks.count()];
    Arrays.setAll(brushes, palette::brush);
  }

  /**
   * Dithers the pixels of a box, and returns the drawing of the result into RAM. Each stage takes a
   * whole row: the choice of an ink cannot be predicted, and in one loop it would stall the others.
   */
  public Consumer<byte[]> prepare(Viewport view, Bounds box, Pixels pixels) {
    Bitmap[] layers = new Bitmap[brushes.length];
    Arrays.setAll(layers, ink -> new Bitmap(box.width(), box.height()));
    int[] argb = new int[box.width()];
    int[] picked = new int[box.width()];
    float[][] shares = new float[box.width()][brushes.length];
    ErrorDiffusion diffusion = new ErrorDiffusion(box.width(), brushes.length);
    for (int y = 0; y < box.height(); y++) {
      pixels.row(box.left(), box.top() + y, argb);
      switch (dither) {
        case NEAREST ->
            Arrays.setAll(picked, x -> argb[x] < 0 ? inks.nearest(argb[x]) : Brush.CLEAR);
        case ORDERED -> pickOrdered(argb, mix(argb, shares), box.left(), box.top() + y, picked);
        case DIFFUSION -> diffusion.pick(argb, mix(argb, shares), picked);
      }
      set(layers, picked, y);
    }
    Sprite[] sprites = new Sprite[layers.length];
    Arrays.setAll(sprites, ink -> new Sprite(layers[ink], 0, 0, view.order()));
    return ram -> {
      for (int ink = 0; ink < sprites.length; ink++) {
        view.draw(ram, sprites[ink], box.left(), box.top(), brushes[ink]);
      }
    };
  }

  private float[][] mix(int[] argb, float[][] shares) {
    for (int x = 0; x < argb.length; x++) {
      inks.mix(argb[x], shares[x]);
    }
    return shares;
  }

  private static void pickOrdered(int[] argb, float[][] shares, int left, int y, int[] picked) {
    for (int x = 0; x < argb.length; x++) {
      picked[x] = OrderedDither.pick(shares[x], (argb[x] >>> 24) / 255f, left + x, y);
    }
  }

  private static void set(Bitmap[] layers, int[] picked, int y) {
    for (int x = 0; x < picked.length; x++) {
      if (picked[x] != Brush.CLEAR) {
        layers[picked[x]].set(x, y);
      }
    }
  }
}
