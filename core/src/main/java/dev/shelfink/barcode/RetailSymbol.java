package dev.shelfink.barcode;

import dev.shelfink.expr.TextBuffer;
import dev.shelfink.paint.Job;
import dev.shelfink.paint.Scratch;
import dev.shelfink.raster.Bitmap;
import dev.shelfink.raster.Tiles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One EAN or UPC symbology in a box. Its cells are drawn once, and a row only picks among them. */
final class RetailSymbol implements Symbol {
  private static final Scratch<Work> WORK = new Scratch<>(Work::new);

  private static final class Work {
    final int[] cells = new int[RetailCode.MOST_CELLS];
    long[] words = new long[0];
  }

  private final RetailCode code;
  private final Room room;
  private final DigitFont font;

  /** Made for the first row, as most lists need one kind. Threads that race make equal ones. */
  private volatile @Nullable Tiles prepared;

  RetailSymbol(RetailCode code, Room room, DigitFont font) {
    this.code = code;
    this.room = room;
    this.font = font;
  }

  @Override
  public void paint(Job job, TextBuffer value) throws Undrawable {
    paint(job, Gtin.read(value.chars(), value.length()));
  }

  void paint(Job job, long gtin) throws Undrawable {
    Work work = job.scratch(WORK);
    int count = code.encode(code.checked(gtin), work.cells);
    Tiles tiles = prepared;
    if (tiles == null) {
      tiles = prepare();
      prepared = tiles;
    }
    if (work.words.length < tiles.workLength()) {
      work.words = new long[tiles.workLength()];
    }
    tiles.paint(job.ram(), work.cells, count, work.words);
  }

  private Tiles prepare() throws Undrawable {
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
