package dev.shelfink.cli.upload;

import dev.shelfink.cli.upload.accesspoint.AccessPoint;
import dev.shelfink.cli.upload.accesspoint.AccessPointException;
import dev.shelfink.cli.upload.accesspoint.TagRecord;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * The JPEG files in the access point's flash. The firmware deletes a file when it has converted it.
 * One that was replaced or could not be converted stays until a restart, so it is deleted here, or
 * else noted in the log as a leftover and counted.
 */
final class StoredJpegs {
  private final AccessPoint accessPoint;
  private final SentLog log;

  /** The size of each file when it was last looked for. A file that is gone does not return. */
  private final Map<String, Long> sizes = new HashMap<>();

  StoredJpegs(AccessPoint accessPoint, SentLog log) {
    this.accessPoint = accessPoint;
    this.log = log;
  }

  /** Looks for the leftovers and for these tags' waiting files. */
  void measure(Collection<TagRecord> tags) throws AccessPointException, InterruptedException {
    Set<String> files = new HashSet<>(log.leftovers());
    tags.stream().filter(TagRecord::waiting).forEach(tag -> files.add(tag.file()));
    sizes.entrySet().removeIf(entry -> entry.getValue() > 0 && !files.contains(entry.getKey()));
    for (String file : files) {
      if (sizes.getOrDefault(file, 1L) > 0) {
        measure(file);
      }
    }
  }

  private long measure(String file) throws AccessPointException, InterruptedException {
    long size = accessPoint.fileSize(file);
    sizes.put(file, size);
    if (size == 0) {
      log.removeLeftover(file);
    }
    return size;
  }

  /** Deletes the file that the tag's record names, if it is still there. */
  void discard(TagRecord tag) throws AccessPointException, InterruptedException {
    if (tag.namesAnUpload() && measure(tag.file()) > 0) {
      accessPoint.delete(tag.file());
      if (measure(tag.file()) > 0) {
        log.addLeftover(tag.mac(), tag.file());
        log.save();
      }
    }
  }

  /** Returns the bytes of the files that were found. */
  long bytes() {
    return sizes.values().stream().mapToLong(Long::longValue).sum();
  }

  /** Returns the bytes that {@link #discard} is expected to free. */
  long discardableBytes(TagRecord tag) {
    return log.leftovers().contains(tag.file()) ? 0 : sizes.getOrDefault(tag.file(), 0L);
  }
}
