package dev.shelfink.barcode;

import dev.shelfink.paint.Painter;
import dev.shelfink.paint.Site;
import dev.shelfink.scene.Barcode;
import dev.shelfink.text.FontLibrary;

/** Compiles barcode elements. */
public final class Barcodes {
  private Barcodes() {}

  /** All of the site's box must be visible, since part of a barcode is of no use. */
  public static Painter compile(Barcode barcode, Site site, FontLibrary fonts) {
    Room room = Room.of(barcode, site);
    DigitFont font = new DigitFont(barcode.digits() ? fonts : null, room);
    ModuleSize.check(barcode.symbology(), room, site);
    Symbol symbol =
        switch (barcode.symbology()) {
          case GTIN -> new GtinSymbol(room, font);
          case EAN13 -> new RetailSymbol(RetailCode.EAN13, room, font);
          case EAN8 -> new RetailSymbol(RetailCode.EAN8, room, font);
          case UPCA -> new RetailSymbol(RetailCode.UPCA, room, font);
          case UPCE -> new RetailSymbol(RetailCode.UPCE, room, font);
          case QR -> new QrSymbol(barcode.errorCorrection(), room);
          default -> new LibrarySymbol(barcode.symbology(), barcode.errorCorrection(), room, font);
        };
    return new BarcodePainter(
        site.binder().data(barcode.value(), site.label()),
        symbol,
        room,
        site.label(),
        barcode.value().isConstant());
  }
}
