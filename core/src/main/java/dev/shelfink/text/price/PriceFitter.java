package dev.shelfink.text.price;

import dev.shelfink.Diagnostic;
import dev.shelfink.expr.format.MoneyFormat;
import dev.shelfink.expr.format.MoneyOptions.ZeroCents;
import dev.shelfink.expr.format.TextBuffer;
import dev.shelfink.expr.number.Decimals;
import dev.shelfink.geom.Bounds;
import dev.shelfink.paint.ElementContext;
import dev.shelfink.paint.Extent;
import dev.shelfink.raster.PositionedGlyphs;
import dev.shelfink.raster.Viewport;
import dev.shelfink.scene.Price;
import dev.shelfink.scene.box.Align;
import dev.shelfink.scene.box.Length;
import dev.shelfink.text.font.Glyph;
import dev.shelfink.text.font.LineMetrics;
import dev.shelfink.text.layout.TextDiagnostics;
import dev.shelfink.text.price.PriceLayout.Cell;
import dev.shelfink.text.price.PriceLayout.Pattern;
import dev.shelfink.text.shaping.ResolvedStyle;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fits the prices of one element, in major or in minor units, into its box. Each pattern of digits
 * is fitted once. Threads may race to fill the caches, as all make the same immutable values.
 */
final class PriceFitter {
  private static final int MAX_DIGITS = 19;

  /** Slots for prices with a prefix or suffix. A power of two. */
  private static final int AFFIXED_SLOTS = 256;

  /** A longer prefix or suffix is no part of a price, and counts as not fitting. */
  private static final int MAX_AFFIX_LENGTH = 200;

  /** The least em. */
  final int least;

  /** What the figure's digits are divided by to give its whole part: 100 for two decimals. */
  final long unit;

  private final PriceDesign design;
  private final Viewport view;
  private final TextDiagnostics textDiagnostics;
  private final Align align;
  private final Align valign;
  private final boolean faint;

  /** How a figure whose decimals are all zero ends. */
  private final ZeroCents zeroCents;

  /** Whether its size is a share of its box's height, so that a lower box would make it smaller. */
  private final boolean sizedByBox;

  private final @Nullable PlacedPrice[] plain = new PlacedPrice[4 * (MAX_DIGITS + 1)];
  private final @Nullable Affixed[] affixed;

  /** A cache entry. The text is the prefix and the suffix as the row gave them. */
  private record Affixed(int index, String text, int prefixLength, PlacedPrice price) {}

  PriceFitter(
      Price price,
      MoneyFormat.Form form,
      boolean hasAffixes,
      ResolvedStyle style,
      ElementContext element) {
    int em = style.size();
    Length minSize = price.minSize();
    least =
        minSize == null
            ? Math.min(em, LineMetrics.MIN_LEGIBLE)
            : ResolvedStyle.leastEm(minSize, em, element);
    unit = Decimals.power(form.decimals());
    design = PriceDesign.of(price, form, style, element);
    view = element.viewport();
    textDiagnostics = new TextDiagnostics(element.origin(), price.value().term.fields());
    align = price.align();
    valign = price.valign();
    faint = PriceLegibility.isFaint(price.style().ink());
    zeroCents = unit == 1 || !design.cents().shown() ? ZeroCents.DROP : form.zeroCents();
    sizedByBox = price.style().size().unit() == Length.Unit.PERCENT;
    affixed = new Affixed[hasAffixes ? AFFIXED_SLOTS : 0];
  }

  /** The whole part of a figure. A division by a constant is several times quicker. */
  long whole(long digits) {
    return unit == 100 ? digits / 100 : digits / unit;
  }

  /** The arrangement of a figure with no prefix or suffix. */
  PlacedPrice fit(long figure) {
    int index = index(figure);
    PlacedPrice price = plain[index];
    if (price == null) {
      price = fit(pattern(index, "", ""));
      plain[index] = price;
    }
    return price;
  }

  /** The arrangement of a figure with a prefix and a suffix, which stand in one buffer. */
  PlacedPrice fit(long figure, TextBuffer affixes, int prefixLength) {
    int index = index(figure);
    int hash = index;
    for (int i = 0; i < affixes.length(); i++) {
      hash = 31 * hash + affixes.chars()[i];
    }
    int slot = ((hash * 0x9E3779B9) >>> 16) & (AFFIXED_SLOTS - 1);
    Affixed entry = affixed[slot];
    if (entry == null
        || entry.index != index
        || entry.prefixLength != prefixLength
        || !affixes.contentEquals(entry.text)) {
      String text = affixes.toString();
      Pattern pattern =
          pattern(index, text.substring(0, prefixLength), text.substring(prefixLength));
      entry = new Affixed(index, text, prefixLength, fit(pattern));
      affixed[slot] = entry;
    }
    return entry.price;
  }

