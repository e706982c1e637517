package dev.shelfink.expr.eval;

import dev.shelfink.expr.number.Arithmetic;
import dev.shelfink.expr.number.Decimals;
import dev.shelfink.expr.number.NumberReader;
import dev.shelfink.expr.parse.DateSyntax;
import dev.shelfink.expr.parse.Unicode;
import dev.shelfink.expr.time.TimeSyntax;
import dev.shelfink.expr.time.Times;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;

/**
 * Makes a caller's value one of a field's type. A refusal is an {@link IllegalArgumentException}
 * with the cause.
 */
final class Conversions {
  private Conversions() {}

  static String text(Object value) {
    if (value instanceof String text) {
      return text;
    }
    if (value instanceof Double || value instanceof Float) {
      return NumberReader.withoutNoise(NumberReader.exact((Number) value)).toPlainString();
    }
    if (value instanceof Number number && !(value instanceof Long || value instanceof Integer)) {
      return NumberReader.exact(number).toPlainString();
    }
    if (value instanceof Iterable || value instanceof Map || value.getClass().isArray()) {
      throw new IllegalArgumentException("it holds several values");
    }
    if (value instanceof CharSequence
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof Character
        || value instanceof Enum
        || value instanceof LocalDate
        || value instanceof UUID) {
      return value.toString();
    }
    throw unusable(value, "a String");
  }

  static long number(Object value, Arithmetic math) {
    BigDecimal exact;
    if (value instanceof Number number) {
      long quick = NumberReader.quick(number);
      if (quick != Decimals.MISSING) {
        return quick;
      }
      exact = NumberReader.exact(number);
    } else if (value instanceof CharSequence text) {
      exact = NumberReader.exact(Unicode.trim(text.toString()));
    } else {
      throw unusable(value, "a Number or a String");
    }
    return math.of(NumberReader.withoutNoise(exact));
  }

  static long date(Object value) {
    LocalDate date;
    if (value instanceof LocalDate given) {
      date = given;
    } else if (value instanceof CharSequence
        || value.getClass().getName().startsWith("java.sql.")) {
      // JDBC's dates print as the database has them, and need no dependency that way.
      date = DateSyntax.parse(Unicode.trim(value.toString()));
    } else if (value instanceof TemporalAccessor time && time.isSupported(ChronoField.EPOCH_DAY)) {
      date = LocalDate.from(time);
    } else {
      // An Instant or a java.util.Date would be another day in another time zone.
      throw unusable(value, "a LocalDate or a String");
    }
    if (date == null || !DateSyntax.isInRange(date.toEpochDay())) {
      throw new IllegalArgumentException("write a day that exists, such as 2026-12-31");
    }
    return Decimals.of(date.toEpochDay(), 0);
  }

  static long time(Object value) {
    long time;
    if (value instanceof CharSequence || value.getClass().getName().startsWith("java.sql.")) {
      time = TimeSyntax.parse(Unicode.trim(value.toString()));
    } else if (value instanceof LocalDate date) {
      time = Times.ofDay(inRange(date.toEpochDay()));
    } else if (value instanceof LocalDateTime local) {
      var unused = inRange(local.toLocalDate().toEpochDay());
      time = Times.ofLocal(local);
    } else if (value instanceof TemporalAccessor given
        && given.isSupported(ChronoField.INSTANT_SECONDS)) {
      Instant instant = Instant.from(given);
      var unused = inRange(Math.floorDiv(instant.getEpochSecond(), 24 * 60 * 60));
      int offset = given instanceof Instant ? 0 : given.get(ChronoField.OFFSET_SECONDS);
      time = Times.ofInstant(instant.toEpochMilli(), offset / 60);
    } else {
      throw unusable(value, "a LocalDate, LocalDateTime, OffsetDateTime, Instant or String");
    }
    if (time == Decimals.MISSING) {
      throw new IllegalArgumentException("write one that exists, such as " + TimeSyntax.EXAMPLES);
    }
    return time;
  }

  private static long inRange(long epochDay) {
    if (!DateSyntax.isInRange(epochDay)) {
      throw new IllegalArgumentException("its year is not from 1 to 9999");
    }
    return epochDay;
  }

  static long flag(Object value) {
    if (value instanceof Boolean flag) {
      return ValueEvaluators.flag(flag);
    }
    String word =
        value instanceof Number number
            ? NumberReader.exact(number).stripTrailingZeros().toPlainString()
            : Unicode.trim(value.toString()).toLowerCase(Locale.ROOT);
    return switch (word) {
      case "true", "yes", "y", "1" -> ValueEvaluators.flag(true);
      case "false", "no", "n", "0" -> ValueEvaluators.flag(false);
      default -> throw new IllegalArgumentException("write true or false, yes or no, 1 or 0");
    };
  }

  private static IllegalArgumentException unusable(Object value, String wanted) {
    return new IllegalArgumentException(
        "its class is " + value.getClass().getName() + "; give " + wanted);
  }
}
