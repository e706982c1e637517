package dev.shelfink.tag.row;

import dev.shelfink.Field;
import dev.shelfink.Frame;
import dev.shelfink.tag.select.Selection;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the price by which a tag is compared with the tags that its label had before. */
public final class ShownPrices {
  private ShownPrices() {}

  /**
   * Returns the frame's price, or null. On a multibuy that would be the total, and "6 for 4.99" is
   * no fivefold rise from 0.99, so the price of a single piece stands in.
   */
  public static @Nullable BigDecimal of(Frame frame, Map<String, ?> values, Selection selection) {
    BigDecimal shown = frame.price().orElse(null);
    BigDecimal single =
        shown == null || number("count", values, selection) == null
            ? null
            : number("price", values, selection);
    if (single == null) {
      return shown;
    }
    Currency currency = selection.currency();
    int decimals = currency == null ? 0 : currency.getDefaultFractionDigits();
    return single.setScale(Math.max(single.scale(), Math.max(0, decimals)));
  }

  /** The renderer has accepted the value of a number field, so it is of a usual size. */
  private static @Nullable BigDecimal number(
      String name, Map<String, ?> values, Selection selection) {
    Object value = values.get(name);
    if (value == null
        || selection.fields().stream()
            .noneMatch(field -> field.name().equals(name) && field.type() == Field.Type.NUMBER)) {
      return null;
    }
    try {
      return new BigDecimal(value.toString().strip());
    } catch (NumberFormatException blank) {
      return null;
    }
  }
}
