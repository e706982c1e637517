package dev.shelfink.barcode;

import dev.shelfink.barcode.adapter.LibrarySymbol;
import dev.shelfink.barcode.qr.QrSymbol;
import dev.shelfink.barcode.retail.DigitFont;
import dev.shelfink.barcode.retail.RetailCode;
import dev.shelfink.barcode.retail.RetailSymbol;
import dev.shelfink.barcode.symbol.Symbol;
import dev.shelfink.barcode.symbol.SymbolBox;
import dev.shelfink.paint.ElementContext;
import dev.shelfink.paint.Painter;
import dev.shelfink.scene.Barcode;
import dev.shelfink.text.font.FontLibrary;

/** Compiles barcode elements. */
public final class Barcodes {
  private Barcodes() {}

  /** All of the element's box must be visible, since part of a barcode is of no use. */
  public static Painter compile(Barcode barcode, ElementContext element, FontLibrary fonts) {
    SymbolBox room = SymbolBox.of(barcode, element);
    DigitFont font = new DigitFont(barcode.digits() ? fonts : null, room);
    ModuleSize.check(barcode.symbology(), room, element);
    Symbol symbol =
        switch (barcode.symbology()) {
          case GTIN -> new GtinSymbol(room, font, element.binder().locale());
          case EAN13 -> new RetailSymbol(RetailCode.EAN13, room, font);
          case EAN8 -> new RetailSymbol(RetailCode.EAN8, room, font);
          case UPCA -> new RetailSymbol(RetailCode.UPCA, room, font);
          case UPCE -> new RetailSymbol(RetailCode.UPCE, room, font);
          case QR -> new QrSymbol(barcode.errorCorrection(), room);
          default -> new LibrarySymbol(barcode.symbology(), barcode.errorCorrection(), room, font);
        };
    return new BarcodePainter(
        element.binder().data(barcode.value(), element.origin()),
        symbol,
        room,
        barcode.value().isConstant());
  }
}
