package dev.shelfink.product.spelling;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as someone wrote it.
 *
 * @param readings the days that it can mean, by order; never empty
 * @param fixed whether its form leaves the order in no doubt, as with a month's name
 * @param dotted whether it is like 03.04.2026; countries that use dots put the day first
 * @param time the time of day and its zone as they are written, or empty. The readings are the day
 *     as it is written, whatever the zone
 */
public record WrittenDate(
    Map<DateOrder, LocalDate> readings, boolean fixed, boolean dotted, String time) {
  private static final int MAX_LENGTH = 80;

  private static final Pattern NUMBERS =
      Pattern.compile("(\\d{1,4}) ?([-./ 年년]) ?(\\d{1,2}) ?[-./ 月월] ?(\\d{1,4})[.日일]?");

  private static final Pattern TOKEN =
      Pattern.compile("(?i)(\\d+)(?:st|nd|rd|th|er)?|([\\p{L}\\p{M}]+)");

  private static final Pattern DAY_RANGE =
      Pattern.compile(" \\d\\d?\\p{L}* ?(?:[-/&]|to|and) ?\\d\\d(?!\\d)");

  /** Returns whether the text has the form 2026-12-31, which a renderer takes as it is. */
  public static boolean isIso(String text) {
    return text.length() == 10 && text.charAt(4) == '-' && text.charAt(7) == '-';
  }

  /**
   * Reads any spelling.
   *
   * @throws Misspelling if it is no day in any order
   */
  public static WrittenDate parse(String written) {
    String text = written.length() > MAX_LENGTH ? "" : WrittenNumber.ascii(written);
    WrittenDate date = parse(text, WrittenTime.startIn(text, false));
    if (date == null) {
      date = parse(text, WrittenTime.startIn(text, true));
    }
    if (date == null) {
      throw new Misspelling("bad-value", "which is not a date: write a day such as 2026-12-31");
    }
    return date;
  }

  private static @Nullable WrittenDate parse(String whole, int timeStart) {
    String text = whole.substring(0, timeStart);
    String time = whole.substring(timeStart);
    Map<DateOrder, LocalDate> readings = new EnumMap<>(DateOrder.class);
    Matcher numbers = NUMBERS.matcher(text);
    boolean fixed = true;
    boolean dotted = false;
    if (numbers.matches()) {
      String first = numbers.group(1);
      String second = numbers.group(3);
      String third = numbers.group(4);
      fixed = first.length() == 4;
      dotted = numbers.group(2).equals(".");
      add(readings, DateOrder.YMD, first, second, third);
      add(readings, DateOrder.DMY, third, second, first);
      add(readings, DateOrder.MDY, third, first, second);
    } else if (text.matches("(19|20)\\d{6}")) {
      add(readings, DateOrder.YMD, text.substring(0, 4), text.substring(4, 6), text.substring(6));
    } else if (text.matches("\\d{5}([.,]\\d+)?")) {
      throw new Misspelling(
          "bad-value",
          "which looks like a spreadsheet's serial number for a day; those count from 1900 or from"
              + " 1904. Format the column as dates, such as 2026-12-31");
    } else {
      addNamed(readings, text);
      time = time.isEmpty() && !readings.isEmpty() ? WrittenTime.wordIn(text) : time;
    }
    return readings.isEmpty() ? null : new WrittenDate(readings, fixed, dotted, time);
  }

  /**
   * Returns one of the readings with the time of day, if there is one, as ISO 8601 text.
   *
   * @throws Misspelling if the time cannot be read
   */
  public String withTime(LocalDate day) {
    return time.isEmpty() ? day.toString() : WrittenTime.on(day, time);
  }

  /** Returns the day, unless two orders give two different ones. */
  public @Nullable LocalDate certain() {
    return new HashSet<>(readings.values()).size() == 1
        ? readings.values().iterator().next()
        : null;
  }

  /** Reads "31 Dec 2026", "Thursday, December 31st, 2026", "31-Dec-26" and the like. */
  private static void addNamed(Map<DateOrder, LocalDate> readings, String text) {
    List<String> numbers = new ArrayList<>();
    int month = 0;
    int numbersBeforeMonth = 0;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      if (token.group(1) != null) {
        numbers.add(token.group(1));
      } else if (MonthNames.number(token.group(2)) > 0) {
        // A second month makes a range, unless the first was "mar.", which is also a Tuesday.
        if (month > 0 && (month != 3 || numbersBeforeMonth > 0)) {
          return;
        }
        month = MonthNames.number(token.group(2));
        numbersBeforeMonth = numbers.size();
      }
    }
    // "10-24 Dec" and "Dec 10-24" are ranges of days, not days in 2024.
    if (numbers.size() == 2 && numbersBeforeMonth < 2 && !DAY_RANGE.matcher(text).find()) {
      int year = numbers.get(0).length() == 4 ? 0 : 1;
      add(readings, DateOrder.DMY, numbers.get(year), String.valueOf(month), numbers.get(1 - year));
    }
  }

  private static void add(
      Map<DateOrder, LocalDate> readings, DateOrder order, String year, String month, String day) {
    if ((year.length() != 2 && year.length() != 4) || month.length() > 2 || day.length() > 2) {
      return;
    }
    int y = Integer.parseInt(year);
    if (year.length() == 2) {
      // The window of POSIX strptime.
      y += y < 69 ? 2000 : 1900;
    }
    int m = Integer.parseInt(month);
    int d = Integer.parseInt(day);
    if (m >= 1 && m <= 12 && d >= 1 && d <= Month.of(m).length(Year.isLeap(y))) {
      readings.put(order, LocalDate.of(y, m, d));
    }
  }
}
