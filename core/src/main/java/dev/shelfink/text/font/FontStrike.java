package dev.shelfink.text.font;

import dev.shelfink.raster.glyph.GlyphAtlasCache;
import dev.shelfink.raster.glyph.GlyphRun;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A fallback chain at one size, with its caches: tables for simple characters and their pairs, and
 * shaped words for all others.
 *
 * <p>The tables are filled on first use with no lock. That is safe because every thread computes
 * the same entry, glyphs are immutable, and an entry that is lost is only computed again.
 */
public final class FontStrike {
  /** The two tables by slot, and a typical glyph atlas, which does not account for itself. */
  static final int EMPTY_BYTES = 40 * CharacterClasses.SLOTS + 4096;

  /** Added to a step, so that 0 can mean "not known yet". */
  private static final int BIAS = 1 << 14;

  /**
   * Set in the step of two glyphs that are safe for the fast path, if the second lies wholly to the
   * right of the first.
   */
  private static final int FAST_PATH_SAFE = 1 << 15;

  private static final char[] NO_STEPS = {};

  public final int em;

  /** The glyphs by {@link Glyph#number}, which for a simple character is its slot. */
  public final GlyphAtlasCache atlases;

  /** Takes the place of each character of a cluster but the first. */
  public final Glyph continuation;

  private final FallbackChain chain;
  private final GlyphFactory factory;
  private final @Nullable Glyph[] glyphs = new Glyph[CharacterClasses.SLOTS];

  /** By the slots of two characters: from the pen of the first to that of the second. */
  private final char[][] steps = new char[CharacterClasses.SLOTS][];

  private final Map<WordKey, ShapedWord> words = new ConcurrentHashMap<>();

  FontStrike(FallbackChain chain, int em) {
    this.chain = chain;
    this.em = em;
    Arrays.fill(steps, NO_STEPS);
    atlases =
        new GlyphAtlasCache(
            chain.order,
            LineMetrics.ascent(em),
            LineMetrics.descent(em),
            number -> numbered(number).sprite);
    factory = new GlyphFactory(chain, this);
    continuation = new Glyph(GlyphImage.NONE, chain.order, this, 0, null);
  }

  private Glyph numbered(int number) {
    if (number >= CharacterClasses.SLOTS) {
      return factory.numbered(number);
    }
    return number == 0 ? continuation : glyph(CharacterClasses.inSlot(number));
  }

  /** The glyph of a simple character. */
  public Glyph glyph(char c) {
    Glyph glyph = glyphs[CharacterClasses.slot(c)];
    return glyph != null ? glyph : newGlyph(c);
  }

  /** From the pen of one simple character to that of the next, with kerning. */
  public int step(char first, char second) {
    char[] row = steps[CharacterClasses.slot(first)];
    int slot = CharacterClasses.slot(second);
    int step = slot < row.length ? row[slot] : 0;
    return step != 0 ? (step & ~FAST_PATH_SAFE) - BIAS : newStep(first, second);
  }

  /**
   * The hot path: sets the slots, and the pens after {@code start} from the table alone. Returns
   * false, and leaves them undefined, unless all pairs are safe for the fast path and have been met
   * before. The ink of such a run lies within the line's ascent and descent, and between that of
   * its first and last glyph.
   */
  public boolean setFromPairTable(char[] chars, GlyphRun run, int start, int end) {
    char[] slots = run.numbers;
    int[] pens = run.pens;
    int pen = pens[start];
    int fastPathSafe = FAST_PATH_SAFE;
    int slot = CharacterClasses.slot(chars[start]);
    slots[start] = (char) slot;
    for (int i = start + 1; i < end; i++) {
      char[] row = steps[slot];
      slot = CharacterClasses.slot(chars[i]);
      slots[i] = (char) slot;
      int step = slot < row.length ? row[slot] : 0;
      fastPathSafe &= step;
      pen += step - (FAST_PATH_SAFE + BIAS);
      pens[i] = pen;
    }
    Glyph last = glyphs[slot];
    if (fastPathSafe == 0 || last == null || !last.fastPathSafe) {
      return false;
    }
    pens[end] = pen + last.advance;
    return true;
  }

  /** Any text in one direction, shaped. */
  public ShapedWord word(String text, boolean backwards) {
    return word(text.toCharArray(), 0, text.length(), backwards);
  }

  /** The same for a part of an array, which is not kept. */
  public ShapedWord word(char[] chars, int start, int end, boolean backwards) {
    ShapedWord word = words.get(new WordKey(chars, start, end, backwards));
    if (word == null) {
      char[] own = Arrays.copyOfRange(chars, start, end);
      word = ShapedWord.shape(new String(own), backwards, chain, factory, continuation);
      chain.countBytes(150 + 10 * own.length);
      words.put(new WordKey(own, 0, own.length, backwards), word);
    }
    return word;
  }

  private Glyph newGlyph(char c) {
    Glyph glyph = factory.single(c);
    glyphs[CharacterClasses.slot(c)] = glyph;
    return glyph;
  }

  private int newStep(char first, char second) {
    Glyph left = glyph(first);
    Glyph right = glyph(second);
    int step = GlyphSpacing.step(left, right, kerning(first, second), first, second, em);
    int slot = CharacterClasses.slot(second);
    char[] row = steps[CharacterClasses.slot(first)];
    if (slot >= row.length) {
      row = Arrays.copyOf(row, (slot | 0xFF) + 1);
      chain.countBytes(Character.BYTES * row.length);
      steps[CharacterClasses.slot(first)] = row;
    }
    boolean onwards =
        step >= right.overhang() - left.overhang() && step + right.extent() >= left.extent();
    row[slot] =
        (char)
            (step
                + BIAS
                + (left.fastPathSafe && right.fastPathSafe && onwards ? FAST_PATH_SAFE : 0));
    return step;
  }

  /** In pixels. Glyphs of different faces do not kern. */
  private double kerning(char first, char second) {
    Typeface face = chain.faceFor(String.valueOf(first));
    if (face == null || !face.equals(chain.faceFor(String.valueOf(second)))) {
      return 0;
    }
    List<Typeface.Shaped> pair = face.shape(new String(new char[] {first, second}), false);
    return pair.size() == 2 ? GlyphSpacing.kerning(pair.get(0), pair.get(1)) * em : 0;
  }

  /** Lets a word be looked up where it stands, without making a string of it. */
  @SuppressWarnings("ArrayRecordComponent") // It is compared by its characters.
  private record WordKey(char[] chars, int start, int end, boolean backwards)
      implements Comparable<WordKey> {
    @Override
    public int hashCode() {
      int hash = backwards ? 1 : 0;
      for (int i = start; i != end; i++) {
        hash = 131 * hash + chars[i];
      }
      return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof WordKey key
          && backwards == key.backwards
          && Arrays.equals(chars, start, end, key.chars, key.start, key.end);
    }

    /** The map sorts words of one hash, and so stays quick however many there are. */
    @Override
    public int compareTo(WordKey key) {
      return backwards == key.backwards
          ? Arrays.compare(chars, start, end, key.chars, key.start, key.end)
          : Boolean.compare(backwards, key.backwards);
    }
  }
}
