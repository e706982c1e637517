package dev.shelfink.tag;

import static dev.shelfink.support.MessageText.grouped;

import dev.shelfink.Diagnostic;
import dev.shelfink.support.DigestTable;
import dev.shelfink.support.MessageText;
import dev.shelfink.tag.PriceChange.Kind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a run would change on the shelves, and whether that looks like a broken export. */
public final class PriceChanges {
  /** A run is stopped if more tags than this, and more than one in {@link #SHARE}, are damaged. */
  private static final int FEW = 20;

  private static final int SHARE = 5;
  private static final int EXAMPLES = 3;

  private final PreviousTags previous;
  private final int limit;
  private final Map<Kind, List<PriceChange>> changes = new EnumMap<>(Kind.class);
  private final Map<Kind, Long> counts = new EnumMap<>(Kind.class);
  private final DigestTable seen = new DigestTable(0);
  private final List<PriceChange> lossExamples = new ArrayList<>();
  private final List<PriceChange> jumpExamples = new ArrayList<>();

  /** The tags of this run that were drawn before, and those of them without a known price. */
  private long compared;

  private long notComparable;
  private long losses;
  private long jumps;
  private @Nullable String emptyFile;

  PriceChanges(PreviousTags previous, int limit) {
    this.previous = previous;
    this.limit = limit;
  }

  /**
   * Takes the outcome of a row that owns its id.
   *
   * @param rejection null if the row is drawn
   */
  void add(TagRequest row, @Nullable BigDecimal price, @Nullable Diagnostic rejection) {
    if (limit > 0) {
      seen.put(DigestTable.of(row.id()));
    }
    Tag.Status before = previous.status(row.id());
    if (before != Tag.Status.RENDERED) {
      if (rejection == null || before == null) {
        note(rejection == null ? Kind.NEW : Kind.REJECTED, row, price, rejection, null);
      }
      return;
    }
    compared++;
    BigDecimal old = previous.price(row.id());
    if (rejection != null || (old != null && price == null)) {
      losses++;
      note(rejection != null ? Kind.REJECTED : Kind.CHANGED, row, null, rejection, lossExamples);
    } else if (old == null) {
      notComparable += price == null ? 0 : 1;
    } else if (price != null && price.compareTo(old) != 0) {
      boolean jump = PriceChange.isJump(old, price);
      jumps += jump ? 1 : 0;
      note(Kind.CHANGED, row, price, null, jump ? jumpExamples : null);
    }
  }

  private void note(
      Kind kind,
      TagRequest row,
      @Nullable BigDecimal price,
      @Nullable Diagnostic rejection,
      @Nullable List<PriceChange> examples) {
    counts.merge(kind, 1L, Long::sum);
    boolean isExample = examples != null && examples.size() < EXAMPLES;
    if (limit > 0 || isExample) {
      var change =
          new PriceChange(kind, row.id(), row.name(), previous.price(row.id()), price, rejection);
      keep(change);
      if (examples != null && isExample) {
        examples.add(change);
      }
    }
  }

  private void keep(PriceChange change) {
    List<PriceChange> kept = changes(change.kind());
    kept.add(change);
    if (kept.size() > 2L * limit) {
      trim(change.kind());
    }
  }

  /** The sort is stable, so equal changes and those of the other kinds stay in the list's order. */
  private void trim(Kind kind) {
    List<PriceChange> kept = changes(kind);
    if (kind == Kind.CHANGED) {
      kept.sort(Comparator.comparingDouble(PriceChange::size).reversed());
    }
    kept.subList(Math.min(limit, kept.size()), kept.size()).clear();
  }

  private List<PriceChange> changes(Kind kind) {
    return changes.computeIfAbsent(kind, unused -> new ArrayList<>());
  }

  /** Ends the comparison. The name is that of the product file, if it has no products. */
  PriceChanges finish(@Nullable String emptyFileName) {
    emptyFile = emptyFileName;
    if (limit > 0) {
      previous.forEachId(
          id -> {
            if (previous.status(id) == Tag.Status.RENDERED && !seen.contains(DigestTable.of(id))) {
              counts.merge(Kind.GONE, 1L, Long::sum);
              keep(new PriceChange(Kind.GONE, id, "", previous.price(id), null, null));
            }
          });
    }
    changes.keySet().forEach(this::trim);
    return this;
  }

  /** Returns the changes of one kind. Those of prices come largest first, by their factor. */
  public List<PriceChange> list(Kind kind) {
    return List.copyOf(changes(kind));
  }

  /** Returns how many changes of one kind there are, including those beyond the limit. */
  public long count(Kind kind) {
    return counts.getOrDefault(kind, 0L);
  }

  /** Returns how many tags have a price now, and had one that is not known. */
  public long notComparable() {
    return notComparable;
  }

  /**
   * Returns why the run should not go ahead unasked, with counts and examples on further lines.
   * That is so if a list without products would take a price away, or if more than 20 of the tags
   * that had a price, and more than a fifth of them, would lose it or change it by a factor of 5 or
   * more.
   */
  public Optional<String> brake() {
    long damaged = losses + jumps;
    boolean empty = emptyFile != null && losses > 0;
    if (!empty && (damaged <= FEW || damaged * SHARE <= compared)) {
      return Optional.empty();
    }
    List<String> effects = new ArrayList<>();
    if (losses > 0) {
      effects.add(grouped(losses) + " would lose " + (losses == 1 ? "its" : "their") + " price");
    }
    if (jumps > 0) {
      effects.add(grouped(jumps) + " would change by a factor of 5 or more");
    }
    StringBuilder message = new StringBuilder(empty ? emptyFile + " has no products. " : "");
    message.append("Of ").append(MessageText.count(compared, "tag")).append(" with a price, ");
    message.append(String.join(" and ", effects)).append(". For example:");
    for (List<PriceChange> examples : List.of(lossExamples, jumpExamples)) {
      examples.forEach(
          each -> message.append("\n  ").append(MessageText.printable(each.toString())));
    }
    return Optional.of(message.toString());
  }
}
