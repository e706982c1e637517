package dev.shelfink.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.shelfink.LayoutException;
import org.junit.jupiter.api.Test;

class MappingPlacesTest {
  @Test
  void aMistakeInAFormulaHasTheRangeOfItsToken() {
    String line = "\t\"values\": {\"name\": \"'🍎 \\u00e4' + nmae\"}, \"feilds\": {}}";
    LayoutException refusal =
        catchThrowableOfType(
            LayoutException.class,
            () -> ProductMapping.parse("{\"version\": 1,\r\n" + line, "shop"));
    assertThat(refusal.diagnostics())
        .extracting(mistake -> mistake.range().orElseThrow())
        .filteredOn(range -> range.line() == 2 && range.endLine() == 2)
        .extracting(range -> line.substring(range.column() - 1, range.endColumn() - 1))
        .containsExactly("nmae", "\"feilds\"");
  }
}
