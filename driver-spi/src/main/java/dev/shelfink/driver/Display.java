package dev.shelfink.driver;

import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.Problem;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One panel on one bus. Calls block until the glass is done, and calls from several threads take
 * turns. After a failure or an interrupt the panel's high voltage is off, its picture may be
 * unfinished, and the next call starts afresh.
 *
 * <pre>{@code
 * try (Display display = Display.of(panel, LinuxBus.open())) {
 *   display.show(frame);
 * }
 * }</pre>
 */
public final class Display implements Closeable {
  private final ReentrantLock lock = new ReentrantLock(true);
  private final Bus bus;
  private final Setup setup;
  private final Sequence sequence;
  private final @Nullable DoubleSupplier thermometer;
  private final boolean checkSensor;
  private final int partialLimit;

  /** What is on the glass, if that is known. */
  private byte @Nullable [] shown;

  private int partials;
  private boolean closed;

  Display(
      Bus bus,
      Sequence sequence,
      @Nullable DoubleSupplier thermometer,
      boolean checkSensor,
      int partialLimit) {
    this.bus = bus;
    this.setup = sequence.setup;
    this.sequence = sequence;
    this.thermometer = thermometer;
    this.checkSensor = checkSensor;
    this.partialLimit = partialLimit;
  }

  /**
   * Returns a display with the panel's own waveform and sensor. It takes over the bus.
   *
   * @throws IllegalArgumentException if the panel is a bare geometry
   */
  public static Display of(Panel panel, Bus bus) {
    return builder(panel).build(bus);
  }

  /** Starts a display with more choices. */
  public static DisplayBuilder builder(Panel panel) {
    return new DisplayBuilder(panel);
  }

  /**
   * Shows a frame by a full refresh, and leaves the panel in deep sleep.
   *
   * @throws IllegalArgumentException if the frame is for another panel; nothing is sent
   */
  public Refresh show(Frame frame) throws IOException, InterruptedException {
    byte[] ram = setup.bytesOf(frame);
    return inTurn(() -> fullThenSleep(ram, new ArrayList<>()));
  }

  /** Makes the glass white, as it should be for storage, and leaves the panel in deep sleep. */
  public Refresh clear() throws IOException, InterruptedException {
    return show(Frame.blank(setup.panel()));
  }

  /**
   * Shows a frame by a partial update where it can; else by a full refresh, whose notes say why.
   * Between partial updates the high voltage stays on, so end a run of them with {@link #sleep}.
   */
  public Refresh update(Frame next) throws IOException, InterruptedException {
    byte[] ram = setup.bytesOf(next);
    return inTurn(() -> change(ram));
  }

  /** As {@link #update(Frame)}, for a caller who knows what the glass shows. */
  public Refresh update(Frame previous, Frame next) throws IOException, InterruptedException {
    byte[] before = setup.bytesOf(previous);
    byte[] after = setup.bytesOf(next);
    return inTurn(
        () -> {
          if (!Arrays.equals(before, shown)) {
            sequence.sleep();
            shown = before;
          }
          return change(after);
        });
  }

  /**
   * Reads the temperature, status and user id of a Solomon controller, and leaves it asleep.
   *
   * @throws DriverException with code {@code no-reads} if the chip, bus or board cannot read
   */
  public Readings read() throws IOException, InterruptedException {
    if (!(sequence instanceof Solomon solomon)) {
      throw new DriverException("no-reads", DisplayBuilder.cannotRead(setup.panel()));
    }
    return inTurn(
        () -> {
          Readings readings = solomon.readings();
          solomon.sleep();
          return readings;
        });
  }

  /** Switches the high voltage off and puts the panel into deep sleep. The next call wakes it. */
  public void sleep() throws IOException, InterruptedException {
    inTurn(
        () -> {
          sequence.sleep();
          return this;
        });
  }

  /** Waits for a call that is under way, puts the panel to sleep and closes the bus. */
  @Override
  public void close() throws IOException {
    lock.lock();
    try {
      if (!closed) {
        sleepAndCloseBus();
      }
    } finally {
      closed = true;
      lock.unlock();
    }
  }

  private void sleepAndCloseBus() throws IOException {
    boolean interrupted = Thread.interrupted();
    try (bus) {
      sleep();
    } catch (InterruptedException e) {
      interrupted = true;
      throw new InterruptedIOException("Interrupted while closing. The panel was reset.");
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private Refresh change(byte[] ram) throws IOException, InterruptedException {
    List<Problem> notes = new ArrayList<>();
    if (!(sequence instanceof Solomon solomon) || !setup.drive().partial()) {
      notes.add(fullBecause("no-partial", setup.panel() + " has no partial update"));
      return fullThenSleep(ram, notes);
    }
    if (setup.partialWaveform().isEmpty()) {
      notes.add(
          fullBecause(
              "no-partial-waveform",
              "a partial update needs a partial waveform, and the panel holds none"));
      return fullThenSleep(ram, notes);
    }
    byte[] before = shown;
    if (before == null) {
      notes.add(fullBecause("glass-unknown", "it is not known what the glass showed"));
      return full(ram, notes);
    }
    Optional<Window> window = Window.changed(before, ram, setup.format().stride());
    if (window.isEmpty()) {
      return new Refresh(Refresh.Kind.UNCHANGED, notes);
    }
    if (partials >= partialLimit) {
      notes.add(
          fullBecause("partial-limit", "the limit of partial updates in a row is " + partialLimit));
      return full(ram, notes);
    }
    // Reading the sensor loads the full waveform, so it cannot be done within a run of updates.
    solomon.update(before, ram, window.get(), temperature(!solomon.isReady(), notes));
    shown = ram;
    partials++;
    return new Refresh(Refresh.Kind.PARTIAL, notes);
  }

  private Refresh fullThenSleep(byte[] ram, List<Problem> notes)
      throws IOException, InterruptedException {
    Refresh refresh = full(ram, notes);
    sequence.sleep();
    return refresh;
  }

  private Refresh full(byte[] ram, List<Problem> notes) throws IOException, InterruptedException {
    OptionalDouble celsius = temperature(true, notes);
    setup.addDoubts(ram, celsius.isPresent(), notes);
    sequence.refresh(ram, celsius);
    shown = ram;
    partials = 0;
    return new Refresh(Refresh.Kind.FULL, notes);
  }

  /** Checks the temperature where it is known, and returns it if it comes from the caller. */
  private OptionalDouble temperature(boolean mayMeasure, List<Problem> notes)
      throws IOException, InterruptedException {
    if (thermometer != null) {
      double celsius = thermometer.getAsDouble();
      setup.checkTemperature(celsius, notes);
      return OptionalDouble.of(celsius);
    }
    if (checkSensor && mayMeasure && sequence instanceof Solomon solomon) {
      setup.checkTemperature(solomon.measure(), notes);
    }
    return OptionalDouble.empty();
  }

  private static Problem fullBecause(String code, String reason) {
    return new Problem(code, "The refresh was full, because " + reason + ".");
  }

  private <T> T inTurn(Work<T> work) throws IOException, InterruptedException {
    // A thread that is interrupted already must still get to switch an idle panel off.
    if ((lock.hasQueuedThreads() && !lock.isHeldByCurrentThread()) || !lock.tryLock()) {
      lock.lockInterruptibly();
    }
    try {
      if (closed) {
        throw new IllegalStateException("The display is closed.");
      }
      return work.run();
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      shown = null;
      sequence.rescue(e);
      throw e;
    } finally {
      lock.unlock();
    }
  }

  private interface Work<T> {
    T run() throws IOException, InterruptedException;
  }
}
