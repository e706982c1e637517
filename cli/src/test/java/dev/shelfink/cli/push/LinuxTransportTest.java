package dev.shelfink.cli.push;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.cli.Cli;
import dev.shelfink.driver.sim.Simulator;
import dev.shelfink.layout.Layout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the real JNA transport in a process whose devices are those of src/test/c/standin.c. */
@Tag("external")
@Timeout(300)
class LinuxTransportTest {
  private static final Panel PANEL = Panel.of("DEPG0420RNS19AF0");

  @TempDir static Path built;
  private static Frame frame;

  @TempDir Path folder;

  @BeforeAll
  static void build() throws Exception {
    Path source = Path.of(System.getProperty("shelfink.root"), "cli/src/test/c/standin.c");
    Process gcc =
        new ProcessBuilder(
                "gcc", "-Wall", "-shared", "-fPIC", "-o", built + "/standin.so", source.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(gcc.getInputStream().readAllBytes(), UTF_8)).isEmpty();
    assertThat(gcc.waitFor()).isZero();
    frame = Layout.read(Shapes.write(built)).compile(PANEL).render(Map.of("sale", true));
    Files.write(built.resolve("tag.bin"), frame.toByteArray());
  }

  private Process start(String fault, int bufsiz, String... options) throws IOException {
    return start(OnStandIn.class, fault, bufsiz, options);
  }

  private Process start(Class<?> main, String fault, int bufsiz, String... options)
      throws IOException {
    // A build that runs in the background would hand down an ignored SIGINT.
    List<String> command = new ArrayList<>(List.of("env", "--default-signal=INT"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "--enable-native-access=ALL-UNNAMED"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of("push", built + "/tag.bin", "--panel", PANEL.id()));
    command.addAll(List.of(options));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile());
    builder.environment().put("LD_PRELOAD", built + "/standin.so");
    builder.environment().put("STANDIN_LOG", Files.createFile(folder.resolve("log")).toString());
    builder.environment().put("STANDIN_FAULT", fault);
    builder.environment().put("STANDIN_BUFSIZ", "" + bufsiz);
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    return builder.start();
  }

  /** Waits for the end, by which all descriptors must be closed. */
  private Cli finish(Process process) throws Exception {
    int exit = process.waitFor();
    assertThat(Collections.frequency(log(), "close"))
        .isEqualTo(Collections.frequency(log(), "open"));
    return new Cli(
        exit, Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
  }

  private List<String> log() throws IOException {
    return Files.readAllLines(folder.resolve("log"));
  }

  /** Plays what was on the wires to the simulator. Only a reset may cut its work short. */
  private Simulator replay(Simulator simulator) throws IOException {
    for (String line : log()) {
      String[] words = line.split(" ", -1);
      if (words[0].equals("reset")) {
        simulator.setReset(words[1].equals("1"));
        simulator.pause(1);
      } else if (words[0].equals("write")) {
        simulator.pause(60_000);
        simulator.write(words[2].equals("1"), HexFormat.of().parseHex(words[3]));
      }
    }
    return simulator;
  }

  @ParameterizedTest
  @CsvSource({"none, 4096", "signals, 1000", "none, 65536"})
  void frameReachesTheGlassOnTheUsualPins(String fault, int bufsiz) throws Exception {
    Cli run = finish(start(fault, bufsiz));

    assertThat(run).isEqualTo(new Cli(0, "DEPG0420RNS19AF0: full refresh\n", ""));
    assertThat(log())
        .filteredOn(line -> line.startsWith("line"))
        .containsExactly("line 24 input shelfink", "line 25 low shelfink", "line 17 high shelfink");
    assertThat(log())
        .filteredOn(line -> line.startsWith("write"))
        .allMatch(line -> line.startsWith("write 4000000 "));
    assertThat(replay(Simulator.of(PANEL)).glass()).isEqualTo(frame);
  }

  @Test
  void threeWireFrameReachesTheGlassWithoutADataCommandPin() throws Exception {
    Cli run = finish(start("none", 4096, "--3-wire", "--power", "18", "--gpiochip", "4"));

    assertThat(run.exit()).isZero();
    assertThat(log())
        .contains("line 18 high shelfink")
        .noneMatch(line -> line.startsWith("line 25"));
    assertThat(replay(Simulator.threeWire(PANEL)).glass()).isEqualTo(frame);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--dc=25", "--3-wire"})
  void readsTurnTheLineAroundAtTheSlowerClock(String wiring) throws Exception {
    Cli run = finish(start("none", 4096, wiring, "--read", "--verify", "--clock", "20MHz"));

    assertThat(run.out()).contains("temperature: 25.25 °C", "user id: 00 01 02", "full refresh");
    assertThat(log()).filteredOn(line -> line.startsWith("read")).containsOnly("read 2500000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          no-spi      | --dc=25     | /dev/spidev0.0: No such file or directory. Check the name, and that SPI is enabled
          spi-denied  | --dc=25     | No permission to open /dev/spidev0.0. Join its group
          gpio-denied | --dc=25     | No permission to open /dev/gpiochip0
          no-header   | --dc=25     | wired to: /dev/gpiochip0 (gpio-brcmstb).
          pin-in-use  | --dc=25     | GPIO 17 (reset) is in use by "w1-gpio"
          none        | --dc=99     | There is no GPIO 99 (D/C): /dev/gpiochip4 has lines 0 to 53.
          none        | --dc=17     | GPIO 17 is given for two
          no-busy     | --dc=25     | BUSY never went high
          io-error    | --dc=25     | on /dev/spidev0.0 failed: Input/output error
          one-way     | --verify    | cannot turn its data line around
          """)
  void failureSaysWhatToCheckAndLeavesNothingOpenOrOn(String fault, String option, String message)
      throws Exception {
    Cli run = finish(start(fault, 4096, option));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message).hasLineCount(1);
    assertThat(replay(Simulator.of(PANEL)).isHighVoltageOn()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT", "TERM"})
  void signalDuringTheRefreshResetsThePanelAndPutsItToSleep(String signal) throws Exception {
    Process push = start("endless", 4096);
    while (push.isAlive() && !log().contains("refreshing")) {
      Thread.sleep(50);
    }

    new ProcessBuilder("sh", "-c", "kill -" + signal + " " + push.pid()).start().waitFor();
    Cli run = finish(push);

    assertThat(run.exit()).isNotZero();
    assertThat(run.err()).startsWith("Interrupted.").hasLineCount(1);
    assertThat(log()).containsSubsequence("refreshing", "reset 0", "reset 1");
    assertThat(replay(Simulator.of(PANEL)).isAsleep()).isTrue();
  }

  @Test
  void failureInAServerFreesTheDevicesAndItsNextPushWorks() throws Exception {
    Cli run = finish(start(RetryOnStandIn.class, "io-error", 4096));

    assertThat(run).isEqualTo(new Cli(0, "transfer\nFULL\n", ""));
    assertThat(replay(Simulator.of(PANEL)).glass()).isEqualTo(frame);
  }
}
