package dev.shelfink.barcode;

import dev.shelfink.Field;
import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.Renderer;
import dev.shelfink.SourceRange;
import dev.shelfink.compile.CompileOptions;
import dev.shelfink.compile.SceneCompiler;
import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.expr.check.Template;
import dev.shelfink.expr.parse.ExpressionException;
import dev.shelfink.scene.Barcode;
import dev.shelfink.scene.Barcode.ErrorCorrection;
import dev.shelfink.scene.Barcode.Symbology;
import dev.shelfink.scene.Canvas;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Scene;
import dev.shelfink.scene.box.Align;
import dev.shelfink.scene.box.Box;
import dev.shelfink.scene.style.Colour;
import dev.shelfink.text.font.FontLibrary;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A tag with one barcode, whose value is the optional field {@code code}. */
final class TestTag {
  private static final Scope SCOPE =
      Scope.of(List.of(new Field("code", Field.Type.TEXT, true, List.of())));

  private final Symbology symbology;
  Panel panel = Panel.of("400x400:bwr");
  Box box = Box.of(5, 3, 390, 120);
  Colour background = Colour.WHITE;
  String value = "{code}";
  ErrorCorrection level = ErrorCorrection.M;
  Align align = Align.START;
  Align valign = Align.START;
  Locale locale;
  int module;
  int rotation;
  int turn;
  boolean strict;

  /** With fonts, the code has digits. */
  FontLibrary fonts;

  TestTag(Symbology symbology) {
    this.symbology = symbology;
  }

  TestTag in(int x, int y, int width, int height) {
    box = Box.of(x, y, width, height);
    return this;
  }

  Renderer compile() {
    Template template;
    try {
      template = Template.parse(value, SCOPE);
    } catch (ExpressionException e) {
      throw new AssertionError(e);
    }
    Barcode barcode = new Barcode(symbology, template, level, fonts != null, module, align, valign);
    Node node =
        new Node(
            Origin.of(SourceRange.of("tag.json", 3, 5, 3, 9), "barcode"),
            box,
            0,
            turn,
            null,
            barcode);
    Canvas canvas = new Canvas(null, background, List.of(node));
    Scene scene = new Scene(SCOPE, null, null, List.of(), List.of(canvas), List.of());
    return SceneCompiler.compile(
        scene, panel, new CompileOptions(rotation, locale, null, strict), fonts);
  }

  Frame render(String code) {
    return compile().render(Map.of("code", code));
  }
}
