package dev.shelfink.cli.input.spelling;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SpellingFindingsTest {
  @ParameterizedTest
  @MethodSource("dev.shelfink.cli.input.spelling.SpellingFuzzer#seeds")
  void theFuzzersSeedsAndFindingsAreRefusedOrKeepTheirDigits(String cell) {
    SpellingFuzzer.check(cell);
  }
}
