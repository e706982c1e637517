package dev.shelfink.compile;

import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.geom.Area;
import dev.shelfink.paint.LengthResolver;
import dev.shelfink.render.ConditionSelector;
import dev.shelfink.render.Step;
import dev.shelfink.scene.Flow;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.box.Align;
import java.util.ArrayList;
import java.util.List;

/**
 * Compiles a row or column whose elements are sized by their boxes and {@code grow} alone. Each
 * combination of shown elements is laid out once, when a product first needs it. Positions are
 * fractional, and missing room is taken by {@code grow}. The bytes of stored layouts depend on
 * both, and the whole pixels of {@link FlexCompiler} can give neither.
 */
final class FlowCompiler {
  /** A combination of shown elements is a bit mask, and their number must fit an int. */
  private static final int MAX_CONDITIONS = 30;

  private FlowCompiler() {}

  static List<Step> compile(
      Flow given, Origin origin, LayoutBox space, CompileContext compilation) {
    List<Node> children = ConstantConditions.fold(given.children(), compilation.setting.binder());
    Flow flow = new Flow(given.vertical(), given.gap(), given.padding(), given.justify(), children);
    List<Binder.Condition> found = new ArrayList<>();
    for (Node child : flow.children()) {
      Expression when = child.when();
      if (when != null) {
        found.add(compilation.setting.binder().condition(when, compilation.setting.origin(child)));
      }
    }
    if (found.size() > MAX_CONDITIONS) {
      compilation
          .element(origin, space, true)
          .error(
              "limit",
              found.size()
                  + " of its elements have \"when\"; the limit is "
                  + MAX_CONDITIONS
                  + ". Put some in a row or column of their own.");
      return List.of();
    }
    int all = (1 << found.size()) - 1;
    if (found.isEmpty()) {
      return arrange(flow, all, space, compilation);
    }
    CompileContext.Snapshot snapshot = compilation.snapshot();
    int colouredCount = compilation.colouredCount();
    int warnings = compilation.diagnostics.warningCount();
    List<Step> whole =
        compilation.purpose == CompileContext.Purpose.ROW
            ? null
            : arrange(flow, all, space, compilation);
    CrowdingWarnings.withdraw(
        compilation, warnings, found.size(), (trial, i) -> arrange(flow, 1 << i, space, trial));
    if (whole == null || compilation.colouredCount() > colouredCount) {
      compilation.markColoured(space.viewport().ramClip());
    }
    return List.of(
        new Step.Choice(
            null,
            new ConditionSelector(found),
            all + 1,
            shown ->
                shown == all && whole != null
                    ? whole
                    : snapshot.compile(deferred -> arrange(flow, shown, space, deferred)),
            space.viewport().ramClip()));
  }

  private static List<Step> arrange(
      Flow flow, int shown, LayoutBox space, CompileContext compilation) {
    LayoutBox inner = padded(flow.padding(), space);
    LengthResolver along = flow.vertical() ? inner.down() : inner.across();
    double gap = along.pixels(flow.gap());
    List<Node> children = new ArrayList<>();
    double spare = along.side() + gap;
    double growth = 0;
    int condition = 0;
    for (Node child : flow.children()) {
      if (child.when() == null || (shown >> condition++ & 1) != 0) {
        children.add(child);
        spare -= basis(child, flow, along) + gap;
        growth += child.grow();
      }
    }
    double at = along.origin();
    if (growth == 0 && spare > 0 && flow.justify() != Align.START) {
      at += flow.justify() == Align.CENTER ? Math.floor(spare / 2) : spare;
    }
    List<Step> steps = new ArrayList<>();
    for (Node child : children) {
      double size =
          Math.max(0, basis(child, flow, along) + (growth > 0 ? spare * child.grow() / growth : 0));
      Area box = inner.area(child.box());
      Area area =
          flow.vertical()
              ? new Area(box.x(), at, box.width(), size)
              : new Area(at, box.y(), size, box.height());
      steps.addAll(ElementCompiler.compileAt(child, area, inner, compilation));
      at += size + gap;
    }
    return steps;
  }

  private static double basis(Node child, Flow flow, LengthResolver along) {
    return along.pixels(flow.vertical() ? child.box().height() : child.box().width());
  }

  private static LayoutBox padded(Flow.Padding padding, LayoutBox space) {
    LengthResolver across = space.across();
    LengthResolver down = space.down();
    double left = across.pixels(padding.left());
    double top = down.pixels(padding.top());
    return space.inside(
        new Area(
            across.origin() + left,
            down.origin() + top,
            Math.max(0, across.side() - left - across.pixels(padding.right())),
            Math.max(0, down.side() - top - down.pixels(padding.bottom()))));
  }
}
