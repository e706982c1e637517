package dev.shelfink.picture;

import static dev.shelfink.picture.TestPictures.assertShows;
import static dev.shelfink.picture.TestPictures.exif;
import static dev.shelfink.picture.TestPictures.join;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.zip.CRC32;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureFileTest {
  /** Paper, cyan, red, half black and black, as C, M, Y and K, and as they look. */
  private static final int[][] INKS = {
    {0, 0, 0, 0}, {255, 0, 0, 0}, {0, 255, 255, 0}, {0, 0, 0, 128}, {0, 0, 0, 255}
  };

  private static final int[] COLOURS = {-1, 0xFF00FFFF, 0xFFFF0000, 0xFF7F7F7F, 0xFF000000};

  /** The transform is that of Adobe's segment: 0 for CMYK, 2 for YCCK, and -1 for no segment. */
  @ParameterizedTest
  @CsvSource({"0, true", "2, true", "-1, true", "-1, false"})
  void aJpegForPrintHasItsColours(int transform, boolean inverted) throws IOException {
    assertShows(forPrint(transform, inverted), 80, 16, 3, (x, y) -> COLOURS[x / 16]);
  }

  @Test
  void itsProfileDecidesWhatTheInksLookLike() throws IOException {
    byte[] profile = profileOfBlackInkAlone();
    byte[] first = join("ICC_PROFILE\0\1\2".getBytes(ISO_8859_1), Arrays.copyOf(profile, 500));
    byte[] rest = Arrays.copyOfRange(profile, 500, profile.length);
    byte[] second = join("ICC_PROFILE\0\2\2".getBytes(ISO_8859_1), rest);
    byte[] file = withSegment(withSegment(forPrint(0, true), 0xE2, second), 0xE2, first);
    // A lightness of 50 is 119 in sRGB.
    int[] greys = {-1, -1, -1, 0xFF777777, 0xFF000000};
    assertShows(file, 80, 16, 3, (x, y) -> greys[x / 16]);
  }

  @Test
  void aProfileThatCannotBeReadIsIgnored() throws IOException {
    byte[] damaged = "ICC_PROFILE\0\1\1no profile".getBytes(ISO_8859_1);
    assertShows(
        withSegment(forPrint(0, true), 0xE2, damaged), 80, 16, 3, (x, y) -> COLOURS[x / 16]);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"png", "png progressive", "gif", "bmp", "bmp BI_RLE8", "jpeg", "jpeg progressive"})
  void aFileThatIsCutOffIsRefused(String kind) throws IOException {
    TestPictures.assertNoPartIsDrawn(noise(kind));
  }

  @Test
  void aJpegForPrintThatIsCutOffIsRefused() throws IOException {
    TestPictures.assertNoPartIsDrawn(forPrint(2, true));
  }

  @Test
  void aJpegWhoseRestIsZerosOrAnEndMarkerIsRefused() throws IOException {
    byte[] whole = noise("jpeg");
    byte[] start = Arrays.copyOf(whole, whole.length - 60);
    for (byte[] rest : new byte[][] {new byte[60], new byte[5000], {-1, (byte) 0xD9}}) {
      assertThatThrownBy(() -> TestPictures.pixels(join(start, rest), 24, 24))
          .hasMessageContaining("cut off");
    }
  }

  @Test
  void aJpegThatLacksOnlyItsEndMarkerOrHasMoreAfterItIsWhole() throws IOException {
    byte[] whole = noise("jpeg");
    int[] expected = TestPictures.pixels(whole, 24, 24);
    for (int more : new int[] {-2, 300}) {
      assertShows(
          Arrays.copyOf(whole, whole.length + more), 24, 24, 0, (x, y) -> expected[24 * y + x]);
    }
  }

  /** The corner is the one, as the picture is shown, at which the stored pixels start. */
  @ParameterizedTest
  @CsvSource({"1,0,0", "2,1,0", "3,1,1", "4,0,1", "5,0,0", "6,1,0", "7,1,1", "8,0,1"})
  void aPngOrAJpegIsTurnedUpright(int orientation, int right, int bottom) throws IOException {
    BufferedImage image = new BufferedImage(32, 16, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 64; i++) {
      image.setRGB(i % 8, i / 8, -1);
    }
    int width = orientation < 5 ? 32 : 16;
    int height = 48 - width;
    IntBinaryOperator expected =
        (x, y) ->
            x / 8 == right * (width / 8 - 1) && y / 8 == bottom * (height / 8 - 1)
                ? -1
                : 0xFF000000;
    byte[] png = write("png", new IIOImage(image, null, null), param -> {});
    // The chunk may follow the header, or stand just before the end.
    for (int at : new int[] {33, png.length - 12}) {
      assertShows(insert(png, at, pngChunk("eXIf", exif(orientation))), width, height, 0, expected);
    }
    byte[] jpeg = write("jpeg", new IIOImage(image, null, null), param -> {});
    jpeg = withSegment(jpeg, 0xE1, join("Exif\0\0".getBytes(ISO_8859_1), exif(orientation)));
    assertShows(
        withSegment(jpeg, 0xFE, "comment".getBytes(ISO_8859_1)), width, height, 2, expected);
  }

  @ParameterizedTest
  @CsvSource({
    "___.ftypavif____mif1miaf, is an AVIF picture",
    "___.ftypmif1____miafavif, is an AVIF picture",
    "___.ftypheic____mif1heic, is a HEIC picture",
    "'___.JXL \r\n', is a JPEG XL picture",
    "'\377\nabcdefgh', is a JPEG XL picture",
    "II*_.___abcdefgh, is a TIFF picture",
    "%PDF-1.7, is a PDF file",
    "___.ftypisom____mp41, is a video",
    "'', is empty"
  })
  void aKindThatIsNotReadIsNamed(String start, String message) {
    byte[] file = start.replace('_', '\0').getBytes(ISO_8859_1);
    assertThatThrownBy(() -> PictureFile.open(file, "a.jpg"))
        .hasMessageStartingWith("\"a.jpg\" " + message);
  }

  private static byte[] noise(String kind) throws IOException {
    int type =
        kind.matches("gif|bmp.+") ? BufferedImage.TYPE_BYTE_INDEXED : BufferedImage.TYPE_INT_RGB;
    int side = kind.startsWith("jpeg") ? 24 : 10;
    BufferedImage image = new BufferedImage(side, side, type);
    image.setRGB(0, 0, side, side, new Random(1).ints((long) side * side).toArray(), 0, side);
    String[] words = kind.split(" ", -1);
    return write(
        words[0],
        new IIOImage(image, null, null),
        param -> {
          if (kind.endsWith("progressive")) {
            param.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
          } else if (words.length > 1) {
            param.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            param.setCompressionType(words[1]);
          }
        });
  }

  /** ImageIO writes a raster's samples as they are, and adds no segment of Adobe's. */
  private static byte[] forPrint(int transform, boolean inverted) throws IOException {
    WritableRaster raster = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 80, 16, 4, null);
    for (int i = 0; i < 80 * 16; i++) {
      int[] ink = INKS[i % 80 / 16];
      double[] samples = Arrays.stream(ink).mapToDouble(v -> inverted ? 255 - v : v).toArray();
      if (transform == 2) {
        double luma = 0.299 * ink[0] + 0.587 * ink[1] + 0.114 * ink[2];
        samples[0] = luma;
        samples[1] = Math.min(255, 128 + (ink[2] - luma) / 1.772);
        samples[2] = Math.min(255, 128 + (ink[0] - luma) / 1.402);
      }
      raster.setPixel(i % 80, i / 80, samples);
    }
    byte[] jpeg = write("jpeg", new IIOImage(raster, null, null), param -> {});
    byte[] adobe = ("Adobe\0d\0\0\0\0" + (char) transform).getBytes(ISO_8859_1);
    return transform < 0 ? jpeg : withSegment(jpeg, 0xEE, adobe);
  }

  /** An ICC profile of version 2, whose table of 2x2x2x2 Lab colours heeds only the black ink. */
  private static byte[] profileOfBlackInkAlone() {
    ByteBuffer icc = ByteBuffer.allocate(128 + 16 + 48 + 7 * 256 + 16 * 3);
    icc.putInt(icc.capacity())
        .putInt(0)
        .putInt(0x02100000)
        .put("scnrCMYKLab ".getBytes(ISO_8859_1));
    icc.position(36).put("acsp".getBytes(ISO_8859_1));
    icc.position(68).putInt(0xF6D6).putInt(0x10000).putInt(0xD32D);
    icc.position(128).putInt(1).put("A2B0".getBytes(ISO_8859_1)).putInt(144);
    icc.putInt(icc.capacity() - 144).put("mft1\0\0\0\0\4\3\2\0".getBytes(ISO_8859_1));
    for (int i = 0; i < 9; i++) {
      icc.putInt(i % 4 == 0 ? 0x10000 : 0);
    }
    for (int i = 0; i < 4 * 256; i++) {
      icc.put((byte) i);
    }
    for (int corner = 0; corner < 16; corner++) {
      icc.put((byte) (corner % 2 == 0 ? 255 : 0)).put((byte) 128).put((byte) 128);
    }
    for (int i = 0; i < 3 * 256; i++) {
      icc.put((byte) i);
    }
    return icc.array();
  }

  private static byte[] write(String format, IIOImage image, Consumer<ImageWriteParam> settings)
      throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
    ImageWriteParam param = writer.getDefaultWriteParam();
    settings.accept(param);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
      writer.setOutput(out);
      writer.write(null, image, param);
    }
    return file.toByteArray();
  }

  private static byte[] withSegment(byte[] jpeg, int marker, byte[] data) {
    ByteBuffer head = ByteBuffer.allocate(4).putChar((char) (0xFF00 | marker));
    return insert(jpeg, 2, join(head.putChar((char) (2 + data.length)).array(), data));
  }

  private static byte[] pngChunk(String name, byte[] data) {
    byte[] named = join(name.getBytes(ISO_8859_1), data);
    CRC32 crc = new CRC32();
    crc.update(named);
    ByteBuffer chunk = ByteBuffer.allocate(8 + named.length);
    return chunk.putInt(data.length).put(named).putInt((int) crc.getValue()).array();
  }

  private static byte[] insert(byte[] file, int at, byte[] part) {
    return join(Arrays.copyOf(file, at), part, Arrays.copyOfRange(file, at, file.length));
  }
}