  /** Four times the count of whole digits, plus 2 if negative, plus 1 if it has decimal digits. */
  private int index(long figure) {
    long digits = Math.abs(figure);
    long whole = whole(digits);
    int count = 1;
    for (long rest = whole; rest >= 10; rest /= 10) {
      count++;
    }
    // Decimals that are not zero are shown whatever the layout says.
    boolean decimals = zeroCents == ZeroCents.SHOW || digits != whole * unit;
    return 4 * count + (figure < 0 ? 2 : 0) + (decimals ? 1 : 0);
  }

  private Pattern pattern(int index, String prefix, String suffix) {
    ZeroCents fraction = (index & 1) != 0 ? ZeroCents.SHOW : zeroCents;
    return new Pattern(index / 4, (index & 2) != 0, fraction, oneLine(prefix), oneLine(suffix));
  }

  private static String oneLine(String text) {
    return text.isEmpty()
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFC)
            .replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ")
            .replaceAll("[\\p{Cf}&&[^\\x{200C}\\x{200D}]]", "");
  }

  private PlacedPrice fit(Pattern pattern) {
    int em = design.style().size();
    while (pattern.prefix().length() + pattern.suffix().length() <= MAX_AFFIX_LENGTH) {
      PriceLayout layout = new PriceLayout(design, em, pattern);
      Bounds ink = layout.ink;
      if (ink.width() <= view.width() && ink.height() <= view.height()) {
        return place(layout, pattern);
      } else if (em == least) {
        break;
      }
      double share =
          Math.min((double) view.width() / ink.width(), (double) view.height() / ink.height());
      em = Math.max(least, Math.min(em - 1, (int) (em * share * 1.03) + 1));
    }
    return new PlacedPrice(
        pattern,
        0,
        new Cell[0],
        new PositionedGlyphs(view, List.of()),
        new int[1],
        new Bounds[0],
        0,
        0,
        new Diagnostic[0],
        Extent.of(view.width(), view.height(), view.height()));
  }

  private int spare(int em) {
    return view.height() - LineMetrics.ascent(em) - LineMetrics.descent(em);
  }

  private PlacedPrice place(PriceLayout layout, Pattern pattern) {
    Bounds ink = layout.ink;
    // A price sits where text of its size would, and keeps that middle if it had to shrink.
    int line = Math.min(design.style().size(), 2 * layout.em);
    line = spare(line) < 0 ? layout.em : line;
    int lost =
        valign == Align.END
            ? 0
            : (LineMetrics.capHeight(line) - LineMetrics.capHeight(layout.em)) / 2;
    int baseline =
        spare(line) < 0
            ? (view.height() + layout.digitHeight + 1) / 2
            : valign.offset(spare(line)) + LineMetrics.ascent(line) - lost;
    baseline = Math.max(-ink.top(), Math.min(baseline, view.height() - ink.bottom()));
    int x = align.offset(view.width() - ink.width()) - ink.left();
    List<PositionedGlyphs.Place> places = new ArrayList<>();
    int[] firsts = new int[layout.cells.size() + 1];
    for (int i = 0; i < layout.cells.size(); i++) {
      Cell cell = layout.cells.get(i);
      for (int choice = 0; choice < cell.glyphs().length; choice++) {
        Glyph glyph = cell.glyphs()[choice];
        places.add(
            new PositionedGlyphs.Place(glyph.sprite, x + cell.xs()[choice], baseline + cell.y()));
      }
      firsts[i + 1] = places.size();
    }
    return new PlacedPrice(
        pattern,
        layout.em,
        layout.cells.toArray(new Cell[0]),
        new PositionedGlyphs(view, places),
        firsts,
        layout.rules.toArray(new Bounds[0]),
        x,
        baseline,
        PriceLegibility.faults(layout, faint, textDiagnostics),
        sizedByBox
            ? Extent.of(ink.width(), view.height(), baseline)
            : Extent.of(ink.width(), ink.height(), -ink.top()));
  }
}
