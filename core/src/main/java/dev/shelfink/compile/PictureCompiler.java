package dev.shelfink.compile;

import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.expr.format.TextBuffer;
import dev.shelfink.geom.Area;
import dev.shelfink.geom.Bounds;
import dev.shelfink.paint.ElementContext;
import dev.shelfink.paint.Painter;
import dev.shelfink.paint.RenderContext;
import dev.shelfink.picture.InkQuantizer;
import dev.shelfink.picture.PictureFile;
import dev.shelfink.raster.Viewport;
import dev.shelfink.render.Layer;
import dev.shelfink.render.Step;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Picture;
import dev.shelfink.support.BoundedCache;
import dev.shelfink.support.Checksum;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Compiles pictures. Each is loaded, scaled and dithered once, and then replayed as RAM words. */
final class PictureCompiler {
  /** A picture is finished for one element: {@code element} is a token that holds nothing else. */
  private record Key(Object element, String name, Object version) {}

  /**
   * The finished pictures that rows have named, of all renderers together. A photo of 120x120
   * pixels takes about 10 kB on two planes.
   */
  private static final BoundedCache<Key, Layer> FINISHED =
      new BoundedCache<>(
          Math.min(32 << 20, Runtime.getRuntime().maxMemory() / 4), Layer::sizeInBytes);

  /** Roughly the memory of a key, without its name, which may be a whole {@code data:} URL. */
  private static final int KEY_BYTES = 200;

  private PictureCompiler() {}

  static List<Step> compile(
      Picture picture, Origin origin, LayoutBox space, CompileContext compilation) {
    Binder.TextSource source = compilation.setting.binder().data(picture.source(), origin);
    Bounds bounds = space.viewport().ramClip();
    // Also if it has no room now: it may have some once a neighbour in its row is hidden.
    compilation.markColoured(bounds);
    if (!picture.source().isConstant()) {
      Painter painter =
          new RowPicture(
              picture,
              source,
              origin.withField(picture.source().term.onlyField()),
              space,
              compilation.snapshot(),
              new Object());
      return bounds.isEmpty() ? List.of() : List.of(new Step.Draw(painter, false, bounds));
    }
    String name = name(source, new RenderContext());
    try {
      if (name.isEmpty()) {
        return List.of();
      }
      Picture.Image image = fixedImage(picture, name, compilation);
      return bounds.isEmpty() ? List.of() : steps(picture, image, name, origin, space, compilation);
    } catch (IOException e) {
      ElementContext element = compilation.element(origin, space, true);
      if (bounds.isEmpty()) {
        return List.of();
      } else if (picture.loader().isLenient()) {
        element.warn("bad-picture", "it is left out: " + e.getMessage());
      } else {
        element.error("bad-picture", String.valueOf(e.getMessage()));
      }
      return List.of();
    }
  }

  /**
   * A renderer reads a fixed picture once. Rows and columns are compiled again as rows need them,
   * and a file that was replaced meanwhile would otherwise show on some tags and not on others.
   */
  private static Picture.Image fixedImage(Picture picture, String name, CompileContext compilation)
      throws IOException {
    Map<Picture, Picture.Image> loaded = compilation.setting.fixedPictures();
    Picture.Image image = loaded.get(picture);
    if (image == null) {
      image = picture.loader().load(name);
      loaded.put(picture, image);
    }
    return image;
  }

  private static String name(Binder.TextSource source, RenderContext context) {
    TextBuffer text = context.text();
    return source.append(context.row(), text) ? text.toString().strip() : "";
  }

  private static List<Step> steps(
      Picture picture,
      Picture.Image image,
      String name,
      Origin origin,
      LayoutBox space,
      CompileContext compilation)
      throws IOException {
    Viewport view = space.viewport();
    ElementContext element = compilation.element(origin, space, true);
    if (image instanceof Picture.Drawing drawing) {
      drawing.warnings().forEach(problem -> element.warn(problem.code(), problem.message()));
      Area area = fitted(picture, drawing.width(), drawing.height(), view);
      LayoutBox canvas =
          space
              .inside(area)
              .scaled(area.width() / drawing.width(), area.height() / drawing.height());
      List<Node> nodes = DrawingDither.nodes(drawing, picture.dither());
      return ElementCompiler.compile(nodes, canvas, compilation.unlisted(origin, view.ramClip()));
    }
    PictureFile file = PictureFile.open(((Picture.Encoded) image).file(), name);
    Bounds target = fitted(picture, file.width(), file.height(), view).rounded();
    Bounds shown = target.intersection(view.visible());
    InkQuantizer quantizer = new InkQuantizer(element.palette(), picture.dither());
    Consumer<byte[]> drawing = quantizer.prepare(view, shown, file.scaledTo(target));
    return List.of(
        new Step.Draw(context -> drawing.accept(context.ram()), true, view.box(shown).ramClip()));
  }

  private static Area fitted(Picture picture, double width, double height, Viewport view) {
    double scaleX = view.width() / width;
    double scaleY = view.height() / height;
    if (picture.fit() != Picture.Fit.STRETCH) {
      scaleX =
          picture.fit() == Picture.Fit.CONTAIN
              ? Math.min(scaleX, scaleY)
              : Math.max(scaleX, scaleY);
      scaleY = scaleX;
    }
    return new Area(
        picture.align().offset(view.width() - (int) Math.round(width * scaleX)),
        picture.valign().offset(view.height() - (int) Math.round(height * scaleY)),
        width * scaleX,
        height * scaleY);
  }

  /**
   * A picture that the row names or holds. Its version is asked for each row, so a replaced file
   * shows at once. One that fails is not cached, so it shows once it is mended.
   */
  private record RowPicture(
      Picture picture,
      Binder.TextSource source,
      Origin origin,
      LayoutBox space,
      CompileContext.Snapshot snapshot,
      Object token)
      implements Painter {
    private static final String HELD_BY_ROW = "the row's picture";

    @Override
    public void paint(RenderContext context) {
      String text = name(source, context);
      if (text.isEmpty()) {
        return;
      }
      Picture.Loader loader = picture.loader();
      byte[] bytes = context.row().picture(text);
      String name = bytes == null ? text : HELD_BY_ROW;
      try {
        Key key = new Key(token, name, bytes == null ? loader.version(name) : Checksum.of(bytes));
        Layer layer = FINISHED.find(key);
        if (layer == null) {
          layer = finish(bytes == null ? loader.load(name) : loader.decode(bytes, name), name);
          FINISHED.put(key, layer, KEY_BYTES + 2 * name.length());
        }
        layer.paint(context);
      } catch (IOException e) {
        context.row().warn(origin.problem("bad-picture", "it is left out: " + e.getMessage()));
      }
    }

    private Layer finish(Picture.Image image, String name) throws IOException {
      try {
        return new Layer(
                snapshot.compile(compilation -> uncheckedSteps(image, name, compilation)),
                space.viewport().format())
            .finished();
      } catch (UncheckedIOException e) {
        throw new IOException(e.getMessage(), e);
      }
    }

    private List<Step> uncheckedSteps(
        Picture.Image image, String name, CompileContext compilation) {
      try {
        return steps(picture, image, name, origin, space, compilation);
      } catch (IOException e) {
        throw new UncheckedIOException(e.getMessage(), e);
      }
    }
  }
}
