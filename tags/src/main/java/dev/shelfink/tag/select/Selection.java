package dev.shelfink.tag.select;

import dev.shelfink.Field;
import dev.shelfink.Renderer;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The layout and the panel that a row gets, compiled.
 *
 * @param layout the layout's name as the options or the row give it
 * @param chooses whether it hands each row to one of several layouts
 * @param stale whether the layout's file has been saved with mistakes since this version
 */
public record Selection(
    String layout, List<Field> fields, Renderer renderer, boolean chooses, boolean stale) {
  public @Nullable Currency currency() {
    return renderer.currency().orElse(null);
  }
}
