package dev.shelfink.expr.eval;

import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.check.Amounts;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.expr.check.Template;
import dev.shelfink.expr.check.Term;
import dev.shelfink.expr.format.MoneyFormat;
import dev.shelfink.expr.format.MoneyOptions;
import dev.shelfink.expr.format.MoneyStyle;
import dev.shelfink.expr.format.Notation;
import dev.shelfink.expr.format.TextBuffer;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
     * The exact amount times ten to the format's {@link MoneyFormat#scale}: usually, in cents.
     *
     * @throws Rejection if it is missing, too large, or has more decimals than are shown
     */
    long minorUnits(Row row);

    MoneyFormat format();
  }

  /** Offers the amounts of a text that was drawn as the row's {@link Row#price}. */
  public interface AmountFinder {
    void offer(Row row);
  }

  private final Locale locale;
  private final boolean separateSign;
  private final Notation textNotation;
  private final Notation dataNotation;
  private final Map<String, BigDecimal> parameters;

  /** Without a currency, money has two decimals and no sign. */
  public Binder(Locale locale, @Nullable Currency currency) {
    this(currency == null ? null : currency.getCurrencyCode(), locale);
  }

  private Binder(@Nullable String currency, Locale locale) {
    this.locale = locale;
    textNotation = new Notation(locale, currency, false);
    dataNotation = new Notation(locale, currency, true);
    parameters = Map.of();
    separateSign = false;
  }

  /** The same for an ISO 4217 code, which may be newer than the JDK. */
  public static Binder of(Locale locale, @Nullable String currencyCode) {
    return new Binder(currencyCode, locale);
  }

  private Binder(Binder base, Map<String, BigDecimal> parameters, boolean separateSign) {
    this.separateSign = separateSign;
    locale = base.locale;
    textNotation = base.textNotation;
    dataNotation = base.dataNotation;
    this.parameters = parameters;
  }

  /** This binder with a value for one of the names of {@code Scope.withParameters}. */
  public Binder with(String parameter, BigDecimal value) {
    Map<String, BigDecimal> more = new HashMap<>(parameters);
    more.put(parameter, value);
    return new Binder(this, more, separateSign);
  }

  /** This binder for a canvas on which some element is only a currency sign. */
  public Binder withSeparateSign() {
    return new Binder(this, parameters, true);
  }

  /** Applies the rule for amounts to the spans of one text. */
  public Amounts amounts(List<Template> spans) {
    return new Amounts(spans, separateSign);
  }

  public Locale locale() {
    return locale;
  }

  /** The origin, here and below, gives the problems of a row their place. */
  public Condition condition(Expression expression, Origin origin) {
    return condition(expression.term, origin);
  }

  public Condition condition(Term term, Origin origin) {
    return new RootEvaluators.Test(
        new EvaluatorCompiler(textNotation, parameters, origin).value(term),
        origin.withField(term.onlyField()));
  }

  /** Text for people: numbers and dates follow the locale. */
  public TextSource text(Template template, Origin origin) {
    return new RootEvaluators.Text(
        new EvaluatorCompiler(textNotation, parameters, origin).text(template.term),
        origin.withField(template.term.onlyField()));
  }

  /** For one of {@link Amounts#templates}; null if no amount in it can be the tag's price. */
  public @Nullable AmountFinder amountFinder(Template marked, Origin origin) {
    AmountFinder finder =
        new TextAmounts(new EvaluatorCompiler(textNotation, parameters, origin), textNotation)
            .of(marked.term);
    return finder == null ? null : new RootEvaluators.Finder(finder, origin);
  }

  /** A price's prefix or suffix. It is left out if a value is missing: "{count}/" is never "/". */
  public TextSource affix(Template template, Origin origin) {
    Template marked = new Amounts(List.of(template)).templates().get(0);
    return new RootEvaluators.Text(
        new EvaluatorCompiler(textNotation, parameters, origin).allOrNothing(marked.term),
        origin.withField(marked.term.onlyField()));
  }

  /** Text for machines (barcodes, path data, file names): plain ASCII numbers, ISO dates. */
  public TextSource data(Template template, Origin origin) {
    return new RootEvaluators.Text(
        new EvaluatorCompiler(dataNotation, parameters, origin).text(template.term),
        origin.withField(template.term.onlyField()));
  }

  public Amount amount(Expression expression, Origin origin) {
    return amount(expression, MoneyOptions.DEFAULT, origin);
  }

  public Amount amount(Expression expression, MoneyOptions options, Origin origin) {
    ValueEvaluators.Value value =
        new EvaluatorCompiler(textNotation, parameters, origin).value(expression.term);
    MoneyFormat format = MoneyFormat.of(options, textNotation);
    MoneyRules rules = MoneyRules.of(expression.term, options, origin);
    return new RootEvaluators.Price(value, format, format.scale(), rules, expression);
  }

  /** How this locale writes this currency. */
  public MoneyStyle money() {
    return textNotation.moneyStyle();
  }
}
