package dev.shelfink.product.mapping;

import dev.shelfink.Field;
import dev.shelfink.diagnostics.Diagnostics;
import dev.shelfink.layout.source.KeyReader;
import dev.shelfink.layout.source.Value;
import dev.shelfink.layout.source.Value.Kind;
import dev.shelfink.product.mapping.SourceColumn.Cells;
import dev.shelfink.product.mapping.SourceColumn.Several;
import dev.shelfink.support.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the entries of a mapping's "columns", and gives their names the "translations". */
final class ColumnDeclarations {
  static final List<String> KEYS =
      List.of(
          "names",
          "type",
          "optional",
          "oftenAbsent",
          "fillDown",
          "html",
          "guarded",
          "split",
          "part",
          "missing",
          "fallback",
          "empty",
          "several",
          "comment");

  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private final KeyReader root;
  private final Diagnostics mistakes;
  private final Collection<String> parameters;

  /** The names in all languages, by the mapping's own. */
  private final Map<String, List<String>> translations = new HashMap<>();

  private final Set<String> translatable = new HashSet<>();

  ColumnDeclarations(KeyReader root, Collection<String> parameters) {
    this.root = root;
    this.mistakes = root.mistakes();
    this.parameters = parameters;
    KeyReader languages = root.object("translations");
    for (String language : languages.values().keySet()) {
      languages
          .object(language)
          .values()
          .forEach(
              (name, others) ->
                  translations
                      .computeIfAbsent(name, unused -> new ArrayList<>())
                      .addAll(texts(name, others)));
    }
  }

  /**
   * Returns whether a field can read the column's cells just as it reads those of any other.
   *
   * @param columns all declared columns, by name
   */
  static boolean isPlain(SourceColumn column, Map<String, SourceColumn> columns) {
    Cells cells = column.cells();
    SourceColumn fallback = cells.fallback() == null ? null : columns.get(cells.fallback());
    return column.type() != Field.Type.TIME
        && cells.split().isEmpty()
        && cells.missing().isEmpty()
        && cells.empty() == null
        && cells.several() == Several.AGREE
        && (fallback == null || fallback.headers().isEmpty());
  }

  /** Reads one entry. The names are those of the columns above it. */
  SourceColumn read(String name, Value definition, Set<String> above) {
    Map<String, Value> members =
        definition.is(Kind.OBJECT) ? definition.members() : Map.of("names", definition);
    KeyReader keys =
        new KeyReader("The column " + Value.quoted(name), definition.place(), members, mistakes)
            .only(KEYS);
    keys.require("names", "[\"Sale price\"]");
    String word = keys.word("type", "text", "text", "number", "date", "time", "flag");
    Value names = keys.get("names");
    boolean unnamed = names != null && names.is(Kind.ARRAY) && names.oneOrMany().isEmpty();
    List<String> headers = unnamed ? List.of() : translated(texts("names", names));
    return new SourceColumn(
        name,
        headers,
        NameTemplate.among(headers, parameters),
        Field.Type.valueOf(word.toUpperCase(Locale.ROOT)),
        keys.flag("optional", false),
        keys.flag("oftenAbsent", false),
        keys.flag("fillDown", false),
        cells(keys, above),
        definition.keyPlace());
  }

  /** A translation of a name that no column has would be lost without a word. */
  void checkTranslations() {
    for (Value language : root.object("translations").values().values()) {
      language
          .members()
          .forEach(
              (name, others) -> {
                if (!translatable.contains(name)) {
                  mistakes.error(
                      others.keyPlace(),
                      "unknown-key",
                      ("No column has the name " + Value.quoted(name) + ".")
                          + Suggestions.didYouMean(name, translatable));
                }
              });
    }
  }

  /** Reads one text or a list of texts. */
  List<String> texts(String key, @Nullable Value value) {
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

  /** Each name is followed by its translations, in which %d stands for the name's number. */
  private List<String> translated(List<String> names) {
    Set<String> all = new LinkedHashSet<>();
    for (String name : names) {
      all.add(name);
      translatable.add(name);
      all.addAll(translations.getOrDefault(name, List.of()));
      Matcher number = NUMBER.matcher(name);
      if (number.find()) {
        String digits = number.group();
        String numbered = number.replaceFirst("%d");
        translatable.add(numbered);
        for (String other : translations.getOrDefault(numbered, List.of())) {
          all.add(other.replace("%d", digits));
        }
      }
    }
    return List.copyOf(all);
  }

  private Cells cells(KeyReader keys, Set<String> above) {
    String split = keys.string("split");
    if (keys.has("part")) {
      keys.require("split", "\"/\"");
    }
    return new Cells(
        keys.flag("html", false),
        keys.flag("guarded", false),
        split == null ? "" : split,
        keys.whole("part", 1, 1, 100),
        texts("missing", keys.get("missing")),
        fallback(keys, above),
        keys.string("empty"),
        keys.choice("several", Several.AGREE));
  }

  private @Nullable String fallback(KeyReader keys, Set<String> above) {
    Value value = keys.get("fallback");
    if (value == null || (value.is(Kind.STRING) && above.contains(value.text()))) {
      return value == null ? null : value.text();
    }
    String hint = Suggestions.didYouMean(value.text(), above);
    value.reportWrong(
        mistakes, "\"fallback\"", "the name of a column that is declared above it", hint);
    return null;
  }
}
