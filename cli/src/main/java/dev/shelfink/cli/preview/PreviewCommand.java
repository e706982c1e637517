package dev.shelfink.cli.preview;

import dev.shelfink.cli.common.CommandException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The {@code preview} command. */
@Command(name = "preview", description = "Shows a layout in a browser while you edit it.")
public final class PreviewCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new CommandException("This command is not available yet.");
  }
}
