package dev.shelfink.layout.svg;

import dev.shelfink.geom.Affine;
import dev.shelfink.geom.Area;
import dev.shelfink.layout.svg.css.AspectRatio;
import dev.shelfink.layout.svg.css.ComputedStyle;
import dev.shelfink.layout.svg.css.Quantities;
import dev.shelfink.layout.svg.dom.SvgDiagnostics;
import dev.shelfink.scene.Canvas;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the root element says of its size. A canvas unit is a unit of the view box, so that keys
 * such as {@code data-size} count as the file's coordinates do.
 *
 * @param toCanvas from the root's user space
 * @param viewport what percentages refer to
 */
record RootViewport(Canvas.Size size, Affine toCanvas, Area viewport) {
  /** Units that ask for true size. Programs also write pt for drawings with no size on paper. */
  private static final Pattern PHYSICAL = Pattern.compile("(?i).*\\d(mm|cm|in|q)");

  /** A canvas in the file's own units. */
  static RootViewport of(double width, double height) {
    return new RootViewport(
        new Canvas.Size(width, height, 0), Affine.IDENTITY, new Area(0, 0, width, height));
  }

  /**
   * Returns null if the root gives no size.
   *
   * @param fit whether it is scaled to the panel even if its size is in millimetres
   */
  static @Nullable RootViewport of(ComputedStyle root, boolean fit, SvgDiagnostics report) {
    Area view = AspectRatio.viewBox(root.element(), report);
    double width = side(root, "width", report);
    double height = side(root, "height", report);
    if (view == null && (width == 0 || height == 0)) {
      return null;
    } else if (view == null) {
      view = new Area(0, 0, width, height);
    } else if (width == 0) {
      width = height == 0 ? view.width() : height * view.width() / view.height();
    }
    height = height == 0 ? width * view.height() / view.width() : height;
    AspectRatio ratio = AspectRatio.of(root.element(), report);
    Affine toPixels = ratio.fit(view, new Area(0, 0, width, height));
    boolean trueSize =
        !fit
            && (PHYSICAL.matcher(root.own("width", "")).matches()
                || PHYSICAL.matcher(root.own("height", "")).matches());
    double millimetres = trueSize ? toPixels.d() / Quantities.PIXELS_PER_MILLIMETRE : 0;
    Area port =
        new Area(
            0,
            0,
            snapped(width / toPixels.d(), view.width()),
            snapped(height / toPixels.d(), view.height()));
    return new RootViewport(
        new Canvas.Size(port.width(), port.height(), millimetres),
        ratio.fit(view, port),
        new Area(0, 0, view.width(), view.height()));
  }

  /** Editors round the width and height, which must not shift the drawing off its pixel grid. */
  private static double snapped(double side, double viewSide) {
    return Math.abs(side / viewSide - 1) < 1e-3 ? viewSide : side;
  }

  /** A side in CSS pixels; 0 if it is absent or relative. */
  private static double side(ComputedStyle root, String name, SvgDiagnostics report) {
    double side = root.length(name, 0, 0);
    if (side < 0) {
      report.ignored(root.element(), name, root.own(name, ""));
    }
    return Math.max(0, side);
  }
}
