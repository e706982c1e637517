package dev.shelfink.text;

import dev.shelfink.expr.Row;
import java.text.Bidi;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A row's text at one size, set as one endless line in reading order: a glyph and a pen position
 * for each character. Reused by one thread.
 */
final class Paragraph {
  /** Simple text up to this many characters times ems is set whole, whatever its box. */
  static final int SMALL_TEXT = 20_000;

  private static final int RECENT = 16;

  final Prose prose = new Prose();

  /** By character, and one more for the end. */
  int[] pens = prose.run.pens;

  /** How many characters are set: all, unless they are far too many for the box. */
  int length;

  /** The element's em. */
  int em;

  /** No ink reaches further than this above and below the baseline. */
  int above;

  int below;

  boolean lacksGlyphs;

  /** Whether each span is a tame run; see {@link Font#setTame}. */
  boolean tame;

  /**
   * The styles of the elements met lately. Storing a reference marks the collector's card table,
   * which all threads share, so an element that is here already is only pointed at.
   */
  private final Style[][] recent = new Style[RECENT][0];

  private int current;
  private int alreadySet;

  /** The font of the first span, which most texts have throughout. */
  private @Nullable Font firstFont;

  /** Whether glyphs come straight from the fonts' tables, which saves storing references. */
  private boolean tabled;

  private Glyph[] glyphs = {};

  /** Takes a row's text; false if there is none to show. */
  boolean load(Spans spans, Row row, boolean oneLine) {
    return prose.fetch(spans, row) && take(spans, oneLine, 0);
  }

  /**
   * Takes the text that the prose has fetched; false if there is none to show.
   *
   * @param tameEm the em at which it has been set as one tame run already, or 0
   */
  boolean take(Spans spans, boolean oneLine, int tameEm) {
    alreadySet = tameEm;
    current = spans.number & RECENT - 1;
    if (recent[current] != spans.styles) {
      recent[current] = spans.styles;
    }
    return prose.prepare(spans.styles.length, oneLine, tameEm != 0);
  }

  /** Sets the text, or at least as much of it as is {@code enough} pixels wide. */
  void set(int elementEm, int enough) {
    em = elementEm;
    length = prose.length();
    above = 0;
    below = 0;
    lacksGlyphs = false;
    tabled = prose.simple && length * em <= SMALL_TEXT;
    tame = tabled;
    if (pens != prose.run.pens) {
      pens = prose.run.pens;
    }
    if (!tabled && glyphs.length < length) {
      glyphs = new Glyph[2 * length];
    }
    boolean isSet = alreadySet == em;
    alreadySet = 0;
    pens[0] = 0;
    for (int span = 0, start = 0; start < length; start = prose.ends[span++]) {
      Font font = style(span).font(em);
      if (span == 0 && firstFont != font) {
        firstFont = font;
      }
      int gap = style(span).gap(font.em);
      if (!tabled) {
        WordSetter.set(this, font, gap, start, prose.ends[span], enough);
        continue;
      }
      if (start == prose.ends[span]) {
        continue;
      }
      if (isSet || (gap == 0 && font.setTame(prose.chars(), prose.run, start, prose.ends[span]))) {
        above = Math.max(above, Metrics.ascent(font.em));
        below = Math.max(below, Metrics.descent(font.em));
      } else {
        tame = false;
        setSimple(font, gap, start, prose.ends[span]);
      }
    }
  }

  Style style(int span) {
    return recent[current][span];
  }

  Font fontAt(int index) {
    return index < prose.ends[0] && firstFont != null
        ? firstFont
        : style(prose.spanAt(index)).font(em);
  }

  Glyph glyph(int index) {
    return tabled ? fontAt(index).glyph(prose.chars()[index]) : glyphs[index];
  }

  /** The same, for a caller that knows the character's font. */
  Glyph glyph(int index, Font font) {
    return tabled ? font.glyph(prose.chars()[index]) : glyphs[index];
  }

  /** Whether a character belongs to the cluster before it. */
  boolean continues(int index) {
    return !tabled && glyphs[index].advance == 0 && prose.chars()[index] != '\n';
  }

  /** The width of some characters as a line of their own, with any ink that juts out. */
  int width(int start, int end) {
    if (end <= start) {
      return 0;
    }
    if (prose.reordered) {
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
  int reorder(int start, int end) {
    Integer[] order = new Integer[end - start];
    Arrays.setAll(order, i -> start + i);
    int[] logical = Arrays.copyOfRange(pens, start, end + 1);
    Bidi.reorderVisually(prose.levels, start, order, 0, order.length);
    int pen = 0;
    int right = 0;
    for (int index : order) {
      pen = Math.max(pen, glyphs[index].overhang());
      pens[index] = pen;
      right = Math.max(right, pen + glyphs[index].extent());
      pen += logical[index - start + 1] - logical[index - start];
    }
    return right;
  }

  /** The end of the piece at {@code start}: the characters that share a span and a direction. */
  int pieceEnd(int start, int limit) {
    int end = Math.min(limit, prose.ends[prose.spanAt(start)]);
    for (int i = start + 1; prose.reordered && i < end; i++) {
      if (prose.levels[i] != prose.levels[start]) {
        return i;
      }
    }
    return end;
  }

  int pieceLeft(int start, int end) {
    return Math.min(pens[start], pens[end - 1]);
  }

  int pieceRight(int start, int end) {
    return Math.max(pens[start] + glyph(start).advance, pens[end - 1] + glyph(end - 1).advance);
  }

  boolean isBlank(int start, int end) {
    for (int i = start; i < end; i++) {
      if (!glyph(i).image.isBlank()) {
        return false;
      }
    }
    return true;
  }

  /** Sets simple characters from the tables, and fills their gaps. */
  private void setSimple(Font font, int gap, int start, int end) {
    char[] chars = prose.chars();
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
}
