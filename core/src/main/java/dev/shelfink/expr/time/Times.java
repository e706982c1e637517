package dev.shelfink.expr.time;

import dev.shelfink.expr.number.Decimals;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/**
 * A time in one {@code long}, which is never {@link Decimals#MISSING}. The upper 49 bits are
 * milliseconds since 1970: of the instant if the time has an offset, and else of the wall clock.
 * The lower 15 are its kind or its offset. A {@link Moment} gives a time its meaning.
 */
public final class Times {
  static final long MINUTE = 60_000;
  static final long DAY = 24 * 60 * MINUTE;

  private static final int KIND_BITS = 15;
  private static final int DATE = 1;
  private static final int LOCAL = 2;
  private static final int NOW = 3;

  /** The kind of a time in UTC. That of any other offset differs from it by its minutes. */
  private static final int UTC = 2048;

  /** The moment itself. A value stays this through choices, so that its uses can be tracked. */
  public static final long MOMENT = NOW;

  private Times() {}

  /** A date alone. */
  public static long ofDay(long epochDay) {
    return (epochDay * DAY) << KIND_BITS | DATE;
  }

  /** A date and time without an offset, in milliseconds of the wall clock since 1970. */
  static long ofLocal(long wallMillis) {
    return wallMillis << KIND_BITS | LOCAL;
  }

  public static long ofLocal(LocalDateTime time) {
    return ofLocal(time.toInstant(ZoneOffset.UTC).toEpochMilli());
  }

  /** An instant, with the offset in which it was given. */
  public static long ofInstant(long epochMillis, int offsetMinutes) {
    return epochMillis << KIND_BITS | (UTC + offsetMinutes);
  }

  public static boolean isDateAlone(long time) {
    return kind(time) == DATE;
  }

  static boolean hasOffset(long time) {
    return kind(time) > NOW;
  }

  static long millis(long time) {
    return time >> KIND_BITS;
  }

  /** What the wall clock shows in the time's own offset. */
  static long wallMillis(long time) {
    return millis(time) + (hasOffset(time) ? (kind(time) - UTC) * MINUTE : 0);
  }

  static LocalDateTime dateTime(long wallMillis) {
    return LocalDateTime.ofEpochSecond(
        Math.floorDiv(wallMillis, 1000),
        Math.floorMod(wallMillis, 1000) * 1_000_000,
        ZoneOffset.UTC);
  }

  private static int kind(long time) {
    return (int) time & ((1 << KIND_BITS) - 1);
  }

  /** The time as ISO 8601 text of its own kind. It must not be {@link #MOMENT}. */
  public static String iso(long time) {
    if (isDateAlone(time)) {
      return LocalDate.ofEpochDay(millis(time) / DAY).toString();
    }
    String local = dateTime(wallMillis(time)).toString();
    return hasOffset(time) ? local + ZoneOffset.ofTotalSeconds(60 * (kind(time) - UTC)) : local;
  }
}
