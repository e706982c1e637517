package dev.shelfink.barcode.datamatrix;

import dev.shelfink.barcode.symbol.ReedSolomon;
import org.jspecify.annotations.Nullable;

/** One of the 30 sizes of ECC 200. */
final class SymbolSize {
  /** The data and check codewords of the largest. */
  static final int MAX_CODEWORDS = 1558 + 620;

  private static final int FIELD_POLYNOMIAL = 0x12D;

  static final SymbolSize[] SQUARES = {
    square(10, 1, 3, 1),
    square(12, 1, 5, 1),
    square(14, 1, 8, 1),
    square(16, 1, 12, 1),
    square(18, 1, 18, 1),
    square(20, 1, 22, 1),
    square(22, 1, 30, 1),
    square(24, 1, 36, 1),
    square(26, 1, 44, 1),
    square(32, 2, 62, 1),
    square(36, 2, 86, 1),
    square(40, 2, 114, 1),
    square(44, 2, 144, 1),
    square(48, 2, 174, 1),
    square(52, 2, 204, 2),
    square(64, 4, 280, 2),
    square(72, 4, 368, 4),
    square(80, 4, 456, 4),
    square(88, 4, 576, 4),
    square(96, 4, 696, 4),
    square(104, 4, 816, 6),
    square(120, 6, 1050, 6),
    square(132, 6, 1304, 8),
    square(144, 6, 1558, 10)
  };

  static final SymbolSize[] RECTANGLES = {
    new SymbolSize(18, 8, 1, 1, 5, 1),
    new SymbolSize(32, 8, 2, 1, 10, 1),
    new SymbolSize(26, 12, 1, 1, 16, 1),
    new SymbolSize(36, 12, 2, 1, 22, 1),
    new SymbolSize(36, 16, 2, 1, 32, 1),
    new SymbolSize(48, 16, 2, 1, 49, 1)
  };

  final int width;
  final int height;

  /** The data regions side by side, and one above the other. Each has a border of one module. */
  final int across;

  final int down;

  /** Data codewords. The check codewords fill the rest of the regions. */
  final int capacity;

  final int blocks;

  /** Made on first use. Threads may race to set it, as all make the same immutable value. */
  private @Nullable Tables tables;

  record Tables(ReedSolomon checks, Placement placement) {}

  private SymbolSize(int width, int height, int across, int down, int capacity, int blocks) {
    this.width = width;
    this.height = height;
    this.across = across;
    this.down = down;
    this.capacity = capacity;
    this.blocks = blocks;
  }

  private static SymbolSize square(int side, int regions, int capacity, int blocks) {
    return new SymbolSize(side, side, regions, regions, capacity, blocks);
  }

  /** The first of some sizes that has room for that many codewords, or null. */
  static @Nullable SymbolSize smallest(SymbolSize[] sizes, int codewords) {
    for (SymbolSize size : sizes) {
      if (size.capacity >= codewords) {
        return size;
      }
    }
    return null;
  }

  Tables tables() {
    Tables known = tables;
    if (known == null) {
      int checks = (width - 2 * across) * (height - 2 * down) / Byte.SIZE - capacity;
      known =
          new Tables(new ReedSolomon(FIELD_POLYNOMIAL, 2, checks / blocks), new Placement(this));
      tables = known;
    }
    return known;
  }
}
