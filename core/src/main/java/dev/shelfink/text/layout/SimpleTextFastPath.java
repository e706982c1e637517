package dev.shelfink.text.layout;

import dev.shelfink.geom.Bounds;
import dev.shelfink.raster.Brush;
import dev.shelfink.raster.Viewport;
import dev.shelfink.scene.box.Align;
import dev.shelfink.text.font.CharacterClasses;
import dev.shelfink.text.font.FallbackChain;
import dev.shelfink.text.font.FontStrike;
import dev.shelfink.text.font.LineMetrics;
import dev.shelfink.text.shaping.BoundSpans;
import dev.shelfink.text.shaping.NormalizedText;
import dev.shelfink.text.shaping.ResolvedStyle;
import org.jspecify.annotations.Nullable;

/**
 * The fast path for most texts: simple characters in one undecorated style that fit on one or two
 * lines at the full size. Their baselines are the same for every row, so they are worked out once.
 * It paints the same bytes as {@link ParagraphLayout} and {@link LineDrawer} would.
 */
final class SimpleTextFastPath {
  private static final int NO_ROOM = Integer.MIN_VALUE;

  private final Viewport view;
  private final Brush brush;
  private final FallbackChain chain;
  private final int em;
  private final Align align;

  /** The edges of the box that are not clipped. */
  private final int from;

  private final int to;

  /**
   * The baseline of a single line, the upper baseline of two lines, and the distance between two.
   */
  private final int single;

  private final int upper;
  private final int pitch;

  private SimpleTextFastPath(ResolvedStyle style, TextBox box, LineDrawer drawer, Brush brush) {
    Align chosen = drawer.align();
    this.brush = brush;
    view = drawer.view();
    chain = style.chain();
    em = style.size();
    align = chosen != null ? chosen : Align.START;
    from = view.visible().left();
    to = view.visible().right();
    pitch = box.pitch(em, em);
    single = firstBaseline(box, 0);
    upper = box.lines() == 1 || box.anchored() ? NO_ROOM : firstBaseline(box, pitch);
  }

  /** Returns null for an element whose style or box rules the fast path out. */
  static @Nullable SimpleTextFastPath of(
      BoundSpans spans, TextBox box, LineDrawer drawer, Brush brush) {
    ResolvedStyle style = spans.styles[0];
    if (spans.styles.length > 1
        || style.gap(style.size()) != 0
        || style.drop(style.size()) != 0
        || style.strike()
        || style.underline()) {
      return null;
    }
    SimpleTextFastPath path = new SimpleTextFastPath(style, box, drawer, brush);
    return path.single == NO_ROOM ? null : path;
  }

  private int firstBaseline(TextBox box, int toLastBaseline) {
    int height = LineMetrics.ascent(em) + toLastBaseline + LineMetrics.descent(em);
    int top =
        box.anchored()
            ? box.baseline() - LineMetrics.ascent(em)
            : box.valign().offset(box.height() - height);
    Bounds band = Bounds.of(from, top, to - from, height);
    return !band.isEmpty() && view.takesRuns(band, brush) ? top + LineMetrics.ascent(em) : NO_ROOM;
  }

  /** Sets the fetched text from the pair tables, and returns whether they cover all of it. */
  boolean set(NormalizedText normalized) {
    normalized.run.pens[0] = 0;
    return CharacterClasses.slot(normalized.chars()[0]) != 0
        && chain
            .at(em)
            .setFromPairTable(normalized.chars(), normalized.run, 0, normalized.length());
  }

  /** Paints text that has been set, or returns false if it needs the general path. */
  boolean paint(byte[] ram, NormalizedText normalized, BreakOpportunities breaks) {
    FontStrike font = chain.at(em);
    char[] chars = normalized.chars();
    int length = normalized.length();
    if (chars[0] == ' ' || chars[length - 1] == ' ') {
      return false;
    }
    int width = width(font, normalized, 0, length);
    if (width <= view.width()) {
      if (shows(width)) {
        draw(ram, font, normalized, 0, length, width, single);
      }
      return shows(width);
    }
    return upper != NO_ROOM && paintTwoLines(ram, font, normalized, breaks);
  }

  private boolean paintTwoLines(
      byte[] ram, FontStrike font, NormalizedText normalized, BreakOpportunities breaks) {
    char[] chars = normalized.chars();
    int length = normalized.length();
    normalized.simple = true;
    for (int next = Math.min(latestBreak(normalized), length - 1); next > 0; next--) {
      if (!BreakOpportunities.mayFollowSimple(chars[next - 1]) || !breaks.allowed(next)) {
        continue;
      }
      int end = next;
      while (chars[end - 1] == ' ') {
        end--;
      }
      int first = width(font, normalized, 0, end);
      if (first <= view.width()) {
        int second = width(font, normalized, next, length);
        if (second > view.width() || !shows(first) || !shows(second)) {
          return false;
        }
        draw(ram, font, normalized, 0, end, first, upper);
        draw(ram, font, normalized, next, length, second, upper + pitch);
        return true;
      }
    }
    return false;
  }

  /** The latest index at which a second line can start without the first being too wide. */
  private int latestBreak(NormalizedText normalized) {
    int at = normalized.length();
    while (normalized.run.pens[at - 1] > view.width()) {
      at--;
    }
    while (at < normalized.length() && normalized.chars()[at] == ' ') {
      at++;
    }
    return at;
  }

  private static int width(FontStrike font, NormalizedText normalized, int start, int end) {
    int[] pens = normalized.run.pens;
    char[] chars = normalized.chars();
    return font.glyph(chars[start]).overhang()
        + pens[end - 1]
        - pens[start]
        + font.glyph(chars[end - 1]).extent();
  }

  private boolean shows(int width) {
    int left = align.offset(view.width() - width);
    return left >= from && left + width <= to;
  }

  private void draw(
      byte[] ram,
      FontStrike font,
      NormalizedText normalized,
      int start,
      int end,
      int width,
      int baseline) {
    int inkLeft = normalized.run.pens[start] - font.glyph(normalized.chars()[start]).overhang();
    int origin = align.offset(view.width() - width) - inkLeft;
    view.draw(ram, font.atlases, normalized.run.select(start, end), origin, baseline, brush);
  }
}
