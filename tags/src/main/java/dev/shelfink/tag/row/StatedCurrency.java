package dev.shelfink.tag.row;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.RejectedRowException;
import dev.shelfink.product.Product;
import dev.shelfink.product.column.CurrencyColumn;
import dev.shelfink.row.RowObjects;
import dev.shelfink.support.BoundedCache;
import dev.shelfink.support.MessageText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Rejects typed values that state another currency than the tag's, in a key such as {@code
 * currency} or {@code priceCurrency}. The keys are judged by the reader of product files, as if
 * they were columns, so that there is one rule for both.
 */
final class StatedCurrency {
  /** No key or value that states a currency is longer. */
  private static final int MAX_LENGTH = 100;

  /** Stands for any amount, so that all rows with the same keys and currency share a verdict. */
  private static final String SOME_AMOUNT = "1";

  private record Question(Map<String, String> cells, List<Field> fields, Currency currency) {}

  private static final BoundedCache<String, Boolean> CURRENCY_KEYS = new BoundedCache<>(4096);
  private static final BoundedCache<Question, List<Diagnostic>> VERDICTS = new BoundedCache<>(4096);

  private StatedCurrency() {}

  /** Throws a {@link RejectedRowException} with the code {@code wrong-currency}, or returns. */
  static void check(Map<String, ?> row, List<Field> fields, @Nullable Currency currency) {
    if (currency == null) {
      return;
    }
    Map<String, String> stated = new TreeMap<>();
    collect("", row, fields, false, stated);
    if (stated.isEmpty()) {
      return;
    }
    Map<String, String> amounts = new TreeMap<>();
    collect("", row, fields, true, amounts);
    stated.putAll(amounts);
    List<Diagnostic> problems = new ArrayList<>(verdict(new Question(stated, fields, currency)));
    if (!problems.isEmpty()) {
      // A column's name can state a currency too, but a key is just the name of a layout's field.
      problems.removeAll(verdict(new Question(amounts, fields, currency)));
    }
    if (!problems.isEmpty()) {
      throw RejectedRowException.of(problems);
    }
  }

  /** Adds the amounts, or else the currencies, under names such as items.1.price. */
  private static void collect(
      String prefix,
      Map<?, ?> row,
      List<Field> fields,
      boolean amounts,
      Map<String, String> cells) {
    if (!amounts) {
      for (Object key : row.keySet()) {
        Object value =
            key instanceof String name && isCurrencyKey(prefix, name) ? get(row, key) : null;
        if (value != null) {
          cells.put(prefix + key, MessageText.shortened(value.toString(), MAX_LENGTH));
        }
      }
    }
    for (Field field : fields) {
      if (amounts && field.type() == Field.Type.NUMBER && isGiven(get(row, field.name()))) {
        cells.put(prefix + field.name(), SOME_AMOUNT);
      } else if (field.type() == Field.Type.LIST) {
        collectItems(field, row, amounts, cells);
      }
    }
  }

  private static void collectItems(
      Field list, Map<?, ?> row, boolean amounts, Map<String, String> cells) {
    if (get(row, list.name()) instanceof Collection<?> items) {
      int number = 0;
      for (Object item : items) {
        String prefix = list.name() + "." + ++number + ".";
        if (RowObjects.plain(item) instanceof Map<?, ?> members) {
          collect(prefix, members, list.members(), amounts, cells);
        }
      }
    } else if (amounts) {
      // The items are given by flat keys, of which the currencies have been collected already.
      for (Object key : row.keySet()) {
        if (key instanceof String name && isFlatAmount(name, list) && isGiven(get(row, key))) {
          cells.put(name, SOME_AMOUNT);
        }
      }
    }
  }

  private static boolean isFlatAmount(String key, Field list) {
    return key.startsWith(list.name() + ".")
        && list.members().stream()
            .anyMatch(each -> each.type() == Field.Type.NUMBER && key.endsWith("." + each.name()));
  }

  private static boolean isCurrencyKey(String prefix, String name) {
    return name.length() <= MAX_LENGTH
        && CURRENCY_KEYS.get(
            prefix.isEmpty() ? name : prefix + name, CurrencyColumn::mayStateCurrency);
  }

  private static @Nullable Object get(Map<?, ?> row, Object key) {
    Object value = row.get(key);
    return RowObjects.plain(value instanceof Optional<?> optional ? optional.orElse(null) : value);
  }

  private static boolean isGiven(@Nullable Object value) {
    return value != null && !(value instanceof String text && text.isBlank());
  }

  private static List<Diagnostic> verdict(Question question) {
    List<Diagnostic> known = VERDICTS.find(question);
    return known != null ? known : VERDICTS.put(question, judge(question), question.cells.size());
  }

  private static List<Diagnostic> judge(Question question) {
    try {
      Product.of("row", question.cells).values(question.fields, question.currency);
      return List.of();
    } catch (RejectedRowException e) {
      // The other fields are missing here, and are the renderer's to judge.
      return e.diagnostics().stream()
          .filter(problem -> problem.code().equals("wrong-currency"))
          .map(problem -> problem.withRange(null))
          .toList();
    }
  }
}
