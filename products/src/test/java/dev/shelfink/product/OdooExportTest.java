package dev.shelfink.product;

import static dev.shelfink.product.Exports.prices;
import static dev.shelfink.product.Exports.summary;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OdooExportTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,name,list_price,sale_ok,active",
        "ID,Name,Sales Price,Sales,Active",
        "ID,Name,Verkaufspreis,Verkauf,Aktiv",
        "ID,Nom,Prix de vente,Peut être vendu,Actif",
        "ID,Adı,Satış Fiyatı,Satış,Etkin",
        "ID,Имя,Цена продажи,Продажи,Активный"
      })
  void anEmptyFlagIsFalseAndAGuardIsNoPartOfTheName(String names) {
    String text =
        names
            + """

            a,Bag,1.0,,True
            b,Old,1.0,True,
            c,Box,1.0,False,True
            d,'-20% box,1.0,True,True
            e,'t Hoekje,2.0,True,True
            """;
    assertThat(prices("odoo", text)).containsExactly("d|-20% box|1.0|", "e|'t Hoekje|2.0|");
    assertThat(summary("odoo", text)).endsWith("(not for sale: 2, archived: 1).");
  }

  @Test
  void aContinuationRowAddsItsOptionOrTaxToTheRowAbove() {
    String text =
        """
        Internal Reference,Name,Variant Values,Sales Price,Sales Taxes,Active
        A,Desk,Legs: Steel,100.0,20%,True
        ,,Color: White,,,
        B,Desk,Legs: Steel,110.0,20%,True
        ,,Color: Black,,Eco,
        C,Old,Legs: Wood,90.0,20%,
        ,,Color: Red,,,
        D,Lamp,,10.0,,True
        """;
    assertThat(prices("odoo", text))
        .containsExactly(
            "A|Desk Legs: Steel, Color: White|100.0|",
            "B|Desk Legs: Steel, Color: Black|110.0|",
            "D|Lamp|10.0|");
    assertThat(summary("odoo", text)).endsWith("(continues the row above: 3, archived: 1).");
    assertThat(prices("odoo", text, "--map=addTax=20%"))
        .containsExactly(
            "A|Desk Legs: Steel, Color: White|120.00|", "!unknown-tax-class", "D|Lamp|10.00|");
    assertThat(prices("odoo", text, "--map=addTax=20%; 20%, Eco=22").get(1)).endsWith("|134.20|");
  }

  @Test
  void aProductWhoseVariantsCostMoreIsRejected() {
    String text =
        "id,name,list_price,product_variant_ids/lst_price\na,Desk,9.0,9.0\n,,,12.0\nb,Lamp,5.0,5.0\n,,,5.0\n";
    assertThat(prices("odoo", text)).containsExactly("!mapping-rule", "b|Lamp|5.0|");
  }

  @Test
  void theVariantsPriceWinsAlthoughOnlyANoBreakSpaceMarksIt() {
    assertThat(prices("odoo", "ID,Name,Sales Price,Sales\u00a0Price\na,Desk,9.0,12.0\n"))
        .containsExactly("a|Desk|12.0|");
  }
}
