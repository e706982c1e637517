package dev.shelfink.compile;

import dev.shelfink.geom.Affine;
import dev.shelfink.geom.Bounds;
import dev.shelfink.geom.FillRule;
import dev.shelfink.geom.Path;
import dev.shelfink.geom.Pen;
import dev.shelfink.geom.Region;
import dev.shelfink.paint.ElementContext;
import dev.shelfink.paint.RenderContext;
import dev.shelfink.panel.RamFormat;
import dev.shelfink.picture.GradientPixels;
import dev.shelfink.picture.InkQuantizer;
import dev.shelfink.raster.Brush;
import dev.shelfink.raster.Overlay;
import dev.shelfink.raster.Viewport;
import dev.shelfink.render.Step;
import dev.shelfink.scene.Shape;
import dev.shelfink.scene.box.Length;
import dev.shelfink.scene.style.Colour;
import dev.shelfink.scene.style.Gradient;
import dev.shelfink.scene.style.Paint;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The fill and the stroke of a shape, ready to be applied to any path. */
final class PathStyle {
  private interface Filler {
    void fill(RenderContext context, Region region);
  }

  private final Viewport view;
  private final Affine toPixels;
  private final FillRule rule;
  private final @Nullable Filler fill;
  private final @Nullable Filler stroke;
  private final Pen pen;

  /** For paths in units of their own, in which the stroke is measured too. */
  PathStyle(Shape shape, Affine toPixels, ElementContext element) {
    this(
        shape,
        toPixels,
        element,
        pen(shape.stroke(), null, length -> inUnits(length, toPixels, element)));
  }

  private PathStyle(Shape shape, Affine toPixels, ElementContext element, Pen pen) {
    Paint inside = shape.fill();
    Shape.Stroke line = shape.stroke();
    this.view = element.viewport();
    this.toPixels = toPixels;
    this.rule = shape.rule();
    this.fill = inside == null ? null : filler(inside, element);
    this.stroke = line == null ? null : filler(line.paint(), element);
    this.pen = pen;
  }

  /** For paths in pixels, with a stroke of the given width. */
  static PathStyle inPixels(Shape shape, double width, ElementContext element) {
    return new PathStyle(
        shape, Affine.IDENTITY, element, pen(shape.stroke(), width, element.down()::pixels));
  }

  /** The step that draws one path, with tight bounds. */
  Step fixed(Path path) {
    Bounds box = fill == null ? Bounds.EMPTY : filled(path).bounds();
    box = stroke == null ? box : box.union(stroked(path).bounds());
    return new Step.Draw(context -> paint(context, path), true, view.box(box).ramClip());
  }

  void paint(RenderContext context, Path path) {
    if (fill != null) {
      fill.fill(context, filled(path));
    }
    if (stroke != null) {
      stroke.fill(context, stroked(path));
    }
  }

  private Region filled(Path path) {
    return Region.filled(path, toPixels, rule);
  }

  private Region stroked(Path path) {
    return Region.stroked(path, toPixels, pen, view.width(), view.height());
  }

  private static double inUnits(Length length, Affine toPixels, ElementContext element) {
    return length.unit() == Length.Unit.CANVAS
        ? length.value()
        : element.down().pixels(length) / toPixels.greatestScale();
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

  private static Filler filler(Paint paint, ElementContext element) {
    Viewport view = element.viewport();
    if (paint instanceof Colour colour) {
      Brush brush = element.brush(colour);
      return (context, region) -> context.scanline().fill(context.ram(), view, region, brush);
    }
    Gradient gradient = (Gradient) paint;
    Affine fromPixels = gradient.toBox().then(element.toPixels()).inverse();
    InkQuantizer quantizer = new InkQuantizer(element.palette(), gradient.dither());
    Brush any = Brush.solid(view.format(), RamFormat.BLACK);
    return (context, region) -> {
      Bounds box = region.bounds().intersection(view.visible());
      Overlay mask =
          Overlay.of(ram -> context.scanline().fill(ram, view, region, any), view.format());
      new ClipCompiler.Masked(
              mask,
              copy ->
                  quantizer
                      .prepare(view, box, GradientPixels.pixels(gradient, fromPixels))
                      .accept(copy.ram()))
          .paint(context);
    };
  }
}
