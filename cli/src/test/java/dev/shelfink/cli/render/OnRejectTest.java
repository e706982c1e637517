package dev.shelfink.cli.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Panel;
import dev.shelfink.cli.Cli;
import dev.shelfink.cli.Shop;
import dev.shelfink.layout.Layout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OnRejectTest {
  @TempDir Path folder;
  private Shop shop;
  private Path out;
  private Path neutral;

  @BeforeEach
  void stock() throws IOException {
    shop = new Shop(folder);
    out = shop.out();
    neutral =
        Files.writeString(
            folder.resolve("ask.json"),
            """
            {"version": 1, "size": [296, 128], "fields": {"name": "text?", "price": "number?"},
             "elements": [
              {"type": "text", "box": [4, 4, 280, 30], "text": "{name}", "when": "has(name)"},
              {"type": "price", "box": [4, 40, 280, 40], "value": "price", "when": "has(price)"},
              {"type": "text", "box": [4, 90, 280, 30], "text": "Ask our staff"}]}
            """);
  }

  private byte[] neutralTag(String panel, Map<String, ?> row) {
    return Layout.read(neutral).compile(Panel.of(panel)).render(row).toByteArray();
  }

  @Test
  void aRejectedRowGetsItsNameButNoNumberAndStillCountsAsRejected() throws Exception {
    shop.table("id,name,price,mac", "a,Milch,1.299999,00AB", "b,Brot,3.50,");
    Cli run = shop.render("--on-reject", neutral);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("1 written, 0 unchanged, 1 rejected (1 with a neutral tag)");
    assertThat(out.resolve("a.bin"))
        .hasBinaryContent(neutralTag(Shop.PANEL, Map.of("name", "Milch")));
    assertThat(Files.readAllLines(out.resolve("manifest.jsonl")).get(0))
        .startsWith(
            "{\"id\":\"a\",\"status\":\"rejected\",\"hash\":\""
                + Shop.sha256(out.resolve("a.bin"))
                + "\",\"problems\":[{")
        .contains(
            "\"row\":1,\"neutral\":\"written\",\"panel\":\"DEPG0290YNS800F6\",\"rotation\":90,"
                + "\"mac\":\"00AB\",\"formats\":[\"bin\"],\"files\":[\"a.bin\"],\"check\":\"");
  }

  @Test
  void sinceSeesTheChangeToTheNeutralTagAndBackButNotItsRepetition() throws IOException {
    shop.list("a,Milch,1.29");
    shop.render();
    Path last = out;
    String[][] days = {
      {"a,Milch,", "rejected", "written", "[a.bin]"},
      {"a,Milch,gratis", "rejected", "unchanged", "[]"},
      {"a,Milch,1.29", "written", null, "[a.bin]"},
      {"a,Milch,1.29", "unchanged", null, "[]"}
    };
    for (String[] day : days) {
      shop.list(day[0]);
      Path next = Files.createTempDirectory(folder, "day");
      shop.renderTo(next, "--since", last, "--on-reject", neutral);
      Map<?, ?> line = Shop.manifest(next).get(0);
      assertThat(line.get("status")).isEqualTo(day[1]);
      assertThat(line.get("neutral")).isEqualTo(day[2]);
      assertThat(line.get("files")).hasToString(day[3]);
      last = next;
    }
  }

  @Test
  void inItsOwnFolderTheNeutralTagStaysUntilTheOptionIsDropped() throws IOException {
    shop.list("a,Milch,1.29");
    shop.render("--format", "bin,png");
    shop.list("a,Milch,");
    for (String expected : List.of("written", "unchanged")) {
      shop.render("--since", out, "--on-reject", neutral);
      assertThat(Shop.manifest(out).get(0).get("neutral")).isEqualTo(expected);
      assertThat(Shop.names(out)).containsExactly("a.bin", "manifest.jsonl");
    }
    shop.render("--since", out);
    assertThat(Shop.names(out)).containsExactly("manifest.jsonl");
  }

  @Test
  void everyLabelWhosePanelIsKnownGetsOneWithANameOnlyIfThatIsCertain() throws IOException {
    shop.list("free,Ei,", "milk,Milch,1", "bread,Brot,2", "cjk,牛奶,1");
    Path labels =
        Files.write(
            folder.resolve("labels.csv"),
            List.of(
                "id,product,panel,layout,rotate",
                "named,free,400x300:bwr,,",
                "gone,butter,,,",
                "twin,milk,,,",
                "twin,bread,,,",
                "strict,cjk,,,",
                "odd,milk,,nope.json,45",
                "lost,milk,nope,,"));
    Cli run = shop.render("--labels", labels, "--on-reject", neutral, "--strict");
    assertThat(run.out()).contains("7 rejected (5 with a neutral tag)");
    assertThat(out.resolve("named.bin"))
        .hasBinaryContent(neutralTag("400x300:bwr", Map.of("name", "Ei")));
    for (String id : List.of("gone", "twin", "strict")) {
      assertThat(out.resolve(id + ".bin")).hasBinaryContent(neutralTag(Shop.PANEL, Map.of()));
    }
    assertThat(out.resolve("odd.bin")).exists();
    assertThat(Shop.manifest(out).get(6).get("problems").toString()).contains("no-neutral-tag");
  }

  @Test
  void theStockTagSpeaksTheLanguageOfTheMainLayout() throws IOException {
    shop.list("a,Milch,");
    shop.render("--on-reject", "stock:no-price");
    Layout german = Layout.stock("no-price").withLocale(Locale.forLanguageTag("de-AT"));
    assertThat(out.resolve("a.bin"))
        .hasBinaryContent(
            german.compile(Panel.of(Shop.PANEL)).render(Map.of("name", "Milch")).toByteArray());
  }

  @Test
  void aLayoutThatNeedsAPriceIsRefusedBeforeAnythingIsWritten() throws IOException {
    shop.list("a,Milch,1");
    Cli run = shop.render("--on-reject", "stock:price");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("needs the field \"price\"");
    assertThat(out).doesNotExist();
  }
}
