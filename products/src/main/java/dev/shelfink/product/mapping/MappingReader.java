package dev.shelfink.product.mapping;

import dev.shelfink.Field;
import dev.shelfink.LayoutException;
import dev.shelfink.diagnostics.Diagnostics;
import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.parse.ExpressionException;
import dev.shelfink.layout.json.JsonTree;
import dev.shelfink.layout.source.KeyReader;
import dev.shelfink.layout.source.Value;
import dev.shelfink.layout.source.Value.Kind;
import dev.shelfink.product.mapping.MappingRules.FieldRule;
import dev.shelfink.product.mapping.MappingRules.Lookup;
import dev.shelfink.product.mapping.MappingRules.Parameter;
import dev.shelfink.product.mapping.MappingRules.RowRule;
import dev.shelfink.product.mapping.MappingRules.RowRules;
import dev.shelfink.product.mapping.MappingRules.TaxRule;
import dev.shelfink.product.table.Header;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a mapping file, and reports all its mistakes together, each with its place. */
public final class MappingReader {
  private static final List<String> KEYS =
      words(
          "$schema version comment recognise parameters columns group lookups values skip reject"
              + " notes fields tax translations");
  private static final List<String> FIELD_KEYS =
      words("column value constant notZero html stripTags timeOnly comment");
  private static final List<String> RULE_KEYS = words("when reason comment");
  private static final List<String> SKIP_KEYS = words("when reason merge comment");
  private static final List<String> LOOKUP_KEYS = words("find keys each take comment");
  private static final List<String> TAX_KEYS = words("rates class fields comment");

  private static final int VERSION = 1;

  /** Values may build on each other, and are evaluated by recursion. */
  private static final int MAX_ENTRIES = 500;

  private final Diagnostics mistakes = new Diagnostics();
  private final KeyReader root;
  private final ColumnDeclarations declarations;
  private final Map<String, Parameter> parameters = new LinkedHashMap<>();
  private final Map<String, SourceColumn> columns = new LinkedHashMap<>();

  /** What the next expression may use. */
  private final List<Field> names = new ArrayList<>();

  private MappingReader(byte[] json, String file) {
    root = KeyReader.of("A mapping", JsonTree.parse(json, file, mistakes), mistakes);
    checkVersion();
    root.only(KEYS);
    entries("parameters").forEach(this::declareParameter);
    declarations = new ColumnDeclarations(root, parameters.keySet());
    entries("columns").forEach(this::declareColumn);
  }

  /**
   * Reads a mapping.
   *
   * @param file what messages call it
   * @throws LayoutException with all its mistakes
   */
  public static MappingRules read(byte[] json, String file) {
    return new MappingReader(json, file).rules(file);
  }

  /**
   * Reads only the sets of columns by which an export is recognised. This compiles no expression,
   * which would slow down the start of every command.
   */
  static List<List<SourceColumn>> signatures(byte[] json, String file) {
    MappingReader reader = new MappingReader(json, file);
    reader.columns.replaceAll((name, column) -> column.withParameters(reader.parameters));
    return reader.signatures();
  }

  private MappingRules rules(String file) {
    root.require("fields", "{\"name\": \"Title\"}");
    signatures();
    declarations.checkTranslations();
    Map<String, Lookup> lookups = lookups();
    Map<String, Formula> values = new LinkedHashMap<>();
    entries("values")
        .forEach(
            (name, source) -> {
              Formula formula = formula(name, source, false);
              if (declare(name, source, formula.type())) {
                values.put(name, formula);
              }
            });
    Value groupSource = root.get("group");
    Formula group = groupSource == null ? null : formula("group", groupSource, false);
    List<FieldRule> fields = fields();
    TaxRule tax = tax();
    List<RowRule> reject = rowRules("reject", RULE_KEYS);
    List<RowRule> notes = rowRules("notes", RULE_KEYS);
    names.add(optional(MappingRules.INHERITED, Field.Type.FLAG));
    RowRules rows = new RowRules(group, rowRules("skip", SKIP_KEYS), reject, notes);
    mistakes.throwIfErrors();
    return new MappingRules(file, parameters, columns, lookups, values, fields, rows, tax, null);
  }

  private void checkVersion() {
    root.require("version", String.valueOf(VERSION));
    Value version = root.get("version");
    if (version == null || (version.kind() == Kind.NUMBER && version.text().matches("1(\\.0+)?"))) {
      return;
    }
    if (version.kind() == Kind.NUMBER && Double.parseDouble(version.text()) > VERSION) {
      throw mistakes.fatal(
          version.place(),
          "bad-version",
          ("this mapping has version "
                  + version.shown()
                  + ", but this Shelfink reads only version ")
              + (VERSION + ". Use a newer Shelfink."));
    }
    root.wrong("version", version, "the number " + VERSION);
  }

