package dev.shelfink.layout.json;

import dev.shelfink.SourceRange;
import dev.shelfink.diagnostics.SourceElement;
import dev.shelfink.layout.source.Value;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The way to an object in a layout, from which the elements there get their ids.
 *
 * @param path keys and indexes from the top of the layout and through its includes, such as {@code
 *     /elements/2/file/elements/0}
 * @param parent the element that the object's own elements lie in
 * @param alternative the alternative that is being read, if one is
 * @param owners for each id that the author has given, the path of the first element that has it
 */
record ElementPath(
    String path,
    @Nullable SourceElement parent,
    @Nullable SourceRange alternative,
    Map<String, String> owners) {
  /** The path of the object that has the elements of a canvas. */
  static ElementPath ofCanvas(String path, @Nullable SourceRange alternative) {
    return new ElementPath(path, null, alternative, new HashMap<>());
  }

  /** The path of an item in the list under a key. */
  ElementPath item(String key, int index) {
    return at(path + "/" + key + "/" + index);
  }

  ElementPath at(String other) {
    return new ElementPath(other, parent, alternative, owners);
  }

  ElementPath inside(SourceElement element) {
    return new ElementPath(path, element, alternative, owners);
  }

  /** The id of the element here: its own, unless an earlier element has that, and else the path. */
  String idOf(Value element) {
    Value own = element.members().get("id");

    return own != null
            && SourceElement.isUsableAsKey(own.text())
            && owners.computeIfAbsent(own.text(), unused -> path).equals(path)
        ? own.text()
        : path;
  }
}
