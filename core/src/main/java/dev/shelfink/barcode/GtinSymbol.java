package dev.shelfink.barcode;

import dev.shelfink.expr.TextBuffer;
import dev.shelfink.paint.Job;

/** EAN-8, UPC-A, EAN-13 or ITF-14, by the length of each row's number. */
final class GtinSymbol implements Symbol {
  private final RetailSymbol ean8;
  private final RetailSymbol upcA;
  private final RetailSymbol ean13;
  private final Room room;
  private final DigitFont font;

  GtinSymbol(Room room, DigitFont font) {
    this.ean8 = new RetailSymbol(RetailCode.EAN8, room, font);
    this.upcA = new RetailSymbol(RetailCode.UPCA, room, font);
    this.ean13 = new RetailSymbol(RetailCode.EAN13, room, font);
    this.room = room;
    this.font = font;
  }

  @Override
  public void paint(Job job, TextBuffer value) throws Undrawable {
    long gtin = Gtin.read(value.chars(), value.length());
    int count = Gtin.count(gtin);
    if (count == Gtin.MOST_DIGITS) {
      Gtin.check(gtin);
      ZxingBars.itf14(Gtin.padded(gtin), room).paint(job, room, font);
    } else {
      (count <= 8 ? ean8 : count <= 12 ? upcA : ean13).paint(job, gtin);
    }
  }
}
