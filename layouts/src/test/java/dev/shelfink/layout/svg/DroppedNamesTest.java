package dev.shelfink.layout.svg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Field;
import dev.shelfink.Problem;
import dev.shelfink.layout.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An editor has dropped the name of the price box, which is now a black block. */
class DroppedNamesTest {
  private static final String NAMED =
      "<rect inkscape:label='price: price' y='50' width='150' height='40'/>";
  private static final String UNNAMED = "<rect id='rect12' y='50' width='150' height='40'/>";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<text y='20'>{unitPrice(price, quantity, unit)}</text>",
        "<text y='20' data-when='was > price'>{money(was)}</text>",
        "<text y='20'>-{percentOff(was, price)}%</text>",
        "<text y='20' data-fields='price: number'>{name}</text>"
      })
  void aFileThatStillTakesThePriceSaysThatItShowsNone(String rest) {
    assertThat(Layout.parse(Svgs.tag(rest + UNNAMED)).compile(Svgs.PANEL).warnings())
        .extracting(Problem::code)
        .containsExactly("svg-no-amount");
    assertThat(Layout.parse(Svgs.tag(rest + NAMED)).compile(Svgs.PANEL).warnings()).isEmpty();
  }

  /** It might be a sign that is meant to have no price. Only its list of products can tell. */
  @Test
  void anyOtherFileTakesNoNumber() {
    Layout layout = Layout.parse(Svgs.tag("<text y='20'>{name}</text>" + UNNAMED));
    assertThat(layout.compile(Svgs.PANEL).warnings()).isEmpty();
    assertThat(layout.fields()).extracting(Field::type).containsExactly(Field.Type.TEXT);
  }
}
