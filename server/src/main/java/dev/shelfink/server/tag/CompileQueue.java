package dev.shelfink.server.tag;

import dev.shelfink.server.http.HttpProblem;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/** Compiles one layout at a time, so that new variants cannot take every core. */
final class CompileQueue {
  /** The threads that may wait to compile. The rest of the pool stays free for cached renderers. */
  private static final int MAX_WAITING = 128;

  private final ReentrantLock turn = new ReentrantLock(true);
  private final Duration patience;

  CompileQueue(Duration patience) {
    this.patience = patience;
  }

  /** Runs a compilation when its turn comes, or throws a 503 if that takes too long. */
  <T> T inTurn(Supplier<T> compilation) {
    try {
      if (turn.getQueueLength() < MAX_WAITING
          && turn.tryLock(patience.toNanos(), TimeUnit.NANOSECONDS)) {
        try {
          return compilation.get();
        } finally {
          turn.unlock();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw HttpProblem.overloaded("Too many requests are waiting for a layout to be compiled.");
  }
}
