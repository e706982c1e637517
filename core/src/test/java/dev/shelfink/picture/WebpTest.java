package dev.shelfink.picture;

import static dev.shelfink.picture.TestPictures.assertShows;
import static dev.shelfink.picture.TestPictures.exif;
import static dev.shelfink.picture.TestPictures.join;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files have 32x16 pixels. libwebp encoded them from the formulas that the tests expect. */
class WebpTest {
  /** Four stripes, at quality 90. */
  private static final byte[] LOSSY =
      file(
          """
          UklGRlQAAABXRUJQVlA4IEgAAAAwAwCdASogABAALiUYjEYREREBABIloAJ0ugH4AfiABEYwAP7+CZ//7/fL/3dc
          lr//rPj+rfn5Q///ublm/WhG/9Zv+IxqcAA=
          """);

  /** The same stripes. */
  private static final byte[] LOSSLESS =
      file(
          """
          UklGRjAAAABXRUJQVlA4TCQAAAAvH8ADAB8w//MvICj4P7r5DwouQJhtNMlJTvII7h/R/yjY9Bc=
          """);

  /** Lossless, with a palette from which the clear colour is left out. */
  private static final byte[] LOGO =
      file(
          """
          UklGRiYBAABXRUJQVlA4TBoBAAAvH8ADEL/AKADAQuvfYu/lsXG2jRqzMGHzHwA//727d27funnj+rWrVy5fOjQ/
          Oz05ODo8QIwkt430C4De+/yDhf5CiOi/IrdtG2ac0vmMPxW5p71Tz/e1M62Ht/O0d7P2DFKW6OYue7ooOcG8EJ42
          3vaRo99vEOos95ZZQeMDbqq+NxOkFAmmdV/TxYfn3cYyZmE7/yzXHnpl+z5GzsmjPPS7XKDg1u14ZWTNjRl7AS9G
          6XEOl2xrNjnNr1PP8smUTBYxwlIuJnmtiUPwh7a1m44PcNJGHE0z8w7mcaexR5CrqxlyrNHQdmdZdGM2OV5awn03
          QOOJE5KkcDCZ2qrv1dWItZ9mJ05Imn7I/ydpv07Pq9vnX35/MQE=
          """);

  /** Lossy grey, whose alpha has such a palette. */
  private static final byte[] VEIL =
      file(
          """
          UklGRkIBAABXRUJQVlA4WAoAAAAQAAAAHwAADwAAQUxQSPkAAAABv6CgbRs5uN2d7yPRiIj6EASCQGIYIvof7pBk
          27ZqNfvJl4Vzof89oxo5I77iOYHSpQ0RMQGZXv1+uc3X5bzy9/v9h/Hx4dPj56vjr+fZZZQjIohHt7rtOo3Zz0FE
          xHgGwVpwlrrxjMTjoARxuylmF9SovrUzilG4u5/Tr/jRh1yna78pzEkwQ2r2Ako9GIdgXO/LjRl6Pvj4dNvUKrgi
          +Ir/wRNvLrrWkY4LIjh7HhLpoMf0Galjh9k3EElDGtOhic6GdXBLpzMinWEEZl+ypTMiXYOCYlSfnJ06OMoFjKQx
          V+nM9yCCZulzOh470LNuDN6TpvBEByUAVlA4ICIAAACwAgCdASogABAAPm0sk0WkIqGYBABABsS0gABKxAAA5EAA
          """);

  /** The first frame covers only the middle of the canvas, and the second has the stripes. */
  private static final byte[] ANIMATED =
      file(
          """
          UklGRpgAAABXRUJQVlA4WAoAAAACAAAAHwAADwAAQU5JTQYAAAAAAAAAAABBTk1GKAAAAAQAAAIAAA8AAAcAAAAA
          AAJWUDhMDwAAAC8PwAEABxD9j/4HIqL/AQBBTk1GPAAAAAAAAAAAAB8AAA8AAAAAAABWUDhMJAAAAC8fwAMAHzD/
          8y8gKPg/uvkPCi5AmG00yUlO8gjuH9H/KNj0Vg==
          """);

  private static final int HAS_ALPHA = 0x10;
  private static final int HAS_EXIF = 0x08;

  private static int stripe(int x) {
    return new int[] {0xFFFF0000, 0xFF000000, 0xFFFFFFFF, 0xFF0000FF}[x / 8];
  }

