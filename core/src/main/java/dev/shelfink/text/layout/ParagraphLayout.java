package dev.shelfink.text.layout;

import dev.shelfink.paint.Extent;
import dev.shelfink.text.font.CharacterClasses;
import dev.shelfink.text.font.FontStrike;
import dev.shelfink.text.font.Glyph;
import dev.shelfink.text.font.LineMetrics;
import dev.shelfink.text.shaping.NormalizedText;
import dev.shelfink.text.shaping.ShapedParagraph;
import java.util.Arrays;

/** A paragraph broken into lines and placed in a box. Reused by one thread. */
final class ParagraphLayout {
  final ShapedParagraph paragraph = new ShapedParagraph();
  final LineBreaker breaker = new LineBreaker(paragraph);

  int count;

  /** The first character that is not shown, or -1 if all are. */
  int cutAt;

  /** Whether a line ends inside a word. */
  boolean forced;

  /** How many pixels the ink is taller than the box. */
  int excess;

  private Line[] lines = {};

  Line get(int index) {
    return lines[index];
  }

  /**
   * Sets the loaded text at an em: as many whole lines as fit, then an ellipsis. Above the box's
   * least em, text that does not fit will be laid out again, so only that fact is recorded: {@link
   * #cutAt} is 0 and the lines are of no use.
   *
   * @param widthLimit the width beyond which text need not be set
   */
  void layOut(TextBox box, int em, int widthLimit) {
    paragraph.set(em, widthLimit);
    count = 0;
    cutAt = -1;
    forced = false;
    excess = 0;
    int limit = visibleEnd();
    int start = 0;
    while (start < limit && isWhite(start)) {
      start++;
    }
    boolean mayShrink = em > box.leastEm();
    // Where all lines are equally high, it is known beforehand which is the last that fits.
    int most =
        mayShrink && paragraph.hasOneStyle()
            ? box.linesThatFit(paragraph.style(0).em(em))
            : box.lines();
    while (start < limit && cutAt < 0) {
      Line line = add();
      boolean whole = breaker.takeAll(line, start, limit, box.width());
      boolean last = count == most;
      boolean taken = whole || (!last && breaker.takePart(line, start, limit, box.width()));
      boolean stacked = stack(box);
      boolean fits = stacked && taken && !(last && line.next < limit);
      if (!fits && mayShrink) {
        cutAt = 0;
        return;
      } else if (!stacked) {
        count--;
        cut(box, limit);
      } else if (!fits) {
        cut(box, limit);
      }
      forced |= line.forced;
      start = breaker.skipSpaces(line.next);
    }
    if (count > 0 && cutAt < 0 && paragraph.length < paragraph.normalized.length()) {
      cut(box, limit);
    }
    if (count > 0 && !box.anchored()) {
      align(box);
    }
  }

  /** The {@link Extent} of the lines as they were last laid out. */
  long extent(TextBox box, boolean fullHeight) {
    if (count == 0) {
      return cutAt < 0 ? Extent.EMPTY : Extent.of(box.width(), box.height(), box.height());
    }
    int width = cutAt >= 0 || forced ? box.width() : 0;
    for (int i = 0; i < count; i++) {
      width = Math.max(width, lines[i].width);
    }
    Line first = lines[0];
    Line last = lines[count - 1];
    int above = Math.max(LineMetrics.ascent(first.em), paragraph.above);
    int below = Math.max(LineMetrics.descent(last.em), paragraph.below);
    int height = above + last.baseline - first.baseline + below;
    return fullHeight || height >= box.height()
        ? Extent.of(width, box.height(), first.baseline)
        : Extent.of(width, height, above);
  }

  private int visibleEnd() {
    int end = paragraph.length;
    while (end > 0 && isWhite(end - 1)) {
      end--;
    }
    return end;
  }

  private boolean isWhite(int index) {
    char c = paragraph.normalized.chars()[index];
    return CharacterClasses.isSpace(c) || c == '\n';
  }

  private Line add() {
    if (count == lines.length) {
      lines = Arrays.copyOf(lines, 2 * count + 4);
      for (int i = count; i < lines.length; i++) {
        lines[i] = new Line();
      }
    }
    lines[count].inkInsideBox = false;
    return lines[count++];
  }

  private void cut(TextBox box, int limit) {
    Line line = lines[count - 1];
    breaker.takeCut(line, line.start, limit, box.width());
    cutAt = line.end;
  }

  /** Puts the newest line under the others; false if the box has no room for it. */
  private boolean stack(TextBox box) {
    Line line = lines[count - 1];
    NormalizedText normalized = paragraph.normalized;
    line.em = 0;
    for (int at = line.start, last = line.last(normalized); at <= last; ) {
      int span = normalized.spanAt(at);
      line.em = Math.max(line.em, paragraph.style(span).em(paragraph.em));
      at = normalized.ends[span];
    }
    if (count == 1) {
      line.baseline = box.anchored() ? box.baseline() : LineMetrics.ascent(line.em);
      return true;
    }
    Line upper = lines[count - 2];
    line.baseline = upper.baseline + box.pitch(upper.em, line.em);
    return box.holds(count, lines[0].em, line.em, line.baseline);
  }

  private void align(TextBox box) {
    Line first = lines[0];
    Line last = lines[count - 1];
    int spare = box.height() - last.baseline - LineMetrics.descent(last.em);
    if (spare < 0 && count > 1) {
      int closer = Math.min(box.maxTightening(last.em), (count - 2 - spare) / (count - 1));
      for (int i = 1; i < count; i++) {
        lines[i].baseline -= i * closer;
      }
      spare += (count - 1) * closer;
    }
    int shift = box.valign().offset(spare);
    if (spare < 0) {
      // Too tight for the usual margins: keep room for descenders, or else centre the capitals.
      int capTop = first.baseline - LineMetrics.capHeight(first.em);
      shift = Math.max(spare, (box.height() - last.baseline - capTop) >> 1);
      shift = Math.min(shift, 0);
    }
    int lowest = box.height() - last.baseline - paragraph.below;
    int highest = paragraph.above - first.baseline;
    if (shift > lowest || shift < highest) {
      lowest = box.height() - reach(1);
      highest = reach(-1);
      excess = Math.max(0, highest - lowest);
      shift = Math.max(highest, Math.min(shift, lowest));
    }
    for (int i = 0; i < count; i++) {
      lines[i].baseline += shift;
      lines[i].inkInsideBox = excess == 0;
    }
  }

  /** With direction 1, the y of the lowest ink. With direction -1, the negated y of the highest. */
  int reach(int direction) {
    int reach = Short.MIN_VALUE;
    for (int i = 0; i < count; i++) {
      Line line = lines[i];
      reach = Math.max(reach, direction * line.baseline);
      for (int at = line.start; at < line.end; ) {
        int span = paragraph.normalized.spanAt(at);
        FontStrike font = paragraph.fontAt(at);
        int ink = Short.MIN_VALUE;
        for (int end = Math.min(line.end, paragraph.normalized.ends[span]); at != end; at++) {
          Glyph glyph = paragraph.glyph(at, font);
          ink = Math.max(ink, direction > 0 ? glyph.below : glyph.above);
        }
        int drop = paragraph.style(span).drop(font.em);
        reach = Math.max(reach, direction * (line.baseline + drop) + ink);
      }
    }
    return reach;
  }
}
