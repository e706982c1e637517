package dev.shelfink.layout.folder;

import dev.shelfink.scene.style.FontFile;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * All that a layout may read: a folder on disk, or the files that the caller supplies. The messages
 * of its exceptions are meant for users.
 */
public abstract sealed class LayoutFolder permits DiskFolder, SuppliedFolder {
  private static final Pattern URL = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:.*", Pattern.DOTALL);

  /** Supplies files by their names from the top of the folder, such as {@code fonts/a.ttf}. */
  public interface Supplier {
    Optional<byte[]> read(String name) throws IOException;
  }

  /** The folder on disk that holds a layout file. */
  public static LayoutFolder beside(Path layout) {
    return at(layout.toAbsolutePath().resolveSibling("."));
  }

  /** A folder on disk. */
  public static LayoutFolder at(Path folder) {
    Path root = folder.toAbsolutePath().normalize();
    return new DiskFolder(root, root);
  }

  /** Finds a file that lies inside a folder on disk, also once links are followed. */
  public static Path locate(Path folder, String name) throws IOException {
    Path root = folder.toAbsolutePath().normalize();
    return new DiskFolder(root, root).resolve(name);
  }

  /** A folder whose files the caller supplies. */
  public static LayoutFolder supplied(Supplier files) {
    return new SuppliedFolder(files, "");
  }

  /** What messages call a file that another one names. */
  public static String sibling(String file, String named) {
    try {
      return Path.of(file).resolveSibling(named.replace('\\', '/')).normalize().toString();
    } catch (InvalidPathException notOnThisSystem) {
      return file + " > " + named;
    }
  }

  /** Reads a whole file from anywhere on disk, unless it is longer than {@code limit} bytes. */
  public static byte[] read(Path file, int limit) throws IOException {
    return DiskFolder.readFile(file, limit);
  }

  /** Reads a whole file of this folder, unless it is longer than {@code limit} bytes. */
  public abstract byte[] read(String name, int limit) throws IOException;

  /** The same folder, in which names start beside a file that has been read. */
  public abstract LayoutFolder of(String name);

  /** A key that is the same for all names of one file. */
  public abstract String identity(String name) throws IOException;

  /** A key that changes when the file is replaced. It is much cheaper than decoding the file. */
  public abstract Object version(String name, int limit) throws IOException;

  /** Finds a font. */
  public abstract FontFile.Source font(String name) throws IOException;

  static void refuseUrl(String name) throws IOException {
    if (name.indexOf(':') > 0 && URL.matcher(name).matches()) {
      throw new IOException(
          "\""
              + name
              + "\" is a URL, and nothing is fetched. Put the file in the layout's folder.");
    }
  }

  static IOException outside(String name) {
    return new IOException(
        "\"" + name + "\" is outside the layout's folder. Put the file inside it.");
  }

  static IOException tooLarge(Object file, int limit) {
    return new IOException(
        "\"" + file + "\" is larger than the limit of " + (limit >> 20) + " MB.");
  }
}
