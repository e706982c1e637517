package dev.shelfink.layout.json;

import dev.shelfink.SourceRange;
import dev.shelfink.diagnostics.Diagnostics;
import dev.shelfink.layout.source.Value;
import dev.shelfink.support.Limits;
import java.util.Map;

/** Holds a layout to its limits while styles and includes, which can multiply it, are expanded. */
final class ExpansionLimits {
  /** A number in a list is about as much work as this many characters. */
  private static final int COST_OF_AN_ITEM = 16;

  private static final long MAX_CHARACTERS = 2L * Limits.LAYOUT_BYTES;

  private final Diagnostics mistakes;
  private int elements;
  private long characters;

  ExpansionLimits(Diagnostics mistakes) {
    this.mistakes = mistakes;
  }

  /** Counts an element with the given keys, which lies inside {@code depth} others. */
  void count(SourceRange place, Map<String, Value> keys, int depth) {
    for (Value value : keys.values()) {
      characters += value.text().length() + (long) COST_OF_AN_ITEM * value.items().size();
    }
    String excess =
        depth > Limits.NESTING
            ? "is nested deeper than the limit of " + Limits.NESTING + " levels"
            : ++elements > Limits.ELEMENTS
                ? "has more than the limit of " + Limits.ELEMENTS + " elements"
                : characters > MAX_CHARACTERS
                    ? "grows past the limit of " + (MAX_CHARACTERS >> 20) + " MB"
                    : null;
    if (excess != null) {
      throw mistakes.fatal(
          place, "limit", "with its styles and includes the layout " + excess + ".");
    }
  }
}
