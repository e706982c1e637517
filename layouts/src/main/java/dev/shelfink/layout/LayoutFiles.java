package dev.shelfink.layout;

import dev.shelfink.Diagnostic;
import dev.shelfink.LayoutException;
import dev.shelfink.diagnostics.Diagnostics;
import dev.shelfink.layout.folder.LayoutFolder;
import dev.shelfink.layout.json.JsonReader;
import dev.shelfink.layout.source.Encodings;
import dev.shelfink.layout.source.PictureLoader;
import dev.shelfink.layout.source.Value;
import dev.shelfink.layout.svg.SvgReader;
import dev.shelfink.scene.Content;
import dev.shelfink.scene.Design;
import dev.shelfink.scene.Flow;
import dev.shelfink.scene.Group;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Repeat;
import dev.shelfink.scene.Scene;
import dev.shelfink.support.Limits;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a layout in either format and, once each, the layouts that it chooses among. */
final class LayoutFiles {
  static final String STOCK = "stock:";

  /** A reader lowers an element to a few nodes, so this has room for the largest single layout. */
  private static final int MAX_NODES = 4 * Limits.ELEMENTS;

  /**
   * A layout that is being read.
   *
   * @param name what messages call it
   * @param identity the same for all names of one file
   * @param path its name from the outermost layout's folder; empty for that layout itself
   * @param folder where the names in it start
   */
  private record Source(String name, String identity, String path, LayoutFolder folder) {}

  /** A layout, or why there is none. */
  private record Result(@Nullable Design design, List<Diagnostic> mistakes) {}

  private final Map<String, Result> results = new HashMap<>();

  /** From the outermost layout inwards. */
  private final List<Source> open = new ArrayList<>();

  private int files;
  private long bytesRead;
  private long nodes;

  /** The limit that was passed, after which no further file is read. */
  private @Nullable Diagnostic limit;

  private LayoutFiles() {}

  /**
   * Reads a layout.
   *
   * @param identity its {@link LayoutFolder#identity}, so that it cannot use itself
   * @throws LayoutException with all of its mistakes
   */
  static Design read(byte[] bytes, String name, String identity, LayoutFolder folder) {
    return new LayoutFiles().read(bytes, new Source(name, identity, "", folder));
  }

  @SuppressWarnings("UnnecessaryLambda") // A method reference would load the SVG reader at once.
  private Design read(byte[] bytes, Source source) {
    if (source.name.toLowerCase(Locale.ROOT).endsWith(".svg") || Encodings.isMarkup(bytes)) {
      return SvgReader.read(bytes, source.name, source.folder);
    }
    PictureLoader.Drawings drawings = (svg, name, beside) -> SvgReader.drawing(svg, name, beside);
    open.add(source);
    try {
      return JsonReader.read(
          bytes, source.name, source.identity, source.folder, drawings, this::use);
    } finally {
      open.remove(open.size() - 1);
    }
  }

  private JsonReader.@Nullable UsedLayout use(Value use, Diagnostics mistakes) {
    String text = use.text();
    boolean stock = text.startsWith(STOCK);
    if (stock && !Bundled.STOCK.contains(text.substring(STOCK.length()))) {
      mistakes.error(
          use.place(), "unknown-layout", Bundled.unknown(text.substring(STOCK.length())));
      return null;
    }
    try {
      Source source = locate(text, open.get(open.size() - 1));
      refuseCycle(source, use, mistakes);
      Result result = results.get(source.identity);
      if (result == null && limit == null) {
        result = readUsed(source, use);
        results.put(source.identity, result);
      }
      if (limit != null || result == null) {
        throw mistakes.fatal(Objects.requireNonNull(limit));
      }
      result.mistakes.forEach(mistakes::error);
      return result.design == null
          ? null
          : new JsonReader.UsedLayout(stock ? text : source.path, result.design);
    } catch (IOException e) {
      String hint = Bundled.STOCK.contains(text) ? " Did you mean \"" + STOCK + text + "\"?" : "";
      mistakes.error(use.place(), "bad-file", e.getMessage() + hint);
      return null;
    }
  }

  /** A stock layout takes the pictures of rows from the folder of the file that uses it. */
  private static Source locate(String name, Source user) throws IOException {
    if (name.startsWith(STOCK)) {
      String folder = user.path.substring(0, user.path.lastIndexOf('/') + 1);
      return new Source(name, name + "/" + folder, folder, user.folder);
    }
    String identity = user.folder.identity(name);
    return new Source(
        LayoutFolder.sibling(user.name, name),
        identity,
        LayoutFolder.sibling(user.path, name).replace('\\', '/'),
        user.folder.of(name));
  }

  private void refuseCycle(Source source, Value use, Diagnostics mistakes) {
    List<String> cycle =
        open.stream()
            .dropWhile(outer -> !outer.identity.equals(source.identity))
            .map(Source::name)
            .toList();
    if (!cycle.isEmpty()) {
      throw mistakes.fatal(
          use.place(),
          "choose-cycle",
          "the layouts use each other in a cycle: "
              + String.join(" > ", cycle)
              + " > "
              + source.name
              + ".");
    }
  }

  private Result readUsed(Source source, Value use) throws IOException {
    byte[] bytes =
        use.text().startsWith(STOCK)
            ? Bundled.stock(use.text().substring(STOCK.length())).getBytes(StandardCharsets.UTF_8)
            : open.get(open.size() - 1).folder.read(use.text(), Limits.LAYOUT_BYTES);
    files++;
    bytesRead += bytes.length;
    if (!isWithinLimits(use)) {
      return new Result(null, List.of());
    }
    try {
      Design design = read(bytes, source);
      if (design instanceof Scene scene) {
        scene.canvases().forEach(canvas -> count(canvas.nodes()));
      }
      return new Result(isWithinLimits(use) ? design : null, List.of());
    } catch (LayoutException e) {
      return new Result(null, e.diagnostics());
    }
  }

  private boolean isWithinLimits(Value use) {
    if (limit == null
        && (files > Limits.CHOSEN_LAYOUTS
            || bytesRead > Limits.LAYOUT_BYTES
            || nodes > MAX_NODES)) {
      limit =
          Diagnostics.at(
              use.place(),
              "limit",
              ("a layout chooses among at most " + Limits.CHOSEN_LAYOUTS + " others, with ")
                  + ((Limits.LAYOUT_BYTES >> 20) + " MB and " + MAX_NODES + " elements together."));
    }
    return limit == null;
  }

  private void count(List<Node> siblings) {
    for (Node node : siblings) {
      if (++nodes > MAX_NODES) {
        return;
      }
      count(node.cases());
      Content content = node.content();
      if (content instanceof Group group) {
        count(group.children());
      } else if (content instanceof Flow flow) {
        count(flow.children());
      } else if (content instanceof Repeat repeat) {
        count(repeat.children());
      }
    }
  }
}
