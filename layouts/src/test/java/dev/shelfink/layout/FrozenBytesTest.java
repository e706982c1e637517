package dev.shelfink.layout;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.shelfink.Panel;
import dev.shelfink.RejectedRowException;
import dev.shelfink.Renderer;
import dev.shelfink.layout.source.Vocabulary;
import dev.shelfink.scene.Barcode.Symbology;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the promise that a user's layout keeps its bytes, since a changed byte refreshes every tag
 * in a shop. The hashes in frozen/hashes.txt are those of a released build. Nothing rewrites them:
 * if this test fails, the code has to change, unless the stored tag itself was wrong.
 */
class FrozenBytesTest {
  private static final Path CORPUS = Tags.ROOT.resolve("layouts/src/test/resources/frozen");
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String NOT_GIVEN = "-";
  private static final int HASH_DIGITS = 8;

  private static Map<String, List<Map<String, Object>>> rowSets;

  /** One line of hashes.txt, whose first lines describe the columns. */
  record Entry(
      String layout,
      String panel,
      String rotation,
      String locale,
      String rowSet,
      List<String> outcomes) {
    static Entry parse(String line) {
      List<String> words = List.of(line.split(" "));
      List<String> outcomes = words.subList(5, words.size());
      return new Entry(
          words.get(0), words.get(1), words.get(2), words.get(3), words.get(4), outcomes);
    }

    /** The text of the layout. "flows.jsonl:3" stands for the third line of that file. */
    String source() throws IOException {
      String[] parts = layout.split(":", -1);
      return parts.length == 1
          ? Files.readString(CORPUS.resolve(layout))
          : Files.readAllLines(CORPUS.resolve(parts[0])).get(Integer.parseInt(parts[1]) - 1);
    }

    Renderer compile() throws IOException {
      Layout read =
          layout.contains(":") ? Layout.parse(source()) : Layout.read(CORPUS.resolve(layout));
      if (!rotation.equals(NOT_GIVEN)) {
        read = read.withRotation(Integer.parseInt(rotation));
      }
      if (!locale.equals(NOT_GIVEN)) {
        read = read.withLocale(Locale.forLanguageTag(locale));
      }
      return read.compile(Panel.of(panel));
    }

    @Override
    public String toString() {
      return "%s on %s, rotation %s, locale %s, rows \"%s\""
          .formatted(layout, panel, rotation, locale, rowSet);
    }
  }

  @BeforeAll
  static void readRows() throws IOException {
    rowSets = JSON.readValue(CORPUS.resolve("rows.json").toFile(), new TypeReference<>() {});
  }

  static List<Entry> entries() throws IOException {
    return Files.readAllLines(CORPUS.resolve("hashes.txt")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(Entry::parse)
        .toList();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("entries")
  void aVersion1LayoutKeepsItsBytes(Entry entry) throws IOException {
    Renderer renderer = entry.compile();
    List<String> outcomes =
        rowSets.get(entry.rowSet).stream().map(row -> outcome(renderer, row)).toList();
    assertThat(outcomes).as("%s", entry).isEqualTo(entry.outcomes);
  }

  private static String outcome(Renderer renderer, Map<String, Object> row) {
    try {
      return renderer.render(row).hash().substring(0, HASH_DIGITS);
    } catch (RejectedRowException e) {
      return e.problems().get(0).code();
    }
  }

  @Test
  void theCorpusHasEveryElementTypeSymbologyAndDither() throws IOException {
    Set<String> seen = new HashSet<>();
    Set<String> types = new HashSet<>();
    Set<String> symbologies = new HashSet<>();
    Set<String> dithers = new HashSet<>();
    for (Entry entry : entries()) {
      if (seen.add(entry.layout) && !entry.layout.endsWith(".svg")) {
        JsonNode layout = JSON.readTree(entry.source());
        assertThat(layout.path("version").asInt(1)).as(entry.layout).isEqualTo(1);
        types.addAll(layout.findValuesAsText("type"));
        symbologies.addAll(layout.findValuesAsText("symbology"));
        dithers.addAll(layout.findValuesAsText("dither"));
      }
    }
    assertThat(types).containsAll(Vocabulary.TYPES.keySet());
    assertThat(symbologies)
        .containsAll(Arrays.stream(Symbology.values()).map(Symbology::key).toList());
    assertThat(dithers).contains("nearest", "ordered", "diffusion");
  }

  @Test
  void theCorpusHasEveryPanelAndRotation() throws IOException {
    assertThat(entries())
        .extracting(Entry::panel)
        .containsAll(Panel.all().stream().map(Panel::id).toList());
    assertThat(entries()).extracting(Entry::rotation).contains(NOT_GIVEN, "0", "90", "180", "270");
  }
}
