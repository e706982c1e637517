package dev.shelfink.layout.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The folder of a layout, which is all that the layout may read. Messages are for users. */
public final class LayoutFolder {
  private static final Pattern URL = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:.*", Pattern.DOTALL);

  private final Path root;

  /** Where names start from: the root, or the folder of an included file. */
  private final Path base;

  public LayoutFolder(Path root) {
    this.root = root.toAbsolutePath().normalize();
    this.base = this.root;
  }

  private LayoutFolder(Path root, Path base) {
    this.root = root;
    this.base = base;
  }

  /** The folder that holds a layout file. */
  public static LayoutFolder beside(Path layout) {
    return new LayoutFolder(layout.toAbsolutePath().resolveSibling("."));
  }

  /** The same folder, in which names start beside a file that {@link #resolve} has found. */
  public LayoutFolder of(String name) {
    return new LayoutFolder(root, path(name).resolveSibling(".").normalize());
  }

  /** A layout written on Windows may part its folders with backslashes. */
  private Path path(String name) {
    return base.resolve(name.replace('\\', '/')).normalize();
  }

  /** Finds a file that exists and lies inside the folder, also once links are followed. */
  public Path resolve(String name) throws IOException {
    if (URL.matcher(name).matches()) {
      throw new IOException(
          "\""
              + name
              + "\" is a URL, and nothing is fetched. Put the file in the layout's folder.");
    }
    try {
      Path file = path(name);
      if (!file.startsWith(root) || !file.toRealPath().startsWith(root.toRealPath())) {
        throw new IOException(
            "\"" + name + "\" is outside the layout's folder. Put the file inside it.");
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
  public static byte[] read(Path file, int limit) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("\"" + file + "\" is a folder, not a file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw new IOException(
            "\"" + file + "\" is larger than the limit of " + (limit >> 20) + " MB.");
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
