package dev.shelfink.product;

import static dev.shelfink.product.Exports.PACKS;
import static dev.shelfink.product.Exports.prices;
import static dev.shelfink.product.Exports.read;
import static dev.shelfink.product.Exports.rows;
import static dev.shelfink.product.Exports.shuffled;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Field;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MagentoExportTest {
  private static final String HEAD =
      "sku,store_view_code,product_type,name,product_online,price,special_price,"
          + "special_price_from_date,special_price_to_date\n";

  private static final String VIEWS =
      HEAD
          + """
          a,,simple,Tea,1,2.000000,,,
          a,de,simple,Tee,,,,,
          b,,simple,Rum,1,20.000000,15.000000,,6/30/26
          b,de,simple,,,22.000000,,,6/14/26
          b,fr,simple,Rhum,,,,,
          c,,simple,Gin,1,9.000000,,,
          c,de,simple,,2,,,,
          """;

  @ParameterizedTest
  @CsvSource({
    "8,,,8|10",
    "8,6/15/26,6/15/26,8|10",
    "8,,'6/15/26, 12:00 AM',8|10",
    "8,,2026-06-15 00:00:00,8|10",
    "8,6/16/26,,10|",
    "8,,14.06.26,10|",
    "10,,,10|",
    "8,,6/7/26,!ambiguous-date"
  })
  void aSpecialPriceLastsThroughItsLastDay(String sale, String from, String to, String shown) {
    String row = "a,,simple,Tea,1,10.000000,%s,\"%s\",\"%s\"\n".formatted(sale, from, to);
    List<Field> fields = Reading.fields("price:number was:number?");
    assertThat(rows(fields, "magento", HEAD + row.replace("null", ""))).containsExactly(shown);
  }

  @Test
  void aPriceThatDependsOnTheStoreViewIsRejectedUntilOneIsChosen() {
    for (String file : shuffled(VIEWS)) {
      assertThat(prices("magento", file))
          .containsExactlyInAnyOrder("a|Tea|2|", "!mapping-rule", "c|Gin|9|");
      assertThat(prices("magento", file, "--map=storeView=de"))
          .containsExactlyInAnyOrder("a|Tee|2|", "b|Rum|22|");
    }
    assertThat(prices("magento", VIEWS, "--map=storeView=fr"))
        .containsExactly("a|Tea|2|", "b|Rhum|15|20", "c|Gin|9|");
    assertThat(prices("magento", VIEWS, "--map=storeView=admin"))
        .containsExactly("a|Tea|2|", "b|Rum|15|20", "c|Gin|9|");
    assertThat(prices("magento", VIEWS, "--map=storeView=ed")).containsOnly("!mapping-rule");
    assertThat(read("magento", VIEWS).messages()).contains("--map storeView=admin");
  }

  @Test
  void aFileOfOneViewNeedsNoMainRows() {
    Reading reading = read("magento", HEAD + "a,default,simple,Tea &amp; Co,1,2,,,\n");
    assertThat(reading.rows()).containsExactly("a|Tea & Co|2|");
    assertThat(reading.notes()).isEmpty();
  }

  @Test
  void childrenGetTheirOptionsAndTheirParentsStatusInAnyOrder() {
    String text =
        """
        sku,product_type,name,product_online,visibility,price,special_price,configurable_variations
        T,configurable,Soft Tee,1,Catalog,9,,"sku=T1,size=S,color=Red|sku=T10,size=L,color=Off-White"
        T1,simple,Soft Tee,1,Not Visible Individually,5,,
        T10,simple,Soft Tee-L-Off-White,1,Not Visible Individually,6,,
        C,configurable,Cap,2,Catalog,,,"sku=C1,size=S|sku=C2,size=M"
        C1,simple,Cap,1,Not Visible Individually,3,,
        C2,simple,Cap,1,Catalog,4,,
        off,simple,Old,2.0,Catalog,1,,
        set,grouped,Set,1,Catalog,,,
        kit,bundle,Kit,1,Catalog,50,80,
        """;
    for (String file : shuffled(text)) {
      assertThat(prices("magento", file))
          .containsExactlyInAnyOrder(
              "T1|Soft Tee S Red|5|", "T10|Soft Tee-L-Off-White|6|", "C2|Cap M|4|");
    }
  }

  @Test
  void theBarcodeIsAmongTheAdditionalAttributes() {
    String text =
        """
        sku,name,price,additional_attributes
        a,Tea,1,"clean=1,ean=4006381333931,color=Red"
        b,Rum,1,"upc=""036000291452\"""
        c,Gin,1,ocean=1
        """;
    assertThat(rows(PACKS, "magento", text))
        .containsExactly("4006381333931|||", "036000291452|||", "|||");
  }

  @Test
  void theExportIsRecognised() {
    assertThat(Reading.of(VIEWS).notes()).anyMatch(note -> note.contains("--from magento"));
  }
}
