package dev.shelfink.layout.source;

import dev.shelfink.Field;
import dev.shelfink.SourceRange;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.expr.check.Template;
import dev.shelfink.expr.parse.ExpressionException;
import dev.shelfink.layout.source.Value.Kind;
import org.jspecify.annotations.Nullable;

/** Parses the expressions and templates among an element's keys, and places their mistakes. */
public final class ExpressionReader {
  private ExpressionReader() {}

  /** The text under a key; empty if it is absent or wrong. */
  public static Template template(KeyReader keys, String key, Scope scope) {
    Value value = keys.get(key);
    return value == null ? Template.literal("") : template(keys, key, value, scope);
  }

  /** Text that is the value of the key or a part of it. */
  public static Template template(KeyReader keys, String key, Value value, Scope scope) {
    if (!value.is(Kind.STRING) && !value.is(Kind.NUMBER)) {
      keys.wrong(key, value, "text in quotation marks, such as \"{name}\"");
      return Template.literal("");
    }
    try {
      return Template.parse(value.text(), scope);
    } catch (ExpressionException e) {
      note(keys, value, value.placeOf(e), e);
      return Template.literal("");
    }
  }

  /** The bare expression under a key; null if it is absent or wrong. */
  public static @Nullable Expression expression(
      KeyReader keys, String key, Scope scope, Field.Type type) {
    Value value = keys.get(key);
    if (value == null) {
      return null;
    }
    if (!value.is(Kind.STRING) && !value.is(Kind.NUMBER) && !value.is(Kind.FLAG)) {
      keys.wrong(key, value, "an expression in quotation marks");
      return null;
    }
    String source = value.kind() == Kind.ATTRIBUTE ? bare(value.text()) : value.text();
    try {
      return Expression.parse(source, scope, type);
    } catch (ExpressionException e) {
      note(
          keys,
          value,
          value.kind() == Kind.ATTRIBUTE ? placeInBare(value, e) : value.placeOf(e),
          e);
      return null;
    }
  }

  /** An expression without the braces that a layer's name may have around it. */
  public static String bare(String source) {
    String text = source.strip();
    return text.startsWith("{") && text.endsWith("}") ? text.substring(1, text.length() - 1) : text;
  }

  /** The place of a mistake that was found in the {@link #bare} form of a value. */
  public static SourceRange placeInBare(Value value, ExpressionException mistake) {
    int skipped = value.text().indexOf(bare(value.text()));
    return value.placeOf(new ExpressionException(skipped + mistake.offset(), ""));
  }

  private static void note(KeyReader keys, Value value, SourceRange place, ExpressionException e) {
    keys.mistakes().error(place, "bad-expression", "in " + value.shown() + ": " + e.getMessage());
  }
}
