package dev.shelfink.product.column;

import dev.shelfink.product.column.ColumnFormatDetector.Witness;
import dev.shelfink.product.spelling.CurrencySigns;
import dev.shelfink.product.spelling.DateOrder;
import dev.shelfink.product.spelling.DecimalMark;
import dev.shelfink.product.spelling.Misspelling;
import dev.shelfink.product.spelling.WrittenDate;
import dev.shelfink.product.spelling.WrittenNumber;
import dev.shelfink.product.table.FileMessages;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.OptionNames;
import dev.shelfink.product.table.OptionNames.Option;
import java.time.LocalDate;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a number or a date means. An option decides first, then the cell itself if it has
 * only one reading, then the other cells of its column. If none does, the cell is rejected.
 *
 * @param mark the decimal mark that the user gave
 * @param order the date order that the user gave
 */
public record Conventions(
    @Nullable DecimalMark mark,
    @Nullable DateOrder order,
    ColumnFormatDetector detector,
    OptionNames options) {
  /** Currencies whose prices have three decimals, after a point in the countries that use them. */
  private static final Set<String> THOUSANDTHS = Set.of("KWD", "BHD", "OMR", "JOD");

  String number(String text, Header header, String column, @Nullable Currency currency) {
    WrittenNumber number = WrittenNumber.parse(text);
    requireCurrency(number.sign(), currency);
    if (mark != null) {
      String reading = number.by(mark);
      if (reading == null) {
        throw new Misspelling("bad-value", "which is not a number with " + option(mark));
      }
      return reading;
    }
    String reading = number.certain();
    if (reading != null) {
      return reading;
    }
    Map<DecimalMark, Witness> proven = detector.marks(header, column);
    DecimalMark likely = null;
    if (proven.size() == 1) {
      likely = proven.keySet().iterator().next();
    } else if (proven.isEmpty() && (number.usuallyPoint() || hasThousandths(number, currency))) {
      likely = DecimalMark.POINT;
    }
    Witness against = likely == null ? null : detector.against(header, likely);
    reading = likely == null || against != null ? null : number.by(likely);
    if (reading != null) {
      return reading;
    }
    throw new Misspelling(
        "ambiguous-number",
        "which is "
            + number.byPoint()
            + " with "
            + option(DecimalMark.POINT)
            + " and "
            + number.byComma()
            + " with "
            + option(DecimalMark.COMMA)
            + ". "
            + unsettled(proven, against));
  }

  private static boolean hasThousandths(WrittenNumber number, @Nullable Currency currency) {
    String byPoint = number.byPoint();
    return currency != null
        && THOUSANDTHS.contains(currency.getCurrencyCode())
        && byPoint != null
        && byPoint.contains(".");
  }

  /** Throws a {@link Misspelling} if the sign cannot stand for the tag's currency. */
  void requireCurrency(String sign, @Nullable Currency currency) {
    if (!sign.isEmpty() && currency != null && !CurrencySigns.fits(sign, currency)) {
      throw new Misspelling("wrong-currency", wrongCurrency(sign, currency, options));
    }
  }

  static String wrongCurrency(String sign, Currency currency, OptionNames options) {
    return "an amount in "
        + sign
        + ", but the tag shows "
        + currency.getCurrencyCode()
        + ". Correct the cell, or set "
        + options.of(Option.CURRENCY);
  }

  /** Returns ISO 8601 text: a date alone, a local date and time, or one with an offset. */
  String time(String text, Header header, String column) {
    WrittenDate date = WrittenDate.parse(text);
    return date.withTime(day(date, text, header, column));
  }

  LocalDate date(String text, Header header, String column) {
    return day(WrittenDate.parse(text), text, header, column);
  }

  private LocalDate day(WrittenDate date, String text, Header header, String column) {
    Map<DateOrder, LocalDate> readings = date.readings();
    if (order != null && !date.fixed()) {
      LocalDate day = readings.get(order);
      if (day == null) {
        throw new Misspelling("bad-value", "which is not a date with " + option(order));
      }
      return day;
    }
    LocalDate day = date.certain();
    if (day != null) {
      return day;
    }
    // 26-12-31 may well be ISO 8601 cut short; with slashes or dots a short year comes last.
    boolean yearInDoubt = readings.containsKey(DateOrder.YMD) && text.indexOf('-') == 2;
    Map<DateOrder, Witness> proven = Map.of();
    Witness against = null;
    if (!yearInDoubt) {
      LocalDate dayFirst = readings.get(DateOrder.DMY);
      LocalDate monthFirst = readings.get(DateOrder.MDY);
      if (dayFirst == null || monthFirst == null || dayFirst.equals(monthFirst)) {
        day = dayFirst == null ? monthFirst : dayFirst;
      } else {
        proven = detector.orders(header, column);
        if (proven.size() == 1) {
          DateOrder likely = proven.keySet().iterator().next();
          against = detector.against(header, likely);
          day = against == null ? readings.get(likely) : null;
        } else if (proven.isEmpty() && date.dotted()) {
          day = dayFirst;
        }
      }
    }
    if (day != null) {
      return day;
    }
    String choices =
        readings.entrySet().stream()
            .filter(reading -> yearInDoubt || reading.getKey() != DateOrder.YMD)
            .map(reading -> reading.getValue() + " with " + option(reading.getKey()))
            .collect(Collectors.joining(" and "));
    throw new Misspelling(
        "ambiguous-date", "which is " + choices + ". " + unsettled(proven, against));
  }

  private static String unsettled(Map<?, Witness> proven, @Nullable Witness against) {
    if (proven.isEmpty()) {
      return "No other cell of the column settles it, so give one of these options";
    }
    String cells =
        proven.values().stream().map(Witness::describe).collect(Collectors.joining(" and "));
    if (against == null) {
      return "The column mixes both, as "
          + cells
          + " show, so correct it or give one of these options";
    }
    return "The columns disagree: this one has "
        + cells
        + ", but "
        + FileMessages.quote(against.column())
        + " has "
        + against.describe()
        + ". Correct one of them, or give one of these options";
  }

  private String option(DecimalMark choice) {
    return options.of(Option.DECIMAL, choice.name().toLowerCase(Locale.ROOT));
  }

  private String option(DateOrder choice) {
    return options.of(Option.DATE_ORDER, choice.name().toLowerCase(Locale.ROOT));
  }
}
