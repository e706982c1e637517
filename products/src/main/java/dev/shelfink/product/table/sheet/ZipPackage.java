package dev.shelfink.product.table.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shelfink.product.table.ByteSource;
import dev.shelfink.product.table.InputLimits;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The ZIP archive of an XLSX or ODS file. It finds a part by any spelling of its name. */
public final class ZipPackage implements Closeable {
  /** A small part may unpack at any ratio. */
  private static final long ALWAYS_ALLOWED = 16 << 20;

  private final ZipFile zip;

  /** Zeros in place of packed data can unpack to other digits. Then each part's CRC is checked. */
  private final boolean mayHaveGap;

  private final Map<String, ZipEntry> entries = new HashMap<>();
  private final Set<String> checked = ConcurrentHashMap.newKeySet();

  /** Opens the archive. */
  public ZipPackage(ByteSource source) throws IOException {
    mayHaveGap = source.firstGap() >= 0;
    try {
      zip = zipOfCopy(source);
    } catch (ZipException e) {
      throw new IOException("It is no XLSX or ODS workbook, or is damaged or cut off.", e);
    }
    zip.stream().forEach(entry -> entries.putIfAbsent(normalized(entry.getName()), entry));
  }

  /** Java reads an archive only by its path, so only a copy is safe from being overwritten. */
  private static ZipFile zipOfCopy(ByteSource source) throws IOException {
    Path copy = ByteSource.temporaryFile();
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        source.open(0).transferTo(out);
      }
      return new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
    } catch (IOException | RuntimeException e) {
      Files.deleteIfExists(copy);
      throw e;
    }
  }

  /**
   * Returns one spelling for all names of a part: {@code /XL\sheets/../My%20Sheet.xml} becomes
   * {@code xl/my sheet.xml}. Part names are URIs that ignore letter case (ECMA-376 part 2), and
   * some Windows programs write them with backslashes.
   */
  public static String normalized(String name) {
    Deque<String> segments = new ArrayDeque<>();
    for (String segment : decoded(name).toLowerCase(Locale.ROOT).split("[/\\\\]", -1)) {
      if (segment.equals("..")) {
        segments.pollLast();
      } else if (!segment.isEmpty() && !segment.equals(".")) {
        segments.add(segment);
      }
    }
    return String.join("/", segments);
  }

  private static String decoded(String name) {
    try {
      return URLDecoder.decode(name.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException notEscaped) {
      return name;
    }
  }

  /** Returns whether there is such a part. */
  public boolean has(String name) {
    return entries.containsKey(normalized(name));
  }

  /** Opens a part, or returns null if there is none. */
  public @Nullable XmlPart part(String name) throws IOException {
    ZipEntry entry = entries.get(normalized(name));
    if (entry == null) {
      return null;
    }
    long allowed = Math.max(ALWAYS_ALLOWED, entry.getCompressedSize() * InputLimits.ZIP_RATIO);
    long limit = Math.min(InputLimits.ZIP_PART, allowed);
    if (mayHaveGap && entry.getSize() <= limit && !checked.contains(entry.getName())) {
      requireChecksum(entry);
      checked.add(entry.getName());
    }
    return new XmlPart(entry.getName(), zip.getInputStream(entry), entry.getSize(), limit);
  }

  private void requireChecksum(ZipEntry entry) throws IOException {
    String damaged = "The workbook is damaged in its part " + entry.getName() + ".";
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      in.skipNBytes(entry.getSize());
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw new IOException(damaged);
      }
    } catch (ZipException | EOFException e) {
      throw new IOException(damaged, e);
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
