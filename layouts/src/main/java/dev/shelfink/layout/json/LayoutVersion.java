package dev.shelfink.layout.json;

import dev.shelfink.layout.source.KeyReader;
import dev.shelfink.layout.source.Lengths;
import dev.shelfink.layout.source.Value;
import dev.shelfink.layout.source.Value.Kind;
import dev.shelfink.scene.Flow;
import dev.shelfink.scene.box.Length;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that depends on a file's {@code version}. The other readers ask here, and the scene holds
 * only the outcome. A released version never changes what it draws, so a default is corrected by
 * giving the next version another answer.
 */
enum LayoutVersion {
  V1,
  V2;

  private static final int LATEST = values().length;

  /** The version of a file, which is 1 unless it says otherwise. */
  static LayoutVersion of(KeyReader file) {
    Value version = file.get("version");
    if (version == null) {
      return V1;
    }
    Length number = Lengths.parse(version.text());
    if (number != null && number.value() > LATEST) {
      // A later version's keys would all be unknown, so this is the only mistake worth naming.
      throw file.mistakes()
          .fatal(
              version.place(),
              "bad-version",
              ("this layout has version " + version.shown() + ", but this Shelfink reads only up")
                  + (" to version " + LATEST + ". Use a newer Shelfink."));
    }
    for (int known = 1; known <= LATEST; known++) {
      if (version.is(Kind.NUMBER) && Length.units(known).equals(number)) {
        return values()[known - 1];
      }
    }
    file.wrong("version", version, "a whole number from 1 to " + LATEST);
    return V1;
  }

  /**
   * How a row or column is laid out. Version 1 keeps fractional positions, for which this returns
   * null, until the flow or one of its elements has a key that those cannot serve.
   */
  Flow.@Nullable Flex flex(boolean needed, Flow.CrossAlign alignItems, boolean spaceBetween) {
    return this == V1 && !needed ? null : new Flow.Flex(alignItems, spaceBetween, this != V1);
  }

  /**
   * The keys of an element as the other readers are to see them. In version 1 some keys have an
   * effect by being there at all. From version 2 on, they are taken out if they have their default
   * value, so that writing out a default changes nothing.
   */
  KeyReader elementKeys(String type, KeyReader keys) {
    if (this == V1) {
      return keys;
    }
    Map<String, Value> values = new LinkedHashMap<>(keys.values());
    for (String key : List.of("minWidth", "minHeight")) {
      values.computeIfPresent(key, (unused, value) -> isZero(value) ? null : value);
    }
    values.computeIfPresent("padding", (unused, value) -> isNoPadding(value) ? null : value);
    if (!type.equals("line")) {
      dropWidthWithoutInk(keys, "stroke", values);
    }
    dropWidthWithoutInk(keys, "outline", values);
    return new KeyReader(keys.owner(), keys.place(), values, keys.mistakes());
  }

  /** The same for a span, which takes the outline of its text unless it has its own. */
  KeyReader spanKeys(KeyReader span, KeyReader text) {
    Value outline = text.get("outline");
    return outline == null || outline.text().equalsIgnoreCase("none")
        ? elementKeys("span", span)
        : span;
  }

  /** Only an ink asks for a line, as in SVG. A width that would so be lost is a mistake. */
  private static void dropWidthWithoutInk(KeyReader keys, String ink, Map<String, Value> values) {
    String key = ink + "Width";
    Value given = keys.get(key);
    if (given != null && !keys.has(ink)) {
      Length width = keys.length(key, KeyReader.Range.NOT_NEGATIVE);
      if (width != null && width.value() != 0 && !width.equals(Length.units(1))) {
        keys.mistakes()
            .error(
                given.keyPlace(),
                "missing-key",
                "\"%s\" needs an ink in \"%s\", such as \"black\".".formatted(key, ink));
      }
      values.remove(key);
    }
  }

  /** A list of the wrong length stays, to be reported. */
  private static boolean isNoPadding(Value padding) {
    List<Value> sides = padding.oneOrMany();
    return !sides.isEmpty() && sides.size() <= 4 && sides.stream().allMatch(LayoutVersion::isZero);
  }

  private static boolean isZero(Value value) {
    Length length = Lengths.parse(value.text());
    return length != null && length.value() == 0;
  }
}
