package dev.shelfink.cli.common;

import dev.shelfink.Panel;
import dev.shelfink.layout.PanelFile;
import dev.shelfink.tag.TagOptions;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for {@code --panel} and {@code --mirror}. */
public final class PanelOptions {
  @Option(
      names = "--panel",
      paramLabel = "ID",
      description = "A panel from 'shelfink panels', a geometry such as 296x152:bwr, or FILE.json.")
  private @Nullable String name;

  @Option(names = "--mirror", description = "The glass shows each RAM row the other way round.")
  private boolean mirror;

  /** Returns {@code --panel} as it was typed. */
  public Optional<String> name() {
    return Optional.ofNullable(name);
  }

  /** Returns whether {@code --mirror} was given. */
  public boolean mirror() {
    return mirror;
  }

  /** Returns the panel of {@code --panel}, or ends the command if there is none. */
  public Panel panel() {
    return named(requiredName());
  }

  /** Returns {@code --panel} as it was typed, or ends the command if there is none. */
  public String requiredName() {
    if (name == null) {
      throw new CommandException(FlagHints.NO_PANEL);
    }
    return name;
  }

  /** Returns the options with these two flags added. */
  public TagOptions addTo(TagOptions options) {
    return (name == null ? options : options.withPanel(unmirrored(name))).withMirror(mirror);
  }

  /**
   * Returns any panel by its id, geometry or file, with {@code --mirror} applied.
   *
   * @throws IllegalArgumentException if there is no such panel
   * @throws dev.shelfink.LayoutException with all of a panel file's mistakes
   */
  public Panel named(String id) {
    return mirror ? unmirrored(id).mirrored() : unmirrored(id);
  }

  private static Panel unmirrored(String id) {
    return isFile(id) ? PanelFile.read(Path.of(id)) : Panel.of(id);
  }

  /** Returns whether a typed panel is a panel file, which its extension alone decides. */
  public static boolean isFile(String id) {
    return id.toLowerCase(Locale.ROOT).endsWith(".json");
  }
}
