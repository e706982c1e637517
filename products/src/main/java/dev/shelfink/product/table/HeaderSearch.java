package dev.shelfink.product.table;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the header among the first rows of a file or a sheet, which may start with titles. */
public final class HeaderSearch {
  /**
   * A row that may be the header.
   *
   * @param line the line on which it starts, from 1
   * @param known how many of its cells are wanted names
   * @param named how many of its cells are not empty
   */
  public record Candidate(Header header, long line, int known, int named) {
    /** Returns whether it has more wanted names than the other, or as many and more cells. */
    public boolean outscores(Candidate other) {
      return known != other.known ? known > other.known : named > other.named;
    }
  }

  private final Set<String> wanted;
  private @Nullable Candidate best;
  private @Nullable Candidate first;
  private @Nullable Candidate previous;

  /** Whether {@link #best} has several names and no amounts. */
  private boolean bestIsNames;

  /** Whether a row with amounts, about as wide as {@link #best}, has followed it. */
  private boolean bestHasProducts;

  /** The names are {@link Header#key}s. */
  public HeaderSearch(Set<String> wanted) {
    this.wanted = wanted;
  }

  /** Takes the next row. */
  public void add(@Nullable Object[] cells, long line) {
    int known = 0;
    int named = 0;
    boolean hasNumber = false;
    boolean hasPriceName = false;
    int commonNames = 0;
    for (Object cell : cells) {
      String text = Cell.textOf(cell);
      if (!text.isEmpty()) {
        named++;
        boolean isWanted = Header.isWanted(text, wanted);
        known += isWanted ? 1 : 0;
        boolean common = isWanted || (first == null && ColumnWords.isCommonName(text));
        commonNames += common ? 1 : 0;
        hasPriceName |= common && ColumnWords.mentionsPrice(text);
        hasNumber |= !common && HeaderChanges.looksLikeAmount(text);
      }
    }
    if (named == 0) {
      return;
    }
    if (first == null && previous != null && hasNumber && named > 1) {
      first = previous;
    }
    boolean headsProducts = !hasNumber && (known > 1 || (hasPriceName && commonNames > 1));
    // A product may have a cell that happens to be a wanted name, such as the unit "UNIT".
    boolean liesBelowBest = best != null && bestIsNames && named <= best.named;
    boolean isProduct =
        liesBelowBest && !hasPriceName && (hasNumber || (bestHasProducts && known < 2));
    // With no wanted name to go by, a later row only displaces a title of one cell.
    boolean better =
        best == null
            || (!isProduct
                && (known != best.known
                    ? known > best.known
                    : named > best.named && (known > 0 || best.named == 1)));
    if (better) {
      bestIsNames = named > 1 && !hasNumber;
      bestHasProducts = false;
    } else if (best != null) {
      bestHasProducts |= isProduct && 2 * named > best.named;
    }
    Candidate row =
        better || headsProducts ? new Candidate(Header.of(cells), line, known, named) : null;
    best = better ? row : best;
    // A row of one cell is the title of a section, and the products may follow it.
    previous = headsProducts ? row : named == 1 ? previous : null;
  }

  /** Returns the row with most wanted names, or null if all rows were empty. */
  public @Nullable Candidate best() {
    return best;
  }

  /**
   * Returns the topmost header that has products below it, or null. It lies above {@link #best}
   * where exports were joined, and the rows between the two must not be dropped as titles.
   */
  public @Nullable Candidate first() {
    return first;
  }
}
