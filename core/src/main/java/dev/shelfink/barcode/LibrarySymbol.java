package dev.shelfink.barcode;

import dev.shelfink.expr.TextBuffer;
import dev.shelfink.paint.Job;
import dev.shelfink.scene.Barcode.ErrorCorrection;
import dev.shelfink.scene.Barcode.Symbology;

/** A symbology that a library encodes, in a box. */
record LibrarySymbol(Symbology symbology, ErrorCorrection level, Room room, DigitFont font)
    implements Symbol {
  /** More characters than any of them holds. The libraries are slow to find that out. */
  private static final int LONGEST = 4000;

  @Override
  public void paint(Job job, TextBuffer buffer) throws Undrawable {
    String value = buffer.toString();
    if (value.length() > LONGEST) {
      throw Undrawable.badValue(
          "has " + value.length() + " characters, more than " + symbology.key() + " holds");
    }
    Characters.requireWhole(value);
    switch (symbology) {
      case CODE128 -> ZxingBars.code128(value).paint(job, room, font);
      case CODE39 -> ZxingBars.code39(value).paint(job, room, font);
      case ITF -> ZxingBars.itf(value.strip(), room).paint(job, room, font);
      case GS1_128 -> OkapiCodes.gs1Code128(value.strip()).paint(job, room, font);
      case DATABAR -> OkapiCodes.dataBar(value.strip()).paint(job, room, font);
      case DATAMATRIX -> {
        Grid grid = new Grid("Data Matrix", 1, room);
        grid.paint(job, OkapiCodes.dataMatrix(value, grid));
      }
      case PDF417 -> {
        Grid grid = new Grid("PDF417", 2, room);
        grid.paint(job, ZxingMatrices.pdf417(value, level, grid));
      }
      // Aztec needs no quiet zone, but readers find its edge more surely on a dark tag.
      case AZTEC -> new Grid("Aztec", 1, room).paint(job, ZxingMatrices.aztec(value, level));
      default -> throw new IllegalStateException("No library encodes " + symbology.key() + ".");
    }
  }
}
