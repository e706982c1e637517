package dev.shelfink.driver;

import static dev.shelfink.driver.Fixtures.BW;
import static dev.shelfink.driver.Fixtures.marked;
import static dev.shelfink.driver.Fixtures.speckled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.driver.sim.Simulator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FaultTest {
  enum Fault {
    ONE_CALL_FAILS,
    WIRE_STAYS_DEAD,
    BUS_HAS_A_BUG,
    INTERRUPT
  }

  /** Strikes at one step. A run of BUSY polls counts as its first three. */
  private static final class Faulty extends Tap {
    private final Fault fault;
    private int stepsLeft;
    private int polls;
    private String dead = "";

    Faulty(Simulator simulator, Fault fault, int step) {
      super(simulator);
      this.fault = fault;
      this.stepsLeft = step;
    }

    @Override
    void before(String wire) throws IOException {
      polls = wire.equals("busy") ? polls + 1 : 0;
      if (wire.equals(dead)) {
        throw new IOException("dead");
      }
      if (polls <= 3 && stepsLeft-- == 0) {
        dead = fault == Fault.WIRE_STAYS_DEAD ? wire : "";
        switch (fault) {
          case INTERRUPT -> Thread.currentThread().interrupt();
          case BUS_HAS_A_BUG -> throw new IllegalStateException("injected");
          default -> throw new IOException("injected");
        }
      }
    }
  }

  static Stream<Arguments> faults() {
    List<Arguments> cases = new ArrayList<>();
    for (Fault fault : Fault.values()) {
      for (String id : List.of("DEPG0154BNS75AF0", "E0213A179", "GDEW029Z10", "GDEY0213F51")) {
        cases.add(Arguments.of(id, fault, false));
      }
      cases.add(Arguments.of("DEPG0213RHS75AF1CP", fault, true));
    }
    return cases.stream();
  }

  /** The black and white panel also goes through reads, verifying and partial updates. */
  @ParameterizedTest
  @MethodSource("faults")
  void faultAtAnyStepLeavesTheVoltageOffAndTheNextPushWorks(
      Panel panel, Fault fault, boolean threeWire) throws Exception {
    Frame frame = speckled(panel, 1);
    int step = 0;
    for (; ; step++) {
      Simulator simulator = threeWire ? Simulator.threeWire(panel) : Simulator.of(panel);
      Faulty bus = new Faulty(simulator, fault, step);
      DisplayBuilder builder = Display.builder(panel);
      if (panel.equals(BW)) {
        builder.partialWaveform(Fixtures.waveform(70, 2)).verify();
      }
      Display display = builder.build(bus);

      Throwable failure = catchThrowable(() -> work(display, frame));

      boolean interrupted = Thread.interrupted();
      if (bus.stepsLeft >= 0) {
        assertThat(failure).isNull();
        break;
      }
      if (fault == Fault.INTERRUPT) {
        assertThat(failure instanceof InterruptedException || interrupted)
            .as("step %d", step)
            .isTrue();
      } else {
        assertThat(failure).as("step %d", step).hasMessage("injected");
      }
      assertThat(bus.released).as("released after step %d", step).isEqualTo(failure != null);
      assertThat(simulator.isHighVoltageOn()).as("high voltage after step %d", step).isFalse();
      if (fault != Fault.WIRE_STAYS_DEAD) {
        assertThat(simulator.isAsleep()).as("asleep after step %d", step).isTrue();
        assertThat(simulator.misuse()).isEmpty();
      }
      bus.dead = "";
      display.update(frame);
      assertThat(simulator.glass()).as("glass after step %d", step).isEqualTo(frame);
    }
    assertThat(step).isGreaterThan(25);
  }

  private static void work(Display display, Frame frame) throws Exception {
    if (frame.panel().equals(BW)) {
      display.read();
      display.update(marked());
      display.update(marked(1, 1));
      display.update(marked(1, 1, 9, 9));
    }
    display.show(frame);
  }

  @Test
  void commandsSwitchOffWhenTheResetWireDiesDuringPartialUpdates() throws Exception {
    Faulty bus = new Faulty(Simulator.of(BW), Fault.ONE_CALL_FAILS, Integer.MAX_VALUE);
    Display display = Display.builder(BW).partialWaveform(Fixtures.waveform(70, 2)).build(bus);
    display.update(marked(), marked(1, 1));
    assertThat(bus.simulator.isHighVoltageOn()).isTrue();
    bus.dead = "reset";
    Thread.currentThread().interrupt();

    assertThatThrownBy(() -> display.update(marked(2, 2))).isInstanceOf(InterruptedException.class);

    assertThat(bus.simulator.isHighVoltageOn()).isFalse();
    assertThat(bus.simulator.isAsleep()).isTrue();
  }

  @Test
  void failingTraceDoesNotStopTheSwitchingOff() {
    Simulator simulator = Simulator.of(BW);
    boolean[] full = {false};
    Display display =
        Display.builder(BW)
            .trace(
                line -> {
                  full[0] |= simulator.isHighVoltageOn();
                  if (full[0]) {
                    throw new IllegalStateException("disk full");
                  }
                })
            .build(simulator);

    assertThatThrownBy(display::clear).hasMessage("disk full");
    assertThat(simulator.isAsleep()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "E0213A179,  true,  BUSY is stuck high",
    "E0213A179,  false, BUSY never went high",
    "DEPG0154BNS75AF0, false, BUSY never went high",
    "GDEW029Z10, false, BUSY is stuck low",
    "GDEW029Z10, true,  BUSY never went low",
  })
  void busyThatNeverMovesIsNamed(Panel panel, boolean level, String message) {
    Tap bus =
        new Tap(Simulator.of(panel)) {
          @Override
          public boolean isBusyHigh() {
            return level;
          }
        };

    assertThatThrownBy(Display.of(panel, bus)::clear)
        .hasMessageStartingWith(message)
        .hasMessageContainingAll("Check the", "GPIO 18", "power pin");
    assertThat(bus.simulator.isHighVoltageOn()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"E0213A179, 60", "DEPG0290YNS800F6, 120"})
  void refreshThatNeverEndsTimesOut(Panel panel, int seconds) {
    Tap bus =
        new Tap(Simulator.of(panel)) {
          @Override
          public boolean isBusyHigh() {
            return simulator.isHighVoltageOn() || simulator.elapsed().toSeconds() > 1;
          }
        };

    assertThatThrownBy(Display.of(panel, bus)::clear)
        .hasMessageContaining(seconds + " s after the refresh");
    assertThat(bus.simulator.elapsed().toSeconds()).isBetween((long) seconds, seconds + 6L);
  }

  @Test
  void interruptFromAnotherThreadEndsARefreshAndTheBusIsClosed() throws Exception {
    CountDownLatch refreshing = new CountDownLatch(1);
    Tap bus =
        new Tap(Simulator.of(BW)) {
          @Override
          public void pause(int millis) throws InterruptedException {
            if (simulator.isHighVoltageOn() && refreshing.getCount() > 0) {
              refreshing.countDown();
              new CountDownLatch(1).await();
            }
            super.pause(millis);
          }
        };
    Throwable[] failure = {null};
    Thread pusher =
        new Thread(
            () -> {
              try (Display display = Display.of(BW, bus)) {
                display.clear();
              } catch (IOException | InterruptedException e) {
                failure[0] = e;
              }
            });
    pusher.start();
    refreshing.await();

    pusher.interrupt();
    pusher.join();

    assertThat(failure[0]).isInstanceOf(InterruptedException.class);
    assertThat(bus.simulator.isHighVoltageOn()).isFalse();
    assertThat(bus.closed).isTrue();
  }

  @Test
  void twoThreadsTakeTurns() throws Exception {
    List<Thread> callers = new ArrayList<>();
    Tap bus =
        new Tap(Simulator.of(BW)) {
          @Override
          @SuppressWarnings("ThreadPriorityCheck") // invites the other thread in at every step
          void before(String wire) {
            Thread.yield();
          }
        };
    Display display =
        Display.builder(BW).trace(line -> callers.add(Thread.currentThread())).build(bus);
    display.clear();
    int lines = callers.size();
    List<Callable<Refresh>> pushes = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      Frame frame = speckled(BW, i);
      pushes.add(() -> display.show(frame));
    }
    ExecutorService pool = Executors.newFixedThreadPool(2);
    for (Future<Refresh> push : pool.invokeAll(pushes)) {
      assertThat(push.get().kind()).isEqualTo(Refresh.Kind.FULL);
    }
    pool.shutdown();

    assertThat(bus.simulator.misuse()).isEmpty();
    assertThat(callers).hasSize(13 * lines);
    for (int at = 0; at < callers.size(); at += lines) {
      assertThat(callers.subList(at, at + lines)).containsOnly(callers.get(at));
    }
  }
}
