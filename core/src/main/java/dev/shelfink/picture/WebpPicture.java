package dev.shelfink.picture;

import com.twelvemonkeys.imageio.plugins.webp.WebPImageReaderSpi;
import dev.shelfink.geom.Bounds;
import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.IntUnaryOperator;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a WebP file, or the first frame of an animated one, with TwelveMonkeys' reader. Other
 * pictures do not load this class, and so not that library.
 */
final class WebpPicture {
  /** In an ANMF chunk, the frame's own chunks follow its place, size, duration and flags. */
  private static final int FRAME_HEADER = 16;

  private static final int LOSSLESS_HEADER = 5;

  private WebpPicture() {}

  /** The reader is not looked up, so it also works where it is not registered with ImageIO. */
  static ImageReader reader() throws IOException {
    return new WebPImageReaderSpi().createReaderInstance();
  }

  /** The size of the canvas. That of an animation may be larger than its first frame. */
  static Bounds size(byte[] file, ImageReader reader) throws IOException {
    ByteBuffer extended = WebpChunks.of(file).find("VP8X");
    return extended == null
        ? Bounds.of(0, 0, reader.getWidth(0), reader.getHeight(0))
        : Bounds.of(0, 0, uint24(extended, 4) + 1, uint24(extended, 7) + 1);
  }

  /** Returns every {@code thinning}-th pixel of the canvas. */
  static BufferedImage read(byte[] file, ImageReader reader, int thinning) throws IOException {
    Bounds canvas = size(file, reader);
    WebpChunks chunks = WebpChunks.of(file);
    Bounds frame = Bounds.of(0, 0, reader.getWidth(0), reader.getHeight(0));
    ByteBuffer first = chunks.find("ANMF");
    if (first != null) {
      frame = Bounds.of(2 * uint24(first, 0), 2 * uint24(first, 3), frame.width(), frame.height());
      chunks = new WebpChunks(after(first, FRAME_HEADER));
    }
    check(chunks, frame, canvas);
    BufferedImage image = fromPalette(chunks.find("VP8L"), frame, thinning);
    if (image == null) {
      ImageReadParam param = reader.getDefaultReadParam();
      param.setSourceSubsampling(thinning, thinning, 0, 0);
      image = reader.read(0, param);
    }
    ByteBuffer alpha = chunks.find("ALPH");
    if (alpha != null && image.getAlphaRaster() != null) {
      correctAlpha(alpha, frame, image.getAlphaRaster(), thinning);
    }
    if (frame.equals(canvas)) {
      return image;
    }
    BufferedImage whole = clear(canvas, thinning);
    int[] row = new int[image.getWidth()];
    for (int y = 0; y < image.getHeight(); y++) {
      image.getRGB(0, y, row.length, 1, row, 0, 0);
      whole.setRGB(frame.left() / thinning, frame.top() / thinning + y, row.length, 1, row, 0, 0);
    }
    return whole;
  }

  private static BufferedImage clear(Bounds size, int thinning) {
    return new BufferedImage(
        (size.width() + thinning - 1) / thinning,
        (size.height() + thinning - 1) / thinning,
        BufferedImage.TYPE_INT_ARGB);
  }

  /** Returns null unless the frame is lossless and has a palette that the reader may get wrong. */
  private static @Nullable BufferedImage fromPalette(
      @Nullable ByteBuffer chunk, Bounds frame, int thinning) throws IOException {
    byte[] rgba =
        chunk == null
            ? null
            : WebpPalette.decode(after(chunk, LOSSLESS_HEADER), frame.width(), frame.height());
    if (rgba == null) {
      return null;
    }
    ByteBuffer pixels = ByteBuffer.wrap(rgba);
    BufferedImage image = clear(frame, thinning);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        int pixel = pixels.getInt(4 * thinning * (y * frame.width() + x));
        image.setRGB(x, y, Integer.rotateRight(pixel, Byte.SIZE));
      }
    }
    return image;
  }

  /** Only the canvas was checked against the limit of pixels, but the reader trusts every size. */
  private static void check(WebpChunks chunks, Bounds frame, Bounds canvas) throws IOException {
    ByteBuffer lossy = chunks.find("VP8 ");
    if (lossy == null && chunks.find("VP8L") == null) {
      throw new IOException("it holds no picture");
    }
    if (!frame.intersection(canvas).equals(frame)
        || (lossy != null
            && ((lossy.getChar(6) & 0x3FFF) != frame.width()
                || (lossy.getChar(8) & 0x3FFF) != frame.height()))) {
      throw new IOException("its parts differ in size");
    }
  }

  /**
   * The reader ignores alpha that is not compressed, and may get one with a palette wrong. In the
   * chunk's first byte, bits 0 and 1 name the compression, and bits 2 and 3 a prediction. The data,
   * or the green of its lossless picture, is each pixel's difference from the predicted alpha.
   */
  private static void correctAlpha(
      ByteBuffer chunk, Bounds frame, WritableRaster alpha, int thinning) throws IOException {
    IntUnaryOperator differences = pixel -> chunk.get(1 + pixel);
    if ((chunk.get(0) & 3) != 0) {
      byte[] rgba = WebpPalette.decode(after(chunk, 1), frame.width(), frame.height());
      if (rgba == null) {
        return;
      }
      differences = pixel -> rgba[4 * pixel + 1];
    }
    int prediction = chunk.get(0) >> 2 & 3;
    int[] above = new int[frame.width()];
    for (int y = 0; y < frame.height(); y++) {
      int[] row = new int[frame.width()];
      for (int x = 0; x < row.length; x++) {
        int predicted;
        if (prediction == 0) {
          predicted = 0;
        } else if (x == 0 || (prediction == 2 && y > 0)) {
          predicted = above[x];
        } else if (y == 0 || prediction == 1) {
          predicted = row[x - 1];
        } else {
          predicted = Math.max(0, Math.min(255, row[x - 1] + above[x] - above[x - 1]));
        }
        row[x] = (predicted + differences.applyAsInt(y * row.length + x)) & 255;
        if (x % thinning == 0 && y % thinning == 0) {
          alpha.setSample(x / thinning, y / thinning, 0, row[x]);
        }
      }
      above = row;
    }
  }

  private static ByteBuffer after(ByteBuffer chunk, int header) {
    return chunk.slice(header, chunk.limit() - header);
  }

  private static int uint24(ByteBuffer chunk, int at) {
    return chunk.getChar(at) | (chunk.get(at + 2) & 255) << 16;
  }
}
