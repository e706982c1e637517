package dev.shelfink.cli.upload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.cli.Cli;
import dev.shelfink.cli.upload.StandInTag.Command;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Records that look like a delivery and are none. A boolean parameter says whether the access point
 * keeps previews.
 */
class ProofTest extends UploadFixture {
  @ParameterizedTest
  @CsvSource({"FLASH, true", "OWN_FLASH, true", "OWN_FLASH, false", "SCAN, false"})
  void aCommandConfirmsNoPictureThatIsStillWaiting(Command command, boolean previews)
      throws IOException {
    firmware.keepsPreviews = previews;
    deliver();
    firmware.quietUntil = 24;
    renderPriceOfA("1.49");
    firmware.after(10, () -> firmware.send(tagA, command));
    assertThat(results(upload("--sent", log, "--wait", 120))).startsWith("undelivered");
    assertThat(tagA.updateCount).isEqualTo(2);
    firmware.quietUntil = 0;
    deliver();
    assertThat(isCurrent(tagA)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "FLASH, true, true",
    "OWN_FLASH, true, false",
    "LONG_FLASH, false, true",
    "OWN_FLASH, false, true",
    "OWN_STOP, false, false"
  })
  void aCommandConfirmsNoPictureThatWasLost(Command command, boolean previews, boolean restart)
      throws IOException {
    firmware.keepsPreviews = previews;
    loseAPictureAndSend(command, restart);
    deliver();
    assertThat(isCurrent(tagA)).isTrue();
  }

  @Test
  void withoutPreviewsOrWaitingAPossibleFlashIsPointedOut() throws IOException {
    firmware.keepsPreviews = false;
    loseAPictureAndSend(Command.OWN_FLASH, true);
    assertThat(upload("--sent", log).out().lines().findFirst().get())
        .contains("a flash of its LED");
    assertThat(Files.readAllLines(log).get(0)).contains("\"state\":\"accepted\"");
  }

  @Test
  void theWebInterfacesFlashIsRecognisedWithoutPreviewsOrWaiting() throws IOException {
    firmware.keepsPreviews = false;
    loseAPictureAndSend(Command.FLASH, true);
    assertThat(sync()).containsExactly("uploaded", "unchanged");
  }

  @Test
  void withoutPreviewsAFlashBehindThePictureIsNotTakenForItsHash() throws IOException {
    firmware.keepsPreviews = false;
    firmware.after(3, () -> firmware.send(tagA, Command.REBOOT));
    firmware.after(3, () -> firmware.send(tagA, Command.OWN_FLASH));
    deliver();
    assertThat(isCurrent(tagA)).isTrue();
  }

