package dev.shelfink.expr;

import static dev.shelfink.expr.Trial.fields;
import static dev.shelfink.expr.Trial.map;
import static dev.shelfink.expr.Trial.rejection;
import static dev.shelfink.expr.Trial.us;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.shelfink.Field;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.expr.check.Template;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.expr.eval.Row;
import dev.shelfink.expr.format.TextBuffer;
import dev.shelfink.expr.parse.ExpressionException;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RowTest {
  private final Row row = new Row();

  private List<String> refusal(String declarations, Object... namesAndValues) {
    return rejection(() -> row.load(Scope.of(fields(declarations)), map(namesAndValues)));
  }

  private List<String> items(Map<String, ?> values) {
    Scope scope = Trial.SCOPE.withItem("items", "item");
    Template template = Trial.template("{item.name}={item.price}/{count(items)}", scope);
    Binder.TextSource text = new Binder(Locale.US, null).text(template, Trial.ORIGIN);
    row.load(scope, values);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < row.size(scope.listSlot("items")); i++) {
      row.select(scope.listSlot("items"), i);
      lines.add(Trial.run(text, row));
    }
    return lines;
  }

  @Test
  void takesStringsAndTheNaturalJavaTypes() {
    for (Object price :
        List.of(
            "3.3",
            "\u00a03.30 ",
            3.3,
            1.1 + 2.2,
            3.3f,
            new BigDecimal("3.300"),
            CharBuffer.wrap("33e-1"),
            Optional.of(3.3))) {
      assertThat(us("price", price).minorUnits("price")).as("%s", price).isEqualTo(330);
    }
    for (Object price :
        List.<Object>of(10, 10L, (short) 10, BigInteger.TEN, new BigDecimal("1E+1"))) {
      assertThat(us("price", price).minorUnits("price")).isEqualTo(1000);
    }
    LocalDate day = LocalDate.of(2026, 12, 31);
    for (Object date :
        List.of(
            day,
            "2026-12-31",
            "2026-12-31 23:59",
            day.atStartOfDay(),
            OffsetDateTime.parse("2026-12-31T23:00-11:00"),
            java.sql.Date.valueOf(day))) {
      assertThat(us("until", date).data("{until}")).isEqualTo("2026-12-31");
    }
    for (Object flag : List.<Object>of(true, "TRUE", "Yes", "y", "1", 1, 1.0)) {
      assertThat(us("organic", flag).holds("organic")).isTrue();
    }
    for (Object flag : List.<Object>of(false, "false", "NO", "0", 0)) {
      assertThat(us("organic", flag).holds("organic == false")).isTrue();
    }
    for (Object gtin :
        List.<Object>of(4006381333931L, 4006381333931.0, new BigDecimal("4.006381333931E+12"))) {
      assertThat(us("gtin", gtin).text("{gtin}")).isEqualTo("4006381333931");
    }
  }

  @Test
  void anEmptyCellIsMissingAndNothingOfTheLastRowRemains() {
    Trial trial = us();
    for (Object empty : new Object[] {null, "", " \t", "\u00a0", Optional.empty()}) {
      trial.with("name", "Milk", "was", "2", "until", "2026-01-01", "organic", "yes");
      trial.with("name", empty, "was", empty, "until", empty, "organic", empty);
      assertThat(trial.holds("has(name) or has(was) or has(until) or has(organic)")).isFalse();
    }
  }

  @Test
  void allThatIsWrongWithARowIsNamedAtOnce() {
    assertThat(
            refusal(
                "name:text unit:text price:number was:number? until:date organic:flag",
                "Name",
                "Milk",
                "unit",
                " ",
                "price",
                "1,299",
                "was",
                "n/a",
                "until",
                "2026-02-30",
                "organic",
                "maybe"))
        .containsExactly(
            "The field \"name\" has no value, and is required; the row has \"Name\", but names must match exactly. [missing-field]",
            "The field \"unit\" has no value, and is required. [missing-field]",
            "The field \"price\" is \"1,299\", which is not a number: a comma could mark decimals or thousands; write a decimal point and no grouping. [bad-value]",
            "The field \"was\" is \"n/a\", which is not a number: write digits with a decimal point, no grouping and no unit, such as 1299.50. [bad-value]",
            "The field \"until\" is \"2026-02-30\", which is not a date: write a day that exists, such as 2026-12-31. [bad-value]",
            "The field \"organic\" is \"maybe\", which is not a flag: write true or false, yes or no, 1 or 0. [bad-value]");
  }

  @Test
  void valuesThatWouldNeedAGuessAreRefused() {
    assertThat(refusal("x:date", "x", "03/04/2026").get(0)).contains("is not a date");
    assertThat(refusal("x:date", "x", Instant.EPOCH).get(0))
        .contains("its class is java.time.Instant; give a LocalDate");
    assertThat(refusal("x:number", "x", Double.NaN).get(0)).contains("it is not finite");
    assertThat(refusal("x:number", "x", true).get(0)).contains("give a Number or a String");
    assertThat(refusal("x:number", "x", new BigDecimal("1e999999999")).get(0))
        .contains("at most 100 digits");
    assertThat(refusal("x:text", "x", List.of("a")).get(0)).contains("it holds several values");
  }

  @Test
  void valuesAndListsAreLimitedInLength() {
    assertThat(us("name", "x".repeat(32_767)).text("{name}")).hasSize(32_767);
    assertThat(refusal("x:text", "x", "x".repeat(32_768)))
        .containsExactly(
            "The field \"x\" has 32768 characters; the most is 32767. [value-too-long]");
    assertThat(items(map("items", Collections.nCopies(9999, map("name", "a"))))).hasSize(9999);
    assertThat(refusal("x:list", "x", Collections.nCopies(10_000, map("name", "a"))))
        .containsExactly("The field \"x\" has more than 9999 items. [value-too-long]");
  }

  @Test
  void aListIsMapsOrNumberedKeys() {
    assertThat(items(map("items", List.of(map("name", "a", "price", 1.5), map("name", "b")))))
        .containsExactly("a=1.5/2", "b=/2");
    assertThat(
            items(
                map(
                    "items.10.name",
                    "b",
                    "items.2.name",
                    "a",
                    "items.2.price",
                    "1.5",
                    "items.3.name",
                    "")))
        .containsExactly("a=1.5/2", "b=/2");
    assertThat(items(map())).isEmpty();
    assertThat(us().holds("count(items) == 0 and not has(items)")).isTrue();
  }

  @Test
  void aBadItemIsNamedByItsNumber() {
    assertThat(refusal("x:list", "x", List.of(map("name", "a"), map("price", "1"))))
        .containsExactly("The field \"x.2.name\" has no value, and is required. [missing-field]");
    assertThat(refusal("x:list", "x.0.name", "a").get(0)).contains("items are numbered from 1");
    assertThat(refusal("x:list", "x.1.name", "a", "x.01.name", "b").get(0))
        .contains("is given twice");
    assertThat(refusal("x:list", "x", "a, b").get(0)).contains("is not a list");
    assertThat(refusal("x:list").get(0)).contains("give a list, or columns such as x.1.name");
  }

  @Test
  void aUsualTagAllocatesNothing() throws ExpressionException {
    Binder binder = new Binder(Locale.forLanguageTag("de-AT"), Currency.getInstance("EUR"));
    Scope scope =
        Scope.of(fields("name:text price:number was:number? quantity:number unit:text gtin:text"));
    String all =
        "{name} {quantity} {unit} {unitPrice(price, quantity, unit)} {pack(quantity, unit)} {if was > price"
            + " then money(was)} {percentOff(was, price)} {digitalLink(gtin)} {round(price / 3, 2)}";
    Binder.TextSource text = binder.text(Trial.template(all, scope), Trial.ORIGIN);
    Binder.Amount amount =
        binder.amount(Expression.parse("price", scope, Field.Type.NUMBER), Trial.ORIGIN);
    List<Map<String, Object>> rows =
        List.of(
            map(
                "name",
                "Milk",
                "price",
                "1.29",
                "was",
                "",
                "quantity",
                "1500",
                "unit",
                "ml",
                "gtin",
                "4006381333931"),
            map(
                "name",
                "Äpfel",
                "price",
                "3",
                "was",
                "4.5",
                "quantity",
                "6",
                "unit",
                "STK",
                "gtin",
                "96385074"));
    TextBuffer out = new TextBuffer();
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = 0;
    int tags = 2000;
    for (int i = -100; i < tags; i++) {
      before = i == 0 ? threads.getCurrentThreadAllocatedBytes() : before;
      out.truncate(0);
      row.load(scope, rows.get(i & 1));
      text.append(row, out);
      amount.minorUnits(row);
    }
    // The smallest object has 16 bytes; the slack is for what the JVM does once.
    assertThat((threads.getCurrentThreadAllocatedBytes() - before) / tags).isLessThan(4);
    assertThat(out.toString()).startsWith("Äpfel 6 STK €\u00a00,50/Stk");
  }
}
