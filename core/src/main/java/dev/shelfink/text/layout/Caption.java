package dev.shelfink.text.layout;

import dev.shelfink.raster.Brush;
import dev.shelfink.raster.Viewport;
import dev.shelfink.text.font.FallbackChain;
import dev.shelfink.text.font.FontLibrary;
import dev.shelfink.text.font.FontStrike;
import dev.shelfink.text.font.Glyph;
import dev.shelfink.text.font.LineMetrics;
import java.util.List;

/**
 * Short ASCII text in the default face at one size, such as the digits under a barcode. Any other
 * character is drawn as a question mark. It allocates nothing per row. Thread-safe.
 */
public final class Caption {
  private final FallbackChain chain;
  private final Viewport view;
  private final int em;

  /** A caption with {@code em} pixels to the em, from 1 to 1000, for drawing in a viewport. */
  public Caption(FontLibrary fonts, Viewport view, int em) {
    this.chain = fonts.chain(List.of(), false, view.order(), false);
    this.view = view;
    this.em = em;
  }

  /** The pixels of a digit above the baseline. Digits have none below it. */
  public int digitHeight() {
    return chain.at(em).glyph('0').above;
  }

  /** The pixels that tails, as of "g" and brackets, need below the baseline. */
  public int descent() {
    return LineMetrics.descent(em);
  }

  /** The width of a character, with its margins. All digits have the same. */
  public int advance(char c) {
    return chain.at(em).glyph(ascii(c)).advance;
  }

  /** The width of the characters from {@code start} up to {@code end}. */
  public int width(char[] text, int start, int end) {
    FontStrike font = chain.at(em);
    int width = 0;
    for (int i = start; i < end; i++) {
      width += font.glyph(ascii(text[i])).advance;
    }
    return width;
  }

  /** Draws one character with its left margin at {@code x}. */
  public void draw(byte[] ram, char c, int x, int baseline, Brush brush) {
    view.draw(ram, chain.at(em).glyph(ascii(c)).sprite, x, baseline, brush);
  }

  /** Draws the characters from {@code start} up to {@code end}, from {@code x} to the right. */
  public void draw(byte[] ram, char[] text, int start, int end, int x, int baseline, Brush brush) {
    FontStrike font = chain.at(em);
    for (int i = start, pen = x; i < end; i++) {
      Glyph glyph = font.glyph(ascii(text[i]));
      view.draw(ram, glyph.sprite, pen, baseline, brush);
      pen += glyph.advance;
    }
  }

  private static char ascii(char c) {
    return c >= ' ' && c <= '~' ? c : '?';
  }
}
