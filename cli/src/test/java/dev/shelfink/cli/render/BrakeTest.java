package dev.shelfink.cli.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.cli.Cli;
import dev.shelfink.cli.Shop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BrakeTest {
  @TempDir Path folder;
  private Shop shop;

  @BeforeEach
  void open() {
    shop = new Shop(folder);
  }

  /** Writes products that cost 1.00, except that the first ones have another price. */
  private void list(int products, int changed, String price) throws IOException {
    shop.list(
        IntStream.range(0, products)
            .mapToObj(i -> "p" + i + ",Product " + i + "," + (i < changed ? price : "1.00"))
            .toArray(String[]::new));
  }

  private Map<String, String> files() throws Exception {
    Map<String, String> files = new TreeMap<>();
    for (String name : Shop.names(shop.out())) {
      Path file = shop.out().resolve(name);
      files.put(name, Shop.sha256(file) + Files.getLastModifiedTime(file));
    }
    return files;
  }

  @ParameterizedTest
  @CsvSource({
    "100, 21, 5.00, 2",
    "100, 21, 0.20, 2",
    "100, 21, '', 2",
    "100, 21, 0, 2",
    "100, 21, 4.99, 0",
    "100, 21, 0.21, 0",
    "40, 20, 100, 0",
    "105, 21, 100, 0",
    "104, 21, 100, 2",
    "105, 21, '', 1"
  })
  void moreThanTwentyAndMoreThanAFifthStopTheRunAndTouchNothing(
      int products, int changed, String price, int exit) throws Exception {
    list(products, 0, "");
    shop.render();
    Map<String, String> before = files();
    list(products, changed, price);

    Cli run = shop.render("--since", shop.out());

    assertThat(run.exit()).as(run.err()).isEqualTo(exit);
    assertThat(files().equals(before)).isEqualTo(exit == 2);
    if (exit == 2) {
      assertThat(run.err())
          .contains("Of " + products + " tags", "21 would", "p0 (Product 0): 1.00 -> ")
          .contains("--accept-changes");
      assertThat(shop.check("--since", shop.out()).exit()).isEqualTo(2);
      assertThat(shop.render("--since", shop.out(), "--accept-changes").exit()).isLessThan(2);
      assertThat(files()).isNotEqualTo(before);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"new", "new.tar"})
  void anotherOutputIsNotEvenCreated(String name) throws IOException {
    list(30, 0, "");
    shop.render();
    list(30, 30, "100");

    assertThat(shop.renderTo(folder.resolve(name), "--since", shop.out()).exit()).isEqualTo(2);

    assertThat(Shop.names(folder)).containsExactly("layout.json", "list.csv", "out");
  }

  @Test
  void aListWithoutProductsTakesNoLabelsPriceAway() throws Exception {
    Path labels = Files.writeString(folder.resolve("labels.csv"), "id,product\nA,p0\n");
    Object[] options = {"--labels", labels, "--on-reject", "stock:no-price", "--since", shop.out()};
    list(1, 0, "");
    assertThat(shop.render(options).exit()).isZero();
    Map<String, String> before = files();
    shop.list();

    Cli run = shop.render(options);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("list.csv has no products", "1 would lose its price");
    assertThat(files()).isEqualTo(before);
  }

  @Test
  void aListOfOnlySomeProductsIsNoLoss() throws IOException {
    list(100, 0, "");
    shop.render();
    list(2, 1, "1.10");

    assertThat(shop.render("--since", shop.out()).exit()).isZero();
  }

  @Test
  void aSingleJumpIsAWarningEvenUnderStrict() throws IOException {
    list(3, 0, "");
    shop.render();
    list(3, 1, "10.00");

    Cli run = shop.render("--since", shop.out(), "--strict");

    assertThat(run.exit()).isZero();
    assertThat(run.err()).contains("price-jump, 1 row", "from 1.00 to 10.00");
    assertThat(Shop.manifest(shop.out()).get(0).get("price")).isEqualTo("10.00");
  }

  @Test
  void aManifestWithoutPricesStillStopsLosses() throws IOException {
    list(30, 0, "");
    shop.render();
    Path old = folder.resolve("old.jsonl");
    Files.writeString(
        old,
        Files.readString(shop.out().resolve("manifest.jsonl"))
            .replaceAll(",\"layout\":\"[^\"]*\",\"price\":1.00", ""));
    assertThat(Files.readString(old)).doesNotContain("price");

    assertThat(shop.render("--since", old).out()).contains("0 written, 30 unchanged");
    assertThat(shop.check("--since", old).out()).contains("no price for 30 tags");
    list(30, 30, "");
    assertThat(shop.render("--since", old).exit()).isEqualTo(2);
  }

  @Test
  void checkListsWhatWouldChangeAndItsCsvKeepsTextAsText() throws Exception {
    shop.list("a,Tea,2.00", "007,=1+1,2.00", "c,Salt,1", "d,Oil,3", "e,Jam,4", "f,Rye,");
    shop.render();
    Map<String, String> before = files();
    shop.list("a,Tea,2.20", "007,=1+1,1.00", "c,Salt,1.00", "d,Oil,", "f,\"Rye, \"\"dark\"\"\",5");
    Path csv = folder.resolve("changes.csv");

    Cli run = shop.check("--since", shop.out(), "--csv", csv);

    assertThat(run.exit()).isOne();
    assertThat(run.out().replaceAll(" +", " "))
        .containsSubsequence(
            "Price changes",
            "2.00 -> 1.00 -50.0% 007 (=1+1)",
            "2.00 -> 2.20 +10.0% a (Tea)",
            "Newly rejected: 1 tag",
            "3.00 -> - d (Oil): ",
            "New: 1 tag",
            "- -> 5.00 f",
            "Gone",
            "4.00 -> - e");
    List<String> lines = Files.readAllLines(csv);
    assertThat(lines.get(3)).startsWith("rejected,d,Oil,3.00,,,\"The field");
    assertThat(lines)
        .hasSize(6)
        .containsSubsequence(
            "\uFEFFchange,id,name,old price,new price,percent,reason",
            "changed,'007,'=1+1,2.00,1.00,-50.0,",
            "changed,a,Tea,2.00,2.20,10.0,",
            "new,f,\"Rye, \"\"dark\"\"\",,5.00,,",
            "gone,e,,4.00,,,");
    assertThat(files()).isEqualTo(before);
    assertThat(shop.check("--since", shop.out(), "--csv", folder.resolve("list.csv")).err())
        .contains("is an input");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--since", "--labels", "neither"})
  void aProductThatIsNowLeftOutLosesItsOldOffer(String way) throws IOException {
    Path mapping =
        Files.writeString(
            folder.resolve("shop.json"),
            """
            {"version": 1, "columns": {"state": "state"}, "fields": {"name": "name"},
             "skip": [{"when": "state == 'off'", "reason": "archived"}]}
            """);
    Path labels = Files.writeString(folder.resolve("l.csv"), "id,product\na,a\nb,b\n");
    Object[] options = {
      "--from=" + mapping,
      "--on-reject=stock:no-price",
      way.equals("neither") ? "--quiet" : way + "=" + (way.equals("--since") ? shop.out() : labels)
    };
    shop.table("id,name,price,state", "a,Tea,1,on", "b,Oil,2,on", "b,,,off", "c,Draft,3,off");
    assertThat(shop.render(options).exit()).isZero();
    shop.table("id,name,price,state", "a,Tea,1,off", "b,Oil,2,on", "b,,,off", "c,Draft,3,off");

    for (int night = 0; night < 2; night++) {
      Cli run = shop.render(options);

      assertThat(run.exit()).isOne();
      assertThat(run.err()).contains("archived", "[left-out]").doesNotContain("has no product");
      List<Map<?, ?>> lines = Shop.manifest(shop.out());
      assertThat(lines)
          .extracting(line -> line.get("id") + " " + line.get("layout"))
          .hasSize(2)
          .first()
          .isEqualTo("a stock:no-price");
    }
  }
}
