package dev.shelfink.cli.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Panel;
import dev.shelfink.cli.Cli;
import dev.shelfink.cli.Shop;
import dev.shelfink.layout.Layout;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderTest {
  @TempDir Path folder;
  private Shop shop;
  private Path out;

  @BeforeEach
  void stock() throws IOException {
    shop = new Shop(folder);
    out = shop.out();
    shop.list("a,Milch,1.29", "b,Brot,3.50");
  }

  @Test
  void aTagIsTheBytesOfTheJavaApiAndTheManifestHasTheirSha256() throws Exception {
    Cli run = shop.render();
    assertThat(run.exit()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .containsPattern("2 written, 0 unchanged, 0 rejected in \\d+\\.\\d\\d s \\(.* a second\\)");
    assertThat(Shop.names(out)).containsExactly("a.bin", "b.bin", "manifest.jsonl");
    var renderer = Layout.read(folder.resolve("layout.json")).compile(Panel.of(Shop.PANEL));
    assertThat(out.resolve("b.bin"))
        .hasBinaryContent(renderer.render(Map.of("name", "Brot", "price", "3.50")).toByteArray());
    assertThat(Files.readAllLines(out.resolve("manifest.jsonl")).get(1))
        .startsWith(
            "{\"id\":\"b\",\"status\":\"written\",\"hash\":\""
                + Shop.sha256(out.resolve("b.bin"))
                + "\",\"problems\":[],\"row\":2,\"panel\":\"DEPG0290YNS800F6\",\"rotation\":90,"
                + "\"formats\":[\"bin\"],\"files\":[\"b.bin\"],\"check\":\"");
  }

  @Test
  void aBadRowIsRejectedByNameAndTheOthersAreWritten() throws IOException {
    shop.list("a,Milch,1.29", "bad,Brot,gratis", ",Ei,0.49", "a,Milch,1.29", "c,Tee,2");
    Cli run = shop.render();
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err())
        .contains(
            "list.csv:3 (bad) rejected", "gratis", "missing-id, 1 row", "duplicate-id, 1 row");
    assertThat(Shop.statuses(out))
        .containsExactly("a written", "bad rejected", " rejected", "a rejected", "c written");
    assertThat(Shop.names(out)).containsExactly("a.bin", "c.bin", "manifest.jsonl");
    assertThat(Shop.manifest(out).get(1).get("hash")).isNull();
  }

  @Test
  void aWarningIsRecordedAndRejectsOnlyWhenStrict() throws IOException {
    shop.list("a,牛奶,1.29");
    assertThat(shop.render().exit()).isZero();
    assertThat(Shop.manifest(out).get(0).get("problems").toString()).contains("missing-glyph");
    assertThat(shop.render("--strict").exit()).isEqualTo(1);
  }

  @Test
  void theIdIsTheChosenColumnOrElseTheRowNumber() throws IOException {
    shop.table("sku,name,price", "x9,Milch,1.29", "", "x8,Brot,2");
    shop.renderTo(folder.resolve("numbered"));
    assertThat(Shop.statuses(folder.resolve("numbered"))).containsExactly("1 written", "2 written");
    shop.render("--id", "SKU");
    assertThat(Shop.names(out)).contains("x9.bin", "x8.bin");
  }

  @Test
  void anyIdComesBackFromTheManifestAsItWas() throws IOException {
    String id = "ä\\\"/\u2028\t\n😀x";
    shop.list('"' + id.replace("\"", "\"\"") + "\",Milch,1");
    assertThat(shop.render().exit()).isZero();
    assertThat(Shop.manifest(out).get(0).get("id")).isEqualTo(id);
    assertThat(Shop.names(out)).hasSize(2);
    assertThat(shop.render("--since", out).out()).contains("1 unchanged");
  }

  @Test
  void withoutDataOneTagIsNamedAfterTheLayout() throws IOException {
    Path sign =
        Files.writeString(
            folder.resolve("sale.json"),
            "{\"version\":1,\"elements\":[{\"type\":\"rect\",\"box\":[0,0,4,1]}]}");
    assertThat(Cli.run("render", "--layout", sign, "--panel", "8x2:bw", "--out", out).exit())
        .isZero();
    assertThat(out.resolve("sale.bin")).hasBinaryContent(new byte[] {0x0F, -1});
  }

  @Test
  void rowsNameTheirOwnPanelAndLayout() throws IOException {
    shop.table(
        "id,name,price,panel,layout",
        "a,Milch,1,,",
        "b,Milch,1,DEPG0420RNS19AF0,",
        "c,Milch,1,,stock:price",
        "d,Milch,1,DEPG042,",
        "e,Milch,1,,../outside.json");
    Cli run = shop.render();
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("bad-panel", "bad-layout");
    assertThat(out.resolve("a.bin")).hasSize(9472);
    assertThat(out.resolve("b.bin")).hasSize(30_000);
    assertThat(Files.mismatch(out.resolve("a.bin"), out.resolve("c.bin"))).isNotNegative();
    assertThat(Shop.statuses(out)).endsWith("d rejected", "e rejected");
  }

  @Test
  void anArchiveHoldsWhatAFolderWould() throws IOException {
    shop.list("a,Milch,1.29", "bad,Brot,", "x".repeat(300) + ",Ei,2");
    Object[] formats = {"--format", "bin,png,bmp,jpeg,zlib,h,sheet"};
    shop.render(formats);
    Path archive = folder.resolve("new/tags.TAR");
    assertThat(shop.renderTo(archive, formats).exit()).isEqualTo(1);
    List<String> names = new ArrayList<>();
    try (TarFile tar = new TarFile(archive)) {
      for (TarArchiveEntry entry : tar.getEntries()) {
        assertThat(entry.isCheckSumOK()).isTrue();
        assertThat(out.resolve(entry.getName()))
            .hasBinaryContent(tar.getInputStream(entry).readAllBytes());
        names.add(entry.getName());
      }
    }
    assertThat(names).hasSize(14).endsWith("manifest.jsonl").hasSameElementsAs(Shop.names(out));
    assertThat(Shop.names(archive.getParent())).containsExactly("tags.TAR");
  }

  @Test
  void theBytesDependOnNeitherThreadsNorLocaleNorTimeZone() throws IOException {
    shop.list(rows(700));
    shop.renderTo(folder.resolve("one.tar"), "--format", "bin,png", "--threads", 1);
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      shop.renderTo(folder.resolve("many.tar"), "--format", "PNG,BIN", "--threads", 7);
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
    assertThat(Files.size(folder.resolve("one.tar"))).isGreaterThan(700 * 9472);
    assertThat(folder.resolve("many.tar")).hasSameBinaryContentAs(folder.resolve("one.tar"));
  }

  @Test
  void aContactSheetShowsTheTagsPixelForPixelOnAsManyPagesAsItNeeds() throws IOException {
    shop.list(rows(80));
    shop.render("--format", "png,sheet");
    BufferedImage page = ImageIO.read(out.resolve("contact-sheet-2.png").toFile());
    // A page takes 6 by 12 of these tags, so this is the second of the second page.
    BufferedImage tag = ImageIO.read(out.resolve("I73.png").toFile());
    assertThat(page.getRGB(12 + 296 + 12, 12, 296, 128, null, 0, 296))
        .isEqualTo(tag.getRGB(0, 0, 296, 128, null, 0, 296));
    assertThat(page.getRGB(12, 12 + 128, 200, 16, null, 0, 200)).contains(0xFF000000);

    shop.list(rows(3));
    shop.render("--format", "sheet");
    assertThat(out.resolve("contact-sheet.png")).exists();
    assertThat(out.resolve("contact-sheet-2.png")).doesNotExist();
  }

  @Test
  void theProgressBarIsErasedAtTheEnd() {
    assertThat(shop.render("--progress").err()).matches("(\r\\[[#-]{24}] \\d+%  \\d rows?)+\r +\r");
  }

  @ParameterizedTest
  @CsvSource({
    "--format, pgn, Use one or more of bin",
    "--id, sku, There is no column \"sku\"",
    "--threads, 0, must be 1 to",
    "--since, nowhere.jsonl, Cannot read the manifest nowhere.jsonl",
    "--panel, DEPG, Unknown panel",
    "--rotate, 45, Use 0"
  })
  void aMistakeInTheOptionsEndsTheRunBeforeAnythingIsWritten(
      String option, String value, String message) {
    Cli run = shop.render(option, value);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message).hasLineCount(1);
    assertThat(out).doesNotExist();
  }

  private static String[] rows(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "I" + i + ",Ware " + i + "," + i + ".49")
        .toArray(String[]::new);
  }
}
