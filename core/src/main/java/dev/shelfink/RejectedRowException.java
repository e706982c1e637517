package dev.shelfink;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Thrown instead of rendering a tag that could mislead, such as one without its price. */
public final class RejectedRowException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;
  private final @Nullable Instant validUntil;

  /** Creates the exception for a row with the given problems. */
  public RejectedRowException(List<Problem> problems) {
    this(Diagnostic.withoutPlaces(problems), null);
  }

  private RejectedRowException(List<Diagnostic> diagnostics, @Nullable Instant validUntil) {
    super(messageOf(diagnostics));
    this.validUntil = validUntil;
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Returns the exception for problems whose places are known. */
  public static RejectedRowException of(List<Diagnostic> diagnostics) {
    return of(diagnostics, null);
  }

  /** As {@link #of(List)}, with the {@link #validUntil()} of the rejection, or null for none. */
  public static RejectedRowException of(
      List<Diagnostic> diagnostics, @Nullable Instant validUntil) {
    return new RejectedRowException(diagnostics, validUntil);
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

  /**
   * Returns the first moment at which time alone could end or change the rejection, such as the
   * start of an offer. It is empty if time cannot.
   */
  public Optional<Instant> validUntil() {
    return Optional.ofNullable(validUntil);
  }
}
