package dev.shelfink.diagnostics;

import dev.shelfink.Diagnostic;
import dev.shelfink.SourceRange;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a node of the scene, and each painter and evaluator that is compiled from it, comes from.
 * Their problems are made here, and so have a place.
 *
 * @param name what messages call it: its type, and its id if it has one
 * @param element null for what is no part of an element, such as a mapping's formula
 * @param boxed whether the node's box is, or lies in, the box of its element. It is not if the node
 *     only offers room, as most nodes of an SVG drawing do
 * @param items the current item of each repeat around it, the outermost first
 * @param field the field that its problems are blamed on
 */
public record Origin(
    SourceRange place,
    String name,
    @Nullable SourceElement element,
    boolean boxed,
    List<Item> items,
    @Nullable String field) {

  /**
   * An item of a list.
   *
   * @param alias what expressions call it
   * @param number its position, from 1
   */
  public record Item(String list, String alias, int number) {}

  /** The origin of something that is no element. */
  public static Origin of(SourceRange place, String name) {
    return of(place, name, null, false);
  }

  public static Origin of(
      SourceRange place, String name, @Nullable SourceElement element, boolean boxed) {
    return new Origin(place, name, element, boxed, List.of(), null);
  }

  /** This origin as messages are to give it. */
  public Origin shownAs(SourceRange otherPlace, String otherName) {
    return new Origin(otherPlace, otherName, element, boxed, items, field);
  }

  /** The origin of a node that only offers room to the same element. */
  public Origin unboxed() {
    return new Origin(place, name, element, false, items, field);
  }

  /** This origin in the cells of these items. */
  public Origin inItems(List<Item> current) {
    return current.isEmpty() ? this : new Origin(place, name, element, boxed, current, field);
  }

  /** This origin as a part of another element, as the shapes of a logo are of its picture. */
  public Origin partOf(Origin owner) {
    return new Origin(place, name, owner.element, false, owner.items, field);
  }

  /**
   * This origin for the problems that a field's value causes, or that none does if it is null. The
   * field is named as in expressions, so {@code item.price} becomes {@code items.2.price}.
   */
  public Origin withField(@Nullable String written) {
    String key = written;
    for (Item item : items) {
      if (written != null && written.startsWith(item.alias + ".")) {
        key = item.list + "." + item.number + written.substring(item.alias.length());
      }
    }
    return new Origin(place, name, element, boxed, items, key);
  }

  /** The id of its element, or of one around that, with the numbers of the items that it shows. */
  public String idOf(SourceElement enclosing) {
    StringBuilder id = new StringBuilder(enclosing.id());
    for (int i = 0; i < Math.min(enclosing.repeats(), items.size()); i++) {
      id.append('[').append(items.get(i).number).append(']');
    }
    return id.toString();
  }

  /** A problem of this node. Its message is the place, the name and the cause. */
  public Diagnostic problem(String code, String cause) {
    return Diagnostic.of(code, this + ": " + cause)
        .withRange(place)
        .withElement(element == null ? null : idOf(element))
        .withField(field);
  }

  /** What starts each message about it, such as {@code tag.json:12:5: price}. */
  @Override
  public String toString() {
    return place + ": " + name;
  }
}
