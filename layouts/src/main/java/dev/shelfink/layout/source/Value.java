package dev.shelfink.layout.source;

import dev.shelfink.SourceRange;
import dev.shelfink.diagnostics.Diagnostics;
import dev.shelfink.expr.parse.ExpressionException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value or an SVG attribute, with its place.
 *
 * @param keyPlace where the key of an object's member is; else the same as {@code place}
 * @param text a string's content, or the spelling of a number, a flag or null
 * @param members in the order of the file
 * @param spelling null if parts of the text have no places of their own
 */
public record Value(
    Kind kind,
    SourceRange place,
    SourceRange keyPlace,
    String text,
    List<Value> items,
    Map<String, Value> members,
    @Nullable Spelling spelling) {
  private static final int LONGEST_QUOTE = 60;

  /**
   * The types of JSON, and the SVG attribute, whose text may stand for any of them but an object.
   */
  public enum Kind {
    OBJECT,
    ARRAY,
    STRING,
    NUMBER,
    FLAG,
    NULL,
    ATTRIBUTE
  }

  public static Value attribute(String text, SourceRange place) {
    return new Value(Kind.ATTRIBUTE, place, place, text, List.of(), Map.of(), null);
  }

  /** The place of the token at which this value, read as an expression, has a mistake. */
  public SourceRange placeOf(ExpressionException mistake) {
    return spelling == null
        ? place
        : spelling.range(Math.min(mistake.offset(), text.length()), mistake.end(text));
  }

  public boolean is(Kind wanted) {
    return kind == wanted || (kind == Kind.ATTRIBUTE && wanted != Kind.OBJECT);
  }

  /** The items of an array; anything else is its own only item. */
  public List<Value> oneOrMany() {
    return kind == Kind.ARRAY ? items : List.of(this);
  }

  /** Notes that this is not a value that {@code subject} takes. */
  public void reportWrong(Diagnostics mistakes, String subject, String allowed, String hint) {
    mistakes.error(
        place, "bad-value", subject + " is " + shown() + ", but must be " + allowed + "." + hint);
  }

  /** The value as a message shows it. */
  public String shown() {
    return switch (kind) {
      case OBJECT -> "an object";
      case ARRAY -> "a list of " + items.size();
      case STRING, ATTRIBUTE -> quoted(text);
      default -> cut(text);
    };
  }

  /** Text in quotation marks, on one line, and cut short if it is long. */
  public static String quoted(String text) {
    return '"' + cut(text).replaceAll("\\p{Cntrl}", " ") + '"';
  }

  private static String cut(String text) {
    return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
  }
}
