package dev.shelfink.text;

import dev.shelfink.Problem;
import dev.shelfink.expr.Rejection;
import dev.shelfink.expr.Row;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;

/** The wording of what can go wrong with one element's text in a row. */
record Complaints(String label) {
  private static final int MOST_NAMED = 12;
  private static final int LONGEST_QUOTE = 80;

  /** Names the characters of a paragraph that no font has. */
  void missingGlyphs(Row row, Paragraph paragraph) {
    StringBuilder missing = new StringBuilder();
    for (int i = 0; i < paragraph.length; i++) {
      String own = paragraph.glyph(i).missing;
      missing.append(own == null ? "" : own);
    }
    Problem problem = missingGlyphs(missing.toString());
    row.warn(problem.code(), problem.message());
  }

  Problem missingGlyphs(String missing) {
    Set<Integer> distinct = new LinkedHashSet<>(missing.codePoints().boxed().toList());
    StringJoiner names = new StringJoiner(", ");
    distinct.stream().limit(MOST_NAMED).forEach(c -> names.add(name(c)));
    String more =
        distinct.size() > MOST_NAMED ? " and " + (distinct.size() - MOST_NAMED) + " more" : "";
    return new Problem(
        "missing-glyph",
        (label + ": no font has " + names + more + ", so a box is shown.")
            + " Add a font with --font, or under \"fonts\" with \"fallback\": true.");
  }

  void cut(Row row, Prose prose, int at) {
    row.warn(
        "text-cut",
        (label + ": " + quote(prose) + " does not fit, and is cut after " + at + " characters.")
            + " Enlarge the box, allow more lines or give a smaller minSize.");
  }

  void clipped(Row row, Prose prose) {
    row.warn("text-cut", label + ": part of " + quote(prose) + " lies outside the visible area.");
  }

  void invisible(Row row) {
    row.warn(
        "invisible-ink",
        label + ": on this panel it has the same ink as its background, and cannot be seen.");
  }

  void covered(Row row) {
    row.warn(
        "price-covered",
        label + ": a later element hides a digit of the amount. Move one, or put the amount last.");
  }

  Problem faint() {
    return new Problem(
        "invisible-ink", label + ": its fill paints too few pixels, so it cannot be read.");
  }

  Problem tooSmall(int em) {
    return new Problem(
        "price-unreadable",
        label
            + ": it is drawn at size "
            + em
            + ", too small to read. Enlarge its box or its size.");
  }

  Problem collision() {
    return new Problem(
        "price-unreadable",
        label + ": its parts lie on top of each other. Give them smaller offsets.");
  }

  Rejection moneyCut(Prose prose) {
    return new Rejection(
        "price-does-not-fit",
        (label + ": " + quote(prose) + " does not fit, and the money in it is never cut.")
            + " Enlarge the box, or give the amount an element of its own.");
  }

  Rejection priceTooLarge(String amount, int width, int height, int least) {
    if (width == 0 || height == 0) {
      return new Rejection(
          "price-does-not-fit",
          (label + ": " + amount + " has no room: its box is empty, lies outside the canvas or its")
              + " parent, or is squeezed out by the other elements of a row or column.");
    }
    return new Rejection(
        "price-does-not-fit",
        (label + ": " + amount + " does not fit its box of " + width + "x" + height + " pixels")
            + (" at the least size of " + least + ", and a price is never cut.")
            + " Enlarge the box or lower minSize.");
  }

  private static String name(int c) {
    String code = String.format(Locale.ROOT, "U+%04X", c);
    boolean printable = !Character.isISOControl(c) && Character.getType(c) != Character.SURROGATE;
    return printable ? "\"" + Character.toString(c) + "\" (" + code + ")" : code;
  }

  private static String quote(Prose prose) {
    int end = Math.min(prose.length(), LONGEST_QUOTE);
    StringBuilder quote = new StringBuilder("\"");
    for (int i = 0, c; i < end; i += Character.charCount(c)) {
      c = Character.codePointAt(prose.chars(), i, prose.length());
      boolean half = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
      quote.appendCodePoint(half || Character.isISOControl(c) ? ' ' : c);
    }
    return quote.append(end < prose.length() ? "...\"" : "\"").toString();
  }
}
