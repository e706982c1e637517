package dev.shelfink.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Diagnostic;
import dev.shelfink.Frame;
import dev.shelfink.Ink;
import dev.shelfink.Panel;
import dev.shelfink.Renderer;
import dev.shelfink.cli.preview.RunningPreview;
import dev.shelfink.layout.Layout;
import dev.shelfink.server.TagServer;
import dev.shelfink.tag.Layouts;
import dev.shelfink.tag.Tag;
import dev.shelfink.tag.TagList;
import dev.shelfink.tag.TagOptions;
import dev.shelfink.tag.TagRenderer;
import dev.shelfink.tag.TagRequest;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Sends the same rows through every front end. The codes that each must give are written here, and
 * the bytes come from a plain {@link Renderer}. The last tests hold the differences that
 * docs/tags.md lists.
 */
class ConformanceTest {
  private static final String PANEL = "296x128:bwr";
  private static final String LAYOUT =
      """
      {"version": 1, "size": [296, 128], "locale": "de-AT",
       "fields": {"name": "text", "price": "number", "was": "number?", "gtin": "text?"},
       "elements": [
         {"type": "text", "box": [4, 2, 288, 20], "text": "{name}", "size": 14},
         {"type": "text", "box": [4, 24, 140, 18], "text": "{money(was)}", "when": "was > price"},
         {"type": "barcode", "box": [0, 90, 230, 36], "value": "{gtin}", "when": "has(gtin)"},
         {"type": "price", "box": [150, 26, 140, 60], "value": "price", "size": 40}]}
      """;

  /** The code is that of the row's only problem, if it has one. */
  private record Row(String id, boolean drawn, String code, Map<String, String> cells) {}

  /** The hash is null for a rejected row, and the codes are sorted. */
  private record Outcome(String hash, List<String> codes) {}

  private static final List<Row> ROWS =
      List.of(
          row("plain", true, ""),
          row("reduced", true, "", "was", "1.59", "gtin", "2000000000015"),
          row("euro-sign", true, "", "currency", "€"),
          row("euro-code", true, "", "currency", "eur"),
          row("cost-in-dollars", true, "", "costCurrency", "USD"),
          row("long-name", true, "text-cut", "name", "Vollmilch ".repeat(12).strip()),
          row("bad-code", true, "bad-barcode", "gtin", "2000000000016"),
          row("dollar-sign", false, "wrong-currency", "currency", "$"),
          row("dollar-code", false, "wrong-currency", "currency", "usd"),
          row("dollar-name", false, "wrong-currency", "currency", "US Dollar"),
          row("dollar-number", false, "wrong-currency", "currency", "840"),
          row("other-key", false, "wrong-currency", "currencyCode", "CHF"),
          row("beside-price", false, "wrong-currency", "priceCurrency", "£"),
          row("no-price", false, "missing-field", "price", ""),
          row("no-number", false, "bad-value", "price", "cheap"),
          row("too-fine", false, "price-decimals", "price", "1.2345"));

  private static final HttpClient HTTP = HttpClient.newHttpClient();

  @TempDir Path folder;
  private Path layout;
  private Path data;

  private static Row row(String id, boolean drawn, String code, String... more) {
    Map<String, String> cells = new LinkedHashMap<>();
    cells.put("id", id);
    cells.put("name", "Milch");
    cells.put("price", "1.29");
    for (int i = 0; i < more.length; i += 2) {
      cells.put(more[i], more[i + 1]);
    }
    return new Row(id, drawn, code, cells);
  }

