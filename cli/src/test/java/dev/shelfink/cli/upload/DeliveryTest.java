package dev.shelfink.cli.upload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.cli.Cli;
import dev.shelfink.cli.upload.StandInFirmware.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens to a picture after the access point has accepted it. */
class DeliveryTest extends UploadFixture {
  @Test
  void theLogTellsAcceptedFromDelivered() throws IOException {
    tagA.reachable = false;
    assertThat(sync()).containsExactly("uploaded", "uploaded");
    assertThat(Files.readString(log)).doesNotContain("delivered");
    firmware.passMinutes(2);
    assertThat(sync()).containsExactly("queued", "unchanged");
    assertThat(Files.readAllLines(log).get(0)).contains(A, "\"state\":\"accepted\"");
    assertThat(Files.readAllLines(log).get(1)).contains(B, "\"state\":\"delivered\"");
    assertThat(accessPoint.macs()).containsExactly(A, B);
  }

  @ParameterizedTest
  @EnumSource(Version.class)
  void aPictureThatTheRadioDroppedIsSentAgain(Version version) throws IOException {
    firmware.version = version;
    deliver();
    tagA.reachable = false;
    renderPriceOfA("1.49");
    sync();
    firmware.passMinutes(30);
    tagA.reachable = true;
    renderPriceOfA("1.49");
    assertThat(sync()).containsExactly("uploaded", "unchanged");
    firmware.passMinutes(2);
    assertThat(sync()).containsExactly("unchanged", "unchanged");
    assertThat(isCurrent(tagA)).isTrue();
  }

  @Test
  void picturesThatWaitThroughTheQuietHoursAreLostToTheNightlyRestart() throws IOException {
    firmware.quietUntil = 6;
    firmware.passMinutes(13 * 60);
    sync();
    firmware.passMinutes(60);
    assertThat(sync()).containsExactly("queued", "queued");
    firmware.passMinutes(3 * 60);
    assertThat(sync()).containsExactly("uploaded", "uploaded");
    firmware.passMinutes(70);
    assertThat(sync()).containsExactly("unchanged", "unchanged");
    assertThat(isCurrent(tagA) && isCurrent(tagB)).isTrue();
  }

  @Test
  void aTagThatWasResetGetsItsPictureBack() throws IOException {
    deliver();
    tagB.reset();
    firmware.passMinutes(2);
    Cli run = upload("--sent", log, "--wait");
    assertThat(results(run)).containsExactly("unchanged", "delivered");
    assertThat(isCurrent(tagB)).isTrue();
  }

  @Test
  void theDeliveryOfAnOlderPictureConfirmsNothing() throws IOException {
    tagA.reachable = false;
    sync();
    firmware.passMinutes(2);
    firmware.quietUntil = 24;
    renderPriceOfA("1.49");
    sync();
    tagA.reachable = true;
    firmware.passMinutes(2);
    assertThat(tagA.updateCount).isOne();
    firmware.restart();
    firmware.quietUntil = 0;
    firmware.passMinutes(2);
    assertThat(sync()).containsExactly("uploaded", "unchanged");
  }

  /** The access point skips the third picture, since the tag has it, and delivers the second. */
  @Test
  void aPriceThatIsTakenBackWhileItIsQueuedDoesNotStay() throws IOException {
    deliver();
    tagA.reachable = false;
    renderPriceOfA("0.29");
    sync();
    firmware.passMinutes(1);
    renderPriceOfA("1.29");
    firmware.after(60, () -> tagA.reachable = true);
    assertThat(upload("--sent", log, "--wait").exit()).isZero();
    firmware.passMinutes(5);
    assertThat(isCurrent(tagA)).isTrue();
  }

  @Test
  void aPictureThatTheTagAlreadyShowsIsConfirmedWithOrWithoutALog() {
    deliver();
    assertThat(upload("--sent", log, "--all", "--wait").err()).isEqualTo("2 delivered\n");
    assertThat(tagA.updateCount).isOne();
    assertThat(upload("--wait").err()).endsWith("2 delivered\n");
  }

  @Test
  void waitingEndsOnTimeAndNamesTheLabelsWithAnOldPicture() {
    tagA.reachable = false;
    long start = firmware.now();
    Cli run = upload("--wait", 3000);
    assertThat(firmware.now() - start).isEqualTo(3_000_000);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(results(run)).containsExactly("undelivered", "delivered");
    assertThat(run.err()).contains("May still show an old picture: " + A + "\n");
    assertThat(accessPoint.macs()).containsExactly(A, B, A, A);
  }

  @Test
  void waitingKeepsItsDeadlineWhileTheAccessPointIsPaused() {
    firmware.paused = true;
    long start = firmware.now();
    Cli run = upload("--wait", 5);
    assertThat(firmware.now() - start).isBetween(5_000L, 6_000L);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).startsWith("undelivered").contains("It is paused");
  }

  @Test
  void withoutALogWaitingStillCoversAnUnchangedLabelThatItsTagLacks() throws IOException {
    tagA.reachable = false;
    upload();
    firmware.passMinutes(30);
    renderPriceOfA("1.29");
    assertThat(upload().out()).contains("An earlier upload has not reached the tag.");
    tagA.reachable = true;
    assertThat(results(upload("--wait"))).containsExactly("delivered", "unchanged");
    assertThat(isCurrent(tagA)).isTrue();
  }

  @Test
  void aWaitOfNoTimeStillSends() {
    assertThat(results(upload("--wait", 0))).containsExactly("undelivered", "undelivered");
    assertThat(accessPoint.macs()).containsExactly(A, B);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void waitingOutlastsARestartAndAPowerCut(boolean bareFirmware) throws IOException {
    if (bareFirmware) {
      accessPoint.missingRoutes.addAll(List.of("/check_file", "/tag_cmd"));
    }
    tagA.reachable = false;
    firmware.restart();
    firmware.after(100, firmware::restart);
    firmware.after(200, firmware::cutPower);
    firmware.after(300, () -> tagA.reachable = true);
    assertThat(results(upload("--sent", log, "--wait"))).containsExactly("delivered", "delivered");
    assertThat(isCurrent(tagA) && isCurrent(tagB)).isTrue();
  }

  @Test
  void aWaitingFileThatARestartDeletedIsReplacedPromptly() {
    firmware.quietUntil = 24;
    firmware.after(2, firmware::restart);
    upload("--wait", 90);
    assertThat(firmware.flash.paths(".jpg")).hasSize(2);
  }

  @Test
  void aResetDuringTheWaitIsNoticed() throws IOException {
    tagA.reachable = false;
    firmware.after(100, tagB::reset);
    firmware.after(300, () -> tagA.reachable = true);
    assertThat(upload("--wait").exit()).isZero();
    assertThat(isCurrent(tagB)).isTrue();
  }

  @Test
  void waitingDoesNotUndoTheUploadOfALaterRun() throws IOException {
    byte[] newer = Files.readAllBytes(shop.out().resolve(B + ".jpg"));
    tagA.reachable = false;
    firmware.after(100, () -> firmware.upload(A, newer));
    assertThat(upload("--wait").out()).startsWith("failed").contains("another picture");
    assertThat(accessPoint.macs()).containsExactly(A, B);
  }

  @Test
  void aLabelThatLeftTheBatchIsNamed() throws IOException {
    deliver();
    render(B + ",Brot,3.50");
    assertThat(upload("--sent", log).err()).contains("the picture of an earlier one: " + A + "\n");
  }
}
