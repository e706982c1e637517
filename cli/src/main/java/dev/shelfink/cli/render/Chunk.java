package dev.shelfink.cli.render;

import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.Problem;
import dev.shelfink.RejectedRowException;
import dev.shelfink.cli.common.ByteSink;
import dev.shelfink.cli.common.FlagHints;
import dev.shelfink.cli.format.ContactSheet;
import dev.shelfink.cli.format.Encoder;
import dev.shelfink.cli.format.Format;
import dev.shelfink.cli.manifest.KnownHashes;
import dev.shelfink.cli.manifest.ManifestEntry;
import dev.shelfink.cli.manifest.ManifestWriter;
import dev.shelfink.cli.manifest.Status;
import dev.shelfink.cli.manifest.TagFacts;
import dev.shelfink.cli.output.Output;
import dev.shelfink.cli.output.TagName;
import dev.shelfink.product.Product;
import dev.shelfink.tag.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive rows that one worker renders, with the buffers for them. A few chunks circulate
 * between the reading thread and the workers, and they are all the memory that tags take.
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
  private final List<BatchRow> rows = new ArrayList<>();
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
  boolean add(BatchRow row) {
    rows.add(row);
    long frameLength = row.frameLength();
    weight +=
        row.id().length() + expansion * (frameLength == 0 ? UNKNOWN_FRAME_LENGTH : frameLength);
    return rows.size() < MAX_ROWS && weight < MAX_BYTES;
  }

  @Override
  public void run() {
    for (BatchRow row : rows) {
      ManifestEntry entry = process(row);
      manifest.write(entry);
      entries.add(entry);
    }
    manifest.flush();
  }

  /** Passes the results on in the order of the rows, and empties the chunk. */
  void commit(Summary summary, @Nullable ContactSheet sheet) {
    writer.commit(lines);
    for (int i = 0; i < rows.size(); i++) {
      summary.add(rows.get(i), entries.get(i));
    }
    if (sheet != null) {
      cells.forEach(sheet::add);
    }
    rows.clear();
    entries.clear();
    cells.clear();
    lines.truncate(0);
    weight = 0;
  }

  /** Stores the row's tag or its neutral tag, or else removes its old one. */
  private ManifestEntry process(BatchRow row) {
    Tag tag = row.request().render(frame);
    List<Problem> problems = FlagHints.problems(tag.diagnostics());
    Product source = row.request().source().orElseThrow();
    TagName name = row.name();
    if (name != null && tag.status() != Tag.Status.REJECTED) {
      frame = tag.frame().orElseThrow();
      try {
        ManifestEntry stored = store(source, name, frame, TagFacts.of(tag), problems);
        return tag.status() == Tag.Status.NEUTRAL ? stored.asNeutral(problems) : stored;
      } catch (RejectedRowException fileInTheWay) {
        problems = Stream.concat(fileInTheWay.problems().stream(), problems.stream()).toList();
      }
    }
    if (name != null) {
      writer.withdraw(name, row.frameLength());
    }
    return ManifestEntry.rejected(
        row.id(), source.number(), source.cell("mac"), problems, tag.validUntil().orElse(null));
  }

  private ManifestEntry store(
      Product source, TagName name, Frame tag, TagFacts facts, List<Problem> warnings) {
    KnownHashes.Hashed hashed = settings.since().hashes().of(tag);
    Panel panel = tag.panel();
    String mac = source.cell("mac");
    var target = new ManifestEntry.Target(panel.id(), tag.rotation(), panel.isMirrored());
    List<Format> formats = settings.formats();
    boolean delivered = settings.since().has(name.id(), hashed.hash(), target, mac, formats);
    Output.Stored stored = writer.store(name, encoder.load(tag, name.stem()), delivered);
    if (settings.sheet()) {
      cells.add(encoder.cell(name.id()));
    }
    Status status = stored.written() ? Status.WRITTEN : Status.UNCHANGED;
    return new ManifestEntry(
        name.id(),
        status,
        status,
        hashed.hash(),
        hashed.check(),
        warnings,
        source.number(),
        target,
        mac,
        formats,
        stored.files(),
        facts);
  }
}
