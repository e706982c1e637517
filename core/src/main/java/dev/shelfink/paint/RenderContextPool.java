package dev.shelfink.paint;

import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Lends a {@link RenderContext} to each render. A thread-local one would be made anew for every
 * virtual thread, and would be overwritten by a render that a row's own code starts.
 *
 * <p>The first living thread to ask owns the slot of its id, and takes that context with no atomic
 * instruction, which would cost a small tag a few per cent. Other threads, and nested renders,
 * claim a shared context. Contexts stay in their slots and are claimed by a flag, because storing a
 * reference would cost a memory fence in the collector's barrier.
 */
public final class RenderContextPool {
  /** Of each kind. A power of two, of at least 32 and more than the number of cores. */
  private static final int SLOTS =
      Math.max(32, Integer.highestOneBit(2 * Runtime.getRuntime().availableProcessors()));

  private static final AtomicReferenceArray<Owner> OWNERS = new AtomicReferenceArray<>(SLOTS);
  private static final AtomicReferenceArray<RenderContext> SHARED =
      new AtomicReferenceArray<>(SLOTS);

  private static final class Owner extends WeakReference<Thread> {
    final RenderContext context;

    Owner(Thread thread, RenderContext context) {
      super(thread);
      this.context = context;
    }

    boolean hasEnded() {
      Thread thread = get();
      return thread == null || !thread.isAlive();
    }
  }

  private RenderContextPool() {}

  /** Returns a context that nobody else uses until {@link RenderContext#release} is called. */
  @SuppressWarnings("deprecation") // Java 17 has no Thread.threadId().
  public static RenderContext acquire() {
    Thread thread = Thread.currentThread();
    int slot = (int) thread.getId() & (SLOTS - 1);
    Owner owner = OWNERS.get(slot);
    if (owner == null || !owner.refersTo(thread)) {
      owner = succeed(owner, thread, slot);
    }
    return owner != null && owner.context.claimAsOwner() ? owner.context : shared(slot);
  }

  /** Takes over a slot whose thread has ended. Returns null if another thread has the slot. */
  private static @Nullable Owner succeed(@Nullable Owner last, Thread thread, int slot) {
    if (last != null && !last.hasEnded()) {
      return null;
    }
    Owner next = new Owner(thread, last == null ? new RenderContext() : last.context);
    return OWNERS.compareAndSet(slot, last, next) ? next : null;
  }

  private static RenderContext shared(int first) {
    for (int step = 0; step < SLOTS; step++) {
      int slot = (first + step) & (SLOTS - 1);
      if (SHARED.get(slot) == null) {
        SHARED.compareAndSet(slot, null, new RenderContext());
      }
      RenderContext context = SHARED.get(slot);
      if (context.claim()) {
        return context;
      }
    }
    return new RenderContext();
  }
}
