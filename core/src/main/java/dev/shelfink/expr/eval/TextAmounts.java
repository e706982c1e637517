package dev.shelfink.expr.eval;

import static dev.shelfink.expr.number.Decimals.MISSING;

import dev.shelfink.Field;
import dev.shelfink.expr.check.Amounts;
import dev.shelfink.expr.check.Conditions;
import dev.shelfink.expr.check.Term;
import dev.shelfink.expr.eval.Binder.AmountFinder;
import dev.shelfink.expr.eval.TextEvaluators.Chars;
import dev.shelfink.expr.eval.ValueEvaluators.Value;
import dev.shelfink.expr.format.MoneyFormat;
import dev.shelfink.expr.format.MoneyOptions;
import dev.shelfink.expr.format.Notation;
import dev.shelfink.expr.format.NumberStyle;
import dev.shelfink.expr.number.Decimals;
import dev.shelfink.expr.parse.Op;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the amounts that a text shows, for a tag's {@link ShownPrice}. It is separate from the
 * evaluators of the text, since those also run for measuring and inside conditions.
 */
final class TextAmounts {
  private final EvaluatorCompiler compiler;
  private final Notation notation;

  TextAmounts(EvaluatorCompiler compiler, Notation notation) {
    this.compiler = compiler;
    this.notation = notation;
  }

  /** For a term that {@link Amounts} has marked; null if it shows no amount but unit prices. */
  @Nullable AmountFinder of(Term term) {
    return switch (term.op()) {
      case CONCAT -> all(term.args());
      case JOIN -> all(term.args().subList(1, term.args().size()));
      case UPPER, LOWER, TITLE, TRIM, REPLACE -> of(term.arg(0));
      case IF -> either(term.arg(0), term.arg(1), term.arg(2));
      case DEFAULT -> either(Conditions.has(term.arg(0)), term.arg(0), term.arg(1));
      case MONEY ->
          figure(term.arg(0), MoneyFormat.of(MoneyOptions.parse(term.attributes()), notation));
      case AMOUNT -> figure(shownValue(term.arg(0)), plain(compiler.formBesideSign(term)));
      case CENTS ->
          term.args().size() > 1
              ? figure(term.arg(1), decimals(2))
              : cents(shownValue(term.arg(0)));
      case NAME, PRINT, FORMAT_NUMBER -> Amounts.isFigure(term) ? unformatted(term) : null;
      default -> null;
    };
  }

  private static Term shownValue(Term shown) {
    return shown.op() == Op.NAME ? shown : shown.arg(0);
  }

  private @Nullable AmountFinder all(List<Term> parts) {
    List<AmountFinder> found = parts.stream().map(this::of).filter(Objects::nonNull).toList();
    if (found.size() < 2) {
      return found.isEmpty() ? null : found.get(0);
    }
    return row -> {
      for (int i = 0; i < found.size() && row.price.isOpen(); i++) {
        found.get(i).offer(row);
      }
    };
  }

  private @Nullable AmountFinder either(Term condition, Term then, Term otherwise) {
    AmountFinder first = of(then);
    AmountFinder second = of(otherwise);
    if (first == null && second == null) {
      return null;
    }
    Value holds = compiler.value(condition);
    return row -> {
      AmountFinder taken = row.holds(holds) ? first : second;
      if (taken != null) {
        taken.offer(row);
      }
    };
  }

  /** A figure that is written as any number is, or with the decimals that the layout gives. */
  private @Nullable AmountFinder unformatted(Term shown) {
    int decimals = shown.args().size() > 1 ? Integer.parseInt(shown.arg(1).text()) : 0;
    boolean inCents = Amounts.isInCents(shown);
    if (shown.args().size() < 2 && !inCents) {
      return figure(shownValue(shown), decimals(0));
    }
    Value value = compiler.value(shown.arg(0));
    MoneyFormat.Form form = decimals(inCents ? decimals + 2 : decimals).major();
    long factor = Decimals.of(1, inCents ? 2 : 0);
    return Amounts.isUnitPrice(shown.arg(0))
        ? null
        : row -> {
          long number = row.value(value);
          if (number != MISSING) {
            long rounded =
                shown.args().size() < 2
                    ? number
                    : row.math.round(number, decimals, RoundingMode.HALF_UP);
            row.price.offerFromText(
                form.shown(row.math.multiply(rounded, factor), row.math), false);
          }
        };
  }

  private @Nullable AmountFinder figure(Term shown, MoneyFormat format) {
    Term amount = Amounts.wholeAmount(shown);
    if (Amounts.isUnitPrice(amount)) {
      return null;
    } else if (Amounts.isCentsField(amount)) {
      return cents(amount);
    }
    MoneyFormat used = amount.equals(shown) ? format : decimals(notation.moneyDecimals());
    boolean whole = Amounts.isWholeField(amount);
    Value value = number(amount);
    return row -> {
      long number = row.value(value);
      if (number != MISSING) {
        row.price.offerFromText(used.formOf(number, row.math).shown(number, row.math), whole);
      }
    };
  }

  private AmountFinder cents(Term count) {
    Value value = number(count);
    return row -> row.price.offerCents(row.value(value));
  }

  private Value number(Term term) {
    return term.type() == Field.Type.TEXT
        ? new PlainNumber(compiler.text(term), notation.numbers())
        : compiler.value(term);
  }

  private MoneyFormat decimals(int count) {
    return plain(MoneyFormat.form(notation.numbers(), count, 0, MoneyOptions.ZeroCents.SHOW));
  }

  private static MoneyFormat plain(MoneyFormat.Form form) {
    return new MoneyFormat(MoneyOptions.DEFAULT, form, null);
  }

  /** The number in a text field; missing if it holds anything else, or may be grouped. */
  private record PlainNumber(Chars text, NumberStyle style) implements Value {
    @Override
    public long of(Row row) {
      int start = row.scratch.length();
      row.append(text, row.scratch);
      char[] chars = row.scratch.chars();
      int end = row.scratch.length();
      row.scratch.truncate(start);
      long number = PriceEvaluators.MoneyFromText.read(chars, start, end);
      char mark = Decimals.scale(number) == 3 ? chars[end - 4] : style.separator();
      return mark == style.separator() || (mark == '.' && style.grouping() != '.')
          ? number
          : MISSING;
    }
  }
}
