package dev.shelfink.product;

import static dev.shelfink.product.Exports.PACKS;
import static dev.shelfink.product.Exports.PRICES;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shelfink.Field;
import java.io.ByteArrayInputStream;
import java.util.Currency;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bundled mappings, on files with the columns that each system writes. */
class ProductExportsTest {
  private static final String SHOPIFY =
      """
      Handle,Title,Option1 Value,Option2 Value,Variant SKU,Variant Price,Variant Compare At Price,Image Src,Status
      tee,T-shirt,S,Red,T,10.00,12.50,a.jpg,active
      tee,,M,Red,T,11.00,11.00,,
      tee,,,,,,,b.jpg,
      mug,Mug,Default Title,,,4.00,0.00,,active
      hat,Hat,S,,,9.00,,,draft
      hat,,M,,,9.00,,,
      new,Not priced,Default Title,,,0.00,,,active
      gap,No price,Default Title,,,,,c.jpg,active
      """;

  private static ProductReader open(String from, String text, String... args) {
    return Exports.open(List.of(), from, text, args);
  }

  private static List<String> rows(List<Field> fields, String from, String text, String... args) {
    return Reading.of(fields, open(from, text, args), "EUR").rows();
  }

  @Test
  void shopifyVariantsInheritTheirTitleAndStatus() {
    ProductReader reader = open("shopify", SHOPIFY);
    assertThat(Reading.of(PRICES, reader, "EUR").rows())
        .containsExactly(
            "tee+S+Red|T-shirt S Red|10.00|12.5",
            "tee+M+Red|T-shirt M Red|11.00|",
            "mug|Mug|4.00|",
            "!zero-price",
            "gap|No price||");
    assertThat(reader.summary())
        .contains(
            "--from shopify: prices as of 2026-06-15; 3 rows left out (picture only: 1, draft: 2).");
  }

