package dev.shelfink.render;

import dev.shelfink.geom.Bounds;
import dev.shelfink.paint.OcclusionChecks.Announcement;
import dev.shelfink.paint.Painter;
import dev.shelfink.paint.RenderContext;
import dev.shelfink.panel.RamFormat;
import dev.shelfink.raster.Brush;
import dev.shelfink.raster.Overlay;
import dev.shelfink.raster.SolidBackground;
import dev.shelfink.raster.Stencil;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns steps into the painters that run for each row, for a {@link Plan} and a {@link Layer}
 * alike, so that both give the same pixels and the same problems.
 *
 * <p>Fixed steps are painted now, onto a canvas, and their pixels are replayed as overlays. A plan
 * copies the canvas as its background, and so replays only what lies above a variable step. The
 * canvas also tells each variable step whether one known ink lies beneath it.
 */
final class PaintSequence {
  final byte[] canvas;
  final Painter[] painters;

  /** Roughly the memory that the overlays take. */
  int sizeInBytes = 64;

  private final RamFormat format;
  private final StaticPainting painting = new StaticPainting();
  private final List<Painter> sequence = new ArrayList<>();

  /** Where the canvas does not tell what is on the tag. */
  private final List<Bounds> unknown = new ArrayList<>();

  /** Where fixed steps must be replayed. */
  private final Stencil replayed;

  /** Fixed steps that wait to become one overlay. */
  private final List<Painter> pending = new ArrayList<>();

  /** The background of the variable steps so far, which must not show what lies above them. */
  private @Nullable Overlay beneathPending;

  private final boolean asBackground;
  private final BiConsumer<Painter, Bounds> onVariable;

  /** For a plan. {@code onVariable} is told of each painter that can differ between rows. */
  static PaintSequence withBackground(
      List<Step> steps, RamFormat format, BiConsumer<Painter, Bounds> onVariable) {
    return new PaintSequence(steps, format, true, null, onVariable);
  }

  /** For a layer, over one known ink or over anything. */
  static PaintSequence over(List<Step> steps, RamFormat format, @Nullable SolidBackground beneath) {
    return new PaintSequence(steps, format, false, beneath, (painter, bounds) -> {});
  }

  private PaintSequence(
      List<Step> steps,
      RamFormat format,
      boolean asBackground,
      @Nullable SolidBackground beneath,
      BiConsumer<Painter, Bounds> onVariable) {
    this.format = format;
    this.asBackground = asBackground;
    this.onVariable = onVariable;
    canvas = format.blank();
    replayed = new Stencil(format);
    Bounds all = Bounds.of(0, 0, format.width(), format.rows());
    if (beneath != null) {
      Brush.solid(format, beneath.ink())
          .fill(canvas, 0, format.width() * format.bitsPerPixel(), 0, format.rows());
    } else if (!asBackground) {
      unknown.add(all);
    }
    if (!asBackground) {
      replayed.add(all);
    }
    OcclusionAnalysis analysis = new OcclusionAnalysis(steps, format, painting);
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      Painter painter = Layer.painter(step, format);
      boolean overUnknown = isUnknown(step.bounds());
      if (!step.isFixed()) {
        addVariable(painter, step.bounds(), analysis.isWatched(i));
      } else if (analysis.mayShowText(i)
          && (overUnknown || analysis.isWatched(i) || analysis.showsMoney(i))
          && !analysis.fixedText(i).announcements().isEmpty()) {
        addChecked(painter, step.bounds(), analysis.fixedText(i), analysis.isWatched(i));
      } else {
        addFixed(painter, overUnknown || !asBackground);
      }
    }
    flush();
    painters = sequence.toArray(new Painter[0]);
  }

  private boolean isUnknown(Bounds box) {
    return unknown.stream().anyMatch(box::overlaps);
  }

  private void addFixed(Painter painter, boolean replay) {
    if (replay) {
      if (asBackground && pending.isEmpty()) {
        beneathPending =
            Overlay.of(ram -> System.arraycopy(canvas, 0, ram, 0, ram.length), replayed);
      }
      pending.add(painter);
    }
    addFindings(painting.paintOnBackground(painter, canvas));
  }

  private void addFindings(StaticPainting.Findings findings) {
    if (!findings.isEmpty()) {
      sequence.add(findings);
    }
  }

  /** Adds fixed text whose legibility depends on the row, through what lies under or over it. */
  private void addChecked(
      Painter painter, Bounds bounds, OcclusionAnalysis.FixedText text, boolean watched) {
    if (!painter.drawsOnlyGlyphs()) {
      // An outline or a clipped group is its text's background, so all of it runs for each row.
      addVariable(painter, bounds, watched);
      return;
    }
    addFindings(text.findings());
    Overlay overlay = Overlay.of(ram -> painting.paint(List.of(painter), ram), format);
    sizeInBytes += overlay.sizeInBytes();
    Bounds inked = Stencil.paintedBy(format, overlay::paint).bounds();
    addVariable(new CheckedOverlay(text.announcements(), overlay), inked, watched);
  }

  private void addVariable(Painter painter, Bounds bounds, boolean watched) {
    flush();
    Painter placed = painter;
    if (watched) {
      placed = context -> context.occlusionChecks().over(painter, context);
    } else if (!isUnknown(bounds)) {
      SolidBackground beneath = SolidBackground.of(canvas, format, bounds);
      placed = beneath == null ? painter : painter.over(beneath);
    }
    sequence.add(placed);
    onVariable.accept(placed, bounds);
    unknown.add(bounds);
    replayed.add(bounds);
  }

  private void flush() {
    if (!pending.isEmpty()) {
      Overlay overlay = Overlay.of(ram -> painting.paint(pending, ram), replayed);
      if (!overlay.isEmpty()) {
        sequence.add(context -> overlay.paint(context.ram()));
        sizeInBytes += overlay.sizeInBytes();
      }
      pending.clear();
      if (beneathPending != null) {
        beneathPending.paint(canvas);
      }
    }
  }

  private record CheckedOverlay(List<Announcement> announcements, Overlay overlay)
      implements Painter {
    @Override
    public void paint(RenderContext context) {
      for (int i = 0; i < announcements.size(); i++) {
        announcements.get(i).paint(context);
      }
      overlay.paint(context.ram());
    }
  }
}
