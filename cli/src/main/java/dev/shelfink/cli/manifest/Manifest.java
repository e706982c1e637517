package dev.shelfink.cli.manifest;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.shelfink.Problem;
import dev.shelfink.cli.common.CommandException;
import dev.shelfink.cli.format.Format;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;

/** Reads manifests, a line at a time. Keys and formats that it does not know are skipped. */
public final class Manifest {
  /** The name of the manifest in a folder or archive. */
  public static final String NAME = "manifest.jsonl";

  private static final int HASH_DIGITS = 64;

  private final JsonParser json;
  private final Path source;

  private Manifest(JsonParser json, Path source) {
    this.json = json;
    this.source = source;
  }

  /** Returns whether a path names a tar archive rather than a folder. */
  public static boolean isArchive(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".tar") && !Files.isDirectory(path);
  }

  /** Reads a manifest, or that of a folder or archive. Ends the command if it is damaged. */
  public static void read(Path source, Consumer<ManifestEntry> entries) {
    Path file = Files.isDirectory(source) ? source.resolve(NAME) : source;
    try (InputStream in = Files.newInputStream(file);
        JsonParser json = new JsonFactory().createParser(isArchive(file) ? inside(in) : in)) {
      Manifest manifest = new Manifest(json, file);
      while (json.nextToken() != null) {
        entries.accept(manifest.entry());
      }
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
      throw damaged(file, line, "it is not JSON Lines, or is cut short");
    } catch (IOException e) {
      throw new CommandException("Cannot read the manifest " + file, e);
    }
  }

  private static InputStream inside(InputStream archive) throws IOException {
    TarArchiveInputStream tar = new TarArchiveInputStream(new BufferedInputStream(archive));
    for (TarArchiveEntry entry; (entry = tar.getNextEntry()) != null; ) {
      if (entry.getName().equals(NAME)) {
        return tar;
      }
    }
    throw new IOException("The archive holds no " + NAME);
  }

  private ManifestEntry entry() throws IOException {
    require(json.currentToken() == JsonToken.START_OBJECT, "a line is no JSON object");
    String id = null;
    String status = null;
    String neutral = null;
    String hash = null;
    String check = null;
    String panel = null;
    String mac = null;
    String layout = null;
    BigDecimal price = null;
    OffsetDateTime validUntil = null;
    long row = 0;
    int rotation = 0;
    boolean mirror = false;
    List<Problem> problems = List.of();
    List<Format> formats = new ArrayList<>();
    List<String> files = List.of();
    for (String key; (key = json.nextFieldName()) != null; ) {
      json.nextToken();
      switch (key) {
        case "id" -> id = json.getValueAsString();
        case "status" -> status = json.getValueAsString();
        case "neutral" -> neutral = json.getValueAsString();
        case "hash" -> hash = json.getValueAsString();
        case "check" -> check = json.getValueAsString();
        case "panel" -> panel = json.getValueAsString();
        case "mac" -> mac = json.getValueAsString();
        case "layout" -> layout = json.getValueAsString();
        case "price" -> price = price();
        case "validUntil" -> validUntil = time();
        case "row" -> row = json.getValueAsLong();
        case "rotation" -> rotation = json.getValueAsInt();
        case "mirror" -> mirror = json.getValueAsBoolean();
        case "problems" -> problems = problems();
        case "formats" -> strings().forEach(word -> Format.named(word).ifPresent(formats::add));
        case "files" -> files = strings();
        default -> {}
      }
      json.skipChildren();
    }
    if (id == null) {
      throw damaged("a line has no \"id\"");
    }
    Status ofRow = status(status);
    Status ofTag = ofRow == Status.REJECTED && neutral != null ? status(neutral) : ofRow;
    if (ofTag == Status.REJECTED) {
      return ManifestEntry.rejected(id, row, mac, problems, validUntil);
    }
    require(isHex(hash, HASH_DIGITS), "\"hash\" is not 64 hex digits");
    ManifestEntry.Target target =
        panel == null ? null : new ManifestEntry.Target(panel, rotation, mirror);
    // The check only saves time, so a line is whole without it.
    long checked = check != null && isHex(check, 16) ? HexFormat.fromHexDigitsToLong(check) : 0;
    return new ManifestEntry(
        id,
        ofRow,
        ofTag,
        hash,
        checked,
        problems,
        row,
        target,
        mac,
        formats,
        files,
        new TagFacts(layout, price, validUntil));
  }

  /** A program that rewrites a manifest may have put the number in quotes. */
  private @Nullable BigDecimal price() throws IOException {
    String text = json.getValueAsString();
    try {
      return text == null ? null : new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw damaged("\"price\" is no number");
    }
  }

  private @Nullable OffsetDateTime time() throws IOException {
    String text = json.getValueAsString();
    try {
      return text == null ? null : OffsetDateTime.parse(text);
    } catch (DateTimeParseException e) {
      throw damaged("\"validUntil\" is no time with an offset");
    }
  }

  private Status status(@Nullable String word) {
    for (Status status : Status.values()) {
      if (status.word().equals(word)) {
        return status;
      }
    }
    throw damaged("\"status\" is not written, unchanged or rejected");
  }

  private static boolean isHex(@Nullable String text, int digits) {
    boolean hex = text != null && text.length() == digits;
    for (int i = 0; text != null && hex && i < digits; i++) {
      hex = HexFormat.isHexDigit(text.charAt(i));
    }
    return hex;
  }

  private List<String> strings() throws IOException {
    require(json.currentToken() == JsonToken.START_ARRAY, "a list of names is no array");
    List<String> strings = new ArrayList<>(2);
    for (String text; (text = json.nextTextValue()) != null; ) {
      strings.add(text);
    }
    require(json.currentToken() == JsonToken.END_ARRAY, "a name is no string");
    return strings;
  }

  private List<Problem> problems() throws IOException {
    require(json.currentToken() == JsonToken.START_ARRAY, "\"problems\" is no array");
    List<Problem> problems = new ArrayList<>();
    while (json.nextToken() == JsonToken.START_OBJECT) {
      String code = "";
      String message = "";
      for (String key; (key = json.nextFieldName()) != null; json.skipChildren()) {
        json.nextToken();
        code = key.equals("code") ? json.getValueAsString("") : code;
        message = key.equals("message") ? json.getValueAsString("") : message;
      }
      problems.add(new Problem(code, message));
    }
    require(json.currentToken() == JsonToken.END_ARRAY, "a problem is no object");
    return problems;
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      throw damaged(otherwise);
    }
  }

  private CommandException damaged(String cause) {
    return damaged(source, json.currentLocation().getLineNr(), cause);
  }

  private static CommandException damaged(Path file, int line, String cause) {
    return new CommandException(
        file + ":" + line + ": This is no whole manifest of 'shelfink render': " + cause + ".");
  }
}
