package dev.shelfink.driver;

import dev.shelfink.panel.Command;
import dev.shelfink.panel.Controller;
import dev.shelfink.panel.Controller.Family;
import dev.shelfink.panel.InkSet;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Sends commands, resets the chip and waits for BUSY, over a 3-wire or 4-wire bus, and traces each
 * of these. Times are in milliseconds.
 */
final class CommandChannel {
  private static final int STEP_TIMEOUT = 5_000;
  private static final int REFRESH_TIMEOUT = 60_000;
  private static final int YELLOW_REFRESH_TIMEOUT = 120_000;

  /** BUSY rises within microseconds. This limit is longer to allow for a slow host. */
  private static final int RISE_TIMEOUT = 100;

  private static final String POWER_HINT =
      " Waveshare's HAT from Rev 2.3 powers the panel only while GPIO 18 is high, so the bus"
          + " needs 18 as its power pin.";

  private final Bus bus;
  private final boolean solomon;

  /** GxEPD2 resets a Spectra 6 with 50, 20 and 10 ms. The others take 10, 2 and 10 ms. */
  private final boolean slowReset;

  private final int refreshTimeout;
  private final @Nullable Consumer<String> trace;
  private boolean switchingOff;

  CommandChannel(Bus bus, Controller chip, InkSet inks, @Nullable Consumer<String> trace) {
    if (bus.maxTransfer() < NineBitPacker.GROUP_BYTES) {
      throw new IllegalArgumentException("A bus must take at least 9 bytes in one write.");
    }
    this.bus = bus;
    this.solomon = chip.family() == Family.SOLOMON;
    this.slowReset = chip == Controller.SPECTRA6;
    boolean yellow = inks != InkSet.BW && inks != InkSet.BWR;
    this.refreshTimeout = yellow ? YELLOW_REFRESH_TIMEOUT : REFRESH_TIMEOUT;
    this.trace = trace;
  }

  /**
   * While a panel is being switched off after a failure, interrupts and trace errors are ignored.
   */
  void setSwitchingOff(boolean switchingOff) {
    this.switchingOff = switchingOff;
  }

  void send(List<Command> commands) throws IOException, InterruptedException {
    for (Command command : commands) {
      send(command.code(), command.data());
    }
  }

  void send(int code, int... data) throws IOException, InterruptedException {
    byte[] bytes = new byte[data.length];
    for (int i = 0; i < data.length; i++) {
      bytes[i] = (byte) data[i];
    }
    send(code, bytes);
  }

  void send(int code, byte[] data) throws IOException, InterruptedException {
    checkInterrupt();
    if (trace != null) {
      trace(Command.of(code, data).toString());
    }
    int maxBytes = bus.maxTransfer();
    if (bus.isThreeWire()) {
      write(
          false,
          NineBitPacker.command(code, data, solomon),
          maxBytes - maxBytes % NineBitPacker.GROUP_BYTES);
    } else {
      write(false, new byte[] {(byte) code}, maxBytes);
      write(true, data, maxBytes);
    }
  }

  private void write(boolean data, byte[] bytes, int maxBytes) throws IOException {
    for (int at = 0, length; at < bytes.length; at += length) {
      length = Math.min(maxBytes, bytes.length - at);
      bus.write(data, Arrays.copyOfRange(bytes, at, at + length));
    }
  }

  byte[] read(int code, int length) throws IOException, InterruptedException {
    checkInterrupt();
    trace(Command.name(code) + ":");
    byte[] request = bus.isThreeWire() ? NineBitPacker.request(code) : new byte[] {(byte) code};
    byte[] answer = bus.read(request, length);
    if (trace != null) {
      trace("# read " + Command.of(code, answer).hex());
    }
    return answer;
  }

  /** Resets the chip, which also wakes it and switches its high voltage off. */
  void reset() throws IOException, InterruptedException {
    checkInterrupt();
    trace("# reset");
    // After a failure the pin may be low already, and that pulse must not be cut short.
    if (!switchingOff) {
      bus.setReset(true);
      pause(slowReset ? 50 : 10);
    }
    bus.setReset(false);
    pause(slowReset ? 20 : 2);
    bus.setReset(true);
    pause(10);
  }

  void pause(int millis) throws InterruptedException {
    checkInterrupt();
    bus.pause(millis);
  }

  /** Waits until the chip is not busy. */
  void await(String work) throws IOException, InterruptedException {
    awaitIdle(work, STEP_TIMEOUT);
  }

  /** Waits for an operation so short that the host may miss its BUSY pulse altogether. */
  void awaitStep(String work) throws IOException, InterruptedException {
    boolean unused = becomesBusy();
    awaitIdle(work, STEP_TIMEOUT);
  }

  /** Waits for a refresh. That takes seconds, so a BUSY that never rises is a fault. */
  void awaitRefresh() throws IOException, InterruptedException {
    if (!becomesBusy()) {
      throw new DriverException(
          "busy-never-rose",
          "BUSY never went "
              + busyLevel()
              + " after the refresh command, so the panel did not hear it or BUSY is not wired."
              + " Check the flex cable, the BUSY, D/C, chip select and clock wires, the"
              + " 3-wire/4-wire switch, and the panel id."
              + POWER_HINT);
    }
    awaitIdleAfterRefresh();
  }

  /** Waits as long as a refresh may take. */
  void awaitIdleAfterRefresh() throws IOException, InterruptedException {
    awaitIdle("the refresh", refreshTimeout);
  }

  private boolean becomesBusy() throws IOException, InterruptedException {
    for (int waited = 0; waited < RISE_TIMEOUT; waited++) {
      if (isBusy()) {
        return true;
      }
      pause(1);
    }
    return false;
  }

  private void awaitIdle(String work, int limit) throws IOException, InterruptedException {
    trace("# wait");
    for (int waited = 0; isBusy(); ) {
      if (waited >= limit) {
        throw new DriverException(
            "busy-stuck",
            "BUSY is stuck "
                + busyLevel()
                + ", "
                + limit / 1000
                + " s after "
                + work
                + " began. Check the BUSY and reset wires, the 3.3 V supply, the flex cable, and"
                + " the panel id: other controllers use the opposite level."
                + POWER_HINT);
      }
      int step = waited < 100 ? 1 : 20;
      pause(step);
      waited += step;
    }
  }

  private boolean isBusy() throws IOException {
    return bus.isBusyHigh() == solomon;
  }

  private String busyLevel() {
    return solomon ? "high" : "low";
  }

  private void checkInterrupt() throws InterruptedException {
    if (!switchingOff && Thread.interrupted()) {
      throw new InterruptedException();
    }
  }

  private void trace(String line) {
    if (trace == null) {
      return;
    }
    try {
      trace.accept(line);
    } catch (RuntimeException e) {
      if (!switchingOff) {
        throw e;
      }
    }
  }
}
