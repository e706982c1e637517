package dev.shelfink.barcode.datamatrix;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.ReaderException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.datamatrix.decoder.Decoder;
import dev.shelfink.barcode.symbol.ZxingModules;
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

  @Property(seed = "16022", tries = 1000)
  void anyText(@ForAll long seed, @ForAll boolean oblong) {
    check(text(new Random(seed), 4, 14), false, oblong);
  }

  @Property(seed = "16022", tries = 300)
  void gs1Data(@ForAll long seed, @ForAll boolean oblong) {
    Random random = new Random(seed);
    StringBuilder value = new StringBuilder("0109506000134352");
    for (int i = random.nextInt(3); i >= 0; i--) {
      value.append("91").append(text(random, 2, 12).replaceAll("[^!\"%-?A-Z_a-z]", "z"));
      value.append(i > 0 ? "\035" : "");
    }
    check(value.toString(), true, oblong);
  }

  /** These are the values that do not go to OkapiBarcode. */
  @Property(seed = "16022", tries = 1000)
  void digitsAndNumericGs1Data(@ForAll long seed, @ForAll boolean gs1, @ForAll boolean oblong) {
    Random random = new Random(seed);
    StringBuilder value = new StringBuilder();
    for (int elements = gs1 ? 1 + random.nextInt(6) : 1; elements > 0; elements--) {
      int digits = (gs1 ? 3 : 1) + random.nextInt(random.nextBoolean() ? 3 : 30);
      random.ints(digits, 0, 10).forEach(value::append);
      value.append(elements > 1 ? "\035" : "");
    }
    check(value.toString(), gs1, oblong);
  }

  @Example
  void okapisEscapeSequencesAreText() {
    check("a\\<FNC1>b\\<FNC3>", false, false);
  }

  @Example
  void refusesWhatNoSymbolHolds() {
    for (String value : new String[] {"1".repeat(3117), "A".repeat(2400), "ж".repeat(2000)}) {
      assertThat(encoder.encode(value, false, (width, height, side) -> false)).isNull();
    }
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

  /** OkapiBarcode enters X12 in these, leaves it within the first triplet, and never gets on. */
  @Example
  void textOnWhichOkapiFails() {
    String text = "a_ABA\rB>ZAAZ\r\r0";
    String[] values = {
      text,
      "pot747B9*0AA\rZZ9>*0AB\r90*9\rBZBQ",
      "ap1*9AB0>Z>>Z\r>>9A🥛\u00A0ää^Z//.-@",
      "a".repeat(30) + text,
      "a".repeat(1900) + text
    };
    for (String value : values) {
      assertThat(okapi(value, false, false)).isNull();
      check(value, false, false);
      check(value, false, true);
    }
    // A codeword for each of these 45 characters would need a square of 32 modules.
    assertThat(check(values[3], false, false).getWidth()).isLessThan(32);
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
    BitMatrix symbol = ZxingModules.of(encoder.encode(value, gs1, (width, height, side) -> oblong));
    // ZXing reports the FNC1 that starts GS1 data as GS, too.
    String expected = gs1 ? "\035" + value : value;
    assertThat(read(symbol)).isEqualTo(expected);
    BitMatrix reference = okapi(value, gs1, oblong);
    reference = reference != null ? reference : okapi(value, gs1, false);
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
