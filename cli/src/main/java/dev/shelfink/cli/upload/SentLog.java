package dev.shelfink.cli.upload;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.shelfink.cli.common.ByteSink;
import dev.shelfink.cli.common.CommandException;
import dev.shelfink.cli.common.SafeFiles;
import dev.shelfink.cli.manifest.Manifest;
import dev.shelfink.cli.upload.Receipt.Confirmation;
import dev.shelfink.cli.upload.accesspoint.LenientJson;
import dev.shelfink.cli.upload.accesspoint.MacAddress;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The latest receipt for each MAC, its leftovers (see {@link StoredJpegs}), and the file of {@code
 * --sent} that keeps them between runs.
 *
 * <p>This is a stored format, which docs/openepaperlink.md describes. Each line is also a valid
 * manifest line with the MAC as its id, so that {@code render --since} can read the log.
 */
final class SentLog {
  private final @Nullable Path file;
  private final Map<String, Receipt> receipts = new TreeMap<>();
  private final Map<String, String> macsOfLeftovers = new TreeMap<>();
  private boolean unsaved;

  /** Reads the file if it exists. Without a file, the receipts last for this run only. */
  SentLog(@Nullable Path file) {
    this.file = file;
    if (file == null) {
      return;
    } else if (Files.isDirectory(file)
        || Manifest.isArchive(file)
        || file.endsWith(Manifest.NAME)) {
      throw belongsToABatch();
    } else if (Files.exists(file)) {
      read(file);
    }
    unsaved = true;
  }

  boolean hasFile() {
    return file != null;
  }

  /** Returns the receipt of the delivery's tag, if it is for the delivery's picture. */
  @Nullable Receipt get(Delivery delivery) {
    Receipt receipt = receipts.get(delivery.mac);
    return receipt != null && receipt.picture().equals(delivery.picture()) ? receipt : null;
  }

  Map<String, Receipt> receipts() {
    return Collections.unmodifiableMap(receipts);
  }

  void put(String mac, Receipt receipt) {
    unsaved |= !receipt.equals(receipts.put(mac, receipt));
  }

  /** Makes sure that the tag's receipt, if it has one, never confirms its picture again. */
  void unconfirm(String mac) {
    Receipt receipt = receipts.get(mac);
    if (receipt != null) {
      put(mac, receipt.unconfirmed());
    }
  }

  Set<String> leftovers() {
    return Collections.unmodifiableSet(macsOfLeftovers.keySet());
  }

  void addLeftover(String mac, String path) {
    unsaved |= macsOfLeftovers.put(path, mac) == null;
  }

  void removeLeftover(String path) {
    unsaved |= macsOfLeftovers.remove(path) != null;
  }

  /** Writes the file if anything has changed. */
  void save() {
    if (file == null || !unsaved) {
      return;
    }
    ByteSink lines = new ByteSink();
    try (JsonGenerator json = new JsonFactory().createGenerator(lines)) {
      json.setRootValueSeparator(null);
      for (Map.Entry<String, Receipt> entry : receipts.entrySet()) {
        write(entry.getKey(), entry.getValue(), json);
        json.writeRaw('\n');
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    SafeFiles.replace(file, lines);
    unsaved = false;
  }

  private void read(Path file) {
    int number = 1;
    try (BufferedReader lines = Files.newBufferedReader(file)) {
      for (String line; (line = lines.readLine()) != null; number++) {
        // An editor may have put a byte order mark in front.
        String text = line.replaceFirst("^\uFEFF", "");
        if (!text.isBlank()) {
          add(LenientJson.parse(text), number);
        }
      }
    } catch (CharacterCodingException e) {
      throw damaged(number);
    } catch (IOException e) {
      throw new CommandException("Cannot read " + file, e);
    }
  }

  private void add(LenientJson line, int number) {
    if (line.number("row") != 0) {
      throw belongsToABatch();
    } else if (!line.text("hash").matches("\\p{XDigit}{64}")) {
      throw damaged(number);
    }
    String mac = MacAddress.normalized(line.text("id")).orElseThrow(() -> damaged(number));
    LenientJson upload = line.get("upload");
    LenientJson confirmed = line.get("confirmed");
    line.get("leftovers").items().forEach(path -> macsOfLeftovers.put(path.text(), mac));
    receipts.put(
        mac,
        new Receipt(
            line.has("label") ? line.text("label") : mac,
            picture(line),
            switch (line.text("state")) {
              case "", "accepted" -> Receipt.State.ACCEPTED;
              case "delivered" -> Receipt.State.DELIVERED;
              default -> Receipt.State.UNCONFIRMED;
            },
            new Receipt.Upload(
                upload.text("file"),
                upload.text("hashBefore"),
                upload.number("countBefore"),
                upload.number("expectedCount"),
                (int) upload.number("attempts"),
                upload.isTrue("mayHaveArrived"),
                upload.number("acceptedAt"),
                upload.number("lastSeenWaiting"),
                upload.number("lastContact")),
            confirmed.text("tagHash").isEmpty()
                ? null
                : new Confirmation(picture(confirmed), confirmed.text("tagHash"))));
  }

  private static PictureId picture(LenientJson json) {
    return new PictureId(
        json.text("hash"),
        json.text("panel"),
        (int) json.number("rotation"),
        json.isTrue("mirror"));
  }

  private void write(String mac, Receipt receipt, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", mac);
    json.writeStringField("label", receipt.label());
    json.writeStringField("state", receipt.state().name().toLowerCase(Locale.ROOT));
    json.writeStringField("status", "written");
    write(receipt.picture(), json);
    Receipt.Upload upload = receipt.upload();
    if (!upload.file().isEmpty()) {
      json.writeObjectFieldStart("upload");
      json.writeStringField("file", upload.file());
      json.writeStringField("hashBefore", upload.hashBefore());
      json.writeNumberField("countBefore", upload.countBefore());
      json.writeNumberField("expectedCount", upload.expectedCount());
      json.writeNumberField("attempts", upload.attempts());
      json.writeBooleanField("mayHaveArrived", upload.mayHaveArrived());
      json.writeNumberField("acceptedAt", upload.acceptedAt());
      json.writeNumberField("lastSeenWaiting", upload.lastSeenWaiting());
      json.writeNumberField("lastContact", upload.lastContact());
      json.writeEndObject();
    }
    Confirmation confirmed = receipt.confirmed();
    if (confirmed != null) {
      json.writeObjectFieldStart("confirmed");
      write(confirmed.picture(), json);
      json.writeStringField("tagHash", confirmed.tagHash());
      json.writeEndObject();
    }
    String[] leftovers =
        leftovers().stream()
            .filter(path -> mac.equals(macsOfLeftovers.get(path)))
            .toArray(String[]::new);
    if (leftovers.length > 0) {
      json.writeFieldName("leftovers");
      json.writeArray(leftovers, 0, leftovers.length);
    }
    json.writeEndObject();
  }

  private static void write(PictureId picture, JsonGenerator json) throws IOException {
    json.writeStringField("hash", picture.hash());
    json.writeStringField("panel", picture.panel());
    json.writeNumberField("rotation", picture.rotation());
    if (picture.mirror()) {
      json.writeBooleanField("mirror", true);
    }
  }

  private CommandException damaged(int line) {
    return new CommandException(
        file
            + ":"
            + line
            + ": This is not a line of a --sent log, or it is cut short. If the log is damaged,"
            + " delete it; every picture is then sent again.");
  }

  private CommandException belongsToABatch() {
    return new CommandException(
        "--sent " + file + " belongs to a batch. Name a file of its own, such as sent.jsonl.");
  }
}
