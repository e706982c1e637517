package dev.shelfink.expr.eval;

import static dev.shelfink.expr.number.Decimals.MISSING;

import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.eval.TextEvaluators.Chars;
import dev.shelfink.expr.eval.ValueEvaluators.Value;
import dev.shelfink.expr.format.MoneyFormat;
import dev.shelfink.expr.format.NumberStyle;
import dev.shelfink.expr.format.TextBuffer;
import dev.shelfink.expr.number.Arithmetic;
import dev.shelfink.expr.number.Decimals;
import dev.shelfink.expr.parse.Messages;
import dev.shelfink.expr.parse.Unicode;
import dev.shelfink.expr.unit.Bases;
import dev.shelfink.expr.unit.PackUnit;
import dev.shelfink.expr.unit.Unit;
import dev.shelfink.expr.unit.Units;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Evaluators for money, unit prices and pack sizes. */
final class PriceEvaluators {
  private static final String LEFT_OUT = ", so this text is left out.";

  private PriceEvaluators() {}

  record Money(Value value, MoneyFormat format, MoneyRules rules) implements Chars {
    @Override
    public boolean append(Row row, TextBuffer out) {
      long amount = row.value(value);
      if (amount == MISSING) {
        return false;
      }
      MoneyFormat.Form form = format.formOf(amount, row.math);
      rules.check(amount, form.scale(), row);
      form.append(amount, row.math, out);
      return true;
    }
  }

  /**
   * A text field beside a currency sign, as every field is in an SVG layout that does not declare
   * it. A plain number is an amount like any other. A number with a decimal comma keeps its comma.
   * Other text, such as "1.299,00" or "from 5", is already formatted and is shown as it is.
   */
  record MoneyFromText(Chars text, MoneyFormat.Form form, MoneyRules rules) implements Chars {
    @Override
    public boolean append(Row row, TextBuffer out) {
      int start = out.length();
      if (!row.append(text, out)) {
        return false;
      }
      char[] chars = out.chars();
      int end = out.length();
      long amount = read(chars, start, end);
      if (amount == MISSING) {
        return true;
      }
      int scale = Decimals.scale(amount);
      int mark = end - scale - 1;
      boolean comma = scale > 0 && chars[mark] == ',';
      if (comma && scale == 3 && form.style().separator() != ',') {
        return true;
      }
      if (scale == 3 && form.decimals() != 3 && chars[mark] == form.style().grouping()) {
        // "1.500" may be 1.5 or 1500.
        throw rules.tooFine(new String(chars, start, end - start), form.decimals());
      }
      rules.check(amount, form.decimals(), row);
      if (comma && scale <= form.decimals()) {
        for (int i = scale; i < form.decimals(); i++) {
          out.append('0');
        }
      } else {
        out.truncate(start);
        form.append(amount, row.math, out);
      }
      return true;
    }

    /** Reads digits with at most one point or comma; anything else is missing. */
    static long read(char[] chars, int start, int end) {
      int first = start < end && chars[start] == '-' ? start + 1 : start;
      int mark = -1;
      long digits = 0;
      for (int i = first; i < end; i++) {
        if (chars[i] >= '0' && chars[i] <= '9' && i - first < Decimals.MAX_SCALE - 1) {
          digits = 10 * digits + chars[i] - '0';
        } else if ((chars[i] == '.' || chars[i] == ',') && mark < 0 && i > first && i < end - 1) {
          mark = i;
        } else {
          return MISSING;
        }
      }
      int scale = mark < 0 ? 0 : end - mark - 1;
      return first == end ? MISSING : Decimals.of(first > start ? -digits : digits, scale);
    }
  }

  /**
   * Cents that a layout sets by themselves. Those of 1.05 are "05", and 1.999 has none that are
   * true.
   *
   * @param price what they were worked out from; null if they are a field of their own
   */
  record Cents(Chars text, @Nullable Value price, MoneyRules rules) implements Chars {
    @Override
    public boolean append(Row row, TextBuffer out) {
      long amount = price == null ? MISSING : row.value(price);
      if (amount != MISSING) {
        rules.check(amount, 2, row);
      }
      int start = out.length();
      boolean present = row.append(text, out);
      char first = out.length() == start + 1 ? out.chars()[start] : ' ';
      if (Character.isDigit(first)) {
        out.truncate(start);
        out.append((char) (first - Character.digit(first, 10)));
        out.append(first);
      }
      return present;
    }
  }

  /** A prefix and a suffix, which are left out with the amount between them. */
  record Affixed(String prefix, Chars amount, String suffix) implements Chars {
    @Override
    public boolean append(Row row, TextBuffer out) {
      int start = out.length();
      out.append(prefix);
      boolean present = amount.append(row, out);
      out.append(suffix);
      if (!present) {
        out.truncate(start);
      }
      return present;
    }
  }

