package dev.shelfink.text.font;

import dev.shelfink.raster.bits.RamOrder;
import dev.shelfink.support.Limits;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A chain of faces in one weight and RAM order, at every size. It bounds the memory of all its
 * sizes together, and starts over when that is used up. Thread-safe.
 */
public final class FallbackChain {
  private static final long MAX_BYTES = 16 << 20;

  /**
   * For all chains together. A server has one for each weight and RAM order that it is asked for.
   */
  private static final long MAX_TOTAL_BYTES =
      Math.max(MAX_BYTES, Math.min(512 << 20, Runtime.getRuntime().maxMemory() / 8));

  private static final AtomicLong TOTAL_BYTES = new AtomicLong();

  private static final Map<Key, WeakReference<FallbackChain>> SHARED = new WeakHashMap<>();

  /** All that decides what the glyphs look like. */
  record Key(
      List<Typeface> faces, boolean bold, RamOrder order, boolean outlines, GlyphEffect effect) {}

  final boolean bold;
  final RamOrder order;
  final GlyphEffect effect;

  /** Whether its glyphs are outlines, and not pixels. */
  final boolean outlines;

  private final Key key;
  private final AtomicLong bytes = new AtomicLong();

  /**
   * The strikes, by em. Threads may race to fill this, since a strike's fields are final and any
   * copy will do.
   */
  private final @Nullable FontStrike[] sizes = new FontStrike[Limits.FONT_SIZE + 1];

  private FallbackChain(Key key) {
    this.key = key;
    this.bold = key.bold();
    this.order = key.order();
    this.effect = key.effect();
    this.outlines = key.outlines();
  }

  /** Returns the one chain for a key, so that all renderers with these faces share their glyphs. */
  static synchronized FallbackChain shared(Key key) {
    WeakReference<FallbackChain> known = SHARED.get(key);
    FallbackChain chain = known == null ? null : known.get();
    if (chain == null) {
      chain = new FallbackChain(key);
      // An entry lives as long as its key object, which must be the one that the chain holds.
      SHARED.remove(key);
      SHARED.put(key, new WeakReference<>(chain));
    }
    return chain;
  }

  public FontStrike at(int em) {
    FontStrike font = sizes[em];
    if (font == null) {
      font = new FontStrike(this, em);
      countBytes(FontStrike.EMPTY_BYTES);
      sizes[em] = font;
    }
    return font;
  }

  /** The first face that has a whole cluster, or else its base character. */
  @Nullable Typeface faceFor(String cluster) {
    Typeface withBase = null;
    for (Typeface face : key.faces()) {
      if (face.glyph(cluster.codePointAt(0)) != 0) {
        if (lacking(face, cluster).isEmpty()) {
          return face;
        }
        withBase = withBase == null ? face : withBase;
      }
    }
    return withBase;
  }

  /** The visible characters of a text that a face does not have. */
  static String lacking(@Nullable Typeface face, String text) {
    StringBuilder lacking = new StringBuilder();
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      if (!CharacterClasses.isJoinerOrSelector(c) && (face == null || face.glyph(c) == 0)) {
        lacking.appendCodePoint(c);
      }
    }
    return lacking.toString();
  }

  /** Accounts for memory that one of its fonts has taken. */
  public void countBytes(int more) {
    TOTAL_BYTES.addAndGet(more);
    if (bytes.addAndGet(more) > MAX_BYTES) {
      clear();
    }
    if (TOTAL_BYTES.get() > MAX_TOTAL_BYTES) {
      clearAll();
    }
  }

  private void clear() {
    TOTAL_BYTES.addAndGet(-bytes.getAndSet(0));
    Arrays.fill(sizes, null);
  }

  private static synchronized void clearAll() {
    for (WeakReference<FallbackChain> known : SHARED.values()) {
      FallbackChain chain = known.get();
      if (chain != null) {
        chain.clear();
      }
    }
    TOTAL_BYTES.set(0); // What is left belongs to chains that have been collected.
  }
}
