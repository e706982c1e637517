package dev.shelfink.layout.source;

import dev.shelfink.Field;
import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.expr.check.Template;
import dev.shelfink.scene.Check;
import dev.shelfink.support.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the checks of a layout. */
public final class CheckReader {
  public static final int MAX_CHECKS = 1000;

  private static final Pattern CODE = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.-]{0,63}");
  private static final String ITEM = "item";

  private CheckReader() {}

  /** The checks that some files list under {@code checks}, without those that have mistakes. */
  public static List<Check> of(List<KeyReader> files, Scope scope) {
    List<Check> checks = new ArrayList<>();
    for (KeyReader file : files) {
      for (Value value : file.list("checks")) {
        KeyReader keys = KeyReader.of("a check", value, file.mistakes()).only(Vocabulary.CHECK);
        Check check = value.is(Value.Kind.OBJECT) ? read(keys, scope, checks.size()) : null;
        if (check != null) {
          checks.add(check);
        }
      }
    }
    return List.copyOf(checks);
  }

  /**
   * Reads one check; null if it has a mistake, which has been noted.
   *
   * @param earlier the number of the layout's checks so far
   */
  public static @Nullable Check read(KeyReader keys, Scope outer, int earlier) {
    if (earlier >= MAX_CHECKS) {
      throw keys.mistakes()
          .fatal(keys.place(), "limit", "checks are limited to " + MAX_CHECKS + ".");
    }
    keys.require("when", "\"total >= count * price\"");
    boolean rejects = keys.has("reject");
    String key = rejects ? "reject" : "warn";
    Value words = keys.get(key);
    if (words == null) {
      keys.mistakes()
          .error(
              keys.place(),
              "missing-key",
              "a check needs \"reject\" or \"warn\", with the words that say what is wrong.");
    } else if (rejects && keys.has("warn")) {
      keys.mistakes()
          .error(words.keyPlace(), "bad-value", "a check has \"reject\" or \"warn\", not both.");
    } else if (words.is(Value.Kind.STRING) && words.text().isBlank()) {
      keys.wrong(key, words, "words that say what is wrong");
    }
    String code = code(keys, rejects ? "check-failed" : "check-warning");
    Origin.Item item = item(keys, outer);
    if (item == null && keys.has("list")) {
      return null;
    }
    Scope scope = item == null ? outer : outer.withItem(item.list(), item.alias());
    Expression when = ExpressionReader.expression(keys, "when", scope, Field.Type.FLAG);
    Template template = ExpressionReader.template(keys, key, scope);
    return when == null || words == null
        ? null
        : new Check(
            Origin.of(keys.place(), "check"), when, rejects, code, template, words.text(), item);
  }

  private static String code(KeyReader keys, String otherwise) {
    Value value = keys.get("code");
    String code = keys.string("code");
    if (value != null && code != null && !CODE.matcher(code).matches()) {
      keys.wrong("code", value, "up to 64 letters, digits and hyphens, such as \"no-saving\"");
    }
    return code == null ? otherwise : code;
  }

  private static Origin.@Nullable Item item(KeyReader keys, Scope scope) {
    Value value = keys.get("list");
    String list = keys.string("list");
    if (value == null || list == null) {
      return null;
    }
    List<String> lists =
        scope.fields().stream()
            .filter(field -> field.type() == Field.Type.LIST)
            .map(Field::name)
            .toList();
    if (!lists.contains(list)) {
      value.reportWrong(
          keys.mistakes(),
          "\"list\"",
          "the name of a list field",
          Suggestions.didYouMean(list, lists));
      return null;
    }
    return new Origin.Item(list, ITEM, 1);
  }
}
