package dev.shelfink.product.column;

import dev.shelfink.Problem;
import dev.shelfink.product.spelling.CurrencySigns;
import dev.shelfink.product.table.Cell;
import dev.shelfink.product.table.ColumnWords;
import dev.shelfink.product.table.FileMessages;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.OptionNames;
import dev.shelfink.product.table.OptionNames.Option;
import dev.shelfink.product.table.TableRow;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Rejects a row whose file states a currency other than the tag's outside the amount's own cell: in
 * a column for the whole row, in a column beside the amount, or in the name of the amount's column.
 */
public final class CurrencyColumn implements FieldReader {
  /** Words for a currency that count only beside an amount, as in price.unit. */
  private static final Set<String> SHORT_WORDS = Set.of("cur", "curr", "unit", "code", "symbol");

  /** The codes that count in small letters too. Others are words as well: all, top, cup, try. */
  private static final Set<String> UNMISTAKABLE_CODES =
      Set.of(
          "usd", "eur", "gbp", "chf", "jpy", "cny", "cad", "aud", "nzd", "sek", "nok", "dkk", "pln",
          "czk", "huf", "bgn", "hrk", "rsd", "uah", "ils", "inr", "brl", "mxn", "zar", "aed", "krw",
          "hkd", "sgd");

  /** Codes that, in the name of a price column, more often mean something else. */
  private static final Set<String> NOT_CODES_IN_NAMES =
      Set.of("ALL", "TOP", "CUP", "MOP", "TRY", "PEN", "GEL", "SOS", "MRP", "STD", "XXX");

  private final int index;
  private final Currency currency;
  private final String subject;
  private final OptionNames options;

  /** Checks the column at the index against the tag's currency. */
  public CurrencyColumn(Header header, int index, Currency currency) {
    this(header, index, currency, OptionNames.DEFAULT);
  }

  /** The same for a front end that has its own name for the tag's currency. */
  public CurrencyColumn(Header header, int index, Currency currency, OptionNames options) {
    this.options = options;
    this.index = index;
    this.currency = currency;
    this.subject = "The column " + FileMessages.quote(header.names().get(index));
  }

  /** Returns whether any check may look at a column of this name. */
  public static boolean mayStateCurrency(String name) {
    return ColumnWords.currencyOwner(name) != null
        || isShortWord(name, name.substring(0, name.lastIndexOf('.') + 1));
  }

  /** Returns the indices of the columns that state the currency of all amounts in a row. */
  public static List<Integer> ofRow(Header header) {
    List<Integer> indices = new ArrayList<>();
    for (int i = 0; i < header.names().size(); i++) {
      if (ColumnWords.isRowCurrency(header.names().get(i))) {
        indices.add(i);
      }
    }
    return indices;
  }

  /**
   * Returns the checks for one amount's column. For price.gross.amount they cover columns such as
   * price.gross.currency, price.currencyCode and price_currency, but not cost.currency.
   */
  static List<FieldReader> ofAmount(
      Header header, int amount, Currency currency, OptionNames options) {
    List<FieldReader> checks = new ArrayList<>();
    String name = header.names().get(amount);
    String key = Header.key(name);
    String parent = name.substring(0, name.lastIndexOf('.') + 1);
    for (int i = 0; i < header.names().size(); i++) {
      String other = header.names().get(i);
      String owner = ColumnWords.currencyOwner(other);
      boolean owns = owner != null && covers(owner, key);
      if (i != amount && (owns || isShortWord(other, name + ".") || isShortWord(other, parent))) {
        checks.add(new CurrencyColumn(header, i, currency, options));
      }
    }
    String named = currencyInName(name, currency);
    if (named != null) {
      Problem problem =
          new Problem(
              "wrong-currency",
              "By its name, the column "
                  + FileMessages.quote(name)
                  + " holds amounts in "
                  + named
                  + ", but the tag shows "
                  + currency.getCurrencyCode()
                  + ". Choose another column, or set "
                  + options.of(Option.CURRENCY)
                  + ".");
      checks.add(
          (row, problems) -> {
            problems.add(problem);
            return null;
          });
    }
    return checks;
  }

  /** The currency of items.1 is that of items.1.price, but not that of items.10.price. */
  private static boolean covers(String owner, String key) {
    return !owner.isEmpty()
        && key.startsWith(owner)
        && (key.length() == owner.length() || !Character.isDigit(key.charAt(owner.length())));
  }

  private static boolean isShortWord(String name, String prefix) {
    return ColumnWords.mentionsPrice(prefix)
        && name.startsWith(prefix)
        && SHORT_WORDS.contains(Header.key(name.substring(prefix.length())));
  }

  /** Returns the currency in a name such as "Price (USD)", unless the name has the tag's too. */
  private static @Nullable String currencyInName(String name, Currency currency) {
    String other = null;
    for (String word : ColumnWords.words(name)) {
      String sign = UNMISTAKABLE_CODES.contains(word.toLowerCase(Locale.ROOT)) ? upper(word) : word;
      boolean isCode = sign.length() == 3 && sign.equals(upper(sign));
      boolean hasSymbol = !sign.codePoints().allMatch(Character::isLetter);
      if ((isCode || hasSymbol) && CurrencySigns.isSign(sign)) {
        if (CurrencySigns.fits(sign, currency)) {
          return null;
        }
        other = NOT_CODES_IN_NAMES.contains(sign) ? other : sign;
      }
    }
    return other;
  }

  @Override
  public @Nullable Object read(TableRow row, List<Problem> problems) {
    String text = Cell.textOf(row.cell(index));
    String sign = text.isEmpty() || text.equals(currency.getCurrencyCode()) ? null : sign(text);
    if (sign != null && !CurrencySigns.fits(sign, currency)) {
      String message =
          subject + " marks " + Conventions.wrongCurrency(sign, currency, options) + ".";
      Problem problem = new Problem("wrong-currency", message);
      // Two amounts of a row may share the column.
      if (!problems.contains(problem)) {
        problems.add(problem);
      }
    }
    return null;
  }

  /** Returns the sign or code that a cell such as "usd", "840" or "US Dollar" states, or null. */
  private static @Nullable String sign(String text) {
    if (CurrencySigns.isSign(text)) {
      return text;
    }
    if (text.length() == 3 && CurrencySigns.isSign(upper(text))) {
      return upper(text);
    }
    String named = CurrencySigns.ofNameOrNumber(text);
    if (named != null) {
      return named;
    }
    // As in "USD - US Dollar" and "Pound (GBP)".
    for (String word : ColumnWords.words(text)) {
      if (word.length() == 3 && word.equals(upper(word)) && CurrencySigns.isSign(word)) {
        return word;
      }
    }
    return null;
  }

  private static String upper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }
}
