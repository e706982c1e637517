package dev.shelfink.driver;

import static dev.shelfink.driver.Fixtures.BW;
import static dev.shelfink.driver.Fixtures.LARGE;
import static dev.shelfink.driver.Fixtures.PADDED;
import static dev.shelfink.driver.Fixtures.YELLOW;
import static dev.shelfink.driver.Fixtures.speckled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shelfink.Frame;
import dev.shelfink.Ink;
import dev.shelfink.Panel;
import dev.shelfink.Problem;
import dev.shelfink.driver.sim.Simulator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DisplayTest {
  private static Bus untouchable(Panel panel) {
    return new Tap(Simulator.of(panel)) {
      @Override
      void before(String wire) {
        throw new AssertionError("The " + wire + " wire was used.");
      }
    };
  }

  @Test
  void frameOfAnotherPanelIsRefusedBeforeAByteIsSent() throws IOException {
    try (Display display = Display.of(YELLOW, untouchable(YELLOW))) {
      // This one has the same length, and the opposite polarity.
      assertThatIllegalArgumentException()
          .isThrownBy(() -> display.show(Frame.blank(Panel.of("GDEW029Z10"))))
          .withMessage("The display is a DEPG0290YNS800F6, but the frame was made for GDEW029Z10.");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> display.update(Frame.blank(YELLOW.mirrored())))
          .withMessageContaining("opposite mirroring");
    }
  }

  @Test
  void choicesThatDoNotSuitThePanelAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Display.builder(Panel.of("296x152:bwr")))
        .withMessageContaining("names no controller");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Display.builder(YELLOW).border(Ink.RED))
        .withMessageContaining("no red ink");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Display.builder(Panel.of("GDEW029Z10")).verify())
        .withMessageContaining("SSD16xx");
  }

  @Test
  void clearWakesASleepingPanelAndLeavesItWhite() throws Exception {
    Simulator simulator = Simulator.of(PADDED);
    Display display = Display.of(PADDED, simulator);
    display.show(speckled(PADDED, 1));

    display.clear();
    display.close();

    assertThat(simulator.glass()).isEqualTo(Frame.blank(PADDED));
    assertThatIllegalStateException().isThrownBy(display::clear);
  }

  @ParameterizedTest
  @CsvSource({
    "DEPG0154BNS75AF0, 0, 50",
    "DEPG0213RHS75AF1CP, 10, 40",
    "E0213A179, 0, 40",
    "DEPG0290YNS800F6, 0, 30",
    "DEPG0420RNS19AF0, 0, 40"
  })
  void temperatureOutsideTheRangeIsRefusedUnlessOverridden(Panel panel, int low, int high)
      throws Exception {
    for (double celsius : new double[] {low - 0.5, high + 0.5}) {
      DisplayBuilder builder = Display.builder(panel).temperature(() -> celsius);
      assertThatThrownBy(builder.build(untouchable(panel))::clear)
          .isInstanceOfSatisfying(
              DriverException.class, e -> assertThat(e.code()).isEqualTo("temperature"));
      assertThat(builder.ignoreTemperature().build(Simulator.of(panel)).clear().notes())
          .extracting(Problem::code)
          .containsExactly("temperature");
    }
    for (double celsius : new double[] {low, high}) {
      Display display =
          Display.builder(panel).temperature(() -> celsius).build(Simulator.of(panel));
      assertThat(display.clear().kind()).isEqualTo(Refresh.Kind.FULL);
    }
  }

  @Test
  void largePanelWarnsBetweenItsRatingAndItsMost() throws Exception {
    Display display = Display.builder(LARGE).temperature(() -> 30).build(Simulator.of(LARGE));

    assertThat(display.clear().notes().get(0).message())
        .startsWith("It is 30 °C, and DEPG0420RNS19AF0 is rated for 0 to 25 °C (40 at most).");
  }

  @Test
  void ownSensorCanRefuseARefresh() {
    Simulator simulator = Simulator.of(YELLOW);
    simulator.setTemperature(-18.25);
    Display display = Display.builder(YELLOW).checkSensor().build(simulator);

    assertThatThrownBy(() -> display.show(speckled(YELLOW, 1)))
        .hasMessageStartingWith("It is -18.25 °C");
    assertThat(simulator.glass()).isEqualTo(Frame.blank(YELLOW));
    assertThat(simulator.isAsleep()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"DEPG0154BNS75AF0", "E0213A179", "GDEH075Z90"})
  void readsAndVerifyingWorkInBothWirings(Panel panel) throws Exception {
    for (Simulator simulator : List.of(Simulator.of(panel), Simulator.threeWire(panel))) {
      simulator.setTemperature(-0.0625);
      Display display = Display.builder(panel).verify().build(simulator);

      assertThat(display.read())
          .isEqualTo(new Readings(-0.0625, true, false, "53 49 4D 55 4C 41 54 45 44 00"));
      assertThat(simulator.isAsleep()).isTrue();
      display.show(speckled(panel, 1));
      assertThat(simulator.glass()).isEqualTo(speckled(panel, 1));
    }
  }

  @Test
  void damagedTransferNeverReachesTheGlass() {
    Tap bus =
        new Tap(Simulator.of(PADDED)) {
          @Override
          public void write(boolean data, byte[] bytes) throws IOException {
            if (bytes.length == 4000 && bytes[0] == 0) {
              bytes[1234] = 0x10;
            }
            super.write(data, bytes);
          }
        };

    assertThatThrownBy(Display.builder(PADDED).verify().build(bus)::clear)
        .hasMessageStartingWith("Byte 1234 of plane 2 was sent as 00 and read back as 10");
    assertThat(bus.simulator.glass()).isEqualTo(Frame.blank(PADDED));
  }

  @ParameterizedTest
  @ValueSource(bytes = {0, -1})
  void boardThatBlocksReadsIsNotTakenForZeroDegrees(byte idle) {
    Tap bus =
        new Tap(Simulator.of(BW)) {
          @Override
          public byte[] read(byte[] request, int length) {
            byte[] answer = new byte[length];
            Arrays.fill(answer, idle);
            return answer;
          }
        };

    assertThatThrownBy(Display.of(BW, bus)::read).hasMessageContaining("level shifters");
  }

  @ParameterizedTest
  @CsvSource({"E0213A179, false", "E0213A179, true", "GDEW029Z10, true"})
  void noWriteIsLongerThanTheBusTakes(Panel panel, boolean threeWire) throws Exception {
    Tap bus =
        new Tap(threeWire ? Simulator.threeWire(panel) : Simulator.of(panel)) {
          @Override
          public int maxTransfer() {
            return 64;
          }

          @Override
          public void write(boolean data, byte[] bytes) throws IOException {
            assertThat(bytes.length).isBetween(1, 64);
            super.write(data, bytes);
          }
        };

    Display.of(panel, bus).show(speckled(panel, 1));

    assertThat(bus.simulator.glass()).isEqualTo(speckled(panel, 1));
  }

  @Test
  void blackUnderColourIsNoted() throws Exception {
    byte[] ram = Frame.blank(PADDED).toByteArray();
    ram[0] = 0x0F;
    ram[4000] = 0x3C;

    Refresh refresh = Display.of(PADDED, Simulator.of(PADDED)).show(Frame.of(PADDED, ram));

    assertThat(refresh.notes().get(0).message()).contains("black and coloured at once (2)");
  }

  @Test
  void busIsClosedWhenNoDisplayCanBeMadeOfIt() {
    Tap bus = new Tap(Simulator.of(BW));

    assertThatIllegalArgumentException().isThrownBy(() -> Display.of(Panel.of("8x8:bw"), bus));

    assertThat(bus.closed).isTrue();
  }
}
