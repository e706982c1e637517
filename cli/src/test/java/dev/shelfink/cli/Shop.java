package dev.shelfink.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A folder with a small layout and a price list, for tests of batches. */
public record Shop(Path folder) {
  public static final String PANEL = "DEPG0290YNS800F6";
  public static final String LAYOUT =
      """
      {"version": 1, "size": [296, 128], "locale": "de-AT", "currency": "EUR",
       "fields": {"name": "text", "price": "number"},
       "elements": [
         {"type": "text", "box": [4, 2, 288, 20], "text": "{name}", "size": 14},
         {"type": "rect", "box": [0, 100, 40, 28], "fill": "accent"},
         {"type": "price", "box": [100, 46, 190, 60], "value": "price", "size": 40}]}
      """;

  public Path out() {
    return folder.resolve("out");
  }

  /** Writes rows of id, name and price. */
  public void list(String... rows) throws IOException {
    table("id,name,price", rows);
  }

  public void table(String header, String... rows) throws IOException {
    Files.writeString(folder.resolve("layout.json"), LAYOUT);
    Files.writeString(folder.resolve("list.csv"), header + "\n" + String.join("\n", rows) + "\n");
  }

  public Cli render(Object... more) {
    return renderTo(out(), more);
  }

  public Cli renderTo(Path out, Object... more) {
    return run(List.of("render", "--out", out), more);
  }

  public Cli check(Object... more) {
    return run(List.of("check"), more);
  }

  private Cli run(List<Object> command, Object... more) {
    List<Object> args = new ArrayList<>(command);
    args.addAll(List.of("--layout", folder.resolve("layout.json")));
    args.addAll(List.of("--data", folder.resolve("list.csv")));
    args.addAll(List.of(more));
    if (!args.contains("--panel")) {
      args.addAll(List.of("--panel", PANEL));
    }
    return Cli.run(args.toArray());
  }

  /** Returns "id status" for each line of a manifest. */
  public static List<String> statuses(Path out) throws IOException {
    return manifest(out).stream().map(line -> line.get("id") + " " + line.get("status")).toList();
  }

  /** Reads a manifest as plain JSON, without the product's own reader. */
  public static List<Map<?, ?>> manifest(Path out) throws IOException {
    List<Map<?, ?>> lines = new ArrayList<>();
    for (String line : Files.readAllLines(out.resolve("manifest.jsonl"))) {
      lines.add(object(line));
    }
    return lines;
  }

  /** Reads a JSON object, with every number and flag as text. */
  public static Map<?, ?> object(String text) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(text)) {
      json.nextToken();
      return (Map<?, ?>) value(json);
    }
  }

  private static Object value(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> object = new LinkedHashMap<>();
      for (String key; (key = json.nextFieldName()) != null; ) {
        json.nextToken();
        object.put(key, value(json));
      }
      return object;
    } else if (json.currentToken() == JsonToken.START_ARRAY) {
      List<Object> array = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        array.add(value(json));
      }
      return array;
    }
    return json.getValueAsString();
  }

  /** Returns the names in a folder, hidden ones too, sorted. */
  public static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  /** Returns the SHA-256 of a file in hex. */
  public static String sha256(Path file) throws Exception {
    var digest = MessageDigest.getInstance("SHA-256");
    return HexFormat.of().formatHex(digest.digest(Files.readAllBytes(file)));
  }
}
