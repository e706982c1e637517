package dev.shelfink.product.column;

import dev.shelfink.Field;
import dev.shelfink.Problem;
import dev.shelfink.product.spelling.CellWords;
import dev.shelfink.product.spelling.Misspelling;
import dev.shelfink.product.spelling.WrittenDate;
import dev.shelfink.product.spelling.WrittenNumber;
import dev.shelfink.product.table.Cell;
import dev.shelfink.product.table.FileMessages;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.TableRow;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Converts the cells of one column into values of one field. Thread-safe. */
public final class CellReader implements FieldReader {
  private static final Set<String> CODES = Set.of("gtin", "ean", "ean13", "ean8", "upc", "barcode");

  private final Field.Type type;
  private final Header header;
  private final int index;
  private final String column;
  private final boolean isCode;
  private final boolean isGtin;
  private final Conventions conventions;
  private final @Nullable Currency currency;

  /** The checks of the currencies that the file states for this column alone. */
  private final FieldReader[] currencyChecks;

  public CellReader(
      Field field, Header header, int index, Conventions conventions, @Nullable Currency currency) {
    this.type = field.type();
    this.header = header;
    this.index = index;
    this.column = header.names().get(index);
    this.isCode = isCode(field);
    // A field named barcode may feed a symbology that would encode "#N/A" as it stands.
    this.isGtin = isCode && type == Field.Type.TEXT && !Header.key(field.name()).equals("barcode");
    this.conventions = conventions;
    this.currency = currency;
    this.currencyChecks =
        type == Field.Type.NUMBER && currency != null
            ? CurrencyColumn.ofAmount(header, index, currency, conventions.options())
                .toArray(new FieldReader[0])
            : new FieldReader[0];
  }

  /** Returns whether the field's name says that it holds an item number. */
  public static boolean isCode(Field field) {
    return CODES.contains(Header.key(field.name()));
  }

  @Override
  public @Nullable Object read(TableRow row, List<Problem> problems) {
    Object value = value(row.cell(index), problems);
    if (value != null) {
      for (FieldReader check : currencyChecks) {
        check.read(row, problems);
      }
    }
    return value;
  }

  @Override
  public @Nullable Problem warning(TableRow row) {
    if (type == Field.Type.TEXT && !isCode) {
      return row.mayHoldHtml(index)
          ? HtmlText.warning(subject(), Cell.textOf(row.cell(index)))
          : null;
    }
    String digits = isGtin ? ShortUpcA.digits(row.cell(index)) : null;
    if (digits == null
        || !ShortUpcA.passesCheck(digits)
        || !conventions.detector().hasOwnElevenDigitNumbers(header, column)) {
      return null;
    }
    return ShortUpcA.warning(subject(), digits);
  }

  /**
   * Reads a number that is part of a cell of this column, such as the 1.000 of "1.000 ml".
   *
   * @return the number with a decimal point and no grouping
   * @throws Misspelling if it is no number, or could be two
   */
  public String number(String text) {
    String plain = WrittenNumber.quick(text, conventions.mark());
    return plain != null ? plain : conventions.number(text, header, column, null);
  }

  private @Nullable Object value(@Nullable Object cell, List<Problem> problems) {
    try {
      if (cell instanceof String text) {
        if (text.isEmpty()) {
          return null;
        }
        String plain =
            type == Field.Type.NUMBER ? WrittenNumber.quick(text, conventions.mark()) : null;
        return plain != null ? plain : written(Cell.trim(text));
      } else if (cell instanceof Cell.Broken broken) {
        if (isGtin && CellWords.isError(broken.text())) {
          return broken.text();
        }
        problems.add(new Problem(broken.code(), subject() + broken.cause() + "."));
      } else if (cell instanceof Cell.Items items && items.count() > 0) {
        problems.add(new Problem("bad-value", subject() + "holds a list, not one value."));
      } else if (cell instanceof Cell.Repeated && !isGtin) {
        throw new Misspelling(
            "bad-value", "several values. Choose one by its number, as in " + column + ".1");
      } else if (cell instanceof Cell typed) {
        return typed(typed);
      }
    } catch (Misspelling e) {
      String message =
          subject() + "has " + FileMessages.quote(Cell.textOf(cell)) + ", " + e.getMessage() + ".";
      problems.add(new Problem(e.code(), message));
    }
    return null;
  }

  private @Nullable Object written(String trimmed) {
    if (trimmed.isEmpty()) {
      return null;
    }
    char first = trimmed.charAt(0);
    String text = first == '=' || first == '\'' ? CellWords.unwrapped(trimmed) : trimmed;
    // If the look-up of a GTIN failed, the tag is rendered without its barcode, with a warning.
    if (first == '#' && !isGtin && CellWords.isError(text)) {
      throw new Misspelling("cell-error", "a spreadsheet's error. Correct its formula");
    }
    if (text.indexOf('\uFFFD') >= 0 || text.indexOf('\0') >= 0) {
      throw new Misspelling(
          "bad-encoding",
          "in which a character is damaged or was lost when the file was saved. Type the text"
              + " again, or export the list again as UTF-8");
    }
    if (type == Field.Type.TEXT) {
      if (!isCode) {
        return text;
      }
      String code = CellWords.meansNothing(text) ? null : CellWords.code(text);
      return code != null && isGtin ? GtinAddOn.without(code) : code;
    }
    if (text.isEmpty() || CellWords.meansNothing(text)) {
      return null;
    }
    if (text.charAt(0) == '=') {
      throw new Misspelling("cell-error", "a formula without its result. Save the values");
    }
    return switch (type) {
      case NUMBER -> conventions.number(text, header, column, currency);
      case DATE -> WrittenDate.isIso(text) ? text : conventions.date(text, header, column);
      case TIME -> WrittenDate.isIso(text) ? text : conventions.time(text, header, column);
      case FLAG -> CellWords.flag(text);
      default -> text;
    };
  }

  private @Nullable Object typed(Cell cell) {
    if (type == Field.Type.NUMBER && cell instanceof Cell.Day) {
      throw new Misspelling(
          "bad-value",
          "a date where a number belongs. Spreadsheets turn an entry such as 1.12 into a date;"
              + " format the cell as a number and enter it again");
    } else if (type == Field.Type.NUMBER && cell instanceof Cell.Numeric number) {
      if (number.shown() != null) {
        throw new Misspelling(
            "bad-value",
            "which its format shows as "
                + FileMessages.quote(number.shown())
                + ". Format the cell as a plain number or a currency, and enter the value that is"
                + " meant");
      }
      conventions.requireCurrency(number.sign(), currency);
      return number.value();
    } else if (type == Field.Type.TEXT && !isCode && cell instanceof Cell.Numeric number) {
      return number.shown() != null ? number.shown() : number.text();
    } else if (type == Field.Type.DATE && cell instanceof Cell.Numeric number) {
      return number.day() != null ? number.day() : written(number.text());
    } else if (type == Field.Type.TIME && cell instanceof Cell.Day day) {
      return day.withTime();
    } else if (type == Field.Type.TIME && cell instanceof Cell.Numeric number) {
      return number.day() != null
          ? Cell.Day.ofSerial(number.day(), new BigDecimal(number.value()), false).withTime()
          : written(number.text());
    }
    return written(cell.text());
  }

  private String subject() {
    return "The column " + FileMessages.quote(column) + " ";
  }
}
