package dev.shelfink.layout.svg.dom;

import dev.shelfink.SourceRange;
import dev.shelfink.layout.source.SourceText;
import dev.shelfink.layout.source.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An element as it stands in the file. It finds the places of the element's keys and values. */
public final class Markup {
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(?<=\\s)([^\\s=]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");

  /** The attributes that hold keys, besides {@code data-*}. */
  private static final Pattern HOLDS_KEYS = Pattern.compile("style|id|data-.*|.*:(?:label|id)");

  private final SourceText source;
  private final int start;
  private final int contentStart;
  private int end;

  /** Both are read when a value is first searched for. */
  private @Nullable List<Attribute> attributes;

  private @Nullable Excerpt content;

  private final class Attribute {
    private final String name;
    private final String plainName;
    private final int nameStart;
    private final int valueStart;
    private final int valueEnd;
    private @Nullable Excerpt value;

    Attribute(Matcher match) {
      name = match.group(1);
      plainName =
          name.substring(name.startsWith("data-") ? "data-".length() : name.indexOf(':') + 1)
              .replace("-", "");
      nameStart = match.start(1);
      valueStart = match.start(2) + 1;
      valueEnd = match.end(2) - 1;
    }

    /** Whether it is the key's own, as {@code data-min-size} is that of {@code minSize}. */
    boolean isFor(String key) {
      return plainName.equalsIgnoreCase(key.replace("-", ""));
    }

    @Nullable Spelling find(String prefix, String wanted) {
      if (value == null) {
        value = new Excerpt(source, valueStart, valueEnd);
      }
      return value.find(prefix, wanted);
    }
  }

  Markup(SourceText source, int start, int contentStart) {
    this.source = source;
    this.start = start;
    this.contentStart = contentStart;
    end = contentStart;
  }

  boolean isEmptyTag() {
    return source.text().startsWith("/>", contentStart - 2);
  }

  void endAt(int index) {
    end = index;
  }

  public SourceRange startTag() {
    return source.range(start, contentStart);
  }

  /** From the start tag to the end tag. */
  public SourceRange whole() {
    return source.range(start, end);
  }

  /**
   * The place of a key: its attribute's name, or its part of a layer name, or else the start tag.
   */
  public SourceRange placeOfKey(String key) {
    for (Attribute attribute : attributes()) {
      if (attribute.isFor(key)) {
        return source.range(attribute.nameStart, attribute.nameStart + attribute.name.length());
      }
    }
    Spelling inName = inKeys("", key + ":");
    return inName == null ? startTag() : inName.range(0, key.length());
  }

  /**
   * Finds the value of a key in the key's own attribute, or else in a style or a layer name.
   * Returns null if an editor has encoded it, or an entity of the file stands for it.
   */
  public @Nullable Spelling inAttributes(String key, String value) {
    for (Attribute attribute : attributes()) {
      Spelling found = attribute.isFor(key) ? attribute.find("", value) : null;
      if (found != null) {
        return found;
      }
    }
    Spelling declared = inKeys(key + ":", value);
    return declared != null ? declared : inKeys("", value);
  }

  /** Finds a value in the characters between the tags, by preference as that of a CSS property. */
  public @Nullable Spelling inContent(String property, String value) {
    if (content == null) {
      content = new Excerpt(source, contentStart, end);
    }
    Spelling declared = property.isEmpty() ? null : content.find(property + ":", value);
    return declared != null ? declared : content.find("", value);
  }

  private @Nullable Spelling inKeys(String prefix, String value) {
    for (Attribute attribute : attributes()) {
      Spelling found =
          HOLDS_KEYS.matcher(attribute.name).matches() ? attribute.find(prefix, value) : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private List<Attribute> attributes() {
    if (attributes == null) {
      attributes = new ArrayList<>();
      Matcher match = ATTRIBUTE.matcher(source.text()).region(start, contentStart);
      while (match.find()) {
        attributes.add(new Attribute(match));
      }
    }
    return attributes;
  }
}
