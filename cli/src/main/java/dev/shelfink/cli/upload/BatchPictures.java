package dev.shelfink.cli.upload;

import dev.shelfink.cli.common.CommandException;
import dev.shelfink.cli.manifest.Manifest;
import dev.shelfink.cli.manifest.ManifestEntry;
import dev.shelfink.cli.output.FileNames;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarFile;
import org.jspecify.annotations.Nullable;

/** The manifest and the JPEG files of a batch, in a folder or an archive. */
final class BatchPictures implements Closeable {
  /** This is more than a JPEG of the largest panel takes, even if it is full of noise. */
  private static final int MAX_JPEG_BYTES = 128 << 20;

  private static final String RENDERED_AGAIN = "It was rendered again during this run";

  /** Tells one file from another that has taken its name. */
  private record FileVersion(@Nullable Object key, FileTime modified, long size) {}

  private final Path batch;
  private final Path folder;
  private final List<ManifestEntry> entries = new ArrayList<>();
  private final @Nullable TarFile archive;
  private final Map<String, TarArchiveEntry> archived = new HashMap<>();

  /** The manifest when it was last read, and the picture that it then gave each file. */
  private @Nullable FileVersion version;

  private final Map<String, PictureId> pictures = new HashMap<>();

  /**
   * Opens a folder, an archive, or the folder of a manifest. The whole manifest is read first, so
   * that nothing is sent if it turns out to be damaged.
   */
  BatchPictures(Path batch) throws IOException {
    this.batch = batch;
    folder = Files.isDirectory(batch) ? batch : batch.resolveSibling(".");
    readManifest(entries::add);
    if (entries.stream().anyMatch(e -> !e.files().isEmpty() && jpegName(e).isEmpty())) {
      throw new CommandException(
          "An access point takes only JPEG. Render " + batch + " with --format jpeg.");
    }
    archive = Manifest.isArchive(batch) ? new TarFile(batch, "UTF-8") : null;
    if (archive != null) {
      archive.getEntries().forEach(entry -> archived.put(entry.getName(), entry));
      if (!isManifestCurrent()) {
        archive.close();
        throw new IOException(RENDERED_AGAIN);
      }
    }
  }

  List<ManifestEntry> entries() {
    return entries;
  }

  /** Returns the batch's folder, or null if it is an archive. */
  @Nullable Path folder() {
    return archive == null ? folder : null;
  }

  private void readManifest(Consumer<ManifestEntry> lines) {
    version = manifestVersion();
    pictures.clear();
    Manifest.read(
        batch,
        lines.andThen(e -> jpegName(e).ifPresent(name -> pictures.put(name, PictureId.of(e)))));
  }

  private @Nullable FileVersion manifestVersion() {
    Path manifest = Files.isDirectory(batch) ? batch.resolve(Manifest.NAME) : batch;
    try {
      BasicFileAttributes file = Files.readAttributes(manifest, BasicFileAttributes.class);
      return new FileVersion(file.fileKey(), file.lastModifiedTime(), file.size());
    } catch (IOException e) {
      return null;
    }
  }

  private boolean isManifestCurrent() {
    return version != null && version.equals(manifestVersion());
  }

  /** Returns the name of a line's JPEG, if the batch has one. */
  static Optional<String> jpegName(ManifestEntry entry) {
    return entry.files().stream().filter(file -> file.endsWith(".jpg")).findAny();
  }

  /**
   * Reads a line's JPEG, unless it may be another picture by now. A render withdraws the manifest
   * before it changes a file, so the same manifest before and after the reading rules that out.
   */
  byte[] read(ManifestEntry entry, String name) throws IOException {
    if (archive != null) {
      return read(name);
    } else if (manifestVersion() != null && !isManifestCurrent()) {
      try {
        readManifest(unused -> {});
      } catch (CommandException e) {
        throw new IOException(RENDERED_AGAIN, e);
      }
    }
    byte[] jpeg = read(name);
    if (!isManifestCurrent() || !PictureId.of(entry).equals(pictures.get(name))) {
      throw new IOException(RENDERED_AGAIN);
    }
    return jpeg;
  }

  private byte[] read(String name) throws IOException {
    try (InputStream in = open(name)) {
      byte[] bytes = in.readNBytes(MAX_JPEG_BYTES);
      int last = bytes.length - 1;
      // FF D8 starts an image and FF D9 ends it. The access point would accept anything.
      if (last < 3 || bytes[1] != (byte) 0xD8 || bytes[last] != (byte) 0xD9) {
        throw new IOException("It is no whole JPEG file");
      }
      return bytes;
    }
  }

  private InputStream open(String name) throws IOException {
    if (name.chars().anyMatch(c -> c < ' ' || c == '/' || c == '\\' || c == ':')) {
      throw new IOException("It is outside the batch");
    } else if (archive == null) {
      return Files.newInputStream(FileNames.resolve(folder, name), LinkOption.NOFOLLOW_LINKS);
    }
    TarArchiveEntry entry = archived.get(name);
    if (entry == null) {
      throw new NoSuchFileException(name);
    }
    return archive.getInputStream(entry);
  }

  @Override
  public void close() throws IOException {
    if (archive != null) {
      archive.close();
    }
  }
}
