package dev.shelfink.tag.list;

import dev.shelfink.Diagnostic;
import dev.shelfink.product.Product;
import dev.shelfink.product.ProductReader;
import dev.shelfink.support.DigestTable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads a list to its end before any tag is written, to find the ids that it repeats. A file that
 * is damaged halfway therefore ends the run while the old output is still whole.
 */
public final class IdScan {
  /** The content of a row that is rejected, which agrees with no other. */
  public static final long UNREADABLE = 0;

  private static final int FIRST_ROW = 0;
  private static final int CONTENT = 1;
  private static final int DIFFERING_ROW = 2;

  /** For each id that occurs more than once, the three numbers above. */
  private final DigestTable repeated = new DigestTable(3);

  /**
   * For each id of rows that a mapping leaves out, the position of the first among all such rows.
   * It is 0 if a product has that id too.
   */
  private final DigestTable leftOut = new DigestTable(1);

  private boolean empty = true;

  /**
   * Reads the list once, and a second time if it repeats an id.
   *
   * @param ids gives a row's id, which is empty if it has none
   * @param content gives a digest of all that decides a row's tag, or {@link #UNREADABLE}
   * @param visitor is shown each row once, unless it is left out
   */
  public IdScan(
      ProductReader list,
      Function<Product, String> ids,
      ToLongFunction<Product> content,
      Consumer<Product> visitor) {
    findRepeats(list.again(), ids, visitor);
    if (repeated.size() > 0) {
      compareRepeats(list.again(), ids, content);
    }
  }

  private void findRepeats(
      ProductReader.Pass pass, Function<Product, String> ids, Consumer<Product> visitor) {
    DigestTable seen = new DigestTable(0);
    long leftOutRows = 0;
    for (Product row; (row = pass.next()) != null; ) {
      String id = ids.apply(row);
      long key = DigestTable.of(id);
      if (row.leftOut().isPresent()) {
        leftOutRows++;
        if (!seen.contains(key) && !leftOut.contains(key)) {
          leftOut.put(key, leftOutRows);
        }
        continue;
      }
      long before = seen.size();
      seen.put(key);
      if (seen.size() == before && !id.isEmpty()) {
        repeated.put(key, 0, 0, 0);
      }
      if (leftOut.contains(key)) {
        leftOut.put(key, 0);
      }
      empty = false;
      visitor.accept(row);
    }
  }

  private void compareRepeats(
      ProductReader.Pass pass, Function<Product, String> ids, ToLongFunction<Product> content) {
    for (Product row; (row = pass.next()) != null; ) {
      long key = DigestTable.of(ids.apply(row));
      if (row.leftOut().isEmpty()
          && repeated.contains(key)
          && repeated.get(key, DIFFERING_ROW) == 0) {
        long digest = content.applyAsLong(row);
        long first = repeated.get(key, FIRST_ROW);
        if (first == 0) {
          repeated.put(key, row.number(), digest, 0);
        } else if (digest == UNREADABLE || digest != repeated.get(key, CONTENT)) {
          repeated.put(key, first, UNREADABLE, row.number());
        }
      }
    }
  }

  public boolean isEmpty() {
    return empty;
  }

  /**
   * Returns whether the row at this position among those left out is the first with its id at all.
   */
  public boolean isOnlyLeftOut(String id, long position) {
    return leftOut.get(DigestTable.of(id), 0) == position;
  }

  /** Returns whether no earlier row has the id of the row with this number. */
  public boolean isFirst(String id, long number) {
    return number(id, FIRST_ROW) == 0 || number(id, FIRST_ROW) == number;
  }

  /**
   * Returns why a row with a repeated id gets no tag, or null if it gets one. Of rows that agree
   * the first keeps the tag, and of rows that disagree none does.
   *
   * @param noun what a row is
   */
  public @Nullable Diagnostic conflict(String id, long number, String noun) {
    long first = number(id, FIRST_ROW);
    if (first == 0) {
      return null;
    }
    long differing = number(id, DIFFERING_ROW);
    if (differing == 0 && first == number) {
      return null;
    }
    String cause =
        differing == 0
            ? noun + " " + first + " of the list has it already, and keeps the tag."
            : (noun + "s " + first + " and " + differing + " of the list both have it")
                + " and do not give the same tag, so neither is shown.";
    return Diagnostic.of("duplicate-id", "Duplicate id: " + cause + " Give each row its own id.");
  }

  private long number(String id, int which) {
    return repeated.size() == 0 ? 0 : repeated.get(DigestTable.of(id), which);
  }
}
