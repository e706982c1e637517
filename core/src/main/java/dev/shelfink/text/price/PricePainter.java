package dev.shelfink.text.price;

import dev.shelfink.Diagnostic;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.expr.eval.Rejection;
import dev.shelfink.expr.eval.Row;
import dev.shelfink.expr.format.MoneyFormat;
import dev.shelfink.expr.format.MoneyOptions.MinorUnits;
import dev.shelfink.expr.format.MoneyOptions.ZeroCents;
import dev.shelfink.expr.format.TextBuffer;
import dev.shelfink.expr.number.Decimals;
import dev.shelfink.geom.Bounds;
import dev.shelfink.paint.ElementContext;
import dev.shelfink.paint.Measurable;
import dev.shelfink.paint.Painter;
import dev.shelfink.paint.RenderContext;
import dev.shelfink.raster.Brush;
import dev.shelfink.raster.SolidBackground;
import dev.shelfink.raster.Viewport;
import dev.shelfink.raster.glyph.Sprite;
import dev.shelfink.scene.Price;
import dev.shelfink.text.font.FontLibrary;
import dev.shelfink.text.layout.TextDiagnostics;
import dev.shelfink.text.price.PriceLayout.Cell;
import dev.shelfink.text.shaping.GlyphOutlines;
import dev.shelfink.text.shaping.ResolvedStyle;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A price. It is drawn whole, at the largest size that fits, or its row is rejected. */
public final class PricePainter implements Measurable {
  private final Binder.Amount amount;
  private final Binder.TextSource prefix;
  private final Binder.TextSource suffix;
  private final boolean hasAffixes;
  private final Viewport view;
  private final Brush brush;
  private final @Nullable GlyphOutlines outlines;
  private final TextDiagnostics textDiagnostics;
  private final boolean fixed;
  private final boolean struck;

  /** The same for the painters of all items of a list, which share the scene's element. */
  private final int identity;

  private final Denomination major;
  private final @Nullable Denomination minor;

  /** Amounts of a lesser size than this are written in minor units. */
  private final long minorBelow;

  /**
   * The unit in which a figure is written.
   *
   * @param divisor takes an amount from its format's scale to the digits of the figure
   */
  private record Denomination(PriceFitter fitter, long divisor, MoneyFormat.Form form) {
    long figure(long amount) {
      return divisor == 1 ? amount : amount / divisor;
    }
  }

  public PricePainter(Price price, ElementContext element, FontLibrary fonts) {
    int em = ResolvedStyle.em(price.style().size(), element);
    ResolvedStyle style = ResolvedStyle.of(price.style(), em, element, fonts);
    Binder binder = element.binder();
    amount = binder.amount(price.value(), price.options(), element.origin());
    prefix = binder.affix(price.prefix().text(), element.origin());
    suffix = binder.affix(price.suffix().text(), element.origin());
    hasAffixes = !price.prefix().text().isEmpty() || !price.suffix().text().isEmpty();
    view = element.viewport();
    struck = price.style().strike();
    identity = System.identityHashCode(price);
    brush = style.brush();
    outlines = style.outlines();
    textDiagnostics = new TextDiagnostics(element.origin(), price.value().term.fields());
    fixed =
        price.value().isConstant()
            && price.prefix().text().isConstant()
            && price.suffix().text().isConstant();
    MoneyFormat format = amount.format();
    MoneyFormat.Form cents = format.minor();
    major = unit(price, format.major(), style, element);
    minor = cents == null ? null : unit(price, cents, style, element);
    minorBelow =
        price.options().minorUnits() == MinorUnits.ALWAYS
            ? Long.MAX_VALUE
            : Decimals.power(format.scale());
  }

  private Denomination unit(
      Price price, MoneyFormat.Form form, ResolvedStyle style, ElementContext element) {
    return new Denomination(
        new PriceFitter(price, form, hasAffixes, style, element),
        Decimals.power(amount.format().scale() - form.scale()),
        form);
  }

  @Override
  public boolean isFixed() {
    return fixed;
  }

  @Override
  public boolean mayShowMoney() {
    return true;
  }

  @Override
  public boolean drawsOnlyGlyphs() {
    return outlines == null;
  }

