package dev.shelfink.text;

import dev.shelfink.expr.Binder;
import dev.shelfink.expr.Row;
import dev.shelfink.paint.Site;
import dev.shelfink.scene.Length;
import org.jspecify.annotations.Nullable;

/** Finds the size at which a row's text fits its box. Immutable. */
final class Fitter {
  /** Text that is taller than its box shrinks to this em before it is left out. */
  private static final int LEAST_EM = 5;

  final int least;

  private final Spans spans;
  private final TextBox box;
  private final Complaints complaints;
  private final Binder binder;
  private final int full;

  /** The least em for text with money in it, which would rather be small than cut. */
  private final int leastWithMoney;

  private final Style smallest;

  /** The width of text that more than fills the box at the full size. */
  private final int enough;

  Fitter(Spans spans, TextBox box, int em, @Nullable Length minSize, Site site) {
    this.spans = spans;
    this.box = box;
    complaints = new Complaints(site.label());
    binder = site.binder();
    full = em;
    least = minSize == null ? em : Style.leastEm(minSize, em, site);
    leastWithMoney = minSize == null ? Math.min(em, Metrics.LEAST_LEGIBLE) : least;
    Style tiniest = spans.styles[0];
    for (Style style : spans.styles) {
      tiniest = style.size() < tiniest.size() ? style : tiniest;
    }
    smallest = tiniest;
    enough = box.surelyFilledBy(em, smallest.size());
  }

  /** The height of the smallest span's capitals at the least size. */
  int leastCapHeight() {
    return Metrics.capHeight(smallest.em(least));
  }

  /** Lays out text that has just been loaded, at the full size. */
  void layOutAnew(Lines lines) {
    lines.breaker.reset();
    lines.layOut(box, full, enough);
  }

  private void layOut(Lines lines, int em) {
    lines.layOut(box, em, box.surelyFilledBy(em, smallest.em(em)));
  }

  /** Shrinks text that does not fit at the full size, and in the end cuts it. */
  void fit(Lines lines, Row row) {
    Prose prose = lines.paragraph.prose;
    shrink(lines, least);
    if (lines.cutAt >= 0 && prose.hasNewline()) {
      // Better to lose the newlines than the words after them.
      lines.paragraph.load(spans, row, true);
      layOutAnew(lines);
      shrink(lines, least);
    }
    while (lines.paragraph.em > leastWithMoney
        && lines.cutAt >= 0
        && hasMoney(prose, lines.cutAt)) {
      layOut(lines, nextToTry(lines.paragraph, leastWithMoney));
    }
    // A smaller letter is better than one that has lost its accent or its tail.
    while (lines.excess > 0 && lines.paragraph.em > LEAST_EM) {
      int em = lines.paragraph.em;
      int likely = em * box.height() / (box.height() + lines.excess) + 1;
      layOut(lines, Math.max(LEAST_EM, Math.min(em - 1, likely)));
    }
    if (lines.excess > 0) {
      lines.count = 0;
      lines.cutAt = 0;
    }
    if (lines.cutAt >= 0) {
      refuseMoney(prose, lines.cutAt);
      complaints.cut(row, prose, lines.cutAt);
    }
  }

  /** Takes the largest em that shows all words whole, else all text, else the least. */
  private void shrink(Lines lines, int floor) {
    int withBrokenWords = 0;
    while (lines.cutAt >= 0 || lines.forced || lines.excess > 0) {
      int em = lines.paragraph.em;
      if (withBrokenWords == 0 && lines.cutAt < 0 && lines.excess == 0) {
        withBrokenWords = em;
      }
      if (em <= floor) {
        if (withBrokenWords > em) {
          layOut(lines, withBrokenWords);
        }
        return;
      }
      layOut(lines, nextToTry(lines.paragraph, floor));
    }
  }

  /** Skips the sizes at which the text, as one line, is far longer than all lines together. */
  private int nextToTry(Paragraph paragraph, int floor) {
    int width = paragraph.pens[paragraph.length];
    int em = paragraph.em - 1;
    // Hinting moves a width by up to a fifth, and each line break swallows a space.
    while (em > floor
        && 0.75 * width * em / paragraph.em
            > (double) box.mostLines(smallest.em(em)) * (box.width() + em)) {
      em--;
    }
    return em;
  }

  void refuseMoney(Prose prose, int from) {
    if (hasMoney(prose, from)) {
      throw complaints.moneyCut(prose);
    }
  }

  private boolean hasMoney(Prose prose, int from) {
    return spans.hasMoney(prose, from, binder.money());
  }
}
