package dev.shelfink.product.table;

import java.util.EnumMap;
import java.util.Map;

/**
 * What messages call the options that would cure a problem. A front end may spell them its own way.
 * Immutable.
 */
public final class OptionNames {
  /** The words for a caller that has no spelling of its own. */
  public static final OptionNames DEFAULT = new OptionNames(Map.of());

  /** An option that messages refer to. */
  public enum Option {
    FROM("from", "the mapping"),
    TODAY("today"),
    MAP("map"),
    DECIMAL("decimal"),
    DATE_ORDER("dateOrder"),
    FORMAT("format"),
    ENCODING("encoding"),
    DELIMITER("delimiter"),
    SHEET("sheet"),
    CURRENCY("currency", "the tag's currency");

    private final String key;
    private final String defaultName;

    Option(String key) {
      this(key, "the option " + key);
    }

    Option(String key, String defaultName) {
      this.key = key;
      this.defaultName = defaultName;
    }
  }

  private final Map<Option, String> names = new EnumMap<>(Option.class);

  /**
   * Takes a front end's spellings by the name of the builder's method.
   *
   * @throws IllegalArgumentException if a key names no option
   */
  public OptionNames(Map<String, String> spellings) {
    for (Option option : Option.values()) {
      names.put(option, spellings.getOrDefault(option.key, option.defaultName));
    }
    for (String key : spellings.keySet()) {
      requireOption(key);
    }
  }

  private static void requireOption(String key) {
    for (Option option : Option.values()) {
      if (option.key.equals(key)) {
        return;
      }
    }
    throw new IllegalArgumentException("There is no option \"" + key + "\".");
  }

  /** Returns the option's name, such as "the option sheet". */
  public String of(Option option) {
    return names.getOrDefault(option, option.defaultName);
  }

  /** Returns the option with a value, such as "the mapping shopify". */
  public String of(Option option, String value) {
    return of(option) + " " + value;
  }

  /** Returns the option that takes a field from a column. The column is quoted where needed. */
  public String map(String field, String column) {
    boolean plain = column.matches("[\\p{L}\\d_.-]+");
    return of(Option.MAP, field + "=" + (plain ? column : FileMessages.quote(column)));
  }

  /** As {@link #of(Option)}, for the start of a sentence. A front end's spelling is kept. */
  public String capitalised(Option option) {
    String name = of(option);
    return name.startsWith("the ") ? "T" + name.substring(1) : name;
  }
}
