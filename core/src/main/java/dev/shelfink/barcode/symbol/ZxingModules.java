package dev.shelfink.barcode.symbol;

import static dev.shelfink.raster.tile.ModuleMatrix.LANE;

import com.google.zxing.common.BitArray;
import com.google.zxing.common.BitMatrix;
import dev.shelfink.raster.tile.ModuleMatrix;

/** Converts between ZXing's matrices and those that are painted. */
public final class ZxingModules {
  private ZxingModules() {}

  /** Overwrites the target, and returns it. */
  public static ModuleMatrix copy(BitMatrix bits, ModuleMatrix target) {
    long[] words = target.reset(bits.getWidth(), bits.getHeight()).words();
    BitArray row = new BitArray(bits.getWidth());
    for (int y = 0; y < bits.getHeight(); y++) {
      // ZXing also keeps 32 modules in a word, but the first in the lowest bit.
      int[] lanes = bits.getRow(y, row).getBitArray();
      for (int lane = 0; lane < lanes.length; lane++) {
        words[lane * target.side() + y] = (long) Integer.reverse(lanes[lane]) << LANE;
      }
    }
    return target.copyRowsToColumns();
  }

  public static BitMatrix of(ModuleMatrix matrix) {
    BitMatrix bits = new BitMatrix(matrix.width(), matrix.height());
    for (int y = 0; y < matrix.height(); y++) {
      for (int x = 0; x < matrix.width(); x++) {
        if (matrix.get(x, y)) {
          bits.set(x, y);
        }
      }
    }
    return bits;
  }
}
