package dev.shelfink.text.layout;

import dev.shelfink.scene.box.Align;
import dev.shelfink.text.font.LineMetrics;

/**
 * The room for a paragraph, in pixels.
 *
 * @param lines the most lines; 0 for as many as fit
 * @param leastEm the em down to which text shrinks before it is cut
 * @param lineHeight from baseline to baseline, in ems; 0 for the default
 * @param anchored whether the first baseline is given, rather than following from {@code valign}
 */
record TextBox(
    int width,
    int height,
    int lines,
    int leastEm,
    double lineHeight,
    Align valign,
    boolean anchored,
    int baseline) {
  private static final int MAX_COUNTED_LINES = 16;

  /** From the baseline of a line with one em to that of the next, with another. */
  int pitch(int upper, int lower) {
    return lineHeight > 0
        ? (int) Math.max(1, Math.min(Math.round(lineHeight * lower), Short.MAX_VALUE))
        : LineMetrics.descent(upper) + LineMetrics.ascent(lower);
  }

  /** The pixels by which two lines may move closer, so that all of {@code lines} fit. */
  int maxTightening(int em) {
    return lines > 1 && lineHeight == 0 && !anchored ? Math.max(0, pitch(em, em) - em - 1) : 0;
  }

  /** Whether it has room for {@code count} lines, given the ems of the first and the last. */
  boolean holds(int count, int firstEm, int lastEm, int lastBaseline) {
    // The room for accents above the first line is given up before a line is.
    int spare = anchored ? 0 : LineMetrics.ascent(firstEm) + LineMetrics.descent(firstEm) - firstEm;
    int bottom = lastBaseline + LineMetrics.descent(lastEm);
    return bottom - spare - (count - 1) * maxTightening(lastEm) <= height;
  }

  /** The number of lines of one em that it shows; {@link #lines} if there is room for very many. */
  int linesThatFit(int em) {
    int pitch = pitch(em, em);
    int last = anchored ? baseline : LineMetrics.ascent(em);
    int count = 1;
    while (count != lines && holds(count + 1, em, em, last += pitch)) {
      if (++count > MAX_COUNTED_LINES) {
        return lines;
      }
    }
    return count;
  }

  /**
   * A length of text in pixels that is sure to overflow the box, so that no more need be shaped. It
   * takes the element's em and that of its smallest span.
   */
  int surelyFilledBy(int em, int smallestEm) {
    return (int) Math.min(2L * mostLines(smallestEm) * (width + em), 1 << 28);
  }

  /** An upper bound on the number of lines that it holds at an em. */
  int mostLines(int em) {
    int fitting = height / Math.min(em, pitch(em, em)) + 1;
    return lines > 0 ? Math.min(lines, fitting) : fitting;
  }
}
