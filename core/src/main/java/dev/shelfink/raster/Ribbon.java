package dev.shelfink.raster;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * A line of small text that runs down the RAM rows, as four bytes a row. Each glyph is seven stores
 * into it, with no branch on its width, and the line is then merged into RAM in one loop. This
 * takes half the time of a stamp a glyph. Reused by one thread.
 */
final class Ribbon {
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  /** For each row, the bits that stay as they are. */
  private byte[] bytes = {};

  private byte[] blank = {};

  /** Makes the ribbon of a run whose sprites may not all be in the atlas; false if they are not. */
  boolean compose(Atlas atlas, Run run) {
    int rows = run.right - run.left;
    if ((rows + Atlas.ROWS) * Integer.BYTES > bytes.length) {
      bytes = new byte[2 * (rows + Atlas.ROWS) * Integer.BYTES];
      blank = new byte[bytes.length];
      Arrays.fill(blank, (byte) -1);
    }
    System.arraycopy(blank, 0, bytes, 0, rows * Integer.BYTES);
    return store(atlas.words, run) || mend(atlas, run);
  }

  /**
   * Stores each glyph over the padding of the one before, and returns whether all are now whole.
   * What is rare is only noted, as a branch to it would have the JIT spill the loop's registers.
   */
  private boolean store(long[] atlas, Run run) {
    byte[] to = bytes;
    char[] numbers = run.numbers;
    int[] pens = run.pens;
    int left = run.left;
    int used = 0;
    int flaws = 0;
    for (int i = run.start, end = run.end; i < end; i++) {
      int entry = Atlas.entry(atlas, numbers[i]);
      long last = atlas[entry + 7];
      long head = atlas[entry];
      int pen = pens[i] - left;
      int start = pen + Atlas.start(head);
      flaws |= (start - used) >>> 31 | (Atlas.kind(head) ^ Atlas.WHOLE);
      used = pen + Atlas.end(head);
      int at = start * Integer.BYTES;
      Words.set(to, at + 48, last);
      Words.set(to, at, atlas[entry + 1]);
      Words.set(to, at + 8, atlas[entry + 2]);
      Words.set(to, at + 16, atlas[entry + 3]);
      Words.set(to, at + 24, atlas[entry + 4]);
      Words.set(to, at + 32, atlas[entry + 5]);
      Words.set(to, at + 40, atlas[entry + 6]);
    }
    return flaws == 0;
  }

  /** Adds the rows that a wide glyph's entry lacks, or that a glyph kerned into it has covered. */
  private boolean mend(Atlas atlas, Run run) {
    int covered = Integer.MAX_VALUE;
    for (int i = run.end - 1; i >= run.start; i--) {
      long head = atlas.words[Atlas.entry(atlas.words, run.numbers[i])];
      if (Atlas.kind(head) == Atlas.ABSENT) {
        return false;
      }
      int pen = run.pens[i] - run.left;
      int start = pen + Atlas.start(head);
      int lost = Math.max(start, Math.min(covered, start + Atlas.ROWS));
      for (int row = lost; row < pen + Atlas.end(head); row++) {
        int at = row * Integer.BYTES;
        INTS.set(bytes, at, (int) INTS.get(bytes, at) & atlas.row(run.numbers[i], row - start));
      }
      covered = Math.min(covered, start);
    }
    return true;
  }

  /** Merges the first rows into one plane. */
  void paint(byte[] ram, int at, int stride, int rows, int ink) {
    if (stride == Words.SMALL_PANEL && ink == 0) {
      paintRows(ram, at, Words.SMALL_PANEL, rows, 0);
    } else {
      paintRows(ram, at, stride, rows, ink);
    }
  }

  private void paintRows(byte[] ram, int start, int stride, int rows, int ink) {
    byte[] from = bytes;
    for (int row = 0; row < rows; row++) {
      int kept = (int) INTS.get(from, row * Integer.BYTES);
      int at = start + row * stride;
      INTS.set(ram, at, ((int) INTS.get(ram, at) & kept) | (ink & ~kept));
    }
  }
}
