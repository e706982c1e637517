package dev.shelfink.scene.style;

import dev.shelfink.SourceRange;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A user's font. The reader has checked that the files may be read.
 *
 * @param name what {@code font} calls it; null for the family name in the file
 * @param bold the face for bold text, if it is a file of its own
 * @param index the face within a collection
 * @param fallback whether it also serves the characters that other fonts lack
 */
public record FontFile(
    @Nullable String name,
    Source file,
    @Nullable Source bold,
    int index,
    boolean fallback,
    SourceRange place) {
  /** The largest font file, in bytes. */
  public static final int MAX_BYTES = 128 << 20;

  /** Where the bytes of a font are. */
  public sealed interface Source {
    /** The name of the file, without its folder. */
    String fileName();
  }

  /** A font that is read when a layout is compiled. */
  public record OnDisk(Path path) implements Source {
    @Override
    public String fileName() {
      return String.valueOf(path.getFileName());
    }
  }

  /** A font whose bytes the caller has supplied. Nobody changes them. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
  public record InMemory(String fileName, byte[] bytes) implements Source {}
}
