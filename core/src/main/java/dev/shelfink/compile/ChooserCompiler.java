package dev.shelfink.compile;

import dev.shelfink.Diagnostic;
import dev.shelfink.LayoutException;
import dev.shelfink.Panel;
import dev.shelfink.Renderer;
import dev.shelfink.diagnostics.Diagnostics;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.expr.time.Moment;
import dev.shelfink.render.ChoosingRenderer;
import dev.shelfink.render.CompiledRenderer;
import dev.shelfink.render.RowChecks;
import dev.shelfink.render.RuleList;
import dev.shelfink.render.RuleTarget;
import dev.shelfink.scene.Canvas;
import dev.shelfink.scene.Chooser;
import dev.shelfink.scene.Design;
import dev.shelfink.scene.Scene;
import dev.shelfink.scene.style.Colour;
import dev.shelfink.support.Limits;
import dev.shelfink.text.font.FontLibrary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Compiles a chooser, and once each the layouts that it can reach on the panel. */
public final class ChooserCompiler {
  private final Panel panel;
  private final CompileOptions settings;
  private final @Nullable String currency;
  private final Function<Scene, FontLibrary> fonts;
  private final Diagnostics mistakes = new Diagnostics();
  private final List<CompiledRenderer> renderers = new ArrayList<>();

  /** By design and by the locale that it is handed. A design with mistakes has no target. */
  private final IdentityHashMap<Design, Map<Optional<Locale>, Optional<RuleTarget>>> targets =
      new IdentityHashMap<>();

  private int compilations;

  private ChooserCompiler(
      Panel panel,
      CompileOptions settings,
      @Nullable String currency,
      Function<Scene, FontLibrary> fonts) {
    this.panel = panel;
    this.settings = settings;
    this.currency = currency;
    this.fonts = fonts;
  }

  /**
   * Does all that does not depend on a row.
   *
   * @throws LayoutException with the mistakes of all its layouts
   */
  public static Renderer compile(
      Chooser chooser, Panel panel, CompileOptions settings, Function<Scene, FontLibrary> fonts) {
    String currency = SharedCurrency.of(chooser, settings);
    ChooserCompiler compiler = new ChooserCompiler(panel, settings, currency, fonts);
    RuleList rules = compiler.rules(chooser, settings.locale());
    compiler.mistakes.throwIfErrors();
    return new ChoosingRenderer(rules, List.copyOf(compiler.renderers), Moment.NONE);
  }

  /** As with includes, the outer layout's locale wins over that of the inner. */
  private RuleList rules(Chooser chooser, @Nullable Locale outer) {
    Locale locale = outer != null ? outer : chooser.locale();
    Binder binder = binder(locale);
    List<RuleList.Rule> rules = new ArrayList<>();
    boolean reachesAny = false;
    for (Chooser.Rule rule : chooser.rules()) {
      Expression when = rule.when();
      boolean constant = when == null || when.isConstant();
      if (when != null && constant && !ConstantConditions.holds(when, rule.origin(), binder)) {
        continue;
      }
      reachesAny = true;
      Binder.Condition condition =
          when == null || constant ? null : binder.condition(when, rule.origin());
      target(rule, locale)
          .ifPresent(target -> rules.add(new RuleList.Rule(condition, rule.name(), target)));
      if (constant) {
        break;
      }
    }
    if (!reachesAny) {
      String cause = "no rule holds for " + panel + ". Add a last rule without \"when\".";
      mistakes.error(chooser.origin().problem("no-rule", cause));
    }
    RowChecks checks = new RowChecks(chooser.checks(), chooser.scope(), binder);
    return new RuleList(chooser.origin(), chooser.scope(), checks, rules);
  }

  /** A chooser has no canvas, so its glass has the long side across unless the caller turns it. */
  private Binder binder(@Nullable Locale locale) {
    Binder binder = Binder.of(Objects.requireNonNullElse(locale, Locale.ENGLISH), currency);
    List<Canvas> glass = List.of(new Canvas(null, Colour.WHITE, List.of()));
    return CanvasPlacement.best(glass, panel, settings.rotation(), binder).bind(binder, panel);
  }

  private Optional<RuleTarget> target(Chooser.Rule rule, @Nullable Locale locale) {
    Map<Optional<Locale>, Optional<RuleTarget>> byLocale =
        targets.computeIfAbsent(rule.design(), unused -> new HashMap<>());
    return byLocale.computeIfAbsent(Optional.ofNullable(locale), unused -> compile(rule, locale));
  }

  private Optional<RuleTarget> compile(Chooser.Rule rule, @Nullable Locale locale) {
    if (++compilations > Limits.CHOSEN_LAYOUTS) {
      String cause =
          ("a layout chooses among at most " + Limits.CHOSEN_LAYOUTS + " others, of which each")
              + " counts once for each locale that it is drawn in.";
      throw mistakes.fatal(rule.origin().problem("limit", cause));
    }
    if (!(rule.design() instanceof Scene scene)) {
      return Optional.of(rules((Chooser) rule.design(), locale));
    }
    try {
      CompileOptions options =
          new CompileOptions(settings.rotation(), locale, null, settings.strict());
      CompiledRenderer renderer =
          SceneCompiler.renderer(scene, panel, options, currency, fonts.apply(scene));
      renderers.add(renderer);
      return Optional.of(renderer);
    } catch (LayoutException e) {
      for (Diagnostic mistake : e.diagnostics()) {
        mistakes.error(mistake);
      }
      return Optional.empty();
    }
  }
}
