package dev.shelfink.barcode.datamatrix;

import com.google.zxing.ReaderException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.datamatrix.decoder.Decoder;
import com.google.zxing.datamatrix.encoder.MinimalEncoder;
import com.google.zxing.datamatrix.encoder.SymbolShapeHint;
import dev.shelfink.barcode.symbol.CharacterChecks;
import dev.shelfink.barcode.symbol.MatrixGeometry;
import dev.shelfink.barcode.symbol.UndrawableException;
import dev.shelfink.barcode.symbol.ZxingModules;
import dev.shelfink.paint.RenderContext;
import dev.shelfink.raster.tile.ModuleMatrix;
import dev.shelfink.support.ScratchKey;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Encodes Data Matrix symbols. For one thread.
 *
 * <p>Digits, and GS1 data that has only digits, are written here in ASCII mode, since no other mode
 * is as short. Any other value goes to OkapiBarcode. For a few values that library throws, or makes
 * a symbol that holds other text, so its symbol is read back. ZXing's encoder is tried next, and
 * ASCII mode, which holds any value, last.
 */
public final class DataMatrixEncoder {
  /** The character GS, which stands for FNC1 in GS1 data. */
  static final char SEPARATOR = 0x1D;

  static final int ECI_UTF8 = 26;

  private static final int PAD = 129;
  private static final int DIGIT_PAIRS = 130;
  private static final int FNC1 = 232;
  private static final int UPPER_SHIFT = 235;
  private static final int ECI = 241;

  private static final ScratchKey<DataMatrixEncoder> KEY = new ScratchKey<>(DataMatrixEncoder::new);

  private final byte[] codewords = new byte[SymbolSize.MAX_CODEWORDS];
  private final byte[] block = new byte[256];
  private final ModuleMatrix matrix = new ModuleMatrix();
  private int length;

  /** Decides between the smallest square and the smallest rectangle that hold a value. */
  interface ShapeChoice {
    boolean prefersOblong(int width, int height, int side);
  }

  DataMatrixEncoder() {}

  /**
   * Paints the smallest square, unless a rectangle gets larger modules in the box.
   *
   * @param gs1 whether the value is GS1 data, with the character GS as its separator
   */
  public static void paint(RenderContext context, String value, boolean gs1, MatrixGeometry grid)
      throws UndrawableException {
    ShapeChoice choice =
        grid.room().view().width() > grid.room().view().height()
            ? (width, height, side) -> grid.module(width, height) > grid.module(side, side)
            : (width, height, side) -> false;
    ModuleMatrix symbol = context.scratch(KEY).encode(value, gs1, choice);
    if (symbol == null) {
      throw UndrawableException.badValue("is too long for " + grid.title());
    }
    grid.paint(context, symbol);
  }

  /** Returns the symbol, which the next call overwrites, or null if the value is too long. */
  @Nullable ModuleMatrix encode(String value, boolean gs1, ShapeChoice choice) {
    if (!isNumeric(value, gs1)
        && (encodeWithOkapi(value, gs1, choice) || encodeWithZxing(value, gs1, choice))) {
      return matrix;
    }
    writeAscii(value, gs1);
    SymbolSize size = SymbolSize.smallest(SymbolSize.SQUARES, length);
    SymbolSize oblong = SymbolSize.smallest(SymbolSize.RECTANGLES, length);
    if (size == null) {
      return null;
    }
    place(
        oblong != null && choice.prefersOblong(oblong.width, oblong.height, size.width)
            ? oblong
            : size);
    return matrix;
  }

  private static boolean isNumeric(String value, boolean gs1) {
    for (int i = 0; i < value.length(); i++) {
      if (!CharacterChecks.isDigit(value.charAt(i)) && !(gs1 && value.charAt(i) == SEPARATOR)) {
        return false;
      }
    }
    return true;
  }

  private boolean encodeWithOkapi(String value, boolean gs1, ShapeChoice choice) {
    BitMatrix symbol = OkapiDataMatrix.symbol(value, gs1, false);
    if (symbol == null) {
      return false;
    }
    if (mayPreferOblong(symbol.getWidth(), choice)) {
      BitMatrix oblong = OkapiDataMatrix.symbol(value, gs1, true);
      if (oblong != null
          && choice.prefersOblong(oblong.getWidth(), oblong.getHeight(), symbol.getWidth())) {
        symbol = oblong;
      }
    }
    ZxingModules.copy(symbol, matrix);
    return holds(symbol, value, gs1);
  }

