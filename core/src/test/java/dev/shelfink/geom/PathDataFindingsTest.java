package dev.shelfink.geom;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PathDataFindingsTest {
  @ParameterizedTest
  @MethodSource("dev.shelfink.geom.PathDataFuzzer#seeds")
  void fillsAndStrokesOfTheFuzzersSeedsAndFindingsAreFinite(String data) {
    PathDataFuzzer.check(data);
  }
}
