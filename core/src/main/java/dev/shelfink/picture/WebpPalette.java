package dev.shelfink.picture;

import com.twelvemonkeys.imageio.plugins.webp.lossless.VP8LDecoder;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Decodes lossless WebP data that has a palette of 17 to 255 colours.
 *
 * <p>An index beyond the palette means a clear pixel, and libwebp relies on that to leave the clear
 * colour out. TwelveMonkeys' reader paints the last colour instead, so that a logo would lie on a
 * block of one of its colours. Here the library decodes the palette and the indices separately.
 */
final class WebpPalette {
  /** The data starts with a bit for "a transform follows", and two for "it is a palette". */
  private static final int HAS_PALETTE = 0b111;

  /** Eight more bits have the number of colours, less one. */
  private static final int HEADER_BITS = 11;

  /** The library reads a word beyond the bits that it needs. */
  private static final int SLACK = 16;

  private WebpPalette() {}

  /**
   * Returns four bytes for each pixel, red first and alpha last, or null for any other data.
   *
   * @param data what follows the header of a VP8L or an ALPH chunk
   */
  static byte @Nullable [] decode(ByteBuffer data, int width, int height) throws IOException {
    int header = (data.get(0) & 255) | (data.get(1) & 255) << 8;
    int colours = (header >> 3 & 255) + 1;
    if ((header & HAS_PALETTE) != HAS_PALETTE || colours <= 16 || colours == 256) {
      return null;
    }
    byte[] rest = BitSet.valueOf(data).get(HEADER_BITS, Byte.SIZE * data.limit()).toByteArray();
    WritableRaster differences = rgba(colours, 1);
    WritableRaster indices = rgba(width, height);
    try (Input in = new Input(Arrays.copyOf(rest, data.limit() + SLACK))) {
      VP8LDecoder decoder = new VP8LDecoder(in, false);
      decoder.readVP8Lossless(differences, false, null, colours, 1);
      in.ignoreNextSeek = true;
      decoder.readVP8Lossless(indices, true, null, width, height);
    }
    byte[] palette = Arrays.copyOf(bytes(differences), 4 * 256);
    for (int at = 4; at < 4 * colours; at++) {
      palette[at] += palette[at - 4];
    }
    byte[] pixels = bytes(indices);
    for (int at = 0; at < pixels.length; at += 4) {
      System.arraycopy(palette, 4 * (pixels[at + 1] & 255), pixels, at, 4);
    }
    return pixels;
  }

  private static WritableRaster rgba(int width, int height) {
    return Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, width, height, 4, null);
  }

  private static byte[] bytes(Raster raster) {
    return ((DataBufferByte) raster.getDataBuffer()).getData();
  }

  /** Before a whole picture the library skips a header, which this data does not have there. */
  private static final class Input extends MemoryCacheImageInputStream {
    boolean ignoreNextSeek;

    Input(byte[] data) {
      super(new ByteArrayInputStream(data));
      setByteOrder(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public void seek(long position) throws IOException {
      if (!ignoreNextSeek) {
        super.seek(position);
      }
      ignoreNextSeek = false;
    }
  }
}
