package dev.shelfink.expr.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class ArithmeticTest {
  /** More decimals than a product of two test numbers has. */
  private static final int ALL = 50;

  private final Arithmetic math = new Arithmetic();

  /** Digits of every length, and those beside each power of two, where overflow starts. */
  @Provide
  Arbitrary<BigDecimal> numbers() {
    Arbitrary<Integer> bits = Arbitraries.integers().between(0, 63);
    Arbitrary<Long> any = Combinators.combine(Arbitraries.longs(), bits).as((n, by) -> n >> by);
    Arbitrary<Long> edge =
        Combinators.combine(Arbitraries.of(-1L, 1L), bits, Arbitraries.integers().between(-1, 1))
            .as((sign, by, off) -> (sign << by) + off);
    Arbitrary<Integer> scales = Arbitraries.of(-20, -3, 0, 0, 1, 2, 2, 3, 4, 9, 14, 17, 18, 19, 22);
    return Combinators.combine(Arbitraries.oneOf(any, edge), scales)
        .as((digits, scale) -> BigDecimal.valueOf(digits, scale))
        .withoutEdgeCases();
  }

  @Property(seed = "1", tries = 3000)
  void sumsProductsAndOrderEqualBigDecimals(
      @ForAll("numbers") BigDecimal x, @ForAll("numbers") BigDecimal y) {
    long a = math.of(x);
    long b = math.of(y);
    assertThat(math.toBigDecimal(math.add(a, b), ALL)).isEqualByComparingTo(x.add(y));
    assertThat(math.toBigDecimal(math.subtract(a, b), ALL)).isEqualByComparingTo(x.subtract(y));
    assertThat(math.toBigDecimal(math.multiply(a, b), ALL)).isEqualByComparingTo(x.multiply(y));
    assertThat(math.compare(a, b)).isEqualTo(x.compareTo(y));
    assertThat(math.signum(math.negate(a))).isEqualTo(-x.signum());
  }

  @Property(seed = "2", tries = 3000)
  void quotientsAreRoundedOnceAsBigDecimalDoes(
      @ForAll("numbers") BigDecimal x,
      @ForAll("numbers") BigDecimal y,
      @ForAll @IntRange(max = 18) int scale) {
    BigDecimal divisor = y.signum() == 0 ? BigDecimal.TEN : y;
    for (RoundingMode mode :
        List.of(RoundingMode.HALF_UP, RoundingMode.FLOOR, RoundingMode.CEILING)) {
      long quotient = math.divide(math.of(x), math.of(divisor), scale, mode);
      assertThat(math.toBigDecimal(quotient, ALL))
          .isEqualByComparingTo(x.divide(divisor, scale, mode));
      assertThat(math.toBigDecimal(math.round(math.of(x), scale, mode), ALL))
          .isEqualByComparingTo(x.setScale(scale, mode));
    }
    assertThat(math.isExactAt(math.of(x), scale))
        .isEqualTo(x.stripTrailingZeros().scale() <= scale);
  }

  @Property(seed = "3", tries = 2000)
  void multiplyingUndoesDividing(@ForAll("numbers") BigDecimal x, @ForAll("numbers") BigDecimal y) {
    long divisor = math.of(y.signum() == 0 ? BigDecimal.TEN : y);
    long back = math.multiply(math.divide(math.of(x), divisor), divisor);
    assertThat(math.compare(back, math.of(x))).isZero();
  }

  @Example
  void aResultOfMoreThanAThousandDigitsIsRefused() {
    long large = math.of(new BigDecimal("9".repeat(600)));
    assertThatThrownBy(() -> math.multiply(large, large))
        .isInstanceOf(ArithmeticException.class)
        .hasMessage("a result has more than 1000 digits");
  }
}
