package dev.shelfink.barcode.retail;

import dev.shelfink.barcode.symbol.Symbol;
import dev.shelfink.barcode.symbol.SymbolBox;
import dev.shelfink.barcode.symbol.UndrawableException;
import dev.shelfink.expr.format.TextBuffer;
import dev.shelfink.paint.RenderContext;
import dev.shelfink.raster.bits.Bitmap;
import dev.shelfink.raster.tile.Tiles;
import dev.shelfink.support.ScratchKey;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One EAN or UPC symbology in a box. Its cells are drawn once, and a row only picks among them. */
public final class RetailSymbol implements Symbol {
  private static final ScratchKey<Work> WORK = new ScratchKey<>(Work::new);

  private static final class Work {
    final int[] cells = new int[RetailCode.MAX_CELLS];
    long[] words = new long[0];
  }

  private final RetailCode code;
  private final SymbolBox room;
  private final DigitFont font;

  /** Made for the first row, as most lists need one kind. Threads that race make equal ones. */
  private volatile @Nullable Tiles prepared;

  public RetailSymbol(RetailCode code, SymbolBox room, DigitFont font) {
    this.code = code;
    this.room = room;
    this.font = font;
  }

  @Override
  public void paint(RenderContext context, TextBuffer value) throws UndrawableException {
    paint(context, Gtin.read(value.chars(), value.length()));
  }

  public void paint(RenderContext context, long gtin) throws UndrawableException {
    Work work = context.scratch(WORK);
    int count = code.encode(code.checked(gtin), work.cells);
    Tiles tiles = prepared;
    if (tiles == null) {
      tiles = prepare();
      prepared = tiles;
    }
    if (work.words.length < tiles.workLength()) {
      work.words = new long[tiles.workLength()];
    }
    tiles.paint(context.ram(), work.cells, count, work.words);
    Gtin.warnIfPadded(gtin, room.origin(), context.row());
  }

  private Tiles prepare() throws UndrawableException {
    int module = room.barModule(code.modules);
    if (module == 0) {
      throw room.tooSmallForBars(code.title, code.modules);
    }
    List<Bitmap> digits = font.digits(module);
    Bitmap[] pictures = new Bitmap[RetailCell.COUNT];
    for (int cell = 0; cell < pictures.length; cell++) {
      pictures[cell] = RetailCell.of(cell, code).picture(module, digits);
    }
    int height = room.view().height();
    return Tiles.of(room.view(), room.place(code.modules * module, height), pictures, room.white());
  }
}