  /** Spares a second encoding where even the smallest rectangle in question would lose. */
  private static boolean mayPreferOblong(int side, ShapeChoice choice) {
    int fewestCodewords = 0;
    for (int i = 0; SymbolSize.SQUARES[i].width < side; i++) {
      fewestCodewords = SymbolSize.SQUARES[i].capacity + 1;
    }
    SymbolSize oblong = SymbolSize.smallest(SymbolSize.RECTANGLES, fewestCodewords);
    return oblong != null && choice.prefersOblong(oblong.width, oblong.height, side);
  }

  private boolean encodeWithZxing(String value, boolean gs1, ShapeChoice choice) {
    SymbolSize size = writeMinimal(value, gs1, false);
    if (size == null) {
      return false;
    }
    if (mayPreferOblong(size.width, choice)) {
      SymbolSize oblong = writeMinimal(value, gs1, true);
      boolean better =
          oblong != null && choice.prefersOblong(oblong.width, oblong.height, size.width);
      size = better ? oblong : writeMinimal(value, gs1, false);
    }
    if (size == null) {
      return false;
    }
    place(size);
    return holds(ZxingModules.of(matrix), value, gs1);
  }

  /** Writes ZXing's codewords, which fill a symbol of the shape. Returns its size, if any. */
  private @Nullable SymbolSize writeMinimal(String value, boolean gs1, boolean oblong) {
    String written;
    try {
      written =
          MinimalEncoder.encodeHighLevel(
              value,
              CharacterChecks.isAscii(value) ? null : StandardCharsets.UTF_8,
              gs1 ? SEPARATOR : -1,
              oblong ? SymbolShapeHint.FORCE_RECTANGLE : SymbolShapeHint.FORCE_SQUARE);
    } catch (IllegalArgumentException | IllegalStateException e) {
      return null;
    }
    length = 0;
    written.chars().forEach(this::add);
    return SymbolSize.smallest(oblong ? SymbolSize.RECTANGLES : SymbolSize.SQUARES, length);
  }

  private static boolean holds(BitMatrix symbol, String value, boolean gs1) {
    try {
      // ZXing reports the FNC1 that starts GS1 data as GS, too.
      return new Decoder().decode(symbol).getText().equals(gs1 ? SEPARATOR + value : value);
    } catch (ReaderException e) {
      return false;
    }
  }

  /** ASCII mode has a codeword for a character or a pair of digits, and two for a higher byte. */
  private void writeAscii(String value, boolean gs1) {
    byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
    length = 0;
    if (gs1) {
      add(FNC1);
    } else if (bytes.length != value.length()) {
      add(ECI);
      add(ECI_UTF8 + 1);
    }
    for (int at = 0; at < bytes.length; ) {
      int c = bytes[at++];
      if (CharacterChecks.isDigit(c) && at < bytes.length && CharacterChecks.isDigit(bytes[at])) {
        add(DIGIT_PAIRS + 10 * (c - '0') + (bytes[at++] - '0'));
      } else if (c < 0) {
        add(UPPER_SHIFT);
        add((c & 127) + 1);
      } else {
        add(gs1 && c == SEPARATOR ? FNC1 : c + 1);
      }
    }
  }

  /** Codewords beyond the array are dropped, since no symbol holds even that many. */
  private void add(int codeword) {
    if (length < codewords.length) {
      codewords[length++] = (byte) codeword;
    }
  }

  /** Pads the codewords, adds the check codewords, and lays them all into the matrix. */
  private void place(SymbolSize size) {
    if (length < size.capacity) {
      add(PAD);
    }
    while (length < size.capacity) {
      // Further pads are scrambled by their position, with the standard's 253-state algorithm.
      add((PAD + 149 * (length + 1) % 253) % 254 + 1);
    }
    SymbolSize.Tables tables = size.tables();
    // The blocks take turns, and go on doing so from the data into the check codewords.
    for (int first = 0; first < size.blocks; first++) {
      int count = 0;
      int at = first;
      for (; at < size.capacity; at += size.blocks) {
        block[count++] = codewords[at];
      }
      tables.checks().write(block, 0, count, codewords, at, size.blocks);
    }
    tables.placement().place(codewords, matrix);
  }
}
