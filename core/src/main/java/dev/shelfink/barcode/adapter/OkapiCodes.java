package dev.shelfink.barcode.adapter;

import dev.shelfink.barcode.retail.Gtin;
import dev.shelfink.barcode.symbol.UndrawableException;
import java.util.BitSet;
import uk.org.okapibarcode.backend.Code128;
import uk.org.okapibarcode.backend.DataBar14;
import uk.org.okapibarcode.backend.DataBarExpanded;
import uk.org.okapibarcode.backend.HumanReadableLocation;
import uk.org.okapibarcode.backend.OkapiException;
import uk.org.okapibarcode.backend.Symbol;
import uk.org.okapibarcode.graphics.Rectangle;
import uk.org.okapibarcode.util.Gs1;

/** The symbologies that OkapiBarcode encodes. */
public final class OkapiCodes {
  /** DataBar needs no quiet zone, but its outer spaces must be light whatever lies beneath. */
  private static final int DATABAR_QUIET = 2;

  /** The width of a DataBar that holds a GTIN, from its first bar on and with the margins. */
  public static final int DATABAR_MODULES = 95 + 2 * DATABAR_QUIET;

  /** Identifiers, values and separators (GS1 General Specifications 5.4.4.3). */
  private static final int MAX_GS1_128_CHARACTERS = 48;

  private OkapiCodes() {}

  static LinearSymbol gs1Code128(Gs1Elements data) throws UndrawableException {
    if (data.length() > MAX_GS1_128_CHARACTERS) {
      throw UndrawableException.badValue(
          ("has "
                  + data.length()
                  + " characters of data, but GS1-128 holds "
                  + MAX_GS1_128_CHARACTERS)
              + "; \"gs1-datamatrix\" holds more");
    }
    return gs1("GS1-128", new Code128(), data, ZxingBars.QUIET);
  }

  /** Omnidirectional for a GTIN alone, and Expanded, in one row, for anything more. */
  static LinearSymbol dataBar(Gs1Elements data) throws UndrawableException {
    if (!data.isGtinAlone()) {
      DataBarExpanded expanded = new DataBarExpanded();
      expanded.setStacked(false);
      return gs1("GS1 DataBar Expanded", expanded, data, DATABAR_QUIET);
    }
    String title = "GS1 DataBar";
    Symbol symbol = new DataBar14(DataBar14.Mode.LINEAR);
    encode(title, symbol, data.firstValue().substring(0, Gtin.MAX_DIGITS - 1));
    return new LinearSymbol(title, bars(symbol), DATABAR_QUIET, false, data.bracketed('(', ')'));
  }

  private static LinearSymbol gs1(String title, Symbol symbol, Gs1Elements data, int quiet)
      throws UndrawableException {
    symbol.setDataType(Symbol.DataType.GS1);
    encode(title, symbol, data.bracketed('[', ']'));
    return new LinearSymbol(title, bars(symbol), quiet, false, data.bracketed('(', ')'));
  }

  /** Checks data against Okapi's table of all identifiers, and returns it with GS as separator. */
  static String verified(String title, Gs1Elements data) throws UndrawableException {
    try {
      return Gs1.verify(data.bracketed('[', ']'), "\035");
    } catch (OkapiException e) {
      throw UndrawableException.refusedBy(title, e);
    }
  }

  private static void encode(String title, Symbol symbol, String content)
      throws UndrawableException {
    symbol.setHumanReadableLocation(HumanReadableLocation.NONE);
    try {
      symbol.setContent(content);
    } catch (OkapiException e) {
      throw UndrawableException.refusedBy(title, e);
    }
  }

  private static BitSet bars(Symbol symbol) {
    BitSet dark = new BitSet();
    for (Rectangle bar : symbol.getRectangles()) {
      dark.set((int) bar.x, (int) (bar.x + bar.width));
    }
    return dark.get(dark.nextSetBit(0), dark.length());
  }
}
