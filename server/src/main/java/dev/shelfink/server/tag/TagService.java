package dev.shelfink.server.tag;

import dev.shelfink.Diagnostic;
import dev.shelfink.LayoutException;
import dev.shelfink.Panel;
import dev.shelfink.format.FrameFormat;
import dev.shelfink.layout.Layout;
import dev.shelfink.server.http.HttpProblem;
import dev.shelfink.server.http.MemoryBudget;
import dev.shelfink.server.http.ServerLog;
import dev.shelfink.tag.Layouts;
import dev.shelfink.tag.Tag;
import dev.shelfink.tag.TagOptions;
import dev.shelfink.tag.TagRenderer;
import dev.shelfink.tag.TagRequest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Calls the module {@code tags} within the server's limits. What is the client's fault is thrown as
 * an {@link HttpProblem}. Thread-safe.
 */
public final class TagService {
  /** While a body is parsed, it exists as bytes, characters, strings and perhaps a picture. */
  private static final int BODY_COPIES = 6;

  private final Layouts layouts;
  private final PathHider paths;
  private final MemoryBudget memory;
  private final CompileQueue compileQueue;
  private final LocaleQuota locales = new LocaleQuota();
  private final LongAdder rendered = new LongAdder();
  private final LongAdder rejected = new LongAdder();

  /** A layout's source that has no mistakes. */
  public record CheckedLayout(Layout layout, List<Diagnostic> warnings) {}

  /** A request waits at most {@code patience} for memory or for its turn to compile. */
  public TagService(@Nullable Path folder, ServerLog log, long heapBytes, Duration patience) {
    paths = new PathHider(folder);
    memory = new MemoryBudget(heapBytes / 4, patience);
    compileQueue = new CompileQueue(patience);
    Layouts.Builder builder =
        Layouts.builder()
            .log(line -> log.print(paths.hide(line)))
            .cacheBytes(heapBytes / 4)
            .scheduler(this::compile);
    layouts = (folder == null ? builder : builder.serve(folder).pictures(folder)).build();
    // This reads the stock layouts, so that the first request does not wait for that.
    var unused = layouts.entries();
  }

  public Layouts layouts() {
    return layouts;
  }

  /** Returns problems as a client may see them. */
  public List<Diagnostic> forClient(List<Diagnostic> problems) {
    return paths.hide(problems);
  }

  public String forClient(String layoutName) {
    return paths.hide(layoutName);
  }

  /** Returns the number of files whose saved version is not the one in use. */
  public long brokenFiles() {
    return layouts.entries().stream().filter(entry -> !entry.mistakes().isEmpty()).count();
  }

  public long rendered() {
    return rendered.sum();
  }

  public long rejected() {
    return rejected.sum();
  }

  /** Returns the renderer for a request, or throws what would fail every row. */
  public TagRenderer renderer(TagOptions options) {
    options.locale().ifPresent(locales::admit);
    return asClientFault(() -> layouts.renderer(options));
  }

  public Panel panel(String name) {
    return asClientFault(() -> layouts.panel(name));
  }

  /** Returns a request that has a renderer, or throws why it has none. */
  public TagRequest request(TagRenderer tags, Map<String, Object> row) {
    TagRequest request = asClientFault(() -> tags.request(row));
    if (!request.mistakes().isEmpty()) {
      throw unusable(request.mistakes());
    }
    return request;
  }

  /** Returns a tag that has a frame, or throws a 422. */
  public Tag render(TagRequest request) {
    Tag tag = request.render();
    if (tag.status() != Tag.Status.RENDERED) {
      rejected.increment();
      throw new HttpProblem(422, forClient(tag.diagnostics()), tag.validUntil().orElse(null));
    }
    rendered.increment();
    return tag;
  }

  /** Reserves the memory in which a row of this many bytes is parsed. */
  public MemoryBudget.Reservation reserve(int rowBytes) {
    return memory.reserve((long) BODY_COPIES * rowBytes);
  }

  /** Reserves the memory in which a row is parsed, and its tag is rendered and encoded. */
  public MemoryBudget.Reservation reserve(int rowBytes, Panel panel, FrameFormat format) {
    // A JPEG is written from 3 bytes a pixel, and decoded to 3 more in order to check it.
    long perPixel = format == FrameFormat.JPEG ? 7 : 0;
    return memory.reserve(
        (long) BODY_COPIES * rowBytes
            + (format == FrameFormat.BIN ? 3L : 7L) * panel.frameLength()
            + perPixel * panel.width() * panel.height());
  }

  /** Checks a layout's source, on a panel if one is named. Its mistakes are thrown as a 422. */
  public CheckedLayout check(byte[] source, @Nullable String panelName, TagOptions options) {
    long compiling = panelName == null ? 0 : compileMemory(panel(panelName));
    return compileQueue.inTurn(
        () -> {
          try (var unused = memory.reserve((long) BODY_COPIES * source.length + compiling)) {
            Layout layout = Layout.parse(source);
            options.locale().or(layout::locale).ifPresent(locales::admit);
            return new CheckedLayout(layout, layouts.check(layout, options));
          } catch (LayoutException e) {
            throw new HttpProblem(422, e.diagnostics());
          }
        });
  }

  private void compile(Panel panel, Runnable compilation) {
    compileQueue.inTurn(
        () -> {
          try (var unused = memory.reserve(compileMemory(panel))) {
            compilation.run();
            return true;
          }
        });
  }

  private static long compileMemory(Panel panel) {
    return 8L * panel.frameLength();
  }

  private <T> T asClientFault(Supplier<T> lookUp) {
    try {
      return lookUp.get();
    } catch (LayoutException e) {
      throw unusable(e.diagnostics());
    }
  }

  /** A served layout has compiled before, so it is this panel or these options that fail it. */
  private HttpProblem unusable(List<Diagnostic> mistakes) {
    Diagnostic first = mistakes.get(0);
    return switch (first.code()) {
      case "missing-layout" -> RequestOptions.missing("layout");
      case "missing-panel" -> RequestOptions.missing("panel");
      case "ambiguous-layout" -> HttpProblem.badOption(first.message());
      case "unknown-layout" ->
          mistakes.size() > 1
              ? new HttpProblem(404, forClient(mistakes))
              : new HttpProblem(404, first.code(), first.message() + " /v1/layouts lists them.");
      default -> new HttpProblem(400, forClient(mistakes));
    };
  }
}
