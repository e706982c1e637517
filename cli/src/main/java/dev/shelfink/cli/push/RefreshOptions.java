package dev.shelfink.cli.push;

import dev.shelfink.Ink;
import dev.shelfink.Panel;
import dev.shelfink.cli.common.CommandException;
import dev.shelfink.driver.Display;
import dev.shelfink.driver.DisplayBuilder;
import dev.shelfink.driver.Waveform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for how the glass is refreshed. */
final class RefreshOptions {
  @Option(
      names = "--waveform",
      paramLabel = "FILE",
      description = "The maker's waveform, in place of the one in the panel.")
  private @Nullable Path waveform;

  @Option(names = "--partial", description = "Update only what changed, where the panel can.")
  private boolean partial;

  @Option(
      names = "--partial-waveform",
      paramLabel = "FILE",
      description = "The maker's waveform for partial updates. Implies --partial.")
  private @Nullable Path partialWaveform;

  @Option(
      names = "--full-after",
      paramLabel = "N",
      description = "Refresh fully after N partial updates of this run. Default: 5.")
  private @Nullable Integer fullAfter;

  @Option(
      names = "--border",
      paramLabel = "INK",
      description = "The rim around the picture: white, black, accent or an ink's name.")
  private @Nullable String border;

  @Option(
      names = "--temperature",
      paramLabel = "CELSIUS",
      description = "The panel's temperature, in place of its own sensor's.")
  private @Nullable String temperature;

  @Option(
      names = {"--ignore-temperature", "--force"},
      description = "Refresh even outside the panel's rated temperatures.")
  private boolean ignoreTemperature;

  @Option(names = "--verify", description = "Read the RAM back, and refresh only if it is right.")
  private boolean verify;

  @Option(
      names = "--read",
      description = "Print the temperature, status and user id, and check that temperature.")
  private boolean read;

  boolean partial() {
    return partial || partialWaveform != null;
  }

  boolean reads() {
    return read;
  }

  boolean ignoresTemperature() {
    return ignoreTemperature;
  }

  /** The files that are read. */
  List<Path> files() {
    List<Path> files = new ArrayList<>();
    for (Path file : new Path[] {waveform, partialWaveform}) {
      if (file != null) {
        files.add(file);
      }
    }
    return files;
  }

  DisplayBuilder builder(Panel panel) throws IOException {
    DisplayBuilder builder = Display.builder(panel);
    if (waveform != null) {
      builder.waveform(Waveform.read(waveform));
    }
    if (partialWaveform != null) {
      builder.partialWaveform(Waveform.read(partialWaveform));
    }
    if (fullAfter != null) {
      builder.fullAfter(fullAfter);
    }
    if (border != null) {
      builder.border(ink(border, panel));
    }
    if (temperature != null) {
      double celsius = celsius(temperature);
      builder.temperature(() -> celsius);
    }
    if (ignoreTemperature) {
      builder.ignoreTemperature();
    }
    if (verify) {
      builder.verify();
    }
    return read ? builder.checkSensor() : builder;
  }

  private static double celsius(String text) {
    Matcher parts = Pattern.compile("([-+]?\\d+(?:[.,]\\d+)?) ?°?[cC]?").matcher(text.strip());
    double celsius =
        parts.matches() ? Double.parseDouble(parts.group(1).replace(',', '.')) : Double.NaN;
    if (!(Math.abs(celsius) <= 127)) {
      throw new CommandException("--temperature is in °C, from -127 to 127, not \"" + text + "\".");
    }
    return celsius;
  }

  private static Ink ink(String name, Panel panel) {
    List<Ink> inks = panel.inks();
    if (name.equalsIgnoreCase("accent")) {
      return inks.size() > 2 ? inks.get(2) : Ink.BLACK;
    }
    List<String> names = inks.stream().map(ink -> ink.name().toLowerCase(Locale.ROOT)).toList();
    int index = names.indexOf(name.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new CommandException(
          "--border \""
              + name
              + "\" is no ink of "
              + panel
              + ". Use "
              + String.join(", ", names)
              + " or accent.");
    }
    return inks.get(index);
  }
}
