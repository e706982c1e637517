package dev.shelfink.cli.upload.accesspoint;

import dev.shelfink.cli.common.CommandException;
import java.time.Duration;
import picocli.CommandLine.Option;

/** The mixin for {@code --ap} and {@code --timeout}. */
public final class AccessPointOptions {
  private static final int MAX_TIMEOUT_SECONDS = 3600;

  @Option(
      names = "--ap",
      required = true,
      paramLabel = "ADDRESS",
      description = "The access point: HOST, HOST:PORT or a URL. There is no default.")
  private String address;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time allowed for one request. Default: 30.")
  private double timeout = 30;

  /** Checks the options and returns the access point, without contacting it yet. */
  public AccessPoint accessPoint() {
    AccessPointConnection connection = new AccessPointConnection(address, timeout());
    return new AccessPoint(connection.authority(), connection);
  }

  public Duration timeout() {
    return seconds("--timeout", timeout, 0.001, MAX_TIMEOUT_SECONDS);
  }

  /** Returns an option's value as a duration, or ends the command if it is out of range. */
  public static Duration seconds(String option, double value, double min, int max) {
    if (Double.isNaN(value) || value < min || value > max) {
      throw new CommandException(
          option + " " + value + " must be " + min + " to " + max + " seconds.");
    }
    return Duration.ofMillis(Math.round(value * 1000));
  }
}
