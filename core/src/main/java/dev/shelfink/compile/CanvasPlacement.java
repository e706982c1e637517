package dev.shelfink.compile;

import dev.shelfink.Diagnostic;
import dev.shelfink.LayoutException;
import dev.shelfink.Panel;
import dev.shelfink.SourceRange;
import dev.shelfink.access.Internals;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.geom.Area;
import dev.shelfink.paint.LengthResolver;
import dev.shelfink.panel.Orientation;
import dev.shelfink.panel.PanelSpec;
import dev.shelfink.raster.Viewport;
import dev.shelfink.scene.Canvas;
import dev.shelfink.scene.Parameters;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A canvas on a panel: turned, scaled and centred.
 *
 * @param tag the whole panel as the shopper sees it
 * @param box the part of it that the canvas covers
 * @param score 1 for a canvas of the panel's own size, and less the worse it suits
 */
record CanvasPlacement(
    Canvas canvas, Orientation orientation, Viewport tag, LayoutBox box, double score) {
  /** A canvas without a size suits any panel, but loses to a canvas of exactly the panel's size. */
  private static final double SCORE_WITHOUT_SIZE = 0.999;

  /**
   * A canvas at true size that takes more than this share of a side is scaled to fit instead.
   * Either it was drawn for this panel and should keep its pixel grid, or it would be cropped.
   */
  private static final double NEARLY_FULL = 0.98;

  /** How fast a canvas's score falls as it is enlarged: as the scale to this power. */
  private static final double ENLARGING = -0.15;

  /** The same for a canvas that stretches, whose layout has other canvases for large glass. */
  private static final double ENLARGING_STRETCHED = -0.5;

  /**
   * Places the first canvas whose condition holds. If there is none, it places the canvas without a
   * condition that suits the panel best; of equals, the first.
   */
  static CanvasPlacement best(
      List<Canvas> canvases, Panel panel, @Nullable Integer rotation, Binder binder) {
    PanelSpec spec = Internals.spec(panel);
    Integer degrees = rotation;
    if (degrees == null && canvases.stream().anyMatch(CanvasPlacement::adaptsToGlass)) {
      degrees = sharedRotation(canvases.get(0).size(), spec);
    }
    CanvasPlacement best = null;
    SourceRange lastCondition = null;
    for (Canvas canvas : canvases) {
      CanvasPlacement placement = of(canvas, spec, degrees);
      Canvas.Condition when = canvas.fit().when();
      if (when == null) {
        best = best == null || placement.score > best.score ? placement : best;
      } else if (ConstantConditions.holds(
          when.expression(), when.origin(), placement.bind(binder, panel))) {
        return placement;
      } else {
        lastCondition = when.origin().place();
      }
    }
    if (best == null) {
      Viewport glass = of(canvases.get(0), spec, degrees).tag;
      throw LayoutException.of(
          List.of(
              Diagnostic.of(
                      "no-alternative",
                      ("No alternative's \"when\" holds for glass of " + glass.width() + "x")
                          + (glass.height() + " pixels with " + panel.inks().size() + " inks.")
                          + " Add an alternative without \"when\".")
                  .withRange(lastCondition)));
    }
    return best;
  }

  /** A binder that knows the sizes of this glass and canvas. */
  Binder bind(Binder binder, Panel panel) {
    BigDecimal width = BigDecimal.valueOf(tag.width());
    BigDecimal height = BigDecimal.valueOf(tag.height());
    return binder
        .with(Parameters.GLASS_WIDTH, width)
        .with(Parameters.GLASS_HEIGHT, height)
        .with(Parameters.GLASS_ASPECT, width.divide(height, 4, RoundingMode.HALF_UP))
        .with(Parameters.GLASS_INKS, BigDecimal.valueOf(panel.inks().size()))
        .with(Parameters.CANVAS_WIDTH, units(box.across()))
        .with(Parameters.CANVAS_HEIGHT, units(box.down()));
  }

  private static BigDecimal units(LengthResolver axis) {
    return BigDecimal.valueOf(Math.round(axis.side() / axis.scale()));
  }

  private static boolean adaptsToGlass(Canvas canvas) {
    return canvas.fit().stretch() || canvas.fit().when() != null;
  }

  /**
   * Canvases that are chosen by the shape of the glass must agree on which way up it hangs. The
   * first canvas decides: upright if it is higher than wide, and otherwise with the long side
   * across.
   */
  private static int sharedRotation(Canvas.@Nullable Size first, PanelSpec panel) {
    boolean upright = first != null && first.height() > first.width();
    return naturalRotation(upright ? first : null, panel);
  }

  private static CanvasPlacement of(Canvas canvas, PanelSpec panel, @Nullable Integer rotation) {
    Canvas.Size size = canvas.size();
    Orientation orientation =
        panel.orientation(rotation != null ? rotation : naturalRotation(size, panel));
    Viewport tag = Viewport.of(panel.format(), orientation);
    double pitchX = orientation.swap() ? panel.pitchY() : panel.pitchX();
    double pitchY = orientation.swap() ? panel.pitchX() : panel.pitchY();
    double width = size == null ? tag.width() : size.width();
    double height = size == null ? tag.height() : size.height();
    double fit = Math.min(tag.width() / width, tag.height() / height);
    double trueSize = size == null ? 0 : size.millimetresPerUnit();
    double filled =
        trueSize * Math.max(width / pitchX / tag.width(), height / pitchY / tag.height());
    if (filled > NEARLY_FULL) {
      trueSize = 0;
    }
    double scale = Math.min(fit, canvas.fit().maxScale());
    boolean stretch = canvas.fit().stretch();
    LengthResolver across =
        new LengthResolver(trueSize > 0 ? trueSize / pitchX : scale, pitchX, 0, tag.width());
    LengthResolver down =
        new LengthResolver(trueSize > 0 ? trueSize / pitchY : scale, pitchY, 0, tag.height());
    Area area =
        stretch
            ? new Area(0, 0, tag.width(), tag.height())
            : new Area(
                margin(tag.width(), width * across.scale()),
                margin(tag.height(), height * down.scale()),
                width * across.scale(),
                height * down.scale());
    // Shrinking makes small text unreadable, whereas enlarging only wastes detail.
    double covered = width * fit * height * fit / tag.width() / tag.height();
    double enlarging = stretch ? ENLARGING_STRETCHED : ENLARGING;
    double score =
        size == null
            ? SCORE_WITHOUT_SIZE
            : covered * (fit < 1 ? fit : StrictMath.pow(fit, enlarging));
    return new CanvasPlacement(
        canvas, orientation, tag, new LayoutBox(tag, across, down, List.of()).inside(area), score);
  }

  /** The margin is in whole pixels, so that the canvas stays on the pixel grid. */
  private static double margin(int room, double taken) {
    return Math.floor((room - taken) / 2 + 1e-6);
  }

  private static int naturalRotation(Canvas.@Nullable Size size, PanelSpec panel) {
    if (size == null) {
      return panel.landscapeRotation();
    }
    boolean crosswise =
        (size.width() - size.height()) * (panel.format().width() - panel.format().rows()) < 0;
    return crosswise ? 90 : 0;
  }
}
