package dev.shelfink.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SupportTest {
  private static final List<String> KEYS = List.of("size", "minSize", "weight", "align");

  @Test
  void aSlipOfTheFingerGetsASuggestionAndAnotherWordDoesNot() {
    assertThat(Suggestions.didYouMean("wieght", KEYS)).isEqualTo(" Did you mean \"weight\"?");
    assertThat(Suggestions.closest("MINSIZE", KEYS)).contains("minSize");
    assertThat(Suggestions.closest("colour", KEYS)).isEmpty();
  }

  @Test
  void aCacheComputesOnceAndNeverOutgrowsItsWeight() {
    BoundedCache<Integer, String> cache = new BoundedCache<>(100, String::length);
    for (int i = 0; i < 1000; i++) {
      assertThat(cache.get(i, key -> "0123456789")).isEqualTo("0123456789");
      assertThat(cache.get(i, key -> "again")).isEqualTo("0123456789");
      assertThat(cache.size()).isLessThanOrEqualTo(10);
    }
  }
}
