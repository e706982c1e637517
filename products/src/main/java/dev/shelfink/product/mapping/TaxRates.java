package dev.shelfink.product.mapping;

import dev.shelfink.Field;
import dev.shelfink.Problem;
import dev.shelfink.ProductFileException;
import dev.shelfink.product.mapping.MappingRules.TaxRule;
import dev.shelfink.product.table.FileMessages;
import dev.shelfink.product.table.OptionNames;
import dev.shelfink.product.table.OptionNames.Option;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rates that a user gives for tax classes, as in "19; reduced-rate=7". Immutable. */
final class TaxRates {
  /** The parameter's value which says that the prices are to be shown as they are. */
  private static final String NO = "no";

  private static final String STANDARD = "standard";
  private static final String UNTAXED = "none";

  /**
   * A class such as "20%, Eco" has a comma, but "19, food=7" is a list that lacks its semicolon.
   */
  private static final Pattern ENTRY =
      Pattern.compile(
          "(?:(?![\\d.]+,\\D)([^=]*[^=\\s])\\s*=)?\\s*(\\d\\d?(?:[.,]\\d{1,6})?)\\s*%?");

  private static final Pattern PERCENTAGE = Pattern.compile("(\\d\\d?(?:[.,]\\d{1,6})?)\\h?%");

  private final TaxRule rule;
  private final OptionNames options;

  /** Per cent, by the {@link #key} of the class. */
  private final Map<String, BigDecimal> rates = new HashMap<>();

  /** The rate of rows that state no class. There is one only if it is all that the user gave. */
  private final @Nullable BigDecimal flat;

  private TaxRates(TaxRule rule, String text, OptionNames options) {
    this.rule = rule;
    this.options = options;
    List<BigDecimal> unnamed = new ArrayList<>();
    for (String part : text.split(";", -1)) {
      String entry = part.strip();
      Matcher parts = ENTRY.matcher(entry);
      if (parts.matches()) {
        BigDecimal rate = decimal(parts.group(2));
        // Odoo names a tax by its rate, so "19%" is both a rate and a class.
        String name = parts.group(1) == null ? entry : parts.group(1);
        if (rates.put(key(name), rate) != null) {
          throw mistake(text, "names the class " + FileMessages.quote(name) + " twice");
        } else if (parts.group(1) == null) {
          unnamed.add(rate);
        }
      } else if (!entry.isEmpty() || rates.isEmpty()) {
        throw mistake(text, "has " + FileMessages.quote(entry) + ", which is not a rate below 100");
      }
    }
    flat = unnamed.size() == 1 && rates.size() == 1 ? unnamed.get(0) : null;
    if (unnamed.size() == 1) {
      rates.putIfAbsent(STANDARD, unnamed.get(0));
    }
    rates.putIfAbsent(UNTAXED, BigDecimal.ZERO);
  }

  /**
   * Reads the parameter's value. The result is empty if no tax is to be added.
   *
   * @throws ProductFileException if the value is not a list of rates
   */
  static Optional<TaxRates> of(TaxRule rule, @Nullable String text, OptionNames options) {
    return text != null && asksForTax(text)
        ? Optional.of(new TaxRates(rule, text, options))
        : Optional.empty();
  }

  static boolean asksForTax(@Nullable String text) {
    return text != null && !text.equalsIgnoreCase(NO);
  }

  /** Returns the step that turns a formula's net amount, of this type, into the gross one. */
  Formula.Step addingTo(Field.Type type) {
    return (result, evaluator, row, known, problems) -> {
      int before = problems.size();
      String net = type == Field.Type.NUMBER ? result : evaluator.number(result, problems);
      Formula formula = rule.taxClass();
      String name = formula == null ? null : evaluator.evaluate(formula, row, known, problems);
      if (net == null || problems.size() > before) {
        return null;
      }
      BigDecimal rate = name == null ? flat : rates.get(key(name));
      if (rate == null) {
        problems.add(new Problem("unknown-tax-class", noRate(name)));
        return null;
      }
      return gross(new BigDecimal(net), rate, evaluator.currency()).toPlainString();
    };
  }

  /** A spreadsheet saves the class 20% again as 20,00%, and may put in no-break spaces. */
  private static String key(String name) {
    Matcher percentage = PERCENTAGE.matcher(name);
    return percentage.matches()
        ? decimal(percentage.group(1)).stripTrailingZeros().toPlainString() + "%"
        : Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }

  private static BigDecimal decimal(String text) {
    return new BigDecimal(text.replace(',', '.'));
  }

  /** The product is exact, and is rounded once: 8.40 at 19% is 9.996, which becomes 10.00. */
  private static BigDecimal gross(BigDecimal net, BigDecimal rate, @Nullable Currency currency) {
    int digits = currency == null ? -1 : currency.getDefaultFractionDigits();
    return net.multiply(BigDecimal.ONE.add(rate.movePointLeft(2)))
        .setScale(digits < 0 ? 2 : digits, RoundingMode.HALF_UP);
  }

  private String noRate(@Nullable String name) {
    String option = options.of(Option.MAP, rule.parameter());
    return name == null
        ? "The row has no tax class. Name the column of the classes, or give "
            + (option + " one rate for all products.")
        : ("There is no rate for the tax class " + FileMessages.quote(name) + ". Add it to ")
            + (option + ", as in " + FileMessages.quote(name + "=RATE"))
            + ", with semicolons between the classes.";
  }

  private ProductFileException mistake(String text, String cause) {
    return new ProductFileException(
        (options.capitalised(Option.MAP) + " " + rule.parameter() + "=" + FileMessages.quote(text))
            + (" " + cause + ". Write rates in per cent with semicolons between them,")
            + " as in \"19; reduced-rate=7\", or \"no\".");
  }
}
