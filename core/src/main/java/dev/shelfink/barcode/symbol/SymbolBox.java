package dev.shelfink.barcode.symbol;

import dev.shelfink.diagnostics.Origin;
import dev.shelfink.geom.Bounds;
import dev.shelfink.paint.ElementContext;
import dev.shelfink.panel.RamFormat;
import dev.shelfink.raster.Brush;
import dev.shelfink.raster.Viewport;
import dev.shelfink.scene.Barcode;
import dev.shelfink.scene.box.Align;

/**
 * A barcode's box, and how a symbol is sized and placed in it. Sizes in modules include the quiet
 * zones.
 *
 * @param fixedModule pixels a module; 0 for as many as fit
 * @param origin what gives the element's problems their place
 */
public record SymbolBox(
    Viewport view,
    Brush black,
    Brush white,
    int fixedModule,
    Align align,
    Align valign,
    Origin origin) {
  /** Pixels. A scan line cannot be held on lower bars. */
  public static final int MIN_BAR_HEIGHT = 8;

  public static SymbolBox of(Barcode barcode, ElementContext element) {
    return new SymbolBox(
        element.viewport(),
        element.palette().brush(RamFormat.BLACK),
        element.palette().brush(RamFormat.WHITE),
        barcode.module(),
        barcode.align(),
        barcode.valign(),
        element.origin().withField(barcode.value().term.onlyField()));
  }

  /** Pixels a module for a linear symbol, or 0 if it does not fit. */
  public int barModule(int modules) {
    return view.height() < MIN_BAR_HEIGHT ? 0 : within(view.width() / modules);
  }

  /** Pixels a module for a 2D symbol, or 0 if it does not fit. */
  int matrixModule(int columns, int rows) {
    return within(Math.min(view.width() / columns, view.height() / rows));
  }

  private int within(int most) {
    return fixedModule == 0 ? most : fixedModule <= most ? fixedModule : 0;
  }

  /** Where a symbol of this many pixels lies. */
  public Bounds place(int width, int height) {
    return Bounds.of(
        align.offset(view.width() - width), valign.offset(view.height() - height), width, height);
  }

  public UndrawableException tooSmallForBars(String name, int modules) {
    return tooSmall(name, pixels(modules), MIN_BAR_HEIGHT);
  }

  UndrawableException tooSmallForMatrix(String name, int columns, int rows) {
    return tooSmall(name, pixels(columns), pixels(rows));
  }

  private long pixels(int modules) {
    return (long) modules * Math.max(1, fixedModule);
  }

  private UndrawableException tooSmall(String name, long width, long height) {
    return UndrawableException.noRoom(
        ("needs " + width + "x" + height + " pixels as " + name + " with its quiet zone")
            + (fixedModule > 1 ? " at " + fixedModule + " pixels a module" : "")
            + (", but the box has " + view.width() + "x" + view.height())
            + (width <= view.height() && height <= view.width() ? "; it would fit if turned" : ""));
  }
}
