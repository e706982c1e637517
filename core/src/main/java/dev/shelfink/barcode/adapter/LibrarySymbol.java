package dev.shelfink.barcode.adapter;

import dev.shelfink.barcode.datamatrix.DataMatrixEncoder;
import dev.shelfink.barcode.retail.DigitFont;
import dev.shelfink.barcode.retail.Gtin;
import dev.shelfink.barcode.symbol.CharacterChecks;
import dev.shelfink.barcode.symbol.MatrixGeometry;
import dev.shelfink.barcode.symbol.Symbol;
import dev.shelfink.barcode.symbol.SymbolBox;
import dev.shelfink.barcode.symbol.UndrawableException;
import dev.shelfink.expr.format.TextBuffer;
import dev.shelfink.paint.RenderContext;
import dev.shelfink.scene.Barcode.ErrorCorrection;
import dev.shelfink.scene.Barcode.Symbology;

/** A symbology other than QR Code and the retail codes, in a box. Most are encoded by a library. */
public record LibrarySymbol(
    Symbology symbology, ErrorCorrection level, SymbolBox room, DigitFont font) implements Symbol {
  /** More characters than any of them holds. The libraries are slow to find that out. */
  private static final int MAX_LENGTH = 4000;

  @Override
  public void paint(RenderContext context, TextBuffer buffer) throws UndrawableException {
    String value = buffer.toString();
    if (value.length() > MAX_LENGTH) {
      throw UndrawableException.badValue(
          "has " + value.length() + " characters, more than " + symbology.key() + " holds");
    }
    CharacterChecks.requireWhole(value);
    switch (symbology) {
      case CODE128 -> ZxingBars.code128(value).paint(context, room, font);
      case CODE39 -> ZxingBars.code39(value).paint(context, room, font);
      case ITF -> ZxingBars.itf(value.strip(), room).paint(context, room, font);
      case GS1_128, DATABAR, GS1_DATAMATRIX -> paintGs1(context, Gs1Elements.read(value.strip()));
      case DATAMATRIX ->
          DataMatrixEncoder.paint(
              context, value, false, new MatrixGeometry("Data Matrix", 1, room));
      case PDF417 -> {
        MatrixGeometry grid = new MatrixGeometry("PDF417", 2, room);
        grid.paint(context, ZxingPdf417.encode(value, level, grid));
      }
      // Aztec needs no quiet zone, but readers find its edge more surely on a dark tag.
      case AZTEC ->
          new MatrixGeometry("Aztec", 1, room).paint(context, ZxingAztec.encode(value, level));
      default -> throw new IllegalStateException("No library encodes " + symbology.key() + ".");
    }
  }

  private void paintGs1(RenderContext context, Gs1Elements data) throws UndrawableException {
    if (symbology == Symbology.GS1_DATAMATRIX) {
      MatrixGeometry grid = new MatrixGeometry("GS1 DataMatrix", 1, room);
      DataMatrixEncoder.paint(context, OkapiCodes.verified(grid.title(), data), true, grid);
    } else {
      (symbology == Symbology.DATABAR ? OkapiCodes.dataBar(data) : OkapiCodes.gs1Code128(data))
          .paint(context, room, font);
    }
    data.writtenGtin().ifPresent(gtin -> Gtin.warnIfPadded(gtin, room.origin(), context.row()));
  }
}
