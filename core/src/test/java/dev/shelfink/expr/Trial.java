package dev.shelfink.expr;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.SourceRange;
import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.expr.check.Template;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.expr.eval.Rejection;
import dev.shelfink.expr.eval.Row;
import dev.shelfink.expr.format.MoneyStyle;
import dev.shelfink.expr.format.TextBuffer;
import dev.shelfink.expr.parse.ExpressionException;
import dev.shelfink.expr.time.Moment;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One row under one locale, on which tests try expressions. Every field is optional. */
final class Trial {
  static final Origin ORIGIN = Origin.of(SourceRange.of("tag.json", 3, 5, 3, 9), "text");

  static final Scope SCOPE =
      Scope.of(
              fields(
                  "name:text? brand:text? unit:text? base:text? gtin:text? price:number?"
                      + " was:number? quantity:number? a:number? b:number? from:date? until:date?"
                      + " organic:flag? best-before:date? items:list? begin:time? end:time?"))
          .withWords(Map.of("was", Map.of("en", "was", "de", "statt", "de-CH", "vorher")));

  final Row row = new Row();
  private final Binder binder;
  private Moment moment = Moment.NONE;

  private Trial(Binder binder) {
    this.binder = binder;
    row.load(SCOPE, Map.of());
  }

  static Trial in(String locale, String currency) {
    return new Trial(
        new Binder(
            Locale.forLanguageTag(locale),
            currency == null ? null : Currency.getInstance(currency)));
  }

  static Trial us(Object... namesAndValues) {
    return in("en-US", "USD").with(namesAndValues);
  }

  /** Fields from words such as {@code was:number?}. A list's items have a name and a price. */
  static List<Field> fields(String declarations) {
    List<Field> fields = new ArrayList<>();
    for (String word : declarations.split(" ", -1)) {
      String[] parts = word.replace("?", "").split(":", -1);
      Field.Type type = Field.Type.valueOf(parts[1].toUpperCase(Locale.ROOT));
      List<Field> members = type == Field.Type.LIST ? fields("name:text price:number?") : List.of();
      fields.add(new Field(parts[0], type, word.endsWith("?"), members));
    }
    return fields;
  }

  static Map<String, Object> map(Object... namesAndValues) {
    Map<String, Object> values = new HashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      values.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return values;
  }

  static ExpressionException mistake(String template) {
    return catchThrowableOfType(ExpressionException.class, () -> Template.parse(template, SCOPE));
  }

  /** The problems for which the action rejects its row, each as {@code message [code]}. */
  static List<String> rejection(Runnable action) {
    return catchThrowableOfType(Rejection.class, action::run).problems().stream()
        .map(Diagnostic::toString)
        .toList();
  }

  /** Sets the moment of the rows that follow. */
  Trial at(ZonedDateTime now) {
    moment = Moment.of(now);
    return with();
  }

  Trial with(Object... namesAndValues) {
    row.load(SCOPE, map(namesAndValues), moment);
    return this;
  }

  /** The text with its no-break spaces as they are, or null if it is left out. */
  String exactText(String template) {
    return run(binder.text(template(template, SCOPE), ORIGIN), row);
  }

  /** The text with ~ for a no-break space, or null if it is left out. */
  String text(String template) {
    String text = exactText(template);
    return text == null ? null : text.replace('\u00a0', '~').replace('\u202f', '~');
  }

  String data(String template) {
    return run(binder.data(template(template, SCOPE), ORIGIN), row);
  }

  boolean holds(String condition) {
    return binder.condition(expression(condition, Field.Type.FLAG), ORIGIN).test(row);
  }

  long minorUnits(String price) {
    return binder.amount(expression(price, Field.Type.NUMBER), ORIGIN).minorUnits(row);
  }

  MoneyStyle style() {
    return binder.money();
  }

  List<String> warnings() {
    return row.warnings().stream().map(Diagnostic::toString).toList();
  }

  static String run(Binder.TextSource source, Row row) {
    TextBuffer out = new TextBuffer();
    return source.append(row, out) ? out.toString() : null;
  }

  static Template template(String source, Scope scope) {
    try {
      return Template.parse(source, scope);
    } catch (ExpressionException e) {
      throw new AssertionError(source, e);
    }
  }

  static Expression expression(String source, Field.Type type) {
    try {
      return Expression.parse(source, SCOPE, type);
    } catch (ExpressionException e) {
      throw new AssertionError(source, e);
    }
  }
}
