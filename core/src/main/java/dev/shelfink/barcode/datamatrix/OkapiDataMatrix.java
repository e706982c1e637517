package dev.shelfink.barcode.datamatrix;

import com.google.zxing.common.BitMatrix;
import dev.shelfink.barcode.symbol.CharacterChecks;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import uk.org.okapibarcode.backend.DataMatrix;
import uk.org.okapibarcode.backend.OkapiException;

/** OkapiBarcode's encoder for one value, without its escape sequences and its drawing. */
final class OkapiDataMatrix extends DataMatrix {
  /** The ECI for which OkapiBarcode writes no header. */
  private static final int ECI_DEFAULT = 3;

  private final String value;
  private final boolean gs1;

  private OkapiDataMatrix(String value, boolean gs1) {
    this.value = value;
    this.gs1 = gs1;
  }

  /** Returns the smallest symbol of the shape, or null if OkapiBarcode finds none. */
  static @Nullable BitMatrix symbol(String value, boolean gs1, boolean oblong) {
    OkapiDataMatrix okapi = new OkapiDataMatrix(value, gs1);
    okapi.setForceMode(oblong ? ForceMode.RECTANGULAR : ForceMode.SQUARE);
    try {
      okapi.encode();
    } catch (OkapiException e) {
      return null;
    }
    return okapi.modules();
  }

  /** Called by {@link #encode} for the bytes of the value. */
  @Override
  protected void eciProcess() {
    byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
    inputDataType = gs1 ? DataType.GS1 : DataType.ECI;
    eciMode = CharacterChecks.isAscii(value) ? ECI_DEFAULT : DataMatrixEncoder.ECI_UTF8;
    inputData = new int[bytes.length];
    Arrays.setAll(
        inputData, i -> gs1 && bytes[i] == DataMatrixEncoder.SEPARATOR ? FNC1 : bytes[i] & 0xFF);
  }

  /** A row of the pattern has the lengths of its runs, dark first, as characters from '0' on. */
  private BitMatrix modules() {
    BitMatrix modules = new BitMatrix(getActualWidth(), getActualHeight());
    for (int y = 0; y < pattern.length; y++) {
      for (int run = 0, x = 0; run < pattern[y].length(); run++) {
        int end = x + pattern[y].charAt(run) - '0';
        for (; run % 2 == 0 && x < end; x++) {
          modules.set(x, y);
        }
        x = end;
      }
    }
    return modules;
  }
}
