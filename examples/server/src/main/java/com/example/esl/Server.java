package com.example.esl;

import dev.shelfink.Frame;
import dev.shelfink.RejectedRowException;
import dev.shelfink.Renderer;
import dev.shelfink.driver.Display;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Renders each product, and refreshes only the labels whose bytes have changed. */
final class Server {
  enum Outcome {
    SENT,
    UNCHANGED,
    BLANKED,
    FAILED
  }

  private final Renderer renderer;
  private final Consumer<String> log;
  private final Frame frame;
  private final Map<Display, byte[]> shown = new HashMap<>();

  Server(Renderer renderer, Consumer<String> log) {
    this.renderer = renderer;
    this.log = log;
    frame = Frame.blank(renderer.panel());
  }

  Outcome update(Display label, Map<String, ?> product) throws InterruptedException {
    Outcome outcome = Outcome.SENT;
    try {
      renderer.render(product, frame);
      frame.warnings().forEach(warning -> log.accept(warning.message()));
    } catch (RejectedRowException e) {
      // The frame is now white, and no price is better than the old one.
      e.problems().forEach(problem -> log.accept(problem.message()));
      outcome = Outcome.BLANKED;
    }
    byte[] bytes = frame.toByteArray();
    if (Arrays.equals(bytes, shown.get(label))) {
      return outcome == Outcome.SENT ? Outcome.UNCHANGED : outcome;
    }
    // After a failure the glass may show anything, so the next round must send again.
    shown.remove(label);
    try {
      label.show(frame);
    } catch (IOException e) {
      log.accept(e.toString());
      return Outcome.FAILED;
    }
    shown.put(label, bytes);
    return outcome;
  }
}
