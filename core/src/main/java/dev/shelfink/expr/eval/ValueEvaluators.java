package dev.shelfink.expr.eval;

import static dev.shelfink.expr.number.Decimals.MISSING;

import dev.shelfink.expr.format.TextBuffer;
import dev.shelfink.expr.number.Decimals;
import dev.shelfink.expr.parse.Op;
import dev.shelfink.expr.parse.Unicode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** Evaluators for fields, constants and conditions. */
final class ValueEvaluators {
  static final long TRUE = Decimals.ONE;

  /**
   * Gives one of {@code Times}, or of {@link Decimals}: a number, a date as its epoch day, or a
   * flag as 0 or 1.
   */
  interface Value {
    long of(Row row);
  }

  private ValueEvaluators() {}

  static long flag(boolean value) {
    return value ? TRUE : Decimals.ZERO;
  }

  record Constant(long value) implements Value {
    @Override
    public long of(Row row) {
      return value;
    }
  }

  record LongConstant(BigDecimal value) implements Value {
    @Override
    public long of(Row row) {
      return row.math.of(value);
    }
  }

  record Slot(int slot) implements Value {
    @Override
    public long of(Row row) {
      return row.values[slot];
    }
  }

  record Member(int list, int slot) implements Value {
    @Override
    public long of(Row row) {
      return row.values[row.current[list] + slot];
    }
  }

  record Choice(Value condition, Value then, Value otherwise) implements Value {
    @Override
    public long of(Row row) {
      return condition.of(row) == TRUE ? then.of(row) : otherwise.of(row);
    }
  }

  record Default(Value first, Value second) implements Value {
    @Override
    public long of(Row row) {
      long value = row.value(first);
      return value == MISSING ? row.value(second) : value;
    }
  }

  /** Whether both fields have values, or the opposite. To ask about one field, name it twice. */
  record Present(int first, int second, boolean wanted) implements Value {
    boolean holds(Row row) {
      return (row.values[first] != MISSING && row.values[second] != MISSING) == wanted;
    }

    boolean asksForOne() {
      return first == second && wanted;
    }

    @Override
    public long of(Row row) {
      return flag(holds(row));
    }
  }

  record Has(Value value) implements Value {
    @Override
    public long of(Row row) {
      return flag(row.value(value) != MISSING);
    }
  }

  record HasText(TextEvaluators.Chars text) implements Value {
    @Override
    public long of(Row row) {
      int start = row.scratch.length();
      boolean has = TextEvaluators.attempt(text, row, row.scratch) && row.scratch.length() > start;
      row.scratch.truncate(start);
      return flag(has);
    }
  }

  record Not(Value value) implements Value {
    @Override
    public long of(Row row) {
      return flag(!row.holds(value));
    }
  }

  record And(Value left, Value right) implements Value {
    @Override
    public long of(Row row) {
      return flag(row.holds(left) && row.holds(right));
    }
  }

  record Or(Value left, Value right) implements Value {
    @Override
    public long of(Row row) {
      return flag(row.holds(left) || row.holds(right));
    }
  }

  /** Holds for the orders whose bits are set: 1 for less, 2 for equal, 4 for more. */
  record Comparison(Value left, Value right, int orders) implements Value {
    static int orders(Op op) {
      List<Op> byBits = List.of(Op.LESS, Op.EQUAL, Op.AT_MOST, Op.MORE, Op.UNEQUAL, Op.AT_LEAST);
      return byBits.indexOf(op) + 1;
    }

    @Override
    public long of(Row row) {
      long a = row.value(left);
      long b = row.value(right);
      return flag(
          a != MISSING && b != MISSING && (orders >> (row.math.compare(a, b) + 1) & 1) != 0);
    }
  }

  record TextEquality(TextEvaluators.Chars left, TextEvaluators.Chars right, boolean equal)
      implements Value {
    @Override
    public long of(Row row) {
      TextBuffer both = row.scratch;
      int start = both.length();
      boolean present = TextEvaluators.attempt(left, row, both);
      int middle = both.length();
      present &= TextEvaluators.attempt(right, row, both);
      boolean holds = present && same(both.chars(), start, middle, both.length()) == equal;
      both.truncate(start);
      return flag(holds);
    }

    private static boolean same(char[] chars, int start, int middle, int end) {
      for (int i = start; i < end; i++) {
        if (chars[i] >= Unicode.FIRST_COMBINING) {
          return Unicode.composed(new String(chars, start, middle - start))
              .equals(Unicode.composed(new String(chars, middle, end - middle)));
        }
      }
      return Arrays.equals(chars, start, middle, chars, middle, end);
    }
  }
}
