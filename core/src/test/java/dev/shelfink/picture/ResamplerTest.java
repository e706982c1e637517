package dev.shelfink.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.geom.Bounds;
import dev.shelfink.panel.Orientation;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ResamplerTest {
  /** A picture with an alpha channel takes the plain floating-point filter. */
  @Property(seed = "7", tries = 300)
  void anOpaquePhotoScalesAsThePlainFilterScalesIt(
      @ForAll @IntRange(min = 1, max = 60) int width,
      @ForAll @IntRange(min = 1, max = 60) int height,
      @ForAll @IntRange(min = 1, max = 30) int across,
      @ForAll @IntRange(min = 1, max = 30) int down,
      @ForAll long seed) {
    BufferedImage opaque = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
    BufferedImage withAlpha = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    BufferedImage redFirst = DecodedImage.forJpeg(width, height);
    Random random = new Random(seed);
    for (int at = 0; at < width * height; at++) {
      int argb = 0xFF000000 | random.nextInt();
      opaque.setRGB(at % width, at / width, argb);
      redFirst.setRGB(at % width, at / width, argb);
      withAlpha.setRGB(at % width, at / width, argb);
    }
    Bounds target = Bounds.of(-3, 5, across, down);
    assertThat(DecodedImage.of(opaque, Orientation.turned(0)).samples()).isNotNull();
    assertThat(scaled(opaque, target))
        .isEqualTo(scaled(withAlpha, target))
        .isEqualTo(scaled(redFirst, target));
  }

  /** The running totals of a row then pass 2<sup>32</sup> many times. */
  @Example
  void aLargeBrightPhotoScalesAsThePlainFilterScalesIt() {
    BufferedImage image = DecodedImage.forJpeg(4000, 2500);
    byte[] samples = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    Random random = new Random(1);
    for (int at = 0; at < samples.length; at++) {
      samples[at] = (byte) (255 - random.nextInt(16));
    }
    Pixels pixels =
        new Resampler(DecodedImage.of(image, Orientation.UPRIGHT), Bounds.of(0, 0, 777, 480));
    int[] row = new int[700];
    pixels.row(77, 479, row);
    assertThat(row).isEqualTo(IntStream.range(77, 777).map(x -> pixels.argb(x, 479)).toArray());
  }

  private static int[][] scaled(BufferedImage image, Bounds target) {
    Pixels pixels = new Resampler(DecodedImage.of(image, Orientation.turned(0)), target);
    int[][] rows = new int[target.height()][target.width()];
    for (int y = 0; y < rows.length; y++) {
      pixels.row(target.left(), target.top() + y, rows[y]);
    }
    return rows;
  }
}
