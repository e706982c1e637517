package dev.shelfink.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.geom.Bounds;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.IntBinaryOperator;

/** Builds picture files, and looks at what they decode to. */
final class TestPictures {
  private TestPictures() {}

  static int[] pixels(byte[] file, int width, int height) throws IOException {
    Pixels pixels = PictureFile.open(file, "a").scaledTo(Bounds.of(0, 0, width, height));
    int[] all = new int[width * height];
    int[] row = new int[width];
    for (int y = 0; y < height; y++) {
      pixels.row(0, y, row);
      System.arraycopy(row, 0, all, y * width, width);
    }
    return all;
  }

  /** The tolerance is for the mean error of a channel, from 0 to 255. */
  static void assertShows(byte[] file, int width, int height, int tolerance, IntBinaryOperator argb)
      throws IOException {
    PictureFile picture = PictureFile.open(file, "a");
    assertThat(picture.width() + "x" + picture.height()).isEqualTo(width + "x" + height);
    int[] pixels = pixels(file, width, height);
    double error = 0;
    for (int i = 0; i < pixels.length; i++) {
      int expected = argb.applyAsInt(i % width, i / width);
      for (int shift = expected >>> 24 == 0 ? 24 : 0; shift < 32; shift += 8) {
        error += Math.abs((pixels[i] >> shift & 255) - (expected >> shift & 255));
      }
    }
    assertThat(error / (3 * pixels.length)).isLessThanOrEqualTo(tolerance);
  }

  /** Cut at any length, a file is refused, or has lost none of its pixels. */
  static void assertNoPartIsDrawn(byte[] file) throws IOException {
    PictureFile whole = PictureFile.open(file, "a");
    int[] expected = pixels(file, whole.width(), whole.height());
    for (int length = 0; length < file.length; length++) {
      try {
        assertThat(pixels(Arrays.copyOf(file, length), whole.width(), whole.height()))
            .as("%d of %d bytes", length, file.length)
            .isEqualTo(expected);
      } catch (IOException e) {
        assertThat(e).hasMessageStartingWith("\"a\" is ");
      }
    }
  }

  /** A TIFF header and a directory whose one entry is the orientation. */
  static byte[] exif(int orientation) {
    return HexFormat.of()
        .parseHex(
            "4D4D002A00000008"
                + "0001"
                + "0112000300000001000"
                + orientation
                + "0000"
                + "00000000");
  }

  static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }
}
