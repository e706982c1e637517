package dev.shelfink.tag;

import static dev.shelfink.tag.Samples.MILK;
import static dev.shelfink.tag.Samples.NEUTRAL;
import static dev.shelfink.tag.Samples.PANEL;
import static dev.shelfink.tag.Samples.PRICE;
import static dev.shelfink.tag.Samples.codes;
import static dev.shelfink.tag.Samples.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shelfink.Frame;
import dev.shelfink.LayoutException;
import dev.shelfink.Panel;
import dev.shelfink.layout.Layout;
import dev.shelfink.product.Product;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TagRendererTest {
  private static final TagOptions OPTIONS =
      TagOptions.defaults().withLayout("price.json").withPanel(PANEL);

  @TempDir Path folder;
  private Layouts layouts;

  record Article(String name, BigDecimal price, Currency currency) {}

  @BeforeEach
  void writeLayouts() throws IOException {
    Files.writeString(folder.resolve("price.json"), PRICE);
    Files.writeString(folder.resolve("neutral.json"), NEUTRAL);
    layouts = Layouts.builder().folder(folder).build();
  }

  @Test
  void theOptionsGiveWhatTheLayoutsOwnMethodsGive() {
    Frame expected =
        Layout.parse(PRICE)
            .withLocale(Locale.FRANCE)
            .withCurrency(Currency.getInstance("CHF"))
            .withRotation(180)
            .compile(Panel.of(PANEL).mirrored())
            .render(MILK);
    TagOptions typed =
        OPTIONS
            .with("locale", "fr_FR")
            .with("currency", "chf")
            .with("rotate", "180")
            .with("mirror", "true");

    assertThat(layouts.renderer(typed).render(MILK).frame()).contains(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "locale, english, de-AT",
    "locale, de--AT, de-AT",
    "currency, euro, ISO 4217",
    "rotate, 45, 270",
    "strict, yes, true or false",
    "now, 2027-01-04, 2027-01-04T17:00",
    "now, 2027-02-30T10:00, 2027-01-04T17:00",
    "zone, Europe/Viena, Europe/Vienna",
    "colour, red, no such option"
  })
  void aMistypedOptionIsNamedWithItsCure(String name, String text, String cure) {
    assertThatThrownBy(() -> OPTIONS.with(name, text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith(name + " \"" + text + "\" ")
        .hasMessageContaining(cure);
  }

  @Test
  void aRecordIsARowAndItsCurrencyCounts() {
    TagRenderer tags = layouts.renderer(OPTIONS);
    BigDecimal price = new BigDecimal("1.29");

    assertThat(tags.render(new Article("Milk", price, Currency.getInstance("EUR"))).frame())
        .contains(plain(PRICE, PANEL, MILK));
    Tag inDollars = tags.render(new Article("Milk", price, Currency.getInstance("USD")));
    assertThat(inDollars.frame()).isEmpty();
    assertThat(codes(inDollars.diagnostics())).containsExactly("wrong-currency");
  }

  @Test
  void theCurrencyOfAnItemCountsInAListAndInFlatKeys() {
    TagRenderer tags =
        layouts.renderer(
            OPTIONS.withLayout("stock:multi").withPanel("400x300:bwr").with("locale", "de-AT"));
    for (String code : List.of("EUR", "USD")) {
      Map<String, ?> item = Map.of("name", "Tea", "price", 2, "currency", code);
      for (Map<String, ?> row :
          List.of(
              Map.of("items", List.of(MILK, item)),
              Map.of("items.1.name", "Tea", "items.1.price", 2, "items.1.currency", code))) {
        assertThat(codes(tags.render(row).diagnostics()))
            .isEqualTo(code.equals("EUR") ? List.of() : List.of("wrong-currency"));
      }
    }
  }

  @Test
  void aFieldThatIsNamedAfterAnotherCurrencyIsTheLayoutsOwnBusiness() throws IOException {
    Files.writeString(folder.resolve("two.json"), NEUTRAL.replace("price", "priceCHF"));
    TagRenderer tags = layouts.renderer(OPTIONS.withLayout("two.json").with("currency", "EUR"));

    assertThat(tags.render(Map.of("priceCHF", 2, "currency", "EUR")).diagnostics()).isEmpty();
  }

  @Test
  void aNeutralTagShowsTheNameAndNoNumberOnTheRowsOwnPanel() {
    TagRenderer tags = layouts.renderer(OPTIONS.withNeutralLayout("neutral.json"));
    Map<String, String> row =
        Map.of("name", "Milk", "price", "1.29", "currency", "$", "panel", "240x100:bw");

    for (Object given : List.of(row, Product.of("typed", row))) {
      Tag tag = tags.render(given);
      assertThat(tag.status()).isEqualTo(Tag.Status.NEUTRAL);
      assertThat(codes(tag.diagnostics())).containsExactly("wrong-currency");
      assertThat(tag.frame()).contains(plain(NEUTRAL, "240x100:bw", Map.of("name", "Milk")));
    }
    Tag nowhere = tags.render(Map.of("panel", "none"));
    assertThat(nowhere.status()).isEqualTo(Tag.Status.REJECTED);
    assertThat(codes(nowhere.diagnostics())).containsExactly("bad-panel", "no-neutral-tag");
  }

  @Test
  void aNeutralLayoutThatNeedsANumberIsRefused() {
    assertThatThrownBy(() -> layouts.renderer(OPTIONS.withNeutralLayout("price.json")))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining("needs the field \"price\"");
  }

  @Test
  void aMultibuysPriceIsThatOfOnePiece() {
    TagRenderer tags =
        layouts.renderer(
            OPTIONS.withLayout("stock:auto").withPanel("296x128:bwr").with("currency", "EUR"));

    Tag tag = tags.render(Map.of("name", "Beer", "price", 1, "count", 6, "total", "5.49"));

    assertThat(tag.layout()).contains("stock:multibuy");
    assertThat(tag.price().orElseThrow()).hasToString("1.00");
  }

  @Test
  void withoutAMomentTheClockDecidesAndTheZoneMayFollowTheTime() {
    TagOptions promo = OPTIONS.withLayout("stock:promo").withPanel("296x128:bwr");
    Map<String, ?> offer =
        Map.of("name", "Tea", "price", 1, "from", "2020-01-06", "until", "2020-01-12");
    TagOptions sunday = promo.with("now", "2020-01-12 23:59").with("zone", "Asia/Tokyo");

    assertThat(codes(layouts.renderer(promo).render(offer).diagnostics()))
        .containsExactly("offer-ended");
    assertThat(layouts.renderer(sunday).render(offer).validUntil().orElseThrow())
        .hasToString("2020-01-13T00:00+09:00");
    assertThat(layouts.renderer(sunday.with("now", "2020-01-12T15:00Z")).render(offer).frame())
        .isEmpty();
  }

  @Test
  void aBufferIsUsedAgainOnlyForItsOwnPanel() {
    TagRequest request = layouts.renderer(OPTIONS).request(MILK);
    Frame own = Frame.blank(Panel.of(PANEL));
    Frame other = Frame.blank(Panel.of("100x50:bw"));

    assertThat(request.render(own).frame()).containsSame(own).contains(plain(PRICE, PANEL, MILK));
    assertThat(request.render(other).frame()).contains(plain(PRICE, PANEL, MILK));
    assertThat(other).isEqualTo(Frame.blank(Panel.of("100x50:bw")));
  }

  @Test
  void editsReplaceOnlyTheirOwnFields() {
    TagRenderer tags = layouts.renderer(OPTIONS);
    Product product = Product.of("file", Map.of("name", "Milk", "price", "9,99"));

    assertThat(tags.request(product, Product.of("typed", Map.of("price", "1,29"))).render().frame())
        .contains(plain(PRICE, PANEL, MILK));
    Tag emptied = tags.request(product, Product.of("typed", Map.of("price", ""))).render();
    assertThat(codes(emptied.diagnostics())).containsExactly("missing-field");
  }

  @Test
  void anInstantIsTakenInTheShopsZone() {
    TagOptions options =
        TagOptions.defaults()
            .withNow(Instant.parse("2027-01-04T23:30:00Z"))
            .withZone(ZoneId.of("Europe/Vienna"));

    assertThat(options.now().toOffsetDateTime()).hasToString("2027-01-05T00:30+01:00");
  }
}
