package dev.shelfink.text.font;

import dev.shelfink.raster.bits.RamOrder;
import dev.shelfink.scene.style.TextStyle;
import dev.shelfink.support.BoundedCache;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fonts that a layout may use, and the glyphs made from them so far. Thread-safe. */
public final class FontLibrary {
  /**
   * A font.
   *
   * @param names what a layout may call it; the first is the one that messages offer
   * @param fallback whether it also serves the characters that other fonts lack
   */
  public record Entry(List<String> names, Typeface regular, Typeface bold, boolean fallback) {}

  private record Key(
      List<Entry> chosen, boolean bold, RamOrder order, boolean outlines, GlyphEffect effect) {}

  private static final int CACHED_CHAINS = 32;

  private final List<Entry> entries;
  private final BoundedCache<Key, FallbackChain> chains = new BoundedCache<>(CACHED_CHAINS);

  /** Where names are the same, and among fallbacks, the earlier entry wins. */
  public FontLibrary(List<Entry> entries) {
    this.entries = List.copyOf(entries);
  }

  public List<String> names() {
    return entries.stream().map(entry -> entry.names().get(0)).distinct().toList();
  }

  /** The fonts that are known among names parted by commas, as in CSS. */
  public List<Entry> find(String names) {
    List<Entry> found = new ArrayList<>();
    for (String name : names.split(",", -1)) {
      Entry entry = named(plain(name));
      if (entry != null) {
        found.add(entry);
      }
    }
    return found;
  }

  /** The chain of these fonts, or else the default one, followed by the fallbacks. */
  public FallbackChain chain(List<Entry> chosen, boolean bold, RamOrder order, boolean outlines) {
    return chain(chosen, bold, order, outlines, GlyphEffect.NONE);
  }

  /** The same chain, with an effect on all its glyphs. */
  public FallbackChain chain(
      List<Entry> chosen, boolean bold, RamOrder order, boolean outlines, GlyphEffect effect) {
    List<Entry> first = chosen.isEmpty() ? find(TextStyle.DEFAULT_FONT) : chosen;
    return chains.get(new Key(first, bold, order, outlines, effect), this::newChain);
  }

  private FallbackChain newChain(Key key) {
    List<Entry> fonts = new ArrayList<>(key.chosen());
    for (Entry entry : entries) {
      if (entry.fallback()) {
        fonts.add(entry);
      }
    }
    Set<Typeface> faces = new LinkedHashSet<>();
    for (Entry entry : fonts) {
      faces.add(key.bold() ? entry.bold() : entry.regular());
    }
    // A bold face often has fewer characters than its regular one.
    for (Entry entry : fonts) {
      faces.add(entry.regular());
    }
    return FallbackChain.shared(
        new FallbackChain.Key(
            List.copyOf(faces), key.bold(), key.order(), key.outlines(), key.effect()));
  }

  private @Nullable Entry named(String wanted) {
    for (Entry entry : entries) {
      for (String name : entry.names()) {
        if (plain(name).equals(wanted)) {
          return entry;
        }
      }
    }
    return null;
  }

  /** Editors write one family as {@code 'DejaVu Sans'}, {@code DejaVuSans} or in lower case. */
  private static String plain(String name) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (" \t\n'\"-_".indexOf(name.charAt(i)) < 0) {
        plain.append(name.charAt(i));
      }
    }
    return plain.toString().toLowerCase(Locale.ROOT);
  }
}
