package dev.shelfink.layout.folder;

import dev.shelfink.scene.style.FontFile;
import dev.shelfink.support.Checksum;
import dev.shelfink.support.FileVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A folder on disk. No name leads out of it, whether by {@code ..} or by a link. */
final class DiskFolder extends LayoutFolder {
  /**
   * File times can be as coarse as two seconds, so a file that is younger than this can change
   * again and keep its time.
   */
  private static final long SETTLING_MILLIS = 2500;

  private final Path root;

  /** Where names start from: the root, or the folder of an included file. */
  private final Path base;

  DiskFolder(Path root, Path base) {
    this.root = root;
    this.base = base;
  }

  @Override
  public byte[] read(String name, int limit) throws IOException {
    return readFile(resolve(name), limit);
  }

  @Override
  public String identity(String name) throws IOException {
    return resolve(name).toRealPath().toString();
  }

  /** One system call for a settled file. Links are checked when the file is read. */
  @Override
  public Object version(String name, int limit) throws IOException {
    FileVersion file = fileVersion(name);
    boolean settled =
        Math.abs(System.currentTimeMillis() - file.modified().toMillis()) >= SETTLING_MILLIS;
    // Reading a file that is absent gives the cause.
    return settled && !file.equals(FileVersion.ABSENT) ? file : Checksum.of(read(name, limit));
  }

  private FileVersion fileVersion(String name) {
    try {
      Path file = path(name);
      return file.startsWith(root) ? FileVersion.of(file) : FileVersion.ABSENT;
    } catch (InvalidPathException e) {
      return FileVersion.ABSENT;
    }
  }

  @Override
  public FontFile.Source font(String name) throws IOException {
    return new FontFile.OnDisk(resolve(name));
  }

  @Override
  public LayoutFolder of(String name) {
    return new DiskFolder(root, path(name).resolveSibling(".").normalize());
  }

  /** A layout written on Windows may part its folders with backslashes. */
  private Path path(String name) {
    return base.resolve(name.replace('\\', '/')).normalize();
  }

  /** Finds a file that exists and lies inside the folder, also once links are followed. */
  Path resolve(String name) throws IOException {
    refuseUrl(name);
    try {
      Path file = path(name);
      if (!file.startsWith(root) || !file.toRealPath().startsWith(root.toRealPath())) {
        throw outside(name);
      }
      if (!Files.isRegularFile(file)) {
        throw new IOException("\"" + name + "\" is not a file.");
      }
      return file;
    } catch (NoSuchFileException | InvalidPathException e) {
      throw new IOException("there is no file \"" + name + "\" in the layout's folder.", e);
    } catch (FileSystemException e) {
      throw new IOException("\"" + name + "\" cannot be opened" + reason(e), e);
    }
  }

  /** Reads a whole file, unless it is longer than {@code limit} bytes. */
  static byte[] readFile(Path file, int limit) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("\"" + file + "\" is a folder, not a file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw tooLarge(file, limit);
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new IOException("there is no file \"" + file + "\".", e);
    } catch (AccessDeniedException e) {
      throw new IOException("there is no permission to read \"" + file + "\".", e);
    } catch (FileSystemException e) {
      throw new IOException("\"" + file + "\" cannot be opened" + reason(e), e);
    }
  }

  private static String reason(FileSystemException e) {
    return e.getReason() == null ? "." : ": " + e.getReason() + ".";
  }
}
