package dev.shelfink.text.shaping;

import dev.shelfink.expr.eval.Row;
import dev.shelfink.text.font.CharacterClasses;
import dev.shelfink.text.font.FontStrike;
import dev.shelfink.text.font.Glyph;
import dev.shelfink.text.font.LineMetrics;
import dev.shelfink.text.font.ShapedWord;
import org.jspecify.annotations.Nullable;

/**
 * A row's text at one size, set as one endless line in reading order: a glyph and a pen position
 * for each character. Reused by one thread.
 */
public final class ShapedParagraph {
  /** Simple text up to this many characters times ems is set whole, whatever its box. */
  static final int SMALL_TEXT = 20_000;

  private static final int RECENT = 16;

  public final NormalizedText normalized = new NormalizedText();

  /** By character, and one more for the end. */
  public int[] pens = normalized.run.pens;

  /** How many characters are set: all, unless they are far too many for the box. */
  public int length;

  /** The element's em. */
  public int em;

  /** No ink reaches further than this above and below the baseline. */
  public int above;

  public int below;

  public boolean lacksGlyphs;

  /**
   * Whether every span was set from the pair tables and can be drawn as one run; see {@link
   * FontStrike#setFromPairTable}.
   */
  public boolean fastPathSafe;

  /**
   * The styles of recently drawn elements; {@link #current} selects among them. Storing a reference
   * writes to the garbage collector's card table, which all threads share. Storing an index does
   * not.
   */
  private final ResolvedStyle[][] recent = new ResolvedStyle[RECENT][0];

  private int current;
  private int alreadySet;

  /** The font of the first span, which most texts have throughout. */
  private @Nullable FontStrike firstFont;

  /** Whether glyphs come straight from the fonts' tables, which saves storing references. */
  private boolean fromTables;

  private Glyph[] glyphs = {};

  /** For {@link #reorder}: a line's characters from left to right, and its pens before that. */
  private int[] order = {};

  private int[] logical = {};

  /** Takes a row's text; false if there is none to show. */
  public boolean load(BoundSpans spans, Row row, boolean oneLine) {
    return normalized.fetch(spans, row) && take(spans, oneLine, 0);
  }

  /**
   * Takes the text that {@link #normalized} has fetched; false if there is none to show.
   *
   * @param presetEm the em at which the fast path has already set it, or 0
   */
  public boolean take(BoundSpans spans, boolean oneLine, int presetEm) {
    alreadySet = presetEm;
    current = spans.number & RECENT - 1;
    if (recent[current] != spans.styles) {
      recent[current] = spans.styles;
    }
    return normalized.prepare(spans.styles.length, oneLine, presetEm != 0);
  }

  /** Sets the text, or at least as much of it as fills {@code widthLimit} pixels. */
  public void set(int elementEm, int widthLimit) {
    em = elementEm;
    length = normalized.length();
    above = 0;
    below = 0;
    lacksGlyphs = false;
    fromTables = normalized.simple && length * em <= SMALL_TEXT;
    fastPathSafe = fromTables;
    if (pens != normalized.run.pens) {
      pens = normalized.run.pens;
    }
    if (!fromTables && glyphs.length < length) {
      glyphs = new Glyph[2 * length];
    }
    boolean isSet = alreadySet == em;
    alreadySet = 0;
    pens[0] = 0;
    int rise = 0;
    int drop = 0;
    for (int span = 0, start = 0; start < length; start = normalized.ends[span++]) {
      FontStrike font = style(span).font(em);
      if (span == 0 && firstFont != font) {
        firstFont = font;
      }
      int gap = style(span).gap(font.em);
      if (start > 0 && start < normalized.ends[span]) {
        pens[start] += style(span).indent(font.em);
      }
      rise = Math.max(rise, -style(span).drop(font.em));
      drop = Math.max(drop, style(span).drop(font.em));
      if (!fromTables) {
        WordShaper.set(this, font, gap, start, normalized.ends[span], widthLimit);
        continue;
      }
      if (start == normalized.ends[span]) {
        continue;
      }
      if (isSet
          || (gap == 0
              && font.setFromPairTable(
                  normalized.chars(), normalized.run, start, normalized.ends[span]))) {
        above = Math.max(above, LineMetrics.ascent(font.em));
        below = Math.max(below, LineMetrics.descent(font.em));
      } else {
        fastPathSafe = false;
        setSimple(font, gap, start, normalized.ends[span]);
      }
    }
    above += rise;
    below += drop;
  }

  public boolean hasOneStyle() {
    return recent[current].length == 1;
  }

  public ResolvedStyle style(int span) {
    return recent[current][span];
  }

