package dev.shelfink.text;

/** Sets text of any script word by word: simple ones from the tables, and the others shaped. */
final class WordSetter {
  /** The most characters that are shaped together. */
  private static final int LONGEST_WORD = 200;

  private WordSetter() {}

  /** Sets some characters, and ends the paragraph once it is {@code enough} pixels wide. */
  static void set(Paragraph paragraph, Font font, int gap, int from, int to, int enough) {
    Prose prose = paragraph.prose;
    int[] pens = paragraph.pens;
    char[] chars = prose.chars();
    boolean afterSimple = false;
    for (int start = from, end; start < to; start = end) {
      if (pens[start] > enough) {
        paragraph.length = start;
        return;
      }
      end =
          wordEnd(
              prose,
              start,
              to,
              Math.max(1, Math.min(LONGEST_WORD, Paragraph.SMALL_TEXT / font.em)));
      boolean backwards = (prose.level(start) & 1) != 0;
      boolean simple = Prose.isSimple(chars, start, end) && (!backwards || chars[start] == ' ');
      if (chars[start] == '\n') {
        paragraph.place(start, font.continuation, 0);
      } else if (simple) {
        for (int i = start; i < end; i++) {
          if (i > start || (afterSimple && prose.level(i - 1) == prose.level(i))) {
            pens[i] = pens[i - 1] + gap + font.step(chars[i - 1], chars[i]);
          }
          Glyph glyph = font.glyph(chars[i]);
          paragraph.place(i, glyph, glyph.advance + gap);
        }
      } else {
        Word word = font.word(new String(chars, start, end - start), backwards);
        for (int i = start; i < end; i++) {
          Glyph glyph = word.glyphs[i - start];
          boolean spaced = glyph.advance != 0 && !Characters.joins(chars[i]);
          paragraph.place(i, glyph, word.widths[i - start] + (spaced ? gap : 0));
        }
      }
      afterSimple = simple;
    }
  }

  private static int wordEnd(Prose prose, int start, int limit, int longest) {
    char[] chars = prose.chars();
    if (chars[start] == '\n') {
      return start + 1;
    }
    int end = Characters.clusterEnd(chars, start, limit);
    if (isAlone(chars, start, limit)) {
      return end;
    }
    while (end < limit
        && end - start < longest
        && !isAlone(chars, end, limit)
        && prose.level(end) == prose.level(start)) {
      end = Characters.clusterEnd(chars, end, limit);
    }
    return end;
  }

  private static boolean isAlone(char[] chars, int index, int limit) {
    int c = Character.codePointAt(chars, index, limit);
    return c == ' ' || c == '\n' || Characters.standsAlone(c);
  }
}
