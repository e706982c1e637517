package dev.shelfink.text.shaping;

import dev.shelfink.text.font.CharacterClasses;
import dev.shelfink.text.font.FontStrike;
import dev.shelfink.text.font.Glyph;

/** Sets text of any script word by word: simple ones from the tables, and the others shaped. */
final class WordShaper {
  /** The most characters that are shaped together. */
  private static final int LONGEST_WORD = 200;

  /** Below this lie the alphabets, and no joiner, ideograph or surrogate. */
  private static final char FIRST_SYMBOL = 0x2000;

  private WordShaper() {}

  /** Sets some characters, and ends the paragraph once it is {@code widthLimit} pixels wide. */
  static void set(
      ShapedParagraph paragraph, FontStrike font, int gap, int from, int to, int widthLimit) {
    NormalizedText normalized = paragraph.normalized;
    int[] pens = paragraph.pens;
    char[] chars = normalized.chars();
    boolean afterSimple = false;
    for (int start = from, end; start < to; start = end) {
      if (pens[start] > widthLimit) {
        paragraph.length = start;
        return;
      }
      end =
          wordEnd(
              normalized,
              start,
              to,
              Math.max(1, Math.min(LONGEST_WORD, ShapedParagraph.SMALL_TEXT / font.em)));
      boolean backwards = (normalized.level(start) & 1) != 0;
      boolean simple =
          NormalizedText.isSimple(chars, start, end) && (!backwards || chars[start] == ' ');
      if (chars[start] == '\n') {
        paragraph.place(start, font.continuation, 0);
      } else if (simple) {
        for (int i = start; i < end; i++) {
          if (i > start || (afterSimple && normalized.level(i - 1) == normalized.level(i))) {
            pens[i] = pens[i - 1] + gap + font.step(chars[i - 1], chars[i]);
          }
          Glyph glyph = font.glyph(chars[i]);
          paragraph.place(i, glyph, glyph.advance + gap);
        }
      } else {
        paragraph.place(start, font.word(chars, start, end, backwards), gap);
      }
      afterSimple = simple;
    }
  }

  private static int wordEnd(NormalizedText normalized, int start, int limit, int longest) {
    char[] chars = normalized.chars();
    if (chars[start] == '\n') {
      return start + 1;
    }
    int plainEnd = plainWordEnd(normalized, start, limit);
    if (plainEnd > start && plainEnd - start <= longest) {
      return plainEnd;
    }
    int end = CharacterClasses.clusterEnd(chars, start, limit);
    if (isAlone(chars, start, limit)) {
      return end;
    }
    while (end < limit
        && end - start < longest
        && !isAlone(chars, end, limit)
        && normalized.level(end) == normalized.level(start)) {
      end = CharacterClasses.clusterEnd(chars, end, limit);
    }
    return end;
  }

  /**
   * The end of a word of alphabetic characters in one direction that ends at a space, as most do.
   * Its clusters need not be looked at. Returns {@code start} for any other word.
   */
  private static int plainWordEnd(NormalizedText normalized, int start, int limit) {
    char[] chars = normalized.chars();
    int level = normalized.level(start);
    for (int at = start; at < limit; at++) {
      if (chars[at] == ' ') {
        return at;
      } else if (chars[at] == '\n' || chars[at] >= FIRST_SYMBOL || normalized.level(at) != level) {
        return start;
      }
    }
    return limit;
  }

  private static boolean isAlone(char[] chars, int index, int limit) {
    int c = Character.codePointAt(chars, index, limit);
    return c == ' ' || c == '\n' || CharacterClasses.standsAlone(c);
  }
}
