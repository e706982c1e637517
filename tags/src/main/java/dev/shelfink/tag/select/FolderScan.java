package dev.shelfink.tag.select;

import dev.shelfink.support.FileVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Lists the versions of the files that a layout could use. Folders are polled because a watch
 * service misses changes on network drives, in containers, and with editors that save by renaming.
 */
final class FolderScan {
  private static final Pattern USABLE_FILE =
      Pattern.compile("(?i).*\\.(json|svg|png|jpe?g|gif|bmp|webp|ttf|otf|ttc|bdf)");

  /** Subfolders may hold a whole shop's photos, so none is entered after this many entries. */
  private static final int MAX_ENTRIES = 2000;

  private FolderScan() {}

  /**
   * Adds the files of a folder, and those of its nearest subfolders. Hidden ones are left out.
   *
   * @throws IOException if the folder itself cannot be read
   */
  static void addTo(Map<Path, FileVersion> versions, Path root) throws IOException {
    Deque<Path> folders = new ArrayDeque<>(List.of(root));
    for (int seen = 0; !folders.isEmpty() && seen < MAX_ENTRIES; ) {
      Path next = folders.remove();
      long most = next.equals(root) ? Long.MAX_VALUE : MAX_ENTRIES - seen;
      try (Stream<Path> entries = Files.list(next)) {
        for (Path entry : entries.limit(most).toList()) {
          seen++;
          String name = String.valueOf(entry.getFileName());
          if (name.startsWith(".")) {
            continue;
          }
          if (Files.isDirectory(entry)) {
            folders.add(entry);
          } else if (USABLE_FILE.matcher(name).matches()) {
            versions.put(entry, FileVersion.of(entry));
          }
        }
      } catch (IOException | UncheckedIOException e) {
        // A subfolder that cannot be read gives a layout nothing either.
        if (next.equals(root)) {
          throw e instanceof IOException failure ? failure : new IOException(e.getCause());
        }
      }
    }
  }
}
