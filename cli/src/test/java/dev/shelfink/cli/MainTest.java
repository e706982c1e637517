package dev.shelfink.cli;

import static org.assertj.core.api.Assertions.assertThat;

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
  void printsItsVersion() {
    assertThat(Cli.run("--version").out()).startsWith("shelfink ");
  }
}
