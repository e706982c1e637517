package dev.shelfink.expr.unit;

import dev.shelfink.expr.number.Decimals;
import dev.shelfink.expr.unit.PackUnit.Kind;
import dev.shelfink.support.Suggestions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds out what the text of a unit means, whatever its letter case, spaces and full stops. The
 * usual names are in a hash table that is searched without allocating. Any other text is worked out
 * once, with {@link UnitWords} and {@link PackSize}, and then remembered. Thread-safe.
 */
public final class Units {
  /** The size of the hash table: a power of two, about four times the number of names. */
  private static final int SLOTS = 512;

  private static final @Nullable Name[] TABLE = new Name[SLOTS];
  private static final List<String> SYMBOLS = new ArrayList<>();

  /** The units whose name is one letter, by that letter. Most products have g or l. */
  private static final @Nullable Unit[] LETTERS = new Unit[0x80];

  /** A power of two. A catalogue has a few dozen unusual units. */
  private static final int CACHE_SLOTS = 256;

  private static final Map<Unit, PackUnit> PLAIN = new EnumMap<>(Unit.class);

  private record Name(String folded, Unit unit) {}

  private record CacheEntry(String text, @Nullable PackUnit meaning) {}

  static {
    for (Unit unit : Unit.values()) {
      PLAIN.put(unit, PackUnit.of(unit, 1));
      if (!SYMBOLS.contains(unit.symbol())) {
        SYMBOLS.add(unit.symbol());
        add(unit.symbol(), unit);
      }
      for (String name : unit.otherNames.split(" ", -1)) {
        if (!name.isEmpty()) {
          add(name, unit);
        }
      }
    }
  }

  private final boolean imperial;

  /** Indexed by the text's hash. A race between threads does no harm, as entries are immutable. */
  private final @Nullable CacheEntry[] cache = new CacheEntry[CACHE_SLOTS];

  /** In the United Kingdom and Ireland a pint is 568 ml; elsewhere it is the US one, 473 ml. */
  public Units(Locale locale) {
    imperial = Arrays.asList("GB", "IE").contains(locale.getCountry());
  }

  private static void add(String name, Unit unit) {
    String folded = name.toLowerCase(Locale.ROOT).replace(" ", "");
    if (folded.length() == 1 && folded.charAt(0) < LETTERS.length) {
      LETTERS[folded.charAt(0)] = unit;
    }
    int slot = folded.hashCode();
    while (TABLE[slot & (SLOTS - 1)] != null) {
      slot++;
    }
    TABLE[slot & (SLOTS - 1)] = new Name(folded, unit);
  }

  /** Returns what these characters mean, or null if they may be an unknown weight or volume. */
  public @Nullable PackUnit lookUp(char[] chars, int start, int end) {
    Unit usual = find(chars, start, end);
    if (usual != null) {
      return PLAIN.get(usual);
    }
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = 31 * hash + chars[i];
    }
    // Each text has two slots, so that two texts with one hash do not keep evicting each other.
    int slot = (hash ^ hash >>> 8) & (CACHE_SLOTS - 2);
    for (int i = slot; i < slot + 2; i++) {
      CacheEntry known = cache[i];
      if (known != null && equal(known.text, chars, start, end)) {
        return known.meaning;
      }
    }
    String text = new String(chars, start, end - start);
    PackUnit meaning = parse(text);
    cache[cache[slot] == null ? slot : slot + 1] = new CacheEntry(text, meaning);
    return meaning;
  }

  /** As {@link #lookUp(char[], int, int)}. */
  public @Nullable PackUnit lookUp(String text) {
    return lookUp(text.toCharArray(), 0, text.length());
  }

  private static boolean equal(String text, char[] chars, int start, int end) {
    boolean same = text.length() == end - start;
    for (int i = start; same && i < end; i++) {
      same = text.charAt(i - start) == chars[i];
    }
    return same;
  }

  private @Nullable PackUnit parse(String text) {
    PackSize size = PackSize.parse(text);
    PackUnit word = UnitWords.find(size == null ? text : size.unit());
    if (word == null) {
      return null;
    }
    long factor = word.factor();
    if (size != null) {
      BigDecimal total = size.certainTotal();
      boolean splitsThing = total != null && total.scale() > 0 && word.kind() == Kind.ASSUMED;
      if (total == null || total.signum() == 0 || total.precision() > 12 || splitsThing) {
        return null;
      }
      factor =
          Decimals.of(total.unscaledValue().longValue() * Decimals.digits(factor), total.scale());
    }
    Unit unit = imperial ? word.unit().imperial() : word.unit();
    return new PackUnit(unit, factor, size != null, word.kind(), word.singular(), word.written());
  }

  /** Returns the unit that has these characters as one of its usual names, or null. */
  private @Nullable Unit find(char[] chars, int start, int end) {
    Unit usual = end - start == 1 && chars[start] < 0x80 ? LETTERS[chars[start]] : null;
    return usual != null ? usual : search(chars, start, end);
  }

  private @Nullable Unit search(char[] chars, int start, int end) {
    int slot = 0;
    for (int i = start; i < end; i++) {
      if (!isFiller(chars[i])) {
        slot = 31 * slot + Character.toLowerCase(chars[i]);
      }
    }
    for (Name name; (name = TABLE[slot & (SLOTS - 1)]) != null; slot++) {
      if (matches(name.folded, chars, start, end)) {
        return imperial ? name.unit.imperial() : name.unit;
      }
    }
    return null;
  }

  /** Returns the end of a message about a name that is not a unit. */
  public static String advice(String name) {
    return "Units are "
        + String.join(", ", SYMBOLS)
        + ", and counted things such as rolls."
        + (name.length() > 2 ? Suggestions.didYouMean(name, SYMBOLS) : "");
  }

  private static boolean matches(String folded, char[] chars, int start, int end) {
    int at = 0;
    for (int i = start; i < end; i++) {
      if (!isFiller(chars[i])
          && (at == folded.length() || folded.charAt(at++) != Character.toLowerCase(chars[i]))) {
        return false;
      }
    }
    return at == folded.length();
  }

  private static boolean isFiller(char c) {
    return c <= ' ' || c == '.' || c == '_' || c == '\u00a0';
  }
}
