package dev.shelfink.product.mapping;

import dev.shelfink.Field;
import dev.shelfink.SourceRange;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.OptionNames;
import dev.shelfink.product.table.OptionNames.Option;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a mapping file says. Immutable.
 *
 * @param name what messages call it; empty if there is no mapping file
 * @param parameters the values that a user may set, by name
 * @param columns the declared columns, by the name that expressions use
 * @param lookups for each name that is taken from another row, the lookup that takes it
 * @param values the named expressions
 * @param related the rows that the lookups find, once the rules are {@linkplain MappedTable#rules
 *     applied to a file}
 */
public record MappingRules(
    String name,
    Map<String, Parameter> parameters,
    Map<String, SourceColumn> columns,
    Map<String, Lookup> lookups,
    Map<String, Formula> values,
    List<FieldRule> fields,
    RowRules rows,
    @Nullable TaxRule tax,
    @Nullable RelatedRows related) {

  /** The rules of a file that is read without a mapping. */
  public static final MappingRules NONE =
      new MappingRules(
          "",
          Map.of(),
          Map.of(),
          Map.of(),
          Map.of(),
          List.of(),
          new RowRules(null, List.of(), List.of(), List.of()),
          null,
          null);

  /** The name of the day against which sale dates count. */
  static final String TODAY = "today";

  /** The name of a flag for skip rules: whether the row took a cell from its group. */
  static final String INHERITED = "inherited";

  /** A text that the user may set. In a column's name, the value * stands for any characters. */
  record Parameter(@Nullable String value, SourceRange place) {
    boolean isChosen() {
      return value != null && !value.equals("*");
    }
  }

  /**
   * Takes values from the other rows that have this row's key.
   *
   * @param find gives the key that a row looks for
   * @param keys give the keys under which a row is found
   * @param each a column with a separator; a row then counts once for each part of its cell
   * @param take what is taken from the rows that are found, by the name that it gets
   */
  record Lookup(
      Formula find, List<Formula> keys, @Nullable String each, Map<String, Formula> take) {}

  /**
   * Where a field comes from. With neither a column nor a formula it is switched off.
   *
   * @param notZero whether a value of 0 rejects the row
   * @param timeOnly whether it holds only for a field of the type time
   */
  public record FieldRule(
      String field,
      @Nullable SourceColumn column,
      @Nullable Formula formula,
      boolean notZero,
      boolean timeOnly) {
    FieldRule(
        String field, @Nullable SourceColumn column, @Nullable Formula formula, boolean notZero) {
      this(field, column, formula, notZero, false);
    }
  }

  /**
   * The rules about whole rows.
   *
   * @param group its result is the same for the rows within which cells are filled down
   */
  record RowRules(
      @Nullable Formula group, List<RowRule> skip, List<RowRule> reject, List<RowRule> notes) {}

  /**
   * A condition under which a row is left out or rejected, or the file gets a note.
   *
   * @param merge whether a row that is left out adds its cells to those of the row above
   */
  public record RowRule(Formula when, String reason, boolean merge) {
    /** Returns the reason, with the user's own word for the option that it calls {map}. */
    String reason(OptionNames options) {
      return reason.replace("{map}", options.of(Option.MAP));
    }
  }

  /**
   * How tax is added.
   *
   * @param parameter the name of the parameter that lists the rates
   * @param taxClass gives a row's class
   * @param fields the fields that are amounts
   */
  record TaxRule(
      String parameter, @Nullable Formula taxClass, List<String> fields, SourceRange place) {}

  public List<RowRule> reject() {
    return rows.reject();
  }

  /** Returns the index of a field's rule, in any spelling of the field, or -1. */
  public int indexOf(String field) {
    return indexOf(fields, field);
  }

  static int indexOf(List<FieldRule> fields, String field) {
    String key = Header.key(field);
    for (int i = 0; i < fields.size(); i++) {
      if (Header.key(fields.get(i).field()).equals(key)) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the declared spelling of a parameter's name, or null if there is no such parameter. */
  public @Nullable String parameterNamed(String name) {
    String key = Header.key(name);
    return parameters.keySet().stream()
        .filter(own -> Header.key(own).equals(key))
        .findFirst()
        .orElse(null);
  }

  MappingRules with(RelatedRows related) {
    return new MappingRules(name, parameters, columns, lookups, values, fields, rows, tax, related);
  }

  /** Returns these rules for rows that are left out, which no rule needs to reject. */
  public MappingRules withoutRejectRules() {
    RowRules kept = new RowRules(rows.group(), rows.skip(), List.of(), rows.notes());
    return new MappingRules(name, parameters, columns, lookups, values, fields, kept, tax, related);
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

  /**
   * Returns the columns that a file must have: those that are not optional and are still used, and
   * for each parameter that chooses columns, any one of these.
   */
  public List<SourceColumn> requiredColumns() {
    Set<String> used = new HashSet<>(Set.of(""));
    for (FieldRule rule : fields) {
      SourceColumn column = rule.column();
      used.add(column == null ? "" : column.name());
      collectInputs(rule.formula(), used);
    }
    collectInputs(rows.group(), used);
    rows.skip().forEach(rule -> collectInputs(rule.when(), used));
    rows.reject().forEach(rule -> collectInputs(rule.when(), used));
    List<SourceColumn> required = new ArrayList<>();
    parameters.forEach(
        (own, parameter) -> {
          List<String> chosen =
              columns.values().stream()
                  .filter(c -> c.templates().stream().anyMatch(t -> t.parameter().equals(own)))
                  .flatMap(column -> column.headers().stream())
                  .toList();
          if (parameter.isChosen() && !chosen.isEmpty()) {
            required.add(SourceColumn.direct(chosen, false, parameter.place()));
          }
        });
    allColumns().stream()
        .filter(column -> !column.optional() && used.contains(column.name()))
        .filter(column -> !column.headers().isEmpty())
        .forEach(required::add);
    return required;
  }

  /** Returns the declared columns on which a formula depends, also through values and lookups. */
  List<SourceColumn> columnsOf(Formula formula) {
    Set<String> used = new HashSet<>();
    collectInputs(formula, used);
    return columns.values().stream().filter(column -> used.contains(column.name())).toList();
  }

  private void collectInputs(@Nullable Formula formula, Set<String> used) {
    for (Field input : formula == null ? List.<Field>of() : formula.inputs()) {
      if (used.add(input.name())) {
        collectInputs(values.get(input.name()), used);
        SourceColumn column = columns.get(input.name());
        if (column != null && column.cells().fallback() != null) {
          used.add(column.cells().fallback());
        }
        Lookup lookup = lookups.get(input.name());
        if (lookup != null) {
          collectInputs(lookup.find(), used);
          collectInputs(lookup.take().get(input.name()), used);
          lookup.keys().forEach(key -> collectInputs(key, used));
        }
      }
    }
  }
}
