package dev.shelfink.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.MultiFormatReader;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import dev.shelfink.Frame;
import dev.shelfink.Ink;
import dev.shelfink.Panel;
import dev.shelfink.layout.Layout;
import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.batik.transcoder.TranscoderException;
import org.apache.batik.transcoder.TranscoderInput;
import org.apache.batik.transcoder.TranscoderOutput;
import org.apache.batik.transcoder.image.ImageTranscoder;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Layouts that others wrote, judged by Batik, Java2D and ZXing. */
@Tag("external") // Java2D's text needs system libraries.
@Tag("shared")
class SharedFilesTest {
  private static final Path SHARED = Workload.root().resolve("../shared");
  private static final int SIDE = 400;

  static List<Path> editorsFiles() throws IOException {
    try (Stream<Path> all = Files.list(SHARED.resolve("svg-real"))) {
      List<Path> files = all.filter(file -> file.toString().endsWith(".svg")).sorted().toList();
      assertThat(files).hasSize(15);
      return files;
    }
  }

  /** Which ink a colour gets is Shelfink's choice, so only dark and white places are compared. */
  @ParameterizedTest
  @MethodSource("editorsFiles")
  void filesSavedByEditorsLookAsBatikDrawsThem(Path file) throws Exception {
    // Batik refuses Inkscape's flowed text, and ignores the shapes in which other text wraps.
    String svg =
        Files.readString(file)
            .replaceAll("(?s)<flowRoot.*?</flowRoot>|<text[^>]*shape-inside.*?</text>", "");
    Frame frame = Layout.parse(svg).compile(Panel.of(SIDE + "x" + SIDE + ":bwr")).render(Map.of());
    BufferedImage batik = batik(svg);
    int dark = 0;
    int missing = 0;
    int stray = 0;
    for (int y = 2; y < SIDE - 2; y++) {
      for (int x = 2; x < SIDE - 2; x++) {
        boolean inkNearby = false;
        boolean allWhite = true;
        for (int i = 0; i < 25; i++) {
          inkNearby |= frame.inkAt(x - 2 + i % 5, y - 2 + i / 5) != Ink.WHITE;
          allWhite &= brightness(batik.getRGB(x - 2 + i % 5, y - 2 + i / 5)) > 240;
        }
        // Strong yellows and greens are bright, but have no blue.
        boolean isDark = brightness(batik.getRGB(x, y)) < 150 || (batik.getRGB(x, y) & 255) < 20;
        dark += isDark ? 1 : 0;
        missing += isDark && !inkNearby ? 1 : 0;
        stray += allWhite && frame.inkAt(x, y) != Ink.WHITE ? 1 : 0;
      }
    }
    assertThat(dark).isGreaterThan(300);
    // Small text is hinted here, and its fonts are the system's there.
    int tolerance = svg.contains("<text") ? dark / 6 : dark / 500;
    assertThat(missing).as("dark pixels without ink").isLessThanOrEqualTo(tolerance);
    assertThat(stray).as("ink on white").isLessThanOrEqualTo(tolerance);
    // The whole file must compile too, with the text that Batik cannot judge.
    Layout.read(file).compile(Panel.of("DEPG0420RNS19AF0")).render(Map.of());
  }

  private static int brightness(int rgb) {
    return (30 * (rgb >> 16 & 255) + 59 * (rgb >> 8 & 255) + 11 * (rgb & 255)) / 100;
  }

