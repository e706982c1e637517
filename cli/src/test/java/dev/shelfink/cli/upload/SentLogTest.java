package dev.shelfink.cli.upload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.cli.Cli;
import dev.shelfink.cli.Shop;
import dev.shelfink.cli.manifest.Manifest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SentLogTest extends UploadFixture {
  /** A line as the first release wrote it, when it took the status 200 for proof. */
  private static final String FIRST_FORMAT =
      "{\"id\":\"%s\",\"status\":\"written\",\"hash\":\"%s\",\"problems\":[],\"row\":0,"
          + "\"panel\":\"296x128:bwr\",\"rotation\":0,\"formats\":[],\"files\":[]}\n";

  /** A line of the second format, which has a state and knows no preview. */
  private static final String SECOND_FORMAT =
      """
      {"id":"%1$s","label":"%1$s","state":"%2$s","status":"written","hash":"%3$s",\
      "panel":"296x128:bwr","rotation":0,"upload":{"file":"%4$s","hashBefore":"","countBefore":0,\
      "expectedCount":1,"attempts":1,"mayHaveArrived":false,"acceptedAt":1798718400300,\
      "lastSeenWaiting":1798718400300}%5$s}
      """;

  private static final String CONFIRMED =
      """
      ,"confirmed":{"hash":"%s","panel":"296x128:bwr","rotation":0,"tagHash":"%s"}""";

  /** Writes a log in which the first tag has this state, and the second is delivered. */
  private void writeSecondFormat(String stateOfA) throws IOException {
    StringBuilder lines = new StringBuilder();
    for (Map<?, ?> line : Shop.manifest(shop.out())) {
      StandInTag tag = firmware.find((String) line.get("id")).orElseThrow();
      String state = tag == tagA ? stateOfA : "delivered";
      Object hash = line.get("hash");
      String confirmed = state.equals("delivered") ? CONFIRMED.formatted(hash, tag.hash) : "";
      lines.append(SECOND_FORMAT.formatted(tag.mac, state, hash, tag.file, confirmed));
    }
    Files.writeString(log, lines);
    accessPoint.forms.clear();
  }

  @ParameterizedTest
  @CsvSource({"delivered, true", "delivered, false", "accepted, true"})
  void aLogOfTheSecondFormatOpensWholeAndNothingIsSentAgain(String state, boolean previews)
      throws IOException {
    firmware.keepsPreviews = previews;
    upload("--wait");
    writeSecondFormat("delivered");
    String delivered = Files.readString(log);
    writeSecondFormat(state);
    assertThat(upload("--sent", log, "--wait").err()).isEqualTo("0 delivered, 2 unchanged\n");
    assertThat(accessPoint.forms).isEmpty();
    assertThat(Files.readString(log).replace(",\"lastContact\":0", "")).isEqualTo(delivered);
  }

  @ParameterizedTest
  @CsvSource({"OWN_FLASH, true, true", "FLASH, false, true", "OWN_FLASH, false, false"})
  void aFlashThatTheSecondFormatTookForADeliveryIsFoundOut(
      StandInTag.Command flash, boolean previews, boolean restart) throws IOException {
    firmware.keepsPreviews = previews;
    upload("--wait");
    firmware.quietUntil = 24;
    renderPriceOfA("1.49");
    upload();
    firmware.send(tagA, flash);
    firmware.passMinutes(2);
    writeSecondFormat("delivered");
    if (restart) {
      firmware.restart();
    }
    firmware.after(60, () -> firmware.quietUntil = 0);
    assertThat(results(upload("--sent", log, "--wait"))).containsExactly("delivered", "unchanged");
    assertThat(isCurrent(tagA)).isTrue();
  }

  /** The access point would skip the picture, since its outdated hash is that picture's. */
  @Test
  void aClaimOfTheFirstFormatIsNotBelievedAgainstThePreview() throws IOException {
    upload("--wait");
    firmware.saveDatabase();
    renderPriceOfA("0.99");
    upload("--wait");
    firmware.cutPower();
    renderPriceOfA("1.29");
    Object hash = Shop.manifest(shop.out()).get(0).get("hash");
    Files.writeString(log, String.format(FIRST_FORMAT, A, hash));
    deliver();
    assertThat(isCurrent(tagA)).isTrue();
  }

  @Test
  void aLogOfTheFirstFormatOpensAndItsClaimsAreChecked() throws IOException {
    upload("--wait");
    renderPriceOfA("1.49");
    String gone = String.format(FIRST_FORMAT, "00000000000000FF", "ab".repeat(32));
    StringBuilder lines = new StringBuilder(gone);
    for (Map<?, ?> line : Shop.manifest(shop.out())) {
      lines.append(String.format(FIRST_FORMAT, line.get("id"), line.get("hash")));
    }
    Files.writeString(log, lines);

    assertThat(results(upload("--sent", log))).containsExactly("uploaded", "uploaded");
    firmware.passMinutes(60);
    assertThat(results(upload("--sent", log))).containsExactly("unchanged", "unchanged");
    assertThat(isCurrent(tagA)).isTrue();
    assertThat(tagB.updateCount).as("the tag that was right is left alone").isOne();
    assertThat(Files.readString(log)).contains("00000000000000FF", "ab".repeat(32));
  }

  @Test
  void theLogIsStillAManifest() {
    upload("--sent", log, "--wait");
    List<String> ids = new ArrayList<>();
    Manifest.read(log, entry -> ids.add(entry.id()));
    assertThat(ids).containsExactly(A, B);
  }

  @Test
  void aFailedTagIsSentLaterThoughTheManifestCallsItUnchanged() throws IOException {
    accessPoint.faultOfMac = mac -> mac.equals(A) ? 500 : StandInAccessPoint.NO_FAULT;
    assertThat(upload("--sent", log).exit()).isEqualTo(1);
    renderPriceOfA("1.29");
    accessPoint.faultOfMac = mac -> StandInAccessPoint.NO_FAULT;
    assertThat(upload("--sent", log).exit()).isZero();
    firmware.passMinutes(2);
    assertThat(upload("--sent", log).err()).isEqualTo("0 uploaded, 2 unchanged\n");
    assertThat(accessPoint.macs()).containsExactly(A, B, A);
  }

  @Test
  void aFileThatIsNoLogIsLeftAloneAndNothingIsSent() throws IOException {
    assertThat(upload("--sent", shop.out().resolve("manifest.jsonl")).exit()).isEqualTo(2);
    Files.copy(shop.out().resolve("manifest.jsonl"), log);
    assertThat(upload("--sent", log).err()).contains("belongs to a batch");
    String cut = String.format(FIRST_FORMAT, A, "ab".repeat(32)) + "{\"id\":\"00";
    Files.writeString(log, cut);
    Cli run = upload("--sent", log);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).startsWith(log + ":2:");
    assertThat(log).hasContent(cut);
    assertThat(upload("--sent", log.resolve("below-a-file")).err()).contains("Cannot write");
    assertThat(accessPoint.forms).isEmpty();
  }
}
