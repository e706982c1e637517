package dev.shelfink.tag;

import dev.shelfink.support.DigestTable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the labels showed after an earlier run, for {@link TagList#since}. It takes about 50 bytes a
 * label. One thread at a time may add to it; after that, any thread may use it.
 */
public final class PreviousTags {
  /** A tag's number has its status in the low 2 bits, then 1 for a price, then the price. */
  private static final int STATUS_BITS = 2;

  private static final long HAS_PRICE = 1 << STATUS_BITS;

  /** A price is its unscaled value in the top 53 bits, and below those its scale in 8. */
  private static final int SCALE_SHIFT = STATUS_BITS + 1;

  private static final int DIGITS_SHIFT = SCALE_SHIFT + Byte.SIZE;
  private static final MathContext DIGITS_KEPT = new MathContext(15);

  private static final int ID_BLOCK = 1 << 16;
  private static final List<Tag.Status> STATUSES = List.of(Tag.Status.values());

  private final DigestTable tags = new DigestTable(1);

  /** The ids, each after one character that holds its length, since a string each is too large. */
  private final List<StringBuilder> ids = new ArrayList<>();

  private PreviousTags() {}

  /** Returns the state of a shop that has no tags yet. */
  public static PreviousTags empty() {
    return new PreviousTags();
  }

  /**
   * Adds a label. Of several with one id, the first counts.
   *
   * @param price its {@linkplain Tag#price() price}; null if it had none, or that is not known
   */
  public void add(String id, Tag.Status status, @Nullable BigDecimal price) {
    long key = DigestTable.of(id);
    if (id.isEmpty() || tags.contains(key)) {
      return;
    }
    tags.put(key, STATUSES.indexOf(status) | (price == null ? 0 : packed(price)));
    if (ids.isEmpty() || ids.get(ids.size() - 1).length() + id.length() >= ID_BLOCK) {
      ids.add(new StringBuilder(ID_BLOCK));
    }
    if (id.length() <= Character.MAX_VALUE) {
      ids.get(ids.size() - 1).append((char) id.length()).append(id);
    }
  }

  /** A price that no tag could show counts as not known. */
  private static long packed(BigDecimal price) {
    BigDecimal kept = price.round(DIGITS_KEPT);
    return kept.scale() != (byte) kept.scale()
        ? 0
        : HAS_PRICE
            | (kept.scale() & 0xFFL) << SCALE_SHIFT
            | kept.unscaledValue().longValue() << DIGITS_SHIFT;
  }

  /** Returns what became of the label, or null if the earlier run did not have it. */
  Tag.@Nullable Status status(String id) {
    long key = DigestTable.of(id);
    return tags.contains(key) ? STATUSES.get((int) (tags.get(key, 0) & (HAS_PRICE - 1))) : null;
  }

  @Nullable BigDecimal price(String id) {
    long number = tags.get(DigestTable.of(id), 0);
    return (number & HAS_PRICE) == 0
        ? null
        : BigDecimal.valueOf(number >> DIGITS_SHIFT, (byte) (number >> SCALE_SHIFT));
  }

  void forEachId(Consumer<String> action) {
    for (StringBuilder block : ids) {
      for (int at = 0; at < block.length(); at += 1 + block.charAt(at)) {
        action.accept(block.substring(at + 1, at + 1 + block.charAt(at)));
      }
    }
  }
}
