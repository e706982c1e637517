package dev.shelfink.driver;

import java.io.Closeable;
import java.io.IOException;

/**
 * The wires to one panel: SPI in mode 0 with the top bit first and at most 20 MHz, and three pins.
 * Three methods suffice to put a panel on Pi4J or any other library. A {@link Display} never calls
 * its bus from two threads at once.
 */
public interface Bus extends Closeable {
  /**
   * Sets the D/C pin, high for data, and then sends the bytes with chip select low.
   *
   * @param bytes from one to {@link #maxTransfer()} bytes
   */
  void write(boolean data, byte[] bytes) throws IOException;

  /** Sets the level of RES#. Low holds the controller in reset. */
  void setReset(boolean high) throws IOException;

  /** Returns the level of BUSY. What the level means depends on the controller. */
  boolean isBusyHigh() throws IOException;

  /**
   * Sends {@code request} with D/C low, raises D/C, turns the data line around and reads, at no
   * more than 2.5 MHz. Chip select stays low throughout. Reading is optional.
   */
  default byte[] read(byte[] request, int length) throws IOException {
    throw new DriverException("no-reads", "This bus cannot read from the panel.");
  }

  /**
   * Returns whether the panel's BS1 pin is high, so that it takes 9-bit words and no D/C pin. The
   * display then packs the words into bytes itself, and always passes {@code false} for D/C.
   */
  default boolean isThreeWire() {
    return false;
  }

  /** Returns the most bytes that one write takes, at least 9. The default is spidev's. */
  default int maxTransfer() {
    return 4096;
  }

  /** Lets time pass. All of a display's delays and time-outs are counted in these calls. */
  default void pause(int millis) throws InterruptedException {
    Thread.sleep(millis);
  }

  /**
   * Called after a failure or an interrupt, once the panel has been made safe. A bus may give up
   * its devices here, if it takes them again when it is next used.
   */
  default void release() throws IOException {}

  @Override
  default void close() throws IOException {}
}
