package dev.shelfink.barcode.pdf417;

import static dev.shelfink.raster.tile.ModuleMatrix.LANE;

import com.google.zxing.pdf417.PDF417Common;
import dev.shelfink.barcode.symbol.MatrixGeometry;
import dev.shelfink.barcode.symbol.UndrawableException;
import dev.shelfink.paint.RenderContext;
import dev.shelfink.raster.Viewport;
import dev.shelfink.raster.tile.ModuleMatrix;
import dev.shelfink.scene.Barcode.ErrorCorrection;
import dev.shelfink.support.ScratchKey;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Encodes PDF417 symbols in arrays that it reuses. For one thread. */
public final class Pdf417Encoder {
  private static final ScratchKey<Pdf417Encoder> KEY = new ScratchKey<>(Pdf417Encoder::new);

  /** In modules: a row's height, a column's width, and all that lies beside the data columns. */
  private static final int ROW = 3;

  private static final int COLUMN = 17;
  private static final int FRAME = 69;

  private static final int MAX_COLUMNS = 30;
  private static final int MIN_ROWS = 3;
  private static final int MAX_ROWS = 90;
  private static final int MAX_CODEWORDS = 928;

  /** The bars of 81111113, and of 71131112 without the closing bar. */
  private static final int START = 0b11111111010101000;

  private static final int STOP = 0b11111110100010100;

  /** By row modulo 3, and by codeword: its 17 modules. */
  private static final int[][] PATTERNS = new int[3][CheckWords.MODULUS];

  static {
    for (int pattern : PDF417Common.SYMBOL_TABLE) {
      PATTERNS[cluster(pattern) / 3][PDF417Common.getCodeword(pattern)] = pattern;
    }
  }

  private final Compaction data = new Compaction();
  private final ModuleMatrix matrix = new ModuleMatrix();

  Pdf417Encoder() {}

  /** Clause 5.3.1: the widths of the four bars, with alternating signs, modulo 9. */
  private static int cluster(int pattern) {
    int sum = 0;
    for (int rest = pattern << (Integer.SIZE - COLUMN), sign = 1; rest != 0; sign = -sign) {
      int bar = Integer.numberOfLeadingZeros(~rest);
      sum += sign * bar;
      rest <<= bar;
      rest <<= Integer.numberOfLeadingZeros(rest);
    }
    return Math.floorMod(sum, 9);
  }

  /** Paints a symbol whose rows and columns give the largest module that the box allows. */
  public static void paint(
      RenderContext context, String value, ErrorCorrection correction, MatrixGeometry grid)
      throws UndrawableException {
    Pdf417Encoder encoder = context.scratch(KEY);
    encoder.write(value);
    int level = securityLevel(value, correction);
    Viewport view = grid.room().view();
    int smallest = Math.max(1, grid.room().fixedModule());
    ModuleMatrix symbol = null;
    for (int module = grid.module(FRAME + COLUMN, MIN_ROWS * ROW);
        symbol == null && module >= smallest;
        module--) {
      int columns = (view.width() / module - 2 * grid.quiet() - FRAME) / COLUMN;
      int rows = (view.height() / module - 2 * grid.quiet()) / ROW;
      symbol = encoder.finish(level, Math.min(columns, MAX_COLUMNS), Math.min(rows, MAX_ROWS));
    }
    // Painting a symbol that does not fit tells the user how much room it needs.
    symbol = symbol != null ? symbol : encoder.finish(level, MAX_COLUMNS, MAX_ROWS);
    if (symbol == null) {
      throw UndrawableException.badValue("is too long for " + grid.title());
    }
    grid.paint(context, symbol);
  }

  /** M is about what annex E recommends for the length, at two characters a codeword. */
  private static int securityLevel(String value, ErrorCorrection correction) {
    int recommended = value.length() <= 80 ? 2 : value.length() <= 320 ? 3 : 4;
    return switch (correction) {
      case L -> recommended - 1;
      case M -> recommended;
      case Q -> recommended + 1;
      case H -> recommended + 2;
    };
  }

  void write(String value) {
    data.write(value);
  }

  /**
   * Returns the symbol of the value last written, or null if it needs more columns or rows. The
   * next call overwrites it.
   */
  @Nullable ModuleMatrix finish(int level, int maxColumns, int maxRows) {
    int needed = data.length + CheckWords.count(level);
    int columns = bestColumns(needed, maxColumns, maxRows);
    if (columns == 0) {
      return null;
    }
    int rows = (needed + columns - 1) / columns;
    int[] words = data.words;
    words[0] = rows * columns - CheckWords.count(level);
    Arrays.fill(words, data.length, words[0], Compaction.LATCH_TO_TEXT);
    CheckWords.append(words, words[0], level);
    matrix.reset(FRAME + COLUMN * columns, ROW * rows);
    // Clause 5.11.3: the row indicators take turns in telling these.
    int[] facts = {(rows - 1) / 3, 3 * level + (rows - 1) % 3, columns - 1};
    for (int row = 0; row < rows; row++) {
      int[] patterns = PATTERNS[row % 3];
      put(row, 0, START);
      put(row, 1, patterns[30 * (row / 3) + facts[row % 3]]);
      for (int column = 0; column != columns; column++) {
        put(row, 2 + column, patterns[words[row * columns + column]]);
      }
      put(row, 2 + columns, patterns[30 * (row / 3) + facts[(row + 2) % 3]]);
      put(row, 3 + columns, STOP);
      put(row, 4 + columns, 1 << (COLUMN - 1));
      repeat(row);
    }
    return matrix.copyRowsToColumns();
  }

  /**
   * The shape that is nearest to three times as wide as high, if a module measured 0.357 mm and a
   * row 2 mm. Returns 0 if none fits.
   */
  private static int bestColumns(int codewords, int maxColumns, int maxRows) {
    int best = 0;
    float least = Float.MAX_VALUE;
    for (int columns = 1; columns <= maxColumns; columns++) {
      int rows = (codewords + columns - 1) / columns;
      float distance = Math.abs((FRAME + COLUMN * columns) * 0.357f / (rows * 2f) - 3);
      if (rows >= MIN_ROWS
          && rows <= maxRows
          && rows * columns <= MAX_CODEWORDS
          && distance <= least) {
        best = columns;
        least = distance;
      }
    }
    return best;
  }

  /** Puts 17 modules into the first line of a row. They may reach into a second lane. */
  private void put(int row, int column, int pattern) {
    int x = column * COLUMN;
    int at = x / LANE * matrix.side() + row * ROW;
    long modules = (long) pattern << (Long.SIZE - COLUMN - x % LANE);
    matrix.words()[at] |= modules >>> LANE << LANE;
    if ((int) modules != 0) {
      matrix.words()[at + matrix.side()] |= modules << LANE;
    }
  }

  private void repeat(int row) {
    long[] words = matrix.words();
    for (int x = 0, at = row * ROW; x < matrix.width(); x += LANE, at += matrix.side()) {
      words[at + 1] = words[at];
      words[at + 2] = words[at];
    }
  }
}
