package dev.shelfink.raster;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Numbered sprites, laid out for a {@link Ribbon}. Each has an entry of one cache line: a head, and
 * seven words of two rows. Immutable.
 */
final class Atlas {
  /** The rows in an entry. */
  static final int ROWS = 14;

  /** The kinds of entry. */
  static final int ABSENT = 0;

  static final int WHOLE = 1;
  private static final int PART = 2;
  private static final int ENTRY = 8;

  /** The last entry is always absent, and stands for all higher numbers. */
  final long[] words;

  private final IntFunction<Sprite> sprites;

  /** The bits from the ribbon's edge to the pen. */
  private final int lead;

  /** An empty one. */
  Atlas(IntFunction<Sprite> sprites, int lead) {
    this.sprites = sprites;
    this.lead = lead;
    words = new long[ENTRY];
  }

  /** One that also has the sprites of a run. */
  Atlas(Atlas smaller, Run run) {
    sprites = smaller.sprites;
    lead = smaller.lead;
    int length = smaller.words.length;
    for (int i = run.start; i < run.end; i++) {
      length = Math.max(length, (run.numbers[i] + 2) * ENTRY);
    }
    words = Arrays.copyOf(smaller.words, length);
    for (int i = run.start; i < run.end; i++) {
      if (kind(words[run.numbers[i] * ENTRY]) == ABSENT) {
        enter(run.numbers[i]);
      }
    }
  }

  static int entry(long[] words, int number) {
    return Math.min(number * ENTRY, words.length - ENTRY);
  }

  static int kind(long head) {
    return (int) (head >> 32);
  }

  /** The rows from the pen to the sprite's first. */
  static int start(long head) {
    return (short) head;
  }

  /** The rows from the pen to the one after the sprite's last. */
  static int end(long head) {
    return (int) head >> 16;
  }

  /** The bits that a row of a sprite leaves as they are, in memory order. */
  int row(int number, int row) {
    Sprite sprite = sprites.apply(number);
    return ~(int) Long.reverseBytes(sprite.pixels(-lead - sprite.offsetBits, row));
  }

  private void enter(int number) {
    Sprite sprite = sprites.apply(number);
    long kind = sprite.rows <= ROWS ? WHOLE : PART;
    long end = ((long) sprite.offsetRows + sprite.rows) & 0xFFFF;
    words[number * ENTRY] = kind << 32 | end << 16 | (sprite.offsetRows & 0xFFFF);
    for (int row = 0; row < ROWS; row++) {
      words[number * ENTRY + 1 + row / 2] |=
          Integer.toUnsignedLong(row(number, row)) << (row % 2 * 32);
    }
  }
}
