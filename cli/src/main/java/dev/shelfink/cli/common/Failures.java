package dev.shelfink.cli.common;

import dev.shelfink.LayoutException;
import dev.shelfink.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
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

  /** Returns the cause alone, without the name of the file. */
  public static String reason(Throwable failure) {
    if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return reason(unchecked.getCause());
    } else if (failure instanceof NoSuchFileException) {
      return "No such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "Permission denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      return "A file of that name exists";
    } else if (failure instanceof NotDirectoryException) {
      return "Not a folder";
    } else if (failure instanceof DirectoryNotEmptyException) {
      return "A folder of that name exists";
    } else if (failure instanceof FileSystemException onFile && onFile.getReason() != null) {
      return onFile.getReason();
    }
    return failure.getMessage() == null ? failure.getClass().getSimpleName() : failure.getMessage();
  }

  private static boolean isMeantForUsers(Throwable failure) {
    return failure instanceof IOException
        || failure instanceof IllegalArgumentException
        || failure.getClass().getName().startsWith("dev.shelfink.");
  }
}