  private Map<String, Value> entries(String key) {
    KeyReader object = root.object(key);
    if (object.values().size() > MAX_ENTRIES) {
      throw mistakes.fatal(
          object.place(), "limit", object.owner() + " is limited to " + MAX_ENTRIES + " entries.");
    }
    return object.values();
  }

  private boolean declare(String name, Value definition, Field.Type type) {
    String cause = null;
    if (!name.matches("[A-Za-z_][A-Za-z0-9_]*")) {
      cause = " cannot be used in expressions. Choose a name of letters and digits, such as sale.";
    } else if (name.equals(MappingRules.INHERITED)
        || name.equals(MappingRules.TODAY)
        || names.stream().anyMatch(other -> other.name().equals(name))) {
      cause = " already has a meaning in expressions. Choose another name.";
    }
    if (cause != null) {
      mistakes.error(definition.keyPlace(), "bad-name", Value.quoted(name) + cause);
      return false;
    }
    names.add(optional(name, type));
    return true;
  }

  private void declareParameter(String name, Value definition) {
    if (!definition.is(Kind.NULL) && !definition.is(Kind.STRING)) {
      root.wrong(name, definition, "its default in quotation marks, or null for none");
    }
    if (declare(name, definition, Field.Type.TEXT)) {
      String value = definition.is(Kind.STRING) ? definition.text().strip() : "";
      parameters.put(name, new Parameter(value.isEmpty() ? null : value, definition.keyPlace()));
    }
  }

  private void declareColumn(String name, Value definition) {
    SourceColumn column = declarations.read(name, definition, columns.keySet());
    if (declare(name, definition, column.type())) {
      columns.put(name, column);
    }
  }

  /** A lookup sees only parameters and columns, so that no row can depend on itself. */
  private Map<String, Lookup> lookups() {
    Map<String, Lookup> lookups = new LinkedHashMap<>();
    List<Runnable> declare = new ArrayList<>();
    for (Value item : root.list("lookups")) {
      KeyReader keys = KeyReader.of("A lookup", item, mistakes).only(LOOKUP_KEYS);
      keys.require("find", "\"parent\"");
      keys.require("keys", "\"sku\"");
      keys.require("take", "{\"parentName\": \"name\"}");
      Value find = keys.get("find");
      Value own = keys.get("keys");
      Map<String, Formula> take = new LinkedHashMap<>();
      Lookup lookup =
          new Lookup(
              find == null ? Formula.constant("", Field.Type.TEXT) : formula("find", find, false),
              own == null
                  ? List.of()
                  : own.oneOrMany().stream().map(key -> formula("keys", key, false)).toList(),
              each(keys),
              take);
      for (Map.Entry<String, Value> entry : keys.object("take").values().entrySet()) {
        Formula formula = formula(entry.getKey(), entry.getValue(), false);
        take.put(entry.getKey(), formula);
        lookups.put(entry.getKey(), lookup);
        declare.add(() -> declare(entry.getKey(), entry.getValue(), formula.type()));
      }
    }
    declare.forEach(Runnable::run);
    return lookups;
  }

  private @Nullable String each(KeyReader lookup) {
    Value each = lookup.get("each");
    SourceColumn column = each == null ? null : columns.get(each.text());
    if (each != null && (column == null || column.cells().split().isEmpty())) {
      lookup.wrong("each", each, "the name of a declared column that has \"split\"");
    }
    return column == null ? null : column.name();
  }

  private @Nullable TaxRule tax() {
    if (!root.has("tax")) {
      return null;
    }
    KeyReader keys = root.object("tax").only(TAX_KEYS);
    keys.require("rates", "\"addTax\"");
    Value rates = keys.get("rates");
    if (rates != null && !parameters.containsKey(rates.text())) {
      keys.wrong("rates", rates, "the name of one of the \"parameters\"");
    }
    Value taxClass = keys.get("class");
    Value fields = keys.get("fields");
    for (Value field : fields == null ? List.<Value>of() : fields.oneOrMany()) {
      if (field.text().contains("`")) {
        keys.wrong("fields", field, "the names of fields");
      }
    }
    return new TaxRule(
        rates == null ? "" : rates.text(),
        taxClass == null ? null : formula("class", taxClass, false),
        fields == null ? List.of("price", "was") : declarations.texts("fields", fields),
        keys.place());
  }

  /** Returns the declared column of that name, or else the file's column of that name. */
  private SourceColumn column(String key, Value value) {
    SourceColumn declared = value.is(Kind.STRING) ? columns.get(value.text()) : null;
    return declared != null
        ? declared
        : SourceColumn.direct(declarations.texts(key, value), false, value.place());
  }

  private List<List<SourceColumn>> signatures() {
    List<List<SourceColumn>> signatures = new ArrayList<>();
    for (Value signature : root.list("recognise")) {
      signatures.add(signature.oneOrMany().stream().map(one -> column("recognise", one)).toList());
    }
    return signatures;
  }

