package dev.shelfink.expr.eval;

import static dev.shelfink.expr.number.Decimals.MISSING;

import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.eval.ValueEvaluators.Value;
import dev.shelfink.expr.number.Arithmetic;
import dev.shelfink.expr.number.Decimals;
import dev.shelfink.expr.parse.DateSyntax;
import dev.shelfink.expr.parse.Op;
import java.math.RoundingMode;
import java.util.List;

/** Evaluators for arithmetic. A missing operand gives a missing result. */
final class ArithmeticEvaluators {
  private static final long HUNDRED = Decimals.of(100, 0);

  private ArithmeticEvaluators() {}

  record Binary(Op op, Value left, Value right, Origin origin) implements Value {
    @Override
    public long of(Row row) {
      long a = row.value(left);
      long b = row.value(right);
      if (a == MISSING || b == MISSING) {
        return MISSING;
      }
      Arithmetic math = row.math;
      return switch (op) {
        case ADD -> math.add(a, b);
        case SUBTRACT -> math.subtract(a, b);
        case MULTIPLY -> math.multiply(a, b);
        case DIVIDE -> isZero(b, row, origin) ? MISSING : math.divide(a, b);
        case REMAINDER ->
            isZero(b, row, origin)
                ? MISSING
                : math.subtract(a, math.multiply(b, math.divide(a, b, 0, RoundingMode.FLOOR)));
        case PERCENT_OFF -> percentOff(a, b, math);
        default -> throw new IllegalStateException(op.name());
      };
    }
  }

  /** Rounded down, so never overstated. A cut of less than one per cent is not worth a claim. */
  private static long percentOff(long was, long price, Arithmetic math) {
    if (math.signum(price) < 0 || math.compare(was, price) <= 0) {
      return MISSING;
    }
    long cut = math.multiply(math.subtract(was, price), HUNDRED);
    long percent = math.divide(cut, was, 0, RoundingMode.FLOOR);
    return math.signum(percent) == 0 ? MISSING : percent;
  }

  private static boolean isZero(long divisor, Row row, Origin origin) {
    boolean zero = row.math.signum(divisor) == 0;
    if (zero) {
      row.warn(origin.problem("division-by-zero", "a division by zero has no value."));
    }
    return zero;
  }

  /** Rounds a quotient in one step, so that {@code round(price / 3, 2)} needs no fraction. */
  record Rounded(Value top, Value bottom, int decimals, RoundingMode mode, Origin origin)
      implements Value {
    @Override
    public long of(Row row) {
      long a = row.value(top);
      long b = row.value(bottom);
      return a == MISSING || b == MISSING || isZero(b, row, origin)
          ? MISSING
          : row.math.divide(a, b, decimals, mode);
    }
  }

  /** The negative of a number or, if absolute, only of a negative one. */
  record Negated(Value value, boolean absolute) implements Value {
    @Override
    public long of(Row row) {
      long a = row.value(value);
      return a == MISSING || (absolute && row.math.signum(a) >= 0) ? a : row.math.negate(a);
    }
  }

  /** The least (order -1) or the greatest (order 1) of the values that are there. */
  record Extreme(List<Value> values, int order) implements Value {
    @Override
    public long of(Row row) {
      long best = MISSING;
      for (int i = 0; i < values.size(); i++) {
        long value = values.get(i).of(row);
        if (value != MISSING && (best == MISSING || row.math.compare(value, best) == order)) {
          best = value;
        }
      }
      return best;
    }
  }

  /** Makes sure that a sum of a date and days is a date. */
  record Day(Value sum, Origin origin) implements Value {
    @Override
    public long of(Row row) {
      long value = sum.of(row);
      if (value == MISSING) {
        return MISSING;
      }
      long day = row.math.isExactAt(value, 0) ? row.math.unscaled(value, 0) : Decimals.OVERFLOW;
      if (!DateSyntax.isInRange(day)) {
        row.warn(
            origin.problem("bad-date", "a date moves by whole days, within the years 1 to 9999."));
        return MISSING;
      }
      return Decimals.of(day, 0);
    }
  }
}
