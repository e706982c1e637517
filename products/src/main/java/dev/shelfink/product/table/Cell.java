package dev.shelfink.product.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** A cell whose type the file states. A text cell, by far the commonest, is a plain String. */
public sealed interface Cell {
  /** Returns the cell as a text field would show it. */
  String text();

  /**
   * A number of JSON or of a spreadsheet.
   *
   * @param value with a decimal point and no grouping
   * @param text the value, with the leading zeros that the cell's format adds
   * @param sign the currency sign of the cell's format, or empty
   * @param day the day that it stands for if it is a spreadsheet's date serial
   * @param shown how the spreadsheet shows it, if its format scales it or adds a label, as when 129
   *     is shown as 1.29 or 99 as 99p; else null
   */
  record Numeric(
      String value, String text, String sign, @Nullable LocalDate day, @Nullable String shown)
      implements Cell {
    /** Makes a number that has no format. */
    public Numeric(String value) {
      this(value, value, "", null, null);
    }
  }

  /** A spreadsheet's number that is read like the text that it shows, such as 20% or 1.2E+17. */
  record Shown(String text) implements Cell {}

  /**
   * A cell that a spreadsheet shows as a date.
   *
   * @param time the day with its time, to the second; null if it neither has one nor shows 00:00
   */
  record Day(LocalDate day, @Nullable LocalDateTime time) implements Cell {
    /** Makes the cell of a date serial, whose fraction is the time of day. */
    public static Day ofSerial(LocalDate day, BigDecimal serial, boolean showsTime) {
      return of(day, Math.round(serial.doubleValue() % 1 * 24 * 60 * 60), showsTime);
    }

    /**
     * Makes the cell of a date that is stored as in 2026-12-31 or 2026-12-31T17:00:00.
     *
     * @throws DateTimeParseException if it is none
     */
    public static Day ofIso(String stored, boolean showsTime) {
      LocalDate day = LocalDate.parse(stored.substring(0, Math.min(10, stored.length())));
      LocalTime time =
          stored.startsWith("T", 10)
              ? LocalTime.parse(stored.substring(11), DateTimeFormatter.ISO_TIME)
              : LocalTime.MIDNIGHT;
      return of(day, Math.round(time.toNanoOfDay() / 1e9), showsTime);
    }

    private static Day of(LocalDate day, long seconds, boolean showsTime) {
      return new Day(
          day, seconds == 0 && !showsTime ? null : day.atStartOfDay().plusSeconds(seconds));
    }

    /** Returns the cell as a time field takes it. */
    public String withTime() {
      return time == null ? text() : time.toString();
    }

    @Override
    public String text() {
      return day.toString();
    }
  }

  /** A JSON array of objects. Its values follow as cells named like {@code items.1.name}. */
  record Items(int count) implements Cell {
    @Override
    public String text() {
      return "";
    }
  }

  /** An XML element that a product has several times. The text lists the values. */
  record Repeated(String text) implements Cell {}

  /**
   * A cell that has no value to give.
   *
   * @param cause completes "The column ..."
   */
  record Broken(String code, String text, String cause) implements Cell {}

  /** Returns any cell's text without the spaces around it. */
  static String textOf(@Nullable Object cell) {
    if (cell instanceof String text) {
      return trim(text);
    }
    return cell instanceof Cell typed ? typed.text() : "";
  }

  /** Unlike {@link String#strip}, also takes off no-break spaces and stray byte-order marks. */
  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
  }
}
