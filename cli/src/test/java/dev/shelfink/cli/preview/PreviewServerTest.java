package dev.shelfink.cli.preview;

import static dev.shelfink.cli.preview.RunningPreview.LAYOUT;
import static dev.shelfink.cli.preview.RunningPreview.PANEL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Frame;
import dev.shelfink.Ink;
import dev.shelfink.Panel;
import dev.shelfink.cli.Cli;
import dev.shelfink.layout.Layout;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreviewServerTest {
  @TempDir Path folder;
  private RunningPreview preview;

  @BeforeEach
  void start() throws IOException {
    preview = new RunningPreview(folder, LAYOUT, true, "--panel", PANEL);
  }

  @AfterEach
  void stop() {
    preview.close();
  }

  private List<String> pictures(String path) throws IOException {
    return Pattern.compile("base64,([^\"]+)")
        .matcher(preview.get(path))
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  private static BufferedImage decode(String base64) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(base64)));
  }

  @Test
  void thePictureAndThePlanesAreTheFramePixelForPixel() throws IOException {
    Frame frame =
        Layout.read(preview.layout)
            .compile(Panel.of(PANEL))
            .render(Map.of("name", "TV", "price", 1299));
    List<String> pictures = pictures("/view?row=2&planes");
    BufferedImage paper = decode(pictures.get(0));
    BufferedImage black = decode(pictures.get(1));
    BufferedImage colour = decode(pictures.get(2));
    for (int y = 0; y < 128; y++) {
      for (int x = 0; x < 296; x++) {
        Ink ink = frame.inkAt(x, y);
        assertThat(paper.getRGB(x, y) & 0x808080).isEqualTo(ink.rgb() & 0x808080);
        assertThat(black.getRGB(x, y) & 1).isEqualTo(ink == Ink.BLACK ? 0 : 1);
        assertThat(colour.getRGB(x, y) & 1).isEqualTo(ink == Ink.YELLOW ? 1 : 0);
      }
    }
  }

  @Test
  void theBoxesAreThoseOfTheRowShown() throws IOException {
    Files.writeString(preview.layout, LAYOUT.replace("16}", "16, \"when\": \"price > 9\"}"));
    assertThat(preview.get("/view?row=1")).contains("tag.json:5:3: price").doesNotContain(": text");
    assertThat(preview.get("/view?row=2")).contains("tag.json:4:3: text\",\"x\":4,\"y\":2,");
  }

  @Test
  void typedValuesLieOverTheRow() throws IOException {
    assertThat(pictures("/view?row=1&v.name=TV&v.price=1299")).isEqualTo(pictures("/view?row=2"));
    assertThat(pictures("/view?row=2&v.name=Milk")).isEqualTo(pictures("/view?row=1&v.price=1299"));
    assertThat(preview.get("/view?v.price=abc")).contains("\"drawing\":null", "bad-value");
  }

  @Test
  void aRowThatNamesItsOwnPanelIsSaidToBeShownWithoutIt() throws IOException {
    Files.writeString(preview.data, "name,price,panel\nTV,499,DEPG0420RNS19AF0\nTea,2,\n");
    assertThat(preview.get("/view?row=1")).contains("shown without its own layout and panel");
    assertThat(preview.get("/view?row=2")).doesNotContain("shown without");
  }

  @Test
  void allFivePanelsAndPackedOnesCanBeShown() throws IOException {
    assertThat(pictures("/view?panel=all")).hasSize(5);
    assertThat(pictures("/view?panel=GDEY0213F51&planes")).hasSize(1 + 4);
  }

  @Test
  void theSizesInUseAreOfferedWideAndUpright() throws IOException {
    assertThat(preview.get("/state")).contains("152x152:bwr", "960x640:bwry", "800x480:bwrybg");
    assertThat(pictures("/view?panel=sizes")).hasSize(20);
    BufferedImage upright = decode(pictures("/view?panel=128x296:bwr+upright").get(0));
    assertThat(List.of(upright.getWidth(), upright.getHeight())).containsExactly(128, 296);
    BufferedImage wide = decode(pictures("/view?panel=522x152:bwr").get(0));
    assertThat(List.of(wide.getWidth(), wide.getHeight())).containsExactly(522, 152);
  }

  @Test
  void aSavedMappingIsReadAgainAndItsSummaryIsShown(@TempDir Path other) throws IOException {
    String source =
        """
        {"version": 1, "columns": {"title": "name"},
         "skip": [{"when": "title == 'Tea'", "reason": "sold out"}],
         "fields": {"name": {"value": "upper(title)"}, "price": "price"}}
        """;
    Path mapping = Files.writeString(other.resolve("shop.json"), source);
    preview.close();
    preview = new RunningPreview(folder, LAYOUT, true, "--panel", PANEL, "--from=" + mapping);
    assertThat(preview.get("/view")).contains("MILK");
    preview.get("/worst");
    assertThat(preview.get("/state")).contains("\"rows\":3").containsPattern("\\b1 [^\"]*sold out");
    Files.writeString(mapping, "{");
    assertThat(preview.get("/view")).contains("bad-data", "shop.json:1:");
    Files.writeString(mapping, source.replace("upper", "lower"));
    assertThat(preview.get("/view")).contains("\"milk\"", "\"mistakes\":[]");
  }

  @Test
  void doubtsAboutCellsAreWarningsAndRejectUnderStrict() throws IOException {
    String layout = LAYOUT.replace("\"fields\": {", "\"fields\": {\"gtin\": \"text?\", ");
    for (boolean strict : List.of(false, true)) {
      preview.close();
      preview = new RunningPreview(folder, layout, true, "--panel", PANEL, "--strict=" + strict);
      // Only the first of these shop numbers happens to have a right check digit.
      String others = "Tea,2,36000291453\nJam,2,36000291454\nRye,2,36000291455\n";
      Files.writeString(preview.data, "name,price,gtin\nOil,3,36000291452\n" + others);
      String listed = (strict ? "rejections" : "warnings") + "\":[{\"code\":\"padded-gtin";
      assertThat(preview.get("/view?row=1")).contains(listed);
      assertThat(preview.get("/view?row=1&v.gtin=")).doesNotContain("padded-gtin");
      assertThat(preview.get("/view?row=2")).doesNotContain("padded-gtin");
      assertThat(preview.get("/worst"))
          .containsPattern((strict ? "rejected" : "warning") + "[^}]*padded-gtin[^}]*\\[1]");
    }
  }

  @Test
  void aFailureOfTheMachineIsAServerError() throws IOException {
    Function<Map<String, String>, Object> failing =
        query -> {
          throw new UnsatisfiedLinkError("no freetype");
        };
    try (PreviewServer server = new PreviewServer(0, Map.of("/view", failing))) {
      URL url = URI.create(server.url() + "view").toURL();
      HttpURLConnection request = (HttpURLConnection) url.openConnection(Proxy.NO_PROXY);
      assertThat(request.getResponseCode()).isEqualTo(500);
      assertThat(request.getErrorStream())
          .hasContent("A native library cannot be loaded: no freetype");
    }
  }

  @Test
  void aMistakeIsShownWithItsLineOverTheLastGoodPicture() throws IOException {
    List<String> good = pictures("/view");
    Files.writeString(preview.layout, LAYOUT.replace("\"size\": 16", "\"sizze\": 16"));
    assertThat(preview.get("/view")).contains("tag.json:4:", "\"line\":4", "Did you mean");
    assertThat(pictures("/view")).isEqualTo(good);
    Files.writeString(preview.layout, LAYOUT.replace("\"size\": 16", "\"size\": 9"));
    assertThat(preview.get("/view")).contains("\"mistakes\":[]");
    assertThat(pictures("/view")).hasSize(1).isNotEqualTo(good);
  }

  @Test
  void savedProductsAreReadAgain() throws IOException {
    Files.writeString(preview.data, "name,cost\nOil,3\n");
    assertThat(preview.get("/view")).contains("There is no column");
    Files.writeString(preview.data, "name,price\n" + "Oil,3\n".repeat(999) + "Salt,4\n");
    assertThat(preview.get("/state")).contains("\"rows\":1000");
    assertThat(preview.get("/view?row=5000")).contains("\"row\":1000", "Salt");
  }

  @Test
  void theWorstRowsAreFound() throws IOException {
    assertThat(preview.get("/worst"))
        .containsPattern("Highest price[^}]*\"rows\":\\[2]")
        .containsPattern("Longest name[^}]*\"rows\":\\[3]")
        .containsPattern("text-cut[^}]*\"rows\":\\[3]")
        .containsPattern("\"rejected\"[^}]*\"rows\":\\[4]");
  }

  @Test
  void itStartsOnABrokenLayoutAndShowsSamplesWithoutData() throws IOException {
    preview.close();
    preview = new RunningPreview(folder, "{", false);
    assertThat(pictures("/view")).isEmpty();
    Files.writeString(preview.layout, LAYOUT);
    assertThat(pictures("/view")).hasSize(5);
  }

  @Test
  void itAnswersOnlyItsOwnHostAndPage() throws IOException {
    assertThat(preview.url.getHost()).isEqualTo("127.0.0.1");
    assertThat(preview.send("GET /", "Host: localhost:9"))
        .startsWith("HTTP/1.1 200")
        .contains("default-src 'none'");
    for (String headers :
        List.of(
            "Host: shop.example",
            "Host: localhost.example",
            "Host: 127.0.0.1.example:80",
            "Accept: */*",
            "Host: localhost\r\nOrigin: http://shop.example")) {
      assertThat(preview.send("GET /view", headers))
          .startsWith("HTTP/1.1 403")
          .doesNotContain("Milk");
    }
    assertThat(preview.send("POST /view", "Host: localhost")).startsWith("HTTP/1.1 405");
  }

  @Test
  void itServesNoOtherFile() throws IOException {
    for (String path :
        List.of(
            "/tag.json",
            "/products.csv",
            "/../tag.json",
            "/%2e%2e/tag.json",
            "/PreviewApi.class")) {
      assertThat(preview.get(path)).startsWith("HTTP/1.1 404");
    }
    assertThat(preview.get("/view?panel=" + preview.layout.getFileName()))
        .startsWith("HTTP/1.1 400");
  }

  @Test
  void whatNoEditCanCureEndsTheCommand() {
    assertThat(Cli.run("preview", "--layout", folder.resolve("none.json")).exit()).isEqualTo(2);
    Cli taken = Cli.run("preview", "--layout", preview.layout, "--port", preview.url.getPort());
    assertThat(taken.exit()).isEqualTo(2);
    assertThat(taken.err()).contains("Choose another --port");
  }
}
