package dev.shelfink.cli.render;

import dev.shelfink.Field;
import dev.shelfink.cli.common.BrakeOptions;
import dev.shelfink.cli.common.CommandException;
import dev.shelfink.cli.common.Exit;
import dev.shelfink.cli.common.LayoutOptions;
import dev.shelfink.cli.common.PanelOptions;
import dev.shelfink.cli.common.SafeFiles;
import dev.shelfink.cli.common.TimeOptions;
import dev.shelfink.cli.format.Format;
import dev.shelfink.cli.input.InputOptions;
import dev.shelfink.cli.input.TagListOptions;
import dev.shelfink.cli.manifest.Baseline;
import dev.shelfink.cli.manifest.Manifest;
import dev.shelfink.cli.output.FileNameAllocator;
import dev.shelfink.cli.output.FolderOutput;
import dev.shelfink.cli.output.Output;
import dev.shelfink.cli.output.TarOutput;
import dev.shelfink.product.Product;
import dev.shelfink.support.MessageText;
import dev.shelfink.support.Suggestions;
import dev.shelfink.tag.TagList;
import dev.shelfink.tag.TagOptions;
import dev.shelfink.tag.TagRenderer;
import dev.shelfink.tag.TagRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code render} command. */
@Command(name = "render", description = "Renders a tag for each product or label, with a manifest.")
public final class RenderCommand implements Callable<Integer> {
  private static final List<String> FORMATS =
      List.of("bin", "png", "bmp", "jpeg", "zlib", "h", "sheet");
  private static final List<String> SHEET = List.of("sheet", "contact-sheet", "contact");
  private static final int MAX_THREADS = 256;

  /** The heap needed for each worker: its chunks, and a share of the tables of ids. */
  private static final long HEAP_PER_THREAD = 8 << 20;

