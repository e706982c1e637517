package dev.shelfink.barcode.datamatrix;

import static dev.shelfink.raster.tile.ModuleMatrix.LANE;

import dev.shelfink.raster.tile.ModuleMatrix;
import java.util.Arrays;

/**
 * Where the bits of the codewords lie in one size of symbol. Immutable.
 *
 * <p>Bits of a codeword that move by the same distance into the same word of the matrix move
 * together. The usual codeword is three such moves, one for each of its rows:
 *
 * <pre>
 * 7 6
 * 5 4 3
 * 2 1 0
 * </pre>
 */
final class Placement {
  /** The row and column of each bit from the highest on, relative to the lowest. */
  private static final int[] USUAL = {-2, -2, -2, -1, -1, -2, -1, -1, -1, 0, 0, -2, 0, -1, 0, 0};

  /** The same for the four corner shapes, where -1 is the last row or column. */
  private static final int[][] CORNERS = {
    {-1, 0, -1, 1, -1, 2, 0, -2, 0, -1, 1, -1, 2, -1, 3, -1},
    {-3, 0, -2, 0, -1, 0, 0, -4, 0, -3, 0, -2, 0, -1, 1, -1},
    {-3, 0, -2, 0, -1, 0, 0, -2, 0, -1, 1, -1, 2, -1, 3, -1},
    {-1, 0, -1, -1, 0, -3, 0, -2, 0, -1, 1, -3, 1, -2, 1, -1}
  };

  private final SymbolSize size;

  /** The words of a matrix that has only the fixed patterns, by rows. */
  private final long[] patterns;

  /** Four numbers a move: the codeword, the mask of its bits, the shift, and the matrix's word. */
  private final int[] moves;

  Placement(SymbolSize size) {
    this.size = size;
    Walk walk = new Walk(size);
    walk.placeAll();
    moves = Arrays.copyOf(walk.moves, walk.length);
    ModuleMatrix matrix = new ModuleMatrix().reset(size.width, size.height);
    int wide = size.width / size.across;
    int high = size.height / size.down;
    for (int y = 0; y < size.height; y++) {
      for (int x = 0; x < size.width; x++) {
        boolean solid = x % wide == 0 || y % high == high - 1;
        if (solid || (y % high == 0 && x % 2 == 0) || (x % wide == wide - 1 && y % 2 == 1)) {
          matrix.set(x, y);
        }
      }
    }
    if (!walk.taken[walk.taken.length - 1]) {
      matrix.set(size.width - 2, size.height - 2);
      matrix.set(size.width - 3, size.height - 3);
    }
    patterns = matrix.words();
  }

  void place(byte[] codewords, ModuleMatrix matrix) {
    long[] words = matrix.reset(size.width, size.height).words();
    System.arraycopy(patterns, 0, words, 0, patterns.length);
    for (int i = 0; i < moves.length; i += 4) {
      words[moves[i + 3]] |= (long) (codewords[moves[i]] & moves[i + 1]) << moves[i + 2];
    }
    matrix.copyRowsToColumns();
  }

  /** Walks the diagonals of the mapping matrix, which is the data regions without their borders. */
  private static final class Walk {
    private final SymbolSize size;
    private final int rows;
    private final int columns;
    final boolean[] taken;
    final int[] moves;
    int length;
    private int codeword;

    Walk(SymbolSize size) {
      this.size = size;
      rows = size.height - 2 * size.down;
      columns = size.width - 2 * size.across;
      taken = new boolean[rows * columns];
      moves = new int[4 * taken.length];
    }

    void placeAll() {
      int row = 4;
      int column = 0;
      for (boolean upwards = true; !upwards || row < rows || column < columns; upwards = !upwards) {
        if (upwards) {
          placeCorner(row, column);
        }
        int step = upwards ? 2 : -2;
        do {
          boolean inside = row >= 0 && row < rows && column >= 0 && column < columns;
          if (inside && !taken[row * columns + column]) {
            placeUsual(row, column);
          }
          row -= step;
          column += step;
        } while (upwards ? row >= 0 && column < columns : row < rows && column >= 0);
        row += upwards ? 1 : 3;
        column += upwards ? 3 : 1;
      }
    }

    private void placeCorner(int row, int column) {
      int[] shape;
      if (column == 0 && row == rows) {
        shape = CORNERS[0];
      } else if (column == 0 && row == rows - 2 && columns % 8 != 0) {
        shape = CORNERS[columns % 4 != 0 ? 1 : 2];
      } else if (column == 2 && row == rows + 4 && columns % 8 == 0) {
        shape = CORNERS[3];
      } else {
        return;
      }
      for (int i = 0; i < Byte.SIZE; i++) {
        placeBit(
            7 - i, Math.floorMod(shape[2 * i], rows), Math.floorMod(shape[2 * i + 1], columns));
      }
      codeword++;
    }

    /** A part that would lie outside goes on at the opposite edge. */
    private void placeUsual(int lastRow, int lastColumn) {
      for (int i = 0; i < Byte.SIZE; i++) {
        int row = lastRow + USUAL[2 * i];
        int column = lastColumn + USUAL[2 * i + 1];
        if (row < 0) {
          row += rows;
          column += 4 - (rows + 4) % 8;
        }
        if (column < 0) {
          column += columns;
          row += 4 - (columns + 4) % 8;
        }
        placeBit(7 - i, row, column);
      }
      codeword++;
    }

    private void placeBit(int bit, int row, int column) {
      taken[row * columns + column] = true;
      int x = column + 1 + 2 * (column / (columns / size.across));
      int y = row + 1 + 2 * (row / (rows / size.down));
      int word = x / LANE * size.width + y;
      int shift = Long.SIZE - 1 - x % LANE - bit;
      if (bit == 7 || moves[length - 2] != shift || moves[length - 1] != word) {
        moves[length] = codeword;
        moves[length + 2] = shift;
        moves[length + 3] = word;
        length += 4;
      }
      moves[length - 3] |= 1 << bit;
    }
  }
}
