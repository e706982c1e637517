package dev.shelfink.driver.linux;

import com.sun.jna.Memory;
import dev.shelfink.driver.DriverException;

/** One pin, held against other programs until it is closed. */
record GpioLine(String name, Descriptor descriptor) {
  void set(boolean high) throws DriverException {
    boolean unused = exchange(Abi.GPIO_V2_LINE_SET_VALUES_IOCTL, high);
  }

  boolean get() throws DriverException {
    return exchange(Abi.GPIO_V2_LINE_GET_VALUES_IOCTL, false);
  }

  private boolean exchange(int request, boolean high) throws DriverException {
    try (Memory values = Descriptor.struct(Abi.VALUES_SIZE)) {
      values.setLong(Abi.VALUES_BITS, high ? 1 : 0);
      values.setLong(Abi.VALUES_MASK, 1);
      descriptor.ioctl(request, values);
      return (values.getLong(Abi.VALUES_BITS) & 1) != 0;
    } catch (Descriptor.Failure e) {
      throw new DriverException(
          "transfer", name + " failed: " + e.getMessage() + ". See dmesg for the cause.");
    }
  }
}
