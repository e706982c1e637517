package dev.shelfink.tag;

import static dev.shelfink.tag.Samples.MILK;
import static dev.shelfink.tag.Samples.NEUTRAL;
import static dev.shelfink.tag.Samples.PANEL;
import static dev.shelfink.tag.Samples.PRICE;
import static dev.shelfink.tag.Samples.codes;
import static dev.shelfink.tag.Samples.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shelfink.LayoutException;
import dev.shelfink.ProductFileException;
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

class TagListTest {
  private static final TagOptions OPTIONS =
      TagOptions.defaults().withLayout("price.json").withNeutralLayout("neutral.json");

  @TempDir Path folder;
  private Layouts layouts;

  @BeforeEach
  void writeLayouts() throws IOException {
    Files.writeString(folder.resolve("price.json"), PRICE);
    Files.writeString(folder.resolve("neutral.json"), NEUTRAL);
    layouts = Layouts.builder().folder(folder).build();
  }

  private Path file(String name, String... lines) throws IOException {
    return Files.write(folder.resolve(name), List.of(lines));
  }

  private TagList.Builder list() {
    return TagList.builder(layouts.renderer(OPTIONS.withPanel(PANEL)));
  }

  @Test
  void eachLabelShowsItsProductOrANeutralTag() throws IOException {
    Path products = file("p.csv", "sku;name;Preis", "m;Milk;1,29", "t;Tea;", "x;Unsold;1");
    Path labels = file("l.csv", "id,product,panel", "A,m,", "B,m,240x100:bw", "C,t,", "D,M,");
    List<Tag> tags = new ArrayList<>();

    try (TagList list =
        list()
            .products(reader -> reader.map("price", "Preis").open(products))
            .labels(labels)
            .id("sku")
            .open()) {
      for (TagRequest request; (request = list.next()) != null; ) {
        tags.add(request.render());
      }
      assertThat(list.notes()).isEmpty();
      assertThat(list.summary()).singleElement().asString().contains("1 product has no label");
    }

    assertThat(tags)
        .extracting(tag -> tag.frame().orElseThrow())
        .containsExactly(
            plain(PRICE, PANEL, MILK),
            plain(PRICE, "240x100:bw", MILK),
            plain(NEUTRAL, PANEL, Map.of("name", "Tea")),
            plain(NEUTRAL, PANEL, Map.of()));
    assertThat(codes(tags.get(2).diagnostics())).containsExactly("missing-field");
    assertThat(tags.get(3).diagnostics().get(0).message()).contains("Did you mean \"m\"?");
  }

  @Test
  void aChooserGivesALabelWithOneProductItsPriceTagAndOneWithSeveralAList() throws IOException {
    file(
        "either.json",
        """
        {"version": 2, "choose": [{"when": "has(items)", "use": "stock:multi"}, {"use": "price.json"}]}
        """);
    Path products = file("p.csv", "id,name,price", "m,Milk,1.29", "t,Tea,2");
    Path labels = file("l.csv", "id,product.1,product.2", "A,m,", "B,m,t");
    TagRenderer tags = layouts.renderer(OPTIONS.withPanel("400x300:bwr").withLayout("either.json"));

    try (TagList list = TagList.builder(tags).products(products).labels(labels).open()) {
      assertThat(list.next().render().frame()).contains(plain(PRICE, "400x300:bwr", MILK));
      assertThat(list.next().render().layout()).contains("stock:multi");
    }
  }

  @Test
  void onlyTheFirstRowOfAnIdDecidesItsLabel() throws IOException {
    Path products =
        file(
            "p.csv",
            "id,name,price",
            "same,Milk,1.29",
            "differs,Tea,2",
            ",Salt,1",
            "same,Milk,1.290",
            "differs,Tea,3");
    List<String> outcomes = new ArrayList<>();

    try (TagList list = list().products(products).open()) {
      for (TagRequest request; (request = list.next()) != null; ) {
        Tag tag = request.render();
        outcomes.add(request.ownsId() + " " + tag.status() + " " + codes(tag.diagnostics()));
        tag.diagnostics()
            .forEach(
                problem ->
                    assertThat(problem.range().orElseThrow().line())
                        .isEqualTo(outcomes.size() + 1));
      }
    }

    assertThat(outcomes)
        .containsExactly(
            "true RENDERED []",
            "true NEUTRAL [duplicate-id]",
            "false REJECTED [missing-id]",
            "false REJECTED [duplicate-id]",
            "false REJECTED [duplicate-id]");
  }

  @ParameterizedTest
  @CsvSource({"price, true", "Price, true", "Sale price, true", "Preis, true", "aisle, false"})
  void aPriceInTheLabelListIsPointedOutAndNeverShown(String column, boolean noted)
      throws IOException {
    Path products = file("p.csv", "id,name,price", "m,Milk,1.29");
    Path labels = file("l.csv", "id,product," + column, "A,m,0.99");

    try (TagList list = list().products(products).labels(labels).open()) {
      assertThat(list.notes()).hasSize(noted ? 1 : 0).allMatch(note -> note.contains(column));
      assertThat(list.next().render().frame()).contains(plain(PRICE, PANEL, MILK));
    }
  }

  @Test
  void aLayoutThatTakesNothingFromAPriceListIsPointedOut() throws IOException {
    file(
        "block.svg",
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 200 96'><rect width='90' height='40'/></svg>");
    TagRenderer tags = layouts.renderer(OPTIONS.withPanel(PANEL).withLayout("block.svg"));

    try (TagList list =
        TagList.builder(tags).products(file("p.csv", "name,price", "Tea,1")).open()) {
      assertThat(list.notes()).singleElement().asString().contains("shows no amount");
    }
  }

  @Test
  void whatWouldFailEveryRowIsThrownWhenTheListIsOpened() throws IOException {
    Path products = file("p.csv", "id,name,price", "m,Milk,1.29");

    assertThatThrownBy(() -> TagList.builder(layouts.renderer(OPTIONS)).products(products).open())
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining("No panel");
    assertThatThrownBy(() -> list().products(products).id("sku").open())
        .isInstanceOf(ProductFileException.class)
        .hasMessageContaining("sku");
  }
}
