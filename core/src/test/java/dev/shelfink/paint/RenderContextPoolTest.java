package dev.shelfink.paint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RenderContextPoolTest {
  @Test
  void nestedRendersGetContextsOfTheirOwn() {
    List<RenderContext> held = Stream.generate(RenderContextPool::acquire).limit(300).toList();
    held.forEach(RenderContext::release);
    assertThat(held).doesNotHaveDuplicates();
  }

  /** There are more threads than slots, and they end while others start. */
  @Test
  void noTwoThreadsHoldOneContext() throws InterruptedException {
    Set<RenderContext> held = ConcurrentHashMap.newKeySet();
    AtomicInteger clashes = new AtomicInteger();
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      Thread thread =
          new Thread(
              () -> {
                for (int turn = 0; turn < 200; turn++) {
                  RenderContext context = RenderContextPool.acquire();
                  clashes.addAndGet(held.add(context) ? 0 : 1);
                  LockSupport.parkNanos(1000);
                  held.remove(context);
                  context.release();
                }
              });
      threads.add(thread);
      thread.start();
    }
    for (Thread thread : threads) {
      thread.join();
    }
    assertThat(clashes).hasValue(0);
  }

  @Test
  void threadsThatComeAndGoReuseContexts() throws InterruptedException {
    Set<RenderContext> seen = ConcurrentHashMap.newKeySet();
    for (int i = 0; i < 1000; i++) {
      Thread thread =
          new Thread(
              () -> {
                RenderContext context = RenderContextPool.acquire();
                seen.add(context);
                context.release();
              });
      thread.start();
      thread.join();
    }
    assertThat(seen)
        .hasSizeLessThanOrEqualTo(Math.max(64, 4 * Runtime.getRuntime().availableProcessors()));
  }
}
