package dev.shelfink.barcode.adapter;

import com.google.zxing.aztec.encoder.Encoder;
import com.google.zxing.common.BitMatrix;
import dev.shelfink.barcode.symbol.CharacterChecks;
import dev.shelfink.barcode.symbol.UndrawableException;
import dev.shelfink.barcode.symbol.ZxingModules;
import dev.shelfink.raster.tile.ModuleMatrix;
import dev.shelfink.scene.Barcode.ErrorCorrection;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Aztec Code, which ZXing encodes. */
final class ZxingAztec {
  private ZxingAztec() {}

  static ModuleMatrix encode(String value, ErrorCorrection level) throws UndrawableException {
    int percent =
        switch (level) {
          case L -> 10;
          case M -> 23;
          case Q -> 36;
          case H -> 50;
        };
    BitMatrix bits;
    try {
      bits =
          Encoder.encode(value, percent, Encoder.DEFAULT_AZTEC_LAYERS, charset(value)).getMatrix();
    } catch (IllegalArgumentException e) {
      throw UndrawableException.refusedBy("Aztec", e);
    }
    return ZxingModules.copy(bits, new ModuleMatrix());
  }

  /** Null for ASCII, which needs no ECI header. */
  private static @Nullable Charset charset(String value) {
    return CharacterChecks.isAscii(value) ? null : StandardCharsets.UTF_8;
  }
}
