package dev.shelfink.driver.linux;

import dev.shelfink.driver.Bus;
import dev.shelfink.driver.DriverException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A panel on spidev and the GPIO character device, on Linux 5.10 or later. The pins are held until
 * it is closed, so no second program can use the panel meanwhile.
 */
public final class LinuxBus implements Bus {
  private static final int MOST_HERTZ = 20_000_000;
  private static final int MOST_READ_HERTZ = 2_500_000;

  private final SpiDevice spi;
  private final int hertz;
  private final List<GpioLine> held = new ArrayList<>();
  private final @Nullable GpioLine dataCommand;
  private final GpioLine reset;
  private final GpioLine busy;

  private LinuxBus(Builder wiring) throws DriverException {
    hertz = wiring.hertz;
    spi = SpiDevice.open(wiring.spi);
    try (GpioChip chip = GpioChip.open(wiring.chip)) {
      // The input first: if another program has the panel, no level changes under it.
      busy = hold(chip.input("BUSY", wiring.busy));
      dataCommand = wiring.threeWire ? null : hold(chip.output("D/C", wiring.dc, false));
      reset = hold(chip.output("reset", wiring.reset, true));
      if (wiring.power != null) {
        hold(chip.output("power", wiring.power, true));
      }
      spi.setMode(false);
    } catch (DriverException | RuntimeException e) {
      release(spi, held);
      throw e;
    }
  }

  /** Opens the usual Raspberry Pi HAT: /dev/spidev0.0 at 4 MHz, D/C 25, reset 17 and BUSY 24. */
  public static LinuxBus open() throws IOException {
    return builder().open();
  }

  /** Starts from the wiring of {@link #open()}. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public void write(boolean data, byte[] bytes) throws IOException {
    setDataCommand(data);
    spi.transfer(bytes, false, hertz, false);
  }

  @Override
  public byte[] read(byte[] request, int length) throws IOException {
    int slow = Math.min(hertz, MOST_READ_HERTZ);
    byte[] answer = new byte[length];
    spi.setMode(true); // raises chip select, so it cannot come after the command
    try {
      setDataCommand(false);
      spi.transfer(request, false, slow, true);
      setDataCommand(true);
      spi.transfer(answer, true, slow, false);
    } finally {
      spi.setMode(false);
    }
    return answer;
  }

  private void setDataCommand(boolean high) throws IOException {
    if (dataCommand != null) {
      dataCommand.set(high);
    }
  }

  @Override
  public void setReset(boolean high) throws IOException {
    reset.set(high);
  }

  @Override
  public boolean isBusyHigh() throws IOException {
    return busy.get();
  }

  @Override
  public boolean isThreeWire() {
    return dataCommand == null;
  }

  @Override
  public int maxTransfer() {
    return spi.maxTransfer();
  }

  @Override
  public synchronized void close() {
    release(spi, held);
  }

  private GpioLine hold(GpioLine line) {
    held.add(line);
    return line;
  }

  private static void release(SpiDevice spi, List<GpioLine> lines) {
    lines.forEach(line -> line.descriptor().close());
    spi.close();
  }

  /** The devices and pins. A pin is a line of the GPIO chip: on a Raspberry Pi, its BCM number. */
  public static final class Builder {
    private String spi = "/dev/spidev0.0";
    private String chip = "";
    private int dc = 25;
    private int reset = 17;
    private int busy = 24;
    private @Nullable Integer power;
    private int hertz = 4_000_000;
    private boolean threeWire;

    private Builder() {}

    /** Sets the spidev device. */
    public Builder spi(Path device) {
      spi = device.toString();
      return this;
    }

    /** Sets the GPIO chip by its path, number or label, in place of the Raspberry Pi's header. */
    public Builder gpioChip(String name) {
      chip = name;
      return this;
    }

    /** Sets the D/C pin. */
    public Builder dc(int pin) {
      dc = pin;
      return this;
    }

    /** Sets the RES# pin. */
    public Builder reset(int pin) {
      reset = pin;
      return this;
    }

    /** Sets the BUSY pin. */
    public Builder busy(int pin) {
      busy = pin;
      return this;
    }

    /** Sets a pin to hold high, for a board that switches the panel's supply with it. */
    public Builder power(int pin) {
      power = pin;
      return this;
    }

    /** Sets the clock, up to 20 MHz. Reads never run at more than 2.5 MHz. */
    public Builder clock(int hertz) {
      if (hertz < 1 || hertz > MOST_HERTZ) {
        throw new IllegalArgumentException(
            "An SPI clock of " + hertz + " Hz is out of range: the controllers take up to 20 MHz.");
      }
      this.hertz = hertz;
      return this;
    }

    /** Uses 9-bit words and no D/C pin, for a panel whose BS1 pin is high. */
    public Builder threeWire() {
      threeWire = true;
      return this;
    }

    /**
     * Opens the devices. If that fails, none stays open.
     *
     * @throws IllegalArgumentException if a pin is negative, or has two roles
     */
    public LinuxBus open() throws IOException {
      List<Integer> pins =
          new ArrayList<>(threeWire ? List.of(reset, busy) : List.of(dc, reset, busy));
      if (power != null) {
        pins.add(power);
      }
      for (int pin : pins) {
        if (pin < 0 || pins.indexOf(pin) != pins.lastIndexOf(pin)) {
          throw new IllegalArgumentException(
              "GPIO "
                  + pin
                  + (pin < 0 ? " is no pin number." : " is given for two of the panel's wires."));
        }
      }
      if (!System.getProperty("os.name", "").equals("Linux")) {
        throw new DriverException(
            "no-device", "SPI devices need Linux. The simulator runs anywhere.");
      }
      try {
        return new LinuxBus(this);
      } catch (LinkageError e) {
        throw new DriverException(
            "no-native-library",
            "Cannot load JNA's native library: "
                + e.getMessage()
                + ". Set -Djna.tmpdir to a folder that may hold programs.");
      }
    }
  }
}
