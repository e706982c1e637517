package dev.shelfink.cli.common;

import dev.shelfink.layout.Layout;
import dev.shelfink.tag.Layouts;
import dev.shelfink.tag.TagOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for {@code --layout} and the options that change how a layout is drawn. */
public final class LayoutOptions {
  /** The prefix of the layouts that come with Shelfink. */
  public static final String STOCK = "stock:";

  @Option(
      names = "--layout",
      paramLabel = "FILE|stock:NAME",
      description = "A JSON or SVG layout, or one from 'shelfink stock'.")
  private @Nullable String name;

  @Option(
      names = "--locale",
      paramLabel = "TAG",
      description = "The locale of the tag's numbers, dates and fixed words, such as de-AT.")
  private @Nullable String locale;

  @Option(names = "--currency", paramLabel = "CODE", description = "The currency, such as EUR.")
  private @Nullable String currency;

  @Option(
      names = "--font",
      paramLabel = "FILE",
      description = "One more TTF, OTF, TTC or BDF font, for characters that the others lack.")
  private List<Path> fonts = new ArrayList<>();

  @Option(
      names = "--pictures",
      paramLabel = "DIR",
      description = "The folder of the pictures that rows name for a stock layout.")
  private @Nullable Path pictures;

  @Option(
      names = "--rotate",
      paramLabel = "0|90|180|270",
      description = "Turn the canvas clockwise in RAM. Default: what suits the panel's shape.")
  private @Nullable Integer rotation;

  @Option(names = "--strict", description = "Reject a row on any warning.")
  private boolean strict;

  /** Returns {@code --layout} as it was typed. */
  public Optional<String> name() {
    return Optional.ofNullable(name);
  }

  /** Returns the file of {@code --layout}, unless that is a stock layout or was not given. */
  public Optional<Path> file() {
    return name().filter(typed -> !typed.startsWith(STOCK)).map(Path::of);
  }

  /** Returns the layout's file name without its extension, or the stock layout's name. */
  public String stem() {
    if (requiredName().startsWith(STOCK)) {
      return requiredName().substring(STOCK.length());
    }
    String file = String.valueOf(Path.of(requiredName()).getFileName());
    int dot = file.lastIndexOf('.');
    return dot > 0 ? file.substring(0, dot) : file;
  }

  /** Returns {@code --rotate}, checked. */
  public OptionalInt rotation() {
    return rotation == null ? OptionalInt.empty() : OptionalInt.of(checkedRotation(rotation));
  }

  /**
   * Returns the layouts that rows may name: the stock ones, and the files inside the folder of
   * {@code --layout} or of one of these other inputs. For a pipe that is the working directory.
   */
  public Layouts layouts(List<Path> inputs) {
    Layouts.Builder layouts = Layouts.builder();
    for (Path input : Stream.concat(inputs.stream(), file().stream()).toList()) {
      layouts.folder(Files.isRegularFile(input) ? input.resolveSibling(".") : Path.of("."));
    }
    if (pictures != null) {
      if (!Files.isDirectory(pictures)) {
        throw new CommandException("--pictures " + pictures + " is no folder.");
      }
      layouts.pictures(pictures);
    }
    fonts.forEach(layouts::font);
    return layouts.build();
  }

  /** Returns these flags as options, or ends the command if one is mistyped. */
  public TagOptions options() {
    TagOptions options = TagOptions.defaults().withStrict(strict);
    try {
      options = locale == null ? options : options.with("locale", locale);
      options = currency == null ? options : options.with("currency", currency);
    } catch (IllegalArgumentException e) {
      throw new CommandException("--" + e.getMessage());
    }
    options = rotation == null ? options : options.withRotation(checkedRotation(rotation));
    if (name == null) {
      return options;
    }
    return name.startsWith(STOCK) ? options.withLayout(name) : options.withLayout(fileOf(name));
  }

  /** Returns the file of a typed layout, or ends the command if a stock layout was meant. */
  public static Path fileOf(String typed) {
    if (Layout.stockNames().contains(typed) && !Files.exists(Path.of(typed))) {
      throw new CommandException(
          "There is no file \"" + typed + "\". The stock layout is " + STOCK + typed + ".");
    }
    return Path.of(typed);
  }

  /** Returns the angle, or ends the command if it is not 0, 90, 180 or 270. */
  public static int checkedRotation(int degrees) {
    if (degrees < 0 || degrees > 270 || degrees % 90 != 0) {
      throw new CommandException("--rotate " + degrees + " is not allowed. Use 0, 90, 180 or 270.");
    }
    return degrees;
  }

  /** Returns {@code --layout} as it was typed, or ends the command if there is none. */
  public String requiredName() {
    if (name == null) {
      throw new CommandException(FlagHints.NO_LAYOUT);
    }
    return name;
  }
}
