package dev.shelfink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void everyCommandIsListedAndHasHelp() {
    Cli help = Cli.run("--help");
    assertThat(help.exit()).isZero();
    assertThat(Main.commandLine().getSubcommands()).isNotEmpty();
    for (String command : Main.commandLine().getSubcommands().keySet()) {
      assertThat(help.out()).contains("  " + command + " ");
      Cli own = Cli.run(command, "--help");
      assertThat(own.exit()).isZero();
      assertThat(own.out()).contains("shelfink " + command);
    }
  }

  @Test
  void withoutACommandTheUsageGoesToStderr() {
    Cli run = Cli.run();
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("Usage: shelfink");
  }

  @Test
  void aMistypedCommandGetsASuggestion() {
    Cli run = Cli.run("preveiw");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).startsWith("Unknown command \"preveiw\". Did you mean \"preview\"?");
  }

  @Test
  void helpIsAlsoAWord() {
    assertThat(Cli.run("help", "render")).isEqualTo(Cli.run("render", "--help"));
    assertThat(Cli.run("help")).isEqualTo(Cli.run("--help"));
  }

  @Test
  void resultsLostToAFullDiskAreAFailureButAClosedPipeIsNone() {
    assertThat(afterFailedWrite("No space left on device"))
        .isEqualTo("2 Cannot write to standard output: No space left on device");
    assertThat(afterFailedWrite("Broken pipe")).isEqualTo("0");
  }

  private static String afterFailedWrite(String cause) {
    StandardOutput out =
        new StandardOutput(
            new OutputStream() {
              @Override
              public void write(int value) throws IOException {
                throw new IOException(cause);
              }
            });
    out.write('x');
    StringWriter err = new StringWriter();
    return (out.conclude(0, new PrintWriter(err)) + " " + err).strip();
  }

  @Test
  void printsItsVersion() {
    assertThat(Cli.run("--version").out()).startsWith("shelfink ");
  }
}
