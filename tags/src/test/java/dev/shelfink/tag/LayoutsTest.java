package dev.shelfink.tag;

import static dev.shelfink.tag.Samples.MILK;
import static dev.shelfink.tag.Samples.PANEL;
import static dev.shelfink.tag.Samples.PRICE;
import static dev.shelfink.tag.Samples.codes;
import static dev.shelfink.tag.Samples.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shelfink.LayoutException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutsTest {
  private static final String SMALLER = PRICE.replace("\"size\": 14", "\"size\": 9");
  private static final TagOptions ON_PANEL = TagOptions.defaults().withPanel(PANEL);

  @TempDir Path outside;
  private Path folder;
  private Path file;

  @BeforeEach
  void makeFolder() throws IOException {
    folder = Files.createDirectory(outside.resolve("layouts"));
    file = Files.writeString(folder.resolve("tag.json"), PRICE);
  }

  private static Map<String, String> milkWith(String key, String value) {
    Map<String, String> row = new HashMap<>(MILK);
    row.put(key, value);
    return row;
  }

  @ParameterizedTest
  @ValueSource(strings = {"served", "in a folder", "anywhere"})
  void aRendererFollowsItsFileAndKeepsTheLastGoodVersion(String way) throws IOException {
    Layouts layouts =
        switch (way) {
          case "served" -> Layouts.builder().serve(folder).build();
          case "in a folder" -> Layouts.builder().folder(folder).build();
          default -> Layouts.builder().build();
        };
    TagRenderer tags =
        layouts.renderer(
            way.equals("anywhere") ? ON_PANEL.withLayout(file) : ON_PANEL.withLayout("tag.json"));
    layouts.refresh();
    assertThat(layouts.refresh()).isFalse();

    Files.writeString(file, SMALLER);
    assertThat(tags.render(MILK).frame()).contains(plain(PRICE, PANEL, MILK));
    assertThat(layouts.refresh()).isTrue();
    assertThat(tags.render(MILK).frame()).contains(plain(SMALLER, PANEL, MILK));
    assertThat(layouts.cached()).isOne();

    // The first mistake shows when the layout is read, and the second when it is compiled.
    for (String mistake : List.of("\"colr\": 1", "\"font\": \"Nonesuch\"")) {
      Files.writeString(file, PRICE.replace("\"size\": 14", mistake));
      assertThat(layouts.refresh()).isTrue();
      Tag stale = tags.render(MILK);
      assertThat(stale.frame()).contains(plain(SMALLER, PANEL, MILK));
      assertThat(codes(stale.diagnostics())).containsExactly("stale-layout");
      assertThat(tags.mistakes().get(0).range().orElseThrow().line()).isEqualTo(2);
    }

    Files.writeString(file, PRICE);
    layouts.refresh();
    assertThat(tags.render(MILK).frame()).contains(plain(PRICE, PANEL, MILK));
    assertThat(tags.render(MILK).diagnostics()).isEmpty();
  }

  @Test
  void aFileThatARowNamedTooEarlyIsFoundOnceItIsThere() throws IOException {
    Layouts layouts = Layouts.builder().folder(folder).build();
    TagRenderer tags = layouts.renderer(ON_PANEL);
    Map<String, String> row = milkWith("layout", "north/tag.json");
    assertThat(codes(tags.render(row).diagnostics())).containsExactly("bad-layout");
    assertThat(codes(tags.request(row).mistakes())).containsExactly("unknown-layout");

    Files.writeString(Files.createDirectory(folder.resolve("north")).resolve("tag.json"), SMALLER);
    layouts.refresh();

    assertThat(tags.render(row).frame()).contains(plain(SMALLER, PANEL, MILK));
  }

  @Test
  void noNameReachesAFileOutsideTheFolders() throws IOException {
    Path other = Files.writeString(outside.resolve("other.json"), PRICE);
    Files.createSymbolicLink(folder.resolve("link.json"), other);
    for (Layouts layouts :
        List.of(
            Layouts.builder().folder(folder).build(), Layouts.builder().serve(folder).build())) {
      TagRenderer tags = layouts.renderer(ON_PANEL.withLayout("tag.json"));
      for (String name :
          List.of("../other.json", other.toString(), "link.json", other.toUri() + "", "a\0.json")) {
        assertThat(codes(tags.render(milkWith("layout", name)).diagnostics()))
            .containsExactly("bad-layout");
        assertThat(codes(tags.render(milkWith("panel", name)).diagnostics()))
            .containsExactly("bad-panel");
        assertThatThrownBy(() -> layouts.renderer(ON_PANEL.withLayout(name)))
            .isInstanceOf(LayoutException.class);
      }
    }
  }

  @Test
  void aServedFolderListsItsLayoutsAndPanelFilesAndOffersNothingElse() throws IOException {
    Files.writeString(
        folder.resolve("own.json"), "{\"version\": 1, \"size\": [80, 70], \"inks\": \"bw\"}");
    Files.writeString(folder.resolve("broken.json"), "{");
    Files.writeString(folder.resolve("notes.txt"), PRICE);
    Files.writeString(folder.resolve(".hidden.json"), PRICE);
    List<String> log = new ArrayList<>();
    Layouts layouts = Layouts.builder().serve(folder).log(log::add).build();

    assertThat(layouts.entries())
        .filteredOn(entry -> !entry.name().startsWith("stock:"))
        .extracting(
            entry ->
                entry.name()
                    + (entry.layout().isPresent() ? " layout" : "")
                    + (entry.panel().isPresent() ? " panel" : "")
                    + (entry.mistakes().isEmpty() ? "" : " mistakes"))
        .containsExactly("broken.json mistakes", "own.json panel", "tag.json layout");
    assertThat(log).contains("Loaded tag.json.", "broken.json has mistakes, so it is not served:");
    assertThat(layouts.panel("own.json").frameLength()).isEqualTo(700);
    assertThat(layouts.renderer(ON_PANEL.withLayout("tag")).fields()).hasSize(2);
    for (String name : List.of("notes.txt", ".hidden.json", "own.json")) {
      assertThatThrownBy(() -> layouts.renderer(ON_PANEL.withLayout(name)))
          .hasMessageContaining("There is no layout");
    }
  }

  @Test
  void eachVariantIsCompiledOnceHoweverManyThreadsAskAndAFailureToo() throws IOException {
    Files.writeString(
        folder.resolve("font.json"), PRICE.replace("\"size\": 14", "\"font\": \"X\""));
    Layouts layouts = Layouts.builder().folder(folder).build();
    TagRenderer tags = layouts.renderer(TagOptions.defaults().withLayout("tag.json"));

    IntStream.range(0, 200)
        .parallel()
        .forEach(i -> tags.render(milkWith("panel", (200 + i % 4) + "x96:bw")));
    assertThat(layouts.compilations()).isEqualTo(4);

    Map<String, String> row = milkWith("layout", "font.json");
    row.put("panel", PANEL);
    assertThat(tags.render(row).status()).isEqualTo(Tag.Status.REJECTED);
    long afterFailure = layouts.compilations();
    assertThat(tags.render(row).status()).isEqualTo(Tag.Status.REJECTED);
    assertThat(layouts.compilations()).isEqualTo(afterFailure);
  }

  @Test
  void aSchedulersRefusalReachesTheCallerAndIsNotRemembered() {
    AtomicBoolean busy = new AtomicBoolean(true);
    TagRenderer tags =
        Layouts.builder()
            .scheduler(
                (panel, compilation) -> {
                  if (busy.getAndSet(false)) {
                    throw new IllegalStateException("busy");
                  }
                  compilation.run();
                })
            .build()
            .renderer(TagOptions.defaults().withLayout(file));

    assertThatThrownBy(() -> tags.render(milkWith("panel", PANEL))).hasMessage("busy");
    assertThat(tags.render(milkWith("panel", PANEL)).frame()).contains(plain(PRICE, PANEL, MILK));
  }

  @Test
  void aMistakeOfTheOptionsIsThrownAndRejectsNoRow() {
    TagRenderer tags =
        Layouts.builder()
            .folder(folder)
            .font(folder.resolve("missing.ttf"))
            .build()
            .renderer(ON_PANEL);

    assertThatThrownBy(() -> tags.render(milkWith("layout", "tag.json")))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining("missing.ttf");
  }
}
