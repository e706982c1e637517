package dev.shelfink.cli.common;

import static dev.shelfink.support.MessageText.reason;

import dev.shelfink.LayoutException;
import dev.shelfink.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.stream.Collectors;

/** Turns exceptions into messages for users. */
public final class Failures {
  private Failures() {}

  /** Returns what to print when a command ends with this exception. */
  public static String describe(Throwable failure) {
    if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return describe(unchecked.getCause());
    }
    if (failure instanceof FileSystemException onFile) {
      return onFile.getFile() + ": " + reason(failure);
    }
    if (failure instanceof LayoutException layout) {
      return FlagHints.problems(layout.diagnostics()).stream()
          .map(Problem::message)
          .collect(Collectors.joining("\n"));
    }
    if (failure instanceof OutOfMemoryError) {
      // The message tells the heap from direct memory and from a limit on threads.
      return "Out of memory ("
          + reason(failure)
          + "). Give Java more, as with JAVA_OPTS=-Xmx1g, or use fewer --threads.";
    }
    if (failure instanceof ExceptionInInitializerError && failure.getCause() != null) {
      return describe(failure.getCause());
    }
    if (failure instanceof UnsatisfiedLinkError) {
      return "A native library cannot be loaded: " + reason(failure);
    }
    if (failure.getMessage() != null && isMeantForUsers(failure)) {
      return failure.getMessage();
    }
    return "Internal error: " + failure + ". Set SHELFINK_DEBUG=1 to see where, and report it.";
  }

  private static boolean isMeantForUsers(Throwable failure) {
    return failure instanceof IOException
        || failure instanceof IllegalArgumentException
        || failure.getClass().getName().startsWith("dev.shelfink.");
  }
}
