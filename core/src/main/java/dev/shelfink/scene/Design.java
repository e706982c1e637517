package dev.shelfink.scene;

import dev.shelfink.Field;
import dev.shelfink.SourceRange;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a layout file is read into: a scene that is drawn, or a choice among other designs. */
public sealed interface Design permits Scene, Chooser {
  /** All the values that it takes from a row. */
  List<Field> fields();

  /** Where a field, or a member such as {@code items.1.price}, is declared. */
  @Nullable SourceRange placeOf(String field);

  @Nullable Locale locale();

  @Nullable Currency currency();
}
