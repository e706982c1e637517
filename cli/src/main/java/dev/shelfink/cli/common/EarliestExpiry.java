package dev.shelfink.cli.common;

import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the first moment at which time alone could change a run's outcome. Not thread-safe. */
public final class EarliestExpiry {
  private @Nullable OffsetDateTime earliest;

  public void add(@Nullable OffsetDateTime validUntil) {
    if (validUntil != null && (earliest == null || validUntil.isBefore(earliest))) {
      earliest = validUntil;
    }
  }

  /** Returns the line of a summary that tells a scheduler when to run again, if it must. */
  public Optional<String> line() {
    return Optional.ofNullable(earliest)
        .map(DateTimeFormatter.ISO_OFFSET_DATE_TIME::format)
        .map(time -> "Valid until " + time + ", so run again then.");
  }
}
