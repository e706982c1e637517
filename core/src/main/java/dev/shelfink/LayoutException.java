package dev.shelfink;

import java.util.List;
import java.util.stream.Collectors;

/** Thrown when a layout cannot be read or compiled. The message has a line for each mistake. */
public final class LayoutException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;

  /** Creates the exception for a layout with the given mistakes. */
  public LayoutException(List<Problem> problems) {
    this(messageOf(Diagnostic.withoutPlaces(problems)), Diagnostic.withoutPlaces(problems));
  }

  private LayoutException(String message, List<Diagnostic> diagnostics) {
    super(message);
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Returns the exception for problems whose places are known. */
  public static LayoutException of(List<Diagnostic> diagnostics) {
    return new LayoutException(messageOf(diagnostics), diagnostics);
  }

  private static String messageOf(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(Diagnostic::message).collect(Collectors.joining("\n"));
  }

  /** Returns every mistake found. Each message starts with {@code file:line:column}. */
  public List<Problem> problems() {
    return Diagnostic.problems(diagnostics);
  }

  /** Returns {@link #problems()} with their places. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
