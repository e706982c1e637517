package dev.shelfink.tag;

import dev.shelfink.Diagnostic;
import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.layout.Layout;
import java.util.List;
import java.util.Map;

/** Small layouts, and the frames that a plain renderer draws with them. */
final class Samples {
  static final String PANEL = "200x96:bwr";
  static final String PRICE =
      """
      {"version": 1, "locale": "de-AT", "fields": {"name": "text", "price": "number"}, "elements": [
        {"type": "text", "box": [0, 0, 190, 20], "text": "{name}", "size": 14},
        {"type": "price", "box": [0, 24, 190, 60], "value": "price", "size": 40}]}
      """;
  static final String NEUTRAL =
      """
      {"version": 1, "fields": {"name": "text?", "price": "number?"}, "elements": [
        {"type": "text", "box": [0, 0, 190, 20], "text": "{name}", "when": "has(name)"},
        {"type": "text", "box": [0, 30, 190, 20], "text": "{price}", "when": "has(price)"}]}
      """;
  static final Map<String, String> MILK = Map.of("name", "Milk", "price", "1.29");

  private Samples() {}

  static Frame plain(String source, String panel, Map<String, ?> row) {
    return Layout.parse(source).compile(Panel.of(panel)).render(row);
  }

  static List<String> codes(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(Diagnostic::code).toList();
  }
}
