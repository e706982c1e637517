package dev.shelfink.text;

import dev.shelfink.expr.MoneyStyle;
import dev.shelfink.paint.Ruler;
import dev.shelfink.paint.Site;
import dev.shelfink.scene.Length;
import dev.shelfink.scene.Price;

/** What a price element looks like at any size: its parts, with their measures in ems. */
record PriceDesign(
    Style style, MoneyStyle money, boolean raised, Part sign, Part separator, Part cents) {
  private static final double RAISED_CENTS = 0.56;
  private static final double RAISED_SIGN = 0.5;
  private static final double RAISED_SEPARATOR = 0.7;

  /** A part beside the whole number. All is in the ems of that number. */
  record Part(boolean shown, double size, double dx, double dy) {
    /** A small part stops shrinking where it could no longer be read. */
    int em(int whole) {
      int least = Math.min(whole, Metrics.LEAST_LEGIBLE);
      return (int) Math.max(least, Math.round(size * whole));
    }
  }

  static PriceDesign of(Price price, Style style, Site site) {
    boolean raised = price.raised();
    MoneyStyle money = site.binder().money();
    Part cents = part(price.cents(), raised ? RAISED_CENTS : 1, style, site);
    double signSize = !raised ? 1 : money.signFirst() ? RAISED_SIGN : cents.size();
    double separatorSize = raised ? RAISED_SEPARATOR : Math.min(1, cents.size());
    return new PriceDesign(
        style,
        money,
        raised,
        part(price.sign(), signSize, style, site),
        part(price.separator(), separatorSize, style, site),
        cents);
  }

  private static Part part(Price.Part part, double usualSize, Style style, Site site) {
    int em = style.size();
    Length size = part.size();
    double own = size == null ? usualSize : ems(size, site.down(), em);
    // Checks the part against the limit on sizes.
    int pixels = Style.em(Length.units(own * em / site.down().scale()), site);
    return new Part(
        part.shown(),
        Math.min(own, (pixels + 0.49) / em),
        ems(part.dx(), site.across(), em),
        ems(part.dy(), site.down(), em));
  }

  private static double ems(Length length, Ruler ruler, int em) {
    double ems =
        length.unit() == Length.Unit.PERCENT ? length.value() / 100 : ruler.pixels(length) / em;
    return Math.max(-10_000, Math.min(ems, 10_000));
  }
}
