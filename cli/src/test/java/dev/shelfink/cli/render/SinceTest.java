package dev.shelfink.cli.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.cli.Cli;
import dev.shelfink.cli.Shop;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SinceTest {
  @TempDir Path folder;
  private Shop shop;
  private Path out;
  private Path manifest;

  @BeforeEach
  void renderMonday() throws IOException {
    shop = new Shop(folder);
    out = shop.out();
    manifest = out.resolve("manifest.jsonl");
    shop.list("a,Milch,1.29", "b,Brot,3.50");
    shop.render();
  }

  @Test
  void anotherFolderGetsOnlyWhatChangedAndCanBeBuiltOn() throws IOException {
    shop.list("b,Brot,3.60", "a,Milch,1.290", "c,Tee,2");
    Path tuesday = folder.resolve("tuesday");
    assertThat(shop.renderTo(tuesday, "--since", manifest).exit()).isZero();
    assertThat(Shop.statuses(tuesday)).containsExactly("b written", "a unchanged", "c written");
    assertThat(Shop.names(tuesday)).containsExactly("b.bin", "c.bin", "manifest.jsonl");
    assertThat(Shop.manifest(tuesday).get(1).get("files")).isEqualTo(List.of());
    assertThat(shop.renderTo(folder.resolve("wednesday"), "--since", tuesday).out())
        .contains("0 written, 3 unchanged");
  }

  @Test
  void theCheckIsBothCrcsXorTheWordsOfTheHash() throws Exception {
    byte[] tag = Files.readAllBytes(out.resolve("a.bin"));
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();
    first.update(tag);
    second.update(tag);
    long check = first.getValue() << 32 | second.getValue();
    ByteBuffer hash = ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(tag));
    while (hash.hasRemaining()) {
      check ^= hash.getLong();
    }
    assertThat(Shop.manifest(out).get(0).get("check")).isEqualTo("%016x".formatted(check));
  }

  /** Each case is a pattern and its replacement in the manifest, and the status that follows. */
  @ParameterizedTest
  @CsvSource({
    "nothing, nothing, unchanged",
    "check, later, unchanged",
    "(check...)[0-9a-f]{16}, $1none, unchanged",
    "(check...)[0-9a-f]{16}, $1abcdefabcdefabcd, unchanged",
    "(hash...[0-9a-f]{56})[0-9a-f]{8}, $1abcdefab, unchanged",
    "(hash...)[0-9a-f]{8}, $1abcdefab, written"
  })
  void theHashIsThatOfTheBytesWhateverTheLastManifestSaid(String from, String to, String status)
      throws Exception {
    Files.writeString(manifest, Files.readString(manifest).replaceAll(from, to));
    Path next = folder.resolve("next");
    shop.renderTo(next, "--since", manifest);
    assertThat(Shop.statuses(next)).containsExactly("a " + status, "b " + status);
    assertThat(Shop.manifest(next).get(1).get("hash")).isEqualTo(Shop.sha256(out.resolve("b.bin")));
  }

  @Test
  void inItsOwnFolderAnUnchangedFileIsNotTouched() throws IOException {
    Files.setLastModifiedTime(out.resolve("a.bin"), FileTime.fromMillis(1000));
    shop.list("a,Milch,1.29", "b,Brot,3.60");
    shop.render("--since", manifest);
    assertThat(Shop.statuses(out)).containsExactly("a unchanged", "b written");
    assertThat(Files.getLastModifiedTime(out.resolve("a.bin")).toMillis()).isEqualTo(1000);
    assertThat(Shop.names(out)).containsExactly("a.bin", "b.bin", "manifest.jsonl");
  }

  @Test
  void theFirstRunMayNameTheManifestThatItWillWrite() throws IOException {
    Path fresh = folder.resolve("fresh");
    assertThat(shop.renderTo(fresh, "--since", fresh.resolve("manifest.jsonl")).exit()).isZero();
    assertThat(Shop.statuses(fresh)).containsExactly("a written", "b written");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFileThatIsGoneOrDamagedIsWrittenAgain(boolean fromACopy) throws Exception {
    String hash = Shop.sha256(out.resolve("b.bin"));
    Files.delete(out.resolve("a.bin"));
    Files.write(out.resolve("b.bin"), new byte[9472]);
    shop.render("--since", fromACopy ? Files.copy(manifest, folder.resolve("copy")) : manifest);
    assertThat(Shop.statuses(out)).containsExactly("a written", "b written");
    assertThat(out.resolve("a.bin")).hasSize(9472);
    assertThat(Shop.sha256(out.resolve("b.bin"))).isEqualTo(hash);
  }

  @Test
  void aNewFormatIsWrittenAndADroppedOneGoesOnceItIsOutOfDate() throws IOException {
    shop.renderTo(folder.resolve("other"), "--since", manifest, "--format", "png");
    assertThat(Shop.statuses(folder.resolve("other"))).containsExactly("a written", "b written");
    shop.render("--since", manifest, "--format", "bin,png");
    assertThat(Shop.names(out)).contains("a.png", "b.png");
    shop.list("a,Milch,1.29", "b,Brot,3.60");
    shop.render("--since", manifest);
    assertThat(Shop.statuses(out)).containsExactly("a unchanged", "b written");
    assertThat(Shop.names(out)).containsExactly("a.bin", "a.png", "b.bin", "manifest.jsonl");
  }

  @Test
  void theSameBytesForAnotherPanelOrRadioAddressAreAChange() throws IOException {
    Object hash = Shop.manifest(out).get(0).get("hash");
    shop.render("--since", manifest, "--panel", "128x296:bwy");
    assertThat(Shop.manifest(out).get(0).get("hash")).isEqualTo(hash);
    assertThat(Shop.statuses(out)).containsExactly("a written", "b written");
    shop.table("id,name,price,mac", "a,Milch,1.29,", "b,Brot,3.50,0000021F3B4C5D6E");
    shop.render("--since", manifest, "--panel", "128x296:bwy");
    assertThat(Shop.statuses(out)).containsExactly("a unchanged", "b written");
  }

  @Test
  void aRowThatWasRejectedIsWrittenWhenItComesBack() throws IOException {
    shop.list("a,Milch,", "b,Brot,3.50", "b,Brot,3.50");
    shop.render("--since", manifest);
    shop.list("a,Milch,1.29", "b,Brot,3.50");
    shop.render("--since", manifest);
    assertThat(Shop.statuses(out)).containsExactly("a written", "b unchanged");
  }

  @Test
  void aReusedFolderNeverKeepsAnOlderTagUnderAnUnchangedLine() throws Exception {
    Path delta = folder.resolve("delta");
    shop.list("a,Milch,0.99");
    shop.renderTo(delta);
    shop.list("a,Milch,1.29");
    shop.renderTo(delta, "--since", manifest);
    assertThat(delta.resolve("a.bin")).hasSameBinaryContentAs(out.resolve("a.bin"));
  }

  @Test
  void anArchiveCanBeComparedWithItself() {
    Path archive = folder.resolve("tags.tar");
    assertThat(shop.renderTo(archive, "--since", archive).out()).contains("2 written");
    assertThat(shop.renderTo(archive, "--since", archive).out()).contains("2 unchanged");
  }

  @Test
  void idStatusAndHashSufficeAndUnknownKeysArePassedOver() throws Exception {
    String line =
        "\uFEFF{\"later\": {\"id\": [1]}, \"hash\": \""
            + Shop.sha256(out.resolve("a.bin"))
            + "\", \"id\": \"a\", \"status\": \"written\"}\r\n\r\n";
    Path next = folder.resolve("next");
    shop.renderTo(next, "--since", Files.writeString(folder.resolve("bare.jsonl"), line));
    assertThat(Shop.statuses(next)).containsExactly("a unchanged", "b written");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"id\":\"c\",\"sta",
        "id,name",
        "[1]",
        "{\"id\":\"c\"}",
        "{\"id\":\"c\",\"status\":\"written\",\"hash\":\"12\"}"
      })
  void aDamagedManifestIsRefusedWithItsLine(String third) throws IOException {
    Files.writeString(manifest, Files.readString(manifest) + third);
    Cli run = shop.render("--since", manifest);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("manifest.jsonl:3: This is no whole manifest");
    assertThat(shop.render().exit()).isZero();
  }
}
