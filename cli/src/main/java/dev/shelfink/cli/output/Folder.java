package dev.shelfink.cli.output;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import dev.shelfink.cli.common.ByteSink;
import dev.shelfink.cli.common.CommandException;
import dev.shelfink.cli.format.Encoder;
import dev.shelfink.cli.format.Format;
import dev.shelfink.cli.output.ExistingFiles.State;
import dev.shelfink.support.MessageText;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The files of an output folder. A file gets its name by a rename once it is whole. The old
 * manifest and contact sheet are withdrawn before the first change. Tags are removed only when the
 * run has succeeded, so a run that fails deletes none. Thread-safe.
 */
final class Folder implements Closeable {
  private final Path shown;
  private final Path real;
  private final StagingFolder staging;
  private final ExistingFiles existing;
  private final Path deletionList;
  private @Nullable Writer deletions;
  private volatile boolean changing;

  Folder(Path shown, Path real, StagingFolder staging, ExistingFiles existing) throws IOException {
    this.shown = shown;
    this.real = real;
    this.staging = staging;
    this.existing = existing;
    deletionList = staging.newPart();
  }

  /** As {@link ExistingFiles#inspect}. */
  State inspect(
      String stem, Format format, @Nullable Encoder tag, int frameLength, ByteSink scratch) {
    if (!existing.mayHold(format)) {
      return State.ABSENT;
    }
    String name = stem + format.extension();
    try {
      Path file = FileNames.resolve(real, name);
      return existing.inspect(file, stem, format, tag, frameLength, scratch);
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  State inspectSheet(int page) {
    String stem = FileNames.sheet(page).replace(Format.PNG.extension(), "");
    return inspect(stem, Format.PNG, null, 0, new ByteSink());
  }

  /** Writes a file by way of {@code part}, which no other thread may use meanwhile. */
  void write(String name, ByteSink content, Path part) {
    try {
      // Even if this write fails, the old file is now known to be out of date.
      beginChanges();
      if (name.endsWith(Format.BIN.extension())) {
        staging.noteLength(content.size());
      }
      try (OutputStream out = Files.newOutputStream(part)) {
        content.writeTo(out);
      }
      Files.move(part, FileNames.resolve(real, name), ATOMIC_MOVE);
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  /** Notes a file for {@link #deleteNoted}. The list is on disk, since it can name every tag. */
  synchronized void deleteLater(String name) {
    try {
      if (deletions == null) {
        deletions = Files.newBufferedWriter(deletionList);
      }
      deletions.write(name + "\n");
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  synchronized void deleteNoted() {
    if (deletions == null) {
      return;
    }
    String name = "";
    try {
      deletions.close();
      beginChanges();
      try (BufferedReader names = Files.newBufferedReader(deletionList)) {
        for (String line; (line = names.readLine()) != null; ) {
          name = line;
          Files.deleteIfExists(FileNames.resolve(real, name));
        }
      }
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    if (deletions != null) {
      deletions.close();
    }
  }

  private void beginChanges() throws IOException {
    if (changing) {
      return;
    }
    synchronized (this) {
      if (!changing) {
        staging.withdrawManifest();
        int pages = 0;
        while (inspectSheet(pages + 1) == State.STALE) {
          pages++;
        }
        // The last page goes first, since the next run stops looking at the first gap.
        for (; pages > 0; pages--) {
          Files.delete(real.resolve(FileNames.sheet(pages)));
        }
        changing = true;
      }
    }
  }

  CommandException failure(String name, IOException cause) {
    return new CommandException(
        "Cannot write "
            + shown
            + (name.isEmpty() ? "" : shown.getFileSystem().getSeparator() + name)
            + ": "
            + MessageText.reason(cause)
            + ". The batch is not complete; the same command will complete it.");
  }
}
