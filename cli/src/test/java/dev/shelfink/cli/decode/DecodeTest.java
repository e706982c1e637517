package dev.shelfink.cli.decode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.cli.Cli;
import dev.shelfink.cli.Shop;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecodeTest {
  @TempDir Path folder;

  @Test
  void theFirstRamPixelIsAtTheBottomLeftOfALandscapeTag() throws IOException {
    byte[] ram = new byte[9472];
    ram[4736] = (byte) 0x80;
    Path png = folder.resolve("new/a.png");
    Path bin = Files.write(folder.resolve("a.bin"), ram);
    assertThat(Cli.run("decode", bin, "--panel", Shop.PANEL, "--out", png).exit()).isZero();
    BufferedImage image = ImageIO.read(png.toFile());
    assertThat(image.getWidth()).isEqualTo(296);
    assertThat(image.getRGB(0, 127)).isEqualTo(0xFFFFFF00);
    assertThat(image.getRGB(0, 0)).isEqualTo(0xFF000000);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 90, 180, 270})
  void givesThePictureThatRenderWrote(int rotation) throws IOException {
    Shop shop = new Shop(folder);
    shop.list("a,Milch,1.29");
    shop.render("--format", "bin,png", "--rotate", rotation);
    Path png = folder.resolve("a.png");
    Cli.run("decode", shop.out().resolve("a.bin"), "--panel", Shop.PANEL, "--out", png);
    assertThat(png).hasSameBinaryContentAs(shop.out().resolve("a.png"));

    Files.delete(png);
    Path alone = Files.copy(shop.out().resolve("a.bin"), folder.resolve("alone.bin"));
    Cli.run("decode", alone, "--panel", Shop.PANEL, "--out", png, "--rotate", rotation);
    assertThat(png).hasSameBinaryContentAs(shop.out().resolve("a.png"));
  }

  @Test
  void bytesOfAnotherPanelAreRefusedWithBothLengths() throws IOException {
    Path bin = Files.write(folder.resolve("a.bin"), new byte[8000]);
    Cli run = Cli.run("decode", bin, "--panel", Shop.PANEL, "--out", folder.resolve("a.png"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("a.bin", "9472", "8000");
    assertThat(Shop.names(folder)).containsExactly("a.bin");
  }

  @Test
  void theManifestSaysThatATagIsMirrored() throws IOException {
    Shop shop = new Shop(folder);
    shop.list("a,Milch,1.29");
    shop.render("--format", "bin,png", "--mirror");
    Path png = folder.resolve("a.png");
    Cli.run("decode", shop.out().resolve("a.bin"), "--panel", Shop.PANEL, "--out", png);
    assertThat(png).hasSameBinaryContentAs(shop.out().resolve("a.png"));
  }

  @Test
  void noPngIsWrittenUnderTheNameOfAnotherFormat() throws IOException {
    Path bin = Files.write(folder.resolve("a.bin"), new byte[9472]);
    Cli run = Cli.run("decode", bin, "--panel", Shop.PANEL, "--out", folder.resolve("a.gif"));
    assertThat(run.err()).contains(".png, .bmp or .jpg");
    assertThat(Shop.names(folder)).containsExactly("a.bin");
  }

  @Test
  void doesNotWriteOverItsInput() throws IOException {
    Path bin = Files.write(folder.resolve("tag"), new byte[9472]);
    assertThat(Cli.run("decode", bin, "--panel", Shop.PANEL, "--out", bin).exit()).isEqualTo(2);
    assertThat(bin).hasBinaryContent(new byte[9472]);
  }
}
