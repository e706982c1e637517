package dev.shelfink.expr.eval;

import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.expr.check.Term;
import dev.shelfink.expr.format.MoneyFormat;
import dev.shelfink.expr.format.TextBuffer;
import dev.shelfink.expr.number.Decimals;
import dev.shelfink.expr.parse.Messages;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The evaluators that a {@link Binder} hands out, each the root of a tree. */
final class RootEvaluators {
  private RootEvaluators() {}

  record Test(ValueEvaluators.Value flag, Origin origin) implements Binder.Condition {
    @Override
    public boolean test(Row row) {
      try {
        return row.holds(flag);
      } catch (ArithmeticException e) {
        throw tooLarge(origin, e.getMessage());
      }
    }
  }

  record Text(TextEvaluators.Chars chars, Origin origin) implements Binder.TextSource {
    @Override
    public boolean append(Row row, TextBuffer out) {
      int start = out.length();
      row.leftOut = false;
      try {
        // Not through Row.append: this call site sees few classes, so the JIT can inline them.
        if (chars instanceof TextEvaluators.Slot field) {
          field.append(row, out);
        } else {
          chars.append(row, out);
        }
      } catch (ArithmeticException e) {
        throw tooLarge(origin, e.getMessage());
      }
      if (row.leftOut) {
        out.truncate(start);
      }
      return !row.leftOut;
    }
  }

  record Finder(Binder.AmountFinder amounts, Origin origin) implements Binder.AmountFinder {
    @Override
    public void offer(Row row) {
      try {
        amounts.offer(row);
      } catch (ArithmeticException e) {
        throw tooLarge(origin, e.getMessage());
      }
    }
  }

  /** {@code scale} is that of the format. */
  record Price(
      ValueEvaluators.Value value,
      MoneyFormat format,
      int scale,
      MoneyRules rules,
      Expression expression)
      implements Binder.Amount {
    @Override
    public long minorUnits(Row row) {
      try {
        long amount = row.value(value);
        long digits = Decimals.digits(amount);
        boolean usual = Decimals.scale(amount) == scale && digits > 0 && format.minor() == null;
        return usual ? digits : checked(amount, row);
      } catch (ArithmeticException e) {
        throw tooLarge(rules.origin(), e.getMessage());
      }
    }

    private long checked(long amount, Row row) {
      Origin origin = rules.origin();
      if (amount == Decimals.MISSING) {
        List<String> missing =
            expression.term.fields().stream().filter(row::isMissing).map(Term::text).toList();
        throw new Rejection(
            origin
                .withField(missing.isEmpty() ? null : missing.get(0))
                .problem(
                    "missing-price",
                    "the price " + Messages.quote(expression.source()) + " has no value."));
      }
      rules.check(amount, format.formOf(amount, row.math).scale(), row);
      long units = row.math.unscaled(amount, scale);
      if (!Decimals.fit(units)) {
        throw tooLarge(origin, "the price " + row.math.describe(amount) + " is too large");
      }
      return units;
    }
  }

  private static Rejection tooLarge(Origin origin, @Nullable String cause) {
    return new Rejection(origin.problem("number-too-large", cause + "."));
  }
}
