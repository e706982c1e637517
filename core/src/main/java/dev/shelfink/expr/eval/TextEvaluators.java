package dev.shelfink.expr.eval;

import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.eval.ValueEvaluators.Value;
import dev.shelfink.expr.format.NumberStyle;
import dev.shelfink.expr.format.TextBuffer;
import dev.shelfink.expr.number.Decimals;
import dev.shelfink.support.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluators that append text. */
final class TextEvaluators {
  /** Characters of a text that an expression makes. */
  static final int LONGEST = 32 * Limits.VALUE_LENGTH;

  interface Chars {
    /** Appends the value, or appends nothing and gives false if it is missing. */
    boolean append(Row row, TextBuffer out);
  }

  private TextEvaluators() {}

  /** Appends a text whose failure makes it missing, and does not leave out the text around it. */
  static boolean attempt(Chars text, Row row, TextBuffer out) {
    boolean before = row.leftOut;
    int start = out.length();
    row.leftOut = false;
    boolean present = row.append(text, out) && !row.leftOut;
    row.leftOut = before;
    if (!present) {
      out.truncate(start);
    }
    return present;
  }

  /** The value as a string, for functions off the hot path; null if it is missing. */
  static @Nullable String string(Chars text, Row row) {
    int start = row.scratch.length();
    return text.append(row, row.scratch) ? row.scratch.take(start) : null;
  }

  static void checkLength(long length, Origin origin) {
    if (length > LONGEST) {
      throw new Rejection(
          origin.problem("value-too-long", "the text has more than " + LONGEST + " characters."));
    }
  }

  record Constant(@Nullable String text) implements Chars {
    @Override
    public boolean append(Row row, TextBuffer out) {
      if (text != null) {
        out.append(text);
      }
      return text != null;
    }
  }

  record Slot(int slot) implements Chars {
    @Override
    public boolean append(Row row, TextBuffer out) {
      return row.appendText(slot, out);
    }
  }

  record Member(int list, int slot) implements Chars {
    @Override
    public boolean append(Row row, TextBuffer out) {
      return row.appendText(row.current[list] + slot, out);
    }
  }

  /** Missing parts count as nothing; the whole is missing only if all are. */
  static final class Concat implements Chars {
    private final Chars[] parts;
    private final Origin origin;

    Concat(List<Chars> parts, Origin origin) {
      this.parts = parts.toArray(new Chars[0]);
      this.origin = origin;
    }

    @Override
    public boolean append(Row row, TextBuffer out) {
      boolean any = false;
      for (Chars part : parts) {
        any |= row.append(part, out);
        checkLength(out.length(), origin);
      }
      return any;
    }
  }

  /** All parts, or nothing if one is missing. */
  record AllOrNothing(List<Chars> parts) implements Chars {
    @Override
    public boolean append(Row row, TextBuffer out) {
      int start = out.length();
      for (int i = 0; i < parts.size(); i++) {
        if (!row.append(parts.get(i), out)) {
          out.truncate(start);
          return false;
        }
      }
      return true;
    }
  }

  /** The parts that are there, with the separator between them. */
  record Join(Chars separator, List<Chars> parts, Origin origin) implements Chars {
    @Override
    public boolean append(Row row, TextBuffer out) {
      int start = out.length();
      for (int i = 0; i < parts.size(); i++) {
        int end = out.length();
        if (end > start) {
          separator.append(row, out);
        }
        int partStart = out.length();
        if (!attempt(parts.get(i), row, out) || out.length() == partStart) {
          out.truncate(end);
        }
        checkLength(out.length(), origin);
      }
      return out.length() > start;
    }
  }

  record Choice(Value condition, Chars then, Chars otherwise) implements Chars {
    @Override
    public boolean append(Row row, TextBuffer out) {
      return (condition.of(row) == ValueEvaluators.TRUE ? then : otherwise).append(row, out);
    }
  }

  record Default(Chars first, Chars second) implements Chars {
    @Override
    public boolean append(Row row, TextBuffer out) {
      int start = out.length();
      return (attempt(first, row, out) && out.length() > start) || second.append(row, out);
    }
  }

  record Numeral(Value value, NumberStyle style, int least, int most) implements Chars {
    @Override
    public boolean append(Row row, TextBuffer out) {
      long number = row.value(value);
      if (number == Decimals.MISSING) {
        return false;
      }
      style.append(number, least, most, row.math, out);
      return true;
    }
  }
}
