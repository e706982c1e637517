package dev.shelfink.compile.flex;

import dev.shelfink.expr.eval.Row;
import dev.shelfink.support.ScratchKey;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The measuring for one row, or for the typical sizes with which a layout is checked. It holds the
 * working memory and what has been measured so far. It is used by one thread at a time.
 */
public final class MeasurePass {
  private static final ScratchKey<MeasurePass> OF_ROW = new ScratchKey<>(MeasurePass::new);

  /** The map is replaced once it has held more, since clearing it takes time for its capacity. */
  private static final int MAX_KEPT_FLOWS = 256;

  private final Arrangement outermost = new Arrangement();
  private final List<KnownExtents> pool = new ArrayList<>();
  private IdentityHashMap<Object, KnownExtents> byFlow = new IdentityHashMap<>(4);
  private @Nullable Row row;
  private long loadCount;
  private int measurements;

  /** Without a row: if not null, the other elements that have a condition are hidden. */
  @Nullable FlexItem onlyShown;

  private MeasurePass() {}

  /** A pass without a row, in which all elements are shown and each text has a typical size. */
  public static MeasurePass typical() {
    return new MeasurePass();
  }

  /** The pass for the product that a row now holds. */
  public static MeasurePass of(Row row) {
    MeasurePass pass = row.workspace.get(OF_ROW);
    if (pass.row == null) {
      pass.row = row;
    }
    if (pass.loadCount != row.loadCount()) {
      pass.loadCount = row.loadCount();
      pass.forget();
    }
    return pass;
  }

  private void forget() {
    measurements = 0;
    if (pool.size() > MAX_KEPT_FLOWS) {
      byFlow = new IdentityHashMap<>();
      pool.clear();
    } else if (!byFlow.isEmpty()) {
      byFlow.clear();
    }
  }

  /** How often a flow, a text or a price has been measured, and not merely looked up. */
  public int measurements() {
    return measurements;
  }

  void countMeasurement() {
    measurements++;
  }

  /** The row, or null for typical sizes. */
  @Nullable Row row() {
    return row;
  }

  /** Takes a free arrangement. The caller must {@link Arrangement#release} it. */
  public Arrangement acquire(int elements) {
    return outermost.acquire(elements);
  }

  /** What this pass has measured of the row or column that {@code flow} stands for. */
  KnownExtents extentsOf(Object flow) {
    KnownExtents known = byFlow.get(flow);
    if (known == null) {
      if (byFlow.size() == pool.size()) {
        pool.add(new KnownExtents());
      }
      known = pool.get(byFlow.size());
      known.clear();
      byFlow.put(flow, known);
    }
    return known;
  }
}
