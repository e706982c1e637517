package dev.shelfink.compile;

import dev.shelfink.Diagnostic;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;

/**
 * A row or column is first compiled with all its elements shown, which no product may ask for. This
 * takes back the warnings that only such crowding gives.
 */
final class CrowdingWarnings {
  /** The codes of the warnings that a lack of room can cause. */
  private static final Set<String> NO_ROOM = Set.of("box-too-low", "not-visible");

  /** Nested flows each try their whole content again, so a layout's trials have a common limit. */
  private static final int MAX_TRIAL_ELEMENTS = 5_000;

  private CrowdingWarnings() {}

  /**
   * Withdraws each warning of a lack of room that no trial gives again.
   *
   * @param since how many warnings there were before the flow was compiled
   * @param trial compiles the flow with only one of its conditional elements, by its number
   */
  static void withdraw(
      CompileContext compilation, int since, int trials, ObjIntConsumer<CompileContext> trial) {
    if (compilation.purpose != CompileContext.Purpose.LAYOUT
        || compilation.diagnostics.warningCount() == since) {
      return;
    }
    Map<String, Diagnostic> doubtful = new HashMap<>();
    compilation.diagnostics.warnings().stream()
        .skip(since)
        .filter(warning -> NO_ROOM.contains(warning.code()))
        .forEach(warning -> doubtful.put(warning.message(), warning));
    for (int i = 0;
        i < trials && !doubtful.isEmpty() && compilation.trialElements < MAX_TRIAL_ELEMENTS;
        i++) {
      CompileContext own = compilation.trial();
      trial.accept(own, i);
      compilation.trialElements += own.compiledCount();
      own.diagnostics.warnings().forEach(lasting -> doubtful.remove(lasting.message()));
    }
    compilation.diagnostics.withdraw(doubtful.values());
  }
}
