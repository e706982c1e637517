package dev.shelfink.driver.sim;

import static dev.shelfink.driver.Fixtures.BW;
import static dev.shelfink.driver.Fixtures.HEX;
import static dev.shelfink.driver.Fixtures.speckled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shelfink.Frame;
import dev.shelfink.Ink;
import dev.shelfink.Panel;
import dev.shelfink.driver.DriverException;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulatorTest {
  private static final String WHOLE = "44: 00 12; 45: 00 00 97 00; 4E: 00; 4F: 00 00; ";
  private static final String LOAD = "74: 54; 7E: 3B; 18: 80; 22: B1; 20; wait; ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          E0213A179  | 12; 11: 03                       | command 11 came while busy
          E0213A179  | 10: 01; wait; 12                 | command 12 came while in deep sleep
          E0213A179  | 44: 00; 20                       | command 44 got 1 bytes of data, but takes 2
          E0213A179  | 11: 03 00                        | command 11 got 2 bytes of data, but takes 1
          E0213A179  | 32: 00 00; 20                    | but takes 153
          E0213A179  | 3A: 11                           | not in the table of the SSD1680
          E0213A179  | 22: C7; 20                       | no waveform
          E0213A179  | 22: 91; 20                       | has not set the temperature
          E0213A179  | 22: 04; 20                       | clock off
          E0213A179  | 22: 84; 20                       | analog part off
          E0213A179  | 22: C0; 20; wait; 10: 01         | high voltage on
          E0213A179  | 08                               | programs the OTP
          E0213A179  | 2A                               | programs the OTP
          E0213A179  | 30                               | programs the OTP
          E0213A179  | 36                               | programs the OTP
          E0213A179  | 39: 03                           | programs the OTP
          E0213A179  | 44: 00 01; 45: 00 00 01 00; 4E: 00; 4F: 00 00; 24: 00 00 00; 20 | in lines of 2
          E0213A179  | 44: 16 16; 45: 00 00 00 00; 4E: 16; 4F: 00 00; 24: 00; 20       | X address 22 is outside
          GDEW029Z10 | 04; 12                           | command 12 came while busy
          GDEW029Z10 | 12                               | before 04
          GDEW029Z10 | 07: 00                           | check code A5
          GDEW029Z10 | 07: A5; 04                       | deep sleep
          GDEW029Z10 | 61: 80 01 28; 10: 00; 04         | got 1 bytes, but 61 has set 4736
          GDEW029Z10 | 00: 2F; 04; wait; 12             | no waveform
          GDEW029Z10 | A1                               | programs the OTP
          GDEP073E01 | 04; wait; 07: A5                 | high voltage on
          GDEP073E01 | 12; 02: 00                       | command 12 got 0 bytes
          """)
  void misuseFails(Panel panel, String steps, String message) {
    assertThatThrownBy(() -> Script.play(Frame.blank(panel), steps))
        .isInstanceOfSatisfying(
            DriverException.class, e -> assertThat(e.code()).isEqualTo("misuse"))
        .hasMessageContaining(message);
  }

  /** Bytes 1 to 6 go into a window of three by two, which is then read in the usual order. */
  @ParameterizedTest
  @CsvSource({
    "00, 04 02, 06 00 05 00, 06 05 04 03 02 01",
    "01, 02 04, 06 00 05 00, 04 05 06 01 02 03",
    "02, 04 02, 05 00 06 00, 03 02 01 06 05 04",
    "03, 02 04, 05 00 06 00, 01 02 03 04 05 06",
    "04, 04 02, 06 00 05 00, 06 04 02 05 03 01",
    "05, 02 04, 06 00 05 00, 02 04 06 01 03 05",
    "06, 04 02, 05 00 06 00, 05 03 01 06 04 02",
    "07, 02 04, 05 00 06 00, 01 03 05 02 04 06",
  })
  void addressCounterFollowsTheEntryMode(String mode, String x, String y, String expected)
      throws IOException {
    String steps =
        "11: %s; 44: %s; 45: %s; 4E: %s; 4F: %s; 24: 01 02 03 04 05 06; "
                .formatted(mode, x, y, x.substring(0, 2), y.substring(0, 5))
            + "11: 03; 44: 02 04; 45: 05 00 06 00; 4E: 02; 4F: 05 00";

    byte[] read = Script.play(Frame.blank(BW), steps).read(new byte[] {0x27}, 7);

    assertThat(HEX.formatHex(read, 1, 7)).isEqualTo(expected);
  }

  @Test
  void autoWriteFillsTheRamsWithSquares() throws IOException {
    String steps = "47: 81; wait; 46: 65; wait; 21: 00 80; 18: 80; 22: F7; 20; wait";

    Frame glass = Script.play(Frame.blank(Panel.of("E0213A179")), steps).glass(0);

    assertThat(new Ink[] {glass.inkAt(15, 7), glass.inkAt(16, 8)}).containsOnly(Ink.WHITE);
    assertThat(new Ink[] {glass.inkAt(16, 7), glass.inkAt(15, 8)}).containsOnly(Ink.BLACK);
  }

  @Test
  void softwareResetKeepsTheRamAndDeepSleepDoesNot() throws IOException {
    Frame frame = speckled(BW, 1);
    String steps = WHOLE + "24: FIRST; %s; wait; " + LOAD + "22: C7; 20; wait";

    assertThat(Script.play(frame, steps.formatted("12")).glass()).isEqualTo(frame);
    assertThat(Script.play(frame, steps.formatted("10: 01; low; high")).glass())
        .isNotEqualTo(frame);
  }

  @Test
  void busyLastsForTheRefreshAndStaysHighInDeepSleep() throws IOException {
    Simulator simulator = Script.play(Frame.blank(BW), LOAD + "22: C7; 20; 2999 ms");
    assertThat(simulator.isBusyHigh()).isTrue();
    assertThat(simulator.isHighVoltageOn()).isTrue();
    simulator.pause(1);
    assertThat(simulator.isBusyHigh()).isFalse();

    simulator.write(false, new byte[] {0x10});
    simulator.write(true, new byte[] {0x01});
    simulator.pause(1_000_000);

    assertThat(simulator.isBusyHigh()).isTrue();
  }

  @Test
  void resetDuringARefreshSpoilsThePicture() throws IOException {
    Frame white = Frame.blank(BW);

    Simulator simulator =
        Script.play(white, LOAD + WHOLE + "24: FIRST; 22: C7; 20; 1000 ms; low; high");

    assertThat(simulator.glass()).isNotEqualTo(white);
  }

  @Test
  void partialUpdateThatTrustsTheRamsUndoesItsLastChange() throws IOException {
    String start =
        WHOLE
            + "24: FIRST; 26: FIRST; "
            + LOAD
            + "32: "
            + "00 ".repeat(69)
            + "00; 37: 00 00 00 00 40 00 00; 22: C0; 20; wait";
    String change =
        "; 44: %1$s %1$s; 45: 00 00 00 00; 4E: %1$s; 4F: 00 00; 24: 00; 26: FF; 22: 0C; 20; wait";

    Frame once = Script.play(Frame.blank(BW), start + change.formatted("00")).glass();
    Frame twice =
        Script.play(Frame.blank(BW), start + change.formatted("00") + change.formatted("01"))
            .glass();

    assertThat(once.inkAt(0, 0)).isEqualTo(Ink.BLACK);
    assertThat(twice.inkAt(0, 0)).isEqualTo(Ink.WHITE);
  }

  @ParameterizedTest
  @CsvSource({"77, WHITE", "57, RED", "67, BLACK"})
  void ultraChipPolarityFollowsCommand50(String setting, Ink ink) throws IOException {
    String steps =
        "00: 0F; 50: " + setting + "; 61: 80 01 28; 04; wait; 10: FIRST; 13: SECOND; 12; wait";

    assertThat(Script.play(Frame.blank(Panel.of("GDEW029Z10")), steps).glass().inkAt(5, 5))
        .isEqualTo(ink);
  }

  @Test
  void threeWireTransferCutInsideAWordFailsAndIsRemembered() {
    Simulator simulator = Simulator.threeWire(BW);

    assertThatThrownBy(() -> simulator.write(false, new byte[] {0x12}))
        .isInstanceOf(DriverException.class);

    assertThat(simulator.misuse())
        .hasValueSatisfying(text -> assertThat(text).contains("9-bit word"));
  }
}
