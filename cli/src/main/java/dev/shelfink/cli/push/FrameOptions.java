package dev.shelfink.cli.push;

import dev.shelfink.Field;
import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.Problem;
import dev.shelfink.RejectedRowException;
import dev.shelfink.cli.common.CommandException;
import dev.shelfink.cli.common.FlagHints;
import dev.shelfink.cli.common.LayoutOptions;
import dev.shelfink.cli.common.PanelOptions;
import dev.shelfink.product.ProductReader;
import dev.shelfink.support.Suggestions;
import dev.shelfink.tag.Tag;
import dev.shelfink.tag.TagOptions;
import dev.shelfink.tag.TagRenderer;
import dev.shelfink.tag.TagRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The mixin for what is pushed: stored frames, a layout with its values, or white. */
final class FrameOptions {
  @Parameters(
      paramLabel = "FILE.bin|NAME=VALUE",
      description = "Frames to show one after the other or, with --layout, the product's values.")
  private List<String> words = new ArrayList<>();

  @Mixin private LayoutOptions layout;

  @Option(
      names = {"--set", "--value"},
      paramLabel = "NAME=VALUE",
      description = "A value for --layout; the same as NAME=VALUE on its own.")
  private List<String> settings = new ArrayList<>();

  @Option(names = "--clear", description = "Make the glass white, for storage.")
  private boolean clear;

  @Option(
      names = "--previous",
      paramLabel = "FILE.bin",
      description = "The frame that the glass shows now. Implies --partial.")
  private @Nullable Path previous;

  boolean clears() {
    return clear;
  }

  /** The files that are read. */
  List<Path> files() {
    List<Path> files = new ArrayList<>(layout.file().stream().toList());
    if (layout.name().isEmpty()) {
      words.forEach(word -> files.add(Path.of(word)));
    }
    if (previous != null) {
      files.add(previous);
    }
    return files;
  }

  @Nullable Frame previous(Panel panel) {
    return previous == null ? null : stored(previous, panel);
  }

  /**
   * Returns the frames in the order in which they are shown.
   *
   * @throws RejectedRowException if the values cannot be shown correctly
   */
  List<Frame> frames(Panel panel, PanelOptions panelOptions, Consumer<Problem> warnings) {
    TagOptions options = layout.options();
    if (clear && (layout.name().isPresent() || !words.isEmpty())) {
      throw new CommandException("--clear shows no tag. Leave out either it or the tag.");
    }
    if (layout.name().isPresent()) {
      return List.of(rendered(panelOptions.addTo(options), warnings));
    }
    boolean values =
        words.stream().anyMatch(word -> word.contains("=") && !Files.exists(Path.of(word)));
    if (values || !settings.isEmpty()) {
      throw new CommandException("NAME=VALUE needs --layout FILE or --layout stock:NAME.");
    }
    return clear
        ? List.of(Frame.blank(panel))
        : words.stream().map(word -> stored(Path.of(word), panel)).toList();
  }

  private Frame stored(Path file, Panel panel) {
    return FrameFile.read(file, panel, layout.rotation());
  }

  private Frame rendered(TagOptions options, Consumer<Problem> warnings) {
    TagRenderer renderer = layout.layouts(List.of()).renderer(options.withRowChoices(false));
    TagRequest request =
        renderer.request(
            FlagHints.nameFlags(ProductReader.builder())
                .product("the command line", values(renderer.fields())));
    request.renderer().orElseThrow().diagnostics().stream()
        .filter(request::isAffectedBy)
        .map(FlagHints::problem)
        .forEach(warnings);
    Tag tag = request.render();
    List<Problem> problems = FlagHints.problems(tag.diagnostics());
    Frame frame = tag.frame().orElseThrow(() -> new RejectedRowException(problems));
    problems.forEach(warnings);
    return frame;
  }

  /**
   * Parses the NAME=VALUE words. An unknown name is an error, so that a typo does not drop a value.
   */
  private Map<String, String> values(List<Field> fields) {
    List<String> names = new ArrayList<>();
    for (Field field : fields) {
      names.add(field.name());
    }
    Map<String, String> values = new LinkedHashMap<>();
    List<String> all = new ArrayList<>(words);
    all.addAll(settings);
    for (String word : all) {
      int equals = word.indexOf('=');
      if (equals < 1) {
        throw new CommandException(
            "With --layout, \"" + word + "\" must be NAME=VALUE. Quote a value that has spaces.");
      }
      String typed = word.substring(0, equals).strip();
      String name =
          names.contains(typed)
              ? typed
              : names.stream().filter(typed::equalsIgnoreCase).findFirst().orElse(null);
      if (name == null) {
        throw new CommandException(
            "The layout has no field \""
                + typed
                + "\"."
                + Suggestions.didYouMean(typed, names)
                + (names.isEmpty() ? "" : " Its fields are " + String.join(", ", names) + "."));
      }
      if (values.put(name, word.substring(equals + 1)) != null) {
        throw new CommandException("\"" + name + "\" is given twice.");
      }
    }
    return values;
  }
}
