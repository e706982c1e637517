package dev.shelfink;

import java.util.List;

/**
 * A value that a layout takes from each row.
 *
 * @param optional whether a row may lack it
 * @param members for a list, the fields of each item; else empty
 */
public record Field(String name, Type type, boolean optional, List<Field> members) {
  /** What a field holds. Later releases may add types. */
  public enum Type {
    TEXT,
    NUMBER,
    DATE,
    FLAG,
    LIST,
    /** A date alone, a local date and time, or a date and time with an offset. */
    TIME
  }

  /** Keeps its own copy of the members. */
  public Field {
    members = List.copyOf(members);
  }
}
