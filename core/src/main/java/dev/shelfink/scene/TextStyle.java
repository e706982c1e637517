package dev.shelfink.scene;

/**
 * The look of a run of text.
 *
 * @param font a bundled or user's font; several names, parted by commas, are tried in order
 * @param lenient whether an unknown font is only a warning, as in SVG
 * @param size the em
 */
public record TextStyle(
    String font,
    boolean lenient,
    boolean bold,
    Length size,
    Colour fill,
    boolean strike,
    boolean underline,
    Length letterSpacing) {
  /** The name of the bundled face that text has unless it asks for another. */
  public static final String DEFAULT_FONT = "sans";
}
