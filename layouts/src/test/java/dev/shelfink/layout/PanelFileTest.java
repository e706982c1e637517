package dev.shelfink.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shelfink.Frame;
import dev.shelfink.LayoutException;
import dev.shelfink.Panel;
import dev.shelfink.access.Internals;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PanelFileTest {
  @TempDir Path folder;

  private Panel read(String json) throws IOException {
    return PanelFile.read(Files.writeString(folder.resolve("my.json"), json));
  }

  private Panel withKeys(String keys) throws IOException {
    return read("{\"version\": 1, " + keys.replace('`', '"') + "}");
  }

  @Test
  void panelIsNamedAfterItsFile() throws IOException {
    Panel panel =
        withKeys("`controller`: `ssd 1680`, `size`: [152, 296], `inks`: `BWR`, `pitch`: 0.202");

    assertThat(panel.id()).isEqualTo("my");
    assertThat(panel.controller()).contains("SSD1680");
    assertThat(panel.frameLength()).isEqualTo(2 * 19 * 296);
    assertThat(Internals.spec(panel).pitchY()).isEqualTo(0.202);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          `inks`: `bwr`                                                     | ff00
          `inks`: `bwr`, `polarity`: {`white`: 0, `colour`: 0}              | 00ff
          `inks`: `bwy`, `polarity`: {`color`: 0}                           | ffff
          `inks`: `bwr`, `controller`: `UC8151`                             | ffff
          `inks`: `bwr`, `controller`: `UC8151`, `init`: [`00: 0F; 50: 87`] | 0000
          `inks`: `bwr`, `controller`: `UC8179`, `init`: [`00: 0F`, `50: 13 07`] | ffff
          `inks`: `bwry`                                                    | 55
          `controller`: `JD79661`                                           | 5555
          `controller`: `Spectra 6`                                         | 11111111
          """)
  void whiteFrameFollowsControllerInitAndPolarity(String keys, String bytes) throws IOException {
    Frame white = Frame.blank(withKeys("`size`: [3, 1], " + keys));

    assertThat(HexFormat.of().formatHex(white.toByteArray())).isEqualTo(bytes);
  }

  @Test
  void mirrorIsThatOfTheMirroredPanel() throws IOException {
    String keys = "`size`: [8, 8], `inks`: `bw`";

    assertThat(withKeys(keys + ", `mirror`: true")).isEqualTo(withKeys(keys).mirrored());
  }

  @Test
  void allMistakesAreReportedWithLineAndColumn() {
    String json =
        """
        {
          "version": 1,
          "controller": "SSD1680",
          "size": [296, 152],
          "inks": "bwry",
          "mirorr": true,
          "init": ["0C: 8B 9G", "30:"]
        }
        """;

    assertThatThrownBy(() -> read(json))
        .isInstanceOfSatisfying(LayoutException.class, e -> assertThat(e.problems()).hasSize(5))
        .hasMessageContaining("my.json:4:11: \"size\" is more than the 176x296")
        .hasMessageContaining("swap the two numbers")
        .hasMessageContaining("my.json:5:11: \"inks\" is \"bwry\", but must be one of bw, bwr, bwy")
        .hasMessageContaining(
            "my.json:6:3: a panel has no key \"mirorr\". Did you mean \"mirror\"?")
        .hasMessageContaining("my.json:7:12: in \"0C: 8B 9G\", \"9G\" is not a byte")
        .hasMessageContaining("my.json:7:25: in \"30:\", command 30 programs the chip for good");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          `controller`: `SSD1860`                      | Did you mean "SSD1680"?
          `offset`: 8                                  | needs a "controller"
          `controller`: `SSD1680`, `offset`: 1         | multiple of 8
          `controller`: `SSD1680`, `offset`: 56        | 120x296 that the SSD1680 can drive at this offset
          `controller`: `UC8151`, `offset`: 8          | SSD16xx controllers only
          `controller`: `SSD1683`, `sourceShift`: true | SSD1680 only
          `controller`: `SSD1680`, `partial`: true     | needs black and white glass
          `controller`: `SSD1680`, `init`: [`22: F7`]  | the driver does itself
          `controller`: `SSD1677`, `init`: [`47: F7`]  | the driver does itself
          `controller`: `SSD1680`, `init`: [12]        | commands in hex
          `controller`: `UC8151`, `init`: [`50: 77`]   | needs command 00
          `controller`: `UC8151`, `temperature`: [9, 1] | lowest first
          `controller`: `SSD1680`, `init`: [`01: 97 00 00`] | which gives "01: F9 00 00"
          `controller`: `UC8151`, `init`: [`00: 0F`, `61: 80 01 28`] | which gives "61: 80 00 FA"
          `controller`: `UC8151`, `init`: [`00: 0F`, `50`] | command 50 needs its data
          `pitch`: 0                                   | from 0.01 to 10
          `pitch`: [0.2, 1e999]                        | from 0.01 to 10
          `polarity`: {`white`: 2}                     | from 0 to 1
          `id`: ``                                     | a name
          """)
  void badValueSaysWhatIsAllowed(String keys, String message) {
    assertThatThrownBy(() -> withKeys("`size`: [128, 250], `inks`: `bwr`, " + keys))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining(message);
  }

  @Test
  void missingKeysAreNamed() {
    assertThatThrownBy(() -> read("{}"))
        .hasMessageContainingAll("needs \"version\"", "needs \"size\"", "needs \"inks\"");
  }

  @Test
  void laterVersionIsTheOnlyMistake() {
    assertThatThrownBy(() -> read("{\"version\": 2, \"new\": 1}"))
        .hasMessageEndingWith("Use a newer Shelfink.")
        .hasMessageNotContaining("\n");
  }

  @Test
  void missingFileIsAMistakeToo() {
    assertThatThrownBy(() -> PanelFile.read(folder.resolve("none.json")))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining("there is no file");
  }

  @Test
  void fileSavedByWindowsGivesTheSamePanel() throws IOException {
    String json = "{\r\n\"version\": 1, \"size\": [8, 8], \"inks\": \"bw\"\r\n}";
    Panel plain = read(json);
    Path file =
        Files.writeString(folder.resolve("my.json"), "\uFEFF" + json, StandardCharsets.UTF_16LE);

    assertThat(PanelFile.read(file)).isEqualTo(plain);
  }
}
