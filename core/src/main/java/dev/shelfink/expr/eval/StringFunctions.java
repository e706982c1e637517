package dev.shelfink.expr.eval;

import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.eval.TextEvaluators.Chars;
import dev.shelfink.expr.eval.ValueEvaluators.Value;
import dev.shelfink.expr.format.TextBuffer;
import dev.shelfink.expr.number.Decimals;
import dev.shelfink.expr.parse.Op;
import dev.shelfink.expr.parse.Unicode;
import java.math.RoundingMode;
import java.text.BreakIterator;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Evaluators for the text functions. They see text composed (NFC), however it was given. */
final class StringFunctions {
  private StringFunctions() {}

  private static @Nullable String value(Chars chars, Row row) {
    String text = TextEvaluators.string(chars, row);
    return text == null ? null : Unicode.composed(text);
  }

  /**
   * A capital starts each word. A letter after a digit or an apostrophe, as in 500g, starts none.
   */
  private static String title(String text, Locale locale) {
    StringBuilder out = new StringBuilder();
    String lower = text.toLowerCase(locale);
    boolean inWord = false;
    for (int at = 0; at < lower.length(); ) {
      int c = lower.codePointAt(at);
      at += Character.charCount(c);
      if (inWord) {
        out.appendCodePoint(c);
      } else if (c == 'i') { // Turkish has a capital İ
        out.append("i".toUpperCase(locale));
      } else {
        out.appendCodePoint(Character.toTitleCase(c));
      }
      boolean continuesWord = c == '\'' || c == '’' || Character.isUnicodeIdentifierPart(c);
      inWord = Character.isLetterOrDigit(c) || (inWord && continuesWord);
    }
    return out.toString();
  }

  /** The index at which each grapheme cluster starts, and then the length. */
  private static int[] starts(String text) {
    int[] starts = new int[text.length() + 1];
    int count = 0;
    if (Unicode.isSimple(text)) {
      Arrays.setAll(starts, i -> i);
      return starts;
    }
    BreakIterator breaks = BreakIterator.getCharacterInstance(Locale.ROOT);
    breaks.setText(text);
    for (int at = breaks.first(); at != BreakIterator.DONE; at = breaks.next()) {
      starts[count++] = at;
    }
    return Arrays.copyOf(starts, count);
  }

  record Changed(Op op, Chars source, Locale locale) implements Chars {
    @Override
    public boolean append(Row row, TextBuffer out) {
      String text = value(source, row);
      if (text == null) {
        return false;
      }
      out.append(
          switch (op) {
            case UPPER -> text.toUpperCase(locale);
            case LOWER -> text.toLowerCase(locale);
            case TITLE -> title(text, locale);
            default -> Unicode.trim(text);
          });
      return true;
    }
  }

  record End(boolean left, Chars source, Value count) implements Chars {
    @Override
    public boolean append(Row row, TextBuffer out) {
      String text = value(source, row);
      long wanted = count.of(row);
      if (text == null || wanted == Decimals.MISSING) {
        return false;
      }
      int[] starts = starts(text);
      int all = starts.length - 1;
      int kept = all;
      if (row.math.signum(wanted) < 0) {
        kept = 0;
      } else if (row.math.compare(wanted, Decimals.of(all, 0)) < 0) {
        kept = (int) Decimals.digits(row.math.round(wanted, 0, RoundingMode.FLOOR));
      }
      out.append(left ? text.substring(0, starts[kept]) : text.substring(starts[all - kept]));
      return true;
    }
  }

  record Replaced(Chars source, Chars old, Chars replacement, Origin origin) implements Chars {
    @Override
    public boolean append(Row row, TextBuffer out) {
      String text = value(source, row);
      if (text == null) {
        return false;
      }
      String part = value(old, row);
      int at = 0;
      if (part != null && !part.isEmpty()) {
        String other = Objects.requireNonNullElse(value(replacement, row), "");
        for (int found; (found = text.indexOf(part, at)) >= 0; at = found + part.length()) {
          out.append(text.substring(at, found));
          out.append(other);
          TextEvaluators.checkLength(out.length(), origin);
        }
      }
      out.append(text.substring(at));
      return true;
    }
  }

  /** The text before or after a part. Without that part, all of the text counts as before it. */
  record Cut(boolean before, Chars source, Chars sought) implements Chars {
    @Override
    public boolean append(Row row, TextBuffer out) {
      String text = value(source, row);
      String part = text == null ? null : value(sought, row);
      if (text == null || part == null) {
        return false;
      }
      int at = text.indexOf(part);
      int end = at < 0 ? text.length() : at + part.length();
      String kept = before ? text.substring(0, at < 0 ? end : at) : text.substring(end);
      out.append(kept);
      return !kept.isEmpty();
    }
  }

  record Length(Chars source) implements Value {
    @Override
    public long of(Row row) {
      String text = quietly(source, row);
      return text == null ? Decimals.MISSING : Decimals.of(starts(text).length - 1, 0);
    }
  }

  record Search(Op op, Chars source, Chars sought) implements Value {
    @Override
    public long of(Row row) {
      String text = quietly(source, row);
      String part = quietly(sought, row);
      if (text == null || part == null) {
        return ValueEvaluators.flag(false);
      }
      return ValueEvaluators.flag(
          switch (op) {
            case STARTS_WITH -> text.startsWith(part);
            case ENDS_WITH -> text.endsWith(part);
            case CONTAINS_WORD -> WholeWords.contains(text, part);
            default -> text.contains(part);
          });
    }
  }

  record IsGtin(Chars source) implements Value {
    @Override
    public long of(Row row) {
      String text = quietly(source, row);
      return ValueEvaluators.flag(text != null && DigitalLink.isGtin(text));
    }
  }

  /**
   * For a text that is tested but not shown, so that its failure does not leave out the element.
   */
  private static @Nullable String quietly(Chars chars, Row row) {
    int start = row.scratch.length();
    return TextEvaluators.attempt(chars, row, row.scratch)
        ? Unicode.composed(row.scratch.take(start))
        : null;
  }
}