  @BeforeEach
  void writeFiles() throws IOException {
    layout = Files.writeString(folder.resolve("tag.json"), LAYOUT);
    data = folder.resolve("rows.csv");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyFrontEndGivesEachRowTheSameOutcome(boolean strict) throws Exception {
    Map<String, Outcome> expected = new HashMap<>();
    for (Row row : ROWS) {
      boolean drawn = row.drawn && !(strict && !row.code.isEmpty());
      expected.put(
          row.id,
          new Outcome(
              drawn ? plainHash(PANEL, row) : null,
              row.code.isEmpty() ? List.of() : List.of(row.code)));
    }
    Files.writeString(data, csv(ROWS));

    assertThat(javaRows(ROWS, strict)).as("Java, row by row").isEqualTo(expected);
    assertThat(javaList(strict)).as("Java, as a list").isEqualTo(expected);
    assertThat(render(strict)).as("render").isEqualTo(expected);
    assertThat(preview(ROWS, strict)).as("preview").isEqualTo(expected);
    assertThat(batchRoute(ROWS, strict)).as("/v1/batch").isEqualTo(expected);
    assertThat(renderRoute(ROWS, strict)).as("/v1/render").isEqualTo(expected);
    assertCheckReports(expected, strict);
  }

  @Test
  void aRowsOwnLayoutAndPanelAreFollowedExceptWhereTheCallerPicksThePanel() throws Exception {
    Row large = row("large", true, "", "panel", "400x300:bwr");
    Row stock = row("stock", true, "", "layout", "stock:price");
    List<Row> rows = List.of(large, stock);
    Files.writeString(data, csv(rows));
    String ofStock = Layout.stock("price").compile(Panel.of(PANEL)).render(stock.cells).hash();
    Map<String, Outcome> followed =
        Map.of(
            "large", new Outcome(plainHash("400x300:bwr", large), List.of()),
            "stock", new Outcome(ofStock, List.of()));
    Outcome asAsked = new Outcome(plainHash(PANEL, large), List.of());

    assertThat(
            List.of(javaRows(rows, false), javaList(false), render(false), batchRoute(rows, false)))
        .containsOnly(followed);
    assertThat(List.of(preview(rows, false), renderRoute(rows, false)))
        .containsOnly(Map.of("large", asAsked, "stock", asAsked));
  }

  @Test
  void aLayoutOrPanelThatDoesNotExistRejectsItsRowUnderEachFrontEndsOwnCode() throws Exception {
    List<Row> rows =
        List.of(row("a", false, "", "layout", "none.json"), row("b", false, "", "panel", "none"));
    Files.writeString(data, csv(rows));

    assertThat(List.of(javaRows(rows, false), javaList(false), render(false)))
        .containsOnly(Map.of("a", rejected("bad-layout"), "b", rejected("bad-panel")));
    assertThat(batchRoute(rows, false))
        .isEqualTo(Map.of("a", rejected("unknown-layout"), "b", rejected("unknown-panel")));
  }

  @Test
  void onlyAListKnowsOfALaterDuplicate() throws Exception {
    Row dearer = row("milk", true, "", "price", "1.39");
    List<Row> rows = List.of(row("milk", true, ""), dearer);
    Files.writeString(data, csv(rows));

    assertThat(List.of(javaList(false), render(false)))
        .containsOnly(Map.of("milk", rejected("duplicate-id")));
    assertThat(List.of(javaRows(rows, false), batchRoute(rows, false), preview(rows, false)))
        .containsOnly(Map.of("milk", new Outcome(plainHash(PANEL, dearer), List.of())));
  }

  @Test
  void onlyAFileHasLocalSpellings() throws Exception {
    List<Row> rows = List.of(row("milk", true, "", "price", "1,29 €"));
    Files.writeString(data, csv(rows));
    Outcome drawn = new Outcome(plainHash(PANEL, ROWS.get(0)), List.of());

    assertThat(List.of(javaList(false), render(false), preview(rows, false)))
        .containsOnly(Map.of("milk", drawn));
    assertThat(List.of(javaRows(rows, false), batchRoute(rows, false), renderRoute(rows, false)))
        .containsOnly(Map.of("milk", rejected("bad-value")));
  }

  @Test
  void anOfferHasTheSamePriceLayoutAndEndEverywhere() throws Exception {
    List<Row> rows =
        List.of(
            row("on", true, "", "was", "1.59", "until", "2027-01-04T19:00"),
            row("soon", false, "", "was", "1.59", "from", "2027-01-05"));
    Files.writeString(data, csv(rows));
    List<String> expected =
        List.of(
            "stock:promo 1.29 2027-01-04T19:00:00+01:00", "null null 2027-01-05T00:00:00+01:00");
    Path out = folder.resolve(".out");
    String query =
        "?layout=stock:auto&panel=" + PANEL + "&zone=Europe/Vienna&now=2027-01-04T18:00+01:00";

    Cli run =
        Cli.run(
            "render",
            "--layout=stock:auto",
            "--panel",
            PANEL,
            "--data",
            data,
            "--out",
            out,
            "--zone=Europe/Vienna",
            "--now=2027-01-04T17:00Z");

    assertThat(run.out())
        .contains(
            "Valid until 2027-01-04T19:00:00+01:00",
            "as of 2027-01-04T18:00+01:00 in Europe/Vienna");
    try (TagServer server = server()) {
      String body = rows.stream().map(ConformanceTest::json).collect(joining("\n"));
      List<Map<?, ?>> batch = new ArrayList<>();
      for (String line : post(server, "/v1/batch" + query, body).body().lines().toList()) {
        batch.add(Shop.object(line));
      }
      for (List<Map<?, ?>> lines : List.of(Shop.manifest(out), batch)) {
        assertThat(lines)
            .extracting(
                line -> line.get("layout") + " " + line.get("price") + " " + line.get("validUntil"))
            .isEqualTo(expected);
      }
      assertThat(byId(batch)).isEqualTo(byId(Shop.manifest(out)));
      assertThat(
              post(server, "/v1/render" + query, json(rows.get(0)))
                  .headers()
                  .firstValue("Shelfink-Valid-Until"))
          .contains("2027-01-04T19:00:00+01:00");
      assertThat(post(server, "/v1/render" + query, json(rows.get(1))).body())
          .contains("offer-not-started", "\"validUntil\":\"2027-01-05T00:00:00+01:00\"");
    }
  }

  private static Outcome rejected(String code) {
    return new Outcome(null, List.of(code));
  }

  private static String plainHash(String panel, Row row) {
    return Layout.parse(LAYOUT).compile(Panel.of(panel)).render(row.cells).hash();
  }

  private TagRenderer tags(boolean strict) {
    TagOptions options = TagOptions.defaults().withLayout("tag.json").withPanel(PANEL);
    return Layouts.builder().folder(folder).build().renderer(options.withStrict(strict));
  }

  private Map<String, Outcome> javaRows(List<Row> rows, boolean strict) {
    TagRenderer tags = tags(strict);
    Map<String, Outcome> outcomes = new HashMap<>();
    rows.forEach(row -> outcomes.put(row.id, outcome(tags.render(row.cells))));
    return outcomes;
  }

  private Map<String, Outcome> javaList(boolean strict) {
    Map<String, Outcome> outcomes = new HashMap<>();
    try (TagList list = TagList.builder(tags(strict)).products(data).open()) {
      for (TagRequest request; (request = list.next()) != null; ) {
        outcomes.put(request.id(), outcome(request.render()));
      }
    }
    return outcomes;
  }

  private static Outcome outcome(Tag tag) {
    return new Outcome(
        tag.frame().map(Frame::hash).orElse(null),
        tag.diagnostics().stream().map(Diagnostic::code).distinct().sorted().toList());
  }

  private Cli run(String command, boolean strict, String more) {
    return Cli.run(
        command, "--layout", layout, "--panel", PANEL, "--data", data, "--strict=" + strict, more);
  }

  private Map<String, Outcome> render(boolean strict) throws IOException {
    Path out = folder.resolve(".out");
    Cli run = run("render", strict, "--out=" + out);
    assertThat(run.exit()).as(run.err()).isLessThan(2);
    return byId(Shop.manifest(out));
  }

  /** The report has a heading for rejected rows, one for drawn rows, and one for each code. */
  private void assertCheckReports(Map<String, Outcome> expected, boolean strict) {
    String report = run("check", strict, "--examples=100").out();
    Map<String, String> found = new HashMap<>();
    String heading = "";
    String code = "";
    for (String line : report.lines().toList()) {
      Matcher kind = Pattern.compile("\\[([a-z-]+)]: \\d+ rows?$").matcher(line);
      Matcher example = Pattern.compile("^ {4}.*?\\.csv:\\d+ \\(([a-z-]+)\\)").matcher(line);
      heading = line.matches("(Rejected|Drawn).*") ? line.substring(0, 5) : heading;
      code = kind.find() ? kind.group(1) : code;
      if (example.find()) {
        found.merge(example.group(1), heading + " " + code, String::concat);
      }
    }
    Map<String, String> wanted = new HashMap<>();
    expected.forEach(
        (id, outcome) ->
            outcome.codes.forEach(
                each -> wanted.put(id, (outcome.hash == null ? "Rejec " : "Drawn ") + each)));
    assertThat(found).as(report).isEqualTo(wanted);
    assertThat(report).contains(expected.size() + " rows checked");
  }

  private Map<String, Outcome> preview(List<Row> rows, boolean strict) throws IOException {
    Map<String, Outcome> outcomes = new HashMap<>();
    try (var preview =
        new RunningPreview(folder, LAYOUT, true, "--panel", PANEL, "--strict=" + strict)) {
      Files.writeString(preview.data, csv(rows));
      for (int i = 0; i < rows.size(); i++) {
        String response = preview.get("/view?row=" + (i + 1));
        Map<?, ?> view = Shop.object(response.substring(response.indexOf("\r\n\r\n")));
        Map<?, ?> tag = (Map<?, ?>) ((List<?>) view.get("tags")).get(0);
        outcomes.put(
            rows.get(i).id,
            tag.get("drawing") instanceof Map<?, ?> drawing
                ? new Outcome(hashOf((String) drawing.get("picture")), codes(tag.get("warnings")))
                : new Outcome(null, codes(tag.get("rejections"))));
      }
    }
    return outcomes;
  }

  /** Packs the preview's picture into two planes again: 1 is not black, and then 1 is colour. */
  private static String hashOf(String dataUrl) throws IOException {
    byte[] png = Base64.getDecoder().decode(dataUrl.substring(dataUrl.indexOf(',') + 1));
    BufferedImage picture = ImageIO.read(new ByteArrayInputStream(png));
    Panel panel = Panel.of(PANEL);
    byte[] ram = new byte[panel.frameLength()];
    for (int pixel = 0; pixel < 296 * 128; pixel++) {
      int brightBits = picture.getRGB(pixel % 296, pixel / 296) & 0x808080;
      Ink ink = brightBits == 0 ? Ink.BLACK : brightBits == 0x808080 ? Ink.WHITE : Ink.RED;
      for (int plane = 0; plane < 2; plane++) {
        ram[plane * ram.length / 2 + pixel / 8] |=
            (byte) (panel.code(ink, plane) << (7 - pixel % 8));
      }
    }
    return Frame.of(panel, ram).hash();
  }

  private Map<String, Outcome> batchRoute(List<Row> rows, boolean strict) throws Exception {
    try (TagServer server = server()) {
      String body = rows.stream().map(ConformanceTest::json).collect(joining("\n"));
      List<Map<?, ?>> lines = new ArrayList<>();
      for (String line : post(server, "batch", strict, body).body().lines().toList()) {
        lines.add(Shop.object(line));
      }
      return byId(lines);
    }
  }

  private Map<String, Outcome> renderRoute(List<Row> rows, boolean strict) throws Exception {
    Map<String, Outcome> outcomes = new HashMap<>();
    try (TagServer server = server()) {
      for (Row row : rows) {
        HttpResponse<String> reply = post(server, "render", strict, json(row));
        String hash = reply.headers().firstValue("ETag").map(e -> e.replace("\"", "")).orElse(null);
        String warnings = reply.headers().firstValue("Shelfink-Warnings").orElse("[]");
        String answer = hash == null ? reply.body() : "{\"problems\": " + warnings + "}";
        assertThat(reply.statusCode()).isEqualTo(hash == null ? 422 : 200);
        outcomes.put(row.id, new Outcome(hash, codes(Shop.object(answer).get("problems"))));
      }
    }
    return outcomes;
  }

  private TagServer server() throws IOException {
    return TagServer.builder().layouts(folder).log(line -> {}).start();
  }

  private static HttpResponse<String> post(
      TagServer server, String route, boolean strict, String body) throws Exception {
    String path = "/v1/" + route + "?layout=tag.json&panel=" + PANEL + "&strict=" + strict;
    return post(server, path, body);
  }

  private static HttpResponse<String> post(TagServer server, String path, String body)
      throws Exception {
    return HTTP.send(
        HttpRequest.newBuilder(server.url().resolve(path))
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }

  private static Map<String, Outcome> byId(List<Map<?, ?>> lines) {
    Map<String, Outcome> outcomes = new HashMap<>();
    for (Map<?, ?> line : lines) {
      outcomes.put(
          (String) line.get("id"),
          new Outcome((String) line.get("hash"), codes(line.get("problems"))));
    }
    return outcomes;
  }

  private static List<String> codes(Object problems) {
    return ((List<?>) problems)
        .stream().map(each -> (String) ((Map<?, ?>) each).get("code")).distinct().sorted().toList();
  }

  private static String json(Row row) {
    return row.cells.entrySet().stream()
        .map(cell -> "\"" + cell.getKey() + "\": \"" + cell.getValue() + "\"")
        .collect(joining(", ", "{", "}"));
  }

  private static String csv(List<Row> rows) {
    TreeSet<String> columns = new TreeSet<>();
    rows.forEach(row -> columns.addAll(row.cells.keySet()));
    StringBuilder text = new StringBuilder(String.join(";", columns)).append('\n');
    for (Row row : rows) {
      text.append(columns.stream().map(c -> row.cells.getOrDefault(c, "")).collect(joining(";")));
      text.append('\n');
    }
    return text.toString();
  }
}
