package dev.shelfink.product.survey;

import dev.shelfink.product.binding.Columns;
import dev.shelfink.product.table.FileMessages;
import dev.shelfink.product.table.OptionNames.Option;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Words the doubt that a list's unused columns raise about a sale.
 *
 * @param rows how many of the list's rows have a price
 */
record SaleNotes(String file, Columns columns, List<UnusedColumn> unused, long rows) {
  /** Returns one note at most, since the columns of one sale are mapped together. */
  Optional<String> mostUrgent(boolean lacksFormerPrices, boolean takesTimes) {
    String choose = "A mapping file can choose it, as " + mappingFile();
    String dates =
        "A mapping file can start and end a sale by them, as "
            + mappingFile()
            + (takesTimes
                ? ". If they limit the row's own price, name them, as with "
                    + columns.options().map("until", "COLUMN")
                : "");
    return note(UnusedColumn::isNamedSalePrice, "sale prices", choose)
        .or(() -> note(column -> column.holdsSalePrices(rows), "sale prices", choose))
        .or(
            () ->
                note(
                    column -> column.holdsDiscounts(rows),
                    "discounts",
                    "If the price does not include them, a mapping file can take them off, as "
                        + mappingFile()))
        .or(() -> note(this::holdsSaleDates, "the dates of sales", dates))
        .or(() -> lacksFormerPrices ? formerPrices() : Optional.empty());
  }

  /** Two columns with dates for about as many products are the start and the end. */
  private boolean holdsSaleDates(UnusedColumn column) {
    return column.holdsSaleDates(rows)
        || (column.holdsSomeDates(rows)
            && unused.stream()
                    .filter(other -> other.holdsSomeDates(rows) && other.isAsFullAs(column))
                    .count()
                > 1);
  }

  private Optional<String> formerPrices() {
    return first(column -> column.holdsFormerPrices(rows))
        .map(
            column ->
                note(
                    column,
                    "former prices",
                    "To show them, add " + columns.options().map("was", column.name)));
  }

  private Optional<UnusedColumn> first(Predicate<UnusedColumn> test) {
    return unused.stream().filter(UnusedColumn::isOfInterest).filter(test).findFirst();
  }

  private Optional<String> note(Predicate<UnusedColumn> test, String content, String cure) {
    return first(test).map(column -> note(column, content, cure));
  }

  private String note(UnusedColumn column, String content, String cure) {
    return (file + ": The column " + FileMessages.quote(column.name) + " is not used")
        + (columns.rules().name().isEmpty() ? "" : " by " + columns.mappingName())
        + (", but it seems to hold " + content + ", such as " + FileMessages.quote(column.example))
        + (" in line " + column.exampleLine + ". So tags may be wrong about a sale. " + cure + ".");
  }

  private String mappingFile() {
    return columns.options().of(Option.FROM, "FILE.json");
  }
}
