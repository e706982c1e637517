package dev.shelfink.barcode.datamatrix;

import dev.shelfink.barcode.symbol.MatrixGeometry;
import dev.shelfink.barcode.symbol.UndrawableException;
import dev.shelfink.paint.RenderContext;
import dev.shelfink.raster.tile.ModuleMatrix;
import dev.shelfink.support.ScratchKey;

/** Encodes Data Matrix symbols in arrays that it reuses. For one thread. */
public final class DataMatrixEncoder {
  private static final ScratchKey<DataMatrixEncoder> KEY = new ScratchKey<>(DataMatrixEncoder::new);

  private final DataCodewords data = new DataCodewords();
  private final byte[] block = new byte[256];
  private final ModuleMatrix matrix = new ModuleMatrix();

  DataMatrixEncoder() {}

  /**
   * Paints the smallest square, unless a rectangle gets larger modules in the box.
   *
   * @param gs1 whether the value is GS1 data, with the character GS as its separator
   */
  public static void paint(RenderContext context, String value, boolean gs1, MatrixGeometry grid)
      throws UndrawableException {
    DataMatrixEncoder encoder = context.scratch(KEY);
    int needed = encoder.write(value, gs1);
    SymbolSize size = SymbolSize.smallest(SymbolSize.SQUARES, needed);
    if (size == null) {
      throw UndrawableException.badValue("is too long for " + grid.title());
    }
    SymbolSize oblong = SymbolSize.smallest(SymbolSize.RECTANGLES, needed);
    if (oblong != null
        && grid.room().view().width() > grid.room().view().height()
        && grid.module(oblong.width, oblong.height) > grid.module(size.width, size.height)) {
      size = oblong;
    }
    grid.paint(context, encoder.finish(size));
  }

  /** Takes a value, and returns the capacity that it needs. */
  int write(String value, boolean gs1) {
    return data.write(value, gs1);
  }

  /** Returns the symbol of the value last written. The next call overwrites it. */
  ModuleMatrix finish(SymbolSize size) {
    data.finish(size.capacity);
    byte[] codewords = data.words();
    SymbolSize.Tables tables = size.tables();
    // The blocks take turns, and go on doing so from the data into the check codewords (annex A).
    for (int first = 0; first < size.blocks; first++) {
      int length = 0;
      int at = first;
      for (; at < size.capacity; at += size.blocks) {
        block[length++] = codewords[at];
      }
      tables.checks().write(block, 0, length, codewords, at, size.blocks);
    }
    tables.placement().place(codewords, matrix);
    return matrix;
  }
}
