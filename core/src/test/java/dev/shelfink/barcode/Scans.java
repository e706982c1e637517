package dev.shelfink.barcode;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.MultiFormatReader;
import com.google.zxing.NotFoundException;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import dev.shelfink.Frame;
import dev.shelfink.Ink;
import dev.shelfink.geom.Bounds;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;

/** Looks at frames as a scanner does. */
final class Scans {
  private static final int ZOOM = 3;
  private static final int MARGIN = 12;

  private Scans() {}

  /** The smallest rectangle around the pixels of an ink. */
  static Bounds extent(Frame frame, Ink ink) {
    Bounds all = Bounds.EMPTY;
    for (int y = 0; y < frame.height(); y++) {
      for (int x = 0; x < frame.width(); x++) {
        if (frame.inkAt(x, y) == ink) {
          all = all.union(Bounds.of(x, y, 1, 1));
        }
      }
    }
    return all;
  }

  /** A close view of the black pixels, as a camera that is aimed at them has it. */
  static BufferedImage photo(Frame frame) {
    Bounds code = extent(frame, Ink.BLACK);
    int margin = Math.max(MARGIN, Math.max(code.width(), code.height()) / 6);
    int width = (code.width() + 2 * margin) * ZOOM;
    int height = (code.height() + 2 * margin) * ZOOM;
    int[] pixels = new int[width * height];
    for (int i = 0; i < pixels.length; i++) {
      int x = code.left() - margin + i % width / ZOOM;
      int y = code.top() - margin + i / width / ZOOM;
      boolean onTag = x >= 0 && y >= 0 && x < frame.width() && y < frame.height();
      pixels[i] = onTag && frame.inkAt(x, y) == Ink.BLACK ? 0 : 0xFFFFFF;
    }
    BufferedImage photo = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    photo.getRaster().setDataElements(0, 0, width, height, pixels);
    return photo;
  }

  /** What ZXing reads. */
  static String read(Frame frame, BarcodeFormat format) {
    return read(frame, format, DecodeHintType.TRY_HARDER);
  }

  /** The same without searching for the code, as ZXing misses some sound Data Matrix symbols. */
  static String readAligned(Frame frame, BarcodeFormat format) {
    return read(frame, format, DecodeHintType.PURE_BARCODE);
  }

  private static String read(Frame frame, BarcodeFormat format, DecodeHintType effort) {
    BufferedImage photo = photo(frame);
    int width = photo.getWidth();
    int height = photo.getHeight();
    int[] pixels = (int[]) photo.getRaster().getDataElements(0, 0, width, height, null);
    BinaryBitmap bitmap =
        new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(width, height, pixels)));
    Map<DecodeHintType, ?> hints =
        Map.of(
            DecodeHintType.POSSIBLE_FORMATS,
            List.of(format),
            DecodeHintType.ASSUME_GS1,
            true,
            effort,
            true);
    try {
      return new MultiFormatReader().decode(bitmap, hints).getText();
    } catch (NotFoundException e) {
      throw new AssertionError("No " + format + " was found. Warnings: " + frame.warnings(), e);
    }
  }
}
