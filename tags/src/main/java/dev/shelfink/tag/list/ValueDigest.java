package dev.shelfink.tag.list;

import dev.shelfink.Field;
import dev.shelfink.support.DigestTable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reduces a row's values to 64 bits, so that rows can be compared without being kept. */
public final class ValueDigest {
  private ValueDigest() {}

  /** Returns the same number for rows whose values mean the same, as 1.5 and 1.50 do. */
  public static long of(List<Field> fields, Map<?, ?> values) {
    long digest = 0;
    for (Field field : fields) {
      digest = DigestTable.of(canonical(field, values.get(field.name())), digest);
    }
    return digest;
  }

  private static String canonical(Field field, @Nullable Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(item -> of(field.members(), (Map<?, ?>) item)).toList().toString();
    }
    String text = value == null ? "" : value.toString();
    if (field.type() != Field.Type.NUMBER || text.isEmpty()) {
      return text;
    }
    try {
      return new BigDecimal(text).stripTrailingZeros().toString();
    } catch (NumberFormatException e) {
      // The renderer will judge it.
      return text;
    }
  }
}
