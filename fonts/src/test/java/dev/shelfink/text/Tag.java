package dev.shelfink.text;

import dev.shelfink.Field;
import dev.shelfink.Panel;
import dev.shelfink.Renderer;
import dev.shelfink.SourceRange;
import dev.shelfink.compile.CompileOptions;
import dev.shelfink.compile.SceneCompiler;
import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.expr.check.Template;
import dev.shelfink.expr.format.MoneyOptions;
import dev.shelfink.expr.parse.ExpressionException;
import dev.shelfink.fonts.Fonts;
import dev.shelfink.geom.FillRule;
import dev.shelfink.scene.Canvas;
import dev.shelfink.scene.Content;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Price;
import dev.shelfink.scene.Scene;
import dev.shelfink.scene.Shape;
import dev.shelfink.scene.Span;
import dev.shelfink.scene.Text;
import dev.shelfink.scene.box.Align;
import dev.shelfink.scene.box.Box;
import dev.shelfink.scene.box.Length;
import dev.shelfink.scene.style.Colour;
import dev.shelfink.scene.style.FontFile;
import dev.shelfink.scene.style.TextStyle;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** A panel that one element fills. Tests set the keys that a layout would. */
public final class Tag {
  public static final SourceRange PLACE = SourceRange.of("tag.json", 3, 5, 3, 9);

  private static final Scope SCOPE =
      Scope.of(
          List.of(
              new Field("name", Field.Type.TEXT, true, List.of()),
              new Field("price", Field.Type.NUMBER, true, List.of())));

  public String font = "sans";
  public boolean bold;
  public List<FontFile> fonts = List.of();
  double size;
  public Length minSize;
  int lines;
  Align align;
  Align valign = Align.START;
  double lineHeight;
  Length baseline;
  double letterSpacing;
  boolean strike;
  boolean underline;
  boolean lenient;
  int turn;
  int rotation;
  String inks = "bwr";
  Colour fill = Colour.BLACK;
  Colour ground = Colour.WHITE;
  String locale = "de-AT";
  String currency = "EUR";
  boolean raised;
  String zeroCents = "show";
  Price.Part sign = Price.Part.DEFAULT;
  Price.Part separator = Price.Part.DEFAULT;
  Price.Part cents = Price.Part.DEFAULT;

  private final int width;
  private final int height;

  public Tag(int width, int height, double size) {
    this.width = width;
    this.height = height;
    this.size = size;
  }

  public Tag with(Consumer<Tag> change) {
    change.accept(this);
    return this;
  }

  /** Shows a product's name. */
  public Shot name(String name) {
    return new Shot(text("{name}").render(Map.of("name", name)));
  }

  public Shot price(String amount) {
    return new Shot(price().render(Map.of("price", amount)));
  }

  public Renderer text(String template) {
    return text(List.of(span(template)));
  }

  public Renderer text(List<Span> spans) {
    return compile(
        new Text(spans, Length.units(size), minSize, lines, align, valign, lineHeight, baseline));
  }

  public Renderer price() {
    Align side = align == null ? Align.START : align;
    Expression value = expression("price", Field.Type.NUMBER);
    return compile(
        new Price(
            value,
            style(),
            minSize,
            side,
            valign,
            raised,
            MoneyOptions.parse(Map.of("zeroCents", zeroCents)),
            sign,
            separator,
            cents,
            Price.Affix.NONE,
            Price.Affix.NONE,
            false));
  }

  public Span span(String template) {
    try {
      return new Span(Template.parse(template, SCOPE), style(), null);
    } catch (ExpressionException e) {
      throw new AssertionError(e);
    }
  }

  public static Expression expression(String source, Field.Type type) {
    try {
      return Expression.parse(source, SCOPE, type);
    } catch (ExpressionException e) {
      throw new AssertionError(e);
    }
  }

  public Renderer compile(Content content) {
    List<Node> nodes = new ArrayList<>();
    Shape back = new Shape(new Shape.Rectangle(Length.ZERO), ground, FillRule.NON_ZERO, null);
    nodes.add(Node.of(Origin.of(PLACE, "rect"), Box.FULL, back));
    nodes.add(new Node(Origin.of(PLACE, "text"), Box.FULL, 0, turn, null, content));
    Canvas canvas = new Canvas(null, Colour.WHITE, nodes);
    Scene scene =
        new Scene(
            SCOPE,
            Locale.forLanguageTag(locale),
            currency == null ? null : Currency.getInstance(currency),
            fonts,
            List.of(canvas),
            List.of());
    String ram = rotation % 180 == 0 ? width + "x" + height : height + "x" + width;
    CompileOptions settings = new CompileOptions(rotation, null, null, false);
    return SceneCompiler.compile(scene, Panel.of(ram + ":" + inks), settings, Fonts.of(fonts));
  }

  private TextStyle style() {
    return new TextStyle(
        font,
        lenient,
        bold,
        Length.units(size),
        fill,
        strike,
        underline,
        Length.units(letterSpacing));
  }
}
