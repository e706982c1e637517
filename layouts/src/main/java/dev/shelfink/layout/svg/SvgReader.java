package dev.shelfink.layout.svg;

import dev.shelfink.LayoutException;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.geom.Affine;
import dev.shelfink.geom.Area;
import dev.shelfink.geom.FillRule;
import dev.shelfink.geom.Path;
import dev.shelfink.layout.folder.LayoutFolder;
import dev.shelfink.layout.source.PictureLoader;
import dev.shelfink.layout.svg.bind.Bindings;
import dev.shelfink.layout.svg.bind.CheckAttributes;
import dev.shelfink.layout.svg.bind.LayoutSettings;
import dev.shelfink.layout.svg.css.ComputedStyle;
import dev.shelfink.layout.svg.css.StyleSheet;
import dev.shelfink.layout.svg.dom.Document;
import dev.shelfink.layout.svg.dom.SvgDiagnostics;
import dev.shelfink.layout.svg.dom.XmlReader;
import dev.shelfink.layout.svg.paint.Areas;
import dev.shelfink.layout.svg.paint.Backgrounds;
import dev.shelfink.layout.svg.paint.Colours;
import dev.shelfink.layout.svg.paint.Contrast;
import dev.shelfink.layout.svg.paint.DocumentContext;
import dev.shelfink.layout.svg.paint.DrawingContext;
import dev.shelfink.layout.svg.paint.Extents;
import dev.shelfink.layout.svg.text.ChunkLimits;
import dev.shelfink.layout.svg.text.Obstacles;
import dev.shelfink.scene.Canvas;
import dev.shelfink.scene.Check;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Picture;
import dev.shelfink.scene.Scene;
import dev.shelfink.scene.style.Colour;
import dev.shelfink.scene.style.FontFile;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Lowers an SVG file to a scene. */
public final class SvgReader {
  /** What percentages refer to in a file with no size, as in a browser. */
  private static final RootViewport UNSIZED = RootViewport.of(300, 150);

  private final SvgDiagnostics report = new SvgDiagnostics();
  private final Document document;
  private final StyleSheet sheet;
  private final ComputedStyle root;
  private final Picture.Loader pictures;

  private SvgReader(byte[] bytes, String fileName, Picture.Loader pictures) {
    this.pictures = pictures;
    document = XmlReader.read(bytes, fileName, report);
    sheet = new StyleSheet(document, report);
    root = sheet.styleOf(document.root());
  }

  /**
   * Reads a layout.
   *
   * @throws LayoutException with all of its mistakes
   */
  public static Scene read(byte[] bytes, String fileName, LayoutFolder folder) {
    return new SvgReader(bytes, fileName, new PictureLoader(folder, SvgReader::drawing))
        .layout(folder);
  }

  /** Reads a fixed picture, such as a logo, in which braces are plain text. */
  public static Picture.Drawing drawing(byte[] bytes, String fileName, LayoutFolder folder)
      throws IOException {
    try {
      SvgReader reader =
          new SvgReader(bytes, fileName, new PictureLoader(folder, SvgReader::innerDrawing));
      Canvas canvas =
          reader.canvas(
              DrawingContext.Purpose.PICTURE,
              Bindings.learning(reader.report),
              Locale.ENGLISH,
              true);
      Canvas.Size size = Objects.requireNonNull(canvas.size());
      List<Node> adjusted = Backgrounds.apply(Contrast.keep(canvas.nodes()), null);
      return new Picture.Drawing(
          size.width(), size.height(), adjusted, canvas.nodes(), reader.report.finish());
    } catch (LayoutException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Pictures within pictures could refer to each other without end. */
  private static Picture.Drawing innerDrawing(byte[] bytes, String fileName, LayoutFolder folder)
      throws IOException {
    throw new IOException(fileName + " is an SVG inside an SVG picture. Paste its shapes in.");
  }

  private Scene layout(LayoutFolder folder) {
    LayoutSettings declared = LayoutSettings.of(document.root(), report);
    Locale language = Objects.requireNonNullElse(declared.locale(), Locale.ENGLISH);
    Bindings first = Bindings.learning(report);
    Canvas canvas = canvas(DrawingContext.Purpose.LAYOUT, first, language, declared.fit());
    first.checkPrices(document.root());
    Scope scope = first.scope(declared, document.root()).withWords(declared.words());
    first.warnIfPriceUnshown(document.root(), scope);
    if (first.foundExpressions()) {
      report.countAfresh();
      canvas = canvas(DrawingContext.Purpose.LAYOUT, first.in(scope), language, declared.fit());
    }
    if (!declared.trueSize()) {
      canvas = TrueSize.ifLegible(canvas, document.root(), report);
    }
    List<FontFile> fonts = FontFaces.of(sheet, folder, report);
    List<Check> checks = CheckAttributes.read(declared.checks(), scope, report);
    return new Scene(
        scope,
        declared.locale(),
        declared.currency(),
        fonts,
        List.of(canvas),
        checks,
        report.finish());
  }

  private Canvas canvas(
      DrawingContext.Purpose purpose, Bindings bindings, Locale language, boolean fit) {
    DocumentContext source = new DocumentContext(document, sheet, new Extents(), report);
    ElementWalker walker =
        new ElementWalker(source, bindings, new ConditionalProcessing(language), pictures);
    RootViewport given = RootViewport.of(root, fit, report);
    RootViewport port = given == null ? UNSIZED : given;
    DrawingContext outside =
        new DrawingContext(root, port.toCanvas(), port.viewport(), 1, false, purpose, 0, null);
    List<Node> nodes = walker.element(outside.enter(root), walker::children);
    Canvas.Size size = given == null ? sizeOfContent(source.extents()) : given.size();
    Path edge = Path.rectangle(new Area(0, 0, size.width(), size.height()), 0, 0);
    Node frame =
        ShapeLowering.silhouette(document.root(), edge, Affine.IDENTITY, FillRule.NON_ZERO);
    Colour background = background();
    nodes = ChunkLimits.limit(nodes, List.of(frame), report);
    if (purpose == DrawingContext.Purpose.LAYOUT) {
      nodes = Backgrounds.apply(Contrast.keep(nodes), background);
    }
    return new Canvas(
        size,
        background,
        bindings.foundExpressions() ? Obstacles.avoid(nodes, background, report) : nodes);
  }

  private Canvas.Size sizeOfContent(Extents extents) {
    report.warn(
        document.root(),
        "svg-size",
        "it has neither a viewBox nor a width and a height, so the canvas ends where the drawing does.");
    Area all = extents.since(0, Affine.IDENTITY, true);
    Area canvas = Areas.between(0, 0, Areas.right(all), Areas.bottom(all));
    return Areas.isEmpty(canvas)
        ? UNSIZED.size()
        : RootViewport.of(canvas.width(), canvas.height()).size();
  }

  private Colour background() {
    Colour colour =
        Colours.parse(root.own("background-color", root.own("background", "white")), root);
    return colour == null || Colours.opacity(colour) < Colours.SOLID ? Colour.WHITE : colour;
  }
}
