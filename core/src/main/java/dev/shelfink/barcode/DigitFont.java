package dev.shelfink.barcode;

import dev.shelfink.raster.Bitmap;
import java.util.List;

/** The text under linear codes. */
final class DigitFont {
  /** Pixels between bars and text. */
  static int gap(int module) {
    return Math.min(module, 3);
  }

  List<Bitmap> digits(int module) {
    return List.of();
  }
}
