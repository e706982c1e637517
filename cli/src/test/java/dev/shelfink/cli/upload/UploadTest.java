package dev.shelfink.cli.upload;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.cli.Cli;
import dev.shelfink.cli.Shop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UploadTest {
  private static final String A = "0000021F3B4C5D6E";
  private static final String B = "0000021F3B4C5D6F";

  @TempDir Path folder;
  private Shop shop;
  private StandIn accessPoint;

  @BeforeEach
  void start() throws IOException {
    shop = new Shop(folder);
    accessPoint = new StandIn();
    render(A + ",Milch,1.29", B + ",Brot,3.50");
  }

  @AfterEach
  void stop() {
    accessPoint.close();
  }

  @Test
  void sendsMacThenDitherThenThePicture() throws IOException {
    Cli run = upload();
    assertThat(run.exit()).isZero();
    assertThat(run.out().lines())
        .containsExactly("uploaded\t" + A + "\t" + A, "uploaded\t" + B + "\t" + B);
    assertThat(accessPoint.forms.get(1))
        .containsExactly(
            Map.entry("mac", B),
            Map.entry("dither", "0"),
            Map.entry("file", Files.readString(shop.out().resolve(B + ".jpg"), ISO_8859_1)));
  }

  @Test
  void sendsOnlyWhatChangedUnlessAllIsAskedFor() throws IOException {
    render(A + ",Milch,1.29", B + ",Brot,3.60");
    assertThat(upload("--dry-run").out()).contains("unchanged\t" + A, "pending\t" + B);
    assertThat(upload().err()).isEqualTo("1 uploaded, 1 unchanged\n");
    upload("--all");
    assertThat(accessPoint.macs()).containsExactly(B, A, B);
  }

  @Test
  void theMacMayBeAColumnInAnyUsualSpellingAndTheBatchAnArchive() throws IOException {
    shop.table(
        "id,name,price,tag",
        "milk,Milch,1,00:00:02:1f:3b:4c:5d:6e",
        "twin,Milch,2,021F3B4C5D6E",
        "none,Brot,1,",
        "bad,Ei,," + B);
    Path archive = folder.resolve("tags.tar");
    shop.renderTo(archive, "--format", "jpg", "--map", "mac=tag");
    Cli run = Cli.run("upload", archive, "--ap", "http://" + accessPoint.address() + "/");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(accessPoint.macs()).containsExactly(A);
    assertThat(run.out())
        .contains("\"milk\" has the same MAC", "\"none\" is no MAC", "rejected\tbad")
        .hasLineCount(4);
  }

  @Test
  void triesAgainWhileTheAccessPointIsNotReady() {
    accessPoint.statusOfMac = mac -> accessPoint.forms.size() <= 2 ? 409 : 200;
    assertThat(upload().exit()).isZero();
    assertThat(accessPoint.macs()).containsExactly(A, A, A, B);
  }

  @Test
  void retriesAreBoundedAndTheRestIsSkippedAfterThreeSuchTags() throws IOException {
    render(IntStream.range(0, 5).mapToObj(i -> "00000000000" + i + ",Ei,1").toArray(String[]::new));
    accessPoint.statusOfMac = mac -> 409;
    Cli run = upload("--retries", 2);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(accessPoint.forms).hasSize(3 * 3);
    assertThat(run.err()).startsWith("0 uploaded, 3 failed, 2 skipped\n");
  }

  @ParameterizedTest
  @CsvSource({
    "400, HTTP 400: mac not found",
    "507, HTTP 507",
    "307, Redirects are not followed",
    StandIn.SILENCE + ", Timed out after 1.5 s",
    StandIn.STALL + ", Timed out after 1.5 s"
  })
  void oneTagsFailureIsReportedAndTheNextIsSent(int status, String message) {
    accessPoint.statusOfMac = mac -> mac.equals(A) ? status : 200;
    Cli run = upload("--timeout", status < 0 ? 1.5 : 60);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).startsWith("failed\t" + A).contains(message, "uploaded\t" + B);
    assertThat(accessPoint.macs()).containsExactly(A, B);
  }

  @Test
  void withALogAFailedTagIsSentLaterThoughTheManifestCallsItUnchanged() throws IOException {
    Path log = folder.resolve("sent.jsonl");
    accessPoint.statusOfMac = mac -> mac.equals(A) ? 400 : 200;
    assertThat(upload("--sent", log).exit()).isEqualTo(1);
    render(A + ",Milch,1.29", B + ",Brot,3.50");
    accessPoint.statusOfMac = mac -> 200;
    assertThat(upload("--sent", log).exit()).isZero();
    assertThat(upload("--sent", log).err()).isEqualTo("0 uploaded, 2 unchanged\n");
    assertThat(accessPoint.macs()).containsExactly(A, B, A);
    assertThat(upload("--sent", shop.out().resolve("manifest.jsonl")).exit()).isEqualTo(2);
  }

  @Test
  void onlyWholePicturesInsideTheBatchAreSent() throws IOException {
    Path manifest = shop.out().resolve("manifest.jsonl");
    Files.move(shop.out().resolve(A + ".jpg"), folder.resolve("private.jpg"));
    Files.writeString(manifest, Files.readString(manifest).replace(A + ".jpg", "../private.jpg"));
    Files.write(shop.out().resolve(B + ".jpg"), new byte[] {-1, (byte) 0xD8, -1, 0, 0});
    assertThat(upload().out()).contains("outside the batch", "no whole JPEG");
    assertThat(accessPoint.forms).isEmpty();
  }

  @Test
  void aBatchWithoutJpegIsRefused() {
    Path bins = folder.resolve("bins");
    shop.renderTo(bins);
    Cli run = Cli.run("upload", bins, "--ap", accessPoint.address());
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("--format jpeg");
  }

  @Test
  void thereIsNoDefaultAddress() {
    assertThat(Cli.run("upload", shop.out()).err()).contains("Missing required option", "--ap");
    assertThat(Cli.run("upload", shop.out(), "--ap", "ftp://" + accessPoint.address()).err())
        .contains("is no address");
    assertThat(Cli.run("upload", shop.out(), "--ap", "").err()).contains("is no address");
  }

  @Test
  void anAccessPointThatIsSwitchedOffIsNamed() {
    accessPoint.close();
    Cli run = upload();
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).contains("Cannot connect to " + accessPoint.address());
  }

  private void render(String... rows) throws IOException {
    shop.list(rows);
    assertThat(shop.render("--format", "jpeg", "--since", shop.out()).exit()).isZero();
  }

  private Cli upload(Object... more) {
    List<Object> args = new ArrayList<>(List.of("upload", shop.out(), "--retry-wait", 0.001));
    args.addAll(List.of("--ap", accessPoint.address()));
    args.addAll(List.of(more));
    return Cli.run(args.toArray());
  }
}
