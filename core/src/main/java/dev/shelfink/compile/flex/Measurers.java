package dev.shelfink.compile.flex;

import dev.shelfink.expr.eval.Rejection;
import dev.shelfink.expr.eval.Row;
import dev.shelfink.paint.Extent;
import dev.shelfink.paint.LengthResolver;
import dev.shelfink.paint.Measurable;
import dev.shelfink.paint.Painter;
import dev.shelfink.paint.RenderContext;
import dev.shelfink.scene.Content;
import dev.shelfink.scene.Flow;
import dev.shelfink.scene.Group;
import dev.shelfink.scene.Node;
import dev.shelfink.scene.Price;
import dev.shelfink.scene.Repeat;
import dev.shelfink.scene.Text;
import dev.shelfink.scene.box.Length;

/** The {@link Measurer} of each kind of content. That of a row or column is {@link FlexLayout}. */
final class Measurers {
  private static final Measurer NO_SIZE =
      new Measurer() {
        @Override
        public int sides() {
          return 0;
        }

        @Override
        public int freeSides() {
          return 0;
        }

        @Override
        public long measure(MeasurePass pass, int width, int height, int wanted) {
          return Extent.of(0, 0, 0);
        }
      };

  private Measurers() {}

  static Measurer of(Node node, MeasureContext parent) {
    MeasureContext space = parent.turned(node.turn());
    Content content = node.content();
    Measurer measurer = NO_SIZE;
    if (content instanceof Text || content instanceof Price) {
      measurer = new TextMeasurer(node, space);
    } else if (content instanceof Flow flow && flow.flex() != null) {
      measurer = FlexLayout.of(flow, space);
    } else if (content instanceof Group group) {
      measurer = new GroupMeasurer(FlexItem.of(group.children(), space));
    } else if (content instanceof Repeat repeat && repeat.cell() != null) {
      LengthResolver along = repeat.vertical() ? space.down() : space.across();
      measurer = new RepeatMeasurer(repeat, repeat.cell(), space.listSlot(repeat.list()), along);
    }
    return node.turn() % 180 == 0 ? measurer : new TurnedMeasurer(measurer);
  }

  /**
   * A text or a price. It is measured by its own painter, compiled for a box of the room on offer,
   * so that measuring and drawing cannot disagree.
   */
  private static final class TextMeasurer implements Measurer {
    private final BoxCache.Key<Measurable> key = new BoxCache.Key<>();
    private final Node node;
    private final MeasureContext space;

    TextMeasurer(Node node, MeasureContext space) {
      this.node = node;
      this.space = space;
    }

    @Override
    public int sides() {
      return WIDTH | HEIGHT;
    }

    @Override
    public int freeSides() {
      return node.content() instanceof Text text
              && !text.spans().stream().allMatch(span -> span.text().isConstant())
          ? WIDTH
          : 0;
    }

    @Override
    public long measure(MeasurePass pass, int width, int height, int wanted) {
      pass.countMeasurement();
      Row row = pass.row();
      if (row == null) {
        return typical(width, height);
      }
      BoxCache cache = space.cache();
      long box = BoxCache.box(0, 0, width, height);
      Measurable painter = cache.get(key, box);
      try {
        if (painter == null) {
          painter = cache.put(key, box, compile(width, height), 0);
        }
        return painter.measure(row);
      } catch (Rejection e) {
        if (!space.measuresRejectedRows()) {
          throw e;
        }
        return typical(width, height);
      }
    }

    private Measurable compile(int width, int height) {
      Painter painter = space.painter(node, width, height);
      if (!(painter instanceof Measurable measurable)) {
        return new FixedExtent(Extent.EMPTY);
      }
      return painter.isFixed() ? new FixedExtent(measurable.measure(new Row())) : measurable;
    }

    /** One line that is three ems wide. */
    private long typical(int width, int height) {
      Length size =
          node.content() instanceof Text text
              ? text.size()
              : ((Price) node.content()).style().size();
      int em = PixelLength.of(size, space.down()).in(height);
      return Extent.of(Math.min(width, 3 * em), Math.min(height, em * 6 / 5), Math.min(height, em));
    }
  }

