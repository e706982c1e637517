package dev.shelfink.tag;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Frame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lists of products and labels, drawn by a layout that chooses. */
class AutoLayoutTest {
  private final Layouts layouts = Layouts.builder().build();

  @TempDir Path folder;

  private TagList.Builder list(String layout, Path products) {
    TagOptions options =
        TagOptions.defaults().withLayout(layout).withPanel("296x128:bwr").with("locale", "de-AT");
    return TagList.builder(layouts.renderer(options)).products(reader -> reader.open(products));
  }

  private static List<Frame> frames(TagList.Builder builder) throws IOException {
    List<Frame> frames = new ArrayList<>();
    try (TagList list = builder.open()) {
      for (TagRequest request; (request = list.next()) != null; ) {
        Tag tag = request.render();
        assertThat(tag.diagnostics()).as(request.id()).isEmpty();
        frames.add(tag.frame().orElseThrow());
      }
      assertThat(list.notes()).isEmpty();
    }
    return frames;
  }

  @Test
  void eachLabelGetsTheLayoutThatSuitsItsProduct() throws IOException {
    Path products =
        Files.writeString(
            folder.resolve("p.csv"),
            """
            id;name;price;was;count;total;origin
            m;Milk;1,29;;;;
            t;Tea;2,49;2,99;;;
            c;Cola;1,00;;2;1,50;
            a;Apples;2,20;;;;Steiermark
            """);
    Path labels = Files.writeString(folder.resolve("l.csv"), "id,product\nA,a\nB,c\nC,t\nD,m\n");
    assertThat(frames(list("stock:auto", products).labels(labels)))
        .extracting(frame -> frame.layout().orElseThrow())
        .containsExactly("stock:produce", "stock:multibuy", "stock:promo", "stock:price");
  }

  @Test
  @org.junit.jupiter.api.Tag("external")
  @org.junit.jupiter.api.Tag("shared")
  void realGroceriesAreDrawnAsByTheSingleLayouts() throws IOException {
    Path groceries =
        Path.of(System.getProperty("shelfink.root"), "../shared/data/groceries-at.csv");
    List<String> lines = Files.readAllLines(groceries);
    List<Frame> auto = frames(list("stock:auto", groceries));
    List<Frame> price = frames(list("stock:price", groceries));
    List<Frame> promo = frames(list("stock:promo", groceries));
    assertThat(auto).hasSize(lines.size() - 1);
    for (int i = 0; i < auto.size(); i++) {
      // A name may hold commas, so the column "was" is counted from the end.
      String[] cells = lines.get(i + 1).split(",", -1);
      boolean reduced = !cells[cells.length - 4].isEmpty();
      assertThat(auto.get(i)).as(lines.get(i + 1)).isEqualTo((reduced ? promo : price).get(i));
    }
  }
}
