package dev.shelfink.expr.unit;

import dev.shelfink.support.Suggestions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds a unit by any of its names, whatever the letter case, spaces and full stops. */
public final class Units {
  /** A power of two, about four times the number of names. */
  private static final int SLOTS = 512;

  private static final @Nullable Name[] TABLE = new Name[SLOTS];
  private static final List<String> SYMBOLS = new ArrayList<>();

  /** The units of one letter, which most products have: g, l and m. */
  private static final @Nullable Unit[] LETTERS = new Unit[0x80];

  private record Name(String folded, Unit unit) {}

  static {
    for (Unit unit : Unit.values()) {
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

  /** The unit that these characters name, or null. Allocates nothing. */
  public @Nullable Unit find(char[] chars, int start, int end) {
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

  /** The end of a message about a name that is no unit. */
  public static String advice(String name) {
    return "Units are "
        + String.join(", ", SYMBOLS)
        + "."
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