  @Override
  public Painter over(SolidBackground background) {
    Brush narrowed = brush.over(background);
    return narrowed == null || outlines != null ? this : new OnSolidBackground(this, narrowed);
  }

  /** The price on an ink that is known to differ from its own, so that it needs no checks. */
  private record OnSolidBackground(PricePainter price, Brush brush) implements Painter {
    @Override
    public void paint(RenderContext context) {
      price.paint(context, brush, false);
    }

    @Override
    public boolean mayChange(int plane) {
      return brush.writes(plane);
    }
  }

  @Override
  public void paint(RenderContext context) {
    paint(context, brush, true);
  }

  @Override
  public long measure(Row row) {
    long value = amount.minorUnits(row);
    Denomination unit = unitOf(value);
    return fit(row, unit.fitter, unit.figure(value)).extent();
  }

  private Denomination unitOf(long value) {
    return minor != null && Math.abs(value) < minorBelow ? minor : major;
  }

  private PlacedPrice fit(Row row, PriceFitter fitter, long figure) {
    if (!hasAffixes) {
      return fitter.fit(figure);
    }
    TextBuffer affixes = row.scratch;
    affixes.truncate(0);
    prefix.append(row, affixes);
    int prefixLength = affixes.length();
    suffix.append(row, affixes);
    return fitter.fit(figure, affixes, prefixLength);
  }

  private void paint(RenderContext context, Brush brush, boolean checked) {
    long value = amount.minorUnits(context.row());
    Denomination unit = unitOf(value);
    long figure = unit.figure(value);
    PlacedPrice placed = fit(context.row(), unit.fitter, figure);
    if (placed.cells().length == 0) {
      throw textDiagnostics.priceTooLarge(
          placed.pattern().prefix()
              + BigDecimal.valueOf(value, amount.format().scale()).toPlainString()
              + placed.pattern().suffix(),
          view.width(),
          view.height(),
          unit.fitter.least);
    }
    for (Diagnostic fault : placed.faults()) {
      if (PriceLegibility.isFatal(fault)) {
        throw new Rejection(fault);
      }
      context.row().warn(fault);
    }
    long digits = Math.abs(figure);
    if (placed.pattern().fraction() != ZeroCents.SHOW) {
      digits = unit.fitter.whole(digits);
    }
    if (!struck) {
      context.row().price.offer(unit.form.shown(figure), placed.em(), identity);
    }
    if (outlines != null) {
      drawOutlines(context.ram(), placed, digits, outlines);
    }
    draw(context, placed, digits, brush, checked);
  }

  /** Outlines come first, so that they count as the background from which the fill stands out. */
  private static void drawOutlines(
      byte[] ram, PlacedPrice placed, long digits, GlyphOutlines outlines) {
    long rest = digits;
    for (int i = placed.cells().length - 1; i >= 0; i--) {
      Cell cell = placed.cells()[i];
      int choice = (int) (rest % cell.glyphs().length);
      rest /= cell.glyphs().length;
      outlines.draw(
          ram, cell.glyphs()[choice], placed.x() + cell.xs()[choice], placed.baseline() + cell.y());
    }
  }

  private void draw(
      RenderContext context, PlacedPrice placed, long digits, Brush brush, boolean checked) {
    byte[] ram = context.ram();
    long rest = digits;
    for (int i = placed.cells().length - 1; i >= 0; i--) {
      int choice = placed.firsts()[i];
      if (placed.firsts()[i + 1] > choice + 1) {
        choice += (int) (rest % 10);
        rest /= 10;
      }
      if (checked) {
        announce(context, placed, i, choice - placed.firsts()[i]);
      }
      placed.glyphs().paint(ram, choice, brush);
    }
    for (Bounds rule : placed.rules()) {
      int top = placed.baseline() + rule.top();
      view.fill(ram, placed.x() + rule.left(), top, rule.width(), rule.height(), brush);
    }
  }

  private void announce(RenderContext context, PlacedPrice placed, int index, int choice) {
    Cell cell = placed.cells()[index];
    Sprite sprite = cell.glyphs()[choice].sprite;
    int x = placed.x() + cell.xs()[choice];
    int y = placed.baseline() + cell.y();
    context
        .occlusionChecks()
        .glyph(context, view, sprite, x, y, brush, cell.role(), textDiagnostics.origin());
  }
}
