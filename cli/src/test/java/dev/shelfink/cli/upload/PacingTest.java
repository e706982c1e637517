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

class PacingTest extends UploadFixture {
  @Test
  void whatFindsNoRoomInTheQueueIsNamedAndSentByTheNextRun() throws IOException {
    List<StandInTag> tags = renderMany(14);
    tags.forEach(tag -> tag.reachable = false);
    Cli run = upload("--sent", log, "--max-queued", 10);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).startsWith("10 uploaded, 4 skipped\n").contains(tags.get(13).mac);
    assertThat(run.out()).contains("has no room");
    assertThat(firmware.mostRadioSlotsUsed).isEqualTo(10);
    tags.forEach(tag -> tag.reachable = true);
    assertThat(upload("--sent", log, "--max-queued", 10, "--timeout", 60).exit()).isZero();
    assertThat(accessPoint.macs()).hasSize(14).doesNotHaveDuplicates();
  }

  @Test
  void quietHoursDoNotFillTheFlashHoweverOftenItRuns() throws IOException {
    renderMany(20);
    firmware.quietUntil = 24;
    for (int i = 0; i < 3; i++) {
      assertThat(results(upload("--sent", log, "--max-flash", 40))).contains("skipped");
      upload("--all", "--max-flash", 40);
    }
    assertThat(firmware.flash.mostJpegBytes).isBetween(20_000, 40_000);
  }

  @Test
  void aReplacedUploadIsDeleted() throws IOException {
    firmware.quietUntil = 24;
    upload();
    for (int i = 0; i < 8; i++) {
      renderPriceOfA(i + ".99");
      assertThat(upload("--max-flash", 15).exit()).isZero();
    }
    assertThat(firmware.flash.paths(".jpg")).containsExactlyInAnyOrder(tagA.file, tagB.file);
    assertThat(firmware.flash.mostJpegBytes).isLessThanOrEqualTo(15_000);
  }

  @Test
  void aReplacedUploadThatCannotBeDeletedCountsUntilARestart() throws IOException {
    accessPoint.missingRoutes.add("/edit");
    firmware.quietUntil = 24;
    for (int i = 0; i < 12; i++) {
      renderPriceOfA(i + ".99");
      upload("--sent", log, "--max-flash", 20);
    }
    assertThat(results(upload("--sent", log, "--max-flash", 20))).startsWith("skipped");
    assertThat(firmware.flash.mostJpegBytes).isBetween(15_000, 20_000);
    firmware.restart();
    firmware.passMinutes(1);
    assertThat(sync()).containsExactly("uploaded", "uploaded");
    assertThat(Files.readString(log)).doesNotContain("leftovers");
  }

  @Test
  void theWaitingFilesOfOtherBatchesCountToo() throws IOException {
    firmware.quietUntil = 24;
    upload();
    renderMany(14);
    upload("--max-flash", 20);
    assertThat(firmware.flash.mostJpegBytes).isBetween(15_000, 20_000);
  }

  /** The access point keeps each payload that the radio gave up on, until it restarts. */
  @Test
  void aSilentTagIsNotSentPicturesForEver() throws IOException {
    tagA.reachable = false;
    for (int i = 0; i < 6; i++) {
      sync();
      firmware.passMinutes(30);
    }
    assertThat(firmware.flash.paths(".pending")).hasSize(3);
    Cli run = upload("--sent", log);
    assertThat(run.exit()).isOne();
    assertThat(run.out()).contains("has not checked in");
    firmware.after(100, () -> tagA.reachable = true);
    deliver();
    assertThat(isCurrent(tagA)).isTrue();
  }

  @Test
  void sleepingTagsAreServedInTheOrderInWhichTheyWake() throws IOException {
    List<StandInTag> tags = renderMany(6);
    for (int i = 0; i < tags.size(); i++) {
      tags.get(i).nextCheckIn = firmware.now() / 1000 + 600 - 55L * i;
    }
    assertThat(upload("--max-flash", 1).err()).endsWith("6 uploaded\n");
    assertThat(accessPoint.macs()).startsWith(tags.get(5).mac).endsWith(tags.get(0).mac);
  }

  @ParameterizedTest
  @EnumSource(Version.class)
  void aPictureThatDidNotFitIntoTheFlashIsNotCalledUploaded(Version version) {
    firmware.version = version;
    firmware.flash.capacity = 2000;
    Cli run = upload();
    assertThat(run.exit()).isEqualTo(1);
    assertThat(results(run).get(0)).isEqualTo("failed");
  }
}