  @Spec private CommandSpec spec;
  @Mixin private LayoutOptions layout;
  @Mixin private PanelOptions panel;
  @Mixin private InputOptions input;
  @Mixin private TagListOptions tagList;
  @Mixin private TimeOptions time;
  @Mixin private BrakeOptions brake;

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "DIR|FILE.tar",
      description = "The folder or archive for the tags and manifest.jsonl.")
  private Path out;

  @Option(
      names = "--format",
      split = ",",
      paramLabel = "FORMAT",
      description =
          "bin (the default), png, bmp, jpeg, zlib, h (a C header), sheet (a contact sheet).")
  private List<String> formatNames = new ArrayList<>();

  @Option(
      names = "--on-reject",
      paramLabel = "LAYOUT",
      description = "Give each rejected row a neutral tag of this layout, such as stock:no-price.")
  private @Nullable String onReject;

  @Option(
      names = "--since",
      paramLabel = "MANIFEST",
      description = "Write only the tags that differ from this manifest, folder or archive.")
  private @Nullable Path since;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private @Nullable Integer threads;

  @Option(
      names = "--progress",
      negatable = true,
      description = "Draw a progress bar. Default: on a terminal.")
  private @Nullable Boolean progress;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print problems only.")
  private boolean quiet;

  private final FileNameAllocator names = new FileNameAllocator();

  @Override
  public Integer call() {
    requireOutName();
    List<Format> formats = formats();
    int workers = workers();
    boolean bar = progress != null ? progress : !quiet && Progress.onTerminal();
    try (Progress messages = new Progress(spec.commandLine().getErr(), bar)) {
      Summary summary = new Summary(messages);
      List<String> results = new ArrayList<>();
      Future<Baseline> baseline = readBaseline();
      TagOptions options = options();
      TagRenderer renderer = layout.layouts(tagList.inputs(input)).renderer(options);
      boolean sheet = formatNames.stream().anyMatch(RenderCommand::isSheet);
      ZonedDateTime now;
      try (TagList tags = tags(renderer)) {
        now = tags == null ? options.now() : tags.now();
        var settings = new BatchSettings(formats, sheet, Batch.await(baseline));
        if (tags != null) {
          tags.notes().forEach(messages::say);
          tags.since(settings.since().previous());
        }
        try (Output output = checkedOutput(tags, settings, messages);
            Batch batch = new Batch(settings, output, summary, workers)) {
          if (tags == null) {
            TagRequest only = renderer.request(Product.of(layout.requiredName(), Map.of()));
            batch.add(new BatchRow(only, layout.stem(), names.claim(layout.stem())));
          } else {
            feed(tags, batch, messages);
            results.addAll(tags.summary());
            summary.expiry.add(tags.validUntil().orElse(null));
          }
          batch.finish();
          output.notes().forEach(messages::say);
        }
      }
      summary.expiry.line().ifPresent(results::add);
      summary.reportProblems();
      if (!quiet) {
        messages.close();
        results.forEach(line -> spec.commandLine().getOut().println(MessageText.printable(line)));
        spec.commandLine()
            .getOut()
            .println(out + ": " + summary.counts() + ", " + TimeOptions.describe(now));
      }
      return summary.anyRejected() ? Exit.SOME_FAILED : Exit.OK;
    }
  }

  private TagOptions options() {
    TagOptions options = time.addTo(panel.addTo(layout.options()));
    if (onReject == null) {
      return options;
    }
    return onReject.startsWith(LayoutOptions.STOCK)
        ? options.withNeutralLayout(onReject)
        : options.withNeutralLayout(LayoutOptions.fileOf(onReject));
  }

  private void feed(TagList tags, Batch batch, Progress messages) {
    DoubleSupplier fraction = tags::progress;
    long rows = 0;
    for (TagRequest request; (request = tags.next()) != null; ) {
      batch.add(
          new BatchRow(request, request.id(), request.ownsId() ? names.claim(request.id()) : null));
      messages.update(++rows, fraction);
    }
  }

  /** Opens the list of tags, or returns null for a layout that needs no data and is given none. */
  private @Nullable TagList tags(TagRenderer renderer) {
    if (input.given()) {
      return tagList.open(input, renderer);
    }
    tagList.requireUnused();
    layout.requiredName();
    panel.requiredName();
    List<String> needed =
        renderer.fields().stream().filter(f -> !f.optional()).map(Field::name).toList();
    if (!needed.isEmpty()) {
      throw new CommandException(
          "Missing --data FILE: the layout needs " + String.join(", ", needed) + ".");
    }
    return null;
  }

  /**
   * Opens the output, unless the brake stops the run. A folder's own manifest is read only under
   * the folder's lock, so that folder is opened first; this changes none of its files.
   */
  private Output checkedOutput(@Nullable TagList tags, BatchSettings settings, Progress messages) {
    if (tags == null || since == null || brake.accepted()) {
      return output(settings, messages);
    } else if (!isOwn(since) || Manifest.isArchive(out)) {
      brake.apply(tags.changes(0));
      return output(settings, messages);
    }
    Output folder = output(settings, messages);
    try {
      brake.apply(tags.changes(0));
      return folder;
    } catch (RuntimeException | Error e) {
      folder.close();
      throw e;
    }
  }

  private Output output(BatchSettings settings, Progress messages) {
    List<Path> inputs = new ArrayList<>(input.files());
    inputs.addAll(tagList.files());
    layout.file().ifPresent(inputs::add);
    if (onReject != null && !onReject.startsWith(LayoutOptions.STOCK)) {
      inputs.add(Path.of(onReject));
    }
    boolean own = since != null && isOwn(since);
    if (own && !Files.exists(out)) {
      messages.say("There is no " + since + " yet, so every tag is written.");
    }
    return Manifest.isArchive(out)
        ? new TarOutput(out, settings.formats(), inputs)
        : new FolderOutput(
            out,
            settings.formats(),
            inputs,
            own
                ? settings.since()::add
                : onReject != null && since == null ? settings.since()::addLabel : line -> {},
            own);
  }

  /**
   * Starts to read the manifest of {@code --since} on another core. An output folder reads its own
   * manifest itself, once it holds its lock.
   */
  private Future<Baseline> readBaseline() {
    Path manifest = since;
    Baseline baseline = new Baseline();
    if (manifest == null || (isOwn(manifest) && !(Manifest.isArchive(out) && Files.exists(out)))) {
      return CompletableFuture.completedFuture(baseline);
    }
    var reading = new FutureTask<>(() -> Manifest.read(manifest, baseline::add), baseline);
    Thread reader = new Thread(reading, "shelfink-since");
    reader.setDaemon(true);
    reader.start();
    return reading;
  }

  /** The output's own manifest may be absent: before the first run, and after a crash. */
  private boolean isOwn(Path manifest) {
    Path named = manifest.endsWith(Manifest.NAME) ? manifest.resolveSibling(".") : manifest;
    return SafeFiles.same(named, out)
        || named.toAbsolutePath().normalize().equals(out.toAbsolutePath().normalize());
  }

  private void requireOutName() {
    String target = out.toString().toLowerCase(Locale.ROOT);
    if (target.isEmpty() || (target.matches("-|.*\\.(tgz|gz|zip|bin|png)") && !Files.exists(out))) {
      throw new CommandException("--out \"" + out + "\" must name a folder, or FILE.tar.");
    }
  }

  private List<Format> formats() {
    Set<Format> formats = EnumSet.noneOf(Format.class);
    for (String typed : formatNames.isEmpty() ? List.of("bin") : formatNames) {
      if (!isSheet(typed)) {
        formats.add(Format.named(typed.strip()).orElseThrow(() -> unknownFormat(typed)));
      }
    }
    return List.copyOf(formats);
  }

  private static boolean isSheet(String format) {
    return SHEET.contains(format.strip().toLowerCase(Locale.ROOT));
  }

  private static CommandException unknownFormat(String typed) {
    return new CommandException(
        "Unknown --format \""
            + typed
            + "\"."
            + Suggestions.didYouMean(typed, FORMATS)
            + " Use one or more of "
            + String.join(", ", FORMATS)
            + ".");
  }

  private int workers() {
    if (threads != null && (threads < 1 || threads > MAX_THREADS)) {
      throw new CommandException("--threads " + threads + " must be 1 to " + MAX_THREADS + ".");
    }
    Runtime runtime = Runtime.getRuntime();
    int wanted = threads == null ? runtime.availableProcessors() : threads;
    return (int) Math.max(1, Math.min(wanted, runtime.maxMemory() / HEAP_PER_THREAD));
  }
}
