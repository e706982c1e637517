package dev.shelfink.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;

/**
 * What the file system tells of a file without reading it. Saving the file gives another version,
 * unless it is rewritten in place with the same size within one tick of the file system's clock.
 */
public record FileVersion(FileTime modified, long size, @Nullable Object inode) {
  /** The version of every file that is missing or cannot be reached. */
  public static final FileVersion ABSENT = new FileVersion(FileTime.fromMillis(0), -1, null);

  /** Returns the version that a file has now, with one system call. */
  public static FileVersion of(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return new FileVersion(now.lastModifiedTime(), now.size(), now.fileKey());
    } catch (IOException e) {
      return ABSENT;
    }
  }
}
