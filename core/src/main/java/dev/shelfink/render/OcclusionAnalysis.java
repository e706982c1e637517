package dev.shelfink.render;

import dev.shelfink.geom.Bounds;
import dev.shelfink.paint.GlyphRole;
import dev.shelfink.paint.OcclusionChecks.Announcement;
import dev.shelfink.paint.OcclusionChecks.GlyphAt;
import dev.shelfink.paint.Painter;
import dev.shelfink.panel.RamFormat;
import dev.shelfink.raster.Overlay;
import dev.shelfink.raster.Stencil;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the steps whose glyphs must be watched for each row: amounts that a later step could paint
 * over, and amounts and texts that could run into each other. Watching more steps than needed costs
 * time but changes no result, so a choice that is still open counts as anything that it could be.
 */
final class OcclusionAnalysis {
  private final List<Step> steps;
  private final RamFormat format;
  private final StaticPainting painting;
  private final BitSet watched = new BitSet();
  private final Map<Integer, FixedText> texts = new HashMap<>();
  private byte @Nullable [] spare;

  /** What a fixed step reports and announces when it is painted. */
  record FixedText(StaticPainting.Findings findings, List<Announcement> announcements) {
    /** Whether any glyph lies in an area; with {@code amounts}, any glyph of an amount. */
    boolean hasGlyphIn(Bounds area, boolean amounts) {
      return announcements.stream()
          .anyMatch(
              each ->
                  each instanceof GlyphAt glyph
                      && (!amounts || glyph.role() != GlyphRole.LETTER)
                      && glyph.bounds().overlaps(area));
    }
  }

  OcclusionAnalysis(List<Step> steps, RamFormat format, StaticPainting painting) {
    this.steps = steps;
    this.format = format;
    this.painting = painting;
    for (int i = 0; i < steps.size(); i++) {
      if (showsMoney(i)) {
        watchAround(i);
      }
    }
  }

  boolean isWatched(int index) {
    return watched.get(index);
  }

  boolean showsMoney(int index) {
    return !(steps.get(index) instanceof Step.Draw draw)
        || (draw.painter().mayShowMoney()
            && (!draw.fixed() || fixedText(index).hasGlyphIn(draw.bounds(), true)));
  }

  /** Whether a step is of a kind that can have text. */
  boolean mayShowText(int index) {
    return !(steps.get(index) instanceof Step.Draw draw) || draw.painter().mayShowText();
  }

  /** Paints a fixed step on spare bytes, once, to learn what it announces. */
  FixedText fixedText(int index) {
    FixedText text = texts.get(index);
    if (text == null) {
      spare = spare == null ? format.blank() : spare;
      List<Announcement> announcements = new ArrayList<>();
      Painter painter = ((Step.Draw) steps.get(index)).painter();
      text = new FixedText(painting.record(painter, spare, announcements), announcements);
      texts.put(index, text);
    }
    return text;
  }

  private void watchAround(int money) {
    Bounds box = steps.get(money).bounds();
    List<Painter> fixedAbove = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      if (i == money || !step.bounds().overlaps(box)) {
        continue;
      }
      if (mayShowText(i) && (!step.isFixed() || fixedText(i).hasGlyphIn(box, false))) {
        watched.set(i);
        watched.set(money);
      } else if (i > money && step instanceof Step.Draw draw && draw.fixed()) {
        fixedAbove.add(draw.painter());
      } else if (i > money) {
        watched.set(money);
      }
    }
    if (!watched.get(money) && !fixedAbove.isEmpty()) {
      // A border has the whole tag for its bounds, so it is the painted pixels that count.
      Stencil within = new Stencil(format);
      within.add(box);
      watched.set(money, !Overlay.of(ram -> painting.paint(fixedAbove, ram), within).isEmpty());
    }
  }
}
