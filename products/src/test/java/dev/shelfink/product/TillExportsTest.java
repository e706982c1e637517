package dev.shelfink.product;

import static dev.shelfink.product.Exports.PACKS;
import static dev.shelfink.product.Exports.prices;
import static dev.shelfink.product.Exports.read;
import static dev.shelfink.product.Exports.rows;
import static dev.shelfink.product.Exports.shuffled;
import static dev.shelfink.product.Exports.summary;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The exports of tills, whose prices and ranges differ from shop to shop. */
class TillExportsTest {
  private static final String LOYVERSE =
      """
      Handle,SKU,Name,Sold by weight,Option 1 name,Option 1 value,Option 2 value,Cost,Barcode,\
      SKU of included item,Available for sale [Shop],Price [Shop]
      paper,1,Paper,N,Count,1 sheet,Red,0.10,,,Y,0.50
      paper,2,,,,10 sheets,Red,1.00,96385074,,Y,4.00
      box,3,Gift box,N,,,,5.00,,1,Y,9.00
      ,,,,,,,,,2,,
      tip,4,Tip,N,,,,,,,Y,variable
      old,5,Old,N,,,,,,,N,1.00
      """;

  private static final String LIGHTSPEED =
      """
      id,handle,sku,composite_sku,name,variant_option_one_value,supply_price,retail_price,active
      u1,cider,4006381333931,,Cider,4 pack,3.00,7.00,1
      u2,cider,10025,,Cider,Single,0.80,2.00,1
      u3,hamper,10026,,Hamper,,9.00,30.00,1
      u2,hamper,10026,10025,,,,,
      u4,old,10027,,Old,,1.00,2.00,0
      """;

  @Test
  void loyverseVariantsInheritTheirNameInAnyOrder() {
    for (String file : shuffled(LOYVERSE)) {
      assertThat(prices("loyverse", file))
          .containsExactlyInAnyOrder(
              "1|Paper 1 sheet Red|0.5|", "2|Paper 10 sheets Red|4|", "3|Gift box|9|");
    }
    assertThat(read("loyverse", LOYVERSE).notes()).isEmpty();
    assertThat(summary("loyverse", LOYVERSE))
        .endsWith("(component of the item above: 1, priced at the till: 1, not for sale: 1).");
  }

  @Test
  void aLoyverseStoreHasItsOwnPriceAndRange() {
    String text =
        """
        Handle,SKU,Name,Default price,Available for sale [A],Price [A],Available for sale [A 2],Price [A 2]
        a,1,Same,1.00,Y,,N,1.00
        b,2,Differs,2.00,Y,2.50,Y,
        c,3,Open in A,3.00,Y,variable,Y,3.50
        """;
    Reading reading = read("loyverse", text);
    assertThat(reading.rows())
        .containsExactly("1|Same|1|", "!ambiguous-column", "!ambiguous-column");
    assertThat(reading.messages()).contains("--map storeName=\"A 2\"");
    assertThat(prices("loyverse", text, "--map=storeName=A"))
        .containsExactly("1|Same|1|", "2|Differs|2.5|");
    assertThat(prices("loyverse", text, "--map=storeName=A 2"))
        .containsExactly("2|Differs|2|", "3|Open in A|3.5|");
    assertThatThrownBy(() -> read("loyverse", text, "--map=storeName=B"))
        .hasMessageContaining("no column \"Price [B]\"");
  }

  @Test
  void loyverseIsReadInSpanishAndAWeightNeedsItsUnit() {
    String text =
        """
        Handle,REF,Nombre,Vendido por peso,Opción 1 valor,Precio de compra,Precio [Horno]
        queso,1,Queso,Y,Curado,9.00,18.00
        queso,2,,,Fresco,5.00,12.00
        """;
    Reading reading = read("loyverse", text);
    assertThat(reading.rows()).containsExactly("1|Queso Curado|18|", "2|Queso Fresco|12|");
    assertThat(reading.notes()).singleElement().asString().contains("--map weightUnit=kg");
    assertThat(rows(PACKS, "loyverse", text, "--map=weightUnit=kg")).containsOnly("|1|kg|");
  }

  @Test
  void lightspeedGivesTheRetailPriceAndABarcodeFromTheSku() {
    for (String file : shuffled(LIGHTSPEED)) {
      assertThat(prices("lightspeed", file))
          .containsExactlyInAnyOrder(
              "u1|Cider 4 pack|7.00|", "u2|Cider Single|2.00|", "u3|Hamper|30.00|");
    }
    assertThat(rows(PACKS, "lightspeed", LIGHTSPEED))
        .containsExactly("4006381333931|||", "|||", "|||");
    assertThat(read("lightspeed", LIGHTSPEED).notes()).isEmpty();
  }

  @Test
  void bothAreRecognised() {
    assertThatThrownBy(() -> Reading.of(LOYVERSE)).hasMessageContaining("--from loyverse");
    assertThatThrownBy(() -> Reading.of(LIGHTSPEED)).hasMessageContaining("--from lightspeed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--map=storeName=North", "--map=location=Price North"})
  void squareLeavesOutWhatIsNotEnabledAtTheLocation(String north) {
    String text =
        """
        Token,Item Name,Price,Pickup Enabled,Enabled North,Price North,Enabled South,Price South
        a,Both,1,N,Y,,Y,
        b,South only,2,Y,N,,Y,
        c,Nowhere,3,Y,N,,N,
        """;
    assertThat(prices("square", text)).containsExactly("a|Both|1|", "b|South only|2|");
    assertThat(prices("square", text, north)).containsExactly("a|Both|1|");
  }

  @Test
  void squaresUnitIsFollowedByItsPrecision() {
    String text = "Token,Item Name,Unit and Precision,Price\na,Ham,Pound 1.00,9\nb,Buns,Pack 1,3\n";
    assertThat(rows(PACKS, "square", text)).containsExactly("|1|Pound|", "|||");
  }
}