  private List<FieldRule> fields() {
    List<FieldRule> rules = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    entries("fields")
        .forEach(
            (field, source) -> {
              if (!keys.add(Header.key(field))) {
                String message = " is an earlier field in another spelling. Keep one.";
                mistakes.error(source.keyPlace(), "duplicate-key", Value.quoted(field) + message);
              }
              rules.add(field(field, source));
            });
    return rules;
  }

  private FieldRule field(String field, Value source) {
    if (source.is(Kind.NULL) || (source.is(Kind.FLAG) && source.text().equals("false"))) {
      return new FieldRule(field, null, null, false);
    } else if (source.is(Kind.STRING) || source.is(Kind.ARRAY)) {
      return fromColumn(field, source, false);
    } else if (!source.is(Kind.OBJECT)) {
      root.wrong(
          field,
          source,
          "a column's name, {\"value\": ...}, {\"constant\": ...}, or false for none");
      return new FieldRule(field, null, null, false);
    }
    KeyReader keys =
        KeyReader.of("The field " + Value.quoted(field), source, mistakes).only(FIELD_KEYS);
    boolean notZero = keys.flag("notZero", false);
    if (Stream.of("column", "value", "constant").filter(keys::has).count() != 1) {
      String message = " needs exactly one of \"column\", \"value\" and \"constant\".";
      mistakes.error(source.place(), "missing-key", keys.owner() + message);
    }
    Value column = keys.get("column");
    Value value = keys.get("value");
    Value constant = keys.get("constant");
    if (value != null) {
      Formula formula = cleaned(formula(field, value, false), keys);
      return new FieldRule(field, null, formula, notZero, keys.flag("timeOnly", false));
    } else if (keys.has("html") || keys.has("stripTags") || keys.has("timeOnly")) {
      keys.require("value", "\"title\"");
    }
    return column != null
        ? fromColumn(field, column, notZero)
        : new FieldRule(field, null, constant == null ? null : constant(constant), notZero);
  }

  private static Formula cleaned(Formula formula, KeyReader field) {
    Formula result = formula;
    if (field.flag("stripTags", false)) {
      result = result.then(formula.type(), Formula.Step.of(Html::withoutTags));
    }
    return field.flag("html", false)
        ? result.then(formula.type(), Formula.Step.of(Html::decoded))
        : result;
  }

  private FieldRule fromColumn(String field, Value name, boolean notZero) {
    SourceColumn column = column(field, name);
    boolean isValue =
        column.name().isEmpty()
            && name.is(Kind.STRING)
            && names.stream().anyMatch(other -> other.name().equals(name.text()));
    return ColumnDeclarations.isPlain(column, columns) && !isValue
        ? new FieldRule(field, column, null, notZero)
        : new FieldRule(field, null, formula(field, name, false), notZero);
  }

  private Formula constant(Value value) {
    if (value.is(Kind.NUMBER) && value.text().matches("[^eE]+([eE][-+]?\\d\\d?)?")) {
      return Formula.constant(new BigDecimal(value.text()).toPlainString(), Field.Type.NUMBER);
    } else if (!value.is(Kind.STRING) && !value.is(Kind.FLAG)) {
      root.wrong("constant", value, "text in quotation marks, a number, true or false");
    }
    return Formula.constant(value.text(), Field.Type.TEXT);
  }

  private List<RowRule> rowRules(String key, List<String> allowed) {
    List<RowRule> rules = new ArrayList<>();
    for (Value item : root.list(key)) {
      KeyReader keys = KeyReader.of("A rule of " + Value.quoted(key), item, mistakes);
      if (item.is(Kind.OBJECT)) {
        keys.only(allowed).require("when", "\"status == 'draft'\"");
      }
      Value when = keys.get("when");
      String reason = keys.string("reason");
      if (when != null) {
        Formula condition = formula("when", when, true);
        rules.add(
            new RowRule(
                condition, reason == null ? when.text() : reason, keys.flag("merge", false)));
      }
    }
    return rules;
  }

  /** After a mistake it returns a formula without a value, so that reading can go on. */
  private Formula formula(String key, Value source, boolean isCondition) {
    if (!source.is(Kind.STRING)) {
      root.wrong(key, source, "an expression in quotation marks");
      return Formula.constant("", Field.Type.TEXT);
    }
    try {
      return Formula.compile(source.text(), names, isCondition, Origin.of(source.place(), key));
    } catch (ExpressionException e) {

      String cause = String.valueOf(e.getMessage());
      mistakes.error(
          source.placeOf(e),
          "bad-expression",
          ("in " + source.shown() + ": " + cause)
              + (cause.startsWith("There is no field")
                  ? " Declare a file's column under \"columns\" to use it here."
                  : ""));
      return Formula.constant("", Field.Type.TEXT);
    }
  }

  private static Field optional(String name, Field.Type type) {
    return new Field(name, type, true, List.of());
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }
}
