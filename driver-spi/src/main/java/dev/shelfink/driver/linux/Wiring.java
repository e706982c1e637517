package dev.shelfink.driver.linux;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a panel is connected.
 *
 * @param chip the GPIO chip's path, number or label; empty for a Raspberry Pi's header
 * @param dc null in 3-wire mode
 */
record Wiring(
    String spi, String chip, @Nullable Integer dc, int reset, int busy, @Nullable Integer power) {
  Wiring {
    List<Integer> pins = new ArrayList<>(List.of(reset, busy));
    if (dc != null) {
      pins.add(dc);
    }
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
  }
}
