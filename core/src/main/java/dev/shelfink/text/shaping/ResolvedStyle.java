package dev.shelfink.text.shaping;

import dev.shelfink.paint.ElementContext;
import dev.shelfink.raster.Brush;
import dev.shelfink.scene.Span;
import dev.shelfink.scene.box.Length;
import dev.shelfink.scene.style.TextStyle;
import dev.shelfink.support.Limits;
import dev.shelfink.support.Suggestions;
import dev.shelfink.text.font.FallbackChain;
import dev.shelfink.text.font.FontLibrary;
import dev.shelfink.text.font.FontStrike;
import dev.shelfink.text.font.GlyphEffect;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A text style, in pixels and inks. It shrinks in proportion with its element.
 *
 * @param size its em while the element has its full em
 * @param full the element's full em
 * @param spacing what is added after each character, in ems
 * @param outlines draws the outlines in a second ink; null if there are none, or if they are all
 *     that {@code brush} draws
 */
public record ResolvedStyle(
    FallbackChain chain,
    int size,
    int full,
    double spacing,
    Brush brush,
    boolean strike,
    boolean underline,
    Span.Shift shift,
    @Nullable GlyphOutlines outlines) {
  /** Letter spacing beyond this many ems would put each letter on a line of its own anyway. */
  private static final double WIDEST_SPACING = 16;

  /** In pixels. The time to make an outline grows with the square of its width. */
  private static final int WIDEST_OUTLINE = 16;

  public static ResolvedStyle of(
      TextStyle style, int full, ElementContext element, FontLibrary fonts) {
    return of(style, em(style.size(), element), full, false, element, fonts);
  }

  public static ResolvedStyle of(
      TextStyle style,
      int size,
      int full,
      boolean outlines,
      ElementContext element,
      FontLibrary fonts) {
    List<FontLibrary.Entry> chosen = fonts.find(style.font());
    if (chosen.isEmpty() && !style.font().equals(TextStyle.DEFAULT_FONT)) {
      reportUnknown(style, element, fonts.names());
    }
    Length gap = style.letterSpacing();
    double spacing =
        gap.unit() == Length.Unit.PERCENT
            ? gap.value() / 100
            : element.across().pixels(gap) / Math.max(1e-9, element.down().pixels(style.size()));
    TextStyle.Outline outline = style.outline();
    int width = outline == null ? 0 : outlineWidth(outline.width(), size, element);
    if (outline != null
        && !style.isHollow()
        && element.brush(outline.colour()).hasInkOf(element.brush(style.fill()))) {
      // In the fill's own ink, as on a panel that lacks the other, a wide one would turn an 8 into
      // a blob.
      width = Math.min(width, Math.max(1, size / 24));
    }
    GlyphEffect effect = new GlyphEffect(style.italic(), width, style.isHollow());
    return new ResolvedStyle(
        fonts.chain(chosen, style.bold(), element.viewport().order(), outlines, effect),
        size,
        full,
        Math.max(-1, Math.min(spacing, WIDEST_SPACING)),
        element.brush(style.ink()),
        style.strike(),
        style.underline(),
        Span.Shift.NONE,
        outline == null || style.isHollow()
            ? null
            : new GlyphOutlines(
                element.viewport(),
                element.brush(outline.colour()),
                element.brush(style.fill()),
                width));
  }

  private static int outlineWidth(Length width, int em, ElementContext element) {
    double pixels = element.down().within(0, em).pixels(width);
    return (int) Math.max(1, Math.min(Math.round(pixels), WIDEST_OUTLINE));
  }

  public ResolvedStyle shifted(Span.Shift by) {
    return new ResolvedStyle(chain, size, full, spacing, brush, strike, underline, by, outlines);
  }

  /** The extra pixels before the span, at an em of its own. */
  int indent(int em) {
    return (int) Math.round(shift.gap() * em);
  }

  /** The pixels by which the span's baseline lies below the line's, at an em of its own. */
  public int drop(int em) {
    return shift.drop() == 0 ? 0 : (int) Math.round(shift.drop() * em);
  }

  /** A font size in whole pixels, as hinting needs it. */
  public static int em(Length size, ElementContext element) {
    long em = Math.round(element.down().pixels(size));
    // A size that passes the limit only as its canvas is enlarged stops there.
    boolean enlarged = size.unit() == Length.Unit.CANVAS && size.value() <= Limits.FONT_SIZE;
    if (em > Limits.FONT_SIZE && size.unit() != Length.Unit.PERCENT && !enlarged) {
      element.error(
          "limit", "its size is " + em + " pixels, and the most is " + Limits.FONT_SIZE + ".");
    }
    return (int) Math.max(1, Math.min(em, Limits.FONT_SIZE));
  }

  /** A {@code minSize}. One in millimetres may be the law's, so that is rounded up. */
  public static int leastEm(Length size, int full, ElementContext element) {
    double pixels = element.down().pixels(size);
    double em = size.unit() == Length.Unit.MILLIMETRE ? Math.ceil(pixels - 0.01) : pixels + 0.5;
    return (int) Math.max(1, Math.min(em, full));
  }

  /** Its em while the element has the given one. */
  public int em(int elementEm) {
    return elementEm == full ? size : Math.max(1, (2 * size * elementEm + full) / (2 * full));
  }

  public FontStrike font(int elementEm) {
    return chain.at(em(elementEm));
  }

  /** The letter spacing in pixels, at an em of its own. */
  public int gap(int em) {
    return spacing == 0 ? 0 : (int) Math.round(spacing * em);
  }

  private static void reportUnknown(TextStyle style, ElementContext element, List<String> known) {
    String cause = "there is no font \"" + style.font() + "\"";
    String help =
        Suggestions.didYouMean(style.font(), known)
            + (" The fonts are " + String.join(", ", known))
            + "; add your own under \"fonts\".";
    if (!style.lenient()) {
      element.error("unknown-font", cause + "." + help);
    } else if (!isReported(style.font(), element)) {
      String outcome = ", so " + TextStyle.DEFAULT_FONT + " is used wherever it is named.";
      element.warn("unknown-font", cause + outcome + help);
    }
  }

  /** Whether a warning already names this family, or a face of it such as "Roboto-Bold". */
  private static boolean isReported(String font, ElementContext element) {
    String family = Pattern.quote(font.split("[,-]", -1)[0]);
    Pattern cause = Pattern.compile("there is no font \"" + family + "[-,\"]");
    return element.diagnostics().warnings().stream()
        .anyMatch(warning -> cause.matcher(warning.message()).find());
  }
}
