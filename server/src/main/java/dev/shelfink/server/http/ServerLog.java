package dev.shelfink.server.http;

import dev.shelfink.support.MessageText;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The operator's log. No text can start a line of its own in it, or steer a terminal. */
public final class ServerLog {
  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");
  private static final int MAX_LINE_LENGTH = 2000;

  private final Consumer<String> lines;

  public ServerLog(Consumer<String> lines) {
    this.lines = lines;
  }

  public void print(String text) {
    lines.accept(CONTROLS.matcher(MessageText.shortened(text, MAX_LINE_LENGTH)).replaceAll("?"));
  }

  /** Returns the answer to a failure. One that is not the client's fault is logged first. */
  public HttpProblem problemFor(Throwable failure) {
    if (failure instanceof HttpProblem problem) {
      return problem;
    }
    StackTraceElement[] trace = failure.getStackTrace();
    print("Internal error: " + failure + (trace.length > 0 ? " at " + trace[0] : ""));
    return failure instanceof OutOfMemoryError
        ? HttpProblem.overloaded("The server ran out of memory.")
        : new HttpProblem(500, "internal-error", "The server failed. Its log has the cause.");
  }
}
