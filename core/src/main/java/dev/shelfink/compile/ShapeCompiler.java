package dev.shelfink.compile;

import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.expr.format.TextBuffer;
import dev.shelfink.geom.Affine;
import dev.shelfink.geom.Area;
import dev.shelfink.geom.Bounds;
import dev.shelfink.geom.Path;
import dev.shelfink.geom.PathData;
import dev.shelfink.paint.ElementContext;
import dev.shelfink.paint.InkChooser;
import dev.shelfink.paint.Painter;
import dev.shelfink.paint.RenderContext;
import dev.shelfink.raster.Brush;
import dev.shelfink.raster.Viewport;
import dev.shelfink.render.Step;
import dev.shelfink.scene.Shape;
import dev.shelfink.scene.box.Length;
import dev.shelfink.scene.style.Colour;
import java.util.List;
import java.util.Locale;

/** Places the figure of a shape in its box. {@link PathStyle} then fills and strokes it. */
final class ShapeCompiler {
  private ShapeCompiler() {}

  static Step compile(Shape shape, ElementContext element) {
    warnIfVanished(shape, element);
    Shape.Figure figure = shape.figure();
    if (figure instanceof Shape.Outline outline) {
      return new PathStyle(shape, outline.toBox().then(element.toPixels()), element)
          .fixed(outline.path());
    } else if (figure instanceof Shape.Data data) {
      PathStyle style = new PathStyle(shape, toPixels(data, element), element);
      Painter painter =
          new FromData(
              element.binder().data(data.data(), element.origin()),
              style,
              element.origin().withField(data.data().term.onlyField()));
      return new Step.Draw(painter, data.data().isConstant(), element.viewport().ramClip());
    }
    // The other figures have whole-pixel strokes, so that parallel lines come out equally thick.
    Shape.Stroke stroke = shape.stroke();
    double exact = stroke == null ? 0 : element.down().pixels(stroke.width());
    double width = exact > 0 ? Math.max(1, Math.rint(exact)) : 0;
    if (figure instanceof Shape.Polyline line) {
      return PathStyle.inPixels(shape, width, element).fixed(polyline(line, element));
    }
    return boxed(shape, width, element);
  }

  private static void warnIfVanished(Shape shape, ElementContext element) {
    Colour background = shape.background();
    Shape.Stroke stroke = shape.stroke();
    InkChooser inks = element.palette().inks();
    if (background != null
        && (stroke == null ? shape.fill() : stroke.paint()) instanceof Colour own
        && inks.nearest(own.argb()) == inks.nearest(background.argb())) {
      element.warn(
          "svg-vanished",
          String.format(
              Locale.ROOT,
              "on this panel #%06x takes the same ink as the #%06x beneath it, so artwork in this"
                  + " colour cannot be seen. Change one of the colours, or dither the artwork.",
              own.argb() & 0xFFFFFF,
              background.argb() & 0xFFFFFF));
    }
  }

  /** A rectangle or an ellipse, whose stroke lies inside the box. */
  private static Step boxed(Shape shape, double strokeWidth, ElementContext element) {
    Viewport view = element.viewport();
    double side = Math.min(view.width(), view.height());
    double width = Math.min(strokeWidth, side / 2);
    Area area = new Area(width / 2, width / 2, view.width() - width, view.height() - width);
    if (!(shape.figure() instanceof Shape.Rectangle rectangle)) {
      Path ellipse =
          Path.ellipse(
              view.width() / 2.0, view.height() / 2.0, area.width() / 2, area.height() / 2);
      return PathStyle.inPixels(shape, width, element).fixed(ellipse);
    }
    double radius =
        Math.min(side / 2, element.down().within(0, side).pixels(rectangle.radius())) - width / 2;
    if (radius <= 0 && width == 0 && shape.fill() instanceof Colour colour) {
      Brush brush = element.brush(colour);
      Bounds all = view.ramClip();
      return new Step.Draw(
          context -> view.fill(context.ram(), 0, 0, view.width(), view.height(), brush), true, all);
    }
    return PathStyle.inPixels(shape, width, element).fixed(Path.rectangle(area, radius, radius));
  }

  private static Path polyline(Shape.Polyline line, ElementContext element) {
    Path.Builder path = new Path.Builder();
    List<Length> points = line.points();
    for (int i = 0; i + 1 < points.size(); i += 2) {
      double x =
          onBox(
              element.across().pixels(points.get(i)),
              element.across().side(),
              element.viewport().width());
      double y =
          onBox(
              element.down().pixels(points.get(i + 1)),
              element.down().side(),
              element.viewport().height());
      if (i == 0) {
        path.moveTo(x, y);
      } else {
        path.lineTo(x, y);
      }
    }
    return (line.closed() ? path.close() : path).build();
  }

  /** Stretches a position as the box was when rounded, so that a point on its edge stays there. */
  private static double onBox(double position, double exactSide, int roundedSide) {
    return exactSide < 1 ? Math.min(position, 1) : position * roundedSide / exactSide;
  }

  private static Affine toPixels(Shape.Data data, ElementContext element) {
    Area box = data.viewBox();
    if (box == null) {
      return element.toPixels();
    }
    Viewport view = element.viewport();
    double scale = Math.min(view.width() / box.width(), view.height() / box.height());
    return Affine.translation(-box.x() - box.width() / 2, -box.y() - box.height() / 2)
        .then(Affine.scaling(scale, scale))
        .then(Affine.translation(view.width() / 2.0, view.height() / 2.0));
  }

  private record FromData(Binder.TextSource source, PathStyle style, Origin origin)
      implements Painter {
    @Override
    public void paint(RenderContext context) {
      TextBuffer text = context.text();
      if (!source.append(context.row(), text)) {
        return;
      }
      PathData.Result result = PathData.parse(text.chars(), text.length());
      if (result.mistake() != null) {
        context
            .row()
            .warn(
                origin.problem(
                    "bad-path", "it is left out, as its data is wrong: " + result.mistake() + "."));
      } else {
        style.paint(context, result.path());
      }
    }
  }
}
