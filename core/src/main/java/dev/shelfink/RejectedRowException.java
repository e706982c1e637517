package dev.shelfink;

import java.util.List;
import java.util.stream.Collectors;

/** Thrown instead of rendering a tag that could mislead, such as one without its price. */
public final class RejectedRowException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;

  /** Creates the exception for a row with the given problems. */
  public RejectedRowException(List<Problem> problems) {
    this(messageOf(Diagnostic.withoutPlaces(problems)), Diagnostic.withoutPlaces(problems));
  }

  private RejectedRowException(String message, List<Diagnostic> diagnostics) {
    super(message);
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Returns the exception for problems whose places are known. */
  public static RejectedRowException of(List<Diagnostic> diagnostics) {
    return new RejectedRowException(messageOf(diagnostics), diagnostics);
  }

  private static String messageOf(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(Diagnostic::message).collect(Collectors.joining("; "));
  }

  /** Returns the reasons for the rejection, followed by the row's warnings. */
  public List<Problem> problems() {
    return Diagnostic.problems(diagnostics);
  }

  /** Returns {@link #problems()} with their places. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
