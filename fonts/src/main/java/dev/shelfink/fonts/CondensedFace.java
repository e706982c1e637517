package dev.shelfink.fonts;

import dev.shelfink.text.font.GlyphImage;
import dev.shelfink.text.font.Typeface;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A face drawn narrower than it was designed. Its own hints still run, which gives cleaner stems
 * and accents than the autohinter makes of a condensed face that has none.
 *
 * @param width the share of its designed width that it keeps
 * @param minAcross the narrowest em, in pixels, at which its letters keep their shapes
 * @param smoothed whether stray pixels are taken off the tops and bottoms of large glyphs
 */
record CondensedFace(Face face, double width, int minAcross, boolean smoothed) implements Typeface {

  @Override
  public boolean isBold() {
    return face.isBold();
  }

  @Override
  public int glyph(int codePoint) {
    return face.glyph(codePoint);
  }

  @Override
  public List<Shaped> shape(String text, boolean rightToLeft) {
    return face.shape(text, rightToLeft).stream()
        .map(
            g ->
                new Shaped(
                    g.glyph(),
                    g.cluster(),
                    g.advances(),
                    g.kerning() * width,
                    g.dx() * width,
                    g.dy()))
        .toList();
  }

  @Override
  public @Nullable GlyphImage pixels(int glyph, int em) {
    GlyphImage image = face.pixels(glyph, across(em), em);
    return image != null && smoothed ? image.withoutStrayPixels() : image;
  }

  @Override
  public @Nullable GlyphImage outlines(int glyph, int em) {
    return face.outlines(glyph, across(em), em);
  }

  private int across(int em) {
    return Math.max((int) Math.round(em * width), Math.min(em, minAcross));
  }
}
