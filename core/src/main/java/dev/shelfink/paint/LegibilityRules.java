package dev.shelfink.paint;

import dev.shelfink.Diagnostic;
import dev.shelfink.expr.eval.Rejection;
import dev.shelfink.expr.eval.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides, on the finished tag, whether a shopper can read each amount. Digits are judged one by
 * one, since a price that loses only its first is still wrong. A block of one ink hides what it
 * covers, while a thin line or a dither pattern leaves a digit legible unless it takes most of it.
 */
@SuppressWarnings("ReferenceEquality") // An element is known by its viewport.
final class LegibilityRules {
  /** A block that takes up to this share of a digit only warns: no digit turns into another. */
  private static final double SLIGHT_LOSS = 0.05;

  /** A digit with fewer pixels around its strokes says nothing by what becomes of them. */
  private static final int MIN_GAPS = 12;

  private enum Verdict {
    LEGIBLE,
    EDGE_INVISIBLE,
    EDGE_COVERED,
    INVISIBLE,
    COVERED;

    boolean isFatal() {
      return this == INVISIBLE || this == COVERED;
    }
  }

  private final List<DrawnGlyph> glyphs;
  private Verdict[] verdicts = new Verdict[0];

  /** For each glyph, whether later elements have changed at least half of it. */
  private boolean[] mostlyCovered = new boolean[0];

  private int count;

  LegibilityRules(List<DrawnGlyph> glyphs) {
    this.glyphs = glyphs;
  }

  /**
   * Judges the first {@code count} glyphs, which are in paint order.
   *
   * @throws Rejection if an amount cannot be read
   */
  void judge(int count, byte[] ram, Row row) {
    this.count = count;
    if (verdicts.length < count) {
      verdicts = new Verdict[2 * count];
      mostlyCovered = new boolean[2 * count];
    }
    boolean damaged = false;
    for (int i = 0; i < count; i++) {
      boolean letter = glyphs.get(i).role == GlyphRole.LETTER;
      verdicts[i] = letter ? Verdict.LEGIBLE : verdict(i, ram);
      damaged |= verdicts[i] != Verdict.LEGIBLE;
    }
    if (damaged) {
      report(row);
    }
    for (int i = 0; i < count; i++) {
      if (glyphs.get(i).role != GlyphRole.LETTER && glyphs.get(i).watched && !mostlyCovered[i]) {
        warnOfOverlap(glyphs.get(i), ram, row);
      }
    }
  }

  /** Whether a glyph that has just been drawn is in trouble with what lay beneath it. */
  static boolean hasPoorBackground(DrawnGlyph glyph) {
    return glyph.inOwnBlock > 0 || isMostlyOnOwnInk(glyph);
  }

  /** A tint changes only a part of its pixels, even on a good background. */
  private static boolean isMostlyOnOwnInk(DrawnGlyph glyph) {
    return glyph.role == GlyphRole.DIGIT
        && glyph.onOwnInk > (glyph.brush.isSolid() ? 2 / 3.0 : 7 / 8.0);
  }

  private Verdict verdict(int index, byte[] ram) {
    DrawnGlyph glyph = glyphs.get(index);
    mostlyCovered[index] = false;
    double covered = glyph.watched ? coveredShare(index, ram) : 0;
    double tolerated = glyph.role == GlyphRole.POINT ? 0.5 : SLIGHT_LOSS;
    if (covered > tolerated) {
      return Verdict.COVERED;
    } else if (glyph.inOwnBlock > tolerated || isMostlyOnOwnInk(glyph)) {
      return Verdict.INVISIBLE;
    } else if (glyph.role == GlyphRole.DIGIT && covered > 0) {
      return Verdict.EDGE_COVERED;
    }
    boolean edgeInvisible = glyph.role == GlyphRole.DIGIT && glyph.inOwnBlock > 0;
    return edgeInvisible ? Verdict.EDGE_INVISIBLE : Verdict.LEGIBLE;
  }

