package dev.shelfink.support;

/**
 * A table of 64-bit digests, each with a few numbers. A million ids as strings would not fit the
 * heap; here each takes 8 bytes, plus 8 for each number. Any thread may read once writing has
 * finished.
 */
public final class DigestTable {
  /** Each shard grows on its own, so growing never needs room for a second copy of them all. */
  private static final int SHARD_BITS = 10;

  private static final long ODD = 0x9E3779B97F4A7C15L;

  private final long[][] shards = new long[1 << SHARD_BITS][];
  private final int[] sizes = new int[1 << SHARD_BITS];
  private final int width;
  private long size;

  /** Creates a table with this many numbers beside each digest. */
  public DigestTable(int numbers) {
    width = 1 + numbers;
  }

  /** Returns a digest of the text, which is never 0. It is the same on every run. */
  public static long of(String text) {
    return of(text, 0);
  }

  /** As {@link #of(String)}; each seed gives unrelated digests. */
  public static long of(String text, long seed) {
    long digest = mix(seed + text.length());
    for (int i = 0; i < text.length(); i++) {
      digest = mix(digest ^ text.charAt(i));
    }
    return digest == 0 ? 1 : digest;
  }

  private static long mix(long value) {
    long once = (value + ODD) * ODD;
    long twice = (once ^ (once >>> 32)) * ODD;
    return twice ^ (twice >>> 29);
  }

  public long size() {
    return size;
  }

  public boolean contains(long digest) {
    long[] shard = shards[shardOf(digest)];
    return shard != null && shard[slot(shard, digest)] != 0;
  }

  /** Returns one of a digest's numbers, or 0 if it is not in the table. */
  public long get(long digest, int index) {
    long[] shard = shards[shardOf(digest)];
    return shard == null ? 0 : shard[slot(shard, digest) + 1 + index];
  }

  /** Copies all of a digest's numbers, or returns false if it is not in the table. */
  public boolean getAll(long digest, long[] numbers) {
    long[] shard = shards[shardOf(digest)];
    int slot = shard == null ? 0 : slot(shard, digest);
    if (shard == null || shard[slot] == 0) {
      return false;
    }
    System.arraycopy(shard, slot + 1, numbers, 0, width - 1);
    return true;
  }

  public void put(long digest, long... numbers) {
    int index = shardOf(digest);
    long[] shard = shards[index];
    if (shard == null || sizes[index] >= shard.length / width * 3 / 4) {
      shard = grown(shard == null ? new long[0] : shard);
      shards[index] = shard;
    }
    int slot = slot(shard, digest);
    if (shard[slot] == 0) {
      sizes[index]++;
      size++;
    }
    shard[slot] = digest;
    System.arraycopy(numbers, 0, shard, slot + 1, width - 1);
  }

  private long[] grown(long[] old) {
    long[] shard = new long[Math.max(4 * width, 2 * old.length)];
    for (int at = 0; at < old.length; at += width) {
      if (old[at] != 0) {
        System.arraycopy(old, at, shard, slot(shard, old[at]), width);
      }
    }
    return shard;
  }

  private static int shardOf(long digest) {
    return (int) (digest >>> (Long.SIZE - SHARD_BITS));
  }

  /** Returns where the digest is, or else the free slot where it belongs. */
  private int slot(long[] shard, long digest) {
    int mask = shard.length / width - 1;
    int place = (int) digest & mask;
    while (shard[place * width] != digest && shard[place * width] != 0) {
      place = (place + 1) & mask;
    }
    return place * width;
  }
}
