package dev.shelfink.compile;

import dev.shelfink.Diagnostic;
import dev.shelfink.LayoutException;
import dev.shelfink.Panel;
import dev.shelfink.Renderer;
import dev.shelfink.compile.flex.BoxCache;
import dev.shelfink.expr.check.Amounts;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.expr.format.Countries;
import dev.shelfink.expr.time.Moment;
import dev.shelfink.geom.Bounds;
import dev.shelfink.paint.InkChooser;
import dev.shelfink.paint.Palette;
import dev.shelfink.raster.Brush;
import dev.shelfink.raster.Viewport;
import dev.shelfink.render.CompiledRenderer;
import dev.shelfink.render.PlanTree;
import dev.shelfink.render.RequiredPrices;
import dev.shelfink.render.RowChecks;
import dev.shelfink.render.Step;
import dev.shelfink.scene.Content;
import dev.shelfink.scene.Flow;
import dev.shelfink.scene.Group;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Repeat;
import dev.shelfink.scene.Scene;
import dev.shelfink.scene.Span;
import dev.shelfink.scene.Text;
import dev.shelfink.text.font.FontLibrary;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Compiles a scene for a panel. */
public final class SceneCompiler {
  private static final AtomicLong COMPILED = new AtomicLong();

  private SceneCompiler() {}

  /**
   * Does all that does not depend on a row.
   *
   * @throws LayoutException with every element that cannot be drawn
   */
  public static Renderer compile(
      Scene scene, Panel panel, CompileOptions settings, FontLibrary fonts) {
    return renderer(scene, panel, settings, currency(scene, settings), fonts);
  }

  /** The same in the currency of an ISO 4217 code, whatever the scene and the settings say. */
  static CompiledRenderer renderer(
      Scene scene,
      Panel panel,
      CompileOptions settings,
      @Nullable String currency,
      FontLibrary fonts) {
    Binder binder = binder(scene, settings, currency);
    CanvasPlacement placement =
        CanvasPlacement.best(scene.canvases(), panel, settings.rotation(), binder);
    CompileContext.Setting setting =
        new CompileContext.Setting(
            placement.tag(),
            new InkChooser(panel.inks()),
            scene.scope(),
            placement.bind(
                hasSeparateSign(placement.canvas().nodes()) ? binder.withSeparateSign() : binder,
                panel),
            fonts,
            new BoxCache());
    CompileContext compilation = new CompileContext(setting, List.of());
    List<Step> steps = new ArrayList<>();
    steps.add(background(placement, compilation));
    if (!scene.checks().isEmpty()) {
      // They come first, so that the designer's words are given before any problem of drawing.
      RowChecks checks = new RowChecks(scene.checks(), scene.scope(), setting.binder());
      steps.add(new Step.Draw(checks, false, Bounds.EMPTY));
    }
    steps.addAll(ElementCompiler.compile(placement.canvas().nodes(), placement.box(), compilation));
    compilation.diagnostics.throwIfErrors();
    steps.addAll(
        RequiredPrices.checks(placement.canvas().nodes(), scene.scope(), setting.binder()));
    List<Diagnostic> warnings = new ArrayList<>(scene.warnings());
    // The readers warn of a layout's own locale, since they know its place.
    Countries.unknownCountry(settings.locale())
        .ifPresent(cause -> warnings.add(Diagnostic.of(Countries.UNKNOWN, cause)));
    warnings.addAll(compilation.diagnostics.warnings());
    return new CompiledRenderer(
        panel,
        Optional.ofNullable(Countries.currency(currency)),
        placement.orientation(),
        scene.scope(),
        PlanTree.of(steps, compilation.format()),
        COMPILED.incrementAndGet(),
        settings.strict(),
        List.copyOf(warnings),
        List.copyOf(compilation.elements),
        new ElementLister(placement.canvas().nodes(), placement.box(), setting),
        Moment.NONE);
  }

  private static boolean hasSeparateSign(List<Node> nodes) {
    for (Node node : nodes) {
      Content content = node.content();
      if ((content instanceof Group group && hasSeparateSign(group.children()))
          || (content instanceof Flow flow && hasSeparateSign(flow.children()))
          || (content instanceof Repeat repeat && hasSeparateSign(repeat.children()))
          || (content instanceof Text text
              && Amounts.isSignAlone(text.spans().stream().map(Span::text).toList()))) {
        return true;
      }
    }
    return false;
  }

  /** The background covers the whole panel, also where the canvas does not. */
  private static Step background(CanvasPlacement placement, CompileContext compilation) {
    Viewport tag = placement.tag();
    Bounds all = tag.ramClip();
    Palette palette = compilation.palette(true);
    Brush brush = palette.brush(placement.canvas().background());
    if (palette.paintsColour()) {
      compilation.markColoured(all);
    }
    return new Step.Draw(
        context -> tag.fill(context.ram(), 0, 0, tag.width(), tag.height(), brush), true, all);
  }

  private static Binder binder(Scene scene, CompileOptions settings, @Nullable String currency) {
    Locale locale = settings.locale() != null ? settings.locale() : scene.locale();
    return Binder.of(locale != null ? locale : Locale.ENGLISH, currency);
  }

  /** With neither a currency nor a country, money has no sign, since a guess could be wrong. */
  private static @Nullable String currency(Scene scene, CompileOptions settings) {
    Currency given = settings.currency() != null ? settings.currency() : scene.currency();
    if (given != null) {
      return given.getCurrencyCode();
    }
    // A layout's own country fixes its currency, whatever language the caller asks for.
    String own = Countries.currencyCode(scene.locale());
    return own != null ? own : Countries.currencyCode(settings.locale());
  }
}
