package dev.shelfink.layout.svg.bind;

import dev.shelfink.expr.check.Scope;
import dev.shelfink.geom.Area;
import dev.shelfink.layout.source.ContentReader;
import dev.shelfink.layout.source.PictureLoader;
import dev.shelfink.layout.source.Value;
import dev.shelfink.layout.source.Vocabulary;
import dev.shelfink.layout.svg.dom.DataAttributes;
import dev.shelfink.layout.svg.dom.Element;
import dev.shelfink.layout.svg.dom.SvgDiagnostics;
import dev.shelfink.layout.svg.paint.Areas;
import dev.shelfink.layout.svg.paint.DocumentContext;
import dev.shelfink.layout.svg.paint.DrawingContext;
import dev.shelfink.scene.Content;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Picture;
import dev.shelfink.support.Suggestions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Replaces a shape that stands for a barcode, a price, a picture or a text by that element. */
public final class Placeholders {
  /** Keys whose misspelling would quietly leave a drawing unbound. */
  private static final List<String> BINDING_KEYS =
      List.of("when", "type", "dither", "barcode", "locale", "currency", "fields");

  private final DocumentContext source;
  private final Bindings bindings;
  private final Picture.Loader pictures;

  public Placeholders(DocumentContext source, Bindings bindings, Picture.Loader pictures) {
    this.source = source;
    this.bindings = bindings;
    this.pictures = pictures;
  }

  /**
   * The element that a shape stands for, in its bounding box; or, if it is no placeholder, what
   * {@code own} draws.
   */
  public List<Node> orElse(DrawingContext at, Function<DrawingContext, List<Node>> own) {
    Map<String, String> keys =
        at.purpose() == DrawingContext.Purpose.LAYOUT ? keys(at.element()) : Map.of();
    String type = keys.get("type");
    if (type == null || !isKnown(type, at.element())) {
      return own.apply(at);
    } else if (!at.style().isVisible()) {
      return List.of();
    }
    Area box = box(at, own);
    if (Areas.isEmpty(box)) {
      source
          .report()
          .error(
              at.element(),
              "bad-value",
              "it stands for a " + type + ", but has no area. Give it a width and a height.");
      return List.of();
    } else if (Areas.turn(at.toCanvas()) < 0) {
      source
          .report()
          .unsupported(
              at.element(),
              "a "
                  + type
                  + " is turned only by right angles, and never mirrored, so it is drawn upright.");
    }
    Content content = content(type, keys, at.element());
    return content == null ? List.of() : List.of(at.placed(box, content));
  }

  private Map<String, String> keys(Element element) {
    Map<String, String> given = new LinkedHashMap<>(DataAttributes.of(element));
    if (element.is("image")) {
      if (element.href().contains("{") && !PictureLoader.isData(element.href())) {
        given.putIfAbsent("src", element.href());
      }
      if (given.containsKey("src")) {
        given.putIfAbsent("type", "image");
      }
    }
    Map<String, String> keys = DataAttributes.expanded(given);
    for (String key : given.keySet()) {
      String hint = Suggestions.didYouMean(key, BINDING_KEYS);
      if (keys.isEmpty()
          && !BINDING_KEYS.contains(key)
          && !LayoutSettings.KEYS.contains(key)
          && !hint.isEmpty()) {
        source
            .report()
            .warn(
                element,
                () -> element.markup().placeOfKey(key),
                "unknown-key",
                "the key " + SvgDiagnostics.quoted(key) + " is ignored." + hint);
      }
    }
    return keys;
  }

  /** Other programs write {@code data-type} too, so only a near miss is a mistake. */
  private boolean isKnown(String type, Element element) {
    if (ContentReader.TYPES.contains(type)) {
      return true;
    }
    String hint = Vocabulary.didYouMean(type, ContentReader.TYPES);
    String message =
        "the type "
            + SvgDiagnostics.quoted(type)
            + " is none of "
            + String.join(", ", ContentReader.TYPES)
            + "."
            + hint;
    if (hint.isEmpty()) {
      source
          .report()
          .warn(
              element,
              () -> element.value("type", type).place(),
              "bad-value",
              message + " The element is drawn as it is.");
    } else {
      source.report().error(element, element.value("type", type).place(), "bad-value", message);
    }
    return false;
  }

  /** What the shape holds is only a sample for the designer, and binds nothing. */
  private Area box(DrawingContext at, Function<DrawingContext, List<Node>> own) {
    int mark = source.extents().mark();
    if (at.element().is("rect") || at.element().is("image")) {
      source.extents().add(at.area(0, 0), at.toCanvas());
    } else {
      var unused = own.apply(at.aside(at.style(), DrawingContext.Purpose.PICTURE));
    }
    return source.extents().since(mark, at.toCanvas(), false);
  }

  private @Nullable Content content(String type, Map<String, String> given, Element element) {
    List<String> allowed = Vocabulary.TYPES.getOrDefault(type, List.of());
    Map<String, Value> keys = new LinkedHashMap<>();
    given.forEach(
        (key, value) -> {
          if (key.equals("type") || key.equals("when")) {
            return;
          } else if (allowed.contains(key) || !Vocabulary.didYouMean(key, allowed).isEmpty()) {
            keys.put(key, element.value(key, value));
          } else {
            source
                .report()
                .warn(
                    element,
                    () -> element.markup().placeOfKey(key),
                    "unknown-key",
                    "a "
                        + type
                        + " has no key "
                        + SvgDiagnostics.quoted(key)
                        + ", so it is ignored.");
          }
        });
    Scope scope = bindings.placeholder(given, element);
    return scope == null
        ? null
        : ContentReader.fromAttributes(
            type,
            keys,
            element.place(),
            scope,
            pictures,
            problem -> source.report().error(element, problem));
  }
}