  /** Stands in for a painter whose extent is the same for every row. */
  private record FixedExtent(long extent) implements Measurable {
    @Override
    public long measure(Row row) {
      return extent;
    }

    @Override
    public void paint(RenderContext context) {}
  }

  /** A group, which is as large as its elements need. Its baseline is that of the first. */
  private static final class GroupMeasurer implements Measurer {
    private final FlexItem[] items;
    private final int sides;
    private final int freeSides;

    GroupMeasurer(FlexItem[] items) {
      this.items = items;
      sides = FlexItem.sides(items);
      freeSides = FlexItem.freeSides(items);
    }

    @Override
    public int sides() {
      return sides;
    }

    @Override
    public int freeSides() {
      return freeSides;
    }

    @Override
    public long measure(MeasurePass pass, int width, int height, int wanted) {
      int right = -1;
      int bottom = 0;
      int baseline = -1;
      for (FlexItem item : items) {
        int index = item.sides == 0 ? -1 : item.select(pass);
        if (index < 0) {
          continue;
        }
        FlexItem.Form form = item.forms[index];
        int x = form.x().in(width);
        int y = form.y().in(height);
        int ownWidth = form.width().in(width);
        int ownHeight = form.height().in(height);
        long extent = form.measurer().measure(pass, ownWidth, ownHeight, wanted);
        if (extent != Extent.EMPTY) {
          right =
              Math.max(
                  right, Math.max(0, x + needed(form.width(), ownWidth, Extent.width(extent))));
          bottom = Math.max(bottom, y + needed(form.height(), ownHeight, Extent.height(extent)));
          if (baseline < 0 && (form.measurer().sides() & HEIGHT) != 0) {
            baseline = y + Extent.baseline(extent);
          }
        }
      }
      return right < 0
          ? Extent.EMPTY
          : Extent.of(
              Math.min(right, width), Math.min(bottom, height), baseline < 0 ? bottom : baseline);
    }

    /**
     * The side that the group needs so that a child with this side of its box holds its content.
     */
    private static int needed(PixelLength side, int pixels, int content) {
      return !side.isRelative()
          ? pixels
          : (int) Math.min(Math.ceil(content * 100 / side.percent()), PixelLength.FAR);
    }
  }

  /** A repeat whose cells have a given size. */
  private record RepeatMeasurer(Repeat repeat, Length cell, int list, LengthResolver along)
      implements Measurer {
    @Override
    public int sides() {
      return Measurer.side(repeat.vertical());
    }

    @Override
    public int freeSides() {
      return 0;
    }

    @Override
    public long measure(MeasurePass pass, int width, int height, int wanted) {
      Row row = pass.row();
      int count = row == null ? 1 : Math.min(row.size(list), repeat.maxItems());
      int room = repeat.vertical() ? height : width;
      if (count == 0) {
        return Extent.EMPTY;
      }
      boolean relative =
          cell.unit() == Length.Unit.PERCENT || repeat.gap().unit() == Length.Unit.PERCENT;
      double all = count * along.pixels(cell) + (count - 1) * along.pixels(repeat.gap());
      int size = relative ? room : (int) Math.min(room, Math.ceil(all - 1e-6));
      return repeat.vertical() ? Extent.of(0, size, size) : Extent.of(size, 0, 0);
    }
  }

  /** Content that is turned by a quarter, so that its sides change places. */
  private record TurnedMeasurer(Measurer upright) implements Measurer {
    @Override
    public int sides() {
      return swapped(upright.sides());
    }

    @Override
    public int freeSides() {
      return swapped(upright.freeSides());
    }

    @Override
    public long measure(MeasurePass pass, int width, int height, int wanted) {
      int ownWidth = height;
      int ownHeight = width;
      long extent = upright.measure(pass, ownWidth, ownHeight, swapped(wanted));
      int across = Extent.height(extent);
      int down = Extent.width(extent);
      return extent == Extent.EMPTY ? extent : Extent.of(across, down, down);
    }

    private static int swapped(int sides) {
      return (sides & WIDTH) << 1 | (sides & HEIGHT) >> 1;
    }
  }
}
