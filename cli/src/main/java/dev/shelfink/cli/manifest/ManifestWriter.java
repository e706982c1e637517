package dev.shelfink.cli.manifest;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.shelfink.Problem;
import dev.shelfink.cli.format.Format;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Writes the lines of a manifest as JSON in UTF-8. Not thread-safe. */
public final class ManifestWriter {
  private static final JsonFactory JSON =
      new JsonFactoryBuilder()
          .rootValueSeparator((SerializableString) null)
          .characterEscapes(new LineSafeEscapes())
          .disable(JsonWriteFeature.WRITE_HEX_UPPER_CASE)
          .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
          .build();

  private final JsonGenerator json;

  public ManifestWriter(OutputStream out) {
    try {
      json = JSON.createGenerator(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Adds a line, which may stay in a buffer until {@link #flush}. */
  public void write(ManifestEntry entry) {
    try {
      json.writeStartObject();
      json.writeStringField("id", entry.id());
      json.writeStringField("status", entry.status().word());
      json.writeStringField("hash", entry.hash());
      json.writeArrayFieldStart("problems");
      for (Problem problem : entry.problems()) {
        json.writeStartObject();
        json.writeStringField("code", problem.code());
        json.writeStringField("message", problem.message());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeNumberField("row", entry.row());
      writeTag(entry);
      if (entry.check() != 0) {
        json.writeStringField("check", HexFormat.of().toHexDigits(entry.check()));
      }
      writeFacts(entry.facts());
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void writeTag(ManifestEntry entry) throws IOException {
    if (entry.isNeutral()) {
      json.writeStringField("neutral", entry.tagStatus().word());
    }
    ManifestEntry.Target target = entry.target();
    if (target != null) {
      json.writeStringField("panel", target.panel());
      json.writeNumberField("rotation", target.rotation());
      if (target.mirror()) {
        json.writeBooleanField("mirror", true);
      }
    }
    if (entry.mac() != null) {
      json.writeStringField("mac", entry.mac());
    }
    json.writeArrayFieldStart("formats");
    for (Format format : entry.formats()) {
      json.writeString(format.word());
    }
    json.writeEndArray();
    json.writeArrayFieldStart("files");
    for (String file : entry.files()) {
      json.writeString(file);
    }
    json.writeEndArray();
  }

  private void writeFacts(TagFacts facts) throws IOException {
    if (facts.layout() != null) {
      json.writeStringField("layout", facts.layout());
    }
    if (facts.price() != null) {
      json.writeFieldName("price");
      json.writeNumber(facts.price().toPlainString());
    }
    if (facts.validUntil() != null) {
      json.writeStringField(
          "validUntil", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(facts.validUntil()));
    }
  }

  public void flush() {
    try {
      json.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Escapes U+0085, U+2028 and their kind too, since some readers take them for a line end. */
  private static final class LineSafeEscapes extends CharacterEscapes {
    private static final long serialVersionUID = 1;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      Arrays.fill(codes, 0, ' ', ESCAPE_STANDARD);
      codes[0x7F] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int c) {
      return Character.isISOControl(c) || c == 0x2028 || c == 0x2029
          ? new SerializedString("\\u" + HexFormat.of().toHexDigits((char) c))
          : null;
    }
  }
}
