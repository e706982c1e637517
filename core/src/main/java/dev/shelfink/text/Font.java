package dev.shelfink.text;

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
  static final int EMPTY_BYTES = 8 * Characters.SLOTS;

  /** Added to a step, so that 0 can mean "not known yet". */
  private static final int BIAS = 1 << 14;

  final int em;

  /** Takes the place of each character of a cluster but the first. */
  final Glyph continuation;

  private final Family family;
  private final GlyphMaker maker;
  private final @Nullable Glyph[] glyphs = new Glyph[Characters.SLOTS];

  /** By the slots of two characters: from the pen of the first to that of the second. */
  private final char[] @Nullable [] steps = new char[Characters.SLOTS][];

  private final Map<String, Word> leftToRight = new ConcurrentHashMap<>();
  private final Map<String, Word> rightToLeft = new ConcurrentHashMap<>();

  Font(Family family, int em) {
    this.family = family;
    this.em = em;
    maker = new GlyphMaker(family, em);
    continuation = new Glyph(GlyphImage.NONE, family.order, null);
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
    int step = row != null && slot < row.length ? row[slot] : 0;
    return step != 0 ? step - BIAS : newStep(first, second);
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
    int step = Spacing.step(glyph(first), glyph(second), kerning(first, second), first, second, em);
    int slot = Characters.slot(second);
    char[] row = steps[Characters.slot(first)];
    if (row == null || slot >= row.length) {
      row = Arrays.copyOf(row == null ? new char[0] : row, (slot | 0xFF) + 1);
      family.spend(Character.BYTES * row.length);
      steps[Characters.slot(first)] = row;
    }
    row[slot] = (char) (step + BIAS);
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
