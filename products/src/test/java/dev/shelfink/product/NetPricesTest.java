package dev.shelfink.product;

import static dev.shelfink.product.Exports.prices;
import static dev.shelfink.product.Exports.read;
import static dev.shelfink.product.Exports.summary;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shelfink.ProductFileException;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tax that is added to net prices. */
class NetPricesTest {
  private static final String WOO =
      """
      ID,Type,Name,Tax status,Tax class,Date sale price starts,Date sale price ends,Sale price,Regular price
      1,simple,Coffee,taxable,,,,,8.40
      2,simple,Book,taxable,reduced-rate,,,9.3458,18.6916
      3,simple,Voucher,none,,,,,25
      4,simple,Bread,taxable,food,,,,2
      """;

  @Test
  void eachClassGetsItsRateAndAClassWithoutOneIsRejected() {
    String rates = "--map=addTax=19 %; Reduced-Rate = 7";
    Reading reading = read("woocommerce", WOO, rates);
    assertThat(reading.rows())
        .containsExactly(
            "1|Coffee|10.00|", "2|Book|10.00|20.00", "3|Voucher|25.00|", "!unknown-tax-class");
    assertThat(reading.messages()).contains("\"food=RATE\"");
    assertThat(reading.notes()).isEmpty();
    assertThat(summary("woocommerce", WOO, rates)).contains("tax added and rounded half up");
  }

  @Test
  void oneRateIsNotGuessedForAnotherClassNorSeveralForNoClass() {
    assertThat(prices("woocommerce", WOO, "--map=addTax==19").get(1)).startsWith("!unknown-tax");
    String unclassed = "ID,Name,Regular price\n1,Tea,10\n";
    assertThat(prices("woocommerce", unclassed, "--map=addTax=5,5"))
        .containsExactly("1|Tea|10.55|");
    assertThat(prices("woocommerce", unclassed, "--map=addTax=19; reduced-rate=7"))
        .containsExactly("!unknown-tax-class");
  }

  @Test
  void taxablePricesGetANoteUntilTheUserDecides() {
    assertThat(read("woocommerce", WOO).notes())
        .singleElement()
        .asString()
        .contains("without tax", "--map addTax=no");
    Reading decided = read("woocommerce", WOO, "--map=addTax=no");
    assertThat(decided.notes()).isEmpty();
    assertThat(decided.rows()).startsWith("1|Coffee|8.4|");
    assertThat(read("woocommerce", WOO.replace("taxable", "none")).notes()).isEmpty();
    assertThat(read("odoo", "name,list_price,taxes_id\nTea,1,19%\n").notes()).hasSize(1);
    assertThat(read("odoo", "name,list_price,taxes_id\nTea,1,\n").notes()).isEmpty();
    assertThat(read("magento", "sku,name,price,tax_class_name\na,Tea,1,Food\n").notes())
        .anyMatch(note -> note.contains("without tax"));
  }

  @Test
  void theResultIsExactAndRoundedHalfUp() {
    Random random = new Random(23);
    StringBuilder text = new StringBuilder("id,title,price\n");
    String[] expected = new String[300];
    for (int i = 0; i < expected.length; i++) {
      // Multiples of 5.00 at 8.1% end in half a cent.
      long cents = i < 50 ? 500L * (i + 1) : 1 + random.nextInt(1_000_000);
      text.append(i).append(",A,").append(BigDecimal.valueOf(cents, 2)).append('\n');
      expected[i] = i + "|A|" + BigDecimal.valueOf((cents * 1081 + 500) / 1000, 2) + "|";
    }
    assertThat(prices("merchant", text.toString(), "--map=addTax=8.1")).containsExactly(expected);
  }

  @Test
  void aCurrencyWithoutCentsIsRoundedToWholeUnits() {
    try (ProductReader reader =
        Exports.open(Exports.PRICES, "merchant", "id,title,price\n1,Tea,198\n", "--map=addTax=8")) {
      assertThat(reader.next().values(Exports.PRICES, Currency.getInstance("JPY")))
          .containsEntry("price", "214");
    }
  }

  @Test
  void taxIsAddedWhereverAnAmountComesFrom() {
    String odoo = "id;name;list_price;Shelf;was;taxes_id\na;Tea;1,00;2,00;3,00;10%\n";
    assertThat(prices("odoo", odoo, "--map=addTax=10%")).containsExactly("a|Tea|1.10|3.30");
    assertThat(prices("odoo", odoo, "--map=addTax=10%", "--map=price=Shelf", "--map=was="))
        .containsExactly("a|Tea|2.20|");
    assertThat(prices("odoo", odoo, "--map=addTax=10%", "--map=price==0,50"))
        .containsExactly("a|Tea|0.55|3.30");
    assertThat(prices("odoo", odoo.replace("1,00", "0"), "--map=addTax=10%"))
        .containsExactly("!zero-price");
  }

  @Test
  void aSpreadsheetsSpellingOfAClassAndAFloatsNoiseChangeNothing() {
    // 2.50 at 7% is 2.675, which the float just below 2.5 would round down.
    String odoo = "id;name;list_price;taxes_id\na;Tea;2.4999999999999996;7,00\u00a0%\n";
    assertThat(prices("odoo", odoo, "--map=addTax=19%; 7%")).containsExactly("a|Tea|2.68|");
  }

  @Test
  void everySystemsClassesAreRead() {
    String shopify =
        """
        Handle,Title,Variant Price,Variant Compare At Price,Variant Taxable
        a,Tea,1,2,true
        b,Card,5,,false
        """;
    assertThat(prices("shopify", shopify, "--map=addTax=20"))
        .containsExactly("a|Tea|1.20|2.40", "b|Card|5.00|");
    String square = "Token,Item Name,Price,Tax - A (5%),Tax - B (8%)\na,Tea,1,Y,N\nb,Card,5,N,N\n";
    assertThat(prices("square", square, "--map=addTax=A (5%)=5"))
        .containsExactly("a|Tea|1.05|", "b|Card|5.00|");
    String loyverse =
        "Handle,SKU,Name,Option 1 value,Price [A],\"Tax - \"\"VAT\"\" (7%)\"\nt,1,Tea,S,1,Y\nt,2,,L,2,\n";
    assertThat(prices("loyverse", loyverse, "--map=addTax=VAT (7%)=7"))
        .containsExactly("1|Tea S|1.07|", "2|Tea L|2.14|");
    String lightspeed =
        "sku,name,retail_price,outlet_tax_Main\n1,Tea,1,Default Tax\n2,Card,5,No Tax\n";
    assertThat(prices("lightspeed", lightspeed, "--map=addTax=15"))
        .containsExactly("1|Tea|1.15|", "2|Card|5.00|");
    String magento = "sku,name,price,tax_class_name\n1,Tea,1,Taxable Goods\n2,Card,5,0\n";
    assertThat(prices("magento", magento, "--map=addTax=Taxable Goods=19"))
        .containsExactly("1|Tea|1.19|", "2|Card|5.00|");
  }

  @ParameterizedTest
  @ValueSource(strings = {"yes", "119", "-5", "a=", "a=7; A=19", "a=19, b=7", "19, reduced-rate=7"})
  void ratesThatCannotBeReadEndTheRun(String rates) {
    assertThatThrownBy(() -> read("woocommerce", WOO, "--map=addTax=" + rates))
        .isInstanceOf(ProductFileException.class)
        .hasMessageContaining("semicolons");
  }
}
