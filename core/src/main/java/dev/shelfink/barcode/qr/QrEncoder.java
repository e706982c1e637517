package dev.shelfink.barcode.qr;

import dev.shelfink.barcode.symbol.ReedSolomon;
import dev.shelfink.barcode.symbol.UndrawableException;
import dev.shelfink.raster.tile.ModuleMatrix;
import dev.shelfink.scene.Barcode.ErrorCorrection;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** Encodes QR Codes (ISO/IEC 18004) in arrays that it reuses. For one thread. */
final class QrEncoder {
  private static final int FIELD_POLYNOMIAL = 0x11D;

  /** By the check words of a block, which are at most 30. */
  private static final AtomicReferenceArray<ReedSolomon> CHECKS = new AtomicReferenceArray<>(31);

  private final QrData data = new QrData();
  private final QrPenalty penalty = new QrPenalty();
  private final QrPlacement.Work placing = new QrPlacement.Work();
  private final ModuleMatrix matrix = new ModuleMatrix();
  private final byte[] codewords = new byte[QrVersion.MAX_CODEWORDS + Long.BYTES];

  /** Returns the smallest symbol for a text. The next call overwrites it. */
  ModuleMatrix encode(char[] text, int length, ErrorCorrection level) throws UndrawableException {
    QrVersion version = data.write(text, length, level);
    interleave(version);
    QrTemplate template = version.template();
    matrix.reset(template.size, template.size);
    template.placement.place(codewords, matrix, placing);
    long[] best = template.masks[0];
    int lowest = Integer.MAX_VALUE;
    for (long[] mask : template.masks) {
      int score = penalty.of(matrix.words(), mask, template.size, lowest);
      if (score < lowest) {
        lowest = score;
        best = mask;
      }
    }
    long[] words = matrix.words();
    for (int i = 0; i < best.length; i++) {
      words[i] ^= best[i];
    }
    return matrix;
  }

  /** The blocks take turns, first with their data, then with their check words. */
  private void interleave(QrVersion version) {
    byte[] bytes = data.bytes();
    int blocks = version.blocks;
    int shortLength = version.dataCodewords / blocks;
    int shortBlocks = blocks - version.dataCodewords % blocks;
    ReedSolomon checks = checks(version.checksPerBlock);
    for (int block = 0, from = 0; block < blocks; block++) {
      int length = shortLength;
      for (int i = 0; i < length; i++) {
        codewords[block + i * blocks] = bytes[from + i];
      }
      if (block >= shortBlocks) {
        codewords[shortLength * blocks + block - shortBlocks] = bytes[from + length++];
      }
      checks.write(bytes, from, length, codewords, version.dataCodewords + block, blocks);
      from += length;
    }
    // The remainder bits, which fill the symbol, are 0.
    int end = version.dataCodewords + blocks * version.checksPerBlock;
    codewords[end] = 0;
  }

  private static ReedSolomon checks(int degree) {
    if (CHECKS.get(degree) == null) {
      CHECKS.set(degree, new ReedSolomon(FIELD_POLYNOMIAL, 1, degree));
    }
    return CHECKS.get(degree);
  }
}
