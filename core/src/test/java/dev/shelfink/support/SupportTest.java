package dev.shelfink.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SupportTest {
  private static final List<String> KEYS = List.of("size", "minSize", "weight", "align");

  @Test
  void aSlipOfTheFingerGetsASuggestionAndAnotherWordDoesNot() {
    assertThat(Suggestions.didYouMean("wieght", KEYS)).isEqualTo(" Did you mean \"weight\"?");
    assertThat(Suggestions.closest("MINSIZE", KEYS)).contains("minSize");
    assertThat(Suggestions.closest("colour", KEYS)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"pgn, png", "rendr, render", "panells, panels", "panl, panel", "zip,"})
  void theNearestWordIsSuggestedIfItIsClose(String typed, String meant) {
    assertThat(Suggestions.closest(typed, List.of("bin", "png", "render", "panels", "panel")))
        .isEqualTo(Optional.ofNullable(meant));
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
