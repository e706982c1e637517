package dev.shelfink.expr;

import dev.shelfink.Field;
import java.util.List;

/** The names that expressions may use, and the slot of each in a {@link Row}. Immutable. */
public final class Scope {
  private final List<Field> fields;

  private Scope(List<Field> fields) {
    this.fields = List.copyOf(fields);
  }

  public static Scope of(List<Field> fields) {
    return new Scope(fields);
  }

  /** The layout's fields, in the order of their declaration. */
  public List<Field> fields() {
    return fields;
  }

  /** This scope inside a repeat: {@code as.member} names a member of the list's current item. */
  public Scope withItem(String list, String as) {
    throw new UnsupportedOperationException();
  }

  /** The number by which {@link Row} knows a list field. */
  public int listSlot(String list) {
    throw new UnsupportedOperationException();
  }
}
