package dev.shelfink.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.cli.Cli;
import dev.shelfink.cli.Shop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FolderSafetyTest {
  @TempDir Path folder;
  private Shop shop;
  private Path out;

  @BeforeEach
  void stock() throws IOException {
    shop = new Shop(folder);
    out = shop.out();
    shop.list("a,Milch,1.29", "b,Brot,3.50");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRejectedRowTakesAllOfItsOlderFilesAway(boolean manifestLost) throws IOException {
    shop.render("--format", "bin,png,bmp,jpeg,zlib,h,sheet");
    if (manifestLost) {
      Files.delete(out.resolve("manifest.jsonl"));
    }
    shop.list("a,Milch,", "b,Brot,3.50");
    assertThat(shop.render().exit()).isEqualTo(1);
    assertThat(Shop.names(out))
        .containsExactly("b.bin", "b.bmp", "b.h", "b.jpg", "b.png", "b.zlib", "manifest.jsonl");
  }

  @Test
  void aShorterListLeavesTheOtherTagsAndSaysSo() throws IOException {
    shop.render();
    shop.list("a,Milch,1.39");
    assertThat(shop.render().err()).contains("keeps the files of 1 earlier tag");
    assertThat(Shop.statuses(out)).containsExactly("a written");
    assertThat(out.resolve("b.bin")).exists();
  }

  @Test
  void filesOfOthersAreNeitherReplacedNorRemoved() throws IOException {
    Files.createDirectory(out);
    for (String name : List.of("logo.png", "firmware.bin", "bad.png", "a.h", "notes.txt")) {
      Files.writeString(out.resolve(name), "mine");
    }
    Files.createDirectory(out.resolve("folder.bin"));
    shop.list("logo,A,1", "firmware,B,1", "bad,C,", "folder,D,1", "a,E,1");
    Cli run = shop.render("--format", "bin,png");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("logo.png is in the way", "file-in-the-way, 3 rows");
    assertThat(Shop.statuses(out)).endsWith("a written");
    for (String name : List.of("logo.png", "firmware.bin", "bad.png", "a.h", "notes.txt")) {
      assertThat(out.resolve(name)).hasContent("mine");
    }
    assertThat(out.resolve("logo.bin")).doesNotExist();
  }

  @Test
  void aLinkIsNotFollowed() throws IOException {
    Path outside = Files.write(folder.resolve("outside"), new byte[9472]);
    Files.createSymbolicLink(Files.createDirectory(out).resolve("a.bin"), outside);
    assertThat(shop.render().exit()).isEqualTo(1);
    assertThat(outside).hasBinaryContent(new byte[9472]);
  }

  @ParameterizedTest
  @CsvSource({"manifest.jsonl, ., 2", "tags.tar, tags.tar, 2", "a.bin, ., 1"})
  void theInputSurvivesWhateverItsName(String name, String target, int exit) throws IOException {
    // It starts as a manifest does, and is as long as a frame.
    String row = "{\"id\":\"a\",\"status\":\"written\",\"name\":\"Milch\",\"price\":1}";
    String text = row + " ".repeat(9472 - row.length());
    Path data = Files.writeString(folder.resolve(name), text);
    Cli run =
        Cli.run(
            "render",
            "--layout=stock:price",
            "--panel=" + Shop.PANEL,
            "--data=" + data,
            "--out=" + folder.resolve(target));
    assertThat(run.exit()).as(run.err()).isEqualTo(exit);
    assertThat(run.err()).containsAnyOf("an input", "in the way");
    assertThat(Files.readString(data)).isEqualTo(text);
  }

  @Test
  void someoneElsesManifestEndsTheRun() throws IOException {
    Files.writeString(Files.createDirectory(out).resolve("manifest.jsonl"), "{\"pallet\":7}");
    assertThat(shop.render().exit()).isEqualTo(2);
    assertThat(Shop.names(out)).containsExactly("manifest.jsonl");
    assertThat(out.resolve("manifest.jsonl")).hasContent("{\"pallet\":7}");
  }

  @Test
  void idsThatDifferInCaseLeaveNoOldFileWhenTheySwapOrPart() throws Exception {
    for (String[] rows :
        List.of(
            new String[] {"x,Klein,1", "X,Gross,2"},
            new String[] {"X,Gross,3", "x,Klein,4"},
            new String[] {"x,Klein,5", "X,Gross,6"},
            new String[] {"X,Gross,7", "x,Klein,"})) {
      shop.list(rows);
      shop.render();
      List<String> listed = new ArrayList<>(List.of("manifest.jsonl"));
      for (Map<?, ?> line : Shop.manifest(out)) {
        for (Object file : (List<?>) line.get("files")) {
          assertThat(Shop.sha256(out.resolve((String) file))).isEqualTo(line.get("hash"));
          listed.add((String) file);
        }
      }
      assertThat(Shop.names(out)).hasSameSizeAs(listed);
    }
  }

  @Test
  void aRunThatBreaksOffLeavesNoManifestAndTheNextOneCompletesIt() throws IOException {
    shop.render();
    // The page is written last, and by then tags have changed.
    Path obstacle = Files.createDirectory(out.resolve("contact-sheet.png"));
    shop.list("a,Milch,1.29", "b,Brot,3.60");
    Object[] options = {"--since", out.resolve("manifest.jsonl"), "--format", "bin,sheet"};
    assertThat(shop.render(options).exit()).isEqualTo(2);
    assertThat(out.resolve("manifest.jsonl")).doesNotExist();

    Files.delete(obstacle);
    assertThat(shop.render(options).exit()).isZero();
    assertThat(Shop.statuses(out)).containsExactly("a unchanged", "b written");
    assertThat(Shop.names(out))
        .containsExactly("a.bin", "b.bin", "contact-sheet.png", "manifest.jsonl");
  }

  @Test
  void tagsOfARunThatBrokeOffAreKnownAsOwnThoughNoManifestListsThem() throws IOException {
    Files.createDirectories(out.resolve("contact-sheet.png"));
    assertThat(shop.render("--panel", "299x130:bwr", "--format", "bin,sheet").exit()).isEqualTo(2);
    assertThat(shop.render().exit()).isZero();
    assertThat(out.resolve("a.bin")).hasSize(9472);
  }

  @Test
  void twoRunsCannotShareAnOutput() throws IOException {
    Path archive = folder.resolve("tags.tar");
    try (Output one = new FolderOutput(out, List.of(), List.of(), line -> {}, false);
        Output other = new TarOutput(archive, List.of(), List.of())) {
      assertThat(shop.render().err()).contains("Another run is writing");
      assertThat(shop.renderTo(archive).err()).contains("Another run is writing");
      one.finish();
      other.finish();
    }
    assertThat(shop.render().exit()).isZero();
  }
}
