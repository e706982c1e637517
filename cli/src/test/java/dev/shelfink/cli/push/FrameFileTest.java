package dev.shelfink.cli.push;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameFileTest {
  @TempDir Path folder;

  private Path render(String panel) throws IOException {
    Path layout =
        Files.writeString(
            folder.resolve("tag.json"),
            """
            {"version": 1, "elements": [{"type": "rect", "box": [0, 0, 8, 8]}]}
            """);
    Path out = folder.resolve("out");
    Cli run =
        Cli.run("render", "--layout", layout, "--panel", panel, "--rotate", 270, "--out", out);
    assertThat(run.exit()).as(run.err()).isZero();
    return out.resolve("tag.bin");
  }

  @ParameterizedTest
  @CsvSource({
    "E0213A179, GDEY0213F51",
    "GDEW029Z10, DEPG0290YNS800F6",
    "DEPG0420RNS19AF0, GDEW042Z15"
  })
  void frameOfAnotherPanelWithTheSameLengthIsRefused(String made, String panel) throws IOException {
    Cli run = Cli.run("push", render(made), "--panel", panel, "--simulate", "--trace", "-");

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("was rendered for " + made);
  }

  @Test
  void geometryWithThePanelsFormatIsShownTheWayItWasTurned() throws IOException {
    Path glass = folder.resolve("glass.png");

    Cli.run("push", render("122x250:bwr"), "--panel", "E0213A179", "--simulate", "--out", glass);

    assertThat(ImageIO.read(glass.toFile()).getRGB(0, 0)).isEqualTo(0xFF000000);
  }

  @Test
  void manifestOfOtherBytesOrOfAnotherProgramSaysNothing() throws IOException {
    Path file = Files.write(render("E0213A179"), new byte[8000]);
    Path manifest = file.resolveSibling("manifest.jsonl");

    for (String text : List.of(Files.readString(manifest), "not JSON")) {
      Files.writeString(manifest, text);
      assertThat(Cli.run("push", file, "--panel", "GDEY0213F51", "--simulate").exit()).isZero();
    }
  }
}
