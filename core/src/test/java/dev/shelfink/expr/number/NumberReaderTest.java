package dev.shelfink.expr.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberReaderTest {
  @ParameterizedTest
  @CsvSource({
    "1.29,1.29",
    "-0.5,-0.5",
    ".5,0.5",
    "5.,5",
    "+7,7",
    "007,7",
    "' 12 ',12",
    "1.5E3,1500"
  })
  void readsPlainSpellings(String text, BigDecimal value) {
    assertThat(NumberReader.exact(text)).isEqualByComparingTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "-.",
        "1,29",
        "1,299.00",
        "1 299",
        "1.2.3",
        "€1.29",
        "1.29€",
        "1.29f",
        "1d",
        "0x10",
        "NaN",
        "Infinity",
        "1_000",
        "١٢",
        "1e",
        "--1",
        "1-",
        "1e9999",
        "1e-9999",
        "5%"
      })
  void refusesAllElse(String text) {
    assertThat(NumberReader.quick(text)).isEqualTo(Decimals.MISSING);
    assertThatThrownBy(() -> NumberReader.exact(text)).isInstanceOf(NumberFormatException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "4.4900000000000002, 4.49",
    "2.9999999999999996, 3",
    "0.30000000000000004, 0.3",
    "0.289999999999964, 0.29",
    "1.2900000000001, 1.29",
    "1234567.8900000001, 1234567.89",
    "5.55111512312578E-17, 0",
    "1.299, 1.299",
    "1.2900001, 1.2900001",
    "1.29000000001, 1.29000000001",
    "1.2899999618530273, 1.2899999618530273",
    "0.333333333333333, 0.333333333333333",
    "123456789012345.678, 123456789012345.678"
  })
  void takesAwayFloatNoiseAndNothingMore(BigDecimal given, BigDecimal clean) {
    assertThat(NumberReader.withoutNoise(given)).isEqualByComparingTo(clean);
  }

  @Test
  void sumsOfPricesInDoublesComeBackAsCents() {
    Random random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      int a = random.nextInt(100_000);
      int b = random.nextInt(200_000) - 100_000;
      BigDecimal noisy = new BigDecimal(a / 100.0 + b / 100.0);
      for (int digits : new int[] {15, 17}) {
        BigDecimal saved = noisy.round(new MathContext(digits)).stripTrailingZeros();
        assertThat(NumberReader.withoutNoise(saved))
            .isEqualByComparingTo(BigDecimal.valueOf(a + b, 2));
      }
    }
  }

  @Test
  void aDoubleOrFloatIsTheDecimalThatWasWritten() {
    Random random = new Random(2);
    for (int i = 0; i < 2000; i++) {
      BigDecimal price = BigDecimal.valueOf(random.nextInt(1_000_000), random.nextInt(5));
      long quick = NumberReader.quick(price.doubleValue());
      assertThat(new Arithmetic().toBigDecimal(quick, 18)).isEqualByComparingTo(price);
      assertThat(NumberReader.exact(price.doubleValue())).isEqualByComparingTo(price);
      assertThat(NumberReader.exact(price.floatValue())).isEqualByComparingTo(price);
    }
  }

  @ParameterizedTest
  @MethodSource("dev.shelfink.expr.number.NumberFuzzer#seeds")
  void passesTheFuzzersSeedsAndFindings(String text) {
    NumberFuzzer.check(text);
  }
}
