package dev.shelfink.barcode.pdf417;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.WriterException;
import com.google.zxing.pdf417.encoder.PDF417;
import dev.shelfink.barcode.symbol.CharacterChecks;
import dev.shelfink.raster.tile.ModuleMatrix;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class Pdf417EncoderTest {
  /** Runs from these lead into each mode and sub-mode. */
  private static final String[] ALPHABETS = {
    "0123456789",
    "0123456789",
    "ABZ ",
    "abz ",
    "09&\r\t,:#-.$/+%*=^ ",
    ";<>@[\\]_`~!\n\"|()?{}'",
    "1;A-a",
    "\0\035\177a",
    "https://example.com/01"
  };

  private final Pdf417Encoder encoder = new Pdf417Encoder();

  @Property(seed = "15438", tries = 2000)
  void isZxingsSymbol(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(random.nextInt(10) == 0 ? "ä猫" : "");
    for (int runs = random.nextInt(6); runs >= 0; runs--) {
      String alphabet = ALPHABETS[random.nextInt(ALPHABETS.length)];
      random
          .ints(1 + random.nextInt(1 << random.nextInt(8)), 0, alphabet.length())
          .forEach(index -> text.append(alphabet.charAt(index)));
    }
    String value = text.toString();
    int level = 1 + random.nextInt(6);
    int columns = 1 + random.nextInt(30);
    int rows = 3 + random.nextInt(88);
    encoder.write(value);
    assertThat(picture(encoder.finish(level, columns, rows)))
        .as(value)
        .isEqualTo(zxing(value, level, columns, rows));
  }

  /** The shape that looks best may be padded to more codewords than a symbol can have. */
  @Example
  void hasAtMost928Codewords() {
    for (int letters = 1700; letters <= 1790; letters += 10) {
      encoder.write("A".repeat(letters));
      ModuleMatrix symbol = encoder.finish(4, 30, 90);
      assertThat((symbol.width() - 69) / 17 * (symbol.height() / 3))
          .isBetween(letters / 2 + 33, 928);
    }
    encoder.write("A".repeat(1791));
    assertThat(encoder.finish(4, 30, 90)).isNull();
  }

  private static String picture(ModuleMatrix matrix) {
    StringBuilder picture = new StringBuilder();
    for (int y = 0; matrix != null && y < matrix.height(); y++) {
      for (int x = 0; x < matrix.width(); x++) {
        picture.append(matrix.get(x, y) ? '#' : '.');
      }
      picture.append('\n');
    }
    return picture.toString();
  }

  private static String zxing(String value, int level, int columns, int rows) {
    PDF417 symbol = new PDF417();
    symbol.setDimensions(columns, 1, rows, 3);
    if (!CharacterChecks.isAscii(value)) {
      symbol.setEncoding(StandardCharsets.UTF_8);
      symbol.setCompaction(com.google.zxing.pdf417.encoder.Compaction.BYTE);
    }
    try {
      symbol.generateBarcodeLogic(value, level);
    } catch (WriterException doesNotFit) {
      return "";
    }
    byte[][] bottomUp = symbol.getBarcodeMatrix().getScaledMatrix(1, 3);
    StringBuilder picture = new StringBuilder();
    for (int y = bottomUp.length - 1; y >= 0; y--) {
      for (byte module : bottomUp[y]) {
        picture.append(module == 1 ? '#' : '.');
      }
      picture.append('\n');
    }
    return picture.toString();
  }
}
