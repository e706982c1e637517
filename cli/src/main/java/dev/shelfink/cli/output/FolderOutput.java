package dev.shelfink.cli.output;

import dev.shelfink.Problem;
import dev.shelfink.RejectedRowException;
import dev.shelfink.cli.common.ByteSink;
import dev.shelfink.cli.common.CommandException;
import dev.shelfink.cli.common.SafeFiles;
import dev.shelfink.cli.format.Encoder;
import dev.shelfink.cli.format.Format;
import dev.shelfink.cli.manifest.Manifest;
import dev.shelfink.cli.manifest.ManifestEntry;
import dev.shelfink.cli.output.ExistingFiles.State;
import dev.shelfink.support.MessageText;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;

/**
 * A folder of tags. The old manifest is withdrawn before the first change and the new one appears
 * after the last, so a manifest that is present always describes the files.
 */
public final class FolderOutput implements Output {
  private final Path shown;
  private final Folder folder;
  private final List<Format> formats;
  private final StagingFolder staging;
  private final ExistingFiles existing;
  private final boolean ignoresCase;
  private final Path manifestPart;
  private final OutputStream manifest;
  private final Path sheetPart;
  private final LongAdder revisited = new LongAdder();

  /**
   * Opens or creates the folder, or ends the command.
   *
   * @param inputs files that must stay as they are, whatever their names
   * @param lines is given those of the folder's last manifest, if it has one
   * @param mustBeWhole whether a damaged manifest ends the command
   */
  public FolderOutput(
      Path out,
      List<Format> formats,
      List<Path> inputs,
      Consumer<ManifestEntry> lines,
      boolean mustBeWhole) {
    this.shown = out;
    this.formats = formats;
    if (Files.exists(out) && !Files.isDirectory(out)) {
      throw new CommandException("--out " + out + " is a file. Name a folder, or FILE.tar.");
    }
    try {
      Path real = SafeFiles.folder(out);
      staging = new StagingFolder(real, out);
      try {
        ignoresCase = staging.ignoresCase();
        existing = new ExistingFiles(real, staging, inputs);
        existing.readManifest(out, lines, mustBeWhole);
        folder = new Folder(out, real, staging, existing);
        sheetPart = staging.newPart();
        manifestPart = staging.newPart();
        manifest = Files.newOutputStream(manifestPart);
      } catch (IOException | RuntimeException e) {
        staging.close();
        throw e;
      }
    } catch (IOException e) {
      throw new CommandException("Cannot write to " + out, e);
    }
  }

  @Override
  public Writer writer() {
    try {
      return new FolderWriter(staging.newPart());
    } catch (IOException e) {
      throw folder.failure("", e);
    }
  }

  @Override
  public void sheet(int page, ByteSink png) {
    String name = FileNames.sheet(page);
    if (folder.inspectSheet(page) == State.FOREIGN) {
      throw new CommandException(inTheWay(shown.resolve(name).toString()));
    }
    folder.write(name, png, sheetPart);
  }

  @Override
  public void finish() {
    try {
      manifest.close();
      folder.deleteNoted();
      staging.publishManifest(manifestPart);
    } catch (IOException e) {
      throw folder.failure(Manifest.NAME, e);
    }
  }

  @Override
  public List<String> notes() {
    long left = existing.listedTags() - revisited.sum();
    if (left <= 0) {
      return List.of();
    }
    return List.of(
        shown
            + " keeps the files of "
            + MessageText.count(left, "earlier tag")
            + " that this list lacks. The new manifest leaves them out.");
  }

  @Override
  public void close() {
    try (staging;
        folder) {
      manifest.close();
    } catch (IOException e) {
      throw new CommandException("Cannot clear " + shown.resolve(StagingFolder.NAME), e);
    }
  }

  private static String inTheWay(String file) {
    return file + " is in the way, and is not Shelfink's. Move it away, or choose another --out.";
  }

  private final class FolderWriter implements Writer {
    private final Path part;
    private final ByteSink scratch = new ByteSink();
    private final Map<Format, State> states = new EnumMap<>(Format.class);

    FolderWriter(Path part) {
      this.part = part;
    }

    @Override
    public Stored store(TagName name, Encoder tag, boolean delivered) {
      boolean missing = false;
      boolean stale = false;
      for (Format format : Format.ALL) {
        State state = folder.inspect(name.stem(), format, tag, tag.frameLength(), scratch);
        states.put(format, state);
        if (formats.contains(format) && state == State.FOREIGN) {
          String message = inTheWay(name.stem() + format.extension());
          throw new RejectedRowException(List.of(new Problem("file-in-the-way", message)));
        }
        missing |= formats.contains(format) && state == State.ABSENT;
        stale |= formats.contains(format) && state == State.STALE;
      }
      // A folder that had the tag gets missing files back. Any other gets only changed tags.
      boolean written = !delivered || stale || (missing && existing.lists(name.stem()));
      List<String> files = new ArrayList<>(formats.size());
      for (Format format : Format.ALL) {
        State state = states.get(format);
        if (state == State.CURRENT) {
          files.add(name.stem() + format.extension());
        } else if (written && formats.contains(format)) {
          String file = name.stem() + format.extension();
          folder.write(file, tag.file(format), part);
          files.add(file);
        } else if (state == State.STALE) {
          folder.deleteLater(name.stem() + format.extension());
        }
      }
      removeOtherName(name, tag.frameLength());
      return new Stored(written, files);
    }

    @Override
    public void withdraw(TagName name, int frameLength) {
      deleteAll(name.stem(), frameLength);
      removeOtherName(name, frameLength);
    }

    @Override
    public void commit(ByteSink lines) {
      try {
        lines.writeTo(manifest);
      } catch (IOException e) {
        throw folder.failure(Manifest.NAME, e);
      }
    }

    /**
     * An id gets a name with a digest while another id differs from it only in letter case. If that
     * began or ended since the last run, the id has old files under its other name.
     */
    private void removeOtherName(TagName name, int frameLength) {
      if (existing.lists(name.stem())) {
        revisited.increment();
      }
      // Where case is ignored, the plain name is by now the other id's file.
      if (name.displaced() ? !ignoresCase : existing.mayHoldMarkedNames()) {
        String other = name.otherStem();
        if (!other.equals(name.stem())) {
          revisited.add(existing.lists(other) ? 1 : 0);
          deleteAll(other, frameLength);
        }
      }
    }

    private void deleteAll(String stem, int frameLength) {
      for (Format format : Format.ALL) {
        if (folder.inspect(stem, format, null, frameLength, scratch) == State.STALE) {
          folder.deleteLater(stem + format.extension());
        }
      }
    }
  }
}
