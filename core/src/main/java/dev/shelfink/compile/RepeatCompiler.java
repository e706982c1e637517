package dev.shelfink.compile;

import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.eval.Row;
import dev.shelfink.geom.Area;
import dev.shelfink.paint.LengthResolver;
import dev.shelfink.paint.Painter;
import dev.shelfink.paint.RenderContext;
import dev.shelfink.raster.SolidBackground;
import dev.shelfink.render.Layer;
import dev.shelfink.render.Step;
import dev.shelfink.scene.Repeat;
import dev.shelfink.scene.box.Length;
import java.util.ArrayList;
import java.util.List;

/** A cell for each item of a list. The cells for each count of items are laid out once. */
final class RepeatCompiler {
  private RepeatCompiler() {}

  static Step compile(Repeat repeat, Origin origin, LayoutBox space, CompileContext compilation) {
    int list = compilation.setting.scope().listSlot(repeat.list());
    int maxItems = capacity(repeat, space);
    CompileContext.Snapshot snapshot = compilation.snapshot();
    int colouredCount = compilation.colouredCount();
    List<Step> full = cells(repeat, list, Math.max(1, maxItems), space, compilation);
    if (compilation.colouredCount() > colouredCount) {
      compilation.markColoured(space.viewport().ramClip());
    }
    return new Step.Choice(
        null,
        row -> shown(row, list, maxItems, repeat, origin),
        maxItems + 1,
        count ->
            repeat.cell() != null || count == maxItems || count == 0
                ? full.subList(0, count)
                : snapshot.compile(deferred -> cells(repeat, list, count, space, deferred)),
        space.viewport().ramClip());
  }

  /** Cells of a given size are only as many as lie wholly in the box. */
  private static int capacity(Repeat repeat, LayoutBox space) {
    Length cell = repeat.cell();
    if (cell == null) {
      return repeat.maxItems();
    }
    LengthResolver along = repeat.vertical() ? space.down() : space.across();
    double gap = along.pixels(repeat.gap());
    return (int)
        Math.max(
            0,
            Math.min(repeat.maxItems(), (along.side() + gap + 0.5) / (along.pixels(cell) + gap)));
  }

  private static int shown(Row row, int list, int maxItems, Repeat repeat, Origin origin) {
    int size = row.size(list);
    if (size > maxItems) {
      row.warn(
          origin
              .withField(repeat.list())
              .problem(
                  "items-left-out",
                  "\""
                      + repeat.list()
                      + "\" has "
                      + size
                      + " items, but there is room for only "
                      + maxItems
                      + "."));
    }
    return Math.min(size, maxItems);
  }

  private static List<Step> cells(
      Repeat repeat, int list, int count, LayoutBox space, CompileContext compilation) {
    LengthResolver across = space.across();
    LengthResolver down = space.down();
    LengthResolver along = repeat.vertical() ? down : across;
    double gap = along.pixels(repeat.gap());
    Length cell = repeat.cell();
    double size =
        cell != null ? along.pixels(cell) : Math.max(0, (along.side() + gap) / count - gap);
    List<Step> cells = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      double at = along.origin() + index * (size + gap);
      LayoutBox inside =
          space.inside(
              repeat.vertical()
                  ? new Area(across.origin(), at, across.side(), size)
                  : new Area(at, down.origin(), size, down.side()));
      List<Step> steps =
          compilation.withItem(
              new Origin.Item(repeat.list(), repeat.item(), index + 1),
              () -> ElementCompiler.compile(repeat.children(), inside, compilation));
      Layer layer = new Layer(steps, compilation.format());
      cells.add(new Step.Draw(new Cell(list, index, layer), false, inside.viewport().ramClip()));
    }
    return cells;
  }

  private record Cell(int list, int index, Layer layer) implements Painter {
    @Override
    public Painter over(SolidBackground background) {
      return new Cell(list, index, layer.over(background));
    }

    @Override
    public boolean mayShowMoney() {
      return true;
    }

    @Override
    public void paint(RenderContext context) {
      context.row().select(list, index);
      layer.paint(context);
    }
  }
}
