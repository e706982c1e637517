package dev.shelfink.cli.render;

import dev.shelfink.cli.common.CommandException;
import dev.shelfink.cli.format.ContactSheet;
import dev.shelfink.cli.output.Output;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Spreads rows over the workers and takes their results in the order of the rows. */
final class Batch implements AutoCloseable {
  /** Enough for a worker to have its next chunk ready while the oldest is committed. */
  private static final int CHUNKS_PER_THREAD = 3;

  private final BatchSettings settings;
  private final Output output;
  private final Summary summary;
  private final int maxChunks;
  private final ExecutorService workers;
  private final @Nullable ContactSheet sheet;
  private final Queue<Future<Chunk>> running = new ArrayDeque<>();
  private @Nullable Chunk filling;
  private int chunks;

  Batch(BatchSettings settings, Output output, Summary summary, int threads) {
    this.settings = settings;
    this.output = output;
    this.summary = summary;
    maxChunks = CHUNKS_PER_THREAD * threads;
    sheet = settings.sheet() ? new ContactSheet((png, page) -> output.sheet(page, png)) : null;
    workers = Executors.newFixedThreadPool(threads);
  }

  /** Takes a row; waits while all chunks are in use. */
  void add(BatchRow row) {
    if (filling == null) {
      filling = emptyChunk();
    }
    if (!filling.add(row)) {
      running.add(workers.submit(filling, filling));
      filling = null;
    }
  }

  /** Waits for all rows and publishes the manifest. */
  void finish() {
    if (filling != null) {
      running.add(workers.submit(filling, filling));
    }
    while (!running.isEmpty()) {
      commitOldest();
    }
    if (sheet != null) {
      sheet.flush();
    }
    output.finish();
  }

  private Chunk emptyChunk() {
    if (chunks == maxChunks) {
      return commitOldest();
    }
    chunks++;
    return new Chunk(settings, output.writer());
  }

  private Chunk commitOldest() {
    Chunk chunk = await(running.remove());
    chunk.commit(summary, sheet);
    return chunk;
  }

  /** Returns the result of another thread's work, or throws what that thread threw. */
  static <T> T await(Future<T> work) {
    try {
      return work.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CommandException("Interrupted.");
    }
  }

  /** After a failure, no worker may still be writing when the output is cleaned up. */
  @Override
  public void close() {
    running.forEach(chunk -> chunk.cancel(false));
    workers.shutdown();
    try {
      var unused = workers.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