  @Test
  void theOrderOfShopifyRowsChangesNothing() {
    List<String> expected = rows(PRICES, "shopify", SHOPIFY);
    for (String file : Exports.shuffled(SHOPIFY)) {
      assertThat(rows(PRICES, "shopify", file)).containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--map=marketName=Canada", "--map=price=Price / Canada"})
  void aShopifyMarketHasItsOwnPricesAndABlankOneIsNotGuessed(String canada) {
    String text =
        """
        Handle,Title,Option1 Value,Variant Price,Variant Compare At Price,\
        Included / Canada,Price / Canada,Compare At Price / Canada
        a,Tea,S,2.00,9.00,true,3.00,
        a,,M,4.00,5.00,,,
        b,Rum,S,8.00,,true,10.00,12.00
        c,Gin,S,7.00,,false,9.00,
        c,,M,7.00,,,9.00,
        """;
    Reading reading = Exports.read("shopify", text, canada);
    assertThat(reading.rows())
        .containsExactly("a+S|Tea S|3.00|", "!mapping-rule", "b+S|Rum S|10.00|12");
    assertThat(reading.messages()).contains("--map blankPrice=\"Variant Price\"");
    assertThat(rows(PRICES, "shopify", text, canada, "--map=blankPrice=Variant Price"))
        .containsExactly("a+S|Tea S|3|", "a+M|Tea M|4|5", "b+S|Rum S|10|12");
    assertThat(Exports.read("shopify", text).notes()).isEmpty();
    assertThatThrownBy(() -> open("shopify", text, "--map=marketName=Kanada"))
        .hasMessageContaining("Did you mean \"Price / Canada\"?");
  }

  @Test
  void shopifysHtmlIsDecodedInTheNameButNotInTheId() {
    String text =
        "Handle,Title,Option1 Value,Variant Price\na,<b>Tea</b>&trade;<br>Cup <USB>,B&amp;W,1\n";
    assertThat(rows(PRICES, "shopify", text)).containsExactly("a+B&amp;W|Tea™ Cup <USB> B&W|1|");
  }

  @ParameterizedTest
  @CsvSource({
    "Tailored shirt, Red, S, , Tailored shirt Red S",
    "Men's S-Hook, , S, , Men's S-Hook S",
    "5 m cable, , M, , 5 m cable M",
    "'Shirt (RED, xl)', Red, XL, Wool, 'Shirt (RED, xl)'",
    "Golden ring, , , Gold, Golden ring Gold"
  })
  void aMerchantVariantsOptionsMatchAsWholeWords(
      String title, String colour, String size, String material, String shown) {
    String row = "1,\"%s\",9,g,%s,%s,%s\n".formatted(title, colour, size, material);
    String feed = "id,title,price,item_group_id,color,size,material\n" + row.replace("null", "");
    assertThat(rows(PRICES, "merchant", feed)).containsExactly("1|" + shown + "|9|");
  }

  @Test
  void shopifysNewerNamesGiveThePackAndNotTheShippingWeight() {
    String text =
        """
        Title,URL handle,Barcode,Price,Weight value (grams),Unit price total measure,\
        Unit price total measure unit,Unit price base measure,Unit price base measure unit
        Oil,oil,'0036000291452,6.00,900,750.00,ml,100.00,ml
        Pan,pan,,20.00,1200,,,,
        """;
    assertThat(rows(PACKS, "shopify", text)).containsExactly("0036000291452|750|ml|100 ml", "|||");
  }

  @Test
  void shopifysListOfBarcodesGivesItsFirstAndARepeatedTitleIsNoOption() {
    String text =
        """
        Handle,Title,Option1 Value,Price,Variant Barcodes
        soap,Soap,Soap,2,ean:4006381333931; upc:036000291452
        """;
    assertThat(rows(Reading.fields("name:text gtin:text"), "shopify", text))
        .containsExactly("Soap|4006381333931");
  }

  @Test
  void aVariantWithoutItsProductGetsNoOtherProductsTitle() {
    String text = "Handle,Title,Option1 Value,Variant Price\na,Apple,S,1\nb,,L,2\n";
    assertThat(rows(PRICES, "shopify", text)).containsExactly("a+S|Apple S|1|", "b+L||2|");
  }

  @Test
  void aRowWithADamagedNameKeepsItsId() {
    try (ProductReader reader = open("shopify", "Handle,Title,Variant Price\na,#REF!,1\n")) {
      Product product = reader.next();
      assertThat(product.cell("id")).isEqualTo("a");
      assertThatThrownBy(() -> product.values(PRICES, null)).hasMessageContaining("\"Title\"");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "8,,,8|10",
    "8,2026-06-15 0:00:00,2026-06-15 23:59:59,8|10",
    "8,2026-06-16 0:00:00,,10|",
    "8,,2026-06-14 23:59:59,10|",
    "8,,2026-06-15 0:00:00,10|",
    "8,,2026-06-15,8|10",
    "12,,,10|",
    ",2026-06-01,2026-06-30,10|",
    "0,,,!zero-price",
    "8,,soon,!bad-value",
    "eight,,,!bad-value"
  })
  void aWooCommerceSaleCountsOnlyOnItsDays(String sale, String starts, String ends, String read) {
    String text =
        "ID,Name,Sale price,Date sale price starts,Date sale price ends,Regular price\n"
            + String.join(",", "1", "Hat", sale, starts, ends, "10").replace("null", "");
    assertThat(rows(Reading.fields("price:number was:number?"), "woocommerce", text + "\n"))
        .containsExactly(read);
  }

  @Test
  void wooCommerceVariationsAreNamedOnceAndParentsAreLeftOut() {
    String text =
        """
        ID,Type,SKU,Name,Published,Regular price,Parent,Attribute 1 value(s)
        1,variable,J,Salt &amp; Pepper,1,,,"S, M, L"
        2,variation,,,1,5,J,S
        3,"variation, virtual",,Salt &amp; Pepper - M,1,6,J,M
        4,grouped,,Set,1,,,
        5,simple,,Kids&#039; R&notes &amp;amp;,1,7,,"Red, Blue"
        6,simple,,Draft,'-1,7,,
        """;
    assertThat(rows(PRICES, "woocommerce", text))
        .containsExactly(
            "2|Salt & Pepper S|5|", "3|Salt & Pepper - M|6|", "5|Kids' R&notes &amp;|7|");
    assertThat(Reading.of("name,price\nA &amp; B,1\n").rows()).containsExactly("A &amp; B|1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Name;Datum, an dem Angebotspreis beginnt;Datum, an dem Angebotspreis endet;Angebotspreis;Regulärer Preis",
        "Nom;Date de début de promo;Date de fin de promo;Tarif promo;Tarif régulier",
        "Nombre;Día en que empieza el precio rebajado;Día en que termina el precio rebajado;Precio rebajado;Precio normal",
        "Nome;Data di partenza del prezzo in saldo;Termine data del prezzo di vendita;Prezzo in offerta;Prezzo di listino",
        "Naam;Startdatum actieprijs;Einddatum actieprijs;Actieprijs;Reguliere prijs",
        "Nome;Data de preço promocional começa em;Data de preço promocional termina em;Preço promocional;Preço"
      })
  void wooCommerceColumnsAreKnownInOtherLanguages(String names) {
    String text =
        ("ID;" + names + "\n")
            + "1;A;;;1,50;1.299\n2;B;2026-07-01;;1;2,49\n3;C;;2026-06-15 0:00:00;1;3\n";
    assertThat(rows(PRICES, "woocommerce", text))
        .containsExactly("1|A|1.5|1299", "2|B|2.49|", "3|C|3|");
  }

  @Test
  void mapRenamesAMappingsColumnOrReplacesItsField() {
    String text = "ID,Name,Regular price,Akció,Shelf\n1,Hat,10,8,0\n";
    assertThat(rows(PRICES, "woocommerce", text, "--map", "sale=Akció"))
        .containsExactly("1|Hat|8|10");
    assertThat(rows(PRICES, "woocommerce", text, "--map", "sale=Akció", "--map", "was="))
        .containsExactly("1|Hat|8|");
    assertThat(rows(PRICES, "woocommerce", text, "--map", "price=Shelf"))
        .containsExactly("!zero-price");
  }

  @Test
  void aMerchantFeedHasSalesSizesAndACurrency() {
    String text =
        """
        g:id\tg:title\tg:price\tsale price\tsale price effective date\tquantity\tunit pricing measure
        a\tWine\t15.00 EUR\t12.00 EUR\t2026-06-01T00:00+01:00/2026-06-15T23:59+01:00\t40\t750ml
        b\tBeer\t3.00 EUR\t2.00 EUR\t2026-06-01T00:00Z/2026-06-15T00:00Z\t40\t
        c\tPort\t15.00 EUR\t12.00 USD\t\t\t
        d\tGin\t15.00 EUR\t12.00 EUR\t2026-06-01\t\t
        """;
    assertThat(rows(PRICES, "merchant", text))
        .containsExactly("a|Wine|12|15", "b|Beer|3|", "!wrong-currency", "!mapping-rule");
    assertThat(rows(PACKS, "merchant", text)).startsWith("|750|ml|", "|||");
  }

  @Test
  void aMerchantFeedMayBeXml() {
    String text =
        """
        <rss xmlns:g="http://base.google.com/ns/1.0"><channel><title>Shop</title>
        <item><g:id>a</g:id><title>Wine</title><g:price>15.00 EUR</g:price>
          <g:sale_price>12.00 EUR</g:sale_price><g:gtin>4006381333931</g:gtin><g:gtin>96385074</g:gtin>
          <g:shipping><g:price>4.95 EUR</g:price></g:shipping></item>
        <item><g:id>b</g:id><g:title>Beer</g:title><g:price>3.00 EUR</g:price></item>
        </channel></rss>""";
    assertThat(rows(PRICES, "merchant", text)).containsExactly("a|Wine|12|15", "b|Beer|3|");
    assertThat(rows(PACKS, "merchant", text)).containsExactly("4006381333931|||", "|||");
  }

  @Test
  void odooTakesTheVariantsPriceAndNeverTheCost() {
    String text =
        """
        default_code,name,price,standard_price,list_price,lst_price,barcode,uom_id,active
        J,Jam,0.0,2.0,5.0,6.0,False,Units,True
        ,Nuts,0.0,9.0,19.0,19.0,96385074,kg,True
        O,Old,0.0,1.0,2.0,2.0,,Units,False
        """;
    assertThat(rows(PRICES, "odoo", text)).containsExactly("J|Jam|6.0|", "96385074|Nuts|19.0|");
    assertThat(rows(PACKS, "odoo", text)).containsExactly("|||", "96385074|1|kg|");
    assertThat(rows(PRICES, "odoo", "Internal Reference,Name,Cost,Sales Price\nJ,Jam,2,6\n"))
        .containsExactly("J|Jam|6|");
  }

  @Test
  void squareRejectsAPriceThatDiffersBetweenLocationsUntilOneIsChosen() {
    String text =
        """
        Token,Item Name,Variation Name,Price,Online Sale Price,Archived,Price North,Price South
        A,Latte,Regular,3.00,2.00,N,,3
        B,Latte,Large,4.00,,N,4.50,
        C,Cheese,Regular,variable,,N,,
        D,Old,Regular,1.00,,Y,,
        """;
    assertThat(rows(PRICES, "square", text)).containsExactly("A|Latte|3|", "!ambiguous-column");
    assertThat(rows(PRICES, "square", text, "--map", "location=Price North"))
        .containsExactly("A|Latte|3|", "B|Latte Large|4.5|");
  }

  @Test
  void aCompactProductStillComputesItsFields() {
    try (ProductReader reader = open("shopify", SHOPIFY)) {
      reader.next();
      assertThat(reader.next().compact(PRICES).values(PRICES, Currency.getInstance("EUR")))
          .containsEntry("name", "T-shirt M Red");
    }
  }

  @Test
  void anExportIsRecognisedWithoutItsMapping() {
    assertThatThrownBy(() -> Reading.of(SHOPIFY)).hasMessageContaining("--from shopify");
    assertThatThrownBy(() -> open("square", SHOPIFY))
        .hasMessageContainingAll("no column \"Item Name\"", "--from shopify");
    String woo = "ID,Type,Name,Sale price,Regular price\n1,simple,Hat,8,10\n";
    Reading reading = Reading.of(woo, "--map", "price=Regular price");
    assertThat(reading.rows()).containsExactly("Hat|10");
    assertThat(reading.notes().toString()).contains("--from woocommerce", "\"Sale price\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "merchant|id,title,price,link",
        "merchant|g:id,g:title,g:price,UNIT PRICING MEASURE",
        "odoo|name,lst_price",
        "odoo|Nom,Prix de vente,Référence interne",
        "square|Token,Item Name,Price",
        "magento|sku,store_view_code,product_type"
      })
  void aFewTellingColumnsAreEnoughToRecogniseAnExport(String name, String header) {
    assertThatThrownBy(() -> Reading.of(Reading.fields("other:text"), header + "\n"))
        .hasMessageContaining("--from " + name);
  }

  @Test
  void anExportInAnUnknownLanguageSaysWhichSaleColumnsAreMissing() {
    String text = "ID,Navn,Fra,Til,Tilbud,Normal\n1,Ost,2025-01-01,2025-01-31,10,25\n";
    ProductReader reader =
        Reading.options("--map=name=Navn", "--map=regular=Normal", "--map=sale=Tilbud")
            .from(ProductMapping.bundled("woocommerce"))
            .fields(PRICES)
            .open(new ByteArrayInputStream(text.getBytes(UTF_8)), "export");
    assertThat(reader.notes()).anyMatch(note -> note.contains("finds no column for starts, ends"));
  }

  @Test
  void variantsGetNamesThatTellThemApart() {
    String woo =
        """
        ID,Type,Name,Regular price,Attribute 1 value(s),Valore dell'attributo 4
        1,variation,"Wine - 0,75 l",9,"0\\,75 l",Red
        2,simple,'-20% Tea,2,,
        """;
    assertThat(rows(PRICES, "woocommerce", woo))
        .containsExactly("1|Wine - 0,75 l Red|9|", "2|-20% Tea|2|");
    String feed =
        "id,title,price,item_group_id,color,size\n1,Blue shirt,9,g,Blue,S\n2,Cap,4,,Red,M\n";
    assertThat(rows(PRICES, "merchant", feed)).containsExactly("1|Blue shirt S|9|", "2|Cap|4|");
  }

  @Test
  void aSquareLocationMayHaveAPriceWhereTheItemHasNone() {
    String text = "Token,Item Name,Price,Price Main\na,Cheese,variable,9.00\nb,Ham,variable,\n";
    assertThat(rows(PRICES, "square", text)).containsExactly("a|Cheese|9|");
  }

  @Test
  void aPriceThatMayBeInCentsGetsANote() {
    assertThat(
            Reading.of(PRICES, "id,name,Price (cents)\na,Milk,129\n", "--map=price=Price (cents)")
                .notes())
        .anyMatch(note -> note.contains("in cents"));
    String nested =
        "[{\"id\": 1, \"name\": \"Mug\", \"price\": {\"amount\": 1500, \"divisor\": 100}}]";
    assertThat(Reading.of(PRICES, nested, "--map=price=price.amount").notes())
        .anyMatch(note -> note.contains("in cents"));
  }

  @Test
  void aPricedProductInsideAnotherIsNotLost() {
    String product = "<product><id>%s</id><name>Tee</name><price>%s</price>%s</product>";
    String outer =
        product.formatted("a", "1", "<variants>" + product.formatted("b", "2", "") + "</variants>");
    assertThat(
            Reading.of(PRICES, "<shop>" + outer + product.formatted("c", "3", "") + "</shop>")
                .rows())
        .containsExactlyInAnyOrder("a|Tee|1|", "b|Tee|2|", "c|Tee|3|");
  }

  @Test
  void aSizeThatCouldMeanTwoThingsIsNoPackSize() {
    String text = "quantity;unit\n30x40 cm;\n6 330ml;\n33 cl;6 Flaschen\n6er Pack;\n";
    assertThat(Reading.of(Reading.fields("quantity:number? unit:text?"), text).rows())
        .hasSize(4)
        .endsWith("6|Stück")
        .filteredOn(row -> row.startsWith("!"))
        .hasSize(3);
  }
}
