package dev.shelfink.geom;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PathDataFindingsTest {
  @ParameterizedTest
  @MethodSource("dev.shelfink.geom.PathDataFuzzer#seeds")
  void fillsAndStrokesOfTheFuzzersSeedsAndFindingsAreFinite(String data) {
    PathDataFuzzer.check(data);
  }

  /** A fuzzer seldom spells the numbers at which doubles overflow or vanish. */
  @Test
  void soAreThoseOfExtremeNumbers() {
    String[] numbers =
        "0 1 -7 90 1e15 -1e15 1e-9 1e-16 1e-30 1e-150 1e-160 1e-308 5e-324".split(" ", -1);
    String[] forms = {"l# #", "c# # # # # #", "t# #", "a# # # 1 0 # #", "A# # # 0 1 # #", "z"};
    Random random = new Random(1);
    for (int i = 0; i < 400; i++) {
      String data =
          "M# #" + forms[random.nextInt(forms.length)] + forms[random.nextInt(forms.length)];
      while (data.contains("#")) {
        data = data.replaceFirst("#", numbers[random.nextInt(numbers.length)]);
      }
      PathDataFuzzer.check(data);
    }
  }
}
