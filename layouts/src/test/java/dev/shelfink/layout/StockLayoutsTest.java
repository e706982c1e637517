package dev.shelfink.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.MultiFormatReader;
import com.google.zxing.NotFoundException;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import dev.shelfink.Field;
import dev.shelfink.Frame;
import dev.shelfink.Ink;
import dev.shelfink.Panel;
import dev.shelfink.RejectedRowException;
import dev.shelfink.Renderer;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StockLayoutsTest extends Tags {
  private static final String GTIN = "4006381333931";

  /** A locale and a dear product's price there. */
  private static final String SHOPS =
      "en=1299.99 en-US=1299.99 en-GB=1299.99 de-DE=1299.99 de-CH=1299.95 fr-FR=1299.99"
          + " es-ES=1299.99 it-IT=1299.99 pt-BR=4999.99 nl-NL=1299.99 pl-PL=4999.99 cs-CZ=24999.9"
          + " sv-SE=12999 da-DK=9999.95 nb-NO=12999 fi-FI=1299.99 hu-HU=499990 ja-JP=198000"
          + " en-KW=399.995 he-IL=4999.9";

  static Stream<String> names() {
    return Layout.stockNames().stream();
  }

  private static Stream<Panel> panels() {
    return Stream.concat(
        FIVE.stream(), Stream.of("800x480:bwr", "200x200:bw", "296x152:bwry").map(Panel::of));
  }

  private static Map<String, Object> least(Object price) {
    Map<String, Object> row = new HashMap<>(Map.of("name", "Espresso machine", "price", price));
    row.putAll(Map.of("items", List.of(Map.copyOf(row)), "count", 3, "pay", 2));
    return row;
  }

  private static Map<String, Object> most(BigDecimal price) {
    Map<String, Object> row = least(price);
    row.putAll(Map.of("was", price.add(price), "quantity", 750, "unit", "g", "gtin", GTIN));
    row.put("items", Collections.nCopies(3, Map.copyOf(row)));
    row.putAll(Map.of("until", "2026-12-31", "origin", "Netherlands", "grade", "I", "plu", 4133));
    row.putAll(Map.of("title", "Coffee", "location", "A-12-03", "stock", 1200, "minimum", 5000));
    return row;
  }

  /** What ZXing reads from the bytes, to which red and yellow are as light as paper. */
  private static String scan(Frame rendered, BarcodeFormat format) throws NotFoundException {
    Frame frame = Frame.of(rendered.panel(), rendered.toByteArray());
    // ZXing smooths each row, so a module needs two pixels. A linear code needs no more rows.
    int width = 2 * frame.width();
    int zoom = format == BarcodeFormat.QR_CODE ? 2 : 1;
    int[] pixels = new int[width * zoom * frame.height()];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = frame.inkAt(i % width / 2, i / width / zoom) == Ink.BLACK ? 0 : 0xFFFFFF;
    }
    var source = new RGBLuminanceSource(width, zoom * frame.height(), pixels);
    return new MultiFormatReader()
        .decode(
            new BinaryBitmap(new HybridBinarizer(source)),
            Map.of(
                DecodeHintType.TRY_HARDER, true, DecodeHintType.POSSIBLE_FORMATS, List.of(format)))
        .getText();
  }

  @ParameterizedTest
  @MethodSource("names")
  void dearProductsFitInEveryLanguageWithAndWithoutTheOptionalFields(String name) {
    Layout layout = Layout.stock(name);
    List<String> problems = new ArrayList<>();
    for (String shop : SHOPS.split(" ", -1)) {
      Locale locale = Locale.forLanguageTag(shop.substring(0, shop.indexOf('=')));
      BigDecimal price = new BigDecimal(shop.substring(shop.indexOf('=') + 1));
      for (Panel panel : panels().toList()) {
        Renderer renderer = layout.withLocale(locale).strict().compile(panel);
        assertThat(codes(renderer.warnings())).isSubsetOf("module-size");
        for (Map<String, Object> row : List.of(least(price), most(price))) {
          try {
            renderer.render(row);
          } catch (RejectedRowException e) {
            problems.add(panel + " " + shop + " " + e.getMessage());
          }
        }
      }
    }
    assertThat(problems).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("names")
  void aCopyDrawsTheSameTag(String name) throws IOException {
    Path copy = Files.writeString(folder.resolve("copy.json"), Layout.stockSource(name));
    Map<String, Object> row = most(new BigDecimal("2.49"));
    assertThat(Layout.read(copy).compile(FIVE.get(3)).render(row))
        .isEqualTo(Layout.stock(name).compile(FIVE.get(3)).render(row));
  }

  @ParameterizedTest
  @CsvSource({
    "price, EAN_13, " + GTIN,
    "promo, EAN_13, " + GTIN,
    "multibuy, EAN_13, " + GTIN,
    "warehouse, CODE_128, " + GTIN,
    "qr, QR_CODE, https://id.gs1.org/01/0" + GTIN
  })
  void theCodeScansOnEveryPanel(String name, BarcodeFormat format, String expected)
      throws NotFoundException {
    for (Panel panel : panels().toList()) {
      Frame frame = Layout.stock(name).compile(panel).render(most(new BigDecimal("2.49")));
      assertThat(scan(frame, format)).as(panel.id()).isEqualTo(expected);
    }
  }

  @Test
  void priceNeedsOnlyANameAndAPrice() {
    assertThat(Layout.stock("price").fields())
        .filteredOn(field -> !field.optional())
        .extracting(Field::name)
        .containsExactly("name", "price");
  }

  @ParameterizedTest
  @ValueSource(strings = {"price", "promo"})
  void aFormerPriceShowsOnlyIfItIsHigherAndInTheShopsLanguage(String name) {
    for (Panel panel : FIVE) {
      Layout layout = Layout.stock(name).withCurrency(Currency.getInstance("EUR"));
      Renderer german = layout.withLocale(Locale.GERMAN).compile(panel);
      Frame plain = german.render(Map.of("name", "Tea", "price", 2));
      for (int was : name.equals("price") ? List.of(0, 1, 2) : List.of(0)) {
        assertThat(german.render(Map.of("name", "Tea", "price", 2, "was", was))).isEqualTo(plain);
      }
      Map<String, ?> cut = Map.of("name", "Tea", "price", 2, "was", 3);
      assertThat(german.render(cut))
          .isNotEqualTo(plain)
          .isNotEqualTo(layout.withLocale(Locale.ITALIAN).compile(panel).render(cut));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"price", "promo"})
  void eachOptionalFieldShowsOnEveryPanel(String name) throws IOException {
    picture("photo.png", 8, 8, (x, y) -> 0xFF000000);
    byte[] photo = Files.readAllBytes(folder.resolve("photo.png"));
    Map<String, ?> extras =
        Map.of("brand", "Hofgut", "deposit", 0.25, "lowest", 2.99, "base", "100g", "photo", photo);
    for (Panel panel : FIVE) {
      Renderer renderer = Layout.stock(name).strict().compile(panel);
      Frame plain = renderer.render(most(new BigDecimal("2.49")));
      extras.forEach(
          (field, value) -> {
            Map<String, Object> row = most(new BigDecimal("2.49"));
            row.put(field, value);
            assertThat(renderer.render(row)).as(panel + " " + field).isNotEqualTo(plain);
          });
    }
  }

  /** In the EU a reduction refers to the lowest prior price. Only its badge is yellow. */
  @ParameterizedTest
  @ValueSource(strings = {"price", "promo"})
  void noPercentageIsClaimedUnlessThePriceIsBelowTheLowest(String name) {
    Renderer renderer = Layout.stock(name).compile(Panel.of("296x128:bwry"));
    assertThat(art(renderer.render(Map.of("name", "Tea", "price", 2, "was", 4, "lowest", 3))))
        .contains("Y");
    assertThat(art(renderer.render(Map.of("name", "Tea", "price", 2, "was", 4, "lowest", 2))))
        .doesNotContain("Y");
  }

  @Test
  void aMultibuyWithoutItsDealIsRejected() {
    Renderer renderer = Layout.stock("multibuy").compile(FIVE.get(3));
    assertThatThrownBy(() -> renderer.render(Map.of("name", "Tea", "price", 2, "count", 3)))
        .isInstanceOf(RejectedRowException.class)
        .hasMessageContaining("total");
  }

  @Test
  void theTestCardReachesEveryEdgeAndDiffersWhenTurnedOrMirrored() {
    Layout card = Layout.stock("test-card");
    for (Panel panel : panels().toList()) {
      Frame frame = card.compile(panel).render(Map.of());
      assertThat(art(frame))
          .startsWith("#".repeat(frame.width()))
          .endsWith("#".repeat(frame.width()) + "\n");
      assertThat(art(frame).lines()).allMatch(line -> line.startsWith("#") && line.endsWith("#"));
      assertThat(frame.inkAt(5, 5)).isEqualTo(Ink.BLACK);
      assertThat(frame.inkAt(frame.width() - 6, 5)).isEqualTo(Ink.WHITE);
      assertThat(frame.inkAt(5, frame.height() - 6)).isEqualTo(Ink.WHITE);
    }
  }

  @Tag("external")
  @Tag("shared")
  @ParameterizedTest
  @ValueSource(strings = {"price", "promo"})
  void everyRealGroceryGetsATagWithItsWholeNameAndACodeThatScans(String name) throws Exception {
    List<String> lines = Files.readAllLines(ROOT.resolve("../shared/data/groceries-at.csv"));
    List<String> header = List.of(lines.get(0).split(",", -1));
    assertThat(lines).hasSize(471);
    for (Panel panel : FIVE) {
      Layout layout = Layout.stock(name).withLocale(Locale.forLanguageTag("de-AT"));
      Renderer renderer = layout.compile(panel);
      List<String> warnings = new ArrayList<>();
      for (String line : lines.subList(1, lines.size())) {
        String[] cells = line.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1);
        Map<String, String> row = new HashMap<>();
        header.forEach(key -> row.put(key, cells[header.indexOf(key)].replace("\"", "")));
        Frame frame = renderer.render(row);
        frame.warnings().forEach(warning -> warnings.add(warning.toString()));
        assertThat(scan(frame, BarcodeFormat.EAN_13))
            .as(panel + " " + line)
            .isEqualTo(row.get("gtin"));
      }
      assertThat(warnings).as(panel.id()).isEmpty();
    }
  }
}
