package dev.shelfink.driver;

import dev.shelfink.driver.sim.Simulator;
import java.io.IOException;

/** A bus in front of a simulator, for tests to watch or break by overriding. */
class Tap implements Bus {
  final Simulator simulator;
  boolean released;
  boolean closed;

  Tap(Simulator simulator) {
    this.simulator = simulator;
  }

  /** Comes before each use of a wire. */
  void before(String wire) throws IOException {}

  @Override
  public void write(boolean data, byte[] bytes) throws IOException {
    before("spi");
    simulator.write(data, bytes);
  }

  @Override
  public byte[] read(byte[] request, int length) throws IOException {
    before("spi");
    return simulator.read(request, length);
  }

  @Override
  public void setReset(boolean high) throws IOException {
    before("reset");
    simulator.setReset(high);
  }

  @Override
  public boolean isBusyHigh() throws IOException {
    before("busy");
    return simulator.isBusyHigh();
  }

  @Override
  public boolean isThreeWire() {
    return simulator.isThreeWire();
  }

  @Override
  public void pause(int millis) throws InterruptedException {
    simulator.pause(millis);
  }

  @Override
  public void release() {
    released = true;
  }

  @Override
  public void close() {
    closed = true;
  }
}
