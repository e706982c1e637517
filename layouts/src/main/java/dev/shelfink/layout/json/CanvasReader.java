package dev.shelfink.layout.json;

import dev.shelfink.Field;
import dev.shelfink.SourceRange;
import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.layout.source.ExpressionReader;
import dev.shelfink.layout.source.KeyReader;
import dev.shelfink.layout.source.Lengths;
import dev.shelfink.layout.source.Value;
import dev.shelfink.layout.source.Vocabulary;
import dev.shelfink.scene.Canvas;
import dev.shelfink.scene.Parameters;
import dev.shelfink.scene.box.Length;
import dev.shelfink.scene.style.Colour;
import dev.shelfink.support.Limits;
import dev.shelfink.support.Suggestions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the canvas of a layout and its alternatives. */
final class CanvasReader {
  private static final int MAX_ALTERNATIVES = 100;
  private static final int MAX_SCALE = 100;

  /** An alternative is chosen before any row is known, so its condition can use no field. */
  private static final Scope GLASS = Scope.of(List.of()).withParameters(Parameters.GLASS);

  /**
   * What an alternative can take over from the layout or from the alternative that it extends.
   *
   * @param elementsOwner the object that has the {@code elements}
   * @param elementsPath the {@link ElementPath#path} of that object
   */
  private record Settings(
      Canvas.@Nullable Size size,
      boolean stretch,
      double maxScale,
      @Nullable Colour background,
      Styles styles,
      KeyReader elementsOwner,
      String elementsPath) {}

  private final KeyReader layout;
  private final ElementReader elements;
  private final Scope scope;
  private final Map<String, Settings> byId = new LinkedHashMap<>();

  CanvasReader(KeyReader layout, ElementReader elements, Scope scope) {
    this.layout = layout;
    this.elements = elements;
    this.scope = scope.withParameters(Parameters.GLASS).withParameters(Parameters.CANVAS);
  }

  /** The layout's own canvas comes first, unless it has neither elements nor a size. */
  List<Canvas> read(Styles styles) {
    List<Value> alternatives = layout.list("alternatives");
    if (alternatives.size() > MAX_ALTERNATIVES) {
      throw layout
          .mistakes()
          .fatal(layout.place(), "limit", "alternatives are limited to " + MAX_ALTERNATIVES + ".");
    }
    Settings defaults =
        new Settings(null, false, Canvas.Fit.DEFAULT.maxScale(), Colour.WHITE, styles, layout, "");
    Settings own = settings(layout, "", defaults, true, styles);
    List<Canvas> canvases = new ArrayList<>();
    if (alternatives.isEmpty() || layout.has("elements") || layout.has("size")) {
      canvases.add(canvas(own, layout, null));
    }
    int index = 0;
    for (Value value : alternatives) {
      KeyReader keys =
          KeyReader.of("an alternative", value, layout.mistakes()).only(Vocabulary.ALTERNATIVE);
      Settings base = base(keys, own);
      // An alternative that is chosen by size alone and has none stands for the panel itself.
      boolean inheritsSize = keys.has("when") || keys.has("extends");
      Settings settings =
          settings(keys, "/alternatives/" + index++, base, inheritsSize, base.styles.with(keys));
      remember(keys, settings);
      canvases.add(canvas(settings, keys, value.place()));
    }
    return List.copyOf(canvases);
  }

  private static Settings settings(
      KeyReader keys, String path, Settings base, boolean inheritsSize, Styles styles) {
    return new Settings(
        keys.has("size") || !inheritsSize ? size(keys) : base.size,
        keys.flag("stretch", base.stretch),
        keys.number("maxScale", base.maxScale, 1, MAX_SCALE),
        keys.colour("background", base.background),
        styles,
        keys.has("elements") ? keys : base.elementsOwner,
        keys.has("elements") ? path : base.elementsPath);
  }

  private Canvas canvas(Settings settings, KeyReader keys, @Nullable SourceRange alternative) {
    if (!settings.elementsOwner.has("elements") && !layout.has("include")) {
      keys.require("elements", "[{\"type\": \"rect\", \"box\": [0, 0, 20, 20]}]");
    }
    return new Canvas(
        settings.size,
        settings.background == null ? Colour.WHITE : settings.background,
        elements.ofFile(
            layout,
            "",
            settings.elementsOwner,
            ElementReader.ReadContext.canvas(
                settings.styles, scope, ElementPath.ofCanvas(settings.elementsPath, alternative))),
        new Canvas.Fit(condition(keys), settings.stretch, settings.maxScale));
  }

  private static Canvas.@Nullable Condition condition(KeyReader keys) {
    Value value = keys.get("when");
    Expression when = ExpressionReader.expression(keys, "when", GLASS, Field.Type.FLAG);
    return value == null || when == null
        ? null
        : new Canvas.Condition(when, Origin.of(value.place(), "when"));
  }

  private Settings base(KeyReader keys, Settings otherwise) {
    Value value = keys.get("extends");
    String id = keys.string("extends");
    if (value != null && id != null && !byId.containsKey(id)) {
      value.reportWrong(
          keys.mistakes(),
          "\"extends\"",
          "the \"id\" of an earlier alternative",
          Suggestions.didYouMean(id, byId.keySet()));
    }
    return byId.getOrDefault(id, otherwise);
  }

  private void remember(KeyReader keys, Settings settings) {
    Value value = keys.get("id");
    String id = keys.string("id");
    if (value != null && id != null && byId.putIfAbsent(id, settings) != null) {
      keys.wrong("id", value, "a name that no other alternative has");
    }
  }

  private static Canvas.@Nullable Size size(KeyReader canvas) {
    Value value = canvas.get("size");
    if (value == null) {
      return null;
    } else if (value.items().size() != 2) {
      canvas.wrong("size", value, "[width, height] in pixels");
      return null;
    }
    return new Canvas.Size(
        side(canvas, value.items().get(0)), side(canvas, value.items().get(1)), 0);
  }

  private static double side(KeyReader canvas, Value value) {
    Length side = Lengths.parse(value.text());
    if (side == null
        || side.unit() != Length.Unit.CANVAS
        || side.value() < 1
        || side.value() > Limits.CANVAS_SIDE) {
      canvas.wrong("size", value, "pixels, from 1 to the limit of " + Limits.CANVAS_SIDE);
      return 1;
    }
    return side.value();
  }
}
