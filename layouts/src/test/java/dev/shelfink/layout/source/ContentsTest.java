package dev.shelfink.layout.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.Field;
import dev.shelfink.Problem;
import dev.shelfink.SourceRange;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.scene.Content;
import dev.shelfink.scene.Price;
import dev.shelfink.scene.box.Length;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ContentsTest {
  private final List<Problem> mistakes = new ArrayList<>();

  private Content price(Map<String, String> attributes) {
    Scope scope = Scope.of(List.of(new Field("price", Field.Type.NUMBER, false, List.of())));
    SourceRange place = SourceRange.of("tag.svg", 3, 5, 3, 9);
    Map<String, Value> values = new LinkedHashMap<>();
    attributes.forEach((key, text) -> values.put(key, Value.attribute(text, place)));
    return ContentReader.fromAttributes(
        "price", values, place, scope, null, mistake -> mistakes.add(mistake.problem()));
  }

  @Test
  void anAttributeStandsForANumberAFlagOrAList() {
    Price price =
        (Price)
            price(
                Map.of(
                    "value", "{price}", "weight", "700", "sign", "false", "centsOffset", "1, 2mm"));
    assertThat(price.value().source()).isEqualTo("price");
    assertThat(price.style().bold()).isTrue();
    assertThat(price.options().sign()).isEmpty();
    assertThat(price.cents().dy()).isEqualTo(new Length(2, Length.Unit.MILLIMETRE));
  }

  @Test
  void attributesAreCheckedAsKeysAre() {
    assertThat(price(Map.of("value", "price", "minSise", "9"))).isNull();
    assertThat(mistakes)
        .singleElement()
        .asString()
        .startsWith("tag.svg:3:5: price has no key \"minSise\". Did you mean \"minSize\"?");
  }
}
