package dev.shelfink.text;

import dev.shelfink.paint.ElementContext;
import dev.shelfink.paint.Painter;
import dev.shelfink.scene.Price;
import dev.shelfink.scene.Text;
import dev.shelfink.scene.TransformedText;
import dev.shelfink.text.font.FontLibrary;
import dev.shelfink.text.layout.TextPainter;
import dev.shelfink.text.layout.TransformedTextPainter;
import dev.shelfink.text.price.PricePainter;

/** Compiles the elements that are made of glyphs. */
public final class TextElements {
  private TextElements() {}

  public static Painter compile(Text text, ElementContext element, FontLibrary fonts) {
    return text.spans().isEmpty() ? context -> {} : new TextPainter(text, element, fonts);
  }

  public static Painter compile(
      TransformedText transformed, ElementContext element, FontLibrary fonts) {
    return new TransformedTextPainter(transformed, element, fonts);
  }

  public static Painter compile(Price price, ElementContext element, FontLibrary fonts) {
    return new PricePainter(price, element, fonts);
  }
}
