package dev.shelfink.barcode.datamatrix;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.ReaderException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.datamatrix.decoder.Decoder;
import dev.shelfink.raster.tile.ModuleMatrix;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import uk.org.okapibarcode.backend.DataMatrix;
import uk.org.okapibarcode.backend.OkapiException;

/** ZXing must read each symbol, and it must be OkapiBarcode's wherever ZXing reads that one too. */
class DataMatrixEncoderTest {
  /** Runs from these lead into each mode. */
  private static final String[] ALPHABETS = {
    "0123456789",
    "ABCDQXYZ",
    "ABQZ019 ",
    "abcqxyz",
    "abqz019 ",
    "ABZ09*>\r",
    "AZ-/.:@^\"",
    "aZ{~_`\n\035\177",
    "äß€°\u00A0猫",
    "https://example.com/01"
  };

  private final DataMatrixEncoder encoder = new DataMatrixEncoder();

  @Property(seed = "16022", tries = 3000)
  void anyText(@ForAll long seed, @ForAll boolean oblong) {
    check(text(new Random(seed), 4, 14), false, oblong);
  }

  @Property(seed = "16022", tries = 1000)
  void gs1Data(@ForAll long seed, @ForAll boolean oblong) {
    Random random = new Random(seed);
    StringBuilder value = new StringBuilder("0109506000134352");
    for (int i = random.nextInt(3); i >= 0; i--) {
      value.append("91").append(text(random, 2, 12).replaceAll("[^!\"%-?A-Z_a-z]", "z"));
      value.append(i > 0 ? "\035" : "");
    }
    check(value.toString(), true, oblong);
  }

  @Example
  void everySize() {
    for (SymbolSize[] sizes : new SymbolSize[][] {SymbolSize.SQUARES, SymbolSize.RECTANGLES}) {
      for (SymbolSize size : sizes) {
        StringBuilder digits = new StringBuilder();
        new Random(1).ints(2L * size.capacity - 2, 0, 10).forEach(digits::append);
        BitMatrix symbol = check(digits + "1", false, size.width != size.height);
        assertThat(symbol).isEqualTo(okapi(digits + "1", false, size.width != size.height));
        assertThat(symbol.getWidth()).isEqualTo(size.width);
      }
    }
  }

  @Example
  void longRunsOfBytesAndMacros() {
    for (int letters : new int[] {124, 125, 126, 250, 700}) {
      check("ж".repeat(letters), false, false);
    }
    for (String header : new String[] {"05", "06", "07"}) {
      check("[)>\036" + header + "\035ABCDEFG12\036\004", false, false);
      check("[)>\036" + header + "\035\036\004", false, false);
    }
  }

  /** OkapiBarcode enters X12 here, leaves it within the first triplet, and so never gets on. */
  @Example
  void textThatX12CannotStart() {
    check("pot747B9*0AA\rZZ9>*0AB\r90*9\rBZBQ", false, false);
  }

  private static String text(Random random, int maxRuns, int maxRun) {
    StringBuilder text = new StringBuilder();
    for (int runs = random.nextInt(maxRuns); runs >= 0; runs--) {
      String alphabet = ALPHABETS[random.nextInt(ALPHABETS.length)];
      random
          .ints(1 + random.nextInt(random.nextBoolean() ? maxRun : 3), 0, alphabet.length())
          .forEach(index -> text.append(alphabet.charAt(index)));
    }
    return text.toString();
  }

  private BitMatrix check(String value, boolean gs1, boolean oblong) {
    int needed = encoder.write(value, gs1);
    SymbolSize size = oblong ? SymbolSize.smallest(SymbolSize.RECTANGLES, needed) : null;
    ModuleMatrix matrix =
        encoder.finish(size != null ? size : SymbolSize.smallest(SymbolSize.SQUARES, needed));
    BitMatrix symbol = new BitMatrix(matrix.width(), matrix.height());
    for (int at = 0; at < matrix.width() * matrix.height(); at++) {
      if (matrix.get(at % matrix.width(), at / matrix.width())) {
        symbol.set(at % matrix.width(), at / matrix.width());
      }
    }
    // ZXing reports the FNC1 that starts GS1 data as GS, too.
    String expected = gs1 ? "\035" + value : value;
    assertThat(read(symbol)).isEqualTo(expected);
    BitMatrix reference = okapi(value, gs1, size != null);
    if (reference != null && expected.equals(read(reference))) {
      assertThat(symbol).as(value).isEqualTo(reference);
    }
    return symbol;
  }

  private static String read(BitMatrix symbol) {
    try {
      return new Decoder().decode(symbol).getText();
    } catch (ReaderException e) {
      return null;
    }
  }

  /** Returns null where OkapiBarcode fails. */
  private static BitMatrix okapi(String value, boolean gs1, boolean oblong) {
    DataMatrix okapi =
        new DataMatrix() {
          @Override
          protected void eciProcess() {
            byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
            inputDataType = gs1 ? DataType.GS1 : DataType.ECI;
            eciMode = bytes.length == value.length() ? 3 : 26;
            inputData = new int[bytes.length];
            Arrays.setAll(inputData, i -> gs1 && bytes[i] == 0x1D ? FNC1 : bytes[i] & 0xFF);
          }
        };
    okapi.setForceMode(oblong ? DataMatrix.ForceMode.RECTANGULAR : DataMatrix.ForceMode.SQUARE);
    try {
      okapi.setContent(value);
    } catch (OkapiException e) {
      return null;
    }
    BitMatrix symbol = new BitMatrix(okapi.getActualWidth(), okapi.getActualHeight());
    okapi
        .getRectangles()
        .forEach(
            box -> symbol.setRegion((int) box.x, (int) box.y, (int) box.width, (int) box.height));
    return symbol;
  }
}
