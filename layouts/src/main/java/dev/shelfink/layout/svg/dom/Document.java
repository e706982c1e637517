package dev.shelfink.layout.svg.dom;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A parsed file.
 *
 * @param ids the first element of each id
 * @param styleSheets the {@code style} elements, in order
 */
public record Document(Element root, Map<String, Element> ids, List<Element> styleSheets) {
  /** The element that {@code #id} or {@code url(#id)} names, if it is in this file. */
  public @Nullable Element find(String reference) {
    String link = reference.strip();
    int close = link.indexOf(')');
    if (link.regionMatches(true, 0, "url(", 0, 4) && close > 0) {
      link = link.substring(4, close).replace("\"", "").replace("'", "").strip();
    }
    return link.startsWith("#") ? ids.get(link.substring(1)) : null;
  }
}
