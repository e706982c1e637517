package dev.shelfink.scene;

import java.util.List;

/** The names of the numbers that expressions can use and that the compiler gives their values. */
public final class Parameters {
  /** Pixels across and down the glass as the shopper sees it. */
  public static final String GLASS_WIDTH = "glass.width";

  public static final String GLASS_HEIGHT = "glass.height";

  /** The width divided by the height. */
  public static final String GLASS_ASPECT = "glass.aspect";

  /** The number of inks, black and white included. */
  public static final String GLASS_INKS = "glass.inks";

  /** The sides of the canvas in its own units, after it is stretched. */
  public static final String CANVAS_WIDTH = "canvas.width";

  public static final String CANVAS_HEIGHT = "canvas.height";

  /** The names that are known before a canvas is chosen. */
  public static final List<String> GLASS =
      List.of(GLASS_WIDTH, GLASS_HEIGHT, GLASS_ASPECT, GLASS_INKS);

  /** The names that are known once a canvas is chosen. */
  public static final List<String> CANVAS = List.of(CANVAS_WIDTH, CANVAS_HEIGHT);

  private Parameters() {}

  /** The name of an item's position in its repeat, which counts from 1. */
  public static String index(String item) {
    return item + ".index";
  }
}
