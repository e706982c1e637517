package dev.shelfink.compile.flex;

import dev.shelfink.paint.Extent;
import java.util.Arrays;

/**
 * The extents that one row or column has had in a {@link MeasurePass}, by the room on offer.
 *
 * <p>A flow measures an element once in all its room, and again if that element has to give way.
 * The rooms that an element is offered can so double with each level of nesting. Many of them are
 * equal, and those are looked up. Beyond {@link #MAX_ROOMS} different ones, the nearest answers in
 * their place, so that the work for each element has a bound however deep it lies.
 *
 * <p>Only the flows around an element measure it, from the outermost inwards. So it is offered the
 * same rooms in the same order however the tag is painted, and the bytes depend on no cache.
 */
final class KnownExtents {
  /** Returned for a room that has to be measured. No extent is this value. */
  static final long UNKNOWN = -2;

  /**
   * An element inside n flows is offered fewer than 2^(n + 1) rooms, so this cannot be reached
   * within eight levels. Changing it changes the bytes of the layouts that reach it.
   */
  private static final int MAX_ROOMS = 512;

  /** For each room its width, its height and the sides that were wanted. */
  private int[] rooms = new int[3 * 4];

  private long[] extents = new long[4];
  private int count;

  void clear() {
    count = 0;
  }

  long get(int width, int height, int wanted) {
    int nearest = -1;
    long leastDistance = Long.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      if (rooms[3 * i + 2] == wanted) {
        long distance = (long) Math.abs(rooms[3 * i] - width) + Math.abs(rooms[3 * i + 1] - height);
        if (distance == 0) {
          return extents[i];
        } else if (distance < leastDistance) {
          leastDistance = distance;
          nearest = i;
        }
      }
    }
    return count < MAX_ROOMS || nearest < 0 ? UNKNOWN : cut(extents[nearest], width, height);
  }

  void put(int width, int height, int wanted, long extent) {
    if (count == extents.length) {
      rooms = Arrays.copyOf(rooms, 2 * rooms.length);
      extents = Arrays.copyOf(extents, 2 * extents.length);
    }
    rooms[3 * count] = width;
    rooms[3 * count + 1] = height;
    rooms[3 * count + 2] = wanted;
    extents[count++] = extent;
  }

  private static long cut(long extent, int width, int height) {
    return extent == Extent.EMPTY
        ? extent
        : Extent.of(
            Math.min(Extent.width(extent), width),
            Math.min(Extent.height(extent), height),
            Math.min(Extent.baseline(extent), height));
  }
}
