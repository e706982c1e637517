package dev.shelfink.support;

/** The limits that several stages share. docs/limits.md lists them all. */
public final class Limits {
  /** Bytes of one layout file or include. */
  public static final int LAYOUT_BYTES = 16 << 20;

  /** Levels of elements inside elements. */
  public static final int NESTING = 100;

  /** Elements of one layout, after includes, repeats and SVG {@code use} are expanded. */
  public static final int ELEMENTS = 50_000;

  /** Layouts that one layout chooses among, directly or through other choosers. */
  public static final int CHOSEN_LAYOUTS = 100;

  /** Levels of operators, calls and brackets in one expression. */
  public static final int EXPRESSION_DEPTH = 100;

  /** Characters of one expression. The text around it in a template does not count. */
  public static final int EXPRESSION_LENGTH = 10_000;

  /** Pixels along one side of a panel or canvas. */
  public static final int CANVAS_SIDE = 4096;

  /** Pixels of one picture file. */
  public static final int PICTURE_PIXELS = 25_000_000;

  /** Pixels to the em. */
  public static final int FONT_SIZE = 1000;

  /** Characters of one product value. */
  public static final int VALUE_LENGTH = 32_767;

  /** Items that one repeat shows. */
  public static final int REPEAT_ITEMS = 64;

  /** Segments of one path, and dashes of one stroke. */
  public static final int PATH_SEGMENTS = 200_000;

  private Limits() {}
}
