package dev.shelfink.diagnostics;

import dev.shelfink.SourceRange;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element as its author wrote it. A reader may lower it to several nodes of the scene, which all
 * refer to it. Each case of an element has one of its own, with the element's id.
 *
 * @param key what tells it from the other elements of its canvas, or of its {@code use}
 * @param use the SVG {@code use} element that draws it, if one does
 * @param repeats the number of repeats that it lies in
 * @param styles the declarations of the styles that it takes keys from
 * @param cases the cases that lead to this form of it, the outermost first
 * @param alternative the alternative that its canvas is, if it is one
 */
public record SourceElement(
    String key,
    @Nullable SourceElement use,
    String type,
    SourceRange range,
    @Nullable SourceElement parent,
    int repeats,
    List<SourceRange> styles,
    List<SourceRange> cases,
    @Nullable SourceRange alternative) {

  /** Whether an author's own id can serve as a key, as no id that is made up can equal it. */
  public static boolean isUsableAsKey(String id) {
    return !id.isBlank() && !id.startsWith("/") && id.indexOf('[') < 0 && id.indexOf('>') < 0;
  }

  /** Its id, without the items of its repeats. */
  public String id() {
    return id(use, key);
  }

  /** The id of the element with this key, as a {@code use} or the file itself draws it. */
  public static String id(@Nullable SourceElement use, String key) {
    return use == null ? key : use.id() + ">" + key;
  }

  /** A record's own hash and text would visit the elements around it once for each way to them. */
  @Override
  public int hashCode() {
    return key.hashCode();
  }

  @Override
  public String toString() {
    return id();
  }
}
