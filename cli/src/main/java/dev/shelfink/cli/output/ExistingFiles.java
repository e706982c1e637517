package dev.shelfink.cli.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.shelfink.Panel;
import dev.shelfink.cli.common.ByteSink;
import dev.shelfink.cli.common.CommandException;
import dev.shelfink.cli.format.Encoder;
import dev.shelfink.cli.format.Format;
import dev.shelfink.cli.manifest.Manifest;
import dev.shelfink.cli.manifest.ManifestEntry;
import dev.shelfink.support.DigestTable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells Shelfink's files from others among those that a folder held before the run. Thread-safe.
 */
final class ExistingFiles {
  /** What is found under the name of a tag's file. */
  enum State {
    ABSENT,
    /** A file with the very bytes that the tag has now. */
    CURRENT,
    /** A file of Shelfink's with other bytes. */
    STALE,
    /** Anything else, which is neither replaced nor removed. */
    FOREIGN
  }

  private static final Pattern MANIFEST_START =
      Pattern.compile("(?s)(\\{\"id\":\".*\",\"status\":\"(written|unchanged|rejected)\",.*)?");

  /** More than the longest id takes when each of its characters is escaped. */
  private static final int MANIFEST_START_LENGTH = 256 << 10;

  private final StagingFolder staging;
  private final Set<Path> inputs = new HashSet<>();
  private final Set<Format> formats = EnumSet.noneOf(Format.class);

  /** Maps each file stem in the last manifest to the set of formats listed for it. */
  private final DigestTable listed = new DigestTable(1);

  private boolean anyMarked;

  ExistingFiles(Path folder, StagingFolder staging, List<Path> inputs) throws IOException {
    this.staging = staging;
    for (Path input : inputs) {
      if (Files.isRegularFile(input)) {
        this.inputs.add(input.toRealPath());
      }
    }
    // Listing the folder once saves looking for formats that it does not hold at all.
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        String name = String.valueOf(entry.getFileName());
        Format.ofFile(name).ifPresent(formats::add);
        anyMarked |= name.indexOf(FileNames.MARK) >= 0;
      }
    }
  }

  /** Reads the folder's last manifest. Damage is an error only if it must be whole. */
  void readManifest(Path shown, Consumer<ManifestEntry> lines, boolean mustBeWhole)
      throws IOException {
    Path file = staging.lastManifest().orElse(null);
    if (file == null) {
      return;
    }
    if (inputs.contains(file) || !Files.isRegularFile(file) || (!mustBeWhole && !isOurs(file))) {
      throw new CommandException(
          shown.resolve(Manifest.NAME)
              + " is an input, or no manifest of Shelfink's, and would be replaced."
              + " Move it away, or choose another --out.");
    }
    try {
      Manifest.read(file, lines.andThen(this::list));
    } catch (CommandException e) {
      if (mustBeWhole) {
        throw e;
      }
    }
  }

  private static boolean isOurs(Path manifest) throws IOException {
    try (InputStream in = Files.newInputStream(manifest)) {
      String start = new String(in.readNBytes(MANIFEST_START_LENGTH), ISO_8859_1);
      return MANIFEST_START.matcher(start).matches();
    }
  }

  private void list(ManifestEntry entry) {
    for (String file : entry.files()) {
      Format format = Format.ofFile(file).orElse(null);
      if (format != null) {
        long stem = DigestTable.of(file.substring(0, file.lastIndexOf('.')));
        listed.put(stem, listed.get(stem, 0) | bit(format));
      }
    }
  }

  /** Returns the number of tags for which the last manifest lists files. */
  long listedTags() {
    return listed.size();
  }

  boolean lists(String stem) {
    return listed.size() > 0 && listed.contains(DigestTable.of(stem));
  }

  boolean mayHold(Format format) {
    return formats.contains(format);
  }

  boolean mayHoldMarkedNames() {
    return anyMarked;
  }

  /**
   * Looks at one file.
   *
   * @param tag the tag that belongs there, or null if none does
   * @param frameLength that of the row's panel, or 0
   * @param scratch takes the file's bytes
   */
  State inspect(
      Path file,
      String stem,
      Format format,
      @Nullable Encoder tag,
      int frameLength,
      ByteSink scratch)
      throws IOException {
    BasicFileAttributes found;
    try {
      found = Files.readAttributes(file, BasicFileAttributes.class, NOFOLLOW_LINKS);
    } catch (NoSuchFileException e) {
      return State.ABSENT;
    }
    if (!found.isRegularFile() || inputs.contains(file)) {
      return State.FOREIGN;
    }
    // Only its bytes prove a file current, since a run may have failed after the last manifest.
    if (tag != null && found.size() == tag.file(format).size()) {
      int length = (int) found.size();
      if (read(file, length, scratch) == length
          && Arrays.equals(scratch.array(), 0, length, tag.file(format).array(), 0, length)) {
        return State.CURRENT;
      }
    }
    if (found.size() == 0 || (listed.get(DigestTable.of(stem), 0) & bit(format)) != 0) {
      return State.STALE;
    }
    boolean ours =
        format == Format.BIN
            ? found.size() == frameLength || isFrameLength(found.size())
            : format.isSigned(
                Arrays.copyOf(scratch.array(), read(file, Format.SIGNED_LENGTH, scratch)));
    return ours ? State.STALE : State.FOREIGN;
  }

  private boolean isFrameLength(long length) {
    return staging.wasWriting(length)
        || Panel.all().stream().anyMatch(panel -> panel.frameLength() == length);
  }

  private static int read(Path file, int length, ByteSink into) throws IOException {
    into.truncate(0).extend(length);
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(into.array(), 0, length);
    }
  }

  private static long bit(Format format) {
    return 1L << Format.ALL.indexOf(format);
  }
}
