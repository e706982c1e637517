package dev.shelfink.tag.select;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The options that say when and where tags are drawn, which may be given in either order.
 *
 * @param time gives the moment in a zone, or is null for the machine's clock
 * @param zone null for the machine's zone
 */
public record MomentSetting(@Nullable Function<ZoneId, ZonedDateTime> time, @Nullable ZoneId zone) {
  public static final MomentSetting MACHINE = new MomentSetting(null, null);

  private static final int MAX_YEAR = 9998;

  public MomentSetting withTime(Instant instant) {
    return new MomentSetting(instant::atZone, zone);
  }

  /**
   * Sets a typed time. Without an offset it is a local time of the zone.
   *
   * @throws IllegalArgumentException with the end of a sentence about the text
   */
  public MomentSetting withTime(String typed) {
    // A space stands for the T, or for the + that a URL's query has lost.
    String text =
        typed
            .strip()
            .replaceFirst("(?<=^.{10}) ", "T")
            .replace(' ', '+')
            .replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2");
    try {
      boolean local = text.matches(".{10}T[\\d:.]+");
      LocalDateTime time =
          local ? LocalDateTime.parse(text) : OffsetDateTime.parse(text).toLocalDateTime();
      if (time.getYear() < 2 || time.getYear() > MAX_YEAR) {
        throw new DateTimeException("The year is out of range.");
      }
      return local
          ? new MomentSetting(time::atZone, zone)
          : withTime(OffsetDateTime.parse(text).toInstant());
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(
          "is no date with a time. Use one such as 2027-01-04T17:00.", e);
    }
  }

  public MomentSetting withZone(ZoneId changed) {
    return new MomentSetting(time, changed);
  }

  /** Returns the moment. Unless a time was given, each call reads the clock. */
  public ZonedDateTime resolve() {
    ZoneId where = zone != null ? zone : ZoneId.systemDefault();
    return time != null
        ? time.apply(where)
        : Instant.now().truncatedTo(ChronoUnit.SECONDS).atZone(where);
  }
}
