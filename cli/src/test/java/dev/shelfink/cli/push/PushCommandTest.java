package dev.shelfink.cli.push;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.cli.Cli;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PushCommandTest {
  @TempDir Path folder;

  /** Frames of the 1.54" panel: a.bin, b.bin and c.bin have 0, 1 and 2 black bytes. */
  @BeforeEach
  void writeFiles() throws IOException {
    byte[] ram = new byte[2888];
    Arrays.fill(ram, (byte) 0xFF);
    for (int i = 0; i < 3; i++) {
      Files.write(folder.resolve("abc".charAt(i) + ".bin"), ram);
      ram[i] = 0;
    }
    Files.write(folder.resolve("long.bin"), new byte[8000]);
    Files.write(folder.resolve("short.bin"), new byte[10]);
    Files.writeString(folder.resolve("wave.txt"), "01 ".repeat(70));
    Files.writeString(
        folder.resolve("sum.json"),
        """
        {"version": 1, "fields": {"price": "number"},
         "elements": [{"type": "rect", "box": [0, 0, 8, 8], "when": "price == 1.29"}]}
        """);
    Shapes.write(folder);
  }

  /** Always simulates. A word that starts with @ is a file in the folder. */
  private Cli push(String line) {
    String panel = line.contains("--panel") ? "" : " --panel DEPG0154BNS75AF0";
    return Cli.run(
        Stream.of(("push --simulate " + line + panel).split(" +", -1))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
            .toArray());
  }

  private List<String> trace() throws IOException {
    return Files.readAllLines(folder.resolve("t.txt"));
  }

  private BufferedImage glass() throws IOException {
    return ImageIO.read(folder.resolve("g.png").toFile());
  }

  @Test
  void storedFrameIsShownAndTraced() throws IOException {
    Cli run = push("@b.bin --trace @t.txt --out @g.png");

    assertThat(run).isEqualTo(new Cli(0, "DEPG0154BNS75AF0: full refresh (simulated)\n", ""));
    assertThat(trace())
        .allMatch(line -> line.matches("#.*|[0-9A-F]{2}:( [0-9A-F]{2})*+"))
        .contains("44: 00 12", "20:", "24: 00" + " FF".repeat(2887))
        .endsWith("10: 01");
    assertThat(glass().getRGB(7, 0)).isEqualTo(0xFF000000);
    assertThat(glass().getRGB(8, 0)).isEqualTo(0xFFFFFFFF);
  }

  @Test
  void traceOnStandardOutputHoldsOnlyCommandsAndEvents() {
    assertThat(push("--clear --read --trace -").out().lines())
        .allMatch(line -> line.matches("#.*|[0-9A-F]{2}:.*"))
        .contains("# temperature: 22.5 °C", "12:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"price=1.29", "--set Price=1,29"})
  void valuesComeFromTheCommandLine(String value) throws IOException {
    assertThat(push("--layout @sum.json --out @g.png " + value).err()).isEmpty();

    assertThat(glass().getRGB(0, 0)).isEqualTo(0xFF000000);
  }

  @Test
  void rejectedTagSendsNothing() {
    Cli run = push("--layout @sum.json price=free --trace @t.txt");

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("free", "nothing was sent");
    assertThat(folder.resolve("t.txt")).doesNotExist();
  }

  @Test
  void severalFramesArePartialUpdatesUpToTheLimit() throws IOException {
    Cli run =
        push(
            "@a.bin @b.bin @c.bin @a.bin --partial-waveform @wave.txt --full-after 2 --trace @t.txt");

    assertThat(run.out().replaceAll("DEPG.*: | .simulated.", "").lines())
        .containsExactly("full refresh", "partial update", "partial update", "full refresh");
    assertThat(trace()).containsOnlyOnce("10: 01");
  }

  @Test
  void previousFrameSparesTheFullRefresh() throws IOException {
    Cli run =
        push("@c.bin --previous @b.bin --partial-waveform @wave.txt --trace @t.txt --out @g.png");

    assertThat(run.out()).contains("partial update");
    assertThat(trace())
        .contains("44: 01 01")
        .doesNotContain("22: C7")
        .endsWith("22: 03", "20:", "# wait", "10: 01");
    assertThat(new int[] {glass().getRGB(0, 0), glass().getRGB(15, 0)}).containsOnly(0xFF000000);
  }

  @Test
  void panelFileCanDeclarePartialUpdatesOnAnSsd1680() throws IOException {
    Files.write(folder.resolve("wave.bin"), new byte[153]);
    Files.writeString(
        folder.resolve("my.json"),
        """
        {"version": 1, "controller": "SSD1680", "size": [152, 152], "inks": "bw", "offset": 8,
         "partial": true}
        """);

    push(
        "@c.bin @b.bin @a.bin --panel @my.json --partial-waveform @wave.bin --trace @t.txt --out @g.png");

    assertThat(trace())
        .containsSubsequence("37: 00 00 00 00 00 40 00 00 00 00", "44: 02 02", "22: 0C");
    assertThat(new int[] {glass().getRGB(0, 0), glass().getRGB(15, 0)}).containsOnly(0xFFFFFFFF);
  }

  @Test
  void partialWithoutAWaveformSaysWhyItWasFull() {
    Cli run = push("@c.bin --previous @b.bin");

    assertThat(run.out()).contains("full refresh");
    assertThat(run.err()).contains("needs a partial waveform");
  }

  @ParameterizedTest
  @CsvSource({
    "--waveform @wave.txt, 2C: 52",
    "--border black, 3C: 00",
    "--temperature 25, 1A: 19 00",
    "--temperature -25 --ignore-temperature, 1A: E7 00",
    "--temperature 21.6 --panel GDEW029Z10, E5: 16",
    "'--temperature 21,5C', 1A: 15 80",
    "--verify, 27:",
    "--read, 1B:",
  })
  void optionShowsInTheTrace(String option, String command) throws IOException {
    assertThat(push("--clear --trace @t.txt " + option).exit()).isZero();

    assertThat(trace()).contains(command);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @long.bin                            | has 2888 bytes, but this one has 8000
          @a.bin @short.bin                    | short.bin: A frame of DEPG0154BNS75AF0 has 2888 bytes
          @none.bin                            | none.bin: No such file
          @sum.json                            | or a layout with --layout
          --border white                       | Nothing to push
          @a.bin --clear                       | --clear shows no tag
          price=1                              | needs --layout
          --layout @sum.json prise=1           | Did you mean "price"?
          --layout @sum.json price=1 price=2   | given twice
          --layout @sum.json @a.bin            | must be NAME=VALUE
          --clear --panel 152x152:bw           | names no controller
          --clear --panel @none.json           | there is no file
          --clear --border red                 | Use black, white or accent.
          --clear --temperature 51             | --ignore-temperature overrides this.
          --clear --temperature NaN --force    | from -127 to 127
          --clear --temperature 70F            | is in °C
          --clear --clock 21MHz                | not from 1kHz to 20MHz
          --clear --waveform @short.bin        | no raw waveform has 10 bytes
          --clear --waveform @none.txt         | none.txt: No such file
          --clear --verify --panel GDEW029Z10  | SSD16xx controllers only
          --clear --out @glass.bmp             | must be a .png
          """)
  void mistakeIsRefusedBeforeAByteIsSent(String line, String message) throws IOException {
    Cli run = push(line + " --trace @t.txt");

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message).hasLineCount(1);
    assertThat(Files.exists(folder.resolve("t.txt")) ? trace() : List.<String>of()).isEmpty();
  }

  @Test
  void traceNeverOverwritesTheFrame() {
    assertThat(push("@a.bin --trace @a.bin").err()).contains("would be overwritten");

    assertThat(folder.resolve("a.bin")).hasSize(2888);
  }
}
