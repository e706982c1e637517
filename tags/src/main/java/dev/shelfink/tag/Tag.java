package dev.shelfink.tag;

import dev.shelfink.Diagnostic;
import dev.shelfink.Frame;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What became of a row: its tag, a neutral tag in its place, or nothing but the reasons. */
public final class Tag {
  /** The outcomes of a row. */
  public enum Status {
    /** The frame shows the row. */
    RENDERED,

    /** The row is rejected, and the frame shows the neutral layout, which has no price. */
    NEUTRAL,

    /** The row is rejected, and there is no frame. Its label may still show an old price. */
    REJECTED
  }

  private final Status status;
  private final @Nullable Frame frame;
  private final List<Diagnostic> diagnostics;

  Tag(Status status, @Nullable Frame frame, List<Diagnostic> diagnostics) {
    this.status = status;
    this.frame = frame;
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Returns the outcome. */
  public Status status() {
    return status;
  }

  /** Returns what the label should show, unless the status is {@link Status#REJECTED}. */
  public Optional<Frame> frame() {
    return Optional.ofNullable(frame);
  }

  /** Returns the reasons for a rejection, if there is one, followed by the row's warnings. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  @Override
  public String toString() {
    return status + " " + diagnostics;
  }
}
