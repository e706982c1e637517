package dev.shelfink.driver.sim;

import dev.shelfink.Frame;
import dev.shelfink.driver.Fixtures;
import java.io.IOException;

/** Plays commands, written as a datasheet lists them, to a simulator. No driver takes part. */
final class Script {
  private Script() {}

  /**
   * Steps have semicolons between them: a command, "low" or "high" for RES#, "wait", or "30 ms".
   * FIRST and SECOND stand for the frame's planes.
   */
  static Simulator play(Frame frame, String steps) throws IOException {
    Simulator simulator = Simulator.of(frame.panel());
    int planes = frame.panel().inks().size() == 3 ? 2 : 1;
    boolean busyLevel = frame.panel().controller().orElseThrow().startsWith("SSD");
    String script =
        steps
            .replace("FIRST", Fixtures.part(frame, 0, planes))
            .replace("SECOND", Fixtures.part(frame, planes - 1, planes));
    for (String step : script.split("; ", -1)) {
      if (step.equals("low") || step.equals("high")) {
        simulator.setReset(step.equals("high"));
        simulator.pause(1);
      } else if (step.equals("wait")) {
        for (int i = 0; i < 1000 && simulator.isBusyHigh() == busyLevel; i++) {
          simulator.pause(100);
        }
      } else if (step.endsWith(" ms")) {
        simulator.pause(Integer.parseInt(step.replace(" ms", "")));
      } else {
        simulator.write(false, Fixtures.HEX.parseHex(step.substring(0, 2)));
        if (step.length() > 4) {
          simulator.write(true, Fixtures.HEX.parseHex(step.substring(4)));
        }
      }
    }
    return simulator;
  }
}
