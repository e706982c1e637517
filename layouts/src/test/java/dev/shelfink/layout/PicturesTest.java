package dev.shelfink.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.Renderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PicturesTest extends Tags {
  private static final int BLACK = 0xFF000000;
  private static final int RED = 0xFFFF0000;
  private static final String PER_PRODUCT =
      "{'fields': {'photo': 'text?'}, 'elements': [{'type': 'image', 'box': [0, 0, 8, 1], 'src':"
          + " '{photo}', 'fit': 'stretch'}]}";

  private static String image(String keys) {
    return "{'type': 'image', 'box': [0, 0, '100%', '100%'], " + keys + "}";
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpg", "gif", "bmp"})
  void eachFormatIsRead(String format) throws IOException {
    picture("a." + format, 32, 16, (x, y) -> x < 16 ? BLACK : RED);
    assertThat(art(draw("8x4:bwr", image("'src': 'a." + format + "'"))))
        .isEqualTo("####RRRR\n".repeat(4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'fit': 'contain'                 | ...##... ...RR...
          'align': 'right'                 | ......## ......RR
          'fit': 'stretch'                 | ######## RRRRRRRR
          'fit': 'cover', 'valign': 'top'  | ######## ########
          """)
  void aPictureTakesTheShapeOfItsBox(String keys, String rows) throws IOException {
    picture("a.png", 8, 8, (x, y) -> y < 4 ? BLACK : RED);
    assertThat(art(draw("8x2:bwr", image("'src': 'a.png', " + keys))))
        .isEqualTo(rows.replace(' ', '\n') + "\n");
  }

  @Test
  void whatLiesBeneathShowsThroughAlpha() throws IOException {
    picture("a.png", 8, 1, (x, y) -> x < 3 ? BLACK : 0);
    assertThat(art(draw("8x1:bwr", image("'src': 'a.png', 'background': 'red'"))))
        .isEqualTo("###RRRRR\n");
  }

  @Test
  void aPictureMayBeInTheLayout() throws IOException {
    picture("a.png", 8, 1, (x, y) -> x < 3 ? BLACK : RED);
    String data = Base64.getEncoder().encodeToString(Files.readAllBytes(folder.resolve("a.png")));
    assertThat(art(draw("8x1:bwr", image("'src': 'data:image/png;base64," + data + "'"))))
        .isEqualTo("###RRRRR\n");
  }

  @Test
  void anSvgIsDrawnAsVectors() {
    write(
        "logo.svg",
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 80 10'><rect width='30' height='10'"
            + " fill='red'/></svg>");
    assertThat(art(draw("8x1:bwr", image("'src': 'logo.svg'")))).isEqualTo("RRR.....\n");
  }

  @Test
  void eachProductHasItsOwnPictureAndAMissingOneIsAWarning() throws IOException {
    picture("photos/a.png", 1, 1, (x, y) -> BLACK);
    picture("photos/b.png", 1, 1, (x, y) -> RED);
    Renderer renderer = layout(PER_PRODUCT).compile(Panel.of("8x1:bwr"));
    assertThat(art(renderer.render(Map.of("photo", "photos/a.png")))).isEqualTo("########\n");
    assertThat(art(renderer.render(Map.of("photo", "photos\\b.png")))).isEqualTo("RRRRRRRR\n");
    assertThat(renderer.render(Map.of()).warnings()).isEmpty();
    Frame missing = renderer.render(Map.of("photo", "photos/c.png"));
    assertThat(art(missing)).isEqualTo("........\n");
    assertThat(missing.warnings().toString()).contains("no file \"photos/c.png\"");
  }

  @Test
  void aReplacedFileIsSeenByTheNextCompile() throws IOException {
    picture("a.png", 1, 1, (x, y) -> BLACK);
    Layout layout = layout(PER_PRODUCT);
    Map<String, String> row = Map.of("photo", "a.png");
    assertThat(count(layout.compile(Panel.of("8x1:bwr")).render(row), '#')).isEqualTo(8);
    picture("a.png", 50, 50, (x, y) -> RED);
    assertThat(count(layout.compile(Panel.of("8x1:bwr")).render(row), 'R')).isEqualTo(8);
  }

  @Test
  void aProductCannotNameAFileOutsideTheFolder() throws IOException {
    picture("outside.png", 1, 1, (x, y) -> BLACK);
    Path file = write("tags/tag.json", PER_PRODUCT);
    Path outside = folder.resolve("outside.png");
    Files.createSymbolicLink(folder.resolve("tags/link.png"), outside);
    Renderer renderer = Layout.read(file).compile(Panel.of("8x1:bw"));
    for (String name : List.of("../outside.png", "link.png", "" + outside, "" + outside.toUri())) {
      Frame frame = renderer.render(Map.of("photo", name));
      assertThat(count(frame, '#')).isZero();
      assertThat(frame.warnings().toString())
          .containsAnyOf("outside the layout's folder", "nothing is fetched");
    }
  }

  @Test
  void aFixedPictureThatIsNoneFailsTheLayout() {
    write("a.png", "not a picture");
    assertThat(mistakes("{'elements': [" + image("'src': 'a.png'") + "]}"))
        .singleElement()
        .asString()
        .startsWith("bad-picture tag.json:1:15: image: ")
        .contains("a.png");
  }

  @Test
  void smallTextBesideADitheredPhotoStaysSolid() throws IOException {
    picture("photo.png", 64, 32, (x, y) -> BLACK | (x << 18) | (y << 11) | 90);
    String text = "{'type': 'text', 'box': [64, 0, 64, 32], 'text': 'Müsli 500 g', 'size': 10}";
    String photo = "{'type': 'image', 'box': [0, 0, 64, 32], 'src': 'photo.png', 'dither': true}";
    Frame both = draw("128x32:bwr", text + ", " + photo);
    Frame alone = draw("128x32:bwr", text);
    assertThat(count(alone, '#')).isPositive();
    assertThat(count(both, 'R')).isPositive();
    assertThat(art(both).lines().map(line -> line.substring(64)))
        .isEqualTo(art(alone).lines().map(line -> line.substring(64)).toList());
  }
}
