package dev.shelfink.cli.upload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.cli.Cli;
import dev.shelfink.cli.Shop;
import dev.shelfink.cli.common.CommandException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Without {@code --sent}, a change must survive a render that no upload follows. */
class FolderHistoryTest extends UploadFixture {
  private static final String UNKNOWN = "No upload is on record for 2 unchanged labels.";

  /** A render that is killed after its manifest has appeared leaves the same folder. */
  @Test
  void aChangeSurvivesASecondRender() throws IOException {
    upload("--wait");
    renderPriceOfA("1.49");
    renderPriceOfA("1.49");
    assertThat(Shop.statuses(shop.out())).containsExactly(A + " unchanged", B + " unchanged");
    assertThat(results(upload("--dry-run"))).containsExactly("pending", "unchanged");
    assertThat(upload().err()).isEqualTo("1 uploaded, 1 unchanged\n");
    firmware.passMinutes(2);
    assertThat(isCurrent(tagA)).isTrue();
    assertThat(upload().err()).isEqualTo("0 uploaded, 2 unchanged\n");
  }

  @Test
  void aChangeSurvivesARenderThatIsKilledBeforeItsManifestAppears() throws IOException {
    upload("--wait");
    Path manifest = shop.out().resolve("manifest.jsonl");
    byte[] earlier = Files.readAllBytes(manifest);
    renderPriceOfA("1.49");
    Files.delete(manifest);
    Path work = Files.createDirectory(shop.out().resolve(".shelfink-work"));
    Files.write(work.resolve("previous"), earlier);
    assertThat(upload().exit()).isEqualTo(2);
    renderPriceOfA("1.49");
    assertThat(results(upload("--wait"))).containsExactly("delivered", "unchanged");
    assertThat(isCurrent(tagA)).isTrue();
  }

  @Test
  void aFailedTagIsSentAfterTheNextRender() throws IOException {
    accessPoint.faultOfMac = mac -> mac.equals(A) ? 500 : StandInAccessPoint.NO_FAULT;
    assertThat(upload().exit()).isOne();
    accessPoint.faultOfMac = mac -> StandInAccessPoint.NO_FAULT;
    renderPriceOfA("1.29");
    assertThat(results(upload())).containsExactly("uploaded", "unchanged");
  }

  @Test
  void aPriceThatIsTakenBackAfterAnInterruptedUploadIsSent() throws IOException {
    upload("--wait");
    renderPriceOfA("0.99");
    accessPoint.uploadThrough(
        firmware,
        (method, route, type, body) -> {
          var answer = accessPoint.send(method, route, type, body);
          if (route.equals("/imgupload")) {
            throw new CommandException("Interrupted.");
          }
          return answer;
        },
        shop.out());
    firmware.passMinutes(2);
    renderPriceOfA("1.29");
    renderPriceOfA("1.29");
    assertThat(results(upload("--wait"))).containsExactly("delivered", "unchanged");
    assertThat(isCurrent(tagA)).isTrue();
  }

  @Test
  void aRunWithALogCarriesTheHistoryOn() throws IOException {
    upload("--wait");
    renderPriceOfA("0.99");
    deliver();
    renderPriceOfA("1.29");
    renderPriceOfA("1.29");
    assertThat(results(upload())).containsExactly("uploaded", "unchanged");
  }

  @Test
  void withoutAHistoryItSaysWhatItCannotKnow() throws IOException {
    deliver();
    assertThat(Shop.names(shop.out())).noneMatch(name -> name.startsWith("."));
    renderPriceOfA("1.49");
    renderPriceOfA("1.49");
    Cli run = upload();
    assertThat(run.exit()).isZero();
    assertThat(run.err()).contains(UNKNOWN);
    Path archive = folder.resolve("tags.tar");
    shop.renderTo(archive, "--panel", "296x128:bwr", "--format", "jpeg", "--since", shop.out());
    assertThat(accessPoint.upload(archive).err()).contains(UNKNOWN);
    upload("--all", "--wait");
    assertThat(upload().err()).isEqualTo("0 uploaded, 2 unchanged\n");
  }

  @Test
  void eachAccessPointHasItsOwnHistory() throws IOException {
    upload("--wait");
    try (StandInAccessPoint second = new StandInAccessPoint()) {
      second.firmware.add(A, StandInTag.RED_296);
      second.upload(shop.out(), "--wait");
      renderPriceOfA("1.49");
      upload();
      renderPriceOfA("1.49");
      assertThat(results(second.upload(shop.out()))).startsWith("uploaded");
    }
  }
}
