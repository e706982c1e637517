package dev.shelfink.cli;

import dev.shelfink.cli.common.Exit;
import dev.shelfink.support.MessageText;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** Remembers why results could not be written, which a {@link PrintWriter} would swallow. */
final class StandardOutput extends OutputStream {
  private final OutputStream target;
  private volatile @Nullable IOException failure;

  StandardOutput(OutputStream target) {
    this.target = target;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      if (failure == null) {
        target.write(bytes, offset, length);
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  /** Returns the exit code. A pipe that its reader has closed, as head does, is no failure. */
  int conclude(int exit, PrintWriter err) {
    IOException cause = failure;
    // Java has no type for EPIPE; its message has the word "pipe" in most languages.
    if (cause == null || MessageText.reason(cause).matches("(?is).*pipe.*")) {
      return exit;
    }
    err.println("Cannot write to standard output: " + MessageText.reason(cause));
    return Exit.FAILED;
  }
}
