package dev.shelfink.driver.sim;

import static dev.shelfink.driver.Fixtures.LARGE;
import static dev.shelfink.driver.Fixtures.RED;
import static dev.shelfink.driver.Fixtures.YELLOW;
import static dev.shelfink.driver.Fixtures.speckled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shelfink.Frame;
import dev.shelfink.Ink;
import java.io.IOException;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/** Each test puts one of the datasheets' errors into a program that is otherwise right. */
class DatasheetErrorsTest {
  private static final String RED_PROGRAM =
      "low; high; wait; 12; wait; 74: 54; 7E: 3B; 01: D3 00 00; 11: 03; 44: 00 0C; 45: 00 00 D3 00;"
          + " 3C: 01; 18: 80; 22: B1; 20; wait; 4E: 00; 4F: 00 00; 24: FIRST; 4E: 00; 4F: 00 00;"
          + " 26: SECOND; 22: C7; 20; wait; 10: 01";
  private static final String LARGE_PROGRAM =
      RED_PROGRAM.replace("D3 00", "2B 01").replace("00 0C", "00 31");
  private static final String YELLOW_PROGRAM =
      "low; high; wait; 12; wait; 01: 27 01 00; 11: 03; 3C: 05; 18: 80; 21: 00 80; 44: 00 0F;"
          + " 45: 00 00 27 01; 4E: 00; 4F: 00 00; 24: FIRST; 4E: 00; 4F: 00 00; 26: SECOND; 22: F7;"
          + " 20; wait; 10: 01";

  private final Frame red = Frame.of(RED, speckled(RED, 1).toByteArray(), 0);
  private final Frame large = speckled(LARGE, 1);
  private final Frame yellow = Frame.of(YELLOW, speckled(YELLOW, 1).toByteArray(), 0);

  private static Frame glass(Frame frame, String program) throws IOException {
    return Script.play(frame, program).glass(0);
  }

  private static void assertPixels(
      Frame glass, int left, BiFunction<Integer, Integer, Ink> expected) {
    for (int y = 0; y < glass.height(); y++) {
      for (int x = left; x < glass.width(); x++) {
        assertThat(glass.inkAt(x, y)).isSameAs(expected.apply(x, y));
      }
    }
  }

  @Test
  void correctedProgramsShowTheFrame() throws IOException {
    assertThat(glass(red, RED_PROGRAM)).isEqualTo(red);
    assertThat(glass(large, LARGE_PROGRAM)).isEqualTo(large);
    assertThat(glass(yellow, YELLOW_PROGRAM)).isEqualTo(yellow);
  }

  @Test
  void tooFewGatesLeaveTheLastRowsUndriven() throws IOException {
    Frame glass = glass(red, RED_PROGRAM.replace("01: D3", "01: 97"));

    assertPixels(glass, 0, (x, y) -> y < 152 ? red.inkAt(x, y) : Ink.WHITE);
  }

  @Test
  void redImageSentTo24LeavesNoiseInRed() throws IOException {
    Frame glass = glass(Frame.blank(RED), RED_PROGRAM.replace("26: ", "24: "));

    int coloured = 0;
    for (int at = 0; at < 104 * 212; at++) {
      coloured += glass.inkAt(at % 104, at / 104) == Ink.RED ? 1 : 0;
    }
    assertThat(coloured).isBetween(10_000, 12_000);
  }

  @Test
  void resetThatEndsLowHoldsTheChip() {
    assertThatThrownBy(() -> glass(red, RED_PROGRAM.replace("low; high", "high; low")))
        .hasMessageContaining("command 12 came while RES# is low");
  }

  @Test
  void bypassTakenForInverseBlanksTheRedPlane() throws IOException {
    assertPixels(
        glass(red, RED_PROGRAM.replace("3C: 01", "3C: 01; 21: 40")),
        0,
        (x, y) -> red.inkAt(x, y) == Ink.RED ? Ink.WHITE : red.inkAt(x, y));
    assertPixels(
        glass(red, RED_PROGRAM.replace("3C: 01", "3C: 01; 21: 80")),
        0,
        (x, y) -> red.inkAt(x, y) == Ink.RED ? Ink.WHITE : Ink.RED);
  }

  @Test
  void xAddressCutToFiveBitsOverrunsTheWindow() {
    assertThatThrownBy(() -> glass(large, LARGE_PROGRAM.replace("44: 00 31", "44: 00 11")))
        .hasMessageContaining("15000 bytes were written to a RAM window of 5400");
  }

  @Test
  void threeSecondsAreTooShortForTheLargePanel() {
    assertThatThrownBy(() -> glass(large, LARGE_PROGRAM.replace("wait; 10: 01", "3000 ms; 10: 01")))
        .hasMessageContaining("command 10 came while busy");
  }

  @Test
  void programThatSetsNothingIsRefused() {
    assertThatThrownBy(() -> glass(yellow, "low; high; wait; 12; wait; 24: FIRST; 26: SECOND; 20"))
        .hasMessageContaining("command 44 has not set the RAM window");
    assertThatThrownBy(() -> glass(yellow, YELLOW_PROGRAM.replace("18: 80; ", "")))
        .hasMessageContaining("18 selects an external sensor");
    assertThatThrownBy(() -> glass(yellow, YELLOW_PROGRAM.replace("22: F7; ", "")))
        .hasMessageContaining("mode 2 was started with no waveform");
  }

  @Test
  void tableOf22ReadOneLineOffShowsNothing() throws IOException {
    // B9 stands before the description of C7, and CF before that of F7.
    assertThat(glass(yellow, YELLOW_PROGRAM.replace("22: F7", "22: B9")))
        .isEqualTo(Frame.blank(YELLOW));
    assertThatThrownBy(() -> glass(yellow, YELLOW_PROGRAM.replace("22: F7", "22: CF")))
        .hasMessageContaining("no waveform");
  }

  @Test
  void datasheetsEntryModeMirrorsThePicture() throws IOException {
    String program =
        RED_PROGRAM
            .replace("11: 03", "11: 01")
            .replace("45: 00 00 D3 00", "45: D3 00 00 00")
            .replace("4F: 00 00", "4F: D3 00");

    assertPixels(glass(red, program), 0, (x, y) -> red.inkAt(x, 211 - y));
  }

  @Test
  void sourceShiftAndWindowFromOneEachWorkButTogetherShiftThePicture() throws IOException {
    String both = YELLOW_PROGRAM.replace("44: 00 0F", "44: 01 10").replace("4E: 00", "4E: 01");

    assertThat(glass(yellow, both.replace("21: 00 80; ", ""))).isEqualTo(yellow);
    assertPixels(glass(yellow, both), 8, (x, y) -> yellow.inkAt(x - 8, y));
  }
}
