package dev.shelfink.product.mapping;

import dev.shelfink.Problem;
import dev.shelfink.product.mapping.MappingRules.Lookup;
import dev.shelfink.product.table.FileMessages;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.Table;
import dev.shelfink.product.table.TableRow;
import dev.shelfink.support.MessageText;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows of one file that a mapping's lookups refer to, such as a variation's parent,
 * wherever they stand. The first use of a lookup reads the file once. Thread-safe.
 */
final class RelatedRows {
  /** For each lookup. A key takes about 200 bytes. */
  private static final int MAX_KEYS = 250_000;

  private final Table table;
  private final Function<Header, FormulaEvaluator> evaluators;
  private final IdentityHashMap<Lookup, Index> indices = new IdentityHashMap<>();

  /**
   * What a lookup takes from the file.
   *
   * @param taken by key, a text or a {@link Problem} for each of the names
   */
  private record Index(List<String> names, Map<String, @Nullable Object[]> taken) {}

  RelatedRows(Table table, Function<Header, FormulaEvaluator> evaluators) {
    this.table = table;
    this.evaluators = evaluators;
  }

  /** Returns the first value that a row with the key has for the name, or null. */
  @Nullable String take(Lookup lookup, String key, String name, List<Problem> problems) {
    Index index = indexOf(lookup);
    @Nullable Object[] taken = index.taken.get(normalized(key));
    Object value = taken == null ? null : taken[index.names.indexOf(name)];
    if (value instanceof Problem problem) {
      problems.add(problem);
    } else if (taken == null && index.taken.size() >= MAX_KEYS) {
      String message = "A mapping looks up at most " + MessageText.count(MAX_KEYS, "row");
      problems.add(new Problem("limit", message + ", such as parents. Export fewer at once."));
    }
    return value instanceof String text ? text : null;
  }

  private synchronized Index indexOf(Lookup lookup) {
    return indices.computeIfAbsent(lookup, this::read);
  }

  private Index read(Lookup lookup) {
    Index index = new Index(List.copyOf(lookup.take().keySet()), new HashMap<>());
    try {
      Table.Cursor rows = table.rows();
      for (TableRow row; (row = rows.next()) != null; ) {
        FormulaEvaluator evaluator = evaluators.apply(row.header());
        String each = lookup.each();
        if (each == null) {
          add(lookup, row, new HashMap<>(), index);
        } else {
          for (String part : evaluator.parts(each, row)) {
            add(lookup, row, new HashMap<>(Map.of(each, part)), index);
          }
        }
      }
    } catch (IOException e) {
      throw FileMessages.failure("Cannot read the products again", e);
    }
    return index;
  }

  private void add(Lookup lookup, TableRow row, Map<String, @Nullable Object> known, Index index) {
    FormulaEvaluator evaluator = evaluators.apply(row.header());
    for (Formula formula : lookup.keys()) {
      String key = evaluator.evaluate(formula, row, new HashMap<>(known), new ArrayList<>());
      if (key == null || (index.taken.size() >= MAX_KEYS && !index.taken.containsKey(key))) {
        continue;
      }
      @Nullable Object[] taken =
          index.taken.computeIfAbsent(normalized(key), unused -> new Object[index.names.size()]);
      int i = 0;
      for (Formula take : lookup.take().values()) {
        if (taken[i] == null) {
          List<Problem> problems = new ArrayList<>(0);
          String value = evaluator.evaluate(take, row, new HashMap<>(known), problems);
          Problem problem =
              row.fault() != null || problems.isEmpty() ? row.fault() : problems.get(0);
          taken[i] = problem == null ? value : inRelatedRow(problem, row);
        }
        i++;
      }
    }
  }

  private static Problem inRelatedRow(Problem problem, TableRow row) {
    String message = "The row depends on the one in line " + row.line() + ": " + problem.message();
    return new Problem(problem.code(), message);
  }

  private static String normalized(String key) {
    return Normalizer.normalize(key, Normalizer.Form.NFC);
  }
}
