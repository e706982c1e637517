package dev.shelfink.product.mapping;

import dev.shelfink.Field;
import dev.shelfink.product.table.Header;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a mapping file says. Immutable.
 *
 * @param name what messages call it; empty if there is no mapping file
 * @param columns the declared columns, by the name that expressions use
 * @param values the named expressions
 * @param group its result is the same for the rows within which cells are filled down
 */
public record MappingRules(
    String name,
    Map<String, SourceColumn> columns,
    Map<String, Formula> values,
    List<FieldRule> fields,
    @Nullable Formula group,
    List<RowRule> skip,
    List<RowRule> reject) {

  /** The rules of a file that is read without a mapping. */
  public static final MappingRules NONE =
      new MappingRules("", Map.of(), Map.of(), List.of(), null, List.of(), List.of());

  /** The name of the day against which sale dates count. */
  static final String TODAY = "today";

  /** The name of a flag for skip rules: whether the row took a cell from its group. */
  static final String INHERITED = "inherited";

  /**
   * Where a field comes from. With neither a column nor a formula it is switched off.
   *
   * @param notZero whether a value of 0 rejects the row
   */
  public record FieldRule(
      String field, @Nullable SourceColumn column, @Nullable Formula formula, boolean notZero) {}

  /** A condition under which a row is left out or rejected. */
  public record RowRule(Formula when, String reason) {}

  /** Returns the index of a field's rule, in any spelling of the field, or -1. */
  public int indexOf(String field) {
    return indexOf(fields, Header.key(field));
  }

  private static int indexOf(List<FieldRule> fields, String key) {
    for (int i = 0; i < fields.size(); i++) {
      if (Header.key(fields.get(i).field()).equals(key)) {
        return i;
      }
    }
    return -1;
  }

  /**
   * Returns these rules after one column map. It renames the declared column of that name, and
   * switches off the rule of the field of that name, which the caller then takes from the column.
   *
   * @param target a column's name, or "=" and a constant, or empty
   */
  public MappingRules overridden(String name, String target) {
    String key = Header.key(name);
    boolean constant = target.startsWith("=");
    Map<String, SourceColumn> renamed = new LinkedHashMap<>(columns);
    renamed.replaceAll(
        (own, column) ->
            !constant && Header.key(own).equals(key) ? column.renamed(target) : column);
    List<FieldRule> rules = new ArrayList<>();
    for (FieldRule rule : fields) {
      SourceColumn column = rule.column();
      column = column == null ? null : renamed.getOrDefault(column.name(), column);
      rules.add(new FieldRule(rule.field(), column, rule.formula(), rule.notZero()));
    }
    Formula formula = constant ? Formula.constant(target.substring(1), Field.Type.TEXT) : null;
    int index = indexOf(rules, key);
    if (index >= 0) {
      rules.set(index, new FieldRule(name, null, formula, rules.get(index).notZero()));
    } else if (constant) {
      rules.add(new FieldRule(name, null, formula, false));
    }
    return new MappingRules(this.name, renamed, values, rules, group, skip, reject);
  }

  /** Returns the declared columns, and then those that fields name directly. */
  public List<SourceColumn> allColumns() {
    List<SourceColumn> all = new ArrayList<>(columns.values());
    for (FieldRule rule : fields) {
      SourceColumn column = rule.column();
      if (column != null && column.name().isEmpty()) {
        all.add(column);
      }
    }
    return all;
  }

  /** Returns the columns that a file must have: those that are not optional and are still used. */
  public List<SourceColumn> requiredColumns() {
    Set<String> used = new HashSet<>(Set.of(""));
    for (FieldRule rule : fields) {
      SourceColumn column = rule.column();
      used.add(column == null ? "" : column.name());
      collectInputs(rule.formula(), used);
    }
    collectInputs(group, used);
    skip.forEach(rule -> collectInputs(rule.when(), used));
    reject.forEach(rule -> collectInputs(rule.when(), used));
    return allColumns().stream()
        .filter(column -> !column.optional() && used.contains(column.name()))
        .toList();
  }

  private void collectInputs(@Nullable Formula formula, Set<String> used) {
    for (Field input : formula == null ? List.<Field>of() : formula.inputs()) {
      if (used.add(input.name())) {
        collectInputs(values.get(input.name()), used);
        SourceColumn column = columns.get(input.name());
        if (column != null && column.fallback() != null) {
          used.add(column.fallback());
        }
      }
    }
  }
}
