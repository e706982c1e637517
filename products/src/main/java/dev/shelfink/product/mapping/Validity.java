package dev.shelfink.product.mapping;

import dev.shelfink.Field;
import dev.shelfink.ProductFileException;
import dev.shelfink.expr.eval.Row;
import dev.shelfink.product.mapping.MappingRules.Lookup;
import dev.shelfink.product.mapping.MappingRules.RowRule;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.Table;
import dev.shelfink.product.table.TableRow;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds out until when a mapping's results hold, in milliseconds since 1970. A formula keeps its
 * result for as long as its inputs do, unless it reads the moment itself. So only those few are
 * evaluated for this. Thread-safe.
 */
public final class Validity {
  /** The end of what time cannot change. */
  public static final long FOREVER = Row.FOREVER;

  private final Table file;
  private final Function<Header, FormulaEvaluator> evaluators;

  /** For each skip rule, the timed formulas of it and of the rules before it. */
  private final List<List<Formula>> skips = new ArrayList<>();

  /** The timed formulas through which a row affects others: those of groups and merges. */
  private final List<Formula> joins;

  private final IdentityHashMap<Lookup, List<Formula>> lookups = new IdentityHashMap<>();

  /** The earliest change of a join or a lookup anywhere in the file, which limits every row. */
  private volatile @Nullable Long shared;

  Validity(Table file, MappingRules rules, Function<Header, FormulaEvaluator> evaluators) {
    this.file = file;
    this.evaluators = evaluators;
    List<Formula> conditions = new ArrayList<>();
    List<Formula> joining = new ArrayList<>();
    for (RowRule rule : rules.rows().skip()) {
      conditions.add(rule.when());
      skips.add(timed(rules, conditions));
      if (rule.merge()) {
        joining.add(rule.when());
      }
    }
    Optional.ofNullable(rules.rows().group()).ifPresent(joining::add);
    joins = timed(rules, joining);
    for (Lookup lookup : rules.lookups().values()) {
      List<Formula> own = new ArrayList<>(lookup.keys());
      own.addAll(lookup.take().values());
      lookups.put(lookup, timed(rules, own));
    }
    lookups.values().removeIf(List::isEmpty);
    shared = joins.isEmpty() && lookups.isEmpty() ? FOREVER : null;
  }

  /** Returns the instant, or nothing for {@link #FOREVER}. */
  public static Optional<Instant> toInstant(long until) {
    return until == FOREVER ? Optional.empty() : Optional.of(Instant.ofEpochMilli(until));
  }

  /** Returns the timed formulas on which these fields of a row, or its rejection, depend. */
  public static List<Formula> timedForFields(MappingRules rules, Collection<Formula> fields) {
    List<Formula> all = new ArrayList<>(fields);
    rules.reject().forEach(rule -> all.add(rule.when()));
    Optional.ofNullable(rules.tax()).map(MappingRules.TaxRule::taxClass).ifPresent(all::add);
    return timed(rules, all);
  }

  /** Returns those of the formulas, and of all that they use, which read the moment themselves. */
  public static List<Formula> timed(MappingRules rules, Collection<Formula> formulas) {
    Set<Formula> used = new LinkedHashSet<>();
    formulas.forEach(formula -> collect(rules, formula, used));
    return used.stream().filter(Formula::readsMoment).toList();
  }

  private static void collect(MappingRules rules, @Nullable Formula formula, Set<Formula> used) {
    if (formula != null && used.add(formula)) {
      for (Field input : formula.inputs()) {
        Lookup lookup = rules.lookups().get(input.name());
        collect(rules, lookup == null ? rules.values().get(input.name()) : lookup.find(), used);
      }
    }
  }

  /**
   * Returns until when a row stays as it is read: left out or not, and with the same cells.
   *
   * @param tried how many of the skip rules were tried on it
   */
  long ofRow(TableRow row, int tried, boolean inherited) throws IOException {
    Long known = shared;
    long until = known == null ? readShared() : known;
    List<Formula> timed = tried == 0 ? List.of() : skips.get(tried - 1);
    return timed.isEmpty()
        ? until
        : Math.min(until, of(timed, row, MappingRules.INHERITED, inherited));
  }

  private synchronized long readShared() throws IOException {
    Long known = shared;
    if (known != null) {
      return known;
    }
    long until = FOREVER;
    try {
      Table.Cursor rows = file.rows();
      for (TableRow row; (row = rows.next()) != null; ) {
        until = Math.min(until, sharedBy(row));
      }
    } catch (ProductFileException damaged) {
      // The pass that reads the products reports this, after the rows before the damage.
    }
    shared = until;
    return until;
  }

  private long sharedBy(TableRow row) {
    FormulaEvaluator evaluator = evaluators.apply(row.header());
    long until = of(joins, row, MappingRules.INHERITED, false);
    for (Map.Entry<Lookup, List<Formula>> lookup : lookups.entrySet()) {
      String each = lookup.getKey().each();
      if (each == null) {
        until = Math.min(until, evaluator.validUntil(lookup.getValue(), row));
      } else {
        for (String part : evaluator.parts(each, row)) {
          until = Math.min(until, of(lookup.getValue(), row, each, part));
        }
      }
    }
    return until;
  }

  private long of(List<Formula> timed, TableRow row, String name, Object value) {
    return evaluators.apply(row.header()).validUntil(timed, row, Map.of(name, value));
  }
}
