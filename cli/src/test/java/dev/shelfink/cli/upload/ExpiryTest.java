package dev.shelfink.cli.upload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class ExpiryTest extends UploadFixture {
  /** Renders an offer for tag A that ends so many seconds after the stand-in's time. */
  private void renderOfferEndingIn(long seconds) throws IOException {
    Instant end = Instant.ofEpochMilli(firmware.now()).plusSeconds(seconds);
    Path offers =
        Files.writeString(folder.resolve("o.csv"), "id,price,until\n" + A + ",0.99," + end + "\n");
    Cli run =
        shop.render(
            "--panel",
            "296x128:bwr",
            "--format",
            "jpeg,png",
            "--override",
            offers,
            "--now",
            end.minusSeconds(60));
    assertThat(run.exit()).as(run.err()).isZero();
  }

  @Test
  void anExpiredPictureIsNamedAndNotSent() throws IOException {
    renderOfferEndingIn(0);

    assertThat(results(upload("--dry-run"))).containsExactly("failed", "pending");
    Cli run = upload("--sent", log, "--wait");

    assertThat(run.exit()).isOne();
    assertThat(results(run)).containsExactly("failed", "delivered");
    assertThat(run.out()).contains("The picture expired at ");
    assertThat(isCurrent(tagA)).isFalse();
  }

  @Test
  void aPictureThatWasDeliveredInTimeFailsOnceItHasExpired() throws Exception {
    renderOfferEndingIn(3600);
    deliver();
    assertThat(isCurrent(tagA)).isTrue();

    firmware.sleep(3_600_000);

    assertThat(sync()).containsExactly("failed", "unchanged");
  }
}
