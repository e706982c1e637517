package dev.shelfink.expr.eval;

import static dev.shelfink.expr.eval.ValueEvaluators.flag;
import static dev.shelfink.expr.number.Decimals.MISSING;

import dev.shelfink.expr.eval.ValueEvaluators.Value;
import dev.shelfink.expr.number.Arithmetic;
import dev.shelfink.expr.number.Decimals;
import dev.shelfink.expr.parse.DateSyntax;
import dev.shelfink.expr.parse.Op;
import dev.shelfink.expr.time.Moment;
import dev.shelfink.expr.time.Times;
import java.math.RoundingMode;
import java.util.List;

/**
 * Evaluators for {@link Times} and the moment. Each whose result depends on the moment tells the
 * row when that result will change. Until the earliest of these, the row is evaluated along the
 * same path and with the same results, so nothing that was skipped can matter.
 */
final class TimeEvaluators {
  private TimeEvaluators() {}

  /** It notes no change itself, since whatever takes {@link Times#MOMENT} apart does. */
  record Now() implements Value {
    @Override
    public long of(Row row) {
      return row.moment.isKnown() ? Times.MOMENT : MISSING;
    }
  }

  /** {@code tracked} is false where the term around it knows better when its result changes. */
  record Today(boolean tracked) implements Value {
    @Override
    public long of(Row row) {
      if (!row.moment.isKnown()) {
        return MISSING;
      }
      if (tracked) {
        changesInDays(1, row);
      }
      return Decimals.of(row.moment.today(), 0);
    }
  }

  private static void changesInDays(long days, Row row) {
    long day = row.moment.today() + days;
    if (days > 0 && DateSyntax.isInRange(day)) {
      row.changesAt(row.moment.startOfDay(day));
    }
  }

  /** A date as a time. */
  record WholeDay(Value date) implements Value {
    @Override
    public long of(Row row) {
      long day = row.value(date);
      return day == MISSING ? MISSING : Times.ofDay(Decimals.digits(day));
    }
  }

  /** A time to show or to take apart. The moment then counts in whole minutes. */
  static long toMinute(long time, Row row) {
    if (time != Times.MOMENT) {
      return time;
    }
    row.changesAt(row.moment.nextMinute());
    return row.moment.thisMinute();
  }

  /** {@code day}, {@code lastDay} or {@code hasTime}. */
  record Part(Op op, Value value) implements Value {
    @Override
    public long of(Row row) {
      long time = row.value(value);
      Moment moment = row.moment;
      if (time == MISSING) {
        return op == Op.HAS_TIME ? flag(false) : MISSING;
      } else if (op == Op.HAS_TIME) {
        return flag(moment.isWithinDay(toMinute(time, row)));
      } else if (op == Op.LAST_DAY) {
        return Decimals.of(moment.lastDay(toMinute(time, row)), 0);
      } else if (time == Times.MOMENT) {
        changesInDays(1, row);
      }
      return Decimals.of(moment.day(time), 0);
    }
  }

  /** {@code started}, {@code upcoming} or {@code ended}. */
  record Phase(Op op, Value value) implements Value {
    @Override
    public long of(Row row) {
      long time = row.value(value);
      Moment moment = row.moment;
      if (time == MISSING || !moment.isKnown()) {
        return flag(false);
      }
      long boundary = op == Op.ENDED ? moment.end(time) : moment.start(time);
      row.changesAt(boundary);
      return flag((moment.now() < boundary) == (op == Op.UPCOMING));
    }
  }

  /** {@code orders} are as in {@link ValueEvaluators.Comparison}. */
  record TimeComparison(Value left, Value right, int orders) implements Value {
    @Override
    public long of(Row row) {
      long a = row.value(left);
      long b = row.value(right);
      return flag(a != MISSING && b != MISSING && compare(a, b, orders, row));
    }
  }

  private static boolean compare(long a, long b, int orders, Row row) {
    boolean holds = holds(orders, row.moment.compare(a, b));
    if ((a == Times.MOMENT) != (b == Times.MOMENT)) {
      long other = row.moment.instant(a == Times.MOMENT ? b : a);
      if (holds(orders, 0) != holds) {
        row.changesAt(other);
      }
      if (holds(orders, a == Times.MOMENT ? 1 : -1) != holds) {
        row.changesAt(other + 1);
      }
    }
    return holds;
  }

  private static boolean holds(int orders, int order) {
    return (orders >> (order + 1) & 1) != 0;
  }

  /** The earliest or latest of the times that are there; {@code orders} says which is better. */
  record TimeExtreme(List<Value> values, int orders) implements Value {
    @Override
    public long of(Row row) {
      long best = MISSING;
      for (int i = 0; i < values.size(); i++) {
        long time = values.get(i).of(row);
        if (time != MISSING && (best == MISSING || compare(time, best, orders, row))) {
          best = time;
        }
      }
      return best;
    }
  }

  /**
   * Compares dates or numbers that are sums of today's date, such as {@code until - today() < 3}.
   *
   * @param slope by how much {@code left - right} grows each day; not 0
   */
  record DayComparison(Value left, Value right, int orders, int slope) implements Value {
    @Override
    public long of(Row row) {
      long a = row.value(left);
      long b = row.value(right);
      if (a == MISSING || b == MISSING) {
        return flag(false);
      }
      Arithmetic math = row.math;
      boolean holds = holds(orders, math.compare(a, b));
      long gap = math.subtract(b, a);
      long step = Decimals.of(slope, 0);
      long days = math.divide(gap, step, 0, RoundingMode.FLOOR);
      if (Decimals.isSmall(days)) {
        boolean meet = math.compare(math.multiply(days, step), gap) == 0;
        if (meet && holds(orders, 0) != holds) {
          changesInDays(Decimals.digits(days), row);
        }
        if (holds(orders, Integer.signum(slope)) != holds) {
          changesInDays(Decimals.digits(days) + 1, row);
        }
      }
      return flag(holds);
    }
  }
}
