package dev.shelfink.paint;

import dev.shelfink.expr.eval.Row;
import dev.shelfink.expr.format.TextBuffer;
import dev.shelfink.raster.fill.PolygonFiller;
import dev.shelfink.support.ScratchKey;
import dev.shelfink.support.ScratchSpace;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * All that changes during a render. It comes from a {@link RenderContextPool}, so a render
 * allocates nothing.
 */
public final class RenderContext {
  private static final ScratchKey<PolygonFiller> SCANLINE = new ScratchKey<>(PolygonFiller::new);

  private final Row row = new Row();
  private final TextBuffer text = new TextBuffer();
  private final OcclusionChecks occlusionChecks = new OcclusionChecks();
  private final ScratchSpace workspace = row.workspace;
  private byte[] ram = new byte[0];
  private final AtomicInteger claimed = new AtomicInteger();

  boolean claim() {
    return claimed.compareAndSet(0, 1);
  }

  /** Gives the context back to its pool. */
  public void release() {
    row.dropPictures();
    claimed.setRelease(0);
  }

  public Row row() {
    return row;
  }

  public OcclusionChecks occlusionChecks() {
    return occlusionChecks;
  }

  /** The bytes being painted. */
  public byte[] ram() {
    return ram;
  }

  /** Points the context at other bytes. */
  public RenderContext on(byte[] ram) {
    // Storing a reference costs a memory fence in the collector's barrier.
    if (this.ram != ram) {
      this.ram = ram;
    }
    return this;
  }

  /** An emptied buffer, for one painter to use until it returns. */
  public TextBuffer text() {
    text.truncate(0);
    return text;
  }

  public PolygonFiller scanline() {
    return scratch(SCANLINE);
  }

  /** This context's own working object for a key. */
  public <T> T scratch(ScratchKey<T> key) {
    return workspace.get(key);
  }
}
