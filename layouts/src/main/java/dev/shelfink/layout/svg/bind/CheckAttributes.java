package dev.shelfink.layout.svg.bind;

import dev.shelfink.diagnostics.Diagnostics;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.layout.source.CheckReader;
import dev.shelfink.layout.source.KeyReader;
import dev.shelfink.layout.source.Value;
import dev.shelfink.layout.svg.dom.DataAttributes;
import dev.shelfink.layout.svg.dom.Element;
import dev.shelfink.layout.svg.dom.SvgDiagnostics;
import dev.shelfink.scene.Check;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A check of an SVG layout, as one element gives it. The condition is under the key {@code check},
 * since {@code when} would decide whether that element is shown.
 */
public record CheckAttributes(Element element, Map<String, String> keys) {
  static final String CONDITION = "check";

  /** Adds the check that an element gives. Half of one may be another program's attribute. */
  static void collect(
      Element element,
      Map<String, String> keys,
      List<CheckAttributes> checks,
      SvgDiagnostics report) {
    boolean hasWords = keys.containsKey("reject") || keys.containsKey("warn");
    if (!DataAttributes.expanded(keys).isEmpty()) {
      return;
    } else if (hasWords && keys.containsKey(CONDITION)) {
      checks.add(new CheckAttributes(element, keys));
    } else if (hasWords || keys.containsKey(CONDITION)) {
      report.warn(
          element,
          "unknown-key",
          "it checks nothing. A check needs both data-check, with a condition, and data-reject or"
              + " data-warn, with words.");
    }
  }

  String condition() {
    return Objects.requireNonNull(keys.get(CONDITION));
  }

  String wordsKey() {
    return keys.containsKey("reject") ? "reject" : "warn";
  }

  String words() {
    return Objects.requireNonNull(keys.get(wordsKey()));
  }

  /** Parses the checks, and reports their mistakes. */
  public static List<Check> read(List<CheckAttributes> all, Scope scope, SvgDiagnostics report) {
    List<Check> checks = new ArrayList<>();
    for (CheckAttributes given : all) {
      Diagnostics mistakes = new Diagnostics();
      Check check = CheckReader.read(given.asInJson(mistakes), scope, checks.size());
      mistakes.errors().forEach(mistake -> report.error(given.element, mistake));
      if (check != null) {
        checks.add(check);
      }
    }
    return List.copyOf(checks);
  }

  private KeyReader asInJson(Diagnostics mistakes) {
    Map<String, Value> values = new LinkedHashMap<>();
    for (String key : List.of(CONDITION, "reject", "warn", "code")) {
      String text = keys.get(key);
      if (text != null) {
        values.put(key.equals(CONDITION) ? "when" : key, element.value(key, text));
      }
    }
    return new KeyReader("a check", element.place(), values, mistakes);
  }
}
