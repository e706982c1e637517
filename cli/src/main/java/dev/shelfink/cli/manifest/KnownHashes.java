package dev.shelfink.cli.manifest;

import dev.shelfink.Frame;
import dev.shelfink.support.DigestTable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/**
 * The SHA-256 of the tags of an earlier run, by the two CRCs of their bytes. SHA-256 takes several
 * times as long as drawing a tag, and the CRCs a fraction of that. Thread-safe once it is filled.
 *
 * <p>A manifest's {@code check} is the CRCs XOR the four words of the hash. If either was edited,
 * no tag has the CRCs that they give, and so the line is never used.
 */
public final class KnownHashes {
  private static final int WORDS = 4;

  /** An entry takes up to 107 bytes, so this is about an eighth of the heap. */
  private static final long MAX_ENTRIES = Runtime.getRuntime().maxMemory() / 850;

  private static final HexFormat HEX = HexFormat.of();

  private final DigestTable hashes = new DigestTable(WORDS);

  /** A tag's {@code hash} and {@code check}. */
  public record Hashed(String hash, long check) {}

  void add(String hash, long check) {
    long[] words = words(hash);
    long crcs = check ^ folded(words);
    if (crcs != 0 && hashes.size() < MAX_ENTRIES) {
      hashes.put(crcs, words);
    }
  }

  /** Looks the hash of a tag up, or else computes it. */
  public Hashed of(Frame tag) {
    long crcs = crcs(tag);
    long[] words = new long[WORDS];
    if (hashes.getAll(crcs, words)) {
      ByteBuffer bytes = ByteBuffer.allocate(WORDS * Long.BYTES);
      for (long word : words) {
        bytes.putLong(word);
      }
      return new Hashed(HEX.formatHex(bytes.array()), crcs ^ folded(words));
    }
    String hash = tag.hash();
    return new Hashed(hash, crcs ^ folded(words(hash)));
  }

  private static long crcs(Frame tag) {
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();
    try {
      tag.writeTo(
          new CheckedOutputStream(
              new CheckedOutputStream(OutputStream.nullOutputStream(), second), first));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return first.getValue() << Integer.SIZE | second.getValue();
  }

  private static long[] words(String hash) {
    long[] words = new long[WORDS];
    for (int i = 0; i < WORDS; i++) {
      words[i] = HexFormat.fromHexDigitsToLong(hash, 16 * i, 16 * (i + 1));
    }
    return words;
  }

  private static long folded(long[] words) {
    return words[0] ^ words[1] ^ words[2] ^ words[3];
  }
}
