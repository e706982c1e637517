package dev.shelfink.product.survey;

import dev.shelfink.product.spelling.CellWords;
import dev.shelfink.product.spelling.Misspelling;
import dev.shelfink.product.spelling.WrittenDate;
import dev.shelfink.product.table.Cell;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Counts how the cells of a column that nothing reads relate to their rows' prices. A sale concerns
 * some of the products, while a cost, a net price or a tax rate is there for nearly all.
 */
final class UnusedColumn {
  /** After so many values a column's character is clear, and only one row in a step is read. */
  private static final int SAMPLE = 1000;

  private static final int SAMPLING_STEP = 61;

  /** So many texts, if they are most of its values, end the look at a column. */
  private static final int MAX_TEXTS = 20;

  private static final int MAX_DISTINCT = 8;

  /** A sale price is at least this part of the price, and a former price at most its inverse. */
  private static final double LOWEST_RATIO = 0.1;

  /** On average it is at least this part. Weights and deposits are mostly less. */
  private static final double LOWEST_MEAN_RATIO = 0.4;

  private static final int MAX_PERCENT = 90;

  final String name;
  final ColumnTopic topic;

  /** The first value and its line. */
  String example = "";

  long exampleLine;

  /** The cells that are not empty, 0, or the price once more; above the sample, an estimate. */
  private long values;

  private long passedRows;
  private long examined;
  private long texts;
  private long below;
  private long above;
  private double belowRatios;
  private double aboveRatios;
  private long percentages;
  private long roundPercentages;
  private long negativePercentages;
  private long dates;
  private long datesOfReductions;
  private boolean hasCents;
  private boolean priceHasCents;
  private final Set<String> distinct = new HashSet<>();

  UnusedColumn(String name) {
    this.name = name;
    this.topic = ColumnTopic.of(name);
  }

  /** Returns whether further cells could still show a sale. */
  boolean isOfInterest() {
    return topic != ColumnTopic.OTHER && (texts < MAX_TEXTS || 2 * texts < examined);
  }

  /** Returns whether {@link #add} should get the next row's cell. */
  boolean wantsNextCell() {
    return (values < SAMPLE || ++passedRows % SAMPLING_STEP == 0) && isOfInterest();
  }

  /** Takes the column's cell of one row. */
  void add(@Nullable Object cell, SurveyedRow row) {
    String text = CellWords.unwrapped(Cell.textOf(cell));
    if (text.isEmpty() || CellWords.meansNothing(text)) {
      return;
    }
    double amount = AmountEstimates.estimate(text);
    double price = row.price();
    boolean percent = text.indexOf('%') >= 0 || name.indexOf('%') >= 0;
    if (amount == 0 || (amount == price && !percent)) {
      return;
    }
    if (values == 0) {
      example = text;
      exampleLine = row.line();
    }
    values += values < SAMPLE ? 1 : SAMPLING_STEP;
    examined++;
    if (distinct.size() < MAX_DISTINCT) {
      distinct.add(text);
    }
    if (AmountEstimates.isAmount(text.replace("%", ""))) {
      if (percent) {
        addPercentage(amount, text.startsWith("-") || text.startsWith("\u2212"));
      } else {
        addAmount(amount, price);
      }
    } else if (isDate(text)) {
      dates++;
      datesOfReductions += row.isReduced() ? 1 : 0;
    } else {
      texts++;
    }
  }

  private void addPercentage(double percent, boolean negative) {
    if (percent <= MAX_PERCENT) {
      percentages++;
      roundPercentages += percent % 5 == 0 ? 1 : 0;
      negativePercentages += negative ? 1 : 0;
    }
  }

  private void addAmount(double amount, double price) {
    hasCents |= amount % 1 != 0;
    priceHasCents |= price % 1 != 0;
    double ratio = Math.min(amount, price) / Math.max(amount, price);
    if (ratio >= LOWEST_RATIO && amount < price) {
      below++;
      belowRatios += ratio;
    } else if (ratio >= LOWEST_RATIO) {
      above++;
      aboveRatios += ratio;
    }
  }

  private static boolean isDate(String text) {
    // A period is written as two dates with a slash between them.
    int slash = text.indexOf('/', "2026-12-31".length());
    try {
      WrittenDate.parse(slash < 0 ? text : text.substring(0, slash));
      return true;
    } catch (Misspelling noDate) {
      return false;
    }
  }

  /** Returns whether about as many of its cells have a value as of another column. */
  boolean isAsFullAs(UnusedColumn other) {
    return 10 * Math.abs(values - other.values) <= values;
  }

  boolean isNamedSalePrice() {
    return topic == ColumnTopic.SALE_PRICE && examined > dates;
  }

  /** Each of these methods takes the number of the list's rows that have a price. */
  boolean holdsSalePrices(long rows) {
    boolean named = topic == ColumnTopic.OFFER;
    return isNearlyAll(below)
        && (named || (isPartlyFilled(rows) && looksLikePrices(belowRatios / below)));
  }

  boolean holdsFormerPrices(long rows) {
    return topic == ColumnTopic.FORMER_PRICE
        ? above > 0
        : isNearlyAll(above) && isPartlyFilled(rows) && looksLikePrices(aboveRatios / above);
  }

  /** Tax rates and shares of fat are percentages too, but are seldom both round and rare. */
  boolean holdsDiscounts(long rows) {
    if (topic == ColumnTopic.DISCOUNT) {
      return examined > texts + dates;
    }
    boolean roundAndRare = 2 * roundPercentages > percentages && 3 * values <= 2 * rows;
    return isNearlyAll(percentages)
        && (topic == ColumnTopic.OFFER || isNearlyAll(negativePercentages) || roundAndRare);
  }

  /** Returns whether it has dates for some products. */
  boolean holdsSomeDates(long rows) {
    return isNearlyAll(dates) && isPartlyFilled(rows);
  }

  /** Returns whether its name, or the rows in which it has dates, tie it to a sale. */
  boolean holdsSaleDates(long rows) {
    boolean named = topic != ColumnTopic.UNKNOWN && topic != ColumnTopic.FORMER_PRICE;
    return named ? isNearlyAll(dates) : holdsSomeDates(rows) && isNearlyAll(datesOfReductions);
  }

  /** Whole numbers beside prices with cents are counts, and few different numbers are rates. */
  private boolean looksLikePrices(double meanRatio) {
    boolean varied = 2L * distinct.size() > Math.min(examined, MAX_DISTINCT);
    boolean writtenAlike = hasCents || !priceHasCents || (examined > 2 && varied);
    return writtenAlike && meanRatio >= LOWEST_MEAN_RATIO;
  }

  private boolean isNearlyAll(long count) {
    return count > 0 && 10 * count >= 9 * examined;
  }

  private boolean isPartlyFilled(long rows) {
    return 10 * values <= 9 * rows;
  }
}
