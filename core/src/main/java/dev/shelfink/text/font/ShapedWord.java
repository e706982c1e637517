package dev.shelfink.text.font;

import dev.shelfink.text.font.Typeface.Shaped;
import java.lang.Character.UnicodeScript;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A shaped run of characters, in reading order. A cluster's glyph and width sit at its first
 * character, so that lines can be broken by character whatever the script. Immutable.
 */
public final class ShapedWord {
  public final Glyph[] glyphs;

  /** From each glyph's pen to that of its neighbour on the right. */
  public final int[] widths;

  /** The furthest that any ink reaches above and below the baseline, and at least 0. */
  public final int above;

  public final int below;
  public final boolean lacksGlyphs;

  private ShapedWord(Glyph[] glyphs, int[] widths) {
    this.glyphs = glyphs;
    this.widths = widths;
    int top = 0;
    int bottom = 0;
    boolean lacks = false;
    for (Glyph glyph : glyphs) {
      top = Math.max(top, glyph.above);
      bottom = Math.max(bottom, glyph.below);
      lacks |= glyph.missing != null;
    }
    above = top;
    below = bottom;
    lacksGlyphs = lacks;
  }

  /** Splits a text where its face or script changes, and shapes each part. */
  static ShapedWord shape(
      String text,
      boolean backwards,
      FallbackChain chain,
      GlyphFactory factory,
      Glyph continuation) {
    char[] chars = text.toCharArray();
    Glyph[] continuations = new Glyph[chars.length];
    Arrays.fill(continuations, continuation);
    ShapedWord word = new ShapedWord(continuations, new int[chars.length]);
    for (int start = 0, end; start < chars.length; start = end) {
      end = CharacterClasses.clusterEnd(chars, start, chars.length);
      Typeface face = chain.faceFor(text.substring(start, end));
      if (face == null) {
        String missing = FallbackChain.lacking(null, text.substring(start, end));
        if (!missing.isEmpty()) {
          word.glyphs[start] = factory.box(missing);
          word.widths[start] = word.glyphs[start].advance;
        }
        continue;
      }
      UnicodeScript script = scriptAt(text, start);
      while (end < chars.length) {
        int next = CharacterClasses.clusterEnd(chars, end, chars.length);
        UnicodeScript own = scriptAt(text, end);
        if (!face.equals(chain.faceFor(text.substring(end, next)))
            || (own != null && script != null && own != script)) {
          break;
        }
        script = script == null ? own : script;
        end = next;
      }
      word.set(text.substring(start, end), start, backwards, face, factory);
    }
    // A new object, which measures the finished arrays, and whose final fields publish them.
    return new ShapedWord(word.glyphs, word.widths);
  }

  private void set(String run, int at, boolean backwards, Typeface face, GlyphFactory factory) {
    List<Shaped> shaped = face.shape(run, backwards);
    TreeSet<Integer> starts = new TreeSet<>();
    shaped.forEach(glyph -> starts.add(glyph.cluster()));
    int left = -1;
    double kerning = 0;
    for (int from = 0, to; from < shaped.size(); from = to) {
      int cluster = shaped.get(from).cluster();
      to = from + 1;
      while (to < shaped.size() && shaped.get(to).cluster() == cluster) {
        to++;
      }
      int end = Objects.requireNonNullElse(starts.higher(cluster), run.length());
      Glyph glyph = factory.cluster(face, shaped.subList(from, to), run.substring(cluster, end));
      double dx = to == from + 1 ? shaped.get(from).dx() : 0;
      glyphs[at + cluster] = glyph;
      widths[at + cluster] = glyph.advance;
      if (left >= 0) {
        widths[at + left] =
            GlyphSpacing.step(
                glyphs[at + left],
                glyph,
                (kerning + dx) * factory.em,
                run.charAt(left),
                run.charAt(cluster),
                factory.em);
      }
      left = cluster;
      kerning = shaped.get(to - 1).kerning() - dx;
    }
  }

  /** Null for digits, punctuation and marks, which go with any script. */
  private static @Nullable UnicodeScript scriptAt(String text, int index) {
    UnicodeScript script = UnicodeScript.of(text.codePointAt(index));
    return script == UnicodeScript.COMMON || script == UnicodeScript.INHERITED ? null : script;
  }
}
