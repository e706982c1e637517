package dev.shelfink.product.table;

import static java.nio.charset.StandardCharsets.UTF_8;

/** A 64-bit hash of a text: FNV-1a over its UTF-8, mixed so that hashes can be added up. */
public final class TextHash {
  private TextHash() {}

  /** Returns the hash, which differs from seed to seed. */
  public static long of(long seed, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return of(seed, bytes, 0, bytes.length);
  }

  /** The same for a text that lies in bytes of UTF-8. */
  public static long of(long seed, byte[] bytes, int start, int end) {
    long hash = seed + 0xcbf29ce484222325L;
    for (int i = start; i < end; i++) {
      hash = (hash ^ bytes[i]) * 0x100000001b3L;
    }
    // FNV alone is nearly linear in the last byte, so that sums of hashes would collide.
    for (int round = 0; round < 3; round++) {
      hash = (hash ^ (hash >>> 32)) * 0x9e3779b97f4a7c15L;
    }
    return hash ^ (hash >>> 32);
  }
}