  private void loseAPictureAndSend(Command command, boolean restart) throws IOException {
    deliver();
    tagA.reachable = false;
    renderPriceOfA("1.49");
    sync();
    firmware.passMinutes(restart ? 1 : 30);
    if (restart) {
      firmware.restart();
    }
    tagA.reachable = true;
    firmware.send(tagA, command);
    firmware.passMinutes(2);
    assertThat(isCurrent(tagA)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aPriceThatIsTakenBackAfterAPowerCutReachesTheGlass(boolean previews) throws IOException {
    firmware.keepsPreviews = previews;
    deliver();
    renderPriceOfA("0.99");
    sync();
    // The database is saved with the new file's name and the old hash, and not again.
    tagA.saved = new StandInTag.Saved(tagA);
    firmware.passMinutes(1);
    assertThat(isCurrent(tagA)).isTrue();
    firmware.cutPower();
    renderPriceOfA("1.29");
    deliver();
    assertThat(isCurrent(tagA)).isTrue();
  }

  @Test
  void withoutALogAPriceThatIsTakenBackAfterAPowerCutIsSentToo() throws IOException {
    firmware.keepsPreviews = false;
    upload();
    firmware.passMinutes(5);
    renderPriceOfA("0.99");
    upload();
    firmware.passMinutes(1);
    firmware.cutPower();
    firmware.passMinutes(1);
    renderPriceOfA("1.29");
    upload();
    firmware.passMinutes(2);
    assertThat(isCurrent(tagA)).isTrue();
  }

  @Test
  void anotherProgramsPictureIsNoticedThoughAPowerCutErasedItsRecord() throws IOException {
    deliver();
    firmware.restart();
    firmware.passMinutes(1);
    firmware.upload(A, Files.readAllBytes(shop.out().resolve(B + ".jpg")));
    firmware.passMinutes(2);
    firmware.cutPower();
    deliver();
    assertThat(isCurrent(tagA)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aNewBatteryBehindADroppedPictureGetsARefresh(boolean previews) throws IOException {
    firmware.keepsPreviews = previews;
    deliver();
    tagA.reachable = false;
    renderPriceOfA("0.99");
    sync();
    firmware.passMinutes(30);
    tagA.reset();
    tagA.reachable = true;
    firmware.passMinutes(2);
    assertThat(tagA.pending).isOne();
    renderPriceOfA("1.29");
    deliver();
    assertThat(isCurrent(tagA)).isTrue();
  }

  /** The restart sets {@code pending} to 0, so only the log remembers the doubt. */
  @Test
  void aNewBatteryBehindADroppedCommandIsNotForgottenInARestart() throws IOException {
    deliver();
    tagA.reachable = false;
    firmware.send(tagA, Command.FLASH);
    firmware.passMinutes(30);
    tagA.reset();
    tagA.reachable = true;
    firmware.passMinutes(2);
    accessPoint.missingRoutes.add("/tag_cmd");
    firmware.paused = true;
    assertThat(sync()).containsExactly("failed", "unchanged");
    accessPoint.missingRoutes.clear();
    firmware.restart();
    deliver();
    assertThat(isCurrent(tagA)).isTrue();
  }

  @Test
  void anotherProgramsUploadRightAfterOursIsNeitherConfirmedNorDeleted() throws IOException {
    byte[] other = Files.readAllBytes(shop.out().resolve(B + ".jpg"));
    firmware.quietUntil = 24;
    Cli run =
        accessPoint.uploadThrough(
            firmware,
            (method, route, type, body) -> {
              var answer = accessPoint.send(method, route, type, body);
              if (route.equals("/imgupload") && accessPoint.forms.size() == 1) {
                firmware.upload(A, other);
              }
              return answer;
            },
            shop.out());
    assertThat(run.out()).startsWith("failed").contains("another picture");
    assertThat(firmware.flash.files.get(tagA.file)).isEqualTo(other);
  }

  /** One picture in eight has a hash that could be an LED pattern. */
  @Test
  void withoutPreviewsAnUndisturbedWaitSendsEachPictureOnce() throws IOException {
    firmware.keepsPreviews = false;
    String[] rows = new String[24];
    for (int i = 0; i < rows.length; i++) {
      rows[i] =
          firmware.add(String.format("0000AA00%08X", i), StandInTag.RED_296).mac + ",Ei," + (i + 1);
    }
    render(rows);
    deliver();
    deliver();
    assertThat(firmware.tags).anyMatch(tag -> tag.updateCount > 0 && tag.hash.charAt(1) <= '1');
    assertThat(accessPoint.macs()).hasSize(rows.length);
  }

  @Test
  void aTagInDeepSleepIsNamed() throws IOException {
    deliver();
    firmware.send(tagA, Command.DEEP_SLEEP);
    firmware.passMinutes(2);
    Cli run = upload("--sent", log, "--wait");
    assertThat(run.exit()).isOne();
    assertThat(run.out()).startsWith("failed").contains("deep sleep");
    tagA.reset();
    firmware.passMinutes(2);
    deliver();
    assertThat(isCurrent(tagA)).isTrue();
  }

  /** Otherwise the log would say 1.29 for a tag that was sent 0.99. */
  @Test
  void aPictureThatWasRenderedAgainDuringTheRunIsNotSent() throws IOException {
    firmware.restart();
    firmware.after(
        2,
        () -> {
          try {
            renderPriceOfA("0.99");
          } catch (IOException e) {
            throw new AssertionError(e);
          }
        });
    Cli run = upload("--sent", log, "--wait");
    assertThat(results(run)).containsExactly("failed", "delivered");
    assertThat(run.out()).contains("rendered again");
    assertThat(accessPoint.macs()).doesNotContain(A);
  }
}
