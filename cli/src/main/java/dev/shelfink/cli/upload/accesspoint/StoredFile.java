package dev.shelfink.cli.upload.accesspoint;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * A file in the access point's flash.
 *
 * @param size 0 if there is no such file
 * @param md5 in hex, or empty if the access point gave none
 */
public record StoredFile(long size, String md5) {
  /** Returns whether the file is known to hold something else than these bytes or their start. */
  public boolean differsFrom(byte[] content) {
    if (size <= 0 || md5.isEmpty()) {
      return false;
    }
    try {
      MessageDigest digest = MessageDigest.getInstance("MD5");
      digest.update(content, 0, (int) Math.min(size, content.length));
      return !HexFormat.of().formatHex(digest.digest()).equalsIgnoreCase(md5);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
