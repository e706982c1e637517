package dev.shelfink.cli.render;

import dev.shelfink.support.MessageText;
import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleSupplier;

/** Prints the messages of a run above a progress bar. Not thread-safe. */
final class Progress implements AutoCloseable {
  private static final int BAR = 24;
  private static final long NANOS_BETWEEN_DRAWS = 100_000_000;

  private final PrintWriter err;
  private final boolean shown;
  private long lastDraw = System.nanoTime() - NANOS_BETWEEN_DRAWS;
  private int drawn;

  Progress(PrintWriter err, boolean shown) {
    this.err = err;
    this.shown = shown;
  }

  /** Returns whether standard error is a terminal, as far as Java can tell. */
  static boolean onTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return hasConsole();
    }
  }

  @SuppressWarnings("SystemConsoleNull") // It is null up to Java 21, and again from 25.
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  void update(long rows, DoubleSupplier fraction) {
    if (!shown || System.nanoTime() - lastDraw < NANOS_BETWEEN_DRAWS) {
      return;
    }
    lastDraw = System.nanoTime();
    double done = Math.max(0, Math.min(1, fraction.getAsDouble()));
    int filled = (int) (done * BAR);
    String line =
        "["
            + "#".repeat(filled)
            + "-".repeat(BAR - filled)
            + "] "
            + (int) (done * 100)
            + "%  "
            + MessageText.count(rows, "row");
    err.print("\r" + line);
    err.flush();
    drawn = Math.max(drawn, line.length());
  }

  void say(String message) {
    erase();
    err.println(MessageText.printable(message));
  }

  /** Overwrites the bar with spaces, since not every Windows console knows escape codes. */
  private void erase() {
    if (drawn > 0) {
      err.print("\r" + " ".repeat(drawn) + "\r");
      err.flush();
      drawn = 0;
    }
  }

  @Override
  public void close() {
    erase();
  }
}
