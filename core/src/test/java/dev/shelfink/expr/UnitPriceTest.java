package dev.shelfink.expr;

import static dev.shelfink.expr.Trial.us;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitPriceTest {
  private static final String USUAL = "{unitPrice(price, quantity, unit)}";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4.49 | 5000 | g       |             | $0.90/kg
          1.29 | 500  | ML      |             | $2.58/l
          1.29 | 0.75 | Liter   |             | $1.72/l
          2.99 | 10   | stk     |             | $0.30/Stk
          2.99 | 10   | Stu\u0308ck |         | $0.30/Stk
          2.99 | 6    | PCS     |             | $0.50/pc
          1.99 | 3000 | cm      |             | $0.07/m
          9.90 | 2.5  | m2      |             | $3.96/m²
          3.49 | 12   | OZ      |             | $0.29/oz
          3.49 | 12   | Fl. Oz. |             | $0.29/fl oz
          3.49 | 2    | lbs     |             | $1.75/lb
          3.49 | 12   | oz      | lb          | $4.65/lb
          3.49 | 64   | fl oz   | gal         | $6.98/gal
          1.99 | 250  | g       | 100g        | $0.80/100~g
          1.99 | 250  | ml      | 100g        | $7.96/l
          1.99 | 250  | ml      | 100g, 100ML | $0.80/100~ml
          1.99 | 250  | pc      | 100 pieces  | $0.80/100~pcs
          0.99 | 500  | ct      |             | $0.002/ct
          1.29 | 300  | each    |             | $0.0043/ea
          0    | 500  | g       |             | $0.00/kg
          """)
  void isForTheUsualOrTheChosenBase(
      String price, String quantity, String unit, String base, String shown) {
    Trial trial = us("price", price, "quantity", quantity, "unit", unit, "base", base);
    assertThat(trial.text("{unitPrice(price, quantity, unit, base)}")).isEqualTo(shown);
    assertThat(trial.text(base == null ? USUAL : USUAL.replace(")", ", '" + base + "')")))
        .isEqualTo(shown);
    assertThat(trial.warnings()).isEmpty();
  }

  /** The sizes are those of the 1959 yard and pound, and of the US gallon of 231 cubic inches. */
  @ParameterizedTest
  @CsvSource({
    "mg,kg,0.000001",
    "g,kg,0.001",
    "dag,kg,0.01",
    "oz,kg,0.028349523125",
    "lb,kg,0.45359237",
    "ml,l,0.001",
    "cl,l,0.01",
    "dl,l,0.1",
    "m3,l,1000",
    "fl oz,l,0.0295735295625",
    "pt,l,0.473176473",
    "qt,l,0.946352946",
    "gal,l,3.785411784",
    "cu ft,l,28.316846592",
    "mm,m,0.001",
    "cm,m,0.01",
    "in,m,0.0254",
    "ft,m,0.3048",
    "yd,m,0.9144",
    "cm2,m²,0.0001",
    "sq in,m²,0.00064516",
    "sq ft,m²,0.09290304",
    "sq yd,m²,0.83612736"
  })
  void equalsBigDecimalRoundedOnce(String unit, String base, BigDecimal size) {
    Random random = new Random(unit.hashCode());
    Trial trial = us();
    for (int i = 0; i < 50; i++) {
      BigDecimal price = BigDecimal.valueOf(100_000 + random.nextInt(100_000_000), 2);
      BigDecimal quantity = BigDecimal.valueOf(1 + random.nextInt(9999), 2);
      BigDecimal each = price.divide(quantity.multiply(size), 2, RoundingMode.HALF_UP);
      trial.with("price", price, "quantity", quantity, "unit", unit, "base", base);
      assertThat(trial.data("{unitPrice(price, quantity, unit, base)}"))
          .isEqualTo(each.toPlainString() + "/" + base);
    }
  }

  @Test
  void aBritishPintIsLarger() {
    Trial trial = Trial.in("en-GB", "GBP").with("price", "1.45", "quantity", "4", "unit", "pints");
    assertThat(trial.text(USUAL)).isEqualTo("£0.64/l");
  }

  @Test
  void anUnknownUnitIsAWarningAndTheWholeTextIsLeftOut() {
    Trial trial = us("price", "1", "quantity", "2", "unit", "Pfund");
    assertThat(trial.text("only " + USUAL)).isNull();
    assertThat(trial.text("{money(price)}")).isEqualTo("$1.00");
    assertThat(trial.text("{unitPrice(price, quantity, unit) ?? 'each'}")).isEqualTo("each");
    assertThat(trial.holds("has(unitPrice(price, quantity, unit))")).isFalse();
    assertThat(trial.warnings())
        .singleElement()
        .asString()
        .startsWith(
            "tag.json:3:5: text: the unit \"Pfund\" is not known, so this text is left out. Units are mg, g,")
        .endsWith("[unknown-unit]");
    assertThat(trial.with("price", "1").warnings()).isEmpty();
  }

  @Test
  void soAreAnUnknownBaseAndAQuantityOfZero() {
    Trial trial = us("price", "1", "quantity", "2", "unit", "g", "base", "sack");
    assertThat(trial.text("{unitPrice(price, quantity, unit, base)}")).isNull();
    assertThat(trial.warnings())
        .singleElement()
        .asString()
        .contains("the base \"sack\" is not known");
    assertThat(trial.with("price", "1", "quantity", "0", "unit", "g").text(USUAL)).isNull();
    assertThat(trial.warnings())
        .containsExactly(
            "tag.json:3:5: text: the quantity 0 is not above 0, so this text is left out. [bad-quantity]");
  }

  @Test
  void aMissingQuantityOrUnitGivesNothingAndNoWarning() {
    Trial trial = us("price", "1", "unit", "g");
    assertThat(trial.text(USUAL)).isEmpty();
    assertThat(trial.warnings()).isEmpty();
    assertThat(trial.with("price", "1", "quantity", "2").text(USUAL)).isEmpty();
    assertThat(trial.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "999,G,999~g",
    "1000,g,1~kg",
    "1500,ml,1.5~l",
    "1,piece,1~pc",
    "6,piece,6~pcs",
    "18,oz,18~oz"
  })
  void aPackSizeIsInTheUnitThatReadsBest(String quantity, String unit, String shown) {
    assertThat(us("quantity", quantity, "unit", unit).text("{pack(quantity, unit)}"))
        .isEqualTo(shown);
  }
}
