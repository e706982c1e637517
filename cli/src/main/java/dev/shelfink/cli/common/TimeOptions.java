package dev.shelfink.cli.common;

import dev.shelfink.tag.TagOptions;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for the moment for which tags are drawn. */
public final class TimeOptions {
  @Option(
      names = "--now",
      paramLabel = "TIME",
      description = "The moment for which tags are drawn, such as 2027-01-04T17:00. Default: now.")
  private @Nullable String now;

  @Option(names = "--today", paramLabel = "YYYY-MM-DD", description = "As --now, at noon of a day.")
  private @Nullable String today;

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "The shop's time zone, such as Europe/Vienna. Default: this machine's.")
  private @Nullable String zone;

  /** Returns the options with these flags added, or ends the command if one is mistyped. */
  public TagOptions addTo(TagOptions given) {
    if (now != null && today != null) {
      throw new CommandException("Give either --now or --today.");
    }
    TagOptions options = given;
    try {
      options = zone == null ? options : options.with("zone", zone);
      options = now == null ? options : options.with("now", now);
    } catch (IllegalArgumentException e) {
      throw new CommandException("--" + e.getMessage());
    }
    try {
      return today == null ? options : options.with("now", today + "T12:00");
    } catch (IllegalArgumentException e) {
      throw new CommandException("--today " + today + " must be a day such as 2026-12-31.");
    }
  }

  /** Returns the words with which a summary names its moment and zone. */
  public static String describe(ZonedDateTime now) {
    return "as of " + now.toOffsetDateTime() + " in " + now.getZone();
  }
}
