package dev.shelfink.layout.svg.dom;

import dev.shelfink.SourceRange;
import dev.shelfink.diagnostics.Origin;
import dev.shelfink.diagnostics.SourceElement;
import dev.shelfink.layout.source.Spelling;
import dev.shelfink.layout.source.Value;
import dev.shelfink.scene.Content;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.box.Box;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An XML element that knows its place in the file. It does not change once the file is read. */
public final class Element implements XmlNode {
  private static final int LONGEST_ID_SHOWN = 60;

  private final String name;
  private final Map<String, String> attributes;
  private final Markup markup;
  private final String uniqueKey;
  private final String path;
  private final @Nullable Element parent;
  private final @Nullable Element previous;
  private final List<XmlNode> parts = new ArrayList<>();
  private final List<Element> children = new ArrayList<>();

  Element(
      String name,
      Map<String, String> attributes,
      Markup markup,
      @Nullable Element parent,
      boolean ownsId) {
    this.name = name;
    this.attributes = attributes;
    this.markup = markup;
    path = parent == null ? "" : parent.path + "/" + parent.children.size();
    String id = attribute("id", "");
    uniqueKey = ownsId && SourceElement.isUsableAsKey(id) ? id : path;
    this.parent = parent;
    previous =
        parent == null || parent.children.isEmpty()
            ? null
            : parent.children.get(parent.children.size() - 1);
  }

  void add(XmlNode part) {
    parts.add(part);
    if (part instanceof Element child) {
      children.add(child);
    }
  }

  /** The local name of an SVG element. That of any other element has a colon in it. */
  public String name() {
    return name;
  }

  public boolean is(String wanted) {
    return name.equals(wanted);
  }

  /** In the order of the file. Well-known namespaces have their usual prefix, as in xlink:href. */
  public Map<String, String> attributes() {
    return Collections.unmodifiableMap(attributes);
  }

  public @Nullable String attribute(String key) {
    return attributes.get(key);
  }

  /** An attribute without the space around it. */
  public String attribute(String key, String otherwise) {
    return attributes.getOrDefault(key, otherwise).strip();
  }

  /** What it links to, or an empty string. */
  public String href() {
    return attribute("href", attribute("xlink:href", ""));
  }

  /** Its start tag. */
  public SourceRange place() {
    return markup.startTag();
  }

  public Markup markup() {
    return markup;
  }

  /** Its id if that is its alone, and else its position below the root, such as {@code /3/0}. */
  public String key() {
    return uniqueKey;
  }

  /** The text element that it is, or is a part of; null if there is none. */
  public @Nullable Element enclosingText() {
    return is("text") || is("flowRoot") ? this : parent == null ? null : parent.enclosingText();
  }

  /**
   * Finds a value that this element gives: in its attributes or, for a text or a style sheet,
   * between its tags.
   *
   * @param key the attribute or property; empty for the words of a text
   */
  public @Nullable Spelling find(String key, String value) {
    Element text = enclosingText();
    if (is("style")) {
      return markup.inContent(key, value);
    } else if (!key.isEmpty() || text == null) {
      return markup.inAttributes(key, value);
    }
    Spelling own = markup.inContent("", value);
    return own != null ? own : text.markup.inContent("", value);
  }

  /**
   * The value of one of its keys, with its places. Where they are not found, they are the start
   * tag.
   */
  public Value value(String key, String text) {
    Spelling spelling = find(key, text);
    SourceRange place = spelling == null ? place() : spelling.range(0, text.length());
    return new Value(
        Value.Kind.ATTRIBUTE, place, markup.placeOfKey(key), text, List.of(), Map.of(), spelling);
  }

  public @Nullable Element parent() {
    return parent;
  }

  /** The sibling before it. */
  public @Nullable Element previous() {
    return previous;
  }

  public List<Element> children() {
    return Collections.unmodifiableList(children);
  }

  public List<XmlNode> parts() {
    return Collections.unmodifiableList(parts);
  }

  /** What messages call it: its name, and its id if it has one. */
  public String label() {
    String id = LayerNames.fromUtf8Bytes(attribute("id", ""));
    return id.isEmpty()
        ? name
        : name + " \"" + id.substring(0, Math.min(id.length(), LONGEST_ID_SHOWN)) + "\"";
  }

  /** A node for a clip or a group, which has no box of its own that could be listed. */
  public Node node(Box box, Content content) {
    return Node.of(Origin.of(place(), label()), box, content);
  }
}
