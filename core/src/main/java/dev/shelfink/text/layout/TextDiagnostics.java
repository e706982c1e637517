package dev.shelfink.text.layout;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.check.Term;
import dev.shelfink.expr.eval.Rejection;
import dev.shelfink.expr.eval.Row;
import dev.shelfink.expr.parse.Unicode;
import dev.shelfink.text.shaping.NormalizedText;
import dev.shelfink.text.shaping.ShapedParagraph;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The wording of what can go wrong with one element's text in a row.
 *
 * @param fields those whose values it shows
 */
public record TextDiagnostics(Origin origin, List<Term> fields) {
  /** Below this em a digit is under five pixels high, and 3, 5, 6, 8 and 9 look alike. */
  public static final int MIN_AMOUNT_EM = 6;

  private static final int MAX_NAMED = 12;
  private static final int LONGEST_QUOTE = 80;

  /** Names the characters of a paragraph that no font has. */
  public void missingGlyphs(Row row, ShapedParagraph paragraph) {
    StringBuilder missing = new StringBuilder();
    for (int i = 0; i < paragraph.length; i++) {
      String own = paragraph.glyph(i).missing;
      missing.append(own == null ? "" : own);
    }
    row.warn(missingGlyphs(missing.toString(), fieldWith(missing.toString(), row)));
  }

  /** The first field that holds any of these characters, which may also be the layout's own. */
  private @Nullable String fieldWith(String characters, Row row) {
    for (Term field : fields) {
      String value = field.type() == Field.Type.TEXT ? Unicode.composed(row.text(field)) : "";
      String anyCase = value + value.toUpperCase(Locale.ROOT) + value.toLowerCase(Locale.ROOT);
      if (characters.codePoints().limit(MAX_NAMED).anyMatch(c -> anyCase.indexOf(c) >= 0)) {
        return field.text();
      }
    }
    return null;
  }

  private @Nullable String onlyField() {
    return fields.size() == 1 ? fields.get(0).text() : null;
  }

  public Diagnostic missingGlyphs(String missing) {
    return missingGlyphs(missing, null);
  }

  private Diagnostic missingGlyphs(String missing, @Nullable String field) {
    Set<Integer> distinct = new LinkedHashSet<>(missing.codePoints().boxed().toList());
    StringJoiner names = new StringJoiner(", ");
    distinct.stream().limit(MAX_NAMED).forEach(c -> names.add(name(c)));
    String more =
        distinct.size() > MAX_NAMED ? " and " + (distinct.size() - MAX_NAMED) + " more" : "";
    return origin
        .withField(field)
        .problem(
            "missing-glyph",
            ("no font has " + names + more + ", so a box is shown.")
                + " Add a font under \"fonts\" with \"fallback\": true.");
  }

  void cut(Row row, NormalizedText normalized, int at) {
    row.warn(
        origin
            .withField(onlyField())
            .problem(
                "text-cut",
                (quote(normalized) + " does not fit, and is cut after " + at + " characters.")
                    + " Enlarge the box, allow more lines or give a smaller minSize."));
  }

  void clipped(Row row, NormalizedText normalized) {
    row.warn(
        origin
            .withField(onlyField())
            .problem(
                "text-cut", "part of " + quote(normalized) + " lies outside the visible area."));
  }

  public Diagnostic faint() {
    return origin.problem("invisible-ink", "its fill paints too few pixels, so it cannot be read.");
  }

  public Diagnostic tooSmall(int em) {
    return origin.problem(
        "price-unreadable",
        "it is drawn at size " + em + ", too small to read. Enlarge its box or its size.");
  }

  public Diagnostic collision() {
    return origin.problem(
        "price-unreadable", "its parts lie on top of each other. Give them smaller offsets.");
  }

  Rejection figureCut(NormalizedText normalized) {
    return new Rejection(
        origin
            .withField(onlyField())
            .problem(
                "price-does-not-fit",
                (quote(normalized) + " does not fit, and a figure is never cut.")
                    + " Enlarge the box or give a smaller minSize."));
  }

  Rejection moneyCut(NormalizedText normalized) {
    return new Rejection(
        origin
            .withField(onlyField())
            .problem(
                "price-does-not-fit",
                (quote(normalized) + " does not fit, and the money in it is never cut.")
                    + " Enlarge the box, or give the amount an element of its own."));
  }

  public Rejection priceTooLarge(String amount, int width, int height, int least) {
    if (width == 0 || height == 0) {
      return new Rejection(
          origin
              .withField(onlyField())
              .problem(
                  "price-does-not-fit",
                  (amount + " has no room: its box is empty, lies outside the canvas or its")
                      + " parent, or is squeezed out by the other elements of a row or column."));
    }
    return new Rejection(
        origin
            .withField(onlyField())
            .problem(
                "price-does-not-fit",
                (amount + " does not fit its box of " + width + "x" + height + " pixels")
                    + (" at the least size of " + least + ", and a price is never cut.")
                    + " Enlarge the box or lower minSize."));
  }

  private static String name(int c) {
    String code = String.format(Locale.ROOT, "U+%04X", c);
    boolean printable = !Character.isISOControl(c) && Character.getType(c) != Character.SURROGATE;
    return printable ? "\"" + Character.toString(c) + "\" (" + code + ")" : code;
  }

  private static String quote(NormalizedText normalized) {
    int end = Math.min(normalized.length(), LONGEST_QUOTE);
    StringBuilder quote = new StringBuilder("\"");
    for (int i = 0, c; i < end; i += Character.charCount(c)) {
      c = Character.codePointAt(normalized.chars(), i, normalized.length());
      boolean half = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
      quote.appendCodePoint(half || Character.isISOControl(c) ? ' ' : c);
    }
    return quote.append(end < normalized.length() ? "...\"" : "\"").toString();
  }
}
