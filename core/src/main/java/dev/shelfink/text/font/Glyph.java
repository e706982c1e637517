package dev.shelfink.text.font;

import dev.shelfink.raster.bits.RamOrder;
import dev.shelfink.raster.glyph.Sprite;
import org.jspecify.annotations.Nullable;

/** A character, or a cluster such as a letter with its marks, ready to draw. Immutable. */
public final class Glyph {
  public final Sprite sprite;
  public final int advance;

  /** From the pen to the ink's left and right edge. */
  public final int left;

  public final int right;

  /** How far the ink reaches above and below the baseline. Either may be negative. */
  public final int above;

  public final int below;

  /** The characters that it stands in for, as no font has them. */
  public final @Nullable String missing;

  /**
   * True if a font has the glyph, it stays within its line's ascent and descent, and it is small
   * enough for an atlas.
   */
  final boolean fastPathSafe;

  public final GlyphImage image;

  /** Its number in the atlases of {@link #strike}. */
  public final char number;

  /** The strike whose atlases can draw it, or null if none can. */
  public final @Nullable FontStrike strike;

  /** {@code number} is negative for a glyph that is not to be in an atlas. */
  Glyph(GlyphImage image, RamOrder order, FontStrike strike, int number, @Nullable String missing) {
    int em = strike.em;
    this.image = image;
    this.missing = missing;
    sprite = new Sprite(image.bitmap(), image.left(), image.top(), order);
    advance = image.advance();
    left = image.left();
    right = image.right();
    above = -image.top();
    below = image.bottom();
    this.number = (char) number;
    this.strike = number >= 0 && sprite.fitsAtlas() ? strike : null;
    fastPathSafe =
        missing == null
            && above <= LineMetrics.ascent(em)
            && below <= LineMetrics.descent(em)
            && sprite.fitsAtlas();
  }

  /** The room that it needs left of the pen at the start of a line. */
  public int overhang() {
    return Math.max(0, -left);
  }

  /** The room that it needs right of the pen at the end of a line. */
  public int extent() {
    return Math.max(advance, right);
  }

  /** Roughly the memory that it takes. */
  int sizeInBytes() {
    return 200
        + sprite.sizeInBytes()
        + (right - left) * (above + below) / 8
        + 1000 * image.outlines().size();
  }
}
