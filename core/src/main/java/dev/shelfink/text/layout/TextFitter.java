package dev.shelfink.text.layout;

import dev.shelfink.expr.eval.Binder;
import dev.shelfink.expr.eval.Rejection;
import dev.shelfink.expr.eval.Row;
import dev.shelfink.paint.ElementContext;
import dev.shelfink.scene.box.Length;
import dev.shelfink.text.font.Glyph;
import dev.shelfink.text.font.LineMetrics;
import dev.shelfink.text.shaping.BoundSpans;
import dev.shelfink.text.shaping.NormalizedText;
import dev.shelfink.text.shaping.ResolvedStyle;
import dev.shelfink.text.shaping.ShapedParagraph;
import org.jspecify.annotations.Nullable;

/** Finds the size at which a row's text fits its box. Immutable. */
final class TextFitter {
  /** Text that is taller than its box shrinks to this em before it is left out. */
  private static final int MIN_EM = 5;

  /** The fewest rows of pixels in which an 8 has both its holes. */
  private static final int MIN_DIGIT_HEIGHT = 5;

  final int least;

  private final BoundSpans spans;
  private final TextBox box;
  private final TextDiagnostics textDiagnostics;
  private final Binder binder;
  private final int full;

  /** The least em for text with money in it, which would rather be small than cut. */
  private final int leastWithMoney;

  private final ResolvedStyle smallest;

  /** The width of text that more than fills the box at the full size. */
  private final int widthLimit;

  TextFitter(
      BoundSpans spans, TextBox box, int em, @Nullable Length minSize, ElementContext element) {
    this.spans = spans;
    this.box = box;
    textDiagnostics = new TextDiagnostics(element.origin(), spans.fields);
    binder = element.binder();
    full = em;
    least = minSize == null ? em : ResolvedStyle.leastEm(minSize, em, element);
    leastWithMoney = minSize == null ? Math.min(em, LineMetrics.MIN_LEGIBLE) : least;
    ResolvedStyle tiniest = spans.styles[0];
    for (ResolvedStyle style : spans.styles) {
      tiniest = style.size() < tiniest.size() ? style : tiniest;
    }
    smallest = tiniest;
    widthLimit = box.surelyFilledBy(em, smallest.size());
  }

  /** The height of the smallest span's capitals at the least size. */
  int leastCapHeight() {
    return LineMetrics.capHeight(smallest.em(least));
  }

  /** Lays out text that has just been loaded, at the full size. */
  void layOutAnew(ParagraphLayout lines) {
    lines.breaker.reset();
    lines.layOut(box, full, widthLimit);
  }

  private void layOut(ParagraphLayout lines, int em) {
    lines.layOut(box, em, box.surelyFilledBy(em, smallest.em(em)));
  }

  /** Shrinks text that does not fit at the full size, and reports it if it must still be cut. */
  void fit(ParagraphLayout lines, Row row) {
    shrinkOrCut(lines, row);
    if (lines.cutAt >= 0) {
      refuseMoney(lines.paragraph.normalized, lines.cutAt);
      textDiagnostics.cut(row, lines.paragraph.normalized, lines.cutAt);
    }
    int em = lines.paragraph.em;
    if (spans.money && em < Math.min(full, TextDiagnostics.MIN_AMOUNT_EM)) {
      throw new Rejection(textDiagnostics.tooSmall(em));
    }
  }

  /** Whether a span is so small at this em that {@link #refuseTinyAmount} has work to do. */
  boolean mayHaveTinyAmount(int em) {
    return spans.money && smallest.em(em) < TextDiagnostics.MIN_AMOUNT_EM;
  }

  /** The digits themselves are measured, since those of a pixel font can fill all of its em. */
  void refuseTinyAmount(ShapedParagraph paragraph) {
    for (int i = 0; i < paragraph.length; i++) {
      if (spans.isAmountDigit(paragraph.normalized, i)) {
        int em = paragraph.style(paragraph.normalized.spanAt(i)).em(paragraph.em);
        Glyph glyph = paragraph.glyph(i);
        if (em < TextDiagnostics.MIN_AMOUNT_EM && glyph.above + glyph.below < MIN_DIGIT_HEIGHT) {
          throw new Rejection(textDiagnostics.tooSmall(em));
        }
      }
    }
  }

  /** Like {@link #fit}, but reports nothing, so that text can be measured. */
  void shrinkOrCut(ParagraphLayout lines, Row row) {
    NormalizedText normalized = lines.paragraph.normalized;
    shrink(lines, least);
    if (lines.cutAt >= 0 && normalized.hasNewline()) {
      // Better to lose the newlines than the words after them.
      lines.paragraph.load(spans, row, true);
      layOutAnew(lines);
      shrink(lines, least);
    }
    while (lines.paragraph.em > leastWithMoney
        && lines.cutAt >= 0
        && spans.hasAmount(normalized, lines.cutAt, binder.money())) {
      layOut(lines, nextToTry(lines.paragraph, leastWithMoney));
    }
    // A smaller letter is better than one that has lost its accent or its tail.
    while (lines.excess > 0 && lines.paragraph.em > MIN_EM) {
      int em = lines.paragraph.em;
      int likely = em * box.height() / (box.height() + lines.excess) + 1;
      layOut(lines, Math.max(MIN_EM, Math.min(em - 1, likely)));
    }
    if (lines.excess > 0) {
      lines.count = 0;
      lines.cutAt = 0;
    }
  }

  /** Takes the largest em that shows all words whole, else all text, else the least. */
  private void shrink(ParagraphLayout lines, int floor) {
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
  private int nextToTry(ShapedParagraph paragraph, int floor) {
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

  void refuseMoney(NormalizedText normalized, int from) {
    if (spans.hasMoney(normalized, from, binder.money())) {
      throw spans.hasAmount(normalized, from, binder.money())
          ? textDiagnostics.moneyCut(normalized)
          : textDiagnostics.figureCut(normalized);
    }
  }
}
