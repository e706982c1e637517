package dev.shelfink.layout.source;

import dev.shelfink.Diagnostic;
import dev.shelfink.SourceRange;
import dev.shelfink.diagnostics.Diagnostics;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.scene.Barcode;
import dev.shelfink.scene.Barcode.Symbology;
import dev.shelfink.scene.Content;
import dev.shelfink.scene.Picture;
import dev.shelfink.scene.box.Align;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the elements that JSON and SVG have in common, with the same keys and checks. */
public final class ContentReader {
  /** The types that {@link #fromAttributes} knows. */
  public static final List<String> TYPES = List.of("barcode", "price", "image", "text");

  private static final int MAX_MODULE_PIXELS = 100;

  private ContentReader() {}

  /**
   * Reads an element from attributes.
   *
   * @param type one of {@link #TYPES}
   * @param attributes spelled as in JSON, and only those in {@code Vocabulary.TYPES.get(type)}: the
   *     caller takes out {@code type}, {@code when} and the like
   * @param mistakes receives each mistake, with the element's place at the start of its message
   * @return null if there was a mistake
   */
  public static @Nullable Content fromAttributes(
      String type,
      Map<String, Value> attributes,
      SourceRange place,
      Scope scope,
      Picture.Loader pictures,
      Consumer<Diagnostic> mistakes) {

    KeyReader keys = new KeyReader(type, place, attributes, new Diagnostics());
    List<String> allowed = Vocabulary.TYPES.getOrDefault(type, List.of());
    keys.only(allowed.stream().filter(key -> !key.equals("spans")).toList());
    Content content =
        switch (type) {
          case "barcode" -> barcode(keys, scope);
          case "price" -> TextReader.price(keys, scope);
          case "image" -> image(keys, scope, pictures);
          case "text" -> TextReader.text(keys, List.of(), scope);
          default -> throw new IllegalArgumentException(type + " is not one of " + TYPES);
        };
    List<Diagnostic> problems = keys.mistakes().errors();
    for (Diagnostic problem : problems) {
      int placeLength = problem.range().orElseThrow().toString().length();
      mistakes.accept(problem.withMessage(place + problem.message().substring(placeLength)));
    }
    return problems.isEmpty() ? content : null;
  }

  public static Barcode barcode(KeyReader keys, Scope scope) {
    keys.require("value", "\"{gtin}\"");
    String[] names = Arrays.stream(Symbology.values()).map(Symbology::key).toArray(String[]::new);
    String symbology = keys.word("symbology", Symbology.GTIN.key(), names);
    return new Barcode(
        List.of(Symbology.values()).get(List.of(names).indexOf(symbology)),
        ExpressionReader.template(keys, "value", scope),
        Barcode.ErrorCorrection.valueOf(keys.word("errorCorrection", "M", "L", "M", "Q", "H")),
        keys.flag("digits", true),
        keys.whole("module", 0, 1, MAX_MODULE_PIXELS),
        keys.align("align", Align.CENTER),
        keys.align("valign", Align.CENTER));
  }

  public static Picture image(KeyReader keys, Scope scope, Picture.Loader pictures) {
    keys.require("src", "\"logo.png\" or \"photos/{id}.jpg\"");
    return new Picture(
        ExpressionReader.template(keys, "src", scope),
        pictures,
        keys.choice("fit", Picture.Fit.CONTAIN),
        keys.align("align", Align.CENTER),
        keys.align("valign", Align.CENTER),
        PaintReader.dither(keys));
  }
}
