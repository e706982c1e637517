package dev.shelfink.product.table.xml;

import dev.shelfink.product.table.ColumnWords;
import dev.shelfink.product.table.Header;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import org.jspecify.annotations.Nullable;

/**
 * The distinct paths of elements and attributes at the start of a file, as a tree with counts. It
 * serves to choose the element that holds a product.
 */
final class XmlOutline {
  private static final int MAX_PATHS = 5000;

  /** A choice that this many elements confirm ends the search. */
  private static final int ENOUGH_PRODUCTS = 100;

  /** One path from the root. */
  static final class PathNode {
    final String name;
    final @Nullable PathNode parent;
    private final Map<String, PathNode> children = new LinkedHashMap<>();
    private long count;

    /** How many wanted columns its rows would have. */
    int known;

    PathNode(String name, @Nullable PathNode parent) {
      this.name = name;
      this.parent = parent;
    }

    /** Returns how many of the enclosing elements have the same name. */
    int sameNameAbove() {
      int same = 0;
      for (PathNode above = parent; above != null; above = above.parent) {
        same += above.name.equals(name) ? 1 : 0;
      }
      return same;
    }

    private boolean hasPrice() {
      return children.keySet().stream().anyMatch(ColumnWords::mentionsPrice);
    }
  }

  private static final Comparator<PathNode> LIKELIER =
      Comparator.<PathNode>comparingInt(path -> path.known)
          .thenComparing(path -> path.count > 1)
          .thenComparingInt(path -> path.known > 0 && path.hasPrice() ? 1 : 0)
          .thenComparingInt(path -> path.children.size());

  private final Set<String> wanted;
  private final @Nullable String asked;
  private final List<PathNode> paths = new ArrayList<>();

  /** Reads as much of the file as it takes to be sure of {@link #product}. */
  XmlOutline(XmlEvents events, Set<String> wanted, @Nullable String asked) {
    this.wanted = wanted;
    this.asked = asked == null ? null : asked.substring(asked.indexOf(':') + 1).strip();
    PathNode current = new PathNode("", null);
    long elements = 0;
    long nextCheck = 1 << 13;
    for (int event; (event = events.next()) != XMLStreamConstants.END_DOCUMENT; ) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        current = enter(current, events.xml.getLocalName());
        for (int i = 0; i < events.xml.getAttributeCount(); i++) {
          enter(current, events.xml.getAttributeLocalName(i));
        }
        if (++elements == nextCheck) {
          if (isSettled()) {
            return;
          }
          nextCheck *= 2;
        }
      } else if (event == XMLStreamConstants.END_ELEMENT && current.parent != null) {
        current = current.parent;
      }
    }
  }

  private PathNode enter(PathNode parent, String name) {
    PathNode path = parent.children.get(name);
    if (path == null) {
      path = new PathNode(name, parent);
      if (paths.size() < MAX_PATHS) {
        parent.children.put(name, path);
        paths.add(path);
      }
    }
    path.count++;
    return path;
  }

  /** A long list of categories with an id and a name may come before the products. */
  private boolean isSettled() {
    PathNode product = product();
    return product != null
        && product.count >= ENOUGH_PRODUCTS
        && (asked != null || product.known > 2 || (product.known > 1 && product.hasPrice()));
  }

  /** Returns the path with most of the wanted columns, or null if no element has any content. */
  @Nullable PathNode product() {
    PathNode best = null;
    for (PathNode path : paths) {
      if (!path.children.isEmpty() && (asked == null || path.name.equalsIgnoreCase(asked))) {
        path.known = wantedColumns(path).size();
        best = best == null || LIKELIER.compare(path, best) > 0 ? path : best;
      }
    }
    return best;
  }

  /** Returns the names of the elements that could be asked for. */
  List<String> choices() {
    return paths.stream()
        .filter(path -> !path.children.isEmpty())
        .map(path -> path.name)
        .distinct()
        .limit(20)
        .toList();
  }

  private Set<String> wantedColumns(PathNode product) {
    Set<String> keys = new HashSet<>();
    addWanted(keys, product, "");
    for (PathNode above = product.parent; above != null; above = above.parent) {
      for (PathNode value : above.children.values()) {
        String key = Header.key(above.name + value.name);
        if (value.children.isEmpty() && wanted.contains(key)) {
          keys.add(key);
        }
      }
    }
    return keys;
  }

  private void addWanted(Set<String> keys, PathNode path, String prefix) {
    for (PathNode child : path.children.values()) {
      String key = prefix + Header.key(child.name);
      // The element <items> of <root> is no value, even if a layout has a field of that name.
      boolean mayBeValue = child.children.values().stream().allMatch(x -> x.children.isEmpty());
      if (wanted.contains(key) && mayBeValue) {
        keys.add(key);
      }
      if (wanted.stream().anyMatch(name -> name.startsWith(key))) {
        addWanted(keys, child, key);
        addWanted(keys, child, key + 1);
        for (PathNode item : child.children.values()) {
          addWanted(keys, item, key + 1);
        }
      }
    }
  }
}
