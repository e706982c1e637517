package dev.shelfink.server.http;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.shelfink.Diagnostic;
import dev.shelfink.SourceRange;
import dev.shelfink.support.MessageText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes JSON in ASCII alone, so that a product's text stays text wherever a client puts it. */
public final class JsonOutput {
  /** Some proxies allow only 4 kB for all the headers of a response. */
  private static final int MAX_HEADER_LENGTH = 3000;

  private static final int MAX_HEADER_MESSAGE_LENGTH = 300;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .build()
          .setRootValueSeparator(null);

  /** Writes one JSON value. */
  public interface Value {
    void write(JsonGenerator json) throws IOException;
  }

  private JsonOutput() {}

  public static JsonGenerator generator(OutputStream out) throws IOException {
    return FACTORY.createGenerator(out);
  }

  /** Returns the value as one line, with its line feed. */
  static byte[] line(Value value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = generator(bytes)) {
      value.write(json);
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static void problems(JsonGenerator json, String name, List<Diagnostic> problems)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (Diagnostic problem : problems) {
      problem(json, problem);
    }
    json.writeEndArray();
  }

  /** Returns a time with its seconds, as RFC 3339 asks. */
  public static String time(OffsetDateTime time) {
    return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
  }

  /** Writes until when a tag or a rejection holds, unless that is for ever. */
  public static void validUntil(JsonGenerator json, @Nullable OffsetDateTime time)
      throws IOException {
    if (time != null) {
      json.writeStringField("validUntil", time(time));
    }
  }

  /** Returns a JSON array of as many of the problems as fit in a header. */
  public static String headerValue(List<Diagnostic> problems) {
    StringBuilder array = new StringBuilder();
    for (Diagnostic problem : problems) {
      String message = MessageText.shortened(problem.message(), MAX_HEADER_MESSAGE_LENGTH);
      String item = new String(line(json -> problem(json, problem.withMessage(message))), US_ASCII);
      // DEL is the one character that JSON leaves unescaped and a header cannot hold.
      item = item.strip().replace("\u007F", "\\u007F");
      if (array.length() + item.length() > MAX_HEADER_LENGTH) {
        break;
      }
      array.append(array.isEmpty() ? "" : ",").append(item);
    }
    return "[" + array + "]";
  }

  /** Writes a problem, with those parts of its place that are known. */
  private static void problem(JsonGenerator json, Diagnostic problem) throws IOException {
    json.writeStartObject();
    json.writeStringField("code", problem.code());
    json.writeStringField("message", problem.message());
    SourceRange range = problem.range().orElse(null);
    if (range != null) {
      json.writeStringField("file", range.file());
      position(json, "line", range.line());
      position(json, "column", range.column());
      position(json, "endLine", range.endLine());
      position(json, "endColumn", range.endColumn());
    }
    if (problem.element().isPresent()) {
      json.writeStringField("element", problem.element().get());
    }
    if (problem.field().isPresent()) {
      json.writeStringField("field", problem.field().get());
    }
    json.writeEndObject();
  }

  private static void position(JsonGenerator json, String name, int number) throws IOException {
    if (number > 0) {
      json.writeNumberField(name, number);
    }
  }
}
