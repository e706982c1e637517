package dev.shelfink.paint;

import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Lends a {@link RenderContext} to each render. A thread-local one would be made anew for every
 * virtual thread, and would be overwritten by a render that a row's own code starts.
 *
 * <p>A thread looks first at the slot of its id, so a long-lived thread keeps meeting the context
 * that is warm in its cache. Contexts stay in their slots and are claimed by a flag, because
 * storing a reference would cost a memory fence in the collector's barrier.
 */
public final class RenderContextPool {
  /** A power of two, of at least 64 and more than twice the number of cores. */
  private static final int SLOTS =
      Math.max(64, Integer.highestOneBit(4 * Runtime.getRuntime().availableProcessors()));

  private static final AtomicReferenceArray<RenderContext> CONTEXTS =
      new AtomicReferenceArray<>(SLOTS);

  private RenderContextPool() {}

  /** Returns a context that nobody else uses until {@link RenderContext#release} is called. */
  @SuppressWarnings("deprecation") // Java 17 has no Thread.threadId().
  public static RenderContext acquire() {
    int first = (int) Thread.currentThread().getId();
    for (int step = 0; step < SLOTS; step++) {
      int slot = (first + step) & (SLOTS - 1);
      if (CONTEXTS.get(slot) == null) {
        CONTEXTS.compareAndSet(slot, null, new RenderContext());
      }
      RenderContext context = CONTEXTS.get(slot);
      if (context.claim()) {
        return context;
      }
    }
    return new RenderContext();
  }
}