  private static int level(int x, int y) {
    return (x * x * 7 + y * y * 3 + x * y) % 23;
  }

  @Test
  void lossyAndLossless() throws IOException {
    assertShows(LOSSY, 32, 16, 12, (x, y) -> stripe(x));
    assertShows(LOSSLESS, 32, 16, 0, (x, y) -> stripe(x));
    assertThat(TestPictures.pixels(LOSSLESS, 4, 1))
        .containsExactly(stripe(0), stripe(8), stripe(16), stripe(24));
  }

  @Test
  void aColourThatThePaletteLacksIsClear() throws IOException {
    assertShows(
        LOGO,
        32,
        16,
        0,
        (x, y) -> {
          int n = level(x, y);
          return x < 8 ? 0 : new Color(n * 11, 255 - n * n % 200, n * 97 % 256).getRGB();
        });
    assertShows(
        VEIL,
        32,
        16,
        2,
        (x, y) -> x < 8 ? 0 : new Color(128, 128, 128, 10 + level(x, y) * 97 % 240).getRGB());
  }

  @Test
  void anAnimationShowsItsFirstFrameOnItsCanvas() throws IOException {
    assertShows(
        ANIMATED, 32, 16, 0, (x, y) -> x >= 8 && x < 24 && y >= 4 && y < 12 ? 0xFFFF0000 : 0);
  }

  /** The predictions are none, the left pixel, the upper one, and the gradient of three. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void alphaThatIsNotCompressed(int prediction) throws IOException {
    byte[] alpha = new byte[1 + 32 * 16];
    alpha[0] = (byte) (prediction << 2);
    for (int i = 0; i < 32 * 16; i++) {
      int x = i % 32;
      int y = i / 32;
      int inside = new int[] {0, 3, 5, 0}[prediction];
      int step = y == 0 ? (x == 0 ? 40 : 3) : x == 0 ? 5 : inside;
      alpha[1 + i] = (byte) (prediction == 0 ? 40 + 3 * x + 5 * y : step);
    }
    byte[] file = extended(HAS_ALPHA, 32, chunk("ALPH", alpha), chunks(LOSSY));
    int[] pixels = TestPictures.pixels(file, 32, 16);
    for (int i = 0; i < pixels.length; i++) {
      assertThat(pixels[i] >>> 24).isEqualTo(40 + 3 * (i % 32) + 5 * (i / 32));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Exif\0\0"})
  void isTurnedUpright(String label) throws IOException {
    byte[] data = join(label.getBytes(StandardCharsets.US_ASCII), exif(6));
    byte[] file = extended(HAS_EXIF, 32, chunks(LOSSLESS), chunk("EXIF", data));
    assertShows(file, 16, 32, 0, (x, y) -> stripe(y));
  }

  @Test
  void aFileThatIsCutOffIsRefused() throws IOException {
    for (byte[] file : new byte[][] {LOSSY, LOSSLESS, LOGO, VEIL, ANIMATED}) {
      TestPictures.assertNoPartIsDrawn(file);
    }
  }

  @Test
  void aPictureThatIsLargerThanItsCanvasIsRefused() {
    assertThatThrownBy(() -> TestPictures.pixels(extended(0, 2, chunks(LOSSY)), 1, 1))
        .hasMessageContaining("its parts differ in size");
    assertThatThrownBy(() -> TestPictures.pixels(extended(0, 2, chunk("XMP ", new byte[40])), 1, 1))
        .hasMessageContaining("it holds no picture");
  }

  private static byte[] file(String base64) {
    return Base64.getMimeDecoder().decode(base64);
  }

  private static byte[] chunks(byte[] file) {
    return Arrays.copyOfRange(file, 12, file.length);
  }

  private static byte[] extended(int flags, int width, byte[]... chunks) {
    byte[] header = {(byte) flags, 0, 0, 0, (byte) (width - 1), 0, 0, 15, 0, 0};
    byte[] kind = "WEBP".getBytes(StandardCharsets.US_ASCII);
    return chunk("RIFF", join(kind, chunk("VP8X", header), join(chunks)));
  }

  private static byte[] chunk(String name, byte[] data) {
    return ByteBuffer.allocate(8 + data.length + data.length % 2)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(name.getBytes(StandardCharsets.US_ASCII))
        .putInt(data.length)
        .put(data)
        .array();
  }
}
