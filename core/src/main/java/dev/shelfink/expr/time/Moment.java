package dev.shelfink.expr.time;

import static dev.shelfink.expr.time.Times.DAY;
import static dev.shelfink.expr.time.Times.MINUTE;

import dev.shelfink.expr.parse.DateSyntax;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;

/**
 * The instant for which a row is evaluated, and the zone in which its {@link Times} are read.
 * Instants are milliseconds since 1970, and days are epoch days. Immutable.
 *
 * <p>A local time that the clocks skip means the instant at which they jump. One that they show
 * twice means the first, except as a start, so that an offer never runs outside its time.
 */
public final class Moment {
  /** No moment: the time is unknown, and every time is read as it stands. */
  public static final Moment NONE = new Moment(Instant.EPOCH, ZoneOffset.UTC.getRules(), false);

  /** Further than any year from 1 to 9999, and far from overflow. */
  private static final long FAR = Long.MAX_VALUE / 2;

  private final boolean known;
  private final long now;
  private final ZoneRules rules;
  private final long today;

  /** Between these two the zone has the moment's offset, so that its rules need not be asked. */
  private final long steadyFrom;

  private final long steadyUntil;
  private final long offset;

  private Moment(Instant instant, ZoneRules rules, boolean known) {
    this.known = known;
    this.rules = rules;
    now = instant.toEpochMilli();
    offset = 1000L * rules.getOffset(instant).getTotalSeconds();
    ZoneOffsetTransition last = rules.previousTransition(instant.plusMillis(1));
    ZoneOffsetTransition next = rules.nextTransition(instant);
    // With this margin, the bounds hold for wall clocks as well as for instants.
    steadyFrom = last == null ? -FAR : 1000 * last.toEpochSecond() + 2 * DAY;
    steadyUntil = next == null ? FAR : 1000 * next.toEpochSecond() - 2 * DAY;
    today = dayAt(now);
  }

  /**
   * Returns the moment of a time, in its zone.
   *
   * @throws IllegalArgumentException if its year is not from 1 to 9999
   */
  public static Moment of(ZonedDateTime now) {
    if (!DateSyntax.isInRange(now.toLocalDate().toEpochDay())) {
      throw new IllegalArgumentException("The time " + now + " is not in the years 1 to 9999.");
    }
    return new Moment(now.toInstant(), now.getZone().getRules(), true);
  }

  /** Whether this is not {@link #NONE}. */
  public boolean isKnown() {
    return known;
  }

  public long now() {
    return now;
  }

  public long today() {
    return today;
  }

  /** The start of the moment's minute, as a time with the zone's offset. */
  public long thisMinute() {
    return Times.ofInstant(nextMinute() - MINUTE, (int) (offset / MINUTE));
  }

  public long nextMinute() {
    return now - Math.floorMod(now, MINUTE) + MINUTE;
  }

  /** The first instant of a day, which is not 00:00 where the clocks skip that. */
  public long startOfDay(long day) {
    return resolve(day * DAY, false);
  }

  /** The instant as which a time is compared. For a date alone it is the start of the day. */
  public long instant(long time) {
    if (time == Times.MOMENT) {
      return now;
    }
    return Times.hasOffset(time) ? Times.millis(time) : resolve(Times.millis(time), false);
  }

  /** The first instant of an offer that runs from this time. */
  public long start(long from) {
    return from == Times.MOMENT || Times.hasOffset(from) || Times.isDateAlone(from)
        ? instant(from)
        : resolve(Times.millis(from), true);
  }

  /** The first instant after an offer that runs until this time. A date alone is included. */
  public long end(long until) {
    return Times.isDateAlone(until) ? startOfDay(day(until) + 1) : instant(until);
  }

  /** The order of two times: -1, 0 or 1. */
  public int compare(long a, long b) {
    // Without a zone, a local time is read in the offset of the time that it is compared with.
    return !known && Times.hasOffset(a) != Times.hasOffset(b)
        ? Long.compare(Times.wallMillis(a), Times.wallMillis(b))
        : Long.compare(instant(a), instant(b));
  }

  /** The day on which a time falls. */
  public long day(long time) {
    return known && !Times.isDateAlone(time)
        ? dayAt(instant(time))
        : Math.floorDiv(Times.wallMillis(time), DAY);
  }

  /** Whether a time is neither a date alone nor the very start of its day. */
  public boolean isWithinDay(long time) {
    return known
        ? !Times.isDateAlone(time) && instant(time) != startOfDay(day(time))
        : Times.wallMillis(time) % DAY != 0;
  }

  /** The last day of an offer that runs until this time. */
  public long lastDay(long until) {
    return Times.isDateAlone(until) || isWithinDay(until) ? day(until) : day(until) - 1;
  }

  /** What the clocks show at a time. */
  public LocalTime timeOfDay(long time) {
    return Times.dateTime(known ? wallAt(instant(time)) : Times.wallMillis(time)).toLocalTime();
  }

  private long dayAt(long instant) {
    long day = Math.floorDiv(wallAt(instant), DAY);
    // A day that has begun stays, even where the clocks are then put back across midnight.
    return startOfDay(day + 1) <= instant ? day + 1 : day;
  }

  private long wallAt(long instant) {
    return isSteady(instant)
        ? instant + offset
        : instant + 1000L * rules.getOffset(Instant.ofEpochMilli(instant)).getTotalSeconds();
  }

  private long resolve(long wall, boolean later) {
    if (isSteady(wall)) {
      return wall - offset;
    }
    var local = Times.dateTime(wall);
    ZoneOffsetTransition change = rules.getTransition(local);
    if (change != null && change.isGap()) {
      return 1000 * change.toEpochSecond();
    }
    ZoneOffset there = change != null && later ? change.getOffsetAfter() : rules.getOffset(local);
    return wall - 1000L * there.getTotalSeconds();
  }

  private boolean isSteady(long millis) {
    return millis > steadyFrom && millis < steadyUntil;
  }
}
