package dev.shelfink.cli.preview;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes records, lists and plain values as JSON, so that the page's messages are typed here. */
final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  private Json() {}

  static byte[] bytes(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator out = FACTORY.createGenerator(bytes)) {
      write(value, out);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("A record of the preview cannot be read", e);
    }
    return bytes.toByteArray();
  }

  private static void write(@Nullable Object value, JsonGenerator out)
      throws IOException, ReflectiveOperationException {
    if (value instanceof List<?> list) {
      out.writeStartArray();
      for (Object item : list) {
        write(item, out);
      }
      out.writeEndArray();
    } else if (value instanceof Record) {
      out.writeStartObject();
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        out.writeFieldName(component.getName());
        write(component.getAccessor().invoke(value), out);
      }
      out.writeEndObject();
    } else {
      out.writeObject(value);
    }
  }
}
