package dev.shelfink.compile;

import dev.shelfink.Field;
import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.Renderer;
import dev.shelfink.SourceRange;
import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.expr.check.Template;
import dev.shelfink.expr.parse.ExpressionException;
import dev.shelfink.geom.FillRule;
import dev.shelfink.scene.Canvas;
import dev.shelfink.scene.Content;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Scene;
import dev.shelfink.scene.Shape;
import dev.shelfink.scene.box.Box;
import dev.shelfink.scene.box.Length;
import dev.shelfink.scene.style.Colour;
import dev.shelfink.scene.style.Paint;
import java.util.List;

/** Builds small scenes without fonts, and shows frames as text. */
final class Scenes {
  static final Scope SCOPE =
      Scope.of(
          List.of(
              new Field("n", Field.Type.NUMBER, true, List.of()),
              new Field("file", Field.Type.TEXT, true, List.of()),
              new Field(
                  "items",
                  Field.Type.LIST,
                  true,
                  List.of(new Field("n", Field.Type.NUMBER, false, List.of())))));

  private Scenes() {}

  static Node node(Box box, Content content) {
    return Node.of(Origin.of(SourceRange.of("tag.json", 3, 5, 3, 9), "element"), box, content);
  }

  static Node rect(Box box, Paint paint) {
    return shape(box, new Shape.Rectangle(Length.ZERO), paint);
  }

  static Node shape(Box box, Shape.Figure figure, Paint paint) {
    return node(box, new Shape(figure, paint, FillRule.NON_ZERO, null));
  }

  /** A bar as wide as an expression says, and as high as its box. */
  static Node bar(Box box, String width, Scope scope, Colour colour) {
    return shape(box, new Shape.Data(template("M0 0H{" + width + "}V999H0Z", scope), null), colour);
  }

  static Node when(String condition, Node node) {
    try {
      Expression when = Expression.parse(condition, SCOPE, Field.Type.FLAG);
      return new Node(node.origin(), node.box(), node.grow(), node.turn(), when, node.content());
    } catch (ExpressionException e) {
      throw new AssertionError(e);
    }
  }

  static Template template(String source, Scope scope) {
    try {
      return Template.parse(source, scope);
    } catch (ExpressionException e) {
      throw new AssertionError(e);
    }
  }

  static Renderer compile(String panel, Node... nodes) {
    return compile(panel, CompileOptions.DEFAULT, new Canvas(null, Colour.WHITE, List.of(nodes)));
  }

  static Renderer compile(String panel, CompileOptions settings, Canvas... canvases) {
    Scene scene = new Scene(SCOPE, null, null, List.of(), List.of(canvases), List.of());
    return SceneCompiler.compile(scene, Panel.of(panel), settings, null);
  }

  /** A line a row: '#' black, '.' white, and a colour's initial. */
  static String picture(Frame frame) {
    StringBuilder picture = new StringBuilder();
    for (int y = 0; y < frame.height(); y++) {
      for (int x = 0; x < frame.width(); x++) {
        picture.append(
            switch (frame.inkAt(x, y)) {
              case BLACK -> '#';
              case WHITE -> '.';
              default -> frame.inkAt(x, y).name().charAt(0);
            });
      }
      picture.append('\n');
    }
    return picture.toString();
  }
}
