package dev.shelfink.cli.common;

import dev.shelfink.tag.PriceChanges;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The mixin for {@code --accept-changes}, which releases the brake of {@code --since}. */
public final class BrakeOptions {
  @Option(
      names = "--accept-changes",
      description =
          "Go ahead although many tags of --since would lose their price or change it fivefold.")
  private boolean accepted;

  public boolean accepted() {
    return accepted;
  }

  /** Ends the command if the changes look like a broken export, and have not been accepted. */
  public void apply(PriceChanges changes) {
    Optional<String> reason = accepted ? Optional.empty() : changes.brake();
    if (reason.isPresent()) {
      throw new CommandException(
          reason.get()
              + "\nSo no tag is changed. 'shelfink check --since' lists all changes, and"
              + " --accept-changes goes ahead.");
    }
  }
}
