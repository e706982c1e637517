package dev.shelfink.layout.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.shelfink.LayoutException;
import dev.shelfink.SourceRange;
import dev.shelfink.diagnostics.Diagnostics;
import dev.shelfink.layout.source.Encodings;
import dev.shelfink.layout.source.SourceText;
import dev.shelfink.layout.source.Spelling;
import dev.shelfink.layout.source.Value;
import dev.shelfink.layout.source.Value.Kind;
import dev.shelfink.support.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses JSON into values that know their places. */
public final class JsonTree {
  /** An element is an object in a list, so each level of elements is two of JSON. */
  private static final int MAX_DEPTH = 2 * Limits.NESTING + 10;

  /** Enough for the most elements allowed; it keeps a file of tiny values from filling the heap. */
  private static final int MAX_VALUES = 15 * Limits.ELEMENTS;

  private static final String NOT_JSON = "this is not valid JSON: ";
  private static final JsonFactory FACTORY = new JsonFactory();

  private final JsonParser parser;
  private final SourceText source;
  private final Diagnostics mistakes;
  private int values;

  private JsonTree(JsonParser parser, SourceText source, Diagnostics mistakes) {
    this.parser = parser;
    this.source = source;
    this.mistakes = mistakes;
  }

  /**
   * Parses a whole file. A key that an object has twice is noted as a mistake.
   *
   * @throws LayoutException if it is not JSON
   */
  public static Value parse(byte[] bytes, String file, Diagnostics mistakes) {
    String text = Encodings.decode(bytes, file, mistakes);
    try (JsonParser parser = FACTORY.createParser(text.toCharArray())) {
      return new JsonTree(parser, new SourceText(file, text), mistakes).document(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Value document(String text) throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw syntax(source.range(0, 0), "the file is empty.");
      }
      Value root = value(null, 0);
      if (parser.nextToken() != null) {
        throw syntax(here(), "more follows the closing bracket.");
      }
      return root;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
      int index = index(at);
      String cause = cause(e, text, (int) at.getCharOffset());
      // Jackson reports a word that it does not know from just behind it.
      boolean behind =
          cause.matches("(?s)(Unrecognized|Non-standard) token.*")
              && index > 0
              && Character.isLetterOrDigit(text.charAt(index - 1));
      throw mistakes.fatal(
          Diagnostics.at(source.range(index, index), "bad-json", NOT_JSON + cause)
              .withRange(source.wordAt(behind ? index - 1 : index)));
    }
  }

  private Value value(@Nullable SourceRange keyPlace, int depth) throws IOException {
    int start = index(parser.currentTokenLocation());
    if (depth > MAX_DEPTH) {
      throw mistakes.fatal(here(), "limit", "nesting is limited to " + Limits.NESTING + " levels.");
    } else if (++values > MAX_VALUES) {
      throw mistakes.fatal(
          here(),
          "limit",
          "a file is limited to " + Limits.ELEMENTS + " elements and " + MAX_VALUES + " values.");
    }
    Kind kind =
        switch (parser.currentToken()) {
          case START_OBJECT -> Kind.OBJECT;
          case START_ARRAY -> Kind.ARRAY;
          case VALUE_STRING -> Kind.STRING;
          case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Kind.NUMBER;
          case VALUE_TRUE, VALUE_FALSE -> Kind.FLAG;
          default -> Kind.NULL;
        };
    Map<String, Value> members = kind == Kind.OBJECT ? members(depth) : Map.of();
    List<Value> items = kind == Kind.ARRAY ? items(depth) : List.of();
    String text = kind == Kind.OBJECT || kind == Kind.ARRAY ? "" : parser.getText();
    SourceRange place = source.range(start, endOfToken());
    Spelling spelling = kind == Kind.STRING ? Spelling.ofJson(source, start) : null;
    return new Value(
        kind, place, keyPlace == null ? place : keyPlace, text, items, members, spelling);
  }

  private Map<String, Value> members(int depth) throws IOException {
    Map<String, Value> members = new LinkedHashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      SourceRange place = here();
      parser.nextToken();
      Value first = members.putIfAbsent(key, value(place, depth + 1));
      if (first != null) {
        mistakes.error(
            place,
            "duplicate-key",
            Value.quoted(key) + " is already on line " + first.keyPlace().line() + ". Keep one.");
      }
    }
    return members;
  }

  private List<Value> items(int depth) throws IOException {
    List<Value> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(null, depth + 1));
    }
    return items;
  }

  /**
   * Explains the usual slips in hand-written JSON. For others it gives Jackson's message without
   * its jargon.
   */
  private String cause(JsonProcessingException e, String text, int offset) {
    String message = String.valueOf(e.getOriginalMessage());
    if (e instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
      return "the file ends too early. A closing bracket or quotation mark is missing.";
    }
    int at = Math.max(0, Math.min(offset, text.length() - 1));
    char found = text.charAt(at);
    if ((found == '}' || found == ']') && text.substring(0, at).stripTrailing().endsWith(",")) {
      return "there is a comma before this " + found + ". Remove it.";
    } else if (message.contains("comment")) {
      return "JSON has no comments. Use a \"comment\" key.";
    } else if ("'“”„‘’".indexOf(found) >= 0) {
      return "JSON has only straight double quotation marks (\"), not " + found + ".";
    } else if (message.contains("CTRL-CHAR, code 10") || message.contains("CTRL-CHAR, code 13")) {
      return "a quotation mark is missing at the end of the line. Write \\n for a line break.";
    }
    return message.replaceAll(" \\(for \\w+ starting at .*|: enable `.*| \\(code [^)]*\\)", "")
        + ".";
  }

  private LayoutException syntax(SourceRange place, String cause) {
    return mistakes.fatal(place, "bad-json", NOT_JSON + cause);
  }

  /** The place of the current token. */
  private SourceRange here() throws IOException {
    return source.range(index(parser.currentTokenLocation()), endOfToken());
  }

  private int endOfToken() throws IOException {
    int start = index(parser.currentTokenLocation());
    int length = parser.getTextLength();
    return parser.hasToken(JsonToken.FIELD_NAME) || parser.hasToken(JsonToken.VALUE_STRING)
        ? Spelling.skipJson(source.text(), start + 1, length) + 1
        : start + length;
  }

  private int index(JsonLocation location) {
    return source.index(location.getLineNr(), location.getColumnNr());
  }
}