  public FontStrike fontAt(int index) {
    return index < normalized.ends[0] && firstFont != null
        ? firstFont
        : style(normalized.spanAt(index)).font(em);
  }

  public Glyph glyph(int index) {
    return fromTables ? fontAt(index).glyph(normalized.chars()[index]) : glyphs[index];
  }

  /** The same, for a caller that knows the character's font. */
  public Glyph glyph(int index, FontStrike font) {
    return fromTables ? font.glyph(normalized.chars()[index]) : glyphs[index];
  }

  /** Whether a character belongs to the cluster before it. */
  public boolean continues(int index) {
    return !fromTables && glyphs[index].advance == 0 && normalized.chars()[index] != '\n';
  }

  /** The width of some characters as a line of their own, with any ink that juts out. */
  public int width(int start, int end) {
    if (end <= start) {
      return 0;
    }
    if (normalized.reordered) {
      // Which glyphs come to lie at the ends is not known yet.
      return pens[end] - pens[start] + 1 + em / 8;
    }
    int last = end - 1;
    while (last > start && continues(last)) {
      last--;
    }
    return glyph(start).overhang() + pens[last] - pens[start] + glyph(last).extent();
  }

  /**
   * Moves the pens of one line to where the glyphs are seen, from 0 on, and returns its width.
   * Lines must be taken in order, and cannot be measured afterwards.
   */
  public int reorder(int start, int end) {
    int count = end - start;
    if (order.length < count) {
      order = new int[2 * count];
      logical = new int[2 * count + 1];
    }
    System.arraycopy(pens, start, logical, 0, count + 1);
    BidiLevels.reorder(normalized.levels, start, end, order);
    int pen = 0;
    int right = 0;
    for (int i = 0; i < count; i++) {
      int index = order[i];
      pen = Math.max(pen, glyphs[index].overhang());
      pens[index] = pen;
      right = Math.max(right, pen + glyphs[index].extent());
      pen += logical[index - start + 1] - logical[index - start];
    }
    return right;
  }

  /** The end of the piece at {@code start}: the characters that share a span and a direction. */
  public int pieceEnd(int start, int limit) {
    int end = Math.min(limit, normalized.ends[normalized.spanAt(start)]);
    for (int i = start + 1; normalized.reordered && i < end; i++) {
      if (normalized.levels[i] != normalized.levels[start]) {
        return i;
      }
    }
    return end;
  }

  public int pieceLeft(int start, int end) {
    return Math.min(pens[start], pens[end - 1]);
  }

  public int pieceRight(int start, int end) {
    return Math.max(pens[start] + glyph(start).advance, pens[end - 1] + glyph(end - 1).advance);
  }

  public boolean isBlank(int start, int end) {
    for (int i = start; i < end; i++) {
      if (!glyph(i).image.isBlank()) {
        return false;
      }
    }
    return true;
  }

  /** Sets simple characters one by one, which also fills in the missing entries of the tables. */
  private void setSimple(FontStrike font, int gap, int start, int end) {
    char[] chars = normalized.chars();
    int[] at = pens;
    int pen = at[start];
    int top = above;
    int bottom = below;
    boolean lacks = false;
    for (int i = start; i < end; i++) {
      Glyph glyph = font.glyph(chars[i]);
      top = Math.max(top, glyph.above);
      bottom = Math.max(bottom, glyph.below);
      lacks |= glyph.missing != null;
      pen += gap + (i + 1 < end ? font.step(chars[i], chars[i + 1]) : glyph.advance);
      at[i + 1] = pen;
    }
    above = top;
    below = bottom;
    lacksGlyphs |= lacks;
  }

  /** Sets one character, after those before it. */
  void place(int index, Glyph glyph, int width) {
    glyphs[index] = glyph;
    pens[index + 1] = pens[index] + width;
    above = Math.max(above, glyph.above);
    below = Math.max(below, glyph.below);
    lacksGlyphs |= glyph.missing != null;
  }

  /** Sets a word, after the characters before it. Letters that join get no gap. */
  void place(int index, ShapedWord word, int gap) {
    int[] widths = word.widths;
    System.arraycopy(word.glyphs, 0, glyphs, index, widths.length);
    for (int i = 0, pen = pens[index]; i != widths.length; i++) {
      boolean spaced =
          gap != 0
              && word.glyphs[i].advance != 0
              && !CharacterClasses.joins(normalized.chars()[index + i]);
      pen += widths[i] + (spaced ? gap : 0);
      pens[index + i + 1] = pen;
    }
    above = Math.max(above, word.above);
    below = Math.max(below, word.below);
    lacksGlyphs |= word.lacksGlyphs;
  }
}
