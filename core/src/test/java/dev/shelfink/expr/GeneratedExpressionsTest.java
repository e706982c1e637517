package dev.shelfink.expr;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Mutated bytes seldom pass the type check, so deep expressions are built from the grammar. */
class GeneratedExpressionsTest {
  /** For each type, its leaves and then its forms, in which #X stands for a value of type X. */
  private static final Map<Character, String[]> GRAMMAR =
      Map.of(
          'N',
          new String[] {
            "price;was;quantity;a;b;0;1;0.001;288230376151711743;count(items)",
            "#N + #N;#N - #N;#N * #N;#N / #N;#N % #N;-#N;#N ?? #N;if(#F, #N);#D - #D;length(#T);"
                + "percentOff(#N, #N);round(#N, 2);floor(#N);ceil(#N, 12);min(#N, #N);abs(#N)"
          },
          'T',
          new String[] {
            "name;brand;unit;base;gtin;'';'kg';words.was",
            "#T + #T;#T ?? #N;#F ? #T : #D;money(#N);number(#N, 3);date(#D, 'full');pack(#N, #T);"
                + "unitPrice(#N, #N, unit);unitPrice(#N, #N, #T, base);title(#T);left(#T, #N);"
                + "right(#T, #N);replace(#T, #T, #T);join(#T, #N, #T);digitalLink(#T, #T)"
          },
          'F',
          new String[] {
            "organic;true", "#N < #N;#T == #T;#D >= #D;not #F;#F or #F;has(#T);contains(#T, #T)"
          },
          'D',
          new String[] {"from;until", "#D + #N;#D - #N;max(#D, #D);#D ?? '2026-01-01'"});

  private final Random random = new Random(1);

  private record Sum(String source, BigDecimal value) {}

  @Test
  void aWellTypedExpressionIsAcceptedAndGivesAValueOrARejection() {
    for (int i = 0; i < 3000; i++) {
      String source = generate("NTF".charAt(i % 3), 4);
      assertThat(Trial.mistake("{if has(" + source + ") then 1}")).as(source).isNull();
      ExpressionFuzzer.check(source);
    }
  }

  @Test
  void nestedArithmeticEqualsBigDecimals() {
    Trial trial = Trial.us();
    for (int i = 0; i < 2000; i++) {
      Sum sum = sum(4);
      assertThat(trial.data("{number(" + sum.source() + ", 12)}"))
          .as(sum.source())
          .isEqualTo(sum.value().setScale(12, RoundingMode.HALF_UP).toPlainString());
    }
  }

  private String generate(char type, int depth) {
    boolean leaf = depth == 0 || random.nextInt(5) == 0;
    String[] forms = GRAMMAR.get(type)[leaf ? 0 : 1].split(";", -1);
    String form = forms[random.nextInt(forms.length)];
    StringBuilder out = new StringBuilder();
    int at = 0;
    while (at < form.length()) {
      char c = form.charAt(at++);
      out.append(c == '#' ? "(" + generate(form.charAt(at++), depth - 1) + ")" : String.valueOf(c));
    }
    return out.toString();
  }

  private Sum sum(int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      BigDecimal value =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(8));
      return new Sum(value.toPlainString(), value);
    }
    Sum a = sum(depth - 1);
    Sum b = sum(depth - 1);
    String left = "(" + a.source() + ")";
    String right = "(" + b.source() + ")";
    return switch (random.nextInt(b.value().signum() == 0 ? 3 : 4)) {
      case 0 -> new Sum(left + " + " + right, a.value().add(b.value()));
      case 1 -> new Sum(left + " - " + right, a.value().subtract(b.value()));
      case 2 -> new Sum(left + " * " + right, a.value().multiply(b.value()));
      default ->
          new Sum(
              "round(" + left + " / " + right + ", 3)",
              a.value().divide(b.value(), 3, RoundingMode.HALF_UP));
    };
  }
}
