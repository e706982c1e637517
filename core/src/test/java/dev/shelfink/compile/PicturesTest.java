package dev.shelfink.compile;

import static dev.shelfink.compile.Scenes.SCOPE;
import static dev.shelfink.compile.Scenes.compile;
import static dev.shelfink.compile.Scenes.node;
import static dev.shelfink.compile.Scenes.picture;
import static dev.shelfink.compile.Scenes.rect;
import static dev.shelfink.compile.Scenes.template;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.shelfink.Frame;
import dev.shelfink.LayoutException;
import dev.shelfink.Problem;
import dev.shelfink.Renderer;
import dev.shelfink.geom.Affine;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Picture;
import dev.shelfink.scene.Picture.Fit;
import dev.shelfink.scene.box.Align;
import dev.shelfink.scene.box.Box;
import dev.shelfink.scene.style.Colour;
import dev.shelfink.scene.style.Dither;
import dev.shelfink.scene.style.Gradient;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PicturesTest {
  /** Four stripes, each 16 pixels wide: red, black, red, white. */
  private static int stripe(int x) {
    return new int[] {0xFFFF0000, 0xFF000000, 0xFFFF0000, -1}[x / 16];
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg", "gif", "bmp"})
  void everyFormatIsRead(String format) throws IOException {
    assertThat(
            show(
                "4x1:bwr",
                image(file(format, 64, 16, (x, y) -> stripe(x)), Fit.CONTAIN, Dither.NEAREST)))
        .isEqualTo("R#R.\n");
  }

  @ParameterizedTest
  @CsvSource({"CONTAIN, 8x1, ..R#R...", "STRETCH, 8x1, RR##RR..", "COVER, 2x1, #R"})
  void aPictureTakesItsBoxAsAsked(Fit fit, String size, String expected) throws IOException {
    assertThat(
            show(
                size + ":bwr",
                image(file("png", 64, 16, (x, y) -> stripe(x)), fit, Dither.NEAREST)))
        .isEqualTo(expected + "\n");
  }

  @ParameterizedTest
  @EnumSource(Dither.class)
  void whatLiesBeneathShowsThroughClearPixels(Dither dither) throws IOException {
    Node logo = image(file("png", 4, 1, (x, y) -> x < 2 ? 0 : -1), Fit.STRETCH, dither);
    assertThat(show("4x1:bwr", rect(Box.FULL, Colour.ACCENT), logo)).isEqualTo("RR..\n");
  }

  @ParameterizedTest
  @EnumSource(names = {"ORDERED", "DIFFUSION"})
  void aGreyRampBesideRedKeepsItsToneAndTakesNoRed(Dither dither) throws IOException {
    byte[] ramp =
        file("png", 264, 32, (x, y) -> x < 8 ? 0xFFD04030 : 0xFF000000 | ((x - 8) * 0x010101));
    String picture = show("264x32:bwr", image(ramp, Fit.STRETCH, dither));
    assertThat(share(picture, 8, 264, 'R')).isZero();
    for (int from = 0; from < 256; from += 64) {
      assertThat(share(picture, from + 8, from + 72, '.'))
          .isCloseTo((from + 32) / 255.0, within(0.03));
    }
  }

  @Test
  void aGreyscaleFileKeepsItsTone() throws IOException {
    BufferedImage grey = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
    grey.getRaster().setSample(0, 0, 0, 64);
    assertThat(
            share(
                show("8x8:bw", image(encode(grey, "png"), Fit.STRETCH, Dither.ORDERED)), 0, 8, '.'))
        .isEqualTo(0.25);
  }

  @Test
  void aPhotoTakenSidewaysIsTurnedUpright() throws IOException {
    byte[] jpeg = file("jpeg", 16, 64, (x, y) -> stripe(63 - y));
    // An APP1 segment whose one entry is orientation 6: row 0 is the picture's right side.
    byte[] exif =
        HexFormat.of()
            .parseHex(
                "FFE10022457869660000"
                    + "4D4D002A00000008"
                    + "0001"
                    + "011200030000000100060000"
                    + "00000000");
    byte[] photo =
        ByteBuffer.allocate(jpeg.length + exif.length)
            .put(jpeg, 0, 20)
            .put(exif)
            .put(jpeg, 20, jpeg.length - 20)
            .array();
    assertThat(show("4x1:bwr", image(photo, Fit.CONTAIN, Dither.NEAREST))).isEqualTo("R#R.\n");
  }

  @Test
  void tintsArePatterns() {
    assertThat(show("4x2:bwr", rect(Box.FULL, Colour.of(0xFFFF8080).dithered())))
        .isEqualTo("R.R.\n.R.R\n");
    assertThat(show("4x2:bwr", rect(Box.FULL, Colour.of(0xFFBFBFBF).dithered())))
        .isEqualTo("#.#.\n....\n");
  }

  @Test
  void aGradientIsDitheredFromStopToStop() {
    List<Gradient.Stop> stops = List.of(new Gradient.Stop(0, 0xFF000000), new Gradient.Stop(1, -1));
    String picture =
        show(
            "128x16:bwr",
            rect(
                Box.FULL,
                new Gradient(false, 0, 0, Affine.scaling(64, 1), Gradient.Spread.PAD, stops)));
    assertThat(share(picture, 0, 32, '#')).isCloseTo(0.75, within(0.03));
    assertThat(share(picture, 32, 64, '#')).isCloseTo(0.25, within(0.03));
    assertThat(share(picture, 64, 128, '.')).isOne();
  }

  @Test
  void eachProductPicksItsPictureAndAMissingOneIsAWarning() throws IOException {
    Picture.Image stripes = new Picture.Encoded(file("png", 64, 16, (x, y) -> stripe(x)));
    Picture.Loader loader =
        name ->
            switch (name) {
              case "stripes" -> stripes;
              case "logo" ->
                  new Picture.Drawing(2, 2, List.of(rect(Box.of(1, 0, 1, 2), Colour.BLACK)));
              default -> throw new IOException("there is no file \"" + name + "\".");
            };
    Renderer renderer =
        compile(
            "4x1:bwr",
            node(
                Box.FULL,
                new Picture(
                    template("{file}", SCOPE),
                    loader,
                    Fit.STRETCH,
                    Align.CENTER,
                    Align.CENTER,
                    Dither.NEAREST)));
    assertThat(picture(renderer.render(Map.of("file", "stripes")))).isEqualTo("R#R.\n");
    assertThat(picture(renderer.render(Map.of("file", "logo")))).isEqualTo("..##\n");
    assertThat(renderer.render(Map.of()).warnings()).isEmpty();
    Frame without = renderer.render(Map.of("file", "gone"));
    assertThat(picture(without)).isEqualTo("....\n");
    assertThat(without.warnings())
        .containsExactly(
            new Problem(
                "bad-picture",
                "tag.json:3:5: element: it is left out: there is no file \"gone\"."));
  }

  @Test
  void aFixedPictureThatCannotBeReadFailsTheLayout() throws IOException {
    byte[] png = file("png", 64, 16, (x, y) -> stripe(x));
    assertRefused(new byte[] {1, 2, 3}, "\"a\" is not a PNG, JPEG, WebP, GIF or BMP picture.");
    assertRefused(Arrays.copyOf(png, 45), "\"a\" is damaged");
    assertRefused(
        ByteBuffer.wrap(png).putInt(16, 30_000).putInt(20, 30_000).array(),
        "\"a\" is 30000x30000 pixels");
  }

  private static void assertRefused(byte[] file, String message) {
    assertThatThrownBy(() -> compile("4x1:bw", image(file, Fit.COVER, Dither.NEAREST)))
        .isInstanceOf(LayoutException.class)
        .hasMessageStartingWith("tag.json:3:5: element: " + message);
  }

  private static double share(String picture, int from, int to, char ink) {
    return picture
        .lines()
        .flatMapToInt(row -> row.substring(from, to).chars())
        .map(c -> c == ink ? 1 : 0)
        .average()
        .orElseThrow();
  }

  private static String show(String panel, Node... nodes) {
    return picture(compile(panel, nodes).render(Map.of()));
  }

  private static Node image(byte[] file, Fit fit, Dither dither) {
    return node(
        Box.FULL,
        new Picture(
            template("a", SCOPE),
            name -> new Picture.Encoded(file),
            fit,
            Align.CENTER,
            Align.CENTER,
            dither));
  }

  private static byte[] file(String format, int width, int height, IntBinaryOperator argb)
      throws IOException {
    BufferedImage image =
        new BufferedImage(
            width,
            height,
            format.equals("png") ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
    for (int at = 0; at < width * height; at++) {
      image.setRGB(at % width, at / width, argb.applyAsInt(at % width, at / width));
    }
    return encode(image, format);
  }

  private static byte[] encode(BufferedImage image, String format) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, format, bytes);
    return bytes.toByteArray();
  }
}
