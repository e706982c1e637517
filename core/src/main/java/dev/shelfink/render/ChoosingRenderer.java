package dev.shelfink.render;

import dev.shelfink.Diagnostic;
import dev.shelfink.DrawnElement;
import dev.shelfink.ElementBox;
import dev.shelfink.Frame;
import dev.shelfink.Panel;
import dev.shelfink.Problem;
import dev.shelfink.RejectedRowException;
import dev.shelfink.Renderer;
import dev.shelfink.access.Internals;
import dev.shelfink.expr.eval.Rejection;
import dev.shelfink.expr.eval.Row;
import dev.shelfink.expr.time.Moment;
import dev.shelfink.paint.RenderContext;
import dev.shelfink.paint.RenderContextPool;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Follows a chooser's rules down to a layout, lets that draw the row, and adds what it found on the
 * way: its warnings, and the moment at which a rule or a check could turn out otherwise.
 *
 * @param layouts all that the rules lead to, which agree in panel, currency and strictness
 */
public record ChoosingRenderer(RuleList rules, List<CompiledRenderer> layouts, Moment moment)
    implements Renderer {
  @Override
  public Panel panel() {
    return layouts.get(0).panel();
  }

  @Override
  public Optional<Currency> currency() {
    return layouts.get(0).currency();
  }

  @Override
  public Renderer at(ZonedDateTime now) {
    return new ChoosingRenderer(rules, layouts, Moment.of(now));
  }

  @Override
  public List<Problem> warnings() {
    return diagnostics().stream().map(Diagnostic::problem).toList();
  }

  @Override
  public List<Diagnostic> diagnostics() {
    return layouts.stream().flatMap(layout -> layout.diagnostics().stream()).distinct().toList();
  }

  @Override
  public List<ElementBox> elements() {
    return layouts.stream().flatMap(layout -> layout.elements().stream()).toList();
  }

  @Override
  public List<DrawnElement> elements(Map<String, ?> values) {
    Row row = new Row();
    RuleTarget target = rules;
    while (target instanceof RuleList list) {
      try {
        row.load(list.scope, values, moment);
      } catch (Rejection expected) {
        // The row holds its other values all the same, and it is for a render to report these.
      }
      try {
        target = list.pick(row).target();
      } catch (Rejection noLayout) {
        return List.of();
      }
    }
    return ((CompiledRenderer) target).lister().apply(values, moment);
  }

  @Override
  public Frame render(Map<String, ?> row) {
    Frame frame = Frame.blank(panel());
    render(row, frame);
    return frame;
  }

  @Override
  public void render(Map<String, ?> values, Frame frame) {
    CompiledRenderer any = layouts.get(0);
    any.requireOwnPanel(frame);
    List<Diagnostic> warnings = List.of();
    long validUntil = Row.FOREVER;
    RuleTarget target = rules;
    String name = "";
    RenderContext context = RenderContextPool.acquire();
    Row row = context.row();
    try {
      while (target instanceof RuleList list) {
        row.load(list.scope, values, moment);
        list.checks.paint(context);
        RuleList.Rule rule = list.pick(row);
        target = rule.target();
        name = rule.layout();
        warnings = joined(warnings, row.warnings());
        validUntil = Math.min(validUntil, row.validUntilMillis());
      }
    } catch (Rejection e) {
      any.clear(frame);
      throw rejection(
          joined(e.problems(), joined(warnings, row.warnings())),
          validUntil,
          Optional.ofNullable(row.validUntil()));
    } catch (RuntimeException | Error e) {
      any.clear(frame);
      throw e;
    } finally {
      context.release();
    }
    try {
      ((CompiledRenderer) target).render(values, frame, moment);
    } catch (RejectedRowException e) {
      throw rejection(joined(e.diagnostics(), warnings), validUntil, e.validUntil());
    }
    if (any.strict() && !warnings.isEmpty()) {
      RejectedRowException rejection = rejection(warnings, validUntil, frame.validUntil());
      any.clear(frame);
      throw rejection;
    }
    Internals.chosen(frame, name, joined(warnings, frame.diagnostics()), validUntil);
  }

  private static RejectedRowException rejection(
      List<Diagnostic> problems, long oneEnd, Optional<Instant> otherEnd) {
    long end = Math.min(oneEnd, otherEnd.map(Instant::toEpochMilli).orElse(Row.FOREVER));
    return RejectedRowException.of(problems, end == Row.FOREVER ? null : Instant.ofEpochMilli(end));
  }

  /** A chooser and its layout may find the same fault in a field that both of them read. */
  private static List<Diagnostic> joined(List<Diagnostic> first, List<Diagnostic> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    List<Diagnostic> all = new ArrayList<>(first);
    for (Diagnostic problem : second) {
      if (first.stream().noneMatch(known -> known.message().equals(problem.message()))) {
        all.add(problem);
      }
    }
    return List.copyOf(all);
  }

  @Override
  public String toString() {
    return "Renderer for " + panel();
  }
}
