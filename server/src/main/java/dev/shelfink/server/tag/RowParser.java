package dev.shelfink.server.tag;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.shelfink.server.http.HttpProblem;
import dev.shelfink.support.MessageText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a JSON object as a row for a renderer. Numbers keep their decimal digits exactly. */
public final class RowParser {
  /** Bounds the memory of a row such as {@code [{},{},{}...]}, whose tokens are tiny as text. */
  private static final int MAX_TOKENS = 100_000;

  private static final int MAX_DEPTH = 32;
  private static final int MAX_KEY_LENGTH = 1000;
  private static final String BASE64 = ";base64,";

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MAX_DEPTH)
                  .maxNameLength(MAX_KEY_LENGTH)
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxTokenCount(MAX_TOKENS)
                  .build())
          .build();

  private RowParser() {}

  /** Returns the row in the first {@code length} bytes, or throws a 400. */
  public static Map<String, Object> parse(byte[] bytes, int length) {
    try (JsonParser json = FACTORY.createParser(bytes, 0, length)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw badJson(
            "A row must be a JSON object, such as {\"name\": \"Milk\", \"price\": 1.29}.");
      }
      Map<String, Object> row = object(json);
      if (json.nextToken() != null) {
        throw badJson("More follows the row. Send many rows to /v1/batch, one on each line.");
      }
      return row;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String place =
          at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
      // Jackson's remarks in brackets name its own classes and settings.
      String cause =
          e.getOriginalMessage().replaceFirst("(?s) \\(start marker.*|, from `[^`]*`", "");
      throw badJson("The row is not valid JSON" + place + ": " + cause);
    } catch (IOException | NumberFormatException e) {
      throw badJson("The row is not valid JSON: " + e.getMessage());
    }
  }

  private static Map<String, Object> object(JsonParser json) throws IOException {
    Map<String, Object> members = new HashMap<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      // Of two prices, neither can be trusted.
      if (members.containsKey(key)) {
        throw badJson("The key " + MessageText.quote(key) + " is given twice.");
      }
      members.put(key, value(json, json.nextToken()));
    }
    return members;
  }

  private static @Nullable Object value(JsonParser json, JsonToken token) throws IOException {
    return switch (token) {
      case START_OBJECT -> object(json);
      case START_ARRAY -> array(json);
      case VALUE_STRING -> textOrPicture(json.getText());
      case VALUE_NUMBER_INT -> json.getNumberValue();
      case VALUE_NUMBER_FLOAT -> json.getDecimalValue();
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      default -> null;
    };
  }

  private static List<@Nullable Object> array(JsonParser json) throws IOException {
    List<@Nullable Object> items = new ArrayList<>();
    for (JsonToken token = json.nextToken();
        token != JsonToken.END_ARRAY;
        token = json.nextToken()) {
      items.add(value(json, token));
    }
    return items;
  }

  /** A photo is far longer than a text may be, so its {@code data:} URL is passed on as bytes. */
  private static Object textOrPicture(String text) {
    int marker = text.startsWith("data:image/") ? text.indexOf(BASE64) : -1;
    if (marker < 0) {
      return text;
    }
    try {
      return Base64.getMimeDecoder().decode(text.substring(marker + BASE64.length()));
    } catch (IllegalArgumentException e) {
      return text; // The renderer reports it, and can name the field.
    }
  }

  private static HttpProblem badJson(String message) {
    return new HttpProblem(400, "bad-json", message);
  }
}
