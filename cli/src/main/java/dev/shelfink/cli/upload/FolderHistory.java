package dev.shelfink.cli.upload;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shelfink.cli.common.ByteSink;
import dev.shelfink.cli.common.CommandException;
import dev.shelfink.cli.common.SafeFiles;
import dev.shelfink.cli.manifest.Status;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The picture that each tag was last sent from a folder, for runs without {@code --sent}. A
 * manifest's {@code unchanged} compares with the last render, and that may never have been
 * uploaded.
 *
 * <p>The folder has a hidden file for each access point, with a line for each tag: its MAC, a
 * space, and a text that identifies the picture. A line that is damaged matches no picture.
 */
final class FolderHistory {
  /** Stands for the picture of a tag whose upload has begun and has not succeeded. */
  private static final String UNSENT = "unsent";

  private final Map<String, String> pictures = new TreeMap<>();

  /** Null if no history is kept. */
  private @Nullable Path file;

  /**
   * Reads the history of a batch.
   *
   * @param folder null for an archive, which has none
   * @param create false to carry on a history only if there is one
   */
  FolderHistory(@Nullable Path folder, String address, boolean create) {
    if (folder == null) {
      return;
    }
    Path path = folder.resolve(".shelfink-uploads-" + address.replaceAll("[^\\w.-]", "_") + ".txt");
    if (Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
      try {
        for (String line : Files.readAllLines(path, ISO_8859_1)) {
          String[] parts = line.split(" ", 2);
          pictures.put(parts[0], parts[parts.length - 1]);
        }
      } catch (IOException e) {
        throw new CommandException("Cannot read " + path, e);
      }
      file = path;
    } else if (create && Files.notExists(path, LinkOption.NOFOLLOW_LINKS)) {
      file = path;
    }
  }

  boolean isKept() {
    return file != null;
  }

  boolean knows(Delivery delivery) {
    return pictures.containsKey(delivery.mac);
  }

  /** Returns whether the tag is known not to have been sent this picture last. */
  boolean lacks(Delivery delivery) {
    return knows(delivery) && !picture(delivery).equals(pictures.get(delivery.mac));
  }

  /** Marks the changed pictures as unsent, so that a run that is killed loses none of them. */
  void begin(List<Delivery> deliveries) {
    boolean changed = false;
    for (Delivery delivery : deliveries) {
      if (knows(delivery) ? lacks(delivery) : delivery.entry.tagStatus() == Status.WRITTEN) {
        changed |= !UNSENT.equals(pictures.put(delivery.mac, UNSENT));
      }
    }
    saveIf(changed);
  }

  void finish(List<Delivery> deliveries, Predicate<Delivery> succeeded) {
    boolean changed = false;
    for (Delivery delivery : deliveries) {
      if (delivery.step != Delivery.Step.ASSUMED) {
        String picture = succeeded.test(delivery) ? picture(delivery) : UNSENT;
        changed |= !picture.equals(pictures.put(delivery.mac, picture));
      }
    }
    saveIf(changed);
  }

  private static String picture(Delivery delivery) {
    PictureId id = delivery.picture();
    return String.join(
        " ",
        id.hash(),
        URLEncoder.encode(id.panel(), UTF_8),
        id.rotation() + (id.mirror() ? " mirror" : ""));
  }

  private void saveIf(boolean changed) {
    if (file == null || !changed) {
      return;
    }
    ByteSink lines = new ByteSink();
    pictures.forEach(
        (mac, picture) -> lines.write((mac + " " + picture + "\n").getBytes(ISO_8859_1)));
    try {
      SafeFiles.replace(file, lines);
    } catch (CommandException e) {
      // A folder that is read-only can still be uploaded. The report says what is then unknown.
      file = null;
    }
  }
}
