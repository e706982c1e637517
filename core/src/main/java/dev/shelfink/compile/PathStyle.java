package dev.shelfink.compile;

import dev.shelfink.geom.Affine;
import dev.shelfink.geom.Bounds;
import dev.shelfink.geom.FillRule;
import dev.shelfink.geom.Path;
import dev.shelfink.geom.Pen;
import dev.shelfink.geom.Region;
import dev.shelfink.paint.Job;
import dev.shelfink.paint.Site;
import dev.shelfink.panel.RamFormat;
import dev.shelfink.picture.Gradients;
import dev.shelfink.picture.Inking;
import dev.shelfink.raster.Brush;
import dev.shelfink.raster.Overlay;
import dev.shelfink.raster.Viewport;
import dev.shelfink.scene.Colour;
import dev.shelfink.scene.Gradient;
import dev.shelfink.scene.Length;
import dev.shelfink.scene.Paint;
import dev.shelfink.scene.Picture;
import dev.shelfink.scene.Shape;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The fill and the stroke of a shape, ready to be applied to any path. */
final class PathStyle {
  private interface Filler {
    void fill(Job job, Region region);
  }

  private final Viewport view;
  private final Affine toPixels;
  private final FillRule rule;
  private final @Nullable Filler fill;
  private final @Nullable Filler stroke;
  private final Pen pen;

  /** For paths in units of their own, in which the stroke is measured too. */
  PathStyle(Shape shape, Affine toPixels, Site site) {
    this(
        shape,
        toPixels,
        site,
        pen(shape.stroke(), null, length -> inUnits(length, toPixels, site)));
  }

  private PathStyle(Shape shape, Affine toPixels, Site site, Pen pen) {
    Paint inside = shape.fill();
    Shape.Stroke line = shape.stroke();
    this.view = site.viewport();
    this.toPixels = toPixels;
    this.rule = shape.rule();
    this.fill = inside == null ? null : filler(inside, site);
    this.stroke = line == null ? null : filler(line.paint(), site);
    this.pen = pen;
  }

  /** For paths in pixels, with a stroke of the given width. */
  static PathStyle inPixels(Shape shape, double width, Site site) {
    return new PathStyle(
        shape, Affine.IDENTITY, site, pen(shape.stroke(), width, site.down()::pixels));
  }

  /** The step that draws one path, with bounds that hug it. */
  Step fixed(Path path) {
    Bounds box = fill == null ? Bounds.EMPTY : filled(path).bounds();
    box = stroke == null ? box : box.union(stroked(path).bounds());
    return new Step.Draw(job -> paint(job, path), true, view.box(box).ramClip());
  }

  void paint(Job job, Path path) {
    if (fill != null) {
      fill.fill(job, filled(path));
    }
    if (stroke != null) {
      stroke.fill(job, stroked(path));
    }
  }

  private Region filled(Path path) {
    return Region.filled(path, toPixels, rule);
  }

  private Region stroked(Path path) {
    return Region.stroked(path, toPixels, pen, view.width(), view.height());
  }

  private static double inUnits(Length length, Affine toPixels, Site site) {
    return length.unit() == Length.Unit.CANVAS
        ? length.value()
        : site.down().pixels(length) / toPixels.greatestScale();
  }

  private static Pen pen(
      Shape.@Nullable Stroke stroke, @Nullable Double width, ToDoubleFunction<Length> measure) {
    if (stroke == null) {
      return Pen.solid(0);
    }
    return new Pen(
        width != null ? width : measure.applyAsDouble(stroke.width()),
        stroke.cap(),
        stroke.join(),
        stroke.miterLimit(),
        stroke.dashes().stream().map(measure::applyAsDouble).toList(),
        measure.applyAsDouble(stroke.dashOffset()));
  }

  private static Filler filler(Paint paint, Site site) {
    Viewport view = site.viewport();
    if (paint instanceof Colour colour) {
      Brush brush = site.brush(colour);
      return (job, region) -> job.scanline().fill(job.ram(), view, region, brush);
    }
    Gradient gradient = (Gradient) paint;
    Affine fromPixels = gradient.toBox().then(site.toPixels()).inverse();
    Inking inking = new Inking(site.palette(), Picture.Dither.ORDERED);
    Brush any = Brush.solid(view.format(), RamFormat.BLACK);
    return (job, region) -> {
      Bounds box = region.bounds().intersection(view.visible());
      Overlay mask = Overlay.of(ram -> job.scanline().fill(ram, view, region, any), view.format());
      new Clips.Masked(
              mask,
              copy ->
                  inking
                      .prepare(view, box, Gradients.pixels(gradient, fromPixels))
                      .accept(copy.ram()))
          .paint(job);
    };
  }
}
