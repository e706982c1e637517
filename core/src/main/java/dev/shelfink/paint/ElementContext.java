package dev.shelfink.paint;

import dev.shelfink.diagnostics.Diagnostics;
import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.geom.Affine;
import dev.shelfink.raster.Brush;
import dev.shelfink.raster.Viewport;
import dev.shelfink.scene.style.Colour;

/**
 * An element's place on a panel: all that is needed to compile it into a {@link Painter}. A painter
 * keeps the parts that it needs, and not this whole record.
 *
 * @param origin what gives its problems their place
 * @param viewport its box, already turned and clipped
 * @param across measures along the viewport's x
 * @param down measures along the viewport's y, and so font sizes
 */
public record ElementContext(
    Origin origin,
    Viewport viewport,
    LengthResolver across,
    LengthResolver down,
    Palette palette,
    Binder binder,
    Diagnostics diagnostics) {
  public Brush brush(Colour colour) {
    return palette.brush(colour);
  }

  /** From the canvas units of the box to the viewport's pixels. */
  public Affine toPixels() {
    return new Affine(across.scale(), 0, 0, down.scale(), across.origin(), down.origin());
  }

  /** Reports a mistake that fails the compilation, once all elements have been looked at. */
  public void error(String code, String message) {
    diagnostics.error(origin.problem(code, message));
  }

  /** Reports, once for the layout, something that holds whatever the row. */
  public void warn(String code, String message) {
    diagnostics.warn(origin.problem(code, message));
  }
}
