package dev.shelfink.cli.upload;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** The file system of {@link StandInFirmware}. */
final class StandInFlash {
  /** The free space of an access point that holds no pictures. */
  int capacity = 2_000_000;

  /** The most that JPEG files have taken so far, and the least free space. */
  int mostJpegBytes;

  int leastFreeBytes = Integer.MAX_VALUE;

  final Map<String, byte[]> files = new HashMap<>();

  /** Stores as much of a file as fits. */
  void write(String path, byte[] content) {
    files.put(path, Arrays.copyOf(content, Math.min(content.length, freeBytes())));
    mostJpegBytes = Math.max(mostJpegBytes, bytes(".jpg"));
    leastFreeBytes = Math.min(leastFreeBytes, freeBytes());
  }

  int freeBytes() {
    return Math.max(0, capacity - bytes(""));
  }

  List<String> paths(String ending) {
    return files.keySet().stream().filter(path -> path.endsWith(ending)).toList();
  }

  private int bytes(String ending) {
    return paths(ending).stream().mapToInt(path -> files.get(path).length).sum();
  }

  /** A start deletes the uploads and the undelivered payloads. The previews stay. */
  void cleanUp() {
    files.keySet().removeIf(path -> path.startsWith("/temp/") || path.endsWith(".pending"));
  }

  static String md5(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("MD5").digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }
}
