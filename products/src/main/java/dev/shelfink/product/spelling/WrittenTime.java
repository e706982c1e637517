package dev.shelfink.product.spelling;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds and reads the time of day that follows a date. */
final class WrittenTime {
  private static final String LEAD = "(?iu)(?<lead>T|,? (?:(?:at|um|à|om|klo?\\.?) )?)";

  /** The hour needs minutes or a word after it, since a number alone may be a year. */
  private static final String HOUR = "(?<hour>\\d\\d?)(?=[:.]\\d\\d| ?(?:[ap]\\.?m|h|uhr|uur))";

  private static final Pattern TIME =
      Pattern.compile(
          (LEAD + HOUR)
              + "(?:(?<mark>[:.]| ?h ?)(?<minute>\\d\\d)"
              + "(?:\\k<mark>(?<second>\\d\\d)(?:[.,](?<fraction>\\d+))?)?)?"
              + "(?: ?(?<word>(?<half>[ap])\\.?m\\.?|h|uhr|uur))?"
              + "(?: ?(?<zone>Z|UTC|GMT|[A-Z]{1,3}T))?"
              + "(?: ?(?<sign>[-+])(?<hours>\\d\\d|(?<=[CT][-+])\\d)"
              + "(?:(?<colon>:)?(?<minutes>\\d\\d))?)?$");

  /** A date with a month's name may have other words, but these would be a time that is lost. */
  private static final Pattern WORDS =
      Pattern.compile(
          "(?iuU)\\b(noon|midday|midnight|morning|afternoon|evening|night|\\w*mittags?|mitternacht"
              + "|morgens|abends?|midi|minuit|matin|soir|mediodía|medianoche|mezzogiorno"
              + "|mezzanotte|middernacht)\\b");

  private WrittenTime() {}

  /**
   * Returns where a text's time starts, or its length if it has none.
   *
   * @param dotted whether 17.00 counts, which can also be the end of a date
   */
  static int startIn(String text, boolean dotted) {
    Matcher time = TIME.matcher(text);
    boolean found =
        time.find() && (dotted || !".".equals(time.group("mark")) || time.group("word") != null);
    return found ? time.start() : text.length();
  }

  /** Returns a word for a time of day that the text has, or an empty string. */
  static String wordIn(String text) {
    Matcher word = WORDS.matcher(text);
    return word.find() ? word.group() : "";
  }

  /**
   * Returns the time on a day as ISO 8601 text, with an offset if it states one.
   *
   * @throws Misspelling if there is no such time, or its zone is in doubt
   */
  static String on(LocalDate day, String text) {
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      throw noTime();
    }
    int hour = number(time.group("hour"));
    int minute = number(time.group("minute"));
    int second = number(time.group("second"));
    String fraction = time.group("fraction");
    int millis = fraction == null ? 0 : number((fraction + "00").substring(0, 3));
    String half = time.group("half");
    if (half != null) {
      boolean afternoon = half.equalsIgnoreCase("p");
      if (hour > (afternoon ? 23 : 12)) {
        throw noTime();
      }
      hour = hour % 12 + (afternoon ? 12 : 0);
    }
    if (minute > 59 || second > 59 || hour > 24 || (hour == 24 && minute + second + millis > 0)) {
      throw noTime();
    }
    LocalDateTime local = day.atTime(0, minute, second, millis * 1_000_000).plusHours(hour);
    return local + offset(time, hour);
  }

  private static String offset(Matcher time, int hour) {
    String zone = time.group("zone");
    String sign = time.group("sign");
    if (sign == null) {
      return zone == null ? "" : offsetOf(zone.toUpperCase(Locale.ROOT));
    }
    int hours = number(time.group("hours"));
    boolean byMachine =
        zone != null
            || time.group("lead").equalsIgnoreCase("T")
            || time.group("second") != null
            || (time.group("minutes") != null && time.group("colon") == null);
    if (sign.equals("-") && hours > hour && !byMachine) {
      throw new Misspelling(
          "bad-value",
          "which may be a range of hours. Give the start and the end a column each, or write an"
              + " offset as in 2026-12-31T08:00-10:00");
    }
    int minutes = number(time.group("minutes"));
    int direction = sign.equals("-") ? -1 : 1;
    try {
      return ZoneOffset.ofHoursMinutes(direction * hours, direction * minutes).getId();
    } catch (DateTimeException noOffset) {
      throw noTime();
    }
  }

  /** Names such as CST and IST stand for several zones, and ET for two offsets. */
  private static String offsetOf(String zone) {
    return switch (zone) {
      case "Z", "UT", "UTC", "GMT", "WET" -> "Z";
      case "CET", "WEST", "BST", "WAT" -> "+01:00";
      case "CEST", "EET", "SAST", "CAT" -> "+02:00";
      case "EEST", "EAT" -> "+03:00";
      case "HKT", "SGT", "AWST" -> "+08:00";
      case "JST", "KST" -> "+09:00";
      case "AEST" -> "+10:00";
      case "AEDT" -> "+11:00";
      case "NZST" -> "+12:00";
      case "NZDT" -> "+13:00";
      case "EDT" -> "-04:00";
      case "EST", "CDT" -> "-05:00";
      case "MDT" -> "-06:00";
      case "MST", "PDT" -> "-07:00";
      case "PST" -> "-08:00";
      default ->
          throw new Misspelling(
              "bad-value",
              "whose zone is in doubt. Leave it out for the shop's own, or write an offset such as"
                  + " +01:00");
    };
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  private static Misspelling noTime() {
    return new Misspelling(
        "bad-value", "whose time of day cannot be read: write one such as 2026-12-31 17:00");
  }
}
