package dev.shelfink.text;

import dev.shelfink.paint.Painter;
import dev.shelfink.paint.Site;
import dev.shelfink.scene.Lettering;
import dev.shelfink.scene.Price;
import dev.shelfink.scene.Text;

/** Compiles the elements that are made of glyphs. */
public final class TextElements {
  private TextElements() {}

  public static Painter compile(Text text, Site site, FontLibrary fonts) {
    return text.spans().isEmpty() ? job -> {} : new TextPainter(text, site, fonts);
  }

  public static Painter compile(Lettering lettering, Site site, FontLibrary fonts) {
    return new LetteringPainter(lettering, site, fonts);
  }

  public static Painter compile(Price price, Site site, FontLibrary fonts) {
    return new PricePainter(price, site, fonts);
  }
}
