package dev.shelfink.barcode;

import dev.shelfink.paint.Painter;
import dev.shelfink.paint.Site;
import dev.shelfink.scene.Barcode;
import dev.shelfink.text.FontLibrary;

/** Compiles barcode elements. */
public final class Barcodes {
  private Barcodes() {}

  public static Painter compile(Barcode barcode, Site site, FontLibrary fonts) {
    return job -> {};
  }
}
