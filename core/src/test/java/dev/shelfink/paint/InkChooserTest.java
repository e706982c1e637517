package dev.shelfink.paint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.shelfink.Ink;
import dev.shelfink.Panel;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InkChooserTest {
  @ParameterizedTest
  @CsvSource({
    "bwy, FF0000, YELLOW", "bwr, FFFF00, RED", "bw, FF0000, BLACK", "bwr, 008000, BLACK",
    "bwr, 00FF00, BLACK", "bwr, 0000FF, BLACK", "bwr, 555555, BLACK", "bwr, DDDDDD, WHITE",
    "bwr, FFC0CB, WHITE", "bwry, FFD700, YELLOW", "bwry, DC143C, RED", "bwrybg, 008000, GREEN",
    "bwrybg, 0000FF, BLUE"
  })
  void aFlatColourTakesTheInkOfItsHue(String inks, String rgb, Ink expected) {
    List<Ink> panel = Panel.of("8x8:" + inks).inks();
    assertThat(panel.get(new InkChooser(panel).nearest(Integer.parseInt(rgb, 16))))
        .isEqualTo(expected);
  }

  @Property(seed = "1", tries = 300)
  void sharesCoverTheWholeArea(@ForAll @IntRange(max = 0xFFFFFF) int rgb) {
    for (String inks : List.of("bw", "bwr", "bwy", "bwry", "bwrybg")) {
      InkChooser chooser = new InkChooser(Panel.of("8x8:" + inks).inks());
      float[] shares = new float[chooser.count()];
      chooser.mix(rgb, shares);
      double sum = 0;
      for (float share : shares) {
        assertThat(share).isBetween(-1e-4f, 1.0001f);
        sum += share;
      }
      assertThat(sum).isCloseTo(1, within(1e-4));
    }
  }
}
