package dev.shelfink.render;

import dev.shelfink.Diagnostic;
import dev.shelfink.expr.eval.Rejection;
import dev.shelfink.expr.eval.ShownPrice;
import dev.shelfink.paint.OcclusionChecks.Announcement;
import dev.shelfink.paint.Painter;
import dev.shelfink.paint.RenderContext;
import java.util.ArrayList;
import java.util.List;

/** Runs fixed painters ahead of any row. For one thread. */
public final class StaticPainting {
  private final RenderContext context = new RenderContext();

  /**
   * The problems of a fixed painter, and the price that it shows. They hold for every tag that
   * shows it, so it repeats them.
   */
  record Findings(List<Diagnostic> warnings, List<Diagnostic> rejections, ShownPrice.Fixed price)
      implements Painter {
    boolean isEmpty() {
      return warnings.isEmpty() && rejections.isEmpty() && price.isEmpty();
    }

    @Override
    public void paint(RenderContext context) {
      price.offerTo(context.row().price);
      for (int i = 0; i < warnings.size(); i++) {
        context.row().warn(warnings.get(i));
      }
      if (!rejections.isEmpty()) {
        throw new Rejection(rejections);
      }
    }
  }

  /** Paints for the pixels alone, on bytes that need not be a tag. Problems are dropped. */
  public void paint(List<Painter> painters, byte[] ram) {
    for (Painter painter : painters) {
      var unused = record(painter, ram, new ArrayList<>());
    }
  }

  /** Paints on what will lie beneath the painter on the tag, so that its checks hold. */
  Findings paintOnBackground(Painter painter, byte[] ram) {
    List<Diagnostic> rejections = List.of();
    ShownPrice price = context.row().price;
    price.clear();
    context.occlusionChecks().begin();
    try {
      painter.paint(context.on(ram));
    } catch (Rejection e) {
      rejections = e.problems();
    }
    return new Findings(context.row().takeWarnings(), rejections, price.fixed());
  }

  /** Paints on any bytes. The checks that need the true background go into a list instead. */
  Findings record(Painter painter, byte[] ram, List<Announcement> into) {
    return paintOnBackground(on -> on.occlusionChecks().record(painter, on, into), ram);
  }
}
