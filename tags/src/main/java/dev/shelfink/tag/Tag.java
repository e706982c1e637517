package dev.shelfink.tag;

import dev.shelfink.Diagnostic;
import dev.shelfink.Frame;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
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
  private final @Nullable String layout;
  private final @Nullable BigDecimal price;
  private final @Nullable OffsetDateTime validUntil;

  Tag(
      Status status,
      @Nullable Frame frame,
      List<Diagnostic> diagnostics,
      @Nullable String layout,
      @Nullable BigDecimal price,
      @Nullable OffsetDateTime validUntil) {
    this.status = status;
    this.frame = frame;
    this.diagnostics = List.copyOf(diagnostics);
    this.layout = frame == null ? null : frame.layout().orElse(layout);
    this.price = price;
    this.validUntil = validUntil;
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

  /**
   * Returns the name of the layout that drew the frame. For a chooser, that is the one it chose.
   */
  public Optional<String> layout() {
    return Optional.ofNullable(layout);
  }

  /**
   * Returns the {@linkplain Frame#price() price} that the tag shows. For a multibuy, which is a row
   * with a {@code count}, it is the {@code price} of a single piece.
   */
  public Optional<BigDecimal> price() {
    return Optional.ofNullable(price);
  }

  /**
   * Returns the first moment at which time alone could change this outcome, with the offset of the
   * shop's zone. A rejected row has one too if, say, its offer starts then.
   */
  public Optional<OffsetDateTime> validUntil() {
    return Optional.ofNullable(validUntil);
  }

  @Override
  public String toString() {
    return status + " " + diagnostics;
  }
}
