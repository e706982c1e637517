package dev.shelfink.layout.json;

import dev.shelfink.SourceRange;
import dev.shelfink.diagnostics.Diagnostics;
import dev.shelfink.layout.source.KeyReader;
import dev.shelfink.layout.source.Value;
import dev.shelfink.layout.source.Vocabulary;
import dev.shelfink.support.Limits;
import dev.shelfink.support.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Named sets of keys, which elements and other styles start from. */
final class Styles {
  private static final int MAX_NAMES_LISTED = 30;

  private final Map<String, Map<String, Value>> declared;

  /** For each value in a style, the place of that style. */
  private final IdentityHashMap<Value, SourceRange> declarations;

  private final Diagnostics mistakes;
  private final Map<String, Map<String, Value>> resolved = new HashMap<>();
  private final List<String> resolving = new ArrayList<>();

  Styles(Diagnostics mistakes) {
    this(Map.of(), new IdentityHashMap<>(), mistakes);
  }

  private Styles(
      Map<String, Map<String, Value>> declared,
      IdentityHashMap<Value, SourceRange> declarations,
      Diagnostics mistakes) {
    this.declarations = declarations;
    this.declared = declared;
    this.mistakes = mistakes;
  }

  /** These styles with those of a file or an alternative, which change them key by key. */
  Styles with(KeyReader owner) {
    if (!owner.has("styles")) {
      return this;
    }
    Map<String, Map<String, Value>> more = new LinkedHashMap<>(declared);
    List<String> allowed = Vocabulary.styleKeys();
    for (Map.Entry<String, Value> entry : owner.object("styles").values().entrySet()) {
      String name = "the style " + Value.quoted(entry.getKey());
      Map<String, Value> keys = new LinkedHashMap<>(more.getOrDefault(entry.getKey(), Map.of()));
      keys.putAll(KeyReader.of(name, entry.getValue(), mistakes).only(allowed).values());
      more.put(entry.getKey(), keys);
      entry
          .getValue()
          .members()
          .values()
          .forEach(value -> declarations.put(value, entry.getValue().place()));
    }
    return new Styles(more, declarations, mistakes);
  }

  /** The places of the styles that any of these values come from. */
  List<SourceRange> placesOf(Stream<Value> values) {
    return values.map(declarations::get).filter(Objects::nonNull).distinct().toList();
  }

  /** An object's own keys, over those of the styles that it names. */
  Map<String, Value> applied(Map<String, Value> own) {
    Value names = own.get("style");
    if (names == null) {
      return own;
    }
    Map<String, Value> keys = new LinkedHashMap<>();
    for (Value name : names.oneOrMany()) {
      keys.putAll(named(name));
    }
    keys.putAll(own);
    return keys;
  }

  private Map<String, Value> named(Value reference) {
    String name = reference.text();
    Map<String, Value> keys = resolved.get(name);
    if (keys != null) {
      return keys;
    }
    Map<String, Value> own = declared.get(name);
    if (own == null) {
      List<String> names = declared.keySet().stream().limit(MAX_NAMES_LISTED).toList();
      reference.reportWrong(
          mistakes,
          "\"style\"",
          "a name from \"styles\"" + (names.isEmpty() ? "" : ": " + String.join(", ", names)),
          Suggestions.didYouMean(name, declared.keySet()));
      return Map.of();
    } else if (resolving.contains(name)) {
      String circle = String.join(" > ", resolving) + " > " + name;
      throw mistakes.fatal(
          reference.place(), "style-cycle", "the styles form a cycle: " + circle + ".");
    } else if (resolving.size() > Limits.NESTING) {
      throw mistakes.fatal(
          reference.place(), "limit", "styles are limited to " + Limits.NESTING + " levels.");
    }
    resolving.add(name);
    keys = applied(own);
    resolving.remove(name);
    resolved.put(name, keys);
    return keys;
  }
}
