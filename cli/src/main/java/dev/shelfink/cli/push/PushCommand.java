package dev.shelfink.cli.push;

import dev.shelfink.cli.common.CommandException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The {@code push} command. */
@Command(name = "push", description = "Sends a tag to a panel over SPI.")
public final class PushCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new CommandException("This command is not available yet.");
  }
}
