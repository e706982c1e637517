package dev.shelfink.expr.eval;

import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.check.Term;
import dev.shelfink.expr.format.MoneyOptions;
import dev.shelfink.expr.parse.Op;
import java.math.BigDecimal;

/**
 * What every amount must satisfy, in a price element or in a text.
 *
 * @param lowestSignum 1 if the amount must be above zero, 0 if it may be zero, -1 if it may be less
 */
record MoneyRules(int lowestSignum, Origin origin) {
  /** An expression can allow it too: {@code -discount} is negative, and {@code fee ?? 0} zero. */
  static MoneyRules of(Term amount, MoneyOptions options, Origin element) {
    Origin origin = element.withField(amount.onlyField());
    if (options.allowNegative() || amount.op() == Op.NEGATE || amount.isConstant()) {
      return new MoneyRules(-1, origin);
    }
    return new MoneyRules(options.allowZero() || spellsZero(amount) ? 0 : 1, origin);
  }

  private static boolean spellsZero(Term term) {
    return switch (term.op()) {
      case NUMBER -> new BigDecimal(term.text()).signum() == 0;
      case IF, DEFAULT, MAX -> term.args().stream().anyMatch(MoneyRules::spellsZero);
      default -> false;
    };
  }

  /** Rejects an amount that has more decimals than are shown, and warns of zero or less. */
  void check(long amount, int decimals, Row row) {
    if (!row.math.isExactAt(amount, decimals)) {
      throw tooFine(row.math.describe(amount), decimals);
    }
    int signum = row.math.signum(amount);
    if (signum < lowestSignum) {
      row.warn(
          origin.problem(
              "price-not-positive",
              ("the amount is " + row.math.describe(amount) + ". Correct the value or, if")
                  + (" that is meant, set " + (signum == 0 ? "allowZero" : "allowNegative"))
                  + " in the layout."));
    }
  }

  Rejection tooFine(String amount, int decimals) {
    return new Rejection(
        origin.problem(
            "price-decimals",
            (amount + " has more decimals than the currency's ")
                + (decimals + ". Correct the value, or write round(..., " + decimals + ").")));
  }
}
