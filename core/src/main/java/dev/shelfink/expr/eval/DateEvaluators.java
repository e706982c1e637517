package dev.shelfink.expr.eval;

import dev.shelfink.expr.format.Notation;
import dev.shelfink.expr.format.TextBuffer;
import dev.shelfink.expr.number.Decimals;
import dev.shelfink.expr.parse.DateSyntax;
import dev.shelfink.expr.time.Times;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DecimalStyle;
import java.time.format.FormatStyle;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Evaluators that show dates and times. */
final class DateEvaluators {
  private DateEvaluators() {}

  /** Shows a day in a style that passed {@link DateSyntax#check}. */
  static TextEvaluators.Chars printer(ValueEvaluators.Value day, String style, Notation notation) {
    return new Printer(day, dayFormat(style, notation));
  }

  /** Shows the time of day by a pattern that passed {@code TimeSyntax.check}, or as is usual. */
  static TextEvaluators.Chars timeOfDay(
      ValueEvaluators.Value time, @Nullable String pattern, Notation notation) {
    return new TimeOfDay(time, timeFormat(pattern, notation));
  }

  /** Shows all of a time. For machines it stays of its kind, so that it can be read again. */
  static TextEvaluators.Chars dateAndTime(ValueEvaluators.Value time, Notation notation) {
    return notation.isForMachines()
        ? new IsoTime(time)
        : new DateAndTime(
            time, dayFormat(DateSyntax.USUAL_STYLE, notation), timeFormat(null, notation));
  }

  private static DateTimeFormatter dayFormat(String style, Notation notation) {
    boolean named = DateSyntax.STYLES.contains(style);
    if (style.equals("iso") || (named && notation.isForMachines())) {
      return DateTimeFormatter.ISO_LOCAL_DATE;
    }
    return localized(
        named
            ? DateTimeFormatter.ofLocalizedDate(FormatStyle.valueOf(style.toUpperCase(Locale.ROOT)))
            : DateTimeFormatter.ofPattern(style, Locale.ROOT),
        notation);
  }

  private static DateTimeFormatter timeFormat(@Nullable String pattern, Notation notation) {
    return localized(
        pattern == null && !notation.isForMachines()
            ? DateTimeFormatter.ofLocalizedTime(FormatStyle.SHORT)
            : DateTimeFormatter.ofPattern(pattern == null ? "HH:mm" : pattern, Locale.ROOT),
        notation);
  }

  private static DateTimeFormatter localized(DateTimeFormatter format, Notation notation) {
    DecimalStyle digits = DecimalStyle.STANDARD.withZeroDigit(notation.numbers().zero());
    return format.withLocale(notation.locale()).withDecimalStyle(digits);
  }

  private static void write(DateTimeFormatter format, TemporalAccessor value, TextBuffer out) {
    // Newer JDKs put a narrow no-break space where Java 17 has a plain one.
    out.append(format.format(value).replace('\u202f', ' '));
  }

  private record Printer(ValueEvaluators.Value day, DateTimeFormatter format)
      implements TextEvaluators.Chars {
    @Override
    public boolean append(Row row, TextBuffer out) {
      long value = day.of(row);
      if (value == Decimals.MISSING) {
        return false;
      }
      write(format, LocalDate.ofEpochDay(Decimals.digits(value)), out);
      return true;
    }
  }

  private record TimeOfDay(ValueEvaluators.Value time, DateTimeFormatter format)
      implements TextEvaluators.Chars {
    @Override
    public boolean append(Row row, TextBuffer out) {
      long value = TimeEvaluators.toMinute(time.of(row), row);
      if (value == Decimals.MISSING || Times.isDateAlone(value)) {
        return false;
      }
      write(format, row.moment.timeOfDay(value), out);
      return true;
    }
  }

  private record DateAndTime(
      ValueEvaluators.Value time, DateTimeFormatter day, DateTimeFormatter clock)
      implements TextEvaluators.Chars {
    @Override
    public boolean append(Row row, TextBuffer out) {
      long value = TimeEvaluators.toMinute(time.of(row), row);
      if (value == Decimals.MISSING) {
        return false;
      }
      write(day, LocalDate.ofEpochDay(row.moment.day(value)), out);
      if (!Times.isDateAlone(value)) {
        out.append(' ');
        write(clock, row.moment.timeOfDay(value), out);
      }
      return true;
    }
  }

  private record IsoTime(ValueEvaluators.Value time) implements TextEvaluators.Chars {
    @Override
    public boolean append(Row row, TextBuffer out) {
      long value = TimeEvaluators.toMinute(time.of(row), row);
      if (value == Decimals.MISSING) {
        return false;
      }
      out.append(Times.iso(value));
      return true;
    }
  }
}