  /** The share of a glyph that later shapes, pictures and barcodes hide. Text does not count. */
  private double coveredShare(int index, byte[] ram) {
    DrawnGlyph glyph = glyphs.get(index);
    glyph.compare(ram);
    if (glyph.changedStrokes + glyph.changedGaps == 0) {
      return 0;
    }
    mostlyCovered[index] =
        2 * glyph.changedStrokes >= glyph.strokes || 2 * glyph.changedGaps > glyph.gaps;
    for (int later = index + 1; later < count; later++) {
      if (glyphs.get(later).overlaps(glyph)) {
        glyph.subtract(glyphs.get(later));
      }
    }
    double lost = glyph.share(glyph.changedStrokes);
    double filled = glyph.gaps < MIN_GAPS ? 0 : glyph.changedGaps / (double) glyph.gaps;
    if (glyph.role == GlyphRole.DIGIT
        && (lost > 0.5 || filled > 2 / 3.0 || Math.min(lost, filled) > 0.35)) {
      return 1;
    }
    if (lost > SLIGHT_LOSS
        && filled > 0
        && glyph.gapsInOwnInk(ram) > SLIGHT_LOSS / 2 * glyph.gaps) {
      // A line or a tint has one ink. What both erases strokes and adds new ones is a barcode or a
      // picture.
      return lost;
    }
    double hidden = lost > 0 ? glyph.shareUnderBlocks(ram) : 0;
    if (glyph.changedGaps > 0 && glyph.brush.isSolid()) {
      hidden += Math.max(0, glyph.shareInOwnBlocks(ram) - glyph.inOwnBlock);
    }
    mostlyCovered[index] &= hidden > 0;
    return hidden;
  }

  private void report(Row row) {
    Map<String, Diagnostic> fatal = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      DrawnGlyph glyph = glyphs.get(i);
      if (verdicts[i] == Verdict.LEGIBLE || hasLegibleCopy(glyph)) {
        continue;
      }
      if (isReplaced(i)) {
        row.warn(
            glyph.origin.problem(
                "price-covered",
                "later elements hide all of the amount. If that is meant, give it a \"when\"."));
      } else if (verdicts[i].isFatal() && glyph.role != GlyphRole.SIGN) {
        Diagnostic problem = problem(verdicts[i], glyph);
        fatal.putIfAbsent(problem.message(), problem);
      } else if (!hasFatalDigit(glyph)) {
        row.warn(problem(verdicts[i], glyph));
      }
    }
    if (!fatal.isEmpty()) {
      throw new Rejection(List.copyOf(fatal.values()));
    }
  }

  private static Diagnostic problem(Verdict verdict, DrawnGlyph glyph) {
    String part =
        (glyph.role == GlyphRole.SIGN ? "a sign" : verdict.isFatal() ? "part" : "an edge")
            + " of the amount";
    return verdict == Verdict.COVERED || verdict == Verdict.EDGE_COVERED
        ? glyph.origin.problem(
            "price-covered",
            "a later element hides " + part + ". Move one, or put the amount last.")
        : glyph.origin.problem(
            "invisible-ink",
            ("on this panel " + part + " has the same ink as its background,")
                + " and cannot be seen. On the accent, use the fill \"on-accent\".");
  }

  private boolean hasFatalDigit(DrawnGlyph of) {
    for (int i = 0; i < count; i++) {
      DrawnGlyph glyph = glyphs.get(i);
      if (glyph.view == of.view && glyph.role != GlyphRole.SIGN && verdicts[i].isFatal()) {
        return true;
      }
    }
    return false;
  }

  /** An amount that is drawn twice, for a shadow, can be read if either copy can. */
  private boolean hasLegibleCopy(DrawnGlyph glyph) {
    for (int i = 0; i < count; i++) {
      if (verdicts[i] == Verdict.LEGIBLE
          && glyphs.get(i).role == glyph.role
          && glyph.isCopyOf(glyphs.get(i))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether all digits of an element are mostly covered, with later text such as "sold out" in its
   * box.
   */
  private boolean isReplaced(int index) {
    DrawnGlyph of = glyphs.get(index);
    boolean text = false;
    for (int i = 0; i < count; i++) {
      DrawnGlyph glyph = glyphs.get(i);
      if (glyph.view == of.view) {
        if (glyph.role == GlyphRole.DIGIT && !mostlyCovered[i]) {
          return false;
        }
      } else {
        text |= i > index && glyph.liesIn(of.view.clip);
      }
    }
    return text;
  }

  private void warnOfOverlap(DrawnGlyph glyph, byte[] ram, Row row) {
    for (int i = 0; i < count; i++) {
      DrawnGlyph other = glyphs.get(i);
      if (other.view != glyph.view
          && other.overlaps(glyph)
          && !areCopies(glyph, other)
          && glyph.isRunIntoBy(other, ram)) {
        row.warn(
            glyph.origin.problem(
                "price-overlap",
                ("other text runs into the amount (" + other.origin + ").")
                    + " Move one of them, or make its box smaller."));
      }
    }
  }

  /** Whether a glyph has a copy in the element of another glyph. */
  private boolean areCopies(DrawnGlyph glyph, DrawnGlyph other) {
    for (int i = 0; i < count; i++) {
      if (glyphs.get(i).view == other.view && glyph.isCopyOf(glyphs.get(i))) {
        return true;
      }
    }
    return false;
  }
}
