package dev.shelfink.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Field;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks the pictures of docs/gallery.md, or with {@code -Dshelfink.redraw=true} rewrites them. */
class GalleryTest {
  private static final int WIDTH = 948;
  private static final int HEIGHT = 320;
  private static final int SHELF = 0xFFB8BEC6;

  /** The top left corner of each of the five panels. */
  private static final int[][] CORNERS = {{316, 10}, {316, 172}, {10, 148}, {10, 10}, {538, 10}};

  /** A product for each of the five panels, as key=value pairs after its locale. */
  private static final List<String> PRODUCTS =
      List.of(
          "en-US|name=Peanut butter|price=4.79|quantity=16|unit=oz|gtin=036000291452|count=2|total=8",
          "fr-FR|name=Café moulu|price=3.95|was=4.99|quantity=250|unit=g|count=3|pay=2",
          "de-DE|name=Süßrahmbutter|price=2.49|quantity=250|unit=g|count=2|total=4.44",
          "en-GB|name=Crunchy muesli with hazelnuts|price=2.75|was=3.50|quantity=600|unit=g|count=3|pay=2",
          "en-IE|name=Espresso beans, dark roast|price=12.99|was=16.49|quantity=1|unit=kg|count=2|total=22");

  private static final List<String> PRODUCE =
      List.of(
          "en-US|name=Bananas|price=0.69|origin=Ecuador|plu=4011",
          "fr-FR|name=Tomates cerises|price=2.15|quantity=250|unit=g|origin=France|grade=I",
          "de-DE|name=Äpfel Gala|price=2.49|origin=Österreich|grade=I|plu=4133",
          "en-GB|name=Conference pears|price=2.20|origin=Belgium|grade=I|plu=3017",
          "en-IE|name=Sweet potatoes|price=3.29|origin=Spain|grade=II|plu=4816");

  private static final List<String> BINS =
      List.of(
          "en|name=Cable ties 200 mm|location=C-04|sku=CT-200|stock=85",
          "fr|name=Gants de travail|location=B-07-1|sku=884213|stock=36",
          "de|name=Unterlegscheibe M6|location=R04-B17|sku=US-0600|stock=8|minimum=50",
          "en|name=Hex bolt M8 × 40|location=A-12-03|sku=HB-0840|stock=240",
          "en|name=Ball bearing 6204, sealed|location=D-02-11|sku=BB-6204|stock=4|minimum=10");

  private static final List<String> MIXED =
      List.of(
          PRODUCTS.get(0),
          "fr-FR|name=Café moulu|price=3.95|quantity=250|unit=g",
          PRODUCE.get(2),
          "en-GB|name=Bread roll|price=0.45|was=0.89|until=2027-01-04T19:00",
          "en-IE|name=Espresso beans, dark roast|price=12.99|quantity=1|unit=kg");

  private static final String GRAINS =
      "|title=Rice and grains|items.1.name=Basmati rice|items.1.price=2.49|items.1.quantity=500"
          + "|items.1.unit=g|items.2.name=Couscous|items.2.price=1.19|items.2.quantity=250"
          + "|items.2.unit=g|items.3.name=Red quinoa|items.3.price=3.75|items.3.quantity=400"
          + "|items.3.unit=g";

  static List<String> names() {
    return Layout.stockNames();
  }

  @ParameterizedTest
  @MethodSource("names")
  void thePictureIsCurrent(String name) throws IOException {
    Path file = Tags.ROOT.resolve("docs/gallery/" + name + ".png");
    BufferedImage drawn = draw(name);
    if (Boolean.getBoolean("shelfink.redraw")) {
      ImageIO.write(drawn, "png", file.toFile());
    }
    assertThat(Arrays.equals(pixels(ImageIO.read(file.toFile())), pixels(drawn)))
        .as("%s is current; -Dshelfink.redraw=true rewrites it", file)
        .isTrue();
  }

  @ParameterizedTest
  @MethodSource("names")
  void thePageShowsThePictureAndNamesTheFields(String name) throws IOException {
    String page = Files.readString(Tags.ROOT.resolve("docs/gallery.md"));
    String section = page.split("\n## " + name + "\\R", -1)[1].split("\n## ", -1)[0];
    assertThat(section).contains("(gallery/" + name + ".png)");
    // The page says once for all layouts when an offer runs.
    String offers = page.split("\n## Offers\\R", -1)[1].split("\n## ", -1)[0];
    for (Field field : Layout.stock(name).fields()) {
      assertThat(name.equals("auto") ? page : section + offers).contains("`" + field.name() + "`");
    }
  }

  private static BufferedImage draw(String name) {
    BufferedImage sheet = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    int[] shelf = new int[WIDTH * HEIGHT];
    Arrays.fill(shelf, SHELF);
    sheet.setRGB(0, 0, WIDTH, HEIGHT, shelf, 0, WIDTH);
    List<String> products =
        Map.of("produce", PRODUCE, "warehouse", BINS, "auto", MIXED).getOrDefault(name, PRODUCTS);
    for (int i = 0; i < CORNERS.length; i++) {
      String[] parts = (products.get(i) + GRAINS).split("[|=]", -1);
      Map<String, String> row = new HashMap<>(Map.of("gtin", "2047110000009"));
      for (int part = 1; part < parts.length; part += 2) {
        row.put(parts[part], parts[part + 1]);
      }
      Layout layout = Layout.stock(name).withLocale(Locale.forLanguageTag(parts[0])).strict();
      BufferedImage tag = layout.compile(Tags.FIVE.get(i)).render(row).toImage();
      int width = tag.getWidth();
      sheet.setRGB(CORNERS[i][0], CORNERS[i][1], width, tag.getHeight(), pixels(tag), 0, width);
    }
    return sheet;
  }

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }
}
