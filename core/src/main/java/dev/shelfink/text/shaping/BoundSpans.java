package dev.shelfink.text.shaping;

import dev.shelfink.expr.check.Amounts;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.expr.check.Term;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.expr.eval.Row;
import dev.shelfink.expr.format.MoneyStyle;
import dev.shelfink.expr.format.TextBuffer;
import dev.shelfink.paint.ElementContext;
import dev.shelfink.scene.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The spans of an element, bound to a locale and a panel. Immutable. */
public final class BoundSpans {
  private static final AtomicInteger COUNT = new AtomicInteger();

  public final ResolvedStyle[] styles;

  /** Whether they are the same for every row. */
  public final boolean fixed;

  /** Whether they show an amount that depends on the row, and so must be legible as a price is. */
  public final boolean money;

  /** The fields whose values they show. */
  public final List<Term> fields;

  private final Amounts amounts;

  /** For each span, whether it shows an amount that depends on the row. */
  private final boolean[] variableAmounts;

  /** A serial number that tells elements apart, until the counter wraps. */
  final int number = COUNT.getAndIncrement();

  private final Binder.TextSource[] texts;
  private final Binder.@Nullable Condition[] conditions;

  /** By span, what finds its amounts. It is empty if no span can show the price. */
  private final Binder.@Nullable AmountFinder[] finders;

  public BoundSpans(List<Span> spans, ElementContext element, Function<Span, ResolvedStyle> style) {
    styles = new ResolvedStyle[spans.size()];
    texts = new Binder.TextSource[styles.length];
    conditions = new Binder.Condition[styles.length];
    variableAmounts = new boolean[styles.length];
    Binder.@Nullable AmountFinder[] found = new Binder.AmountFinder[styles.length];
    boolean constant = true;
    amounts = element.binder().amounts(spans.stream().map(Span::text).toList());
    for (int i = 0; i < styles.length; i++) {
      Span span = spans.get(i);
      Expression when = span.when();
      styles[i] = style.apply(span);
      texts[i] = element.binder().text(amounts.templates().get(i), element.origin());
      conditions[i] = when == null ? null : element.binder().condition(when, element.origin());
      variableAmounts[i] = amounts.isIn(i) && !span.text().isConstant();
      if (amounts.any() && !span.style().strike()) {
        found[i] = element.binder().amountFinder(amounts.templates().get(i), element.origin());
      }
      constant &= span.text().isConstant() && (when == null || when.isConstant());
    }
    finders = Arrays.stream(found).anyMatch(Objects::nonNull) ? found : new Binder.AmountFinder[0];
    fixed = constant;
    fields = spans.stream().flatMap(span -> span.text().term.fields().stream()).distinct().toList();
    money = amounts.any() && !constant;
  }

  /** Whether the character at an index is a digit of an amount that depends on the row. */
  public boolean isAmountDigit(NormalizedText normalized, int index) {
    return Character.isDigit(normalized.chars()[index])
        && variableAmounts[normalized.spanAt(index)];
  }

  /** Whether an amount that the layout writes reaches past {@code from}. */
  public boolean hasAmount(NormalizedText normalized, int from, MoneyStyle style) {
    char[] chars = normalized.chars();
    int length = normalized.length();
    if (!amounts.any()) {
      return false;
    }
    // An amount with no sign is known only by its digits. If it is not last, it is taken as first.
    boolean byDigits =
        amounts.hasUnsigned() && (amounts.endsInAmount() || !NumberRuns.hasDigit(chars, 0, from));
    return (byDigits && NumberRuns.hasDigit(chars, from, length))
        || NumberRuns.hasMoney(chars, length, from, style, amounts.signs());
  }

  /** Whether the text must not be cut at {@code from}: it loses an amount, or is a bare figure. */
  public boolean hasMoney(NormalizedText normalized, int from, MoneyStyle style) {
    return hasAmount(normalized, from, style)
        || NumberRuns.isFigure(normalized.chars(), normalized.length());
  }

  /** Offers its amounts as the tag's price. Call it only for text that is drawn. */
  public void offerPrice(Row row) {
    for (int i = 0; i < finders.length && row.price.isOpen(); i++) {
      Binder.AmountFinder finder = finders[i];
      Binder.Condition condition = conditions[i];
      if (finder != null && (condition == null || condition.test(row))) {
        finder.offer(row);
      }
    }
  }

  /** Appends the row's text and notes where each span ends; false if all of it is left out. */
  boolean append(Row row, TextBuffer out, int[] ends) {
    for (int i = 0; i < texts.length; i++) {
      Binder.Condition condition = conditions[i];
      if ((condition == null || condition.test(row)) && !texts[i].append(row, out)) {
        return false;
      }
      ends[i] = out.length();
    }
    return true;
  }
}
