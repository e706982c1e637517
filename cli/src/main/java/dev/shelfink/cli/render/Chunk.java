package dev.shelfink.cli.render;

import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.Problem;
import dev.shelfink.RejectedRowException;
import dev.shelfink.cli.common.ByteSink;
import dev.shelfink.cli.common.RendererCache;
import dev.shelfink.cli.format.ContactSheet;
import dev.shelfink.cli.format.Encoder;
import dev.shelfink.cli.format.Format;
import dev.shelfink.cli.manifest.KnownHashes;
import dev.shelfink.cli.manifest.ManifestEntry;
import dev.shelfink.cli.manifest.ManifestWriter;
import dev.shelfink.cli.manifest.Status;
import dev.shelfink.cli.output.Output;
import dev.shelfink.cli.output.TagName;
import dev.shelfink.cli.taglist.TagRequest;
import dev.shelfink.product.Product;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive rows that one worker renders, with the buffers for them. A few chunks circulate
 * between the reading thread and the workers, and they are all the memory that tags take.
 *
 * <p>Only a {@link RejectedRowException} rejects a row. Anything else that is thrown, such as a
 * failure to load a font, is not the row's fault and ends the run.
 */
final class Chunk implements Runnable {
  /** Kept small, since a row may hold long cells that the layout never uses. */
  private static final int MAX_ROWS = 48;

  /** Bytes of files and ids, roughly, after which a chunk takes no more rows. */
  private static final int MAX_BYTES = 512 << 10;

  /** The assumed frame of a row whose panel is not known yet, but which may get a neutral tag. */
  private static final int UNKNOWN_FRAME_LENGTH = 32 << 10;

  private final BatchSettings settings;
  private final Output.Writer writer;
  private final List<TagRequest> requests = new ArrayList<>();
  private final List<ManifestEntry> entries = new ArrayList<>();
  private final List<ContactSheet.Cell> cells = new ArrayList<>();
  private final ByteSink lines = new ByteSink();
  private final ManifestWriter manifest = new ManifestWriter(lines);
  private final Encoder encoder = new Encoder();

  /** How many times its frame's length a tag's files take at most, roughly. */
  private final int expansion;

  private @Nullable Frame frame;
  private long weight;

  Chunk(BatchSettings settings, Output.Writer writer) {
    this.settings = settings;
    this.writer = writer;
    int times = settings.sheet() ? 1 : 0;
    for (Format format : settings.formats()) {
      times += format == Format.BIN || format == Format.PNG || format == Format.ZLIB ? 1 : 6;
    }
    expansion = times;
  }

  /** Adds a row, and returns whether there is room for another. */
  boolean add(TagRequest request) {
    requests.add(request);
    RendererCache.Pair pair = request.pair();
    long frameLength = pair == null ? UNKNOWN_FRAME_LENGTH : pair.renderer().panel().frameLength();
    weight += request.id().length() + expansion * frameLength;
    return requests.size() < MAX_ROWS && weight < MAX_BYTES;
  }

  @Override
  public void run() {
    for (TagRequest request : requests) {
      ManifestEntry entry = process(request);
      manifest.write(entry);
      entries.add(entry);
    }
    manifest.flush();
  }

  /** Passes the results on in the order of the rows, and empties the chunk. */
  void commit(Summary summary, @Nullable ContactSheet sheet) {
    writer.commit(lines);
    for (int i = 0; i < requests.size(); i++) {
      summary.add(requests.get(i), entries.get(i));
    }
    if (sheet != null) {
      cells.forEach(sheet::add);
    }
    requests.clear();
    entries.clear();
    cells.clear();
    lines.truncate(0);
    weight = 0;
  }

  private ManifestEntry process(TagRequest request) {
    TagName name = request.name();
    RendererCache.Pair pair = request.pair();
    if (name == null || pair == null || !request.problems().isEmpty()) {
      return reject(request, request.problems());
    }
    Panel panel = pair.renderer().panel();
    if (frame == null || !frame.panel().equals(panel)) {
      frame = Frame.blank(panel);
    }
    try {
      return store(request, name, frame, request.render(pair, frame));
    } catch (RejectedRowException e) {
      return reject(request, e.problems());
    }
  }

  /** Replaces the row's old tag with a neutral one, or else removes it. */
  private ManifestEntry reject(TagRequest request, List<Problem> reasons) {
    TagName name = request.name();
    NeutralTags neutral = settings.neutral();
    List<Problem> problems = new ArrayList<>(reasons);
    if (name != null && neutral != null) {
      try {
        return store(request, name, neutral.render(request), List.of()).asNeutral(reasons);
      } catch (RejectedRowException e) {
        String message = "There is no --on-reject tag for it either: " + e.getMessage();
        problems.add(new Problem("no-neutral-tag", message));
      }
    }
    if (name != null) {
      RendererCache.Pair pair = request.pair();
      writer.withdraw(name, pair == null ? 0 : pair.renderer().panel().frameLength());
    }
    Product source = request.row().source();
    return ManifestEntry.rejected(request.id(), source.number(), source.cell("mac"), problems);
  }

  private ManifestEntry store(TagRequest request, TagName name, Frame tag, List<Problem> warnings) {
    Product source = request.row().source();
    KnownHashes.Hashed hashed = settings.since().hashes().of(tag);
    Panel panel = tag.panel();
    String mac = source.cell("mac");
    var target = new ManifestEntry.Target(panel.id(), tag.rotation(), panel.isMirrored());
    List<Format> formats = settings.formats();
    boolean delivered = settings.since().has(request.id(), hashed.hash(), target, mac, formats);
    Output.Stored stored = writer.store(name, encoder.load(tag, name.stem()), delivered);
    if (settings.sheet()) {
      cells.add(encoder.cell(request.id()));
    }
    Status status = stored.written() ? Status.WRITTEN : Status.UNCHANGED;
    return new ManifestEntry(
        request.id(),
        status,
        status,
        hashed.hash(),
        hashed.check(),
        warnings,
        source.number(),
        target,
        mac,
        formats,
        stored.files());
  }
}
