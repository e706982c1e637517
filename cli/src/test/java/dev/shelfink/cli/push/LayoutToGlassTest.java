package dev.shelfink.cli.push;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Frame;
import dev.shelfink.Ink;
import dev.shelfink.Panel;
import dev.shelfink.cli.Cli;
import dev.shelfink.driver.Display;
import dev.shelfink.driver.sim.Simulator;
import dev.shelfink.layout.Layout;
import dev.shelfink.layout.PanelFile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Layout, frame, driver, simulator: the glass must equal the preview. */
class LayoutToGlassTest {
  @TempDir Path folder;

  static List<Panel> panels() {
    return Panel.all();
  }

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  private void assertGlassEqualsPreview(Panel panel, int rotation, Object... options)
      throws IOException {
    Path layout = Shapes.write(folder);
    Path glass = folder.resolve("glass.png");
    Frame preview =
        Layout.read(layout).withRotation(rotation).compile(panel).render(Map.of("sale", true));
    List<Object> words =
        new ArrayList<>(List.of("push", "--layout", layout, "sale=true", "--rotate", rotation));
    words.addAll(List.of("--simulate", "--out", glass, "--trace", folder.resolve("trace")));
    words.addAll(List.of(options));

    Cli run = Cli.run(words.toArray());

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(preview.inkAt(8, 4)).isEqualTo(Ink.BLACK);
    assertThat(preview.inkAt(4, 8)).isEqualTo(Ink.WHITE);
    BufferedImage shown = ImageIO.read(glass.toFile());
    assertThat(shown.getWidth()).isEqualTo(preview.width());
    assertThat(pixels(shown)).as("%s", words).isEqualTo(pixels(preview.toImage()));
  }

  @ParameterizedTest
  @MethodSource("panels")
  void glassEqualsThePreviewAtEveryRotationInBothWirings(Panel panel) throws IOException {
    for (int rotation = 0; rotation < 360; rotation += 90) {
      assertGlassEqualsPreview(panel, rotation, "--panel", panel);
      assertGlassEqualsPreview(panel, rotation, "--panel", panel, "--3-wire");
    }
    assertGlassEqualsPreview(panel.mirrored(), 90, "--panel", panel, "--mirror");
  }

  /** The glass comes back with white padding, and white under colour, as a frame must have. */
  @ParameterizedTest
  @MethodSource("panels")
  void renderedBytesAreThoseThatStandForTheGlass(Panel panel) throws Exception {
    Layout layout = Layout.read(Shapes.write(folder));
    for (int rotation = 0; rotation < 360; rotation += 90) {
      Frame frame = layout.withRotation(rotation).compile(panel).render(Map.of("sale", true));
      Simulator simulator = Simulator.of(panel);

      Display.of(panel, simulator).show(frame);

      assertThat(frame.toByteArray()).isEqualTo(simulator.glass().toByteArray());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SSD1680  | `inks`: `bwr`                                   | 18: 80~21: 00 80~44: 00 12
          SSD1680  | `inks`: `bw`, `offset`: 8, `mirror`: true       | 18: 80~44: 01 13
          SSD1680  | `inks`: `bwy`, `init`: [`0C: 8B 9C 96 0F`, `5A: 01`] | 0C: 8B 9C 96 0F~5A: 01~4E: 00
          SSD1675A | `inks`: `bwr`, `polarity`: {`white`: 0, `colour`: 0} | 3C: 02
          SSD1683  | `inks`: `bwr`, `polarity`: {`colour`: 0}, `init`: [`21: 80 00`] | 21: 80 00
          SSD1677  | `inks`: `bwr`, `offset`: 264                    | 44: 08 01 9F 01
          UC8151   | `inks`: `bw`                                    | 00: 1F 0D~50: 97~61: 98 01 28
          UC8179   | `inks`: `bw`                                    | 61: 00 98 01 28
          UC8176   | `inks`: `bwy`, `polarity`: {`colour`: 1}        | 50: F7
          UC8151   | `inks`: `bwr`, `init`: [`00: 0F`, `50: 87`]     | # wait~00: 0F~50: 87~61: 98 01 28~04:
          UC8176   | `inks`: `bwr`, `init`: [`06: 17 17 17`, `00: 0F`] | 00: 0F~61: 00 98 01 28~50: F7~04:
          SSD1683  | `inks`: `bw`, `polarity`: {`white`: 0}, `init`: [`21: 08 00`] | 3C: 05
          JD79661  | `init`: [`00: 07 29`, `61`, `01: 07`, `FF: A5`] | 61: 00 98 01 28~01: 07~FF: A5~50: 37~04:
          SPECTRA6 | `pitch`: 0.15                                   | 61: 00 98 01 28
          """)
  void panelFromAFileIsDrivenLikeABuiltInOne(String chip, String keys, String commands)
      throws IOException {
    String json = "{`version`: 1, `size`: [150, 296], `controller`: `" + chip + "`, " + keys + "}";
    Path file = Files.writeString(folder.resolve("my.json"), json.replace('`', '"'));

    assertGlassEqualsPreview(PanelFile.read(file), 90, "--panel", file);

    assertThat(Files.readAllLines(folder.resolve("trace")))
        .containsSequence(commands.split("~", -1));
  }
}
