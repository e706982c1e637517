package dev.shelfink.compile;

import dev.shelfink.LayoutException;
import dev.shelfink.Panel;
import dev.shelfink.Problem;
import dev.shelfink.Renderer;
import dev.shelfink.access.Internals;
import dev.shelfink.expr.Binder;
import dev.shelfink.geom.Bounds;
import dev.shelfink.paint.InkChooser;
import dev.shelfink.paint.Site;
import dev.shelfink.raster.Brush;
import dev.shelfink.raster.Viewport;
import dev.shelfink.scene.Scene;
import dev.shelfink.text.FontLibrary;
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
  public static Renderer compile(Scene scene, Panel panel, Settings settings, FontLibrary fonts) {
    Placement placement = Placement.best(scene.pages(), Internals.spec(panel), settings.rotation());
    Pass.Setting setting =
        new Pass.Setting(
            placement.tag(),
            new InkChooser(panel.inks()),
            scene.scope(),
            binder(scene, settings),
            fonts);
    Pass pass = new Pass(setting, List.of());
    List<Step> steps = new ArrayList<>();
    steps.add(background(placement, pass));
    steps.addAll(Elements.compile(placement.page().nodes(), placement.canvas(), pass));
    if (!pass.diagnostics.errors().isEmpty()) {
      throw new LayoutException(pass.diagnostics.errors());
    }
    List<Problem> warnings = new ArrayList<>(scene.warnings());
    warnings.addAll(pass.diagnostics.warnings());
    return new CompiledRenderer(
        panel,
        Optional.ofNullable(currency(scene, settings)),
        placement.orientation(),
        scene.scope(),
        PlanTree.of(steps, pass.format()),
        COMPILED.incrementAndGet(),
        settings.strict(),
        List.copyOf(warnings),
        List.copyOf(pass.elements));
  }

  /** The background covers the whole panel, also where the canvas does not. */
  private static Step background(Placement placement, Pass pass) {
    Viewport tag = placement.tag();
    Bounds all = tag.ramClip();
    Site site = pass.site("background", placement.canvas(), true);
    Brush brush = site.brush(placement.page().background());
    if (site.palette().paintsColour()) {
      pass.markColoured(all);
    }
    return new Step.Draw(
        job -> tag.fill(job.ram(), 0, 0, tag.width(), tag.height(), brush), true, all);
  }

  private static Binder binder(Scene scene, Settings settings) {
    Locale locale = settings.locale() != null ? settings.locale() : scene.locale();
    return new Binder(locale != null ? locale : Locale.ENGLISH, currency(scene, settings));
  }

  /** With neither a currency nor a country, money has no sign, since a guess could be wrong. */
  private static @Nullable Currency currency(Scene scene, Settings settings) {
    Currency currency = settings.currency() != null ? settings.currency() : scene.currency();
    if (currency == null) {
      // A layout's own country fixes its currency, whatever language the caller asks for.
      currency = currencyOf(scene.locale());
    }
    return currency != null ? currency : currencyOf(settings.locale());
  }

  private static @Nullable Currency currencyOf(@Nullable Locale locale) {
    try {
      return locale == null ? null : Currency.getInstance(locale);
    } catch (IllegalArgumentException noCountry) {
      return null;
    }
  }
}