  private static BufferedImage batik(String svg) throws TranscoderException {
    BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_ARGB);
    ImageTranscoder transcoder =
        new ImageTranscoder() {
          @Override
          public BufferedImage createImage(int width, int height) {
            return image;
          }

          @Override
          public void writeImage(BufferedImage drawn, TranscoderOutput output) {}
        };
    transcoder.addTranscodingHint(ImageTranscoder.KEY_WIDTH, (float) SIDE);
    transcoder.addTranscodingHint(ImageTranscoder.KEY_HEIGHT, (float) SIDE);
    transcoder.addTranscodingHint(ImageTranscoder.KEY_BACKGROUND_COLOR, Color.WHITE);
    // Batik centres only a picture that has a viewBox.
    String centred =
        svg.contains("viewBox")
            ? svg
            : svg.replaceFirst("width=\"(\\d+)\" height=\"(\\d+)\"", "$0 viewBox=\"0 0 $1 $2\"");
    transcoder.transcode(new TranscoderInput(new StringReader(centred)), new TranscoderOutput());
    return image;
  }

  /** The boxes are those in the files. */
  @ParameterizedTest
  @CsvSource({
    "ean, 1.49, YELLOW, 4, 4006381333931",
    "ean, 1.29, BLACK, 4, 4006381333931",
    "qr, 1.49, YELLOW, 86, https://id.example.com/01/04006381333931"
  })
  void theBenchmarkLayoutsRenderAsTheyStand(
      String name, String was, Ink block, int quantityLeft, String code) throws Exception {
    Map<String, String> row =
        new HashMap<>(Map.of("name", "Whole milk", "quantity", "500", "unit", "ml"));
    row.putAll(Map.of("price", "1.29", "was", was, "gtin", "4006381333931"));
    Layout layout = Layout.read(SHARED.resolve("bench/" + name + ".json"));
    Frame frame = layout.compile(Panel.of("DEPG0290YNS800F6")).render(row);
    assertThat(frame.warnings()).isEmpty();
    assertThat(scan(frame)).isEqualTo(code);
    assertThat(extent(frame, new Rectangle(156, 42, 140, 68), block))
        .isEqualTo(new Rectangle(160, 44, 136, 64));

    Rectangle title = extent(frame, new Rectangle(0, 0, 296, 44), Ink.BLACK);
    assertHasSizeOf(title, "Whole milk", "DejaVuSans-Bold", 16);
    assertThat(title.x).isBetween(4, 6);
    Rectangle quantity = extent(frame, new Rectangle(quantityLeft, 46, 70, 16), Ink.BLACK);
    assertHasSizeOf(quantity, "500 ml", "DejaVuSans", 12);
    Rectangle unitPrice = extent(frame, new Rectangle(160, 108, 136, 20), Ink.BLACK);
    assertHasSizeOf(unitPrice, "€ 2,58/l", "DejaVuSans", 12);
    assertThat(unitPrice.getMaxX()).isBetween(290.0, 292.0);

    // Digits of 48 px are 35 px high, and a comma may hang below them.
    Rectangle price = extent(frame, new Rectangle(160, 44, 136, 64), Ink.WHITE);
    assertThat(price.getMaxX()).isBetween(288.0, 292.0);
    assertThat(price.height).isBetween(34, 44);
    assertThat(price.width).isBetween(70, 128);
  }

  /**
   * Hinting rounds each advance, so a line may differ from Java2D's by a little for each letter.
   */
  private static void assertHasSizeOf(Rectangle drawn, String text, String face, float size)
      throws Exception {
    try (InputStream file =
        Layout.class.getResourceAsStream("/dev/shelfink/fonts/dejavu/" + face + ".ttf")) {
      Rectangle2D expected =
          Font.createFont(Font.TRUETYPE_FONT, file)
              .deriveFont(size)
              .createGlyphVector(new FontRenderContext(null, true, true), text)
              .getVisualBounds();
      assertThat(Math.abs(drawn.width - expected.getWidth())).as(text).isLessThan(3);
      assertThat(Math.abs(drawn.height - expected.getHeight())).as(text).isLessThan(1.5);
    }
  }

  private static Rectangle extent(Frame frame, Rectangle area, Ink ink) {
    Rectangle all = new Rectangle(0, 0, -1, -1);
    for (int y = area.y; y < area.getMaxY(); y++) {
      for (int x = area.x; x < area.getMaxX(); x++) {
        if (frame.inkAt(x, y) == ink) {
          all.add(new Rectangle(x, y, 1, 1));
        }
      }
    }
    return all;
  }

  private static String scan(Frame frame) throws Exception {
    int width = 3 * frame.width();
    int height = 3 * frame.height();
    int[] pixels = new int[width * height];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = frame.inkAt(i % width / 3, i / width / 3).rgb();
    }
    RGBLuminanceSource photo = new RGBLuminanceSource(width, height, pixels);
    return new MultiFormatReader().decode(new BinaryBitmap(new HybridBinarizer(photo))).getText();
  }
}
