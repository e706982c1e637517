package dev.shelfink.layout.source;

import dev.shelfink.SourceRange;
import dev.shelfink.diagnostics.Diagnostics;
import dev.shelfink.layout.source.Value.Kind;
import dev.shelfink.scene.box.Align;
import dev.shelfink.scene.box.Length;
import dev.shelfink.scene.style.Colour;
import dev.shelfink.support.Suggestions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The keys of one object, read by type. A bad value is noted as a mistake and then counts as
 * absent, so that reading goes on and finds the other mistakes.
 *
 * @param owner what messages call the object
 */
public record KeyReader(
    String owner, SourceRange place, Map<String, Value> values, Diagnostics mistakes) {
  /** The sign that a length may have. */
  public enum Range {
    ANY,
    NOT_NEGATIVE,
    POSITIVE
  }

  /** The members of a value, which is a mistake unless it is an object. */
  public static KeyReader of(String owner, Value object, Diagnostics mistakes) {
    if (!object.is(Kind.OBJECT)) {
      object.reportWrong(mistakes, owner, "an object, in { }", "");
    }
    return new KeyReader(owner, object.place(), object.members(), mistakes);
  }

  /** Notes each key that is not one of these. */
  public KeyReader only(List<String> allowed) {
    for (Map.Entry<String, Value> entry : values.entrySet()) {
      if (!allowed.contains(entry.getKey())) {
        mistakes.error(
            entry.getValue().keyPlace(),
            "unknown-key",
            (owner + " has no key " + Value.quoted(entry.getKey()) + ".")
                + Vocabulary.didYouMean(entry.getKey(), allowed)
                + (" Its keys are " + String.join(", ", allowed) + "."));
      }
    }
    return this;
  }

  public @Nullable Value get(String key) {
    return values.get(key);
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  /** Notes a key that is absent; {@code example} is a value for it, as JSON. */
  public void require(String key, String example) {
    if (!has(key)) {
      mistakes.error(
          place, "missing-key", owner + " needs \"" + key + "\", such as " + example + ".");
    }
  }

  /** Notes that a value of the key is not what it takes. */
  public void wrong(String key, Value value, String allowed) {
    value.reportWrong(mistakes, Value.quoted(key), allowed, "");
  }

  public @Nullable String string(String key) {
    Value value = get(key);
    if (value != null && !value.is(Kind.STRING)) {
      wrong(key, value, "text in quotation marks");
      return null;
    }
    return value == null ? null : value.text();
  }

  /** The members of the object under a key; none if it is absent. */
  public KeyReader object(String key) {
    Value value = get(key);
    String name = Value.quoted(key);
    return value == null
        ? new KeyReader(name, place, Map.of(), mistakes)
        : of(name, value, mistakes);
  }

  /** The items of a list. In an attribute, spaces or commas separate them. */
  public List<Value> list(String key) {
    Value value = get(key);
    if (value == null) {
      return List.of();
    } else if (value.kind() == Kind.ATTRIBUTE) {
      return split(value);
    } else if (!value.is(Kind.ARRAY)) {
      wrong(key, value, "a list, in [ ]");
    }
    return value.items();
  }

  /** The parts of a string such as {@code "0,0 10,5"}. */
  public static List<Value> split(Value string) {
    return Arrays.stream(string.text().strip().split("[\\s,]+", -1))
        .map(part -> Value.attribute(part, string.place()))
        .toList();
  }

  public boolean flag(String key, boolean otherwise) {
    Value value = get(key);
    if (value == null) {
      return otherwise;
    }
    // An attribute with no text is set, as in HTML.
    if (value.is(Kind.FLAG) && List.of("true", "false", "").contains(value.text())) {
      return !value.text().equals("false");
    }
    wrong(key, value, "true or false" + (value.kind() == Kind.STRING ? ", unquoted" : ""));
    return otherwise;
  }

  public double number(String key, double otherwise, int least, int most) {
    return number(key, otherwise, least, most, false);
  }

  public int whole(String key, int otherwise, int least, int most) {
    return (int) number(key, otherwise, least, most, true);
  }

  private double number(String key, double otherwise, int least, int most, boolean whole) {
    Value value = get(key);
    if (value == null) {
      return otherwise;
    }
    Length parsed = value.is(Kind.NUMBER) ? Lengths.parse(value.text()) : null;
    double number = parsed != null && parsed.unit() == Length.Unit.CANVAS ? parsed.value() : -1e9;
    if (number >= least && number <= most && (!whole || number == Math.rint(number))) {
      return number;
    }
    String quotes = value.kind() == Kind.STRING ? ", unquoted" : "";
    wrong(key, value, (whole ? "a whole" : "a") + " number from " + least + " to " + most + quotes);
    return otherwise;
  }

  public @Nullable Length length(String key, Range range) {
    Value value = get(key);
    return value == null ? null : length(key, value, range);
  }

  public Length length(String key, Range range, Length otherwise) {
    Length length = length(key, range);
    return length == null ? otherwise : length;
  }

  /** A length that is the value of the key or a part of it. */
  public @Nullable Length length(String key, Value value, Range range) {
    Length length = Lengths.parse(value.text());
    if (length == null) {
      wrong(key, value, "a length: pixels such as 12, or \"50%\" or \"3.5mm\"");
    } else if (Math.abs(length.value()) > Lengths.MOST) {
      wrong(key, value, "within " + Lengths.MOST + " of 0");
    } else if (range == Range.POSITIVE
        ? length.value() <= 0
        : range != Range.ANY && length.value() < 0) {
      wrong(key, value, range == Range.POSITIVE ? "more than 0" : "0 or more");
    } else {
      return length;
    }
    return null;
  }

  /** A length for each of the values, with 0 in place of a bad one. */
  public List<Length> lengths(String key, List<Value> items, Range range) {
    List<Length> lengths = new ArrayList<>();
    for (Value item : items) {
      Length length = length(key, item, range);
      lengths.add(length == null ? Length.ZERO : length);
    }
    return List.copyOf(lengths);
  }

  /** A colour, or null for {@code none}. */
  public @Nullable Colour colour(String key, @Nullable Colour otherwise) {
    Value value = get(key);
    if (value == null) {
      return otherwise;
    }
    Colour colour = CssColours.parse(value.text());
    if (colour == null && !value.text().equalsIgnoreCase("none")) {
      String hint =
          value.text().contains("{")
              ? " For a colour that depends on the product, use \"cases\", or two elements with \"when\"."
              : Suggestions.didYouMean(value.text(), CssColours.names());
      String allowed = "white, black, accent, on-accent, red, yellow, none or any CSS colour";
      value.reportWrong(mistakes, Value.quoted(key), allowed, hint);
      return otherwise;
    }
    return colour;
  }

  /** One of some words, in any letter case and with or without hyphens. */
  public String word(String key, String otherwise, String... allowed) {
    Value value = get(key);
    if (value == null) {
      return otherwise;
    }
    String typed = Vocabulary.plain(value.text());
    for (String word : allowed) {
      if (Vocabulary.plain(word).equals(typed)) {
        return word;
      }
    }
    value.reportWrong(
        mistakes,
        Value.quoted(key),
        "one of " + String.join(", ", allowed),
        Vocabulary.didYouMean(value.text(), List.of(allowed)));
    return otherwise;
  }

  /** The constant that a word names. */
  public <E extends Enum<E>> E choice(String key, E otherwise) {
    E[] constants = otherwise.getDeclaringClass().getEnumConstants();
    String[] words = new String[constants.length];
    for (int i = 0; i < words.length; i++) {
      words[i] = Vocabulary.plain(constants[i].name());
    }
    int index = List.of(words).indexOf(word(key, "", words));
    return index < 0 ? otherwise : constants[index];
  }

  /** The value of {@code align} or {@code valign}. */
  public Align align(String key, Align otherwise) {
    String word =
        switch (key) {
          case "align" -> word(key, "", "left", "center", "right");
          default -> word(key, "", "top", "middle", "center", "bottom");
        };
    return switch (word) {
      case "left", "top" -> Align.START;
      case "center", "middle" -> Align.CENTER;
      case "right", "bottom" -> Align.END;
      default -> otherwise;
    };
  }
}
