package dev.shelfink.product.survey;

import java.util.Arrays;

/**
 * The price and the line of each tag so far, by a 64-bit hash of what else it shows. It holds a
 * million tags in 22 MB, and then forgets them and starts again.
 */
final class SeenTags {
  /** The table grows fourfold. Three quarters of its largest size are 1,048,320 tags. */
  private static final int MIN_SLOTS = 1365;

  private static final int MAX_SLOTS = MIN_SLOTS << 10;

  /** Each slot is a hash that is not 0, and then the price's float bits above the line. */
  private long[] slots = new long[2 * MIN_SLOTS];

  private int count;

  /** Adds a tag. Returns the line of one that has the same hash and another price, or else -1. */
  long add(long hash, double price, long line) {
    long key = hash | 1;
    int priceBits = Float.floatToIntBits((float) price);
    int at = find(key);
    if (slots[at] != 0) {
      return (int) (slots[at + 1] >>> 32) == priceBits ? -1 : slots[at + 1] & 0xffff_ffffL;
    }
    slots[at] = key;
    slots[at + 1] = ((long) priceBits << 32) | (line & 0xffff_ffffL);
    if (++count > slots.length / 2 * 3 / 4) {
      makeRoom();
    }
    return -1;
  }

  private int find(long key) {
    int at = 2 * (int) (((key >>> 32) * (slots.length / 2)) >>> 32);
    while (slots[at] != 0 && slots[at] != key) {
      at = at + 2 == slots.length ? 0 : at + 2;
    }
    return at;
  }

  private void makeRoom() {
    long[] old = slots;
    if (old.length == 2 * MAX_SLOTS) {
      Arrays.fill(slots, 0);
      count = 0;
      return;
    }
    slots = new long[4 * old.length];
    for (int from = 0; from < old.length; from += 2) {
      if (old[from] != 0) {
        System.arraycopy(old, from, slots, find(old[from]), 2);
      }
    }
  }
}
