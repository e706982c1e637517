package dev.shelfink.text;

import dev.shelfink.raster.Alphabet;
import dev.shelfink.raster.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A family at one size, and what has been worked out for it: tables for simple characters and their
 * pairs, and shaped words for all others.
 *
 * <p>The tables are filled on first use with no lock. That is safe because every thread computes
 * the same entry, glyphs are immutable, and an entry that is lost is only computed again.
 */
final class Font {
  static final int EMPTY_BYTES = 8 * Characters.SLOTS + 4096;

  /** Added to a step, so that 0 can mean "not known yet". */
  private static final int BIAS = 1 << 14;

  /** Set in the step of a pair of tame glyphs of which the second lies wholly further right. */
  private static final int TAME = 1 << 15;

  private static final char[] NO_STEPS = {};

  final int em;

  /** The glyphs of simple characters, by slot. */
  final Alphabet alphabet;

  /** Takes the place of each character of a cluster but the first. */
  final Glyph continuation;

  private final Family family;
  private final GlyphMaker maker;
  private final @Nullable Glyph[] glyphs = new Glyph[Characters.SLOTS];

  /** By the slots of two characters: from the pen of the first to that of the second. */
  private final char[][] steps = new char[Characters.SLOTS][];

  private final Map<String, Word> leftToRight = new ConcurrentHashMap<>();
  private final Map<String, Word> rightToLeft = new ConcurrentHashMap<>();

  Font(Family family, int em) {
    this.family = family;
    this.em = em;
    Arrays.fill(steps, NO_STEPS);
    alphabet =
        new Alphabet(
            family.order,
            Metrics.ascent(em),
            Metrics.descent(em),
            slot -> glyph(Characters.inSlot(slot)).sprite);
    maker = new GlyphMaker(family, em);
    continuation = new Glyph(GlyphImage.NONE, family.order, 0, null);
  }

  /** The glyph of a simple character. */
  Glyph glyph(char c) {
    Glyph glyph = glyphs[Characters.slot(c)];
    return glyph != null ? glyph : newGlyph(c);
  }

  /** From the pen of one simple character to that of the next, with kerning. */
  int step(char first, char second) {
    char[] row = steps[Characters.slot(first)];
    int slot = Characters.slot(second);
    int step = slot < row.length ? row[slot] : 0;
    return step != 0 ? (step & ~TAME) - BIAS : newStep(first, second);
  }

  /**
   * The hot path: sets the slots, and the pens after {@code start} from the table alone. Returns
   * false, with no use for them, unless all pairs are tame and have been met before. The ink of a
   * tame run lies within the line's ascent and descent, and between that of its first and last
   * glyph.
   */
  boolean setTame(char[] chars, Run run, int start, int end) {
    char[] slots = run.numbers;
    int[] pens = run.pens;
    int pen = pens[start];
    int tame = TAME;
    int slot = Characters.slot(chars[start]);
    slots[start] = (char) slot;
    for (int i = start + 1; i < end; i++) {
      char[] row = steps[slot];
      slot = Characters.slot(chars[i]);
      slots[i] = (char) slot;
      int step = slot < row.length ? row[slot] : 0;
      tame &= step;
      pen += step - (TAME + BIAS);
      pens[i] = pen;
    }
    Glyph last = glyphs[slot];
    if (tame == 0 || last == null || !last.tame) {
      return false;
    }
    pens[end] = pen + last.advance;
    return true;
  }

  /** Any text in one direction, shaped. */
  Word word(String text, boolean backwards) {
    Map<String, Word> words = backwards ? rightToLeft : leftToRight;
    Word word = words.get(text);
    if (word == null) {
      word = Word.shape(text, backwards, family, maker, continuation);
      family.spend(150 + 10 * text.length());
      words.put(text, word);
    }
    return word;
  }

  private Glyph newGlyph(char c) {
    Glyph glyph = maker.single(c);
    glyphs[Characters.slot(c)] = glyph;
    return glyph;
  }

  private int newStep(char first, char second) {
    Glyph left = glyph(first);
    Glyph right = glyph(second);
    int step = Spacing.step(left, right, kerning(first, second), first, second, em);
    int slot = Characters.slot(second);
    char[] row = steps[Characters.slot(first)];
    if (slot >= row.length) {
      row = Arrays.copyOf(row, (slot | 0xFF) + 1);
      family.spend(Character.BYTES * row.length);
      steps[Characters.slot(first)] = row;
    }
    boolean onwards =
        step >= right.overhang() - left.overhang() && step + right.extent() >= left.extent();
    row[slot] = (char) (step + BIAS + (left.tame && right.tame && onwards ? TAME : 0));
    return step;
  }

  /** In pixels. Glyphs of different faces do not kern. */
  private double kerning(char first, char second) {
    Typeface face = family.faceFor(String.valueOf(first));
    if (face == null || !face.equals(family.faceFor(String.valueOf(second)))) {
      return 0;
    }
    List<Typeface.Shaped> pair = face.shape(new String(new char[] {first, second}), false);
    return pair.size() == 2 ? Spacing.kerning(pair.get(0), pair.get(1)) * em : 0;
  }
}
