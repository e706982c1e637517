package dev.shelfink.product.mapping;

import dev.shelfink.Field;
import dev.shelfink.product.mapping.MappingRules.FieldRule;
import dev.shelfink.product.mapping.MappingRules.Parameter;
import dev.shelfink.product.mapping.MappingRules.TaxRule;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.OptionNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Applies a user's column maps to a mapping: parameters, other columns and constants. */
public final class MappingOptions {
  private final MappingRules declared;
  private final Map<String, Parameter> parameters;
  private final Map<String, SourceColumn> columns;
  private final List<FieldRule> fields;
  private final Map<String, String> mapped = new HashMap<>();

  /**
   * Applies the maps.
   *
   * @param maps a column's name, or "=" and a constant, or empty; by the name of a field, a
   *     declared column or a parameter
   * @throws dev.shelfink.ProductFileException if the tax rates cannot be read
   */
  public MappingOptions(MappingRules declared, Map<String, String> maps, OptionNames options) {
    this.declared = declared;
    parameters = new LinkedHashMap<>(declared.parameters());
    columns = new LinkedHashMap<>(declared.columns());
    fields = new ArrayList<>(declared.fields());
    Map<String, String> others = new LinkedHashMap<>();
    maps.forEach(
        (name, target) -> {
          String parameter = declared.parameterNamed(name);
          if (parameter != null) {
            set(parameter, target.startsWith("=") ? target.substring(1).strip() : target);
          } else {
            others.put(name, target);
          }
        });
    others.forEach(
        (name, target) -> {
          if (!setsParameter(name, target)) {
            override(name, target);
          }
        });
    columns.replaceAll((name, column) -> column.withParameters(parameters));
    fields.replaceAll(this::withCurrentColumn);
    TaxRule tax = declared.tax();
    if (tax != null) {
      TaxRates.of(tax, parameter(tax.parameter()).value(), options)
          .ifPresent(rates -> tax.fields().forEach(field -> addTax(field, tax, rates)));
    }
  }

  /** Returns the rules with the maps applied. */
  public MappingRules rules() {
    return new MappingRules(
        declared.name(),
        parameters,
        columns,
        declared.lookups(),
        declared.values(),
        fields,
        declared.rows(),
        declared.tax(),
        null);
  }

  /**
   * Returns the columns from which fields are taken as they stand, by the {@link Header#key} of the
   * field. An empty name switches the field off.
   */
  public Map<String, String> mapped() {
    return mapped;
  }

  private Parameter parameter(String name) {
    return Objects.requireNonNull(parameters.get(name));
  }

  private void set(String name, String value) {
    parameters.put(name, new Parameter(value.isEmpty() ? null : value, parameter(name).place()));
  }

  /** To name one shop's column is to choose that shop, so that its other columns follow. */
  private boolean setsParameter(String name, String target) {
    for (SourceColumn column : columns.values()) {
      for (NameTemplate template : column.templates()) {
        Optional<String> value = template.valueIn(target);
        Parameter old = parameter(template.parameter());
        if (Header.key(column.name()).equals(Header.key(name))
            && value.isPresent()
            && (!old.isChosen() || value.get().equals(old.value()))) {
          set(template.parameter(), value.get());
          return true;
        }
      }
    }
    return false;
  }

  /** Renames the declared column of that name, and replaces the rule of the field of that name. */
  private void override(String name, String target) {
    String key = Header.key(name);
    boolean constant = target.startsWith("=");
    if (!constant) {
      mapped.put(key, target);
      columns.replaceAll(
          (own, column) -> Header.key(own).equals(key) ? column.renamed(target) : column);
    }
    Formula formula = constant ? Formula.constant(target.substring(1), Field.Type.TEXT) : null;
    int index = MappingRules.indexOf(fields, name);
    if (index >= 0) {
      fields.set(index, new FieldRule(name, null, formula, fields.get(index).notZero()));
    } else if (constant) {
      fields.add(new FieldRule(name, null, formula, false));
    }
  }

  /** A field reads its column's cells directly, unless the mapping has more to do with them. */
  private FieldRule withCurrentColumn(FieldRule rule) {
    SourceColumn old = rule.column();
    SourceColumn column = old == null ? null : columns.get(old.name());
    if (column == null) {
      return rule;
    }
    return ColumnDeclarations.isPlain(column, columns)
        ? new FieldRule(rule.field(), column, null, rule.notZero())
        : new FieldRule(rule.field(), null, Formula.reading(column), rule.notZero());
  }

  /** The tax is added wherever the amount comes from, also from a column that the user names. */
  private void addTax(String field, TaxRule tax, TaxRates rates) {
    int index = MappingRules.indexOf(fields, field);
    FieldRule rule = index < 0 ? null : fields.get(index);
    String named = mapped.getOrDefault(Header.key(field), rule == null ? field : "");
    SourceColumn column = rule == null ? null : rule.column();
    Formula net = rule == null ? null : rule.formula();
    if (!named.isEmpty()) {
      column = SourceColumn.direct(List.of(named), true, tax.place());
      mapped.remove(Header.key(field));
    }
    if (column != null) {
      SourceColumn number = column.asNumber(field + " before tax");
      columns.put(number.name(), number);
      net = Formula.reading(number);
    }
    if (net != null) {
      Formula gross = net.then(Field.Type.NUMBER, rates.addingTo(net.type()));
      FieldRule taxed = new FieldRule(field, null, gross, rule != null && rule.notZero());
      if (index < 0) {
        fields.add(taxed);
      } else {
        fields.set(index, taxed);
      }
    }
  }
}
