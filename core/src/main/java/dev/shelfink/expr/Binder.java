package dev.shelfink.expr;

import java.util.Currency;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Turns expressions into evaluators for one locale and currency. Evaluators are thread-safe. */
public final class Binder {
  /** A bound {@code when}. A missing value is false. */
  public interface Condition {
    boolean test(Row row);
  }

  /** A bound template. */
  public interface TextSource {
    /**
     * Appends the text; false means that the whole text is to be left out, with a warning given.
     */
    boolean append(Row row, TextBuffer out);
  }

  /** A bound price. */
  public interface Amount {
    /**
     * The exact amount in the currency's smallest unit.
     *
     * @throws Rejection if it is missing, too large, or has more decimals than the currency
     */
    long minorUnits(Row row);
  }

  private final Locale locale;

  /** Without a currency, money has two decimals and no sign. */
  public Binder(Locale locale, @Nullable Currency currency) {
    this.locale = locale;
  }

  public Locale locale() {
    return locale;
  }

  /** The label, such as {@code tag.json:12:5: price}, starts each message about a row. */
  public Condition condition(Expression expression, String label) {
    throw new UnsupportedOperationException();
  }

  /** Text for people: numbers and dates follow the locale. */
  public TextSource text(Template template, String label) {
    throw new UnsupportedOperationException();
  }

  /** Text for machines (barcodes, path data, file names): plain ASCII numbers, ISO dates. */
  public TextSource data(Template template, String label) {
    throw new UnsupportedOperationException();
  }

  public Amount amount(Expression expression, String label) {
    throw new UnsupportedOperationException();
  }

  /** How this locale writes this currency. */
  public MoneyStyle money() {
    throw new UnsupportedOperationException();
  }
}
