package dev.shelfink.product;

import static dev.shelfink.product.Exports.prices;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;

/** Copies of the bundled mappings as they were first released, which users have stored. */
class StoredMappingsTest {
  private static String stored(String name) throws IOException {
    try (InputStream in =
        StoredMappingsTest.class.getResourceAsStream("stored-mappings/" + name + ".json")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @Test
  void shopify() throws IOException {
    String text =
        """
        Handle,Title,Option1 Value,Variant Price,Variant Compare At Price,Image Src,Status,Price / Canada
        tee,,M,11.00,,,,
        hat,Hat,S,9.00,,,draft,
        tee,Tee &amp; Co,S,10.00,12.50,a.jpg,active,15.00
        tee,,,,,b.jpg,,
        """;
    assertThat(prices(stored("shopify"), text))
        .containsExactly("tee+M|Tee &amp; Co M|11.00|", "tee+S|Tee &amp; Co S|10.00|12.5");
    assertThat(prices(stored("shopify"), text, "--map=price=Price / Canada"))
        .containsExactly("tee+M|Tee &amp; Co M||", "tee+S|Tee &amp; Co S|15.00|");
  }

  @Test
  void wooCommerce() throws IOException {
    String text =
        """
        ID,Type,SKU,Name,Published,Date sale price starts,Date sale price ends,Sale price,Regular price,Parent,Attribute 1 value(s)
        2,variation,,,1,,2026-06-15 23:59:59,4,5,J,S
        1,variable,J,Salt &amp; Pepper,1,,,,,,S
        3,simple,,'-20%<br>Tea,0,,2026-06-15 0:00:00,1,2,,
        4,simple,,Draft,'-1,,,,7,,
        """;
    assertThat(prices(stored("woocommerce"), text))
        .containsExactly("2|Salt & Pepper S|4|5", "3|-20% Tea|2|");
  }

  @Test
  void merchant() throws IOException {
    String text =
        """
        id,title,price,sale_price,item_group_id,color,size,availability_date,custom_label_0
        a,Blue shirt,15.00 EUR,12.00 EUR,g,Blue,S,2026-07-01,2026-01-01
        """;
    assertThat(prices(stored("merchant"), text)).containsExactly("a|Blue shirt S|12|15");
  }

  @Test
  void odoo() throws IOException {
    String text =
        """
        default_code,name,Variant Values,lst_price,active
        J,Jam,Plum,6.0,
        ,,Large,,
        O,Old,,2.0,False
        """;
    assertThat(prices(stored("odoo"), text)).containsExactly("J|Jam Plum|6.0|");
  }

  @Test
  void square() throws IOException {
    String text =
        """
        Token,Item Name,Variation Name,Price,Enabled North,Price North,Price South
        A,Latte,Regular,3.00,N,,3
        B,Latte,Large,4.00,Y,4.50,
        """;
    assertThat(prices(stored("square"), text)).containsExactly("A|Latte|3|", "!ambiguous-column");
    assertThat(prices(stored("square"), text, "--map=location=Price North"))
        .containsExactly("A|Latte|3|", "B|Latte Large|4.5|");
  }
}
