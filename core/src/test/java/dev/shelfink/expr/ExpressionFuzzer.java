package dev.shelfink.expr;

import static dev.shelfink.expr.Trial.ORIGIN;
import static dev.shelfink.expr.Trial.SCOPE;
import static dev.shelfink.expr.Trial.map;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.code_intelligence.jazzer.mutation.annotation.NotNull;
import dev.shelfink.Field;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.expr.check.FieldInference;
import dev.shelfink.expr.check.Template;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.expr.eval.Rejection;
import dev.shelfink.expr.eval.Row;
import dev.shelfink.expr.parse.ExpressionException;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Any text is refused with a place, or gives a value or a rejection for every row. */
class ExpressionFuzzer {
  private static final Binder BINDER =
      new Binder(Locale.forLanguageTag("de-AT"), Currency.getInstance("EUR"));

  private static final List<Map<String, Object>> ROWS =
      List.of(
          map(),
          map(
              "name",
              "Milk",
              "unit",
              "g",
              "gtin",
              "4006381333931",
              "price",
              "1.29",
              "was",
              "1.99",
              "quantity",
              "500",
              "a",
              "3",
              "b",
              "0",
              "from",
              "2026-09-30",
              "until",
              "2027-01-01",
              "organic",
              "yes",
              "items.1.name",
              "x"),
          map(
              "name",
              "q\u0308😀",
              "unit",
              "cu ft",
              "base",
              "mg",
              "gtin",
              "x",
              "price",
              "-1e40",
              "was",
              "288230376151711743",
              "quantity",
              "1e-11",
              "a",
              "-0.001",
              "b",
              "1e99",
              "from",
              "0001-01-01",
              "until",
              "9999-12-31"));

  static Stream<String> seeds() {
    return Stream.of(
        "{{ {name} }} {words.was} {`best-before` ?? '2026-01-01'}",
        "unitPrice(price, quantity, unit, '100g, 100ml') + pack(quantity, unit)",
        "unitPrice(a / 7, b, unit, base) ?? money(round(price * 0.9, 2))",
        "was > price && !organic || has(brand) and not (a % b != -1.5)",
        "if until - from >= 3 then date(until + a, 'EEE dd.MM.yy') else date(min(from, until), 'long')",
        "if(count(items) == 1, percentOff(was, price), a < b ? floor(a / b) : ceil(abs(b), 12))",
        "join(', ', upper(name), title(trim(brand)), left(name, a), right(name, b), number(a, 2))",
        "contains(replace(name, 'i', \"\\n\"), lower(unit)) or startsWith(name, 'M') == endsWith(name, '')",
        "containsWord(textBefore(name, unit), textAfter(brand, ' ')) or isGtin(gtin)",
        "digitalLink('https://example.com/', gtin)",
        "max(length(name), was * was / 3) - (quantity ?? 1)");
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "45s")
  void fuzz(@NotNull String source) {
    check(source);
  }

  static void check(String source) {
    FieldInference inference = new FieldInference();
    inference.when(source).template(source);
    inference.template("{" + source + "}");
    assertThat(inference.fields()).doesNotHaveDuplicates();
    template(source);
    template("{" + source + "}");
    for (Field.Type type : List.of(Field.Type.FLAG, Field.Type.NUMBER)) {
      try {
        Expression expression = Expression.parse(source, SCOPE, type);
        onEachRow(
            type == Field.Type.FLAG
                ? BINDER.condition(expression, ORIGIN)::test
                : BINDER.amount(expression, ORIGIN)::minorUnits);
      } catch (ExpressionException e) {
        assertThat(e.offset()).isBetween(0, source.length());
      }
    }
  }

  private static void template(String source) {
    try {
      Template template = Template.parse(source, SCOPE);
      for (Binder.TextSource text :
          List.of(BINDER.text(template, ORIGIN), BINDER.data(template, ORIGIN))) {
        onEachRow(
            row -> assertThat(Trial.run(text, row) != null || !row.warnings().isEmpty()).isTrue());
      }
    } catch (ExpressionException e) {
      assertThat(e.offset()).isBetween(0, source.length());
    }
  }

  private static void onEachRow(Consumer<Row> evaluation) {
    Row row = new Row();
    for (Map<String, Object> values : ROWS) {
      row.load(SCOPE, values);
      try {
        evaluation.accept(row);
        assertThat(row.scratch.length()).isZero();
      } catch (Rejection e) {
        assertThat(e.getMessage()).startsWith(ORIGIN.toString());
      }
    }
  }
}
