package dev.shelfink.server;

import static dev.shelfink.server.ServerClient.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.shelfink.server.ServerClient.Reply;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayoutsFolderTest {
  private static final String TEXT =
      """
      {"version": 1, "fields": {"name": "text"}, "elements": [
        {"type": "text", "box": [0, 0, 200, 40], "text": "{name}", "size": 20}]}
      """;
  private static final String PHOTO =
      """
      {"version": 1, "fields": {"photo": "text"}, "elements": [
        {"type": "image", "box": [0, 0, 64, 64], "src": "{photo}"}]}
      """;
  private static final String RENDER = "/v1/render?panel=200x64:bw&layout=";
  private static final String ROW = "{\"name\": \"Milk\"}";

  @TempDir Path outside;
  private Path folder;

  @BeforeEach
  void makeFolder() throws IOException {
    folder = Files.createDirectory(outside.resolve("layouts"));
    Files.writeString(folder.resolve("tag.json"), TEXT);
    Files.writeString(folder.resolve("photo.json"), PHOTO);
  }

  @Test
  void aSavedLayoutIsReloadedAndABrokenOneKeepsItsLastGoodVersion() throws Exception {
    try (var client = new ServerClient(TagServer.builder().layouts(folder))) {
      String first = client.post(RENDER + "tag.json", ROW).header("ETag");
      Files.writeString(folder.resolve("tag.json"), TEXT.replace("20}", "30}"));
      await(() -> !client.post(RENDER + "tag", ROW).header("ETag").equals(first));
      String second = client.post(RENDER + "tag", ROW).header("ETag");

      // The first mistake shows when the layout is read, and the second when it is compiled.
      for (String mistake : List.of("\"colr\": 1", "\"font\": \"Nonesuch\"")) {
        Files.writeString(folder.resolve("tag.json"), TEXT.replace("20}", "20, " + mistake + "}"));
        String word = mistake.contains("colr") ? "colr" : "Nonesuch";
        await(() -> client.get("/v1/layouts").text().contains(word));
        Reply stale = client.post(RENDER + "tag", ROW);
        assertThat(stale.header("ETag")).isEqualTo(second);
        assertThat(stale.header("Shelfink-Warnings")).contains("stale-layout");
        assertThat(client.get("/v1/layouts").text())
            .contains("\"stale\"", "\"tag.json:2:")
            .doesNotContain(folder.toString());
        assertThat(client.get("/health").json().get("brokenLayouts").asInt()).isOne();
        assertThat(client.log).anyMatch(line -> line.contains(word));
      }

      Files.writeString(folder.resolve("tag.json"), TEXT);
      await(() -> client.post(RENDER + "tag", ROW).header("ETag").equals(first));
      assertThat(client.post(RENDER + "tag", ROW).header("Shelfink-Warnings")).isEmpty();
      Files.delete(folder.resolve("tag.json"));
      await(() -> client.post(RENDER + "tag", ROW).status() == 404);
    }
  }

  @Test
  void aProblemGivesItsPlaceAsDataAndNoPathOfTheServer() throws Exception {
    String misspelt = TEXT.replace("\"size\"", "\"sizze\"");
    Files.writeString(folder.resolve("broken.json"), misspelt);
    try (var client = new ServerClient(TagServer.builder().layouts(folder))) {
      JsonNode checked = client.post("/v1/check", misspelt).json().at("/problems/0");
      JsonNode served = client.post(RENDER + "broken", ROW).json().at("/problems/1");
      assertThat(List.of(source(misspelt, checked), source(misspelt, served)))
          .containsOnly("\"sizze\"");
      assertThat(served.get("file").asText()).isEqualTo("broken.json");

      String tooLong = "{\"name\": \"" + "Milk ".repeat(50) + "\"}";
      Reply batch = client.post("/v1/batch?panel=200x64:bw&layout=tag", tooLong + "\n{}");
      JsonNode cut = batch.lines().get(0).at("/problems/0");
      assertThat(source(TEXT, cut)).startsWith("{\"type\": \"text\"").endsWith("20}");
      assertThat(cut.get("field").asText()).isEqualTo("name");
      assertThat(cut.get("element").asText()).isNotEmpty();
      assertThat(batch.lines().get(1).at("/problems/0/field").asText()).isEqualTo("name");
      assertThat(batch.text()).doesNotContain(folder.toString());
      String header = client.post(RENDER + "tag", tooLong).header("Shelfink-Warnings");
      assertThat(ApiDescription.json(header).at("/0/line").asInt()).isEqualTo(2);
    }
  }

  /** Cuts out the text of a problem that lies within one line. */
  private static String source(String layout, JsonNode problem) {
    assertThat(problem.get("endLine")).isEqualTo(problem.get("line"));
    return layout
        .lines()
        .toList()
        .get(problem.get("line").asInt() - 1)
        .substring(problem.get("column").asInt() - 1, problem.get("endColumn").asInt() - 1);
  }

  @Test
  void newFilesAndChangedPicturesArePickedUp() throws Exception {
    Path logo = Files.createDirectory(folder.resolve("parts")).resolve("logo.png");
    Files.write(logo, noise(1));
    try (var client = new ServerClient(TagServer.builder().layouts(folder))) {
      Files.writeString(
          folder.resolve("salvaged.json"),
          "{\"version\": 1, \"size\": [80, 70], \"inks\": \"bw\"}");
      Files.writeString(folder.resolve("logo.json"), PHOTO.replace("{photo}", "parts/logo.png"));
      String path = "/v1/render?panel=salvaged.json&layout=logo";
      String row = "{\"photo\": \"x\"}";
      await(() -> client.post(path, row).status() == 200);
      assertThat(client.post(path, row).response().body()).hasSize(700);
      assertThat(client.get("/v1/panels").text()).contains("salvaged.json");
      String first = client.post(path, row).header("ETag");
      Files.write(logo, noise(2));
      await(() -> !client.post(path, row).header("ETag").equals(first));
    }
  }

  @Test
  void aRowMayHoldAPhoto() throws Exception {
    Files.write(folder.resolve("photo.png"), noise(1));
    String url = "data:image/png;base64," + Base64.getEncoder().encodeToString(noise(1));
    assertThat(url.length()).isGreaterThan(40_000);
    try (var client = new ServerClient(TagServer.builder().layouts(folder))) {
      Reply sent = client.post(RENDER + "photo&strict=true", "{\"photo\": \"" + url + "\"}");
      Reply named = client.post(RENDER + "photo&strict=true", "{\"photo\": \"photo.png\"}");
      assertThat(sent.status()).as(sent.text()).isEqualTo(200);
      assertThat(sent.response().body()).isEqualTo(named.response().body());
    }
  }

  @Test
  void noRequestReachesAFileOutsideTheFolder() throws Exception {
    Path layout = Files.writeString(outside.resolve("other.json"), TEXT);
    Path panel =
        Files.writeString(
            outside.resolve("panel.json"),
            "{\"version\": 1, \"size\": [80, 70], \"inks\": \"bw\"}");
    Path picture = Files.write(outside.resolve("other.png"), noise(1));
    Files.createSymbolicLink(folder.resolve("link.json"), layout);
    Files.createSymbolicLink(folder.resolve("link.png"), picture);
    try (var client = new ServerClient(TagServer.builder().layouts(folder))) {
      for (String name : List.of("../other.json", layout.toString(), "link.json")) {
        client.post(RENDER + encoded(name), ROW).assertProblem(404, "unknown-layout");
      }
      for (String name : List.of("../panel.json", panel.toString())) {
        client
            .post("/v1/render?layout=tag&panel=" + encoded(name), ROW)
            .assertProblem(400, "unknown-panel");
      }
      for (String name :
          List.of(
              "../other.png",
              picture.toString().replace('\\', '/'),
              "link.png",
              picture.toUri().toString())) {
        assertThat(
                client.post(RENDER + "photo&strict=true", "{\"photo\": \"" + name + "\"}").status())
            .as(name)
            .isEqualTo(422);
        assertThat(client.post("/v1/check", PHOTO.replace("{photo}", name)).status())
            .as(name)
            .isEqualTo(422);
      }
    }
  }

  private static String encoded(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8);
  }

  private static byte[] noise(int seed) throws IOException {
    var image = new BufferedImage(128, 128, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 128, 128, new Random(seed).ints(128 * 128).toArray(), 0, 128);
    var png = new ByteArrayOutputStream();
    ImageIO.write(image, "png", png);
    return png.toByteArray();
  }
}
