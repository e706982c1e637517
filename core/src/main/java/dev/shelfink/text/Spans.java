package dev.shelfink.text;

import dev.shelfink.expr.Binder;
import dev.shelfink.expr.Expression;
import dev.shelfink.expr.MoneyMentions;
import dev.shelfink.expr.MoneyStyle;
import dev.shelfink.expr.Row;
import dev.shelfink.expr.TextBuffer;
import dev.shelfink.paint.Site;
import dev.shelfink.scene.Span;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The spans of an element, bound to a locale and a panel. Immutable. */
final class Spans {
  private static final AtomicInteger COUNT = new AtomicInteger();

  final Style[] styles;

  /** Whether they are the same for every row. */
  final boolean fixed;

  /** Whether the layout puts money in them. */
  final boolean money;

  /** Whether their last value is a price with no formatting, which only its digits give away. */
  private final boolean barePrice;

  /** Tells elements apart, mostly. */
  final int number = COUNT.getAndIncrement();

  private final Binder.TextSource[] texts;
  private final Binder.@Nullable Condition[] conditions;

  Spans(List<Span> spans, Site site, Function<Span, Style> style) {
    styles = new Style[spans.size()];
    texts = new Binder.TextSource[styles.length];
    conditions = new Binder.Condition[styles.length];
    boolean constant = true;
    boolean amounts = false;
    boolean bare = false;
    for (int i = 0; i < styles.length; i++) {
      Span span = spans.get(i);
      Expression when = span.when();
      styles[i] = style.apply(span);
      texts[i] = site.binder().text(span.text(), site.label());
      conditions[i] = when == null ? null : site.binder().condition(when, site.label());
      constant &= span.text().isConstant() && (when == null || when.isConstant());
      bare = MoneyMentions.endsInBarePrice(span.text()) || (bare && span.text().isConstant());
      amounts |= MoneyMentions.in(span.text());
    }
    fixed = constant;
    money = amounts;
    barePrice = bare;
  }

  /** Whether an amount that the layout writes reaches past {@code from}. */
  boolean hasMoney(Prose prose, int from, MoneyStyle style) {
    for (int i = from; barePrice && i < prose.length(); i++) {
      if (Character.isDigit(prose.chars()[i])) {
        return true;
      }
    }
    return money && Figures.hasMoney(prose.chars(), prose.length(), from, style);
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
