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
import dev.shelfink.expr.check.Scope;
import dev.shelfink.expr.eval.Rejection;
import dev.shelfink.expr.eval.Row;
import dev.shelfink.expr.number.Decimals;
import dev.shelfink.expr.time.Moment;
import dev.shelfink.paint.RenderContext;
import dev.shelfink.paint.RenderContextPool;
import dev.shelfink.panel.Orientation;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Renders a row: loads its values, picks its plan and paints that.
 *
 * @param id a number that no other renderer has; a frame carries it while it holds one of this
 *     renderer's tags. Its views for other moments share it
 */
public record CompiledRenderer(
    Panel panel,
    Optional<Currency> currency,
    Orientation orientation,
    Scope scope,
    PlanTree plans,
    long id,
    boolean strict,
    List<Diagnostic> diagnostics,
    List<ElementBox> elements,
    BiFunction<Map<String, ?>, Moment, List<DrawnElement>> lister,
    Moment moment)
    implements Renderer, RuleTarget {
  @Override
  public Renderer at(ZonedDateTime now) {
    return new CompiledRenderer(
        panel,
        currency,
        orientation,
        scope,
        plans,
        id,
        strict,
        diagnostics,
        elements,
        lister,
        Moment.of(now));
  }

  @Override
  public List<DrawnElement> elements(Map<String, ?> row) {
    return lister.apply(row, moment);
  }

  @Override
  public List<Problem> warnings() {
    return diagnostics.stream().map(Diagnostic::problem).toList();
  }

  @Override
  public Frame render(Map<String, ?> row) {
    Frame frame = Frame.blank(panel);
    render(row, frame);
    return frame;
  }

  @Override
  public void render(Map<String, ?> values, Frame frame) {
    requireOwnPanel(frame);
    render(values, frame, moment);
  }

  void requireOwnPanel(Frame frame) {
    if (!Objects.equals(frame.panel(), panel)) {
      throw new IllegalArgumentException(
          "This renderer draws for "
              + panel
              + ", but the frame is for "
              + frame.panel()
              + (frame.panel().id().equals(panel.id()) ? " with other settings." : "."));
    }
  }

  void render(Map<String, ?> values, Frame frame, Moment now) {
    RenderContext context = RenderContextPool.acquire().on(Internals.ram(frame));
    Row row = context.row();
    try {
      row.load(scope, values, now);
      plans.planFor(row).paint(context, Internals.rendererId(frame) == id);
      List<Diagnostic> problems = row.warnings();
      if (strict && !problems.isEmpty()) {
        throw RejectedRowException.of(problems, row.validUntil());
      }
      Internals.rendered(
          frame, id, orientation, problems, row.validUntilMillis(), row.price.amount());
    } catch (Rejection e) {
      clear(frame);
      List<Diagnostic> all = new ArrayList<>(e.problems());
      all.addAll(row.warnings());
      throw RejectedRowException.of(all, row.validUntil());
    } catch (RuntimeException | Error e) {
      clear(frame);
      throw e;
    } finally {
      context.release();
    }
  }

  /** Leaves neither half a tag nor the previous product's price for a careless caller to send. */
  void clear(Frame frame) {
    byte[] white = Internals.spec(panel).format().blank();
    System.arraycopy(white, 0, Internals.ram(frame), 0, white.length);
    Internals.rendered(
        frame, Internals.NO_RENDERER, orientation, List.of(), Row.FOREVER, Decimals.MISSING);
  }

  @Override
  public String toString() {
    return "Renderer for " + panel;
  }
}
