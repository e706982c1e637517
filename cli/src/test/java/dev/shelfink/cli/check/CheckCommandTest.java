package dev.shelfink.cli.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private static final String PANEL = "DEPG0290YNS800F6";
  private static final String HEADER = "id,name,price,gtin\n";

  @TempDir Path folder;
  private Path layout;

  @BeforeEach
  void writeLayout() throws IOException {
    layout =
        Files.writeString(
            folder.resolve("tag.json"),
            """
            {"version": 1, "size": [296, 128], "currency": "EUR",
             "fields": {"name": "text", "price": "number", "gtin": "text"},
             "elements": [
              {"type": "text", "box": [4, 2, 200, 22], "text": "{name}", "size": 16},
              {"type": "price", "box": [160, 40, 130, 60], "value": "price", "size": 40},
              {"type": "barcode", "box": [4, 70, 130, 50], "symbology": "gtin", "value": "{gtin}"}]}
            """);
  }

  private Cli check(String products, Object... more) throws IOException {
    Path data = Files.writeString(folder.resolve("p.csv"), products);
    List<Object> args =
        new ArrayList<>(List.of("check", "--layout", layout, "--panel", PANEL, "--data", data));
    args.addAll(List.of(more));
    return Cli.run(args.toArray());
  }

  @Test
  void sumsUpEachKindWithExampleRowsAndWritesNothing() throws IOException {
    Cli run =
        check(
            HEADER
                + "good,Milk,1.29,4006381333931\n"
                + "long,"
                + "Very long name ".repeat(9)
                + ",1.29,4006381333931\n"
                + "cjk,牛,1.29,4006381333931\n"
                + "digit,Milk,1.29,4006381333932\n"
                + "ruined,Milk,1.29,4.00638E+12\n"
                + "free,Milk,,4006381333931\n");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .containsSubsequence("Rejected: 1 row", "[missing-field]: 1 row", "p.csv:7 (free)")
        .containsSubsequence(
            "[bad-barcode]: 2 rows", "p.csv:5 (digit)", "p.csv:6 (ruined)", "spreadsheet")
        .containsSubsequence("[text-cut]: 1 row", "p.csv:3 (long)")
        .containsSubsequence("[missing-glyph]: 1 row", "p.csv:4 (cjk)")
        .containsOnlyOnce("[module-size]")
        .endsWith("6 rows checked: 1 clean, 4 with warnings, 1 rejected.\n");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("tag.json", "p.csv");
  }

  @Test
  void warningsFailOnlyAStrictCheck() throws IOException {
    String products = HEADER + "a,Milk,1,123\nb,Milk,1,123\nc,Milk,1,123\n";
    Cli run = check(products, "--examples", 1);
    assertThat(run.exit()).isZero();
    assertThat(run.out()).contains("(a)", "and 2 more").doesNotContain("(b)");
    assertThat(check(products, "--strict").exit()).isEqualTo(1);
  }

  @Test
  void idsThatRenderWouldRefuseAreFound() throws IOException {
    String rest = ",Milk,1,4006381333931\n";
    assertThat(check(HEADER + "a" + rest + "a" + rest + rest).out())
        .contains("[duplicate-id]: 1 row", "[missing-id]: 1 row", "1 clean, 0 with warnings");
  }

  @Test
  void eachPairThatRowsNameIsReported() throws IOException {
    Cli run =
        check(
            "name,price,gtin,panel\nA,1,4006381333931,DEPG0420RNS19AF0\nB,1,4006381333931,nope\n");
    assertThat(run.out()).contains(" on " + PANEL, " on DEPG0420RNS19AF0", "[bad-panel]: 1 row");
  }

  @Test
  void withoutDataItChecksTheLayoutAlone() throws IOException {
    Cli run = Cli.run("check", "--layout", layout, "--panel", PANEL);
    assertThat(run.exit()).isZero();
    assertThat(run.out()).contains("[module-size]", "Fields: name, price, gtin.");
    Files.writeString(
        layout,
        """
        {"version": 1, "background": "black",
         "elements": [{"type": "text", "box": [4, 2, 100, 22], "text": "Sale", "fill": "red"}]}
        """);
    assertThat(Cli.run("check", "--layout", layout, "--panel", "DEPG0154BNS75AF0").out())
        .contains("invisible-ink");
  }

  @Test
  void whatStopsTheCheckExitsWithTwo() throws IOException {
    assertThat(Cli.run("check", "--layout", layout).err()).contains("Missing --panel");
    Cli run = check("name,cost\nMilk,1\n");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("\"price\", \"gtin\"", "\"cost\"");
  }

  @Test
  void aFileLargerThanTheHeapStreamsThroughAPipe() throws IOException, InterruptedException {
    String row = ",Milk,2,4006381333931," + "x".repeat(600) + "\n";
    Path data = folder.resolve("big.csv");
    try (var out = Files.newBufferedWriter(data)) {
      out.write("id,name,price,gtin,note\nfirst,TV,\"1,299\",4006381333931,\n");
      for (int i = 0; i < 80_000; i++) {
        out.write(i + row);
      }
      out.write("last,Tea,2.49,4006381333931,\n");
    }
    Path log = folder.resolve("log");
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx40m",
                "-cp",
                System.getProperty("java.class.path"),
                "dev.shelfink.cli.Main",
                "check",
                "--layout=" + layout,
                "--panel=" + PANEL,
                "--data=-")
            .redirectInput(data.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    java.waitFor();
    assertThat(Files.readString(log)).contains("80,002 rows checked: 80,002 clean");
  }
}
