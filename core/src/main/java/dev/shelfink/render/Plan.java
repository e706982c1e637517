package dev.shelfink.render;

import dev.shelfink.paint.Painter;
import dev.shelfink.paint.RenderContext;
import java.util.List;

/** A whole tag: a background that holds the fixed steps, and the painters that need the row. */
final class Plan {
  private final DirtyRows dirtyRows;
  private final byte[] background;
  private final Painter[] painters;

  Plan(List<Step> steps, DirtyRows dirtyRows) {
    this.dirtyRows = dirtyRows;
    PaintSequence sequence =
        PaintSequence.withBackground(steps, dirtyRows.format(), dirtyRows::addPainter);
    background = sequence.canvas;
    painters = sequence.painters;
    dirtyRows.addBackground(background);
  }

  /**
   * Paints the context's row.
   *
   * @param overOwnTag whether the context's RAM holds a whole tag of the same renderer
   */
  void paint(RenderContext context, boolean overOwnTag) {
    if (overOwnTag) {
      dirtyRows.restore(background, context.ram());
    } else {
      System.arraycopy(background, 0, context.ram(), 0, background.length);
    }
    context.occlusionChecks().begin();
    for (Painter painter : painters) {
      painter.paint(context);
    }
    context.occlusionChecks().end(context);
  }
}
