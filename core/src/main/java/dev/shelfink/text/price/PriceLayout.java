package dev.shelfink.text.price;

import dev.shelfink.expr.format.MoneyOptions.ZeroCents;
import dev.shelfink.expr.format.MoneyStyle;
import dev.shelfink.expr.format.TextBuffer;
import dev.shelfink.geom.Bounds;
import dev.shelfink.paint.GlyphRole;
import dev.shelfink.text.font.FontStrike;
import dev.shelfink.text.font.Glyph;
import dev.shelfink.text.font.LineMetrics;
import dev.shelfink.text.font.ShapedWord;
import dev.shelfink.text.price.PriceDesign.Part;
import dev.shelfink.text.shaping.ResolvedStyle;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;

/**
 * The arrangement, at one em, of all prices that have the same number of digits. Each digit has a
 * cell that any of the ten fits, so such prices match along a shelf and need no measuring.
 */
final class PriceLayout {
  /** Below this em the strokes of most kanji merge, so a part that has any stops shrinking here. */
  private static final int MIN_IDEOGRAPH_EM = 12;

  /**
   * A place for a glyph.
   *
   * @param glyphs the ten digits, or the one glyph that is always here
   * @param ink around any of the glyphs
   */
  @SuppressWarnings("ArrayRecordComponent") // Read for every row, and never compared.
  record Cell(Glyph[] glyphs, int[] xs, int y, Bounds ink, GlyphRole role) {}

  /**
   * What the prices that share an arrangement have in common.
   *
   * @param fraction {@code SHOW} where there are decimal digits
   */
  record Pattern(
      int wholeDigits, boolean negative, ZeroCents fraction, String prefix, String suffix) {}

  final int em;

  /** From left to right. */
  final List<Cell> cells = new ArrayList<>();

  final List<Bounds> rules = new ArrayList<>();
  final int digitHeight;

  /** Around all ink, from the baseline. */
  Bounds ink = Bounds.EMPTY;

  private final PriceDesign design;
  private final MoneyStyle money;

  /** The right edge of the ink so far. */
  private int edge;

  PriceLayout(PriceDesign design, int em, Pattern pattern) {
    this.design = design;
    this.em = em;
    money = design.money();
    FontStrike font = font(em);
    digitHeight = height(font);
    // An affix in a right-to-left script changes sides, unless the other one is in the way.
    String prefix = pattern.prefix();
    String suffix = pattern.suffix();
    boolean swap =
        (prefix.isEmpty() || hasRtlLetters(prefix)) && (suffix.isEmpty() || hasRtlLetters(suffix));
    Part left = swap ? design.suffix() : design.prefix();
    Part right = swap ? design.prefix() : design.suffix();
    String leftText = swap ? suffix : prefix;
    String rightText = swap ? prefix : suffix;
    if (!leftText.isBlank()) {
      addPart(leftText, left);
      edge += affixGap(leftText, swap ? 0 : leftText.length() - 1, left);
    }
    int first = cells.size();
    addFigure(font, pattern.wholeDigits(), pattern.negative(), pattern.fraction());
    addRules(cells.subList(first, cells.size()));
    if (!rightText.isBlank()) {
      edge = Math.max(edge, ink.right());
      edge += affixGap(rightText, swap ? rightText.length() - 1 : 0, right);
      addPart(rightText, right);
    }
  }

  /** A word space where the affix has a space on the figure's side, and else a thin gap. */
  private int affixGap(String affix, int nearest, Part part) {
    char c = affix.charAt(nearest);
    // A digit right beside the figure would read as a part of it.
    return gap(Character.isSpaceChar(c) || Character.isDigit(c) ? 0.12 + 0.16 * part.size() : 0.06);
  }

  private void addFigure(FontStrike font, int wholeDigits, boolean negative, ZeroCents fraction) {
    boolean sign = design.sign().shown() && !money.sign().isEmpty();
    // A sign in Arabic letters that is written after the number stands on its left.
    boolean signLeft = money.signFirst() != isBackwards(money.sign());
    boolean minusFirst = !(sign && signLeft && money.signSpaced());
    int signGap = gap(!money.signSpaced() ? 0.06 : design.raised() ? 0.11 : 0.24);
    if (negative && minusFirst) {
      add("-", font, 0, 0);
      edge += gap(0.07);
    }
    if (sign && signLeft) {
      addPart(money.sign(), design.sign());
      edge += signGap;
    }
    if (negative && !minusFirst) {
      add("-", font, 0, 0);
      edge += gap(0.07);
    }
    addWhole(font, wholeDigits);
    if (fraction != ZeroCents.DROP) {
      addFraction(fraction == ZeroCents.DASH);
    }
    if (sign && !signLeft) {
      edge = Math.max(edge, ink.right()) + signGap;
      addPart(money.sign(), design.sign());
    }
  }

