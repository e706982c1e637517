package dev.shelfink.fonts;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;

/** Opens users' font files. Layouts share a file that has not changed, for as long as any lives. */
final class UserFaces {
  private record Key(Path file, long size, FileTime changed, int index) {}

  private static final Map<Key, WeakReference<Face>> SHARED = new HashMap<>();

  private UserFaces() {}

  /**
   * Opens a face.
   *
   * @throws BadFontException if the file cannot be read or is no usable font
   */
  static synchronized Face open(Path file, int index) {
    SHARED.values().removeIf(face -> face.get() == null);
    try {
      BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
      if (!facts.isRegularFile()) {
        throw new BadFontException(facts.isDirectory() ? "it is a folder" : "it is no plain file");
      }
      Key key = new Key(file.toRealPath(), facts.size(), facts.lastModifiedTime(), index);
      WeakReference<Face> known = SHARED.get(key);
      Face face = known == null ? null : known.get();
      if (face == null) {
        ByteBuffer bytes = FontBytes.read(file, facts.size());
        FontBytes.check(bytes, index);
        face = new Face(() -> bytes, index);
        // Has FreeType open it, so that a flaw shows now and not in some row.
        var unused = face.names();
        SHARED.put(key, new WeakReference<>(face));
      }
      return face;
    } catch (NoSuchFileException e) {
      throw new BadFontException("there is no such file");
    } catch (AccessDeniedException e) {
      throw new BadFontException("there is no permission to read it");
    } catch (IOException e) {
      throw new BadFontException("it cannot be read (" + e.getMessage() + ")");
    }
  }
}
