package dev.shelfink.tag.select;

import dev.shelfink.Diagnostic;
import dev.shelfink.LayoutException;
import dev.shelfink.Panel;
import dev.shelfink.Renderer;
import dev.shelfink.layout.Layout;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Compiles each layout once for a panel and its settings, one at a time. The cache is bounded by
 * the estimated memory of the renderers, and the least recently used leaves first. Thread-safe.
 */
public final class RendererCache {
  private static final int MAX_ENTRIES = 1000;

  /** A reloaded layout is another object, so the renderers of its old version are never found. */
  private record Key(Layout layout, Panel panel, CompileSettings settings) {}

  /** A renderer, or the reasons why there is none, so that no row repeats a failed compilation. */
  private static final class Entry {
    final @Nullable Renderer renderer;
    final List<Diagnostic> mistakes;

    /** The number of compilations when it was last used. */
    volatile long lastUsed;

    Entry(@Nullable Renderer renderer, List<Diagnostic> mistakes) {
      this.renderer = renderer;
      this.mistakes = mistakes;
    }
  }

  private final Map<Key, Entry> entries = new ConcurrentHashMap<>();
  private final long capacity;
  private final BiConsumer<Panel, Runnable> scheduler;
  private long weight;
  private volatile long compilations;

  /** The scheduler is given each compilation, and runs it before it returns or else throws. */
  public RendererCache(long capacityInBytes, BiConsumer<Panel, Runnable> scheduler) {
    this.capacity = capacityInBytes;
    this.scheduler = scheduler;
  }

  /**
   * Returns the renderer. A hit takes no lock, and writes nothing unless the cache has changed
   * since the entry's last use.
   *
   * @throws LayoutException if the layout cannot be drawn on this panel with these settings
   */
  Renderer get(Layout layout, Panel panel, CompileSettings settings) {
    Key key = new Key(layout, panel, settings);
    Entry entry = entries.get(key);
    if (entry == null) {
      AtomicReference<@Nullable Entry> compiled = new AtomicReference<>();
      scheduler.accept(panel, () -> compiled.set(compileOnce(key)));
      entry = Objects.requireNonNull(compiled.get(), "The compilation was not run.");
    } else if (entry.lastUsed != compilations) {
      entry.lastUsed = compilations;
    }
    if (entry.renderer == null) {
      throw LayoutException.of(entry.mistakes);
    }
    return entry.renderer;
  }

  private synchronized Entry compileOnce(Key key) {
    Entry entry = entries.get(key);
    if (entry != null) {
      return entry;
    }
    try {
      entry = new Entry(key.settings.compile(key.layout, key.panel), List.of());
    } catch (LayoutException e) {
      entry = new Entry(null, e.diagnostics());
    }
    weight += weight(key, entry);
    while (!entries.isEmpty() && (weight > capacity || entries.size() >= MAX_ENTRIES)) {
      Comparator<Map.Entry<Key, Entry>> byUse =
          Comparator.comparingLong(e -> e.getValue().lastUsed);
      remove(Collections.min(entries.entrySet(), byUse).getKey());
    }
    // An entry that is used again must count as newer than this one, which may never be.
    entry.lastUsed = compilations;
    compilations = entry.lastUsed + 1;
    entries.put(key, entry);
    return entry;
  }

  /** Drops the renderers of replaced layouts, and the failures, which a new file may have cured. */
  public synchronized void retain(Predicate<Layout> inUse) {
    entries.forEach(
        (key, entry) -> {
          if (entry.renderer == null || !inUse.test(key.layout)) {
            remove(key);
          }
        });
  }

  public int size() {
    return entries.size();
  }

  public long compilations() {
    return compilations;
  }

  private void remove(Key key) {
    weight -= weight(key, Objects.requireNonNull(entries.remove(key)));
  }

  /** A renderer holds glyphs, and a prepared background for each mix of conditions that it met. */
  private static long weight(Key key, Entry entry) {
    return entry.renderer == null
        ? 1024L * entry.mistakes.size()
        : Math.max(1, key.layout.choices().size())
            * ((512 << 10) + Math.min(24L << 20, 32L * key.panel.frameLength()));
  }
}
