package dev.shelfink.text;

import dev.shelfink.expr.Binder;
import dev.shelfink.expr.Row;
import dev.shelfink.geom.Bounds;
import dev.shelfink.paint.Job;
import dev.shelfink.paint.Painter;
import dev.shelfink.paint.Scratch;
import dev.shelfink.paint.Site;
import dev.shelfink.raster.Brush;
import dev.shelfink.raster.Ground;
import dev.shelfink.raster.Viewport;
import dev.shelfink.scene.Length;
import dev.shelfink.scene.Text;
import org.jspecify.annotations.Nullable;

/** A paragraph in a box. It finds the size at which a row's text fits, and has it drawn. */
final class TextPainter implements Painter {
  static final Scratch<Lines> LINES = new Scratch<>(Lines::new);

  /** Text that is taller than its box shrinks to this em before it is left out. */
  private static final int LEAST_EM = 5;

  private final Spans spans;
  private final TextBox box;
  private final LineDrawer drawer;
  private final Complaints complaints;
  private final Binder binder;
  private final Bounds visible;
  private final int full;
  private final int least;

  /** The least em for text with money in it, which would rather be small than cut. */
  private final int leastWithMoney;

  private final Style smallest;

  /** The width of text that more than fills the box at the full size. */
  private final int enough;

  /** Whether it is fixed text outside the tag, such as a designer's note beside the page. */
  private final boolean unseen;

  TextPainter(Text text, Site site, FontLibrary fonts) {
    Viewport view = site.viewport();
    Length minSize = text.minSize();
    Length baseline = text.baseline();
    int em = Style.em(text.size(), site);
    full = em;
    least = minSize == null ? em : Style.leastEm(minSize, em, site);
    leastWithMoney = minSize == null ? Math.min(em, Metrics.LEAST_LEGIBLE) : least;
    spans = new Spans(text.spans(), site, span -> Style.of(span.style(), em, site, fonts));
    Style tiniest = spans.styles[0];
    for (Style style : spans.styles) {
      tiniest = style.size() < tiniest.size() ? style : tiniest;
    }
    smallest = tiniest;
    double firstBaseline =
        baseline == null ? 0 : site.down().origin() + site.down().pixels(baseline);
    box =
        new TextBox(
            view.width(),
            view.height(),
            text.lines(),
            text.lineHeight(),
            text.valign(),
            baseline != null,
            (int) Math.round(Math.max(-1e6, Math.min(firstBaseline, 1e6))));
    complaints = new Complaints(site.label());
    drawer = new LineDrawer(view, text.align(), complaints, null);
    binder = site.binder();
    visible = view.visible();
    enough = box.surelyFilledBy(em, smallest.size());
    unseen = spans.fixed && visible.isEmpty();
    if (unseen) {
      site.warn("not-visible", "it lies outside the visible area, and is not drawn.");
    } else if (baseline == null && view.height() < Metrics.capHeight(smallest.em(least))) {
      site.warn(
          "box-too-low",
          ("its box is " + view.height() + " pixels high, too low for text of size " + least)
              + ", so the text is drawn smaller or left out.");
    }
  }

  @Override
  public boolean isFixed() {
    return spans.fixed;
  }

  @Override
  public Painter over(Ground ground) {
    Brush brush = spans.styles[0].brush().over(ground);
    for (Style style : spans.styles) {
      if (brush == null || !style.brush().hasInkOf(brush)) {
        return this;
      }
    }
    LineDrawer onGround = new LineDrawer(drawer.view(), drawer.align(), complaints, brush);
    OneLine oneLine = OneLine.of(spans, box, onGround, brush);
    return job -> paint(job, onGround, oneLine);
  }

  @Override
  public void paint(Job job) {
    paint(job, drawer, null);
  }

  private void paint(Job job, LineDrawer drawer, @Nullable OneLine oneLine) {
    Lines lines = job.scratch(LINES);
    Prose prose = lines.paragraph.prose;
    if (unseen || !prose.fetch(spans, job.row())) {
      return;
    }
    int tameEm = 0;
    if (oneLine != null && oneLine.set(prose)) {
      if (oneLine.paint(job.ram(), prose)) {
        return;
      }
      tameEm = full;
    }
    if (lines.paragraph.take(spans, box.lines() == 1, tameEm)) {
      paintLines(job, lines, drawer);
    }
  }

  private void paintLines(Job job, Lines lines, LineDrawer drawer) {
    Row row = job.row();
    layOutAnew(lines);
    if (lines.cutAt >= 0 || lines.forced || lines.excess > 0) {
      fit(lines, row);
    }
    if (lines.paragraph.lacksGlyphs) {
      complaints.missingGlyphs(row, lines.paragraph);
    }
    if (box.anchored() && isClipped(lines)) {
      if (!spans.fixed) {
        refuseMoney(lines.paragraph.prose, 0);
      }
      complaints.clipped(row, lines.paragraph.prose);
    }
    for (int i = 0; i < lines.count; i++) {
      drawer.draw(job, lines.paragraph, lines.get(i));
    }
  }

  /** Lays out text that has just been loaded, at the full size. */
  private void layOutAnew(Lines lines) {
    lines.breaker.reset();
    lines.layOut(box, full, enough);
  }

  private void layOut(Lines lines, int em) {
    lines.layOut(box, em, box.surelyFilledBy(em, smallest.em(em)));
  }

  private void fit(Lines lines, Row row) {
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

  /** Text on a given baseline cannot move, and its box may reach beyond the tag. */
  private boolean isClipped(Lines lines) {
    if (lines.count == 0) {
      return false;
    }
    for (int i = 0; i < lines.count; i++) {
      Line line = lines.get(i);
      int left = drawer.left(lines.paragraph.prose, line.width);
      // A side bearing that is out of sight loses no ink.
      if (left < visible.left() - 1 || left + line.width > visible.right() + 1) {
        return true;
      }
    }
    boolean surelyInside =
        lines.get(0).baseline - lines.paragraph.above >= visible.top()
            && lines.get(lines.count - 1).baseline + lines.paragraph.below <= visible.bottom();
    return !surelyInside && (-lines.reach(-1) < visible.top() || lines.reach(1) > visible.bottom());
  }

  private void refuseMoney(Prose prose, int from) {
    if (hasMoney(prose, from)) {
      throw complaints.moneyCut(prose);
    }
  }

  private boolean hasMoney(Prose prose, int from) {
    return spans.money && Figures.hasMoney(prose.chars(), prose.length(), from, binder.money());
  }
}
