package dev.shelfink.geom;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathDataTest {
  @Test
  void numbersNeedNoSeparatorWhereTheGrammarAllows() {
    assertThat(PathData.parse("M.5.25-1e1+2E-1").path().coordinates)
        .containsExactly(0.5, 0.25, -10, 0.2);
  }

  @Test
  void aLineAfterACloseStartsAtTheSubpathsFirstPoint() {
    assertThat(PathData.parse("m1 2 3 4zl5 5").path().coordinates)
        .containsExactly(1, 2, 4, 6, 1, 2, 6, 7);
  }

  @Test
  void thePathUpToAMistakeIsKept() {
    assertThat(PathData.parse("M1 2L3 4L5 x").path().coordinates).containsExactly(1, 2, 3, 4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          L1 2 | expected M or m at character 1, but found "L1 2"
          M1 2L3 | expected a number at character 7, but found the end
          M0 0A1 1 0 2 0 5 5 | expected the arc flag 0 or 1 at character 12, but found "2 0 5 5"
          M0 0Z5 | expected a command at character 6, but found "5"
          M1e999 0 | expected a number no larger than 1e15 at character 2, but found "1e999 0"
          """)
  void aMistakeNamesItsCharacter(String data, String message) {
    assertThat(PathData.parse(data).mistake()).isEqualTo(message);
  }

  @Test
  void aPathPastTheLimitIsRefused() {
    assertThat(PathData.parse("M0 0" + "h1".repeat(200_000)).mistake())
        .isEqualTo("the path has more than 200000 segments");
  }

  @Property(seed = "1", tries = 300)
  void numbersAreReadAsTheJdkReadsThem(
      @ForAll @LongRange(min = -1_000_000_000_000_000L, max = 1_000_000_000_000_000L) long digits,
      @ForAll @IntRange(max = 20) int scale) {
    String number = BigDecimal.valueOf(digits, scale).toPlainString();
    assertThat(PathData.parse("M" + number + " 0").path().coordinates[0])
        .isEqualTo(Double.parseDouble(number));
  }
}
