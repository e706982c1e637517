package dev.shelfink.expr.time;

import static dev.shelfink.expr.number.Decimals.MISSING;

import dev.shelfink.expr.parse.Messages;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.Year;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/**
 * Reads ISO 8601 times, and checks the patterns in which a layout may show one. Java's parser is
 * not used, because a render must not allocate.
 */
public final class TimeSyntax {
  public static final String EXAMPLES = "2026-12-31, 2026-12-31T17:00 or 2026-12-31T17:00+01:00";

  private static final int DATE_LENGTH = "2026-12-31".length();
  private static final int MAX_OFFSET_MINUTES = 18 * 60;
  private static final long YEAR_ONE = LocalDate.of(1, 1, 1).toEpochDay();
  private static final long NO_DAY = Long.MIN_VALUE;

  private TimeSyntax() {}

  /** Returns one of {@link Times}, or {@code Decimals.MISSING} if the text is no time. */
  public static long parse(String text) {
    long day = day(text);
    if (day == NO_DAY) {
      return MISSING;
    } else if (text.length() == DATE_LENGTH) {
      return Times.ofDay(day);
    }
    int hour = isOneOf(text, DATE_LENGTH, "Tt ") ? twoDigits(text, 11, 24) : -1;
    int minute = isOneOf(text, 13, ":") ? twoDigits(text, 14, 59) : -1;
    int second = 0;
    int millis = 0;
    int at = 16;
    if (isOneOf(text, at, ":")) {
      second = twoDigits(text, at + 1, 59);
      at += 3;
      if (isOneOf(text, at, ".,") && digit(text, at + 1) >= 0) {
        at++;
        for (int weight = 100; digit(text, at) >= 0; weight /= 10) {
          millis += weight * digit(text, at++);
        }
      }
    }
    long ofDay = (60L * hour + minute) * Times.MINUTE + 1000L * second + millis;
    if (hour < 0 || minute < 0 || second < 0 || ofDay > Times.DAY) {
      return MISSING;
    }
    long wall = day * Times.DAY + ofDay;
    return at == text.length() ? Times.ofLocal(wall) : withOffset(wall, text, at);
  }

  /** The epoch day with which the text starts, or {@link #NO_DAY}. */
  private static long day(String text) {
    int century = twoDigits(text, 0, 99);
    int rest = twoDigits(text, 2, 99);
    int month = isOneOf(text, 4, "-") ? twoDigits(text, 5, 12) : -1;
    int day = isOneOf(text, 7, "-") ? twoDigits(text, 8, 31) : -1;
    int year = century < 0 || rest < 0 ? -1 : 100 * century + rest;
    boolean leap = Year.isLeap(year);
    if (year < 1 || month < 1 || day < 1 || day > Month.of(month).length(leap)) {
      return NO_DAY;
    }
    int past = year - 1;
    long newYear = YEAR_ONE + 365L * past + past / 4 - past / 100 + past / 400;
    return newYear + Month.of(month).firstDayOfYear(leap) + day - 2;
  }

  private static long withOffset(long wall, String text, int from) {
    int sign = isOneOf(text, from, " ") ? from + 1 : from;
    // A ZonedDateTime prints its zone in brackets, which adds nothing to the offset before it.
    int end = text.endsWith("]") ? text.indexOf('[') : text.length();
    if (isOneOf(text, sign, "Zz") && end == sign + 1) {
      return Times.ofInstant(wall, 0);
    }
    int hours = isOneOf(text, sign, "+-") ? twoDigits(text, sign + 1, 18) : -1;
    int rest = isOneOf(text, sign + 3, ":") ? sign + 4 : sign + 3;
    int minutes = end == sign + 3 ? 0 : end == rest + 2 ? twoDigits(text, rest, 59) : -1;
    int size = 60 * hours + minutes;
    if (hours < 0 || minutes < 0 || size > MAX_OFFSET_MINUTES) {
      return MISSING;
    }
    int offset = text.charAt(sign) == '-' ? -size : size;
    return Times.ofInstant(wall - offset * Times.MINUTE, offset);
  }

  private static boolean isOneOf(String text, int at, String characters) {
    return at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
  }

  /** The number at a place, or -1 if there is none or it is above {@code most}. */
  private static int twoDigits(String text, int at, int most) {
    int tens = digit(text, at);
    int ones = digit(text, at + 1);
    return tens < 0 || ones < 0 || 10 * tens + ones > most ? -1 : 10 * tens + ones;
  }

  private static int digit(String text, int at) {
    int digit = at < text.length() ? text.charAt(at) - '0' : -1;
    return digit <= 9 ? digit : -1;
  }

  /** Throws {@link IllegalArgumentException} unless this is a pattern for a time of day. */
  public static void check(String pattern) {
    String advice =
        " Write, in quotes, a pattern such as 'HH:mm' or 'h:mm a'"
            + " (H hour, h hour up to 12, m minute, s second, a AM or PM).";
    if (pattern.isBlank()) {
      throw new IllegalArgumentException("A time's pattern is fixed." + advice);
    }
    if (!pattern.replaceAll("'[^']*'", "").matches("[[^a-zA-Z]HhKkmsa]*") || !formats(pattern)) {
      throw new IllegalArgumentException(
          Messages.quote(pattern) + " is no pattern for a time of day." + advice);
    }
  }

  private static boolean formats(String pattern) {
    try {
      return !DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(LocalTime.NOON).isEmpty();
    } catch (IllegalArgumentException | DateTimeException e) {
      return false;
    }
  }
}
