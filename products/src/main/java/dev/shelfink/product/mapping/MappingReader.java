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
import dev.shelfink.product.mapping.MappingRules.RowRule;
import dev.shelfink.product.table.Header;
import dev.shelfink.support.Suggestions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a mapping file, and reports all its mistakes together, each with its place. */
public final class MappingReader {
  static final List<String> KEYS =
      words("$schema version comment recognise columns group values skip reject fields");
  static final List<String> COLUMN_KEYS =
      words("names type optional fillDown html split part missing fallback comment");
  static final List<String> FIELD_KEYS = words("column value constant notZero comment");
  static final List<String> RULE_KEYS = words("when reason comment");

  private static final int VERSION = 1;

  /** Values may build on each other, and are evaluated by recursion. */
  private static final int MAX_ENTRIES = 500;

  private final Diagnostics mistakes = new Diagnostics();
  private final KeyReader root;
  private final Map<String, SourceColumn> columns = new LinkedHashMap<>();

  /** What the next expression may use. */
  private final List<Field> names = new ArrayList<>();

  private MappingReader(byte[] json, String file) {
    root = KeyReader.of("A mapping", JsonTree.parse(json, file, mistakes), mistakes);
    checkVersion();
    root.only(KEYS);
    names.add(optional(MappingRules.TODAY, Field.Type.DATE));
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
    return new MappingReader(json, file).signatures();
  }

  private MappingRules rules(String file) {
    root.require("fields", "{\"name\": \"Title\"}");
    signatures();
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
    List<RowRule> reject = rowRules("reject");
    names.add(optional(MappingRules.INHERITED, Field.Type.FLAG));
    List<RowRule> skip = rowRules("skip");
    mistakes.throwIfErrors();
    return new MappingRules(file, columns, values, fields, group, skip, reject);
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

  private void declareColumn(String name, Value definition) {
    Map<String, Value> members =
        definition.is(Kind.OBJECT) ? definition.members() : Map.of("names", definition);
    KeyReader keys =
        new KeyReader("The column " + Value.quoted(name), definition.place(), members, mistakes)
            .only(COLUMN_KEYS);
    keys.require("names", "[\"Sale price\"]");
    String word = keys.word("type", "text", "text", "number", "date", "flag");
    Field.Type type = Field.Type.valueOf(word.toUpperCase(Locale.ROOT));
    String split = keys.string("split");
    if (keys.has("part")) {
      keys.require("split", "\"/\"");
    }
    SourceColumn column =
        new SourceColumn(
            name,
            texts("names", keys.get("names")),
            type,
            keys.flag("optional", false),
            keys.flag("fillDown", false),
            keys.flag("html", false),
            split == null ? "" : split,
            keys.whole("part", 1, 1, 100),
            texts("missing", keys.get("missing")),
            fallback(keys),
            definition.keyPlace());
    if (declare(name, definition, type)) {
      columns.put(name, column);
    }
  }

  private @Nullable String fallback(KeyReader keys) {
    Value value = keys.get("fallback");
    if (value == null || (value.is(Kind.STRING) && columns.containsKey(value.text()))) {
      return value == null ? null : value.text();
    }
    String hint = Suggestions.didYouMean(value.text(), columns.keySet());
    value.reportWrong(
        mistakes, "\"fallback\"", "the name of a column that is declared above it", hint);
    return null;
  }

  /** Reads one text or a list of texts. */
  private List<String> texts(String key, @Nullable Value value) {
    if (value == null) {
      return List.of();
    }
    List<Value> items = value.oneOrMany();
    for (Value item : items.isEmpty() ? List.of(value) : items) {
      if (!item.is(Kind.STRING) || item.text().isBlank()) {
        root.wrong(key, item, "text in quotation marks, or a list of such texts");
      }
    }
    return items.stream().map(item -> item.text().strip()).toList();
  }

  /** Returns the declared column of that name, or else the file's column of that name. */
  private SourceColumn column(String key, Value value) {
    SourceColumn declared = value.is(Kind.STRING) ? columns.get(value.text()) : null;
    return declared != null ? declared : SourceColumn.direct(texts(key, value), value.place());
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
    if (column != null) {
      return fromColumn(field, column, notZero);
    } else if (value != null) {
      return new FieldRule(field, null, formula(field, value, false), notZero);
    }
    return new FieldRule(field, null, constant == null ? null : constant(constant), notZero);
  }

  private FieldRule fromColumn(String field, Value name, boolean notZero) {
    SourceColumn column = column(field, name);
    boolean isValue =
        column.name().isEmpty() && name.is(Kind.STRING) && root.object("values").has(name.text());
    return column.isPlain() && !isValue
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

  private List<RowRule> rowRules(String key) {
    List<RowRule> rules = new ArrayList<>();
    for (Value item : root.list(key)) {
      KeyReader keys = KeyReader.of("A rule of " + Value.quoted(key), item, mistakes);
      if (item.is(Kind.OBJECT)) {
        keys.only(RULE_KEYS).require("when", "\"status == 'draft'\"");
      }
      Value when = keys.get("when");
      String reason = keys.string("reason");
      if (when != null) {
        rules.add(new RowRule(formula("when", when, true), reason == null ? when.text() : reason));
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
