package dev.shelfink.product.survey;

import dev.shelfink.product.table.TableRow;
import java.util.function.Function;

/** The prices of one row. The former price is worked out only if it is asked for. */
final class SurveyedRow {
  private final TableRow row;
  private final Function<TableRow, String> formerPrices;
  private final double price;

  SurveyedRow(TableRow row, String price, Function<TableRow, String> formerPrices) {
    double estimate = AmountEstimates.estimate(price);
    this.row = row;
    this.price = Double.isNaN(estimate) ? 0 : estimate;
    this.formerPrices = formerPrices;
  }

  long line() {
    return row.line();
  }

  /** Returns the price, or 0 if there is none. */
  double price() {
    return price;
  }

  /** Returns whether the row has a former price above its price. */
  boolean isReduced() {
    return AmountEstimates.estimate(formerPrices.apply(row)) > price;
  }
}
