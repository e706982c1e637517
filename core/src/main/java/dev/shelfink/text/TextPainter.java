package dev.shelfink.text;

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

/** A paragraph in a box. It has a row's text fitted and drawn, by the shortest way. */
final class TextPainter implements Painter {
  static final Scratch<Lines> LINES = new Scratch<>(Lines::new);

  private final Spans spans;
  private final TextBox box;
  private final LineDrawer drawer;
  private final Complaints complaints;
  private final Fitter fitter;
  private final Bounds visible;
  private final int full;
  private final @Nullable ShortWay shortWay;

  /** Whether it is fixed text outside the tag, such as a designer's note beside the page. */
  private final boolean unseen;

  TextPainter(Text text, Site site, FontLibrary fonts) {
    Viewport view = site.viewport();
    Length baseline = text.baseline();
    int em = Style.em(text.size(), site);
    full = em;
    shortWay = null;
    spans = new Spans(text.spans(), site, span -> Style.of(span.style(), em, site, fonts));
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
    drawer = new LineDrawer(view, text.align(), complaints, null, spans.money);
    fitter = new Fitter(spans, box, em, text.minSize(), site);
    visible = view.visible();
    unseen = spans.fixed && visible.isEmpty();
    if (unseen) {
      site.warn("not-visible", "it lies outside the visible area, and is not drawn.");
    } else if (baseline == null && view.height() < fitter.leastCapHeight()) {
      site.warn(
          "box-too-low",
          ("its box is " + view.height() + " pixels high, too low for text of size " + fitter.least)
              + ", so the text is drawn smaller or left out.");
    }
  }

  /** The same, with the brush of all spans on a known ground. */
  private TextPainter(TextPainter plain, Brush brush) {
    spans = plain.spans;
    box = plain.box;
    complaints = plain.complaints;
    fitter = plain.fitter;
    visible = plain.visible;
    full = plain.full;
    unseen = plain.unseen;
    drawer =
        new LineDrawer(plain.drawer.view(), plain.drawer.align(), complaints, brush, spans.money);
    shortWay = ShortWay.of(spans, box, drawer, brush);
  }

  @Override
  public boolean mayChange(int plane) {
    Brush brush = drawer.onGround();
    return brush == null || brush.writes(plane);
  }

  @Override
  public boolean isFixed() {
    return spans.fixed;
  }

  /** Not so for text on a given baseline, whose box may be the whole tag. */
  @Override
  public boolean mayShowMoney() {
    return spans.money && !spans.fixed && !box.anchored();
  }

  @Override
  public boolean mayHide() {
    return false;
  }

  @Override
  public Painter over(Ground ground) {
    Brush brush = spans.styles[0].brush().over(ground);
    if (brush == null) {
      return this;
    }
    for (Style style : spans.styles) {
      if (!style.brush().hasInkOf(brush)) {
        return this;
      }
    }
    return new TextPainter(this, brush);
  }

  @Override
  public void paint(Job job) {
    Lines lines = job.scratch(LINES);
    Prose prose = lines.paragraph.prose;
    if (unseen || !prose.fetch(spans, job.row())) {
      return;
    }
    int tameEm = 0;
    if (shortWay != null && shortWay.set(prose)) {
      if (shortWay.paint(job.ram(), prose, lines.breaker.breaks)) {
        return;
      }
      tameEm = full;
    }
    if (lines.paragraph.take(spans, box.lines() == 1, tameEm)) {
      paintLines(job, lines);
    }
  }

  private void paintLines(Job job, Lines lines) {
    Row row = job.row();
    fitter.layOutAnew(lines);
    if (lines.cutAt >= 0 || lines.forced || lines.excess > 0) {
      fitter.fit(lines, row);
    }
    if (lines.paragraph.lacksGlyphs) {
      complaints.missingGlyphs(row, lines.paragraph);
    }
    if (box.anchored() && isClipped(lines)) {
      if (!spans.fixed) {
        fitter.refuseMoney(lines.paragraph.prose, 0);
      }
      complaints.clipped(row, lines.paragraph.prose);
    }
    for (int i = 0; i < lines.count; i++) {
      drawer.draw(job, lines.paragraph, lines.get(i));
    }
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
}