  /** Reads the unit of a pack, and checks its quantity. */
  record Measure(Chars name, Units units, Origin ofQuantity, Origin ofUnit) {
    /** Returns null if there is no pack size or, with a warning, if it cannot be used. */
    @Nullable PackUnit unit(long quantity, Row row) {
      TextBuffer scratch = row.scratch;
      int start = scratch.length();
      if (!row.append(name, scratch)) {
        return null;
      }
      PackUnit unit = units.lookUp(scratch.chars(), start, scratch.length());
      if (quantity == MISSING && (unit == null || !unit.sized())) {
        scratch.truncate(start);
        return null;
      }
      long amount = unit == null ? MISSING : unit.amount(quantity, row.math);
      if (unit == null || amount == MISSING || row.math.signum(amount) <= 0) {
        refuse(unit, Unicode.composed(scratch.take(start)), quantity, row);
        return null;
      }
      if (unit.kind() == PackUnit.Kind.ASSUMED) {
        String cause = "the unit " + Messages.quote(unit.written()) + " is not known";
        row.warn(ofUnit.problem("unknown-unit", cause + ", so it is shown as a counted thing."));
      }
      scratch.truncate(start);
      return unit;
    }

    private void refuse(@Nullable PackUnit unit, String given, long quantity, Row row) {
      row.leftOut = true;
      String amount = "the quantity " + row.math.describe(quantity);
      if (unit != null && row.math.signum(quantity) <= 0) {
        row.warn(ofQuantity.problem("bad-quantity", amount + " is not above 0" + LEFT_OUT));
      } else if (unit != null && unit.sized()) {
        String cause = " and the unit " + Messages.quote(given) + " are two pack sizes";
        row.warn(ofQuantity.problem("bad-quantity", amount + cause + LEFT_OUT));
      } else {
        String cause = "the unit " + Messages.quote(given) + " is not known";
        row.warn(ofUnit.problem("unknown-unit", cause + LEFT_OUT + " " + Units.advice(given)));
      }
    }
  }

  /**
   * A price per kilogram, litre and so on.
   *
   * @param choice a base that differs from row to row, which then replaces the fixed ones
   */
  record UnitPrice(
      Value price,
      Value quantity,
      Measure measure,
      Bases fixed,
      @Nullable Chars choice,
      Origin ofChoice,
      MoneyFormat format)
      implements Chars {
    @Override
    public boolean append(Row row, TextBuffer out) {
      long amount = row.value(price);
      if (amount == MISSING) {
        return false;
      }
      long count = row.value(quantity);
      PackUnit unit = measure.unit(count, row);
      Bases bases = choice == null || unit == null ? fixed : chosen(choice, row);
      if (unit == null || bases == null) {
        return false;
      }
      Bases.Rate rate = bases.rate(unit);
      Arithmetic math = row.math;
      long top = math.multiply(amount, rate.top());
      long bottom = math.multiply(unit.amount(count, math), rate.bottom());
      MoneyFormat.Form form = format.minor();
      long each = form == null ? MISSING : rounded(top, bottom, form.scale(), math);
      // It is the rounded figure that decides between 99¢ and $1.00.
      if (form == null || format.formOf(each, math).shift() == 0) {
        form = format.major();
        each = rounded(top, bottom, form.scale(), math);
      }
      form.append(each, math, out);
      out.append('/');
      out.append(rate.label());
      return true;
    }

    private static long rounded(long top, long bottom, int decimals, Arithmetic math) {
      long each = math.divide(top, bottom, decimals, RoundingMode.HALF_UP);
      boolean tiny = Decimals.isSmall(each) && Math.abs(Decimals.digits(each)) <= 1;
      return tiny ? finer(top, bottom, each, decimals, math) : each;
    }

    /** Below the currency's smallest unit, a unit price has two significant digits. */
    private static long finer(long top, long bottom, long rounded, int decimals, Arithmetic math) {
      long size = math.signum(top) < 0 ? math.negate(top) : top;
      if (math.compare(size, math.multiply(bottom, Decimals.of(1, decimals))) >= 0) {
        return rounded;
      }
      int scale = decimals + 2;
      while (scale < Decimals.MAX_SCALE
          && Decimals.digits(math.divide(size, bottom, scale, RoundingMode.FLOOR)) < 10) {
        scale++;
      }
      return math.divide(top, bottom, scale, RoundingMode.HALF_UP);
    }

    private @Nullable Bases chosen(Chars choice, Row row) {
      String text = TextEvaluators.string(choice, row);
      try {
        return text == null ? fixed : Bases.parse(text, measure.units);
      } catch (IllegalArgumentException e) {
        row.leftOut = true;
        String cause = "the base " + Messages.quote(String.valueOf(text)) + " is not known";
        row.warn(ofChoice.problem("unknown-unit", cause + LEFT_OUT + " " + e.getMessage()));
        return null;
      }
    }
  }

  /** A quantity with its unit, in the larger unit from one of those on: 1500 ml is 1.5 l. */
  record Pack(Value quantity, Measure measure, NumberStyle style) implements Chars {
    @Override
    public boolean append(Row row, TextBuffer out) {
      long count = row.value(quantity);
      PackUnit given = measure.unit(count, row);
      if (given == null) {
        return false;
      }
      Arithmetic math = row.math;
      count = given.amount(count, math);
      Unit unit = given.unit();
      long step = Decimals.of(unit.perLarger(), 0);
      if (unit.larger() != unit && math.compare(count, step) >= 0) {
        count = math.divide(count, step);
        unit = unit.larger();
      }
      style.append(count, 0, EvaluatorCompiler.SHOWN_DECIMALS, math, out);
      out.append('\u00a0');
      out.append(given.word(unit, math.compare(count, Decimals.ONE) == 0));
      return true;
    }
  }
}