  private void addWhole(FontStrike font, int digits) {
    TextBuffer sample = new TextBuffer();
    money.appendWhole(Long.parseLong("1" + "0".repeat(digits - 1)), sample);
    String text = sample.toString();
    for (int start = 0, end; start < text.length(); start = end + 1) {
      end = text.indexOf(money.grouping(), start);
      end = end < 0 ? text.length() : end;
      addDigits(font, end - start, 0, 0);
      if (end < text.length() && Character.isSpaceChar(money.grouping())) {
        edge += gap(0.24);
      } else if (end < text.length()) {
        edge += gap(0.09);
        add(String.valueOf(money.grouping()), font, 0, 0);
        edge += gap(0.08);
      }
    }
  }

  private void addFraction(boolean dash) {
    Part cents = design.cents();
    FontStrike font = font(cents.em(em));
    int y = (design.raised() ? height(font) - digitHeight : 0) + pixels(cents.dy());
    edge += gap(0.07);
    // With neither a separator nor smaller cents, 1.99 would read as 199.
    if (design.separator().shown() || dash || height(font) > 0.85 * digitHeight) {
      int start = edge;
      Bounds mark = addPart(String.valueOf(money.separator()), design.separator());
      // In small print, a point just under a 1 would read as an exclamation mark.
      boolean tucked = !dash && y + Math.max(4, pixels(0.08)) <= mark.top();
      edge = tucked ? start : edge + gap(0.07);
    }
    if (dash) {
      add("\u2013", font(design.separator().em(em)), pixels(cents.dx()), 0);
    } else {
      addDigits(font, money.decimals(), pixels(cents.dx()), y);
    }
  }

  private void addRules(List<Cell> figure) {
    ResolvedStyle style = design.style();
    int thickness = LineMetrics.rule(design.cents().em(em));
    Bounds text = figure.stream().map(Cell::ink).reduce(Bounds.EMPTY, Bounds::union);
    if (style.strike() && design.diagonal()) {
      addDiagonal(text.left() - 1, text.right() + 1, thickness);
    } else if (style.strike()) {
      // Raised cents are crossed too, as the line runs a little above the middle.
      int top = -(digitHeight * (design.raised() ? 62 : 50) / 100) - (thickness + 1) / 2;
      rules.add(new Bounds(text.left() - 1, top, text.right() + 1, top + thickness));
    }
    if (style.underline()) {
      rules.add(Bounds.of(text.left(), LineMetrics.underline(em), text.width(), thickness));
    }
    rules.forEach(rule -> ink = ink.union(rule));
  }

  /** A line from the baseline on the left to the top of the digits, as one rule a pixel row. */
  private void addDiagonal(int left, int right, int thickness) {
    int width = right - left;
    int steps = Math.max(1, digitHeight - thickness + 1);
    for (int row = 0; row < steps + thickness - 1; row++) {
      int from = Math.max(0, row - thickness + 1) * width / steps;
      int to = Math.max(from + 1, Math.min(steps, row + 1) * width / steps);
      rules.add(new Bounds(left + from, -row - 1, left + to, -row));
    }
  }

  private Bounds addPart(String text, Part part) {
    int size = part.em(em);
    if (text.codePoints().anyMatch(Character::isIdeographic)) {
      int full = part.em(design.style().size());
      size = Math.max(size, Math.min(MIN_IDEOGRAPH_EM, Math.min(full, em)));
    }
    FontStrike font = font(size);
    int y = part.atTop() ? height(font) - digitHeight : 0;
    return add(text, font, pixels(part.dx()), y + pixels(part.dy()));
  }

