package dev.shelfink.barcode.adapter;

import com.google.zxing.WriterException;
import com.google.zxing.common.BitArray;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.pdf417.PDF417Common;
import com.google.zxing.pdf417.encoder.Compaction;
import com.google.zxing.pdf417.encoder.PDF417;
import dev.shelfink.barcode.symbol.CharacterChecks;
import dev.shelfink.barcode.symbol.MatrixGeometry;
import dev.shelfink.barcode.symbol.UndrawableException;
import dev.shelfink.barcode.symbol.ZxingModules;
import dev.shelfink.raster.Viewport;
import dev.shelfink.raster.tile.ModuleMatrix;
import dev.shelfink.scene.Barcode.ErrorCorrection;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * PDF417, which ZXing encodes. The standard leaves the modes and the shape to the encoder, so
 * compare the symbols before updating the library: other choices would change users' tags.
 */
final class ZxingPdf417 {
  /** In modules: a row's height, a column's width, and all that lies beside the data columns. */
  private static final int ROW = 3;

  private static final int COLUMN = 17;
  private static final int FRAME = 69;

  private static final int MAX_COLUMNS = 30;
  private static final int MIN_ROWS = PDF417Common.MIN_ROWS_IN_BARCODE;
  private static final int MAX_ROWS = PDF417Common.MAX_ROWS_IN_BARCODE;

  private final String value;
  private final int level;

  private ZxingPdf417(String value, ErrorCorrection correction) {
    this.value = value;
    // M is about what annex E of ISO/IEC 15438:2001 recommends, at two characters a codeword.
    int recommended = value.length() <= 80 ? 2 : value.length() <= 320 ? 3 : 4;
    level =
        switch (correction) {
          case L -> recommended - 1;
          case M -> recommended;
          case Q -> recommended + 1;
          case H -> recommended + 2;
        };
  }

  /** Returns a symbol whose rows and columns give the largest module that the box allows. */
  static ModuleMatrix encode(String value, ErrorCorrection correction, MatrixGeometry grid)
      throws UndrawableException {
    ZxingPdf417 encoder = new ZxingPdf417(value, correction);
    Viewport view = grid.room().view();
    int smallest = Math.max(1, grid.room().fixedModule());
    Rows symbol = null;
    for (int module = grid.module(FRAME + COLUMN, MIN_ROWS * ROW);
        symbol == null && module >= smallest;
        module--) {
      int columns = (view.width() / module - 2 * grid.quiet() - FRAME) / COLUMN;
      int rows = (view.height() / module - 2 * grid.quiet()) / ROW;
      symbol = encoder.within(Math.min(columns, MAX_COLUMNS), Math.min(rows, MAX_ROWS));
    }
    // Painting a symbol that does not fit tells the user how much room it needs.
    symbol = symbol != null ? symbol : encoder.within(MAX_COLUMNS, MAX_ROWS);
    if (symbol == null) {
      throw UndrawableException.badValue("is too long for " + grid.title());
    }
    return symbol.modules();
  }

  /** Returns null if the value needs more columns or rows. */
  private @Nullable Rows within(int maxColumns, int maxRows) {
    try {
      Rows symbol = generate(1, maxColumns, maxRows);
      return symbol != null ? symbol : bestValidShape(maxColumns, maxRows);
    } catch (WriterException doesNotFit) {
      return null;
    }
  }

  /** For the longest values, where ZXing's own shape is invalid, each shape is tried. */
  private @Nullable Rows bestValidShape(int maxColumns, int maxRows) {
    return IntStream.iterate(maxColumns, columns -> columns > 0, columns -> columns - 1)
        .mapToObj(columns -> withColumns(columns, maxRows))
        .filter(Objects::nonNull)
        .min(Comparator.comparingDouble(Rows::distanceFromIdeal))
        .orElse(null);
  }

  private @Nullable Rows withColumns(int columns, int maxRows) {
    try {
      return generate(columns, columns, maxRows);
    } catch (WriterException doesNotFit) {
      return null;
    }
  }

  /** Returns null if ZXing pads the symbol to more than the 928 codewords that one can have. */
  private @Nullable Rows generate(int minColumns, int maxColumns, int maxRows)
      throws WriterException {
    PDF417 zxing = new PDF417();
    zxing.setDimensions(maxColumns, minColumns, maxRows, MIN_ROWS);
    if (!CharacterChecks.isAscii(value)) {
      zxing.setEncoding(StandardCharsets.UTF_8);
      // ZXing's own choice of modes fails on characters beyond U+FFFF.
      zxing.setCompaction(Compaction.BYTE);
    }
    try {
      zxing.generateBarcodeLogic(value, level);
    } catch (ArrayIndexOutOfBoundsException lengthIsNoCodeword) {
      return null;
    }
    Rows symbol = new Rows(zxing.getBarcodeMatrix().getMatrix());
    int codewords = (symbol.width() - FRAME) / COLUMN * symbol.bottomUp.length;
    return codewords <= PDF417Common.MAX_CODEWORDS_IN_BARCODE ? symbol : null;
  }

  /** The rows of a symbol as ZXing gives them, with a byte for each module. */
  private static final class Rows {
    final byte[][] bottomUp;

    Rows(byte[][] bottomUp) {
      this.bottomUp = bottomUp;
    }

    int width() {
      return bottomUp[0].length;
    }

    /** The ideal is three times as wide as high, with modules of 0.357 mm and rows of 2 mm. */
    float distanceFromIdeal() {
      return Math.abs(width() * 0.357f / (bottomUp.length * 2f) - 3);
    }

    ModuleMatrix modules() {
      BitMatrix bits = new BitMatrix(width(), ROW * bottomUp.length);
      for (int row = 0; row < bottomUp.length; row++) {
        byte[] modules = bottomUp[bottomUp.length - 1 - row];
        BitArray line = new BitArray(modules.length);
        int[] words = line.getBitArray();
        for (int x = 0; x < modules.length; x++) {
          words[x / Integer.SIZE] |= modules[x] << x % Integer.SIZE;
        }
        for (int y = ROW * row; y < ROW * (row + 1); y++) {
          bits.setRow(y, line);
        }
      }
      return ZxingModules.copy(bits, new ModuleMatrix());
    }
  }
}