  /** Adds fixed text whose ink starts at the edge, moved by {@code dx}. */
  private Bounds add(String text, FontStrike font, int dx, int y) {
    Bounds all = Bounds.EMPTY;
    int pen = 0;
    Bidi bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    for (int run : runsFromLeft(bidi)) {
      String part = text.substring(bidi.getRunStart(run), bidi.getRunLimit(run));
      boolean backwards = bidi.getRunLevel(run) % 2 == 1;
      ShapedWord word = font.word(part, backwards);
      for (int step = 0; step < part.length(); step++) {
        int i = backwards ? part.length() - 1 - step : step;
        Glyph glyph = word.glyphs[i];
        if (!glyph.image.isBlank()) {
          pen = all.isEmpty() ? edge + dx - glyph.left : pen;
          all =
              all.union(
                  addCell(new Glyph[] {glyph}, new int[] {pen}, y, role(part.charAt(i), text)));
        }
        pen += word.widths[i];
      }
    }
    edge += all.width();
    return all;
  }

  /** The role of a character in a fixed text, such as a sign, a separator or a prefix. */
  private GlyphRole role(char c, String text) {
    if (Character.isDigit(c)) {
      return GlyphRole.DIGIT;
    }
    boolean point = text.length() == 1 && (c == '-' || c == money.separator());
    return point ? GlyphRole.POINT : GlyphRole.SIGN;
  }

  /** Digits inside Arabic or Hebrew text still run from left to right. */
  private static Integer[] runsFromLeft(Bidi bidi) {
    Integer[] runs = new Integer[bidi.getRunCount()];
    byte[] levels = new byte[runs.length];
    for (int i = 0; i < runs.length; i++) {
      runs[i] = i;
      levels[i] = (byte) bidi.getRunLevel(i);
    }
    Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
    return runs;
  }

  /** Arabic digits do not count, since they run from left to right. */
  private static boolean hasRtlLetters(String text) {
    return text.codePoints()
        .filter(Character::isLetter)
        .anyMatch(c -> isBackwards(Character.toString(c)));
  }

  private static boolean isBackwards(String text) {
    return Bidi.requiresBidi(text.toCharArray(), 0, text.length());
  }

  private void addDigits(FontStrike font, int count, int dx, int y) {
    Glyph[] digits = digits(font);
    int pitch = 0;
    for (Glyph digit : digits) {
      pitch = Math.max(pitch, digit.advance);
    }
    int left = Integer.MAX_VALUE;
    int right = Integer.MIN_VALUE;
    int[] centred = new int[digits.length];
    for (int i = 0; i < digits.length; i++) {
      centred[i] = (pitch - digits[i].advance) / 2;
      left = Math.min(left, centred[i] + digits[i].left);
      right = Math.max(right, centred[i] + digits[i].right);
    }
    pitch = Math.max(pitch + design.style().gap(font.em), right - left + 1);
    for (int place = 0; place < count; place++) {
      int[] xs = new int[digits.length];
      for (int i = 0; i < xs.length; i++) {
        xs[i] = edge + dx - left + place * pitch + centred[i];
      }
      addCell(digits, xs, y, GlyphRole.DIGIT);
    }
    edge += (count - 1) * pitch + right - left;
  }

  private Bounds addCell(Glyph[] glyphs, int[] xs, int y, GlyphRole role) {
    Bounds own = Bounds.EMPTY;
    for (int i = 0; i < glyphs.length; i++) {
      Glyph glyph = glyphs[i];
      own =
          own.union(
              new Bounds(
                  xs[i] + glyph.left, y - glyph.above, xs[i] + glyph.right, y + glyph.below));
    }
    cells.add(new Cell(glyphs, xs, y, own, role));
    ink = ink.union(own);
    return own;
  }

  /** The locale's digits, or 0 to 9 if no font has those: a row of boxes is no price. */
  private Glyph[] digits(FontStrike font) {
    Glyph[] digits = new Glyph[10];
    boolean local = money.zero() != '0' && digit(font, 0).missing == null;
    for (int i = 0; i < digits.length; i++) {
      digits[i] = local ? digit(font, i) : font.glyph((char) ('0' + i));
    }
    return digits;
  }

  private Glyph digit(FontStrike font, int value) {
    return font.word(String.valueOf((char) (money.zero() + value)), false).glyphs[0];
  }

  /** The height of a digit with a flat top. */
  private int height(FontStrike font) {
    return digits(font)[7].above;
  }

  private FontStrike font(int size) {
    return design.style().chain().at(size);
  }

  private int gap(double ems) {
    return Math.max(1, pixels(ems + Math.max(0, design.style().spacing())));
  }

  private int pixels(double ems) {
    return (int) Math.round(ems * em);
  }
}
